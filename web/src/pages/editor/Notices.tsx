// What the editor has to say beside the solver's line: refusals, news, and where the work is kept.

import type { JSX } from "preact";
import { isEmbedded } from "../../navigation/presenting.ts";
import { say } from "../../text/language.ts";
import { classes } from "../../views/tint.ts";
import { saveFile } from "./importing.ts";
import type { Workspace } from "./workspace.ts";

interface Props {
  workspace: Workspace;
}

/** It lies over the page, so that nothing moves under a finger when it comes or goes. */
export function Notice({ workspace }: Props): JSX.Element {
  const notice = workspace.notice.value;
  const isNews = notice?.kind === "news" || notice?.kind === "loss";
  const dismiss = (): void => {
    workspace.notice.value = undefined;
  };
  return (
    <div class="notices" aria-live="polite">
      {notice && (
        <p class={classes("banner", isNews && "news")} role={isNews ? undefined : "alert"}>
          {say(notice.en, notice.de)}{" "}
          <button type="button" class="link" onClick={dismiss}>
            {say("Close", "Schließen")}
          </button>
        </p>
      )}
    </div>
  );
}

export function storageAdvice(): string {
  return say(
    "Your models are kept only in this browser, which may delete them: Safari does after seven days without a visit.",
    "Ihre Modelle liegen nur in diesem Browser, und der kann sie löschen: Safari tut das nach sieben Tagen ohne Besuch.",
  );
}

export function SaveLink({ workspace }: Props): JSX.Element {
  return (
    <button type="button" class="link" onClick={() => saveFile(workspace)}>
      {say("Save this one as a file", "Dieses als Datei speichern")}
    </button>
  );
}

export function StorageAdvice({ workspace }: Props): JSX.Element | null {
  if (isEmbedded.value || workspace.isUnsaved.value) return null;
  return (
    <p class="quiet storage-advice">
      {storageAdvice()} <SaveLink workspace={workspace} />
    </p>
  );
}

export function StorageFault({ workspace }: Props): JSX.Element | null {
  if (isEmbedded.value || !workspace.isUnsaved.value) return null;
  return (
    <p class="banner storage-fault" role="alert">
      {say(
        "This browser’s storage is full or blocked, so your model is not being saved there.",
        "Der Speicher dieses Browsers ist voll oder gesperrt, Ihr Modell wird dort also nicht gesichert.",
      )}{" "}
      <SaveLink workspace={workspace} />
    </p>
  );
}
