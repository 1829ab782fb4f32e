import "./LanguageChoice.css";
import "./Header.css";
import type { JSX } from "preact";
import { setParameters } from "../navigation/address.ts";
import { SetbackNotice, useDownload } from "../navigation/download.tsx";
import { remember } from "../storage.ts";
import { loadWantedLanguage } from "../text/catalogues.ts";
import { LANGUAGES, language, wantedLanguage } from "../text/language.ts";
import { capital, say } from "../text/messages.ts";
import { Dropdown } from "../views/controls/Menu.tsx";
import { Dialog } from "../views/Dialog.tsx";

/** More than these do not fit side by side on a phone. */
const MOST_BUTTONS = 2;

function choose(code: string): void {
  remember("language", code);
  setParameters({ lang: code });
}

export function LanguageChoice(): JSX.Element {
  const isMenu = LANGUAGES.length > MOST_BUTTONS;
  const buttons = LANGUAGES.map(({ code, name }) => (
    <button
      key={code}
      type="button"
      lang={code}
      title={name}
      aria-pressed={language.value === code}
      onClick={() => choose(code)}
    >
      {isMenu ? capital(name) : code.toUpperCase()}
    </button>
  ));
  if (!isMenu) return <span class="preferences">{buttons}</span>;
  const summary = (
    <>
      <span class="unseen">{say("language")}: </span>
      {language.value.toUpperCase()}
    </>
  );
  return (
    <Dropdown look="tools languages" summary={summary}>
      {buttons}
    </Dropdown>
  );
}

/** The screen stays in its language until the wanted one has arrived. */
export function LanguageDownload(): JSX.Element | null {
  return wantedLanguage.value === language.value ? null : <Arriving key={wantedLanguage.value} />;
}

function Arriving(): JSX.Element | null {
  const { setback } = useDownload(loadWantedLanguage);
  if (!setback) return null;
  return (
    <Dialog title={say("language")} close={() => choose(language.peek())}>
      <SetbackNotice {...setback} />
    </Dialog>
  );
}
