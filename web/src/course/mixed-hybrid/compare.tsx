// Forces from displacement elements against assumed ones, at equal cost.

import "../../kit/Tiles.css";
import type { ComponentChildren, JSX } from "preact";
import { summaryOf } from "../../engine/fields.ts";
import type { ModelFile } from "../../engine/model.ts";
import { bendingStress } from "../../engine/theory.ts";
import { claim } from "../../kit/claim.tsx";
import { alongX, piecewise } from "../../kit/curves.tsx";
import { Board, Lab } from "../../kit/Lab.tsx";
import { BEAM, bentBeam } from "../../kit/models/cantilever.ts";
import { plate, nameOf as plateName, SIDE } from "../../kit/models/plate-types.tsx";
import { cornersOf, sidesOf } from "../../kit/models/shapes.ts";
import { named } from "../../kit/models/wall-types.tsx";
import { CONCRETE } from "../../kit/models/walls.ts";
import { errorOf, fieldFor, probe, ratioOf, ratioText } from "../../kit/readings.ts";
import { Tiles } from "../../kit/Tiles.tsx";
import { given, range } from "../../lists.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import { type Stage, type Step, step } from "../../player/lesson.ts";
import { prose, text } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import { type DataRow, DataTable } from "../../views/DataTable.tsx";
import { atMidspan, beamPlot, chosenCount, colourOf, nameOf, span, stepsOf } from "./beam.tsx";

const BEAMS = ["beam", "beam-mixed"] as const;
const WALLS = ["quad4", "quad4-hybrid"] as const;

function exactStress(): number {
  return bendingStress({ moment: BEAM.moment, width: CONCRETE.t, depth: BEAM.depth });
}

export function compareStage(): Stage {
  const steps = [step("beams", beams), step("walls", walls), step("plates", plates)];
  return { id: "compare", name: say("atEqualCost"), steps };
}

function table(title: string, heads: ComponentChildren[], rows: DataRow[]): JSX.Element {
  return (
    <Board title={title}>
      <DataTable
        label={say("sharesExactValues")}
        heads={[say("element"), say("unknowns"), ...heads]}
        rows={rows}
      />
    </Board>
  );
}

function reached(value: number, exact: number): string {
  return ratioText(ratioOf(value, exact));
}

function beams(parameters: Parameters): Step {
  const count = chosenCount(parameters, 4);
  const rows = BEAMS.map((type) => {
    // The mixed system's two equations for M = 0 at the pins, and their unknowns, cost nothing.
    const { free, details } = stepsOf(type, count.value);
    const unknowns =
      type === "beam"
        ? free.length
        : free.length - 2 * free.filter((dof) => details.dofs[dof]?.[1] === "rz").length;
    const parts = (["deflection", "M"] as const).map((result) =>
      reached(atMidspan(result, type, count.value), atMidspan(result)),
    );
    return { cells: [nameOf(type), unknowns, ...parts], tint: `tint-${colourOf(type)}` };
  });
  const main = (
    <>
      {beamPlot("M", ["beam", "beam-mixed"], count.value)}
      <div class="tile-controls">{count.control}</div>
    </>
  );
  return {
    subject: BEAMS.map((type) => ({ name: nameOf(type), model: span(type, count.value) })),
    title: say("beams.title"),
    caption: prose("beams.caption"),
    scene: (
      <Lab
        main={main}
        side={table(say("midspanAgainstExactValues"), [text`$v$`, text`$M$`], rows)}
      />
    ),
  };
}

function bent(type: (typeof WALLS)[number], count: number): ModelFile {
  return {
    ...bentBeam(type, [count, 1]),
    probes: [{ name: "edge", at: [BEAM.length, BEAM.depth] }],
  };
}

export function bentWalls(shows: "sxx" | "sxy", count: number, control?: JSX.Element): JSX.Element {
  const most = shows === "sxx" ? exactStress() : exactStress() / 3;
  const tiles = WALLS.map((type, i) => ({
    label: type,
    head: named(type),
    field: fieldFor(bent(type, count)),
    shows,
    range: [-most, most] as [number, number],
    marks: "none" as const,
    margin: { x: 0.5, y: 0.5 },
    hidesLegend: i === 0,
  }));
  return (
    <Tiles tiles={tiles} isStack phone={{ height: 8 }}>
      {control}
    </Tiles>
  );
}

function walls(parameters: Parameters): Step {
  const count = chosenCount(parameters, 4);
  const rows = WALLS.map((type, i) => {
    const model = bent(type, count.value);
    return {
      cells: [type, summaryOf(model).unknowns, reached(probe(model, "edge", "sxx"), exactStress())],
      tint: `tint-${i + 1}`,
    };
  });
  const exact = figure(exactStress());
  return {
    title: say("walls.title"),
    caption: prose("walls.caption", { quad4: named("quad4") }),
    scene: (
      <Lab
        main={bentWalls("sxx", count.value, count.control)}
        side={table(say("edgeStressAgainstKn", { exact }), [text`$σ_x$`], rows)}
      />
    ),
  };
}

function clamped(type: "mitc4" | "hybrid" | "argyris", count: number): ModelFile {
  const corners = cornersOf([0, 0], [SIDE, SIDE]);
  return {
    ...plate(type, corners, [count, count]),
    sections: { plate: { E: 3e7, nu: 0.3, t: 0.04 } },
    supports: sidesOf(corners).map((on) => ({ on, edge: "clamped" })),
    loads: [{ pz: -1 }],
    probes: [
      { name: "edge", at: [0, SIDE / 2] },
      { name: "centre", at: [SIDE / 2, SIDE / 2] },
    ],
  };
}

function plates(parameters: Parameters): Step {
  const count = chosenCount(parameters, 6);
  const fine = clamped("argyris", 8);
  const types = ["mitc4", "hybrid"] as const;
  const ratio = (type: (typeof types)[number], place: string): number =>
    ratioOf(probe(clamped(type, count.value), place, "mxx"), probe(fine, place, "mxx"));
  const rows = types.map((type, i) => ({
    cells: [
      plateName(type),
      summaryOf(clamped(type, count.value)).unknowns,
      ...["edge", "centre"].map((place) => ratioText(ratio(type, place))),
    ],
    tint: `tint-${i + 1}`,
  }));
  const missed = (type: (typeof types)[number]): number => errorOf(ratio(type, "edge"), 1);
  const moments = (model: ModelFile, parts: number) =>
    piecewise(
      fieldFor(model),
      range(parts + 1).map((i) => (SIDE * i) / parts),
      SIDE / 2,
      ({ mxx }) => given(mxx, "moment"),
    );
  const main = (
    <>
      {alongX(say("momentAlongMiddleClamped"), [
        { curves: moments(fine, 8), look: "dashed", label: say("converged") },
        ...types.map((type, i) => ({
          curves: moments(clamped(type, count.value), count.value),
          colour: i + 1,
          label: plateName(type),
        })),
      ])}
      <div class="tile-controls">{count.control}</div>
    </>
  );
  return {
    subject: types.map((type) => ({ name: plateName(type), model: clamped(type, count.value) })),
    title: say("plates.title"),
    caption: claim(missed("hybrid") < missed("mitc4") / 2, prose("plates.caption")),
    scene: (
      <Lab
        main={main}
        side={table(say("againstTheConvergedMoments"), [say("edge"), say("centre")], rows)}
      />
    ),
  };
}
