// What the steps of the exercise share: readings, the table of checks, and their layout.

import "../../kit/Tiles.css";
import "./parts.css";
import type { ComponentChildren, JSX } from "preact";
import type { Field, FieldSummary } from "../../engine/fields.ts";
import type { Curve, Layer } from "../../engine/studies.ts";
import { Board } from "../../kit/Lab.tsx";
import { at, range } from "../../lists.ts";
import { ramp } from "../../motion/clock.ts";
import { appear } from "../../motion/cues.ts";
import { setParameters } from "../../navigation/address.ts";
import { Formula, type Tex } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import { italic } from "../../text/symbol.ts";
import { Switch } from "../../views/controls/Switch.tsx";
import { type DataRow, DataTable } from "../../views/DataTable.tsx";
import { type Box, vectorOf } from "../../views/field/lens.ts";
import { extremes, valuesOf } from "../../views/field/quantities.ts";
import type { Stage as Drawing } from "../../views/field/stage.ts";
import { Plot } from "../../views/plot/Plot.tsx";
import { path } from "../../views/structure/vector.ts";
import { ENVELOPE, FULL, type Pair } from "./models.ts";

export const SAGGING_SECONDS = 1.8;

export function sagging(time: number): number {
  return ramp(time, 0.3, SAGGING_SECONDS);
}

export function probe({ probes }: FieldSummary, name: string, quantity: string): number {
  const value = probes[name]?.[quantity];
  if (value === undefined) throw new Error(`the solver gives no ${quantity} at ${name}`);
  return value;
}

export function reaction({ bearings }: FieldSummary, index: number): number {
  return at(bearings, index).total.fz ?? 0;
}

export function allReactions({ equilibrium }: FieldSummary): number {
  return equilibrium.fz?.reactions ?? 0;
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
  return [{ x, y: x.map((own) => field.at({ x: own, y: from.y }, true).mxx ?? 0) }];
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
      x={{ title: `${italic("x")} in m` }}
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
      heads={[say("check"), say("parts.byHand"), "FEM"]}
      rows={rows}
    />
  );
}

export function Sheet({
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
    dead: say("dead"),
    [FULL]: say("full"),
    [`${ENVELOPE} max`]: "max",
    [`${ENVELOPE} min`]: "min",
  };
  return names[loadCase] ?? loadCase.replace("live", say("live"));
}

export function caseSwitch(cases: string[], chosen: string): JSX.Element {
  return (
    <Switch
      label={say("loadCase")}
      options={cases.map((value) => ({ value, content: caseName(value) }))}
      chosen={chosen}
      choose={(value) => setParameters({ case: value })}
    />
  );
}
