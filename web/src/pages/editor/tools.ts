// What a tap on the sheet does.

import { converted } from "../../engine/files.ts";
import type { Id, ModelFile } from "../../engine/model.ts";
import { given } from "../../lists.ts";
import { say } from "../../text/messages.ts";
import { roundDown } from "../../text/numbers.ts";
import { secondsOf } from "../../text/units.ts";
import { caseForNewLoad } from "./cases.ts";
import { same, withElement, withLoad, withNextSupport } from "./edits.ts";
import { isHinged, withHinge } from "./ends.ts";

const DRAWN = ["frame", "truss", "beam", "rigid"] as const;
export const TOOLS = ["select", ...DRAWN, "support", "hinge", "spring", "load"] as const;
export type Tool = (typeof TOOLS)[number];

/** What lies under the pointer. */
export interface Hit {
  node?: Id;
  element?: Id;
  /** Of the member's length. */
  fraction?: number;
}

export function isDrawing(tool: Tool): boolean {
  return DRAWN.some((type) => type === tool);
}

/** A name, a hint, and a symbol in a box of 20 × 16. */
export function toolFacts(tool: Tool): [string, string, string] {
  const drawing = say("tapPointAfterPoint");
  const all: Record<Tool, [string, string, string]> = {
    select: [say("select"), say("tapSelectDragNode"), "M6 2v11l3-2.5 2 4 1.5-.8-2-3.7H14z"],
    frame: [say("tools.frame"), drawing, "M4 14V3h12v11"],
    truss: [say("tools.truss"), drawing, "M2 13h16L10 3zM10 3v10"],
    beam: [say("tools.beam"), `${say("onlyAlongX")} ${drawing}`, "M2 6h16M4 6l-2 4h4zm12 0-2 4h4z"],
    rigid: [say("tools.rigid"), say("tapPointsRigidBody"), "M2 5h16v6H2zM4 11l4-6m0 6 4-6m0 6 4-6"],
    support: [say("support"), say("tapNodePinRoller"), "M10 3l5 8H5zM3 14h14"],
    hinge: [say("hinge"), say("tapMemberNearEnd"), "M1 8h6m6 0h6M7 8a3 3 0 1 0 6 0 3 3 0 1 0-6 0"],
    spring: [say("tools.spring"), say("tapANode"), "M10 1v2l4 1.5-8 2.5 8 2.5-4 1.5v3m-5 0h10"],
    load: [say("load"), say("tapNodeForceOr"), "M10 1v10M7 8l3 4 3-4M3 14h14"],
  };
  return all[tool];
}

/** Values to start from, of a usual size in the model's units. */
export function usual({ units }: ModelFile): {
  force: number;
  line: number;
  spring: number;
  metre: number;
  gravity: number;
} {
  const sample: ModelFile = {
    units: { length: "m", force: "kN" },
    sections: {},
    loads: [{ node: 1, fy: 10 }, { element: 1, qy: 5 }, { gravity: [0, 9.81] }],
  };
  const outcome = converted(sample, units?.length ?? "", units?.force ?? "");
  const [point, line, weight] = (outcome.status === "solved" ? outcome.value : sample).loads ?? [];
  const perLength = roundDown(Number(line?.qy));
  const gravity = given(Array.isArray(weight?.gravity) ? weight.gravity[1] : undefined, "gravity");
  return {
    force: roundDown(Number(point?.fy)),
    line: perLength,
    spring: 1000 * perLength,
    metre: gravity / 9.81,
    gravity: Number((gravity * secondsOf(units) ** 2).toPrecision(12)),
  };
}

export function applied(
  tool: Tool,
  model: ModelFile,
  { node, element, fraction = 0 }: Hit,
): ModelFile {
  if (tool === "hinge" && element !== undefined) {
    const end = fraction < 0.5 ? "start" : "end";
    return withElement(model, element, (own) => withHinge(own, end, !isHinged(own, end)));
  }
  if (tool === "support" && node !== undefined) return withNextSupport(model, node);
  if (
    tool === "spring" &&
    node !== undefined &&
    !model.springs?.some((spring) => same(spring.node, node))
  ) {
    return { ...model, springs: [...(model.springs ?? []), { node, uy: usual(model).spring }] };
  }
  if (tool !== "load") return model;
  // A second tap selects the load that is there, to change it.
  const isThere = model.loads?.some(
    (load) =>
      load.case === caseForNewLoad(model) &&
      (node === undefined ? same(load.element, element) : same(load.node, node)),
  );
  if (isThere || (node ?? element) === undefined) return model;
  const { force, line } = usual(model);
  return withLoad(model, node === undefined ? { element, qy: -line } : { node, fy: -force });
}
