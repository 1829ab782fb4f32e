import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { toLink } from "../engine/files.ts";
import { changed, visit } from "../player/address.ts";
import { say } from "../text/language.ts";
import { Dialog } from "../views/Dialog.tsx";
import type { ToolProps } from "./index.ts";

/** Opens a page with the model in its address, or says why not. */
export function Open({ page, subject, close }: ToolProps & { page: string }): JSX.Element | null {
  const link = subject && toLink(subject.model);
  useLayoutEffect(() => {
    if (link?.status === "refused") return;
    const query = changed(new URLSearchParams(), { case: subject?.loadCase, model: link?.value });
    close();
    visit({ lesson: page, query });
  }, []);
  if (link?.status !== "refused") return null;
  return (
    <Dialog title={say("This cannot be opened", "Das lässt sich nicht öffnen")} close={close}>
      <p role="alert">{say(link.notice.en, link.notice.de)}</p>
    </Dialog>
  );
}
