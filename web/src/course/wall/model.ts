// Half of a deep beam, as six listed elements and in finer meshes.

import example from "../../../../examples/deep-beam.json";
import type { ModelFile } from "../../engine/model.ts";
import { wallAsBeam } from "../../engine/theory.ts";

export const DEEP_BEAM: ModelFile = example;

/** As in the example: in m, kN/m and kN/m². */
export const HALF_SPAN = 3;
export const HEIGHT = 3;
export const TOP_LOAD = 100;
export const WEIGHT = 10;
export const THICKNESS = example.sections.concrete.t;

/** Each of the six elements cut into `parts` × `parts`. */
export function refined(parts: number): ModelFile {
  const { nodes, elements, ...rest } = DEEP_BEAM;
  const corners = [
    [0, 0],
    [0, HEIGHT],
    [HALF_SPAN, HEIGHT],
    [HALF_SPAN, 0],
  ];
  return {
    ...rest,
    regions: [{ type: "quad4", section: "concrete", corners, divisions: [2 * parts, 3 * parts] }],
    supports: [
      { at: [0, 0], uy: 0 },
      { on: corners.slice(2), ux: 0 },
    ],
    probes: [{ name: "bottom", at: [HALF_SPAN, 0] }],
  };
}

/** The hand check: a simply supported beam with a linear stress, at `x` from its support. */
export function beamTheory(x: number): ReturnType<typeof wallAsBeam> {
  const loads = { topLoad: TOP_LOAD, weight: WEIGHT };
  return wallAsBeam({ span: 2 * HALF_SPAN, height: HEIGHT, thickness: THICKNESS, ...loads, x });
}
