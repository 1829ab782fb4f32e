// The results of a model with surfaces, in numbers.

import type { JSX } from "preact";
import type { Field } from "../engine/fields.ts";
import { at } from "../lists.ts";
import { say } from "../text/language.ts";
import { cleaned, figure } from "../text/numbers.ts";
import type { MathSymbol } from "../text/symbol.ts";
import { type Choices, CutTable, cutEnds } from "../views/field/choices.tsx";
import {
  momentUnit,
  QUANTITIES,
  type Quantity,
  unitOf,
  withoutNoise,
} from "../views/field/quantities.ts";
import { Sym } from "../views/Sym.tsx";
import { Beams, Extremes, placeName } from "./PlateResults.tsx";
import { table } from "./Results.tsx";

const REACTIONS: Record<string, MathSymbol> = {
  fx: { letter: "R", axis: "x" },
  fy: { letter: "R", axis: "y" },
  fz: { letter: "R", axis: "z" },
  mz: { letter: "M", axis: "R" },
};
const INTEGRALS: Record<string, MathSymbol> = {
  N: { letter: "N" },
  V: { letter: "V" },
  M: { letter: "M" },
  tension: { letter: "Z" },
  T: { letter: "T" },
  width: { letter: "b", index: "eff" },
};
const PROBED: Quantity[] = ["ux", "uy", "uz", "sxx", "syy", "sxy", "mxx", "myy", "mxy", "pressure"];

type Rows = [string, Record<string, number | undefined>][];

export function FieldResults({ field, choices }: { field: Field; choices: Choices }): JSX.Element {
  const {
    units,
    forceScale,
    bearings,
    probes,
    cuts,
    members,
    equilibrium,
    singular,
    hasPlates,
    isEnvelope,
  } = field.summary;
  const force = (value: number): string => figure(cleaned(value, 1e3 * forceScale), 4);
  const forceUnits = units.force && [units.force, momentUnit(units)].filter(Boolean).join(", ");
  const list = (
    title: string,
    unit: string | undefined,
    owner: string,
    symbols: Record<string, MathSymbol>,
    rows: Rows,
    write: (value: number, key: string) => string = force,
  ): JSX.Element | false => {
    const used = Object.entries(symbols).filter(([key]) =>
      rows.some(([, values]) => values[key] !== undefined),
    );
    const cells = (values: Rows[number][1]): string[] =>
      used.map(([key]) => {
        const value = values[key];
        return value === undefined ? "–" : write(value, key);
      });
    const heads = [owner, ...used.map(([key, symbol]) => <Sym key={key} of={symbol} />)];
    return (
      rows.length > 0 &&
      table(
        title,
        unit,
        heads,
        rows.map(([name, values]) => ({ cells: [name, ...cells(values)] })),
      )
    );
  };
  const supports: Rows = bearings.map(({ ends, heights, total }) => [
    placeName(field.summary.isSpatial ? ends.map((end, i) => [...end, at(heights, i)]) : ends),
    total,
  ]);
  const sums = { fx: equilibrium.fx?.loads, fy: equilibrium.fy?.loads, fz: equilibrium.fz?.loads };
  const probed = Object.entries(probes).map(([name, values]): Rows[number] => [
    singular.includes(name) ? `${name} *` : name,
    values,
  ]);
  const endForces: Rows = members
    .filter(({ kind }) => kind !== "grillage")
    .flatMap(({ id, forces }) =>
      [0, -1].map((end): Rows[number] => [
        `${id}, ${end ? say("end", "Ende") : say("start", "Anfang")}`,
        Object.fromEntries(Object.entries(forces).map(([key, values]) => [key, at(values, end)])),
      ]),
    );
  return (
    <>
      {choices.cut !== "off" && (
        <section class="list">
          <CutTable field={field} ends={cutEnds(field, choices)} isSmooth={choices.isSmooth} />
        </section>
      )}
      {hasPlates && <Extremes field={field} isSmooth={choices.isSmooth} />}
      {list(say("Reactions", "Auflagerkräfte"), forceUnits, say("Support", "Auflager"), REACTIONS, [
        ...supports,
        ...(isEnvelope ? [] : [[say("All loads", "Alle Lasten"), sums] as Rows[number]]),
      ])}
      {list(
        say("Probes", "Messpunkte"),
        units.force &&
          units.length &&
          `${units.length}, ${unitOf(hasPlates ? "mxx" : "sxx", units)}`,
        "Name",
        Object.fromEntries(PROBED.map((quantity) => [quantity, QUANTITIES[quantity].symbol])),
        probed,
        (value, key) => figure(withoutNoise(value, field, key as Quantity)),
      )}
      {singular.length > 0 && (
        <p class="quiet">
          {say(
            "* At a singular point. These stresses and moments depend on the mesh, and grow without limit as it is refined.",
            "* An einer singulären Stelle. Diese Spannungen und Momente hängen vom Netz ab und wachsen beim Verfeinern über alle Grenzen.",
          )}
        </p>
      )}
      {list(
        say("The model’s cuts", "Schnitte des Modells"),
        forceUnits,
        "Name",
        INTEGRALS,
        Object.entries(cuts),
      )}
      <Beams field={field} />
      {list(say("Members", "Stäbe"), forceUnits, say("Member", "Stab"), INTEGRALS, endForces)}
    </>
  );
}
