import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { startPresenting } from "../navigation/presenting.ts";
import { say } from "../text/messages.ts";
import { Dialog } from "../views/Dialog.tsx";
import type { ToolProps } from "./index.ts";

export function PresentDialog({ close }: ToolProps): JSX.Element {
  const [isVeiled, setVeiled] = useState(false);
  const start = (): void => {
    close();
    startPresenting(isVeiled);
  };
  return (
    <Dialog title={say("present")} close={close}>
      <p>{say("fullScreenLargerType")}</p>
      <label class="check">
        <input type="checkbox" checked={isVeiled} onChange={() => setVeiled(!isVeiled)} />
        {say("hideEachStepsResult")}
      </label>
      <div class="actions">
        <button type="button" class="button primary" onClick={start}>
          {say("startPresenting")}
        </button>
      </div>
    </Dialog>
  );
}
