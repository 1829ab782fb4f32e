import type { JSX } from "preact";
import { OfflineOffer } from "../offline/Offline.tsx";
import { say } from "../text/messages.ts";
import { Dialog } from "../views/Dialog.tsx";
import type { ToolProps } from "./index.ts";

export function OfflineDialog({ close }: ToolProps): JSX.Element {
  return (
    <Dialog title={say("offline.title")} close={close}>
      <OfflineOffer />
    </Dialog>
  );
}
