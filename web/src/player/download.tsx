// Lessons, pages and tools are fetched when they are opened, and the network may be gone by then.

import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { say } from "../text/language.ts";
import { restart } from "./address.ts";

export interface Setback {
  error: unknown;
  retry: () => void;
  /** A further try has failed, although the site answers. */
  needsReload: boolean;
}

/** The bundler asks for each style sheet only once, even if it never came. */
const lostSheets = new Set<HTMLLinkElement>();
document.head.addEventListener(
  "error",
  ({ target }) => {
    if (target instanceof HTMLLinkElement && target.rel === "stylesheet") lostSheets.add(target);
  },
  true,
);

function fetchAgain(lost: HTMLLinkElement): Promise<unknown> {
  const sheet = lost.cloneNode() as HTMLLinkElement;
  lostSheets.delete(lost);
  lost.replaceWith(sheet);
  return new Promise((resolve, reject) => {
    sheet.onload = resolve;
    sheet.onerror = () => reject(new Error(`Failed to fetch ${sheet.href}`));
  });
}

/** Not if a network's login page answers in its place. */
function siteAnswers(): Promise<boolean> {
  return fetch("./", { cache: "no-store" })
    .then(async (response) => response.ok && (await response.text()).includes("<title>stepfem"))
    .catch(() => false);
}

const arrived = new Map<unknown, unknown>();

/** What `load` gives, once it has arrived. `load` must be the same function at every render. */
export function useDownload<T>(load: () => Promise<T>): { value?: T; setback?: Setback } {
  const [tries, setTries] = useState(0);
  const [outcome, setOutcome] = useState<{ value?: T; setback?: Setback }>({
    value: arrived.get(load) as T | undefined,
  });
  useEffect(() => {
    if (outcome.value) return;
    const retry = (): void => {
      setOutcome({});
      setTries(tries + 1);
    };
    Promise.all([load(), ...[...lostSheets].map(fetchAgain)]).then(
      ([value]) => {
        arrived.set(load, value);
        setOutcome({ value });
      },
      async (error: unknown) => {
        const needsReload = tries > 0 && (await siteAnswers());
        setOutcome({ setback: { error, retry, needsReload } });
      },
    );
  }, [tries]);
  return outcome;
}

/** Older browsers remember a failed download, and a new release has other files. Both need a reload. */
export function SetbackNotice({ error, retry, needsReload }: Setback): JSX.Element {
  useEffect(() => {
    addEventListener("online", retry);
    return () => removeEventListener("online", retry);
  });
  return (
    <div class="setback">
      <p role="alert">
        {needsReload
          ? say(
              "The site answers, but this part needs a reload of the page. Your model and your place are kept.",
              "Der Server antwortet, aber für diesen Teil muss die Seite neu geladen werden. Modell und Schritt bleiben erhalten.",
            )
          : say(
              "This part could not be downloaded. Check your connection, or log in to the network, and try again. Nothing is lost.",
              "Dieser Teil ließ sich nicht herunterladen. Prüfen Sie die Verbindung oder melden Sie sich im Netz an, und versuchen Sie es erneut. Nichts geht verloren.",
            )}
      </p>
      {needsReload && <p class="quiet">{String(error)}</p>}
      <button type="button" class="button primary" onClick={needsReload ? restart : retry}>
        {needsReload
          ? say("Reload the page", "Seite neu laden")
          : say("Try again", "Erneut versuchen")}
      </button>
    </div>
  );
}
