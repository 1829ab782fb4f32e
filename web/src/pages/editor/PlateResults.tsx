// The extremes of a plate and of the beams beneath it.

import type { JSX } from "preact";
import type { Field, MemberLine } from "../../engine/fields.ts";
import { at, given, largest } from "../../lists.ts";
import { say } from "../../text/messages.ts";
import { figure, placeName } from "../../text/numbers.ts";
import { listedUnits, unitName } from "../../text/units.ts";
import { vectorOf } from "../../views/field/lens.ts";
import {
  extremes,
  QUANTITIES,
  type Quantity,
  unitOf,
  valuesOf,
  withoutNoise,
} from "../../views/field/quantities.ts";
import { Sym } from "../../views/Sym.tsx";
import { between, dot, lengthOf, unit, type Vector } from "../../views/structure/vector.ts";
import { table } from "./Results.tsx";

const LISTED: Quantity[] = ["ux", "uy", "uz", "mxx", "myy", "mxy", "pressure", "sxx", "syy", "sxy"];

export function Extremes({ field, isSmooth }: { field: Field; isSmooth: boolean }): JSX.Element {
  const { units, singularities } = field.summary;
  const rows = LISTED.filter((quantity) => quantity in field.picture.raw).map((quantity) => {
    const unit = unitOf(quantity, units);
    const name = (
      <>
        <Sym of={QUANTITIES[quantity].symbol} />
        {unit && <small> {say("inUnit", { unit })}</small>}
      </>
    );
    const values = extremes(valuesOf(field, quantity, isSmooth));
    return {
      cells: [name, ...values.map((value) => figure(withoutNoise(value, field, quantity), 4))],
    };
  });
  return (
    <>
      {table(
        say("extremes"),
        isSmooth ? say("smoothed") : undefined,
        [say("result"), say("min"), say("max")],
        rows,
      )}
      {isSmooth && <p class="quiet">{say("smoothingTakesMeansNodes")}</p>}
      {singularities.length > 0 && <p class="quiet">{say("slabHasSingularPoints")}</p>}
    </>
  );
}

/** Elements that follow each other in one straight line make one beam. */
function beamsOf(members: MemberLine[]): MemberLine[][] {
  const end = ({ points }: MemberLine, which: number): Vector => vectorOf(at(points, which));
  const span = (member: MemberLine): Vector => between(end(member, 0), end(member, -1));
  const beams: MemberLine[][] = [];
  for (const member of members.filter(({ kind }) => kind === "grillage")) {
    const last = beams.at(-1)?.at(-1);
    const goesOn =
      last &&
      lengthOf(between(end(last, -1), end(member, 0))) < 1e-6 * lengthOf(span(member)) &&
      dot(unit(span(last)), unit(span(member))) > 1 - 1e-9;
    if (goesOn) at(beams, -1).push(member);
    else beams.push([member]);
  }
  return beams;
}

export function Beams({ field }: { field: Field }): JSX.Element | null {
  const { members, units, isEnvelope } = field.summary;
  const beams = beamsOf(members);
  if (!beams.length) return null;
  const limits = (beam: MemberLine[], key: string): number[] =>
    extremes(beam.flatMap(({ limits }) => given(limits[key], key)));
  const twists = beams.some((beam) => limits(beam, "T").some(Boolean));
  const sized = twists ? ["V", "T"] : ["V"];
  const head = (before: string, letter: string, after = ""): JSX.Element => (
    <>
      {before}
      <Sym of={{ letter }} />
      {after}
    </>
  );
  // The least value of an upper bound is no design value, so each bound lists only its own extreme.
  const bound = isEnvelope && (field.summary.case.endsWith("max") ? "max" : "min");
  const values = (beam: MemberLine[]): number[] =>
    bound
      ? ["M", ...sized].map((key) => at(limits(beam, key), bound === "max" ? 1 : 0))
      : [...limits(beam, "M"), ...sized.map((key) => largest(limits(beam, key)))];
  const names = { min: `${say("min")} `, max: `${say("max")} ` };
  const heads = bound
    ? ["M", ...sized].map((key) => head(names[bound], key))
    : [
        head(names.min, "M"),
        head(names.max, "M"),
        ...sized.map((key) => head(`${names.max}|`, key, "|")),
      ];
  const rows = beams.map((beam) => ({
    cells: [
      placeName([at(at(beam, 0).points, 0), at(at(beam, -1).points, -1)]),
      ...values(beam).map((value) => figure(value, 4)),
    ],
  }));
  return table(
    say("beams"),
    listedUnits([unitName(units, "moment"), units.force]),
    [say("beam"), ...heads],
    rows,
  );
}
