import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { startPresenting } from "../navigation/presenting.ts";
import { say } from "../text/language.ts";
import { Dialog } from "../views/Dialog.tsx";
import type { ToolProps } from "./index.ts";

export function PresentDialog({ close }: ToolProps): JSX.Element {
  const [isVeiled, setVeiled] = useState(false);
  const start = (): void => {
    close();
    startPresenting(isVeiled);
  };
  return (
    <Dialog title={say("Present", "Präsentieren")} close={close}>
      <p>
        {say(
          "Full screen, with larger type and no menus. A clicker or the arrow keys go on and back, B or the full stop blanks the screen, and Escape ends.",
          "Vollbild, mit größerer Schrift und ohne Menüs. Presenter oder Pfeiltasten blättern, B oder der Punkt verdunkelt das Bild, Escape beendet.",
        )}
      </p>
      <label class="check">
        <input type="checkbox" checked={isVeiled} onChange={() => setVeiled(!isVeiled)} />
        {say(
          "Hide each step’s result until the next click",
          "Ergebnis jedes Schritts bis zum nächsten Klick verbergen",
        )}
      </label>
      <div class="actions">
        <button type="button" class="button primary" onClick={start}>
          {say("Start presenting", "Präsentation starten")}
        </button>
      </div>
    </Dialog>
  );
}
