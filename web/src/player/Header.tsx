import "./Header.css";
import type { ComponentChildren, JSX } from "preact";
import { address, changed, href, linkTo } from "../navigation/address.ts";
import { isEmbedded } from "../navigation/presenting.ts";
import { say } from "../text/messages.ts";
import { Icon } from "../views/controls/Icon.tsx";
import { isDark, toggleTheme } from "../views/theme.ts";
import { LanguageChoice } from "./LanguageChoice.tsx";

interface Props {
  children?: ComponentChildren;
  /** At the right. */
  tools?: ComponentChildren;
}

export function Header({ children, tools }: Props): JSX.Element {
  const themeLabel = isDark.value ? say("lightTheme") : say("darkTheme");
  return (
    <header class="header">
      {isEmbedded.value ? (
        <a
          class="brand"
          href={href({
            ...address.value,
            query: changed(address.value.query, { embed: undefined }),
          })}
          target="_blank"
          rel="noreferrer"
          title={say("openWindowOwn")}
        >
          stepfem <Icon name="outward" />
        </a>
      ) : (
        <a class="brand" href={linkTo()}>
          stepfem
        </a>
      )}
      {children}
      <span class="spacer" />
      {!isEmbedded.value && tools}
      <LanguageChoice />
      <div class="preferences">
        <button type="button" aria-label={themeLabel} title={themeLabel} onClick={toggleTheme}>
          <Icon name={isDark.value ? "sun" : "moon"} />
        </button>
      </div>
    </header>
  );
}
