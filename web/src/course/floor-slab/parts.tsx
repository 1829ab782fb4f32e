// What the steps of the exercise share: readings, the table of checks, and their layout.

import "../../kit/Tiles.css";
import "./parts.css";
import type { ComponentChildren, JSX } from "preact";
import type { Field, FieldSummary } from "../../engine/fields.ts";
import type { Curve, Layer } from "../../engine/studies.ts";
import { Board } from "../../kit/Lab.tsx";
import type { Pair } from "../../kit/models/shapes.ts";
import { type Chosen, choice } from "../../kit/parameter.tsx";
import { valueAt } from "../../kit/readings.ts";
import { at, given, range } from "../../lists.ts";
import { appear } from "../../motion/cues.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import { Formula, type Tex } from "../../text/formula.tsx";
import { measuredIn, say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import { italic } from "../../text/symbol.ts";
import { type DataRow, DataTable } from "../../views/DataTable.tsx";
import { type Box, vectorOf } from "../../views/field/lens.ts";
import { extremes, valuesOf } from "../../views/field/quantities.ts";
import type { Stage as Drawing } from "../../views/field/stage.ts";
import { Plot } from "../../views/plot/Plot.tsx";
import { path } from "../../views/structure/vector.ts";
import { ENVELOPE, FULL } from "./models.ts";

export function probe({ probes }: FieldSummary, name: string, quantity: string): number {
  return given(probes[name]?.[quantity], `${quantity} at the probe "${name}"`);
}

export function reaction({ bearings }: FieldSummary, index: number): number {
  return given(at(bearings, index).total.fz, "reaction");
}

export function allReactions({ equilibrium }: FieldSummary): number {
  return given(equilibrium.fz?.reactions, "sum of the reactions");
}

/** The largest deflection downwards, in mm. */
export function sag(field: Field): number {
  return -1000 * extremes(valuesOf(field, "uz"))[0];
}

export function strip(y: number, from: number, to: number): Box {
  return [
    { x: from, y },
    { x: to, y },
  ];
}

/** The moment m_x along a strip, over x. */
export function momentsAlong(field: Field, [from, to]: Box): Curve[] {
  const x = range(8 * (to.x - from.x) + 1).map((i) => from.x + i / 8);
  return [{ x, y: x.map((own) => valueAt(field, { x: own, y: from.y }, "mxx", true)) }];
}

/** Moments hang on the side that they stretch. */
export function MomentPlot({
  y,
  layers,
  include = [0],
}: {
  y: number;
  layers: Layer[];
  include?: number[];
}): JSX.Element {
  const where = `${italic("y")} = ${figure(y)} m`;
  const name = say("bendingMomentAlong", { where });
  return (
    <Plot
      title={`${name}, kNm/m`}
      name={name}
      x={{ title: measuredIn(italic("x"), "m") }}
      y={{ include, isReversed: true }}
      layers={layers}
    />
  );
}

export interface Check {
  name: string;
  /** From a textbook, and what it gives. */
  formula: Tex;
  byHand: number;
  bySolver: number;
}

export function formulaHead(name: string, formula: Tex): JSX.Element {
  return (
    <span class="hand-check">
      <span>{name}</span>
      <Formula isInline of={formula} />
    </span>
  );
}

export function checkTable(checks: Check[], digits = 3): JSX.Element {
  const rows = checks.map(
    ({ name, formula, byHand, bySolver }, i): DataRow => ({
      cells: [formulaHead(name, formula), figure(byHand, digits), figure(bySolver, digits)],
      cue: appear(0.6 + 0.3 * i),
    }),
  );
  return (
    <DataTable
      label={say("handChecks")}
      heads={[say("check"), say("byHandHead"), say("byElements")]}
      rows={rows}
    />
  );
}

export function CheckBoard({
  title = say("handChecks"),
  children,
}: {
  title?: string;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <Board title={title}>
      <div class="slab-sheet">{children}</div>
    </Board>
  );
}

export function Controls({ children }: { children: ComponentChildren }): JSX.Element {
  return <div class="tile-controls">{children}</div>;
}

/** Outlines of tributary areas, one after the other. */
export function areas({ lens }: Drawing, outlines: Pair[][]): JSX.Element[] {
  return outlines.map((outline, i) => (
    <path
      key={i}
      class={`tributary tint-${i + 1}`}
      d={`${path(...outline.map((corner) => lens.toScreen(vectorOf(corner))))}z`}
      {...appear(0.6 + 0.3 * i)}
    />
  ));
}

export function caseName(loadCase: string): string {
  const names: Record<string, string> = {
    dead: say("case.dead"),
    [FULL]: say("case.full"),
    [`${ENVELOPE} max`]: say("case.max"),
    [`${ENVELOPE} min`]: say("case.min"),
  };
  return names[loadCase] ?? say("case.live", { span: loadCase.replace("live ", "") });
}

export function chosenCase(
  parameters: Parameters,
  options: string[],
  usual: string,
): Chosen<string> {
  return choice(parameters, {
    key: "case",
    name: say("loadCase"),
    options,
    usual,
    shown: caseName,
  });
}
