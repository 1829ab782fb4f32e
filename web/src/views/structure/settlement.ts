import { say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";

export interface Settlement {
  /** Its value with the unit. */
  text: string;
  /** The direction of its axis, before the support is turned. */
  axis: "x" | "y";
}

/** Each with its direction, unless the symbol shows it or an upright pin only sinks. */
export function settlementTexts(moves: Settlement[], angle: number, isPin: boolean): string[] {
  const namesAxes = isPin && moves.some(({ axis }) => axis === "x");
  return moves.map(({ text, axis }) => {
    if (!angle) return namesAxes ? say("settlementAlongAxis", { settlement: text, axis }) : text;
    const degrees = figure(angle + (axis === "y" ? 90 : 0), 4);
    return say("settlementAtAngle", { settlement: text, degrees });
  });
}
