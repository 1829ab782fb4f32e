import type { ComponentChildren, JSX } from "preact";
import { address, changed, href, linkTo, setParameters } from "../navigation/address.ts";
import { isEmbedded } from "../navigation/presenting.ts";
import { remember } from "../storage.ts";
import { type Language, language, say } from "../text/language.ts";
import { Icon } from "../views/controls/Icon.tsx";
import { isDark, toggleTheme } from "../views/theme.ts";

const LANGUAGES: [Language, string][] = [
  ["en", "English"],
  ["de", "Deutsch"],
];

function choose(chosen: Language): void {
  remember("language", chosen);
  setParameters({ lang: chosen });
}

interface Props {
  children?: ComponentChildren;
  /** At the right. */
  tools?: ComponentChildren;
}

export function Header({ children, tools }: Props): JSX.Element {
  const themeLabel = isDark.value
    ? say("Light theme", "Helles Farbschema")
    : say("Dark theme", "Dunkles Farbschema");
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
          title={say("Open in a window of its own", "In eigenem Fenster öffnen")}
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
      <div class="preferences">
        {LANGUAGES.map(([code, name]) => (
          <button
            key={code}
            type="button"
            lang={code}
            title={name}
            aria-pressed={language.value === code}
            onClick={() => choose(code)}
          >
            {code.toUpperCase()}
          </button>
        ))}
        <button type="button" aria-label={themeLabel} title={themeLabel} onClick={toggleTheme}>
          <Icon name={isDark.value ? "sun" : "moon"} />
        </button>
      </div>
    </header>
  );
}
