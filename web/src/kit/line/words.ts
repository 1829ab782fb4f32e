import type { Layer, Mesh, Sizing } from "../../engine/studies.ts";
import { at } from "../../lists.ts";
import { say } from "../../text/messages.ts";
import { figure, scientific, signed } from "../../text/numbers.ts";

export function degreeName(degree: number): string {
  return at([say("linear"), say("quadratic"), say("cubic"), say("quartic")], degree - 1);
}

export function sizingName(sizing: Sizing): string {
  return {
    even: say("even"),
    graded: say("graded"),
    adaptive: say("adaptive"),
  }[sizing];
}

/** Such as "linear, graded". */
export function kindName({ degree, sizing, cuts }: Mesh): string {
  const spacing = cuts ? say("byHand") : sizing !== "even" && sizingName(sizing);
  return spacing ? `${degreeName(degree)}, ${spacing}` : degreeName(degree);
}

/** Such as "4 linear". */
export function meshName(mesh: Mesh): string {
  return `${mesh.count}\u00a0${kindName(mesh)}`;
}

/** A relative error, which is missing where it is only round-off. */
export function percent(error: number | undefined, isSigned = true): string {
  if (error === undefined || Math.abs(error) < 1e-11) return "0\u00a0%";
  const size = 100 * (isSigned ? error : Math.abs(error));
  const digits = Math.abs(size) < 1e-3 ? scientific(size, 2) : figure(size, 2);
  return `${isSigned ? signed(digits) : digits}\u00a0%`;
}

export function exactLayer(curve: Layer["curves"][number]): Layer {
  return { curves: [curve], look: "dashed", label: say("exact") };
}
