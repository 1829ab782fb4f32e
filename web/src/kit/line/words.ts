// How meshes, their errors and the axes of their plots are written.

import type { Layer, Mesh, Sizing } from "../../engine/studies.ts";
import { measuredIn, say } from "../../text/messages.ts";
import { figure, scientific, signed } from "../../text/numbers.ts";
import { italic } from "../../text/symbol.ts";

export function degreeName(degree: number): string {
  return say("mesh.kind", { degree, spacing: "even" });
}

function spacingOf({ sizing, cuts }: Mesh): Sizing | "byHand" {
  return cuts ? "byHand" : sizing;
}

/** Such as "linear, graded". */
export function kindName(mesh: Mesh): string {
  return say("mesh.kind", { degree: mesh.degree, spacing: spacingOf(mesh) });
}

/** Such as "4 linear". */
export function meshName(mesh: Mesh): string {
  return say("mesh.name", { count: mesh.count, degree: mesh.degree, spacing: spacingOf(mesh) });
}

function inPercent(error: number | undefined, written: (digits: string) => string): string {
  // The solver leaves out an error that is only round-off.
  if (error === undefined || Math.abs(error) < 1e-11) return "0\u00a0%";
  const digits = Math.abs(error) < 1e-5 ? scientific(100 * error, 2) : figure(100 * error, 2);
  return `${written(digits)}\u00a0%`;
}

/** A relative error in percent, with its sign. */
export function signedError(error: number | undefined): string {
  return inPercent(error, signed);
}

/** The size of a relative error, in percent. */
export function errorSize(error: number | undefined): string {
  return inPercent(error && Math.abs(error), String);
}

/** The horizontal axis of a plot along a member or a radius. */
export function lengthAxis(letter: string, unit: string): string {
  return measuredIn(italic(letter), unit);
}

export function exactLayer(curve: Layer["curves"][number]): Layer {
  return { curves: [curve], look: "dashed", label: say("exact") };
}
