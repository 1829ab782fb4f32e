// A simply supported beam under an even load, in either kind of element.

import type { JSX } from "preact";
import { solved, type Walkthrough, walkthrough } from "../../engine/engine.ts";
import type { ModelFile } from "../../engine/model.ts";
import type { Curve, Layer } from "../../engine/studies.ts";
import { line, type Pair } from "../../kit/models/shapes.ts";
import { type ChosenNumber, slider } from "../../kit/parameter.tsx";
import { at, given, largest } from "../../lists.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import { measuredIn, say } from "../../text/messages.ts";
import { italic } from "../../text/symbol.ts";
import { Plot } from "../../views/plot/Plot.tsx";

export type BeamType = "beam" | "beam-mixed";
export type Result = "deflection" | "M";

export const SPAN = 6;
export const SECTION = { E: 2e8, I: 5e-5 };

export function span(type: BeamType, count: number): ModelFile {
  const ends = line(0, 0, SPAN, 0);
  return {
    units: { length: "m", force: "kN" },
    sections: { beam: SECTION },
    regions: [{ type, section: "beam", corners: ends, divisions: [count] }],
    supports: ends.map((end) => ({ at: end, uy: 0 })),
    loads: [{ on: ends, qy: -10 }],
  };
}

export function stepsOf(type: BeamType, count: number): Walkthrough {
  return solved(walkthrough(span(type, count)));
}

export function colourOf(type: BeamType): number {
  return type === "beam" ? 1 : 5;
}

export function nameOf(type: BeamType): string {
  return type === "beam" ? say("displacement") : say("mixed");
}

export function chosenCount(parameters: Parameters, usual: number): ChosenNumber {
  return slider(parameters, {
    key: "count",
    name: say("elements"),
    stops: [2, 4, 6, 8, 16],
    usual,
  });
}

/** Deflections are in mm. `raw` is what the shape functions give. */
function curves(type: BeamType, count: number, result: Result, part: "raw" | "exact"): Curve[] {
  const { details, displacements, elements } = stepsOf(type, count);
  const factor = result === "M" ? 1 : -1000;
  return details.elements.map(({ nodes, courses }, i) => {
    const [start, end] = [0, 1].map((side) => at(details.nodes, at(nodes, side)).x) as Pair;
    if (type === "beam" || result === "M") {
      const { x, y } = given(courses[result]?.[part], result);
      return { x: x.map((own) => start + own), y: y.map((own) => factor * own) };
    }
    const deflections = at(elements, i).dofs.filter((dof) => at(details.dofs, dof)[1] === "uy");
    return { x: [start, end], y: deflections.map((dof) => factor * at(displacements, dof)) };
  });
}

/** At midspan, from the shape functions. Without a type, the exact value. */
export function atMidspan(result: Result, type?: BeamType, count = 2): number {
  return largest(
    curves(type ?? "beam", count, result, type ? "raw" : "exact").flatMap(({ y }) => y),
  );
}

export function beamPlot(result: Result, types: BeamType[], count: number): JSX.Element {
  const name = result === "M" ? say("bendingMomentKnm") : say("deflectionMm");
  const exact: Layer = {
    curves: curves("beam", 1, result, "exact"),
    look: "dashed",
    label: say("exact"),
  };
  const own = types.map((type) => ({
    curves: curves(type, count, result, "raw"),
    colour: colourOf(type),
    label: nameOf(type),
  }));
  return (
    <Plot
      title={name}
      name={name}
      x={{ title: measuredIn(italic("x"), "m") }}
      y={{ include: [0], isReversed: true }}
      layers={[exact, ...own]}
      entrances={{ 1: 0.4, 5: 0.9 }}
    />
  );
}
