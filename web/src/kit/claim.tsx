// A caption is a claim, and the controls beside it are free. So it says when it holds.

import "./claim.css";
import type { ComponentChildren, JSX } from "preact";
import { setParameters, stepping } from "../navigation/address.ts";
import { say } from "../text/messages.ts";

/**
 * `sentence` while `holds`, which should compare the solver's numbers on screen. Else `otherwise`,
 * which may be a further claim. Without that, the student gets a way back to the step's setting.
 */
export function claim(
  holds: boolean,
  sentence: ComponentChildren,
  otherwise: ComponentChildren = <WayBack />,
): ComponentChildren {
  return holds ? sentence : otherwise;
}

function WayBack(): JSX.Element {
  const goBack = (): void => setParameters(stepping.current?.undoing() ?? {});
  return (
    <span class="way-back">
      {say("claim.doesNotHold")}{" "}
      <button type="button" class="link" onClick={goBack}>
        {say("claim.wayBack")}
      </button>
    </span>
  );
}
