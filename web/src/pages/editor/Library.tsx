// The models that this browser holds.

import "./Library.css";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { ModelFile } from "../../engine/model.ts";
import { download } from "../../files.ts";
import { language } from "../../text/language.ts";
import { say } from "../../text/messages.ts";
import { Dialog, useCloseOnBack } from "../../views/Dialog.tsx";
import { SaveLink, storageAdvice } from "./Notices.tsx";
import { close as closeModel, goTo, startBlank } from "./opening.ts";
import { type Entry, entries, forget } from "./store.ts";
import type { Workspace } from "./workspace.ts";

/** A stored model has not been read yet, so its lists may hold anything. */
function contents({ regions, elements }: ModelFile): string {
  const isSlab = Array.isArray(regions) && regions.some((own) => /^plate/.test(String(own?.type)));
  return isSlab
    ? say("slab")
    : say("library.memberCount", { count: Number(elements?.length) || 0 });
}

function nameOf({ stored }: Entry): string {
  return stored ? String(stored.model.title || say("untitled")) : say("unreadableDownloadIt");
}

function details({ stored }: Entry): string | undefined {
  const style = { dateStyle: "medium", timeStyle: "short" } as const;
  return (
    stored &&
    `${contents(stored.model)} · ${new Date(stored.savedAt).toLocaleString(language.value, style)}`
  );
}

export function Library({
  workspace,
  close,
}: {
  workspace: Workspace;
  close: () => void;
}): JSX.Element {
  const [doomed, setDoomed] = useState<string>();
  useCloseOnBack(close);
  const remove = (id: string): void => {
    setDoomed(undefined);
    forget(id);
    closeModel(id);
    if (id === workspace.id) startBlank("frame");
  };
  const open = ({ id, stored, text }: Entry): void => {
    close();
    if (stored) goTo(id);
    else download(`${id}.txt`, text, "text/plain");
  };
  const all = entries();
  return (
    <Dialog title={say("library.myModels")} close={close}>
      <p class="quiet">
        {storageAdvice()} <SaveLink workspace={workspace} />
      </p>
      {all.length === 0 && <p>{say("nothingIsStoredYet")}</p>}
      {all.map((entry) => (
        <div key={entry.id} class="stored">
          {doomed === entry.id ? (
            <button
              key="doomed"
              type="button"
              class="button primary"
              onClick={() => remove(entry.id)}
            >
              <b>{say("deleteForGood", { name: nameOf(entry) })}</b>
              <span>{details(entry)}</span>
            </button>
          ) : (
            <button
              type="button"
              class="button"
              aria-current={entry.id === workspace.id}
              onClick={() => open(entry)}
            >
              <b>{nameOf(entry)}</b>
              <span>{details(entry)}</span>
            </button>
          )}
          {/* It turns into Keep, so that a double click deletes nothing. */}
          <button
            type="button"
            class="button"
            onClick={() => setDoomed(doomed === entry.id ? undefined : entry.id)}
          >
            {doomed === entry.id ? say("keep") : say("delete")}
          </button>
        </div>
      ))}
    </Dialog>
  );
}
