import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { toLink } from "../engine/files.ts";
import { noticeText } from "../engine/notice.ts";
import { changed, visit } from "../navigation/address.ts";
import { say } from "../text/messages.ts";
import { Dialog } from "../views/Dialog.tsx";
import { differentSubjects } from "./export/shown.ts";
import type { ToolProps } from "./index.ts";

/** Opens a page with the model in its address, or says why not. Of several, the user chooses one. */
export function Open({ page, subjects, close }: ToolProps & { page: string }): JSX.Element | null {
  // A link has no place for the kind of mass.
  const [models] = useState(() =>
    differentSubjects(subjects.map((own) => ({ ...own, modes: undefined }))),
  );
  const [subject, choose] = useState(models.length === 1 ? models[0] : undefined);
  const link = subject && toLink(subject.model);
  useLayoutEffect(() => {
    if (link?.status !== "solved") return;
    const query = changed(new URLSearchParams(), { case: subject?.loadCase, model: link.value });
    close();
    visit({ lesson: page, query });
  }, [subject]);
  if (!link) {
    return (
      <Dialog title={say("whichModel")} close={close}>
        <div class="actions">
          {models.map((model) => (
            <button key={model.label} type="button" class="button" onClick={() => choose(model)}>
              {model.label}
            </button>
          ))}
        </div>
      </Dialog>
    );
  }
  if (link.status !== "refused") return null;
  return (
    <Dialog title={say("thisCannotBeOpened")} close={close}>
      <p role="alert">{noticeText(link.notice)}</p>
    </Dialog>
  );
}
