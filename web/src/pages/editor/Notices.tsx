// What the editor has to say beside the solver's line: refusals, news, and where the work is kept.

import "./Notices.css";
import type { JSX } from "preact";
import { isEmbedded } from "../../navigation/presenting.ts";
import { say } from "../../text/messages.ts";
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
          {notice.words()}{" "}
          <button type="button" class="link" onClick={dismiss}>
            {say("close")}
          </button>
        </p>
      )}
    </div>
  );
}

export function storageAdvice(): string {
  return say("yourModelsKeptOnly");
}

export function SaveLink({ workspace }: Props): JSX.Element {
  return (
    <button type="button" class="link" onClick={() => saveFile(workspace)}>
      {say("saveOneFile")}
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
      {say("browsersStorageFullOr")} <SaveLink workspace={workspace} />
    </p>
  );
}
