// The models that this browser holds.

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { ModelFile } from "../engine/model.ts";
import { download } from "../files.ts";
import { language, say } from "../text/language.ts";
import { Dialog } from "../views/Dialog.tsx";
import { type Entry, entries, forget } from "./store.ts";
import { blank, close as closeModel, goTo, startWith, type Workspace } from "./workspace.ts";

/** A stored model has not been read yet, so its lists may hold anything. */
function contents({ regions, elements }: ModelFile): string {
  const isSlab = Array.isArray(regions) && regions.some((own) => /^plate/.test(String(own?.type)));
  return isSlab ? say("Slab", "Platte") : `${elements?.length ?? 0} ${say("members", "Stäbe")}`;
}

export function Library({
  workspace,
  close,
}: {
  workspace: Workspace;
  close: () => void;
}): JSX.Element {
  const [doomed, setDoomed] = useState<string>();
  const remove = (id: string): void => {
    setDoomed(doomed === id ? undefined : id);
    if (doomed !== id) return;
    forget(id);
    closeModel(id);
    if (id === workspace.id) startWith(blank());
  };
  const open = ({ id, stored, text }: Entry): void => {
    close();
    if (stored) goTo(id);
    else download(`${id}.txt`, text, "text/plain");
  };
  const all = entries();
  return (
    <Dialog title={say("My models", "Meine Modelle")} close={close}>
      <p class="quiet">
        {say(
          "They are kept in this browser only. Save as a file what you must not lose.",
          "Sie liegen nur in diesem Browser. Speichern Sie als Datei, was nicht verloren gehen darf.",
        )}
      </p>
      {all.length === 0 && <p>{say("Nothing is stored yet.", "Noch ist nichts gespeichert.")}</p>}
      {all.map((entry) => (
        <div key={entry.id} class="stored">
          <button
            type="button"
            class="button"
            aria-current={entry.id === workspace.id}
            onClick={() => open(entry)}
          >
            <b>
              {entry.stored
                ? String(entry.stored.model.title || say("Untitled", "Ohne Titel"))
                : say("Unreadable: download it", "Unlesbar: herunterladen")}
            </b>
            {entry.stored && (
              <span>
                {contents(entry.stored.model)} ·{" "}
                {new Date(entry.stored.savedAt).toLocaleString(language.value, {
                  dateStyle: "medium",
                  timeStyle: "short",
                })}
              </span>
            )}
          </button>
          <button
            type="button"
            class={doomed === entry.id ? "button primary" : "button"}
            onClick={() => remove(entry.id)}
          >
            {doomed === entry.id
              ? say("Delete for good", "Endgültig löschen")
              : say("Delete", "Löschen")}
          </button>
        </div>
      ))}
    </Dialog>
  );
}
