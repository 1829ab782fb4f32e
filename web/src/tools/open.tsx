import type { ComponentType } from "preact";
import { toLink } from "../engine/files.ts";
import { changed, visit } from "../player/address.ts";
import type { Subject } from "../player/lesson.ts";
import { say } from "../text/language.ts";
import { Dialog } from "../views/Dialog.tsx";
import type { ToolProps } from "./index.ts";

/** Opens a page with the model in its address, or gives a dialog that says why not. */
export function openWith(
  page: string,
  subject: Subject | undefined,
): ComponentType<ToolProps> | undefined {
  const link = subject && toLink(subject.model);
  if (link?.status === "refused") {
    return ({ close }) => (
      <Dialog title={say("This cannot be opened", "Das lässt sich nicht öffnen")} close={close}>
        <p role="alert">{say(link.notice.en, link.notice.de)}</p>
      </Dialog>
    );
  }
  const query = changed(new URLSearchParams(), {
    case: subject?.loadCase,
    model: link?.value,
  });
  visit({ lesson: page, query });
  return undefined;
}
