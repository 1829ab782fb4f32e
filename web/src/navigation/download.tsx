// Lessons, pages and tools are fetched when they are opened, and the network may be gone by then.

import "./download.css";
import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { withTexts } from "../text/catalogues.ts";
import { say } from "../text/messages.ts";
import { restart } from "./address.ts";

export interface Setback {
  error: unknown;
  retry: () => void;
  /** A further try has failed, although the site answers. */
  mayNeedReload: boolean;
}

/** Not if a network's login page answers in its place. */
function siteAnswers(): Promise<boolean> {
  return fetch("./", { cache: "no-store" })
    .then(async (response) => response.ok && (await response.text()).includes("<title>stepfem"))
    .catch(() => false);
}

const arrived = new Map<unknown, unknown>();

/** What `load` gives, once it has arrived. `key` names the download, and must be the same at every render. */
export function useDownload<T>(
  load: () => Promise<T>,
  key: unknown = load,
): { value?: T; setback?: Setback } {
  const [tries, setTries] = useState(0);
  const [outcome, setOutcome] = useState<{ value?: T; setback?: Setback }>({
    value: arrived.get(key) as T | undefined,
  });
  useLayoutEffect(() => {
    if (outcome.value) return;
    const retry = (): void => {
      setOutcome({});
      setTries(tries + 1);
    };
    withTexts(load()).then(
      (value) => {
        arrived.set(key, value);
        setOutcome({ value });
      },
      async (error: unknown) => {
        const mayNeedReload = tries > 0 && (await siteAnswers());
        setOutcome({ setback: { error, retry, mayNeedReload } });
      },
    );
  }, [tries]);
  return outcome;
}

/** Older browsers remember a failed download, and a new release has other files. Both need a reload. */
export function SetbackNotice({ error, retry, mayNeedReload }: Setback): JSX.Element {
  // At once, or the network could come back unheard just after the notice appears.
  useLayoutEffect(() => {
    addEventListener("online", retry);
    return () => removeEventListener("online", retry);
  });
  return (
    <div class="setback">
      <p role="alert">{say("download.failed")}</p>
      <button type="button" class="button primary" onClick={retry}>
        {say("download.tryAgain")}
      </button>
      {mayNeedReload && (
        <>
          <p>{say("download.mayBeNewVersion")}</p>
          <button type="button" class="button" onClick={restart}>
            {say("download.reloadThePage")}
          </button>
          <p class="quiet">{String(error)}</p>
        </>
      )}
    </div>
  );
}
