// The results of a model with surfaces, in numbers.

import "./Table.css";
import type { JSX } from "preact";
import type { Field } from "../../engine/fields.ts";
import { CutTable } from "../../kit/field/CutTable.tsx";
import { type Choices, cutEnds } from "../../kit/field/choices.tsx";
import { at, given } from "../../lists.ts";
import { say } from "../../text/messages.ts";
import { figure, placeName } from "../../text/numbers.ts";
import type { MathSymbol } from "../../text/symbol.ts";
import { type Dimension, listedUnits, unitName } from "../../text/units.ts";
import { dimensionOf, QUANTITIES } from "../../views/field/quantities.ts";
import { Sym } from "../../views/Sym.tsx";
import { Beams, Extremes } from "./PlateResults.tsx";
import { table } from "./Results.tsx";
import { Warnings } from "./Status.tsx";

type Columns = Record<string, [MathSymbol, Dimension]>;

const REACTIONS: Columns = {
  fx: [{ letter: "R", axis: "x" }, "force"],
  fy: [{ letter: "R", axis: "y" }, "force"],
  fz: [{ letter: "R", axis: "z" }, "force"],
  mz: [{ letter: "M", axis: "R" }, "moment"],
};
const REACTIONS_IN_SPACE: Columns = {
  ...Object.fromEntries(Object.entries(REACTIONS).filter(([key]) => key !== "mz")),
  mx: [{ letter: "M", axis: "x" }, "moment"],
  my: [{ letter: "M", axis: "y" }, "moment"],
  mz: [{ letter: "M", axis: "z" }, "moment"],
};
const INTEGRALS: Columns = {
  N: [{ letter: "N" }, "force"],
  V: [{ letter: "V" }, "force"],
  M: [{ letter: "M" }, "moment"],
  tension: [{ letter: "Z" }, "force"],
  V_wall: [{ letter: "V", index: "W" }, "force"],
  M_wall: [{ letter: "M", index: "W" }, "moment"],
  V_plate: [{ letter: "V", index: "P" }, "force"],
  M_plate: [{ letter: "M", index: "P" }, "moment"],
  T: [{ letter: "T" }, "moment"],
  torque: [{ letter: "M", index: "T" }, "moment"],
  width: [{ letter: "b", index: "eff" }, "length"],
};
const PROBED: Columns = Object.fromEntries(
  (["ux", "uy", "uz", "sxx", "syy", "sxy", "mxx", "myy", "mxy", "pressure"] as const).map((key) => [
    key,
    [QUANTITIES[key].symbol, dimensionOf(key)],
  ]),
);

type Rows = [string, Record<string, number | undefined>][];

export function FieldResults({ field, choices }: { field: Field; choices: Choices }): JSX.Element {
  const { units, bearings, probes, cuts, members, equilibrium, singular, hasPlates, isEnvelope } =
    field.summary;
  const { isSpatial } = field.summary;
  const list = (
    title: string,
    owner: string,
    columns: Columns,
    rows: Rows,
    digits = 4,
  ): JSX.Element | false => {
    const used = Object.entries(columns).filter(([key]) =>
      rows.some(([, values]) => values[key] !== undefined),
    );
    const cells = (values: Rows[number][1]): string[] =>
      used.map(([key]) => {
        const value = values[key];
        return value === undefined ? "–" : figure(value, digits);
      });
    const heads = [owner, ...used.map(([key, [symbol]]) => <Sym key={key} of={symbol} />)];
    return (
      rows.length > 0 &&
      table(
        title,
        listedUnits(used.map(([, [, dimension]]) => unitName(units, dimension))),
        heads,
        rows.map(([name, values]) => ({ cells: [name, ...cells(values)] })),
      )
    );
  };
  const supports: Rows = bearings.map(({ ends, heights, total }) => [
    placeName(isSpatial ? ends.map((end, i) => [...end, at(heights, i)]) : ends),
    total,
  ]);
  const { bedding } = field.summary;
  if (Object.keys(bedding).length) supports.push([say("bedding"), bedding]);
  const sums = { fx: equilibrium.fx?.loads, fy: equilibrium.fy?.loads, fz: equilibrium.fz?.loads };
  const probed = Object.entries(probes).map(([name, values]): Rows[number] => [
    singular.includes(name) ? `${name} *` : name,
    values,
  ]);
  const endForces: Rows = members
    .filter(({ kind }) => kind !== "grillage")
    .flatMap(({ id, forces, limits }) => {
      const ends = [0, -1].map((end): Rows[number] => [
        `${id}, ${end ? say("end") : say("start")}`,
        Object.fromEntries(Object.entries(forces).map(([key, values]) => [key, at(values, end)])),
      ]);
      const isAtAnEnd = (key: string, value: number): boolean =>
        [0, -1].some((end) => figure(at(given(forces[key], key), end), 4) === figure(value, 4));
      // An envelope's bound has only its own extreme.
      const between = ["min", "max"].flatMap((name, side): Rows => {
        if (isEnvelope && !field.summary.case.endsWith(name)) return [];
        const peaks = Object.entries(limits)
          .map(([key, both]): [string, number] => [key, at(both, side)])
          .filter(([key, value]) => !isAtAnEnd(key, value));
        return peaks.length
          ? [[`${id}, ${side ? say("max") : say("min")}`, Object.fromEntries(peaks)]]
          : [];
      });
      return [...ends, ...between];
    });
  return (
    <>
      <Warnings warnings={field.warnings} />
      {choices.cut !== "off" && (
        <section class="list">
          <CutTable field={field} ends={cutEnds(field, choices)} isSmooth={choices.isSmooth} />
        </section>
      )}
      {hasPlates && <Extremes field={field} isSmooth={choices.isSmooth} />}
      {list(say("reactions"), say("support"), isSpatial ? REACTIONS_IN_SPACE : REACTIONS, [
        ...supports,
        ...(isEnvelope ? [] : [[say("allLoads"), sums] as Rows[number]]),
      ])}
      {isSpatial && <p class="quiet">{say("eachMomentSumNodal")}</p>}
      {list(say("probes"), say("name"), PROBED, probed, 3)}
      {isSpatial && <p class="quiet">{say("displacementsAlongGlobalAxes")}</p>}
      {singular.length > 0 && <p class="quiet">{say("singularPointTheseStresses")}</p>}
      {list(say("theModelsCuts"), say("name"), INTEGRALS, Object.entries(cuts))}
      <Beams field={field} />
      {list(say("members"), say("member"), INTEGRALS, endForces)}
    </>
  );
}
