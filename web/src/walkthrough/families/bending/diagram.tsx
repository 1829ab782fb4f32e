// N, V or M drawn across the members. Positive values lie on the dashed side, local −y, so that a
// moment is on the side that it stretches.

import { given } from "../../../lists.ts";
import { measuredIn } from "../../../text/messages.ts";
import "./diagram.css";
import type { JSX } from "preact";
import type { Course } from "../../../engine/bending.ts";
import type { Walkthrough } from "../../../engine/engine.ts";
import type { Curve } from "../../../engine/studies.ts";
import { at, largest } from "../../../lists.ts";
import { ramp } from "../../../motion/clock.ts";
import { say } from "../../../text/messages.ts";
import { figure } from "../../../text/numbers.ts";
import type { Drawing, Layer } from "../../../views/structure/drawing.ts";
import { extent, Label } from "../../../views/structure/marks.tsx";
import type { Sheet } from "../../../views/structure/sheet.ts";
import {
  across,
  along,
  between,
  lengthOf,
  path,
  scaled,
  unit,
  type Vector,
} from "../../../views/structure/vector.ts";
import { Quantities } from "../../quantities.ts";

export type SectionForce = "N" | "V" | "M";
type Mark = Course["landmarks"][number];

export const DIAGRAM_SECONDS = 1.4;

export function forceName(force: SectionForce | "T"): string {
  return {
    N: say("normalForce"),
    V: say("shearForce"),
    M: say("bendingMoment"),
    T: say("torsionalMoment"),
  }[force];
}

export function forceUnit(steps: Walkthrough, force: SectionForce | "T"): string | undefined {
  const quantities = new Quantities(steps);
  return force === "M" || force === "T" ? quantities.momentUnit : quantities.forceUnit;
}

/** It is zero where the element has no such force, as a truss bar has no M. */
export function courseOf({ details }: Walkthrough, element: number, force: SectionForce): Course {
  const { courses, figures } = at(details.elements, element);
  const none = { value: 0, distance: 0 };
  const line = { x: [0, figures.length ?? 1], y: [0, 0] };
  return (
    courses[force] ?? { exact: line, raw: line, landmarks: [], extremes: { max: none, min: none } }
  );
}

interface Options {
  /** The model before the user changed it, which sets the scale. */
  original?: Walkthrough;
  /** The shape functions' values, under the dashed exact ones; or growing into those. */
  raw?: "alone" | "corrected";
  /** Of the largest ordinate, in em. */
  height?: number;
}

export function diagram(steps: Walkthrough, force: SectionForce, options: Options = {}): Drawing {
  const { original = steps, raw, height = 2.7 } = options;
  const coursesOf = (of: Walkthrough): Course[] =>
    of.elements.map((_, e) => courseOf(of, e, force));
  const peak = (of: Walkthrough): number =>
    largest(coursesOf(of).flatMap(({ exact, raw }) => [...exact.y, ...raw.y]));
  const courses = coursesOf(steps);
  const usual = Math.max(Math.min(peak(original), 4 * peak(steps)), peak(steps) / 1.15) || Infinity;

  const layer: Layer = (sheet) => {
    const grown = ramp(sheet.time, raw ? 0.6 : 0.1, raw === "corrected" ? 2.4 : DIAGRAM_SECONDS);
    const placers = courses.map((_, element) =>
      placer(sheet, steps, element, (height * sheet.em) / usual),
    );
    const shapes = courses.map((course, element) => {
      const place = at(placers, element);
      const curve = shown(course, raw, grown);
      const points = (of: Curve): Vector[] => of.x.map((x, i) => place(x, at(of.y, i)));
      for (const [i, point] of points(curve).slice(1).entries())
        sheet.space.takeLine(at(points(curve), i), point);
      return (
        <g key={element}>
          {[1, -1].map((sign) => (
            <path
              key={sign}
              class={`ordinates ${sign > 0 ? "tension" : "compression"}`}
              d={lobes(curve, sign, place)}
            />
          ))}
          {raw && <path class="thin dashed" d={path(...points(course.exact))} />}
          {fibre(sheet, steps, element)}
        </g>
      );
    });
    const marks = courses.map(({ landmarks, raw: { x, y } }) =>
      raw === "alone" ? [0, -1].map((i) => ({ distance: at(x, i), value: at(y, i) })) : landmarks,
    );
    const opacity = raw === "alone" ? 1 : ramp(grown, 0.8, 1);
    const labelled = raw === "alone" && courses.length > 4 ? marks.slice(0, 1) : marks;
    return [
      shapes,
      <g key="values" opacity={opacity}>
        {values(sheet, labelled, placers)}
      </g>,
    ];
  };
  const [name, unitName] = [`${forceName(force)} ${force}`, forceUnit(steps, force)];
  return {
    layer,
    hidesNumbers: "nodes",
    note: unitName ? measuredIn(name, unitName) : name,
  };
}

/** The curve at one moment of the step's animation. */
function shown({ exact, raw }: Course, mode: Options["raw"], grown: number): Curve {
  if (mode === "alone") return raw;
  const [first, last, length] = [at(raw.y, 0), at(raw.y, -1), at(raw.x, -1)];
  const start = (x: number): number => (mode ? first + ((last - first) * x) / length : 0);
  return { x: exact.x, y: exact.x.map((x, i) => start(x) + grown * (at(exact.y, i) - start(x))) };
}

type Placer = (distance: number, value: number) => Vector;

/** A spring has no length of its own, and its force is drawn from one of its nodes to the other. */
function placer(sheet: Sheet, steps: Walkthrough, element: number, pixelsPerValue: number): Placer {
  const [start, end] = sheet.ends(at(sheet.geometry.elements, element).nodes, sheet.rest);
  const span = between(start, end);
  const length = at(steps.details.elements, element).figures.length ?? 1;
  return (distance, value) =>
    along(along(start, span, distance / length), across(unit(span)), value * pixelsPerValue);
}

/** The outline of where the curve has this sign. */
function lobes({ x, y }: Curve, sign: number, place: Placer): string {
  if (!y.some((value) => value * sign > 0)) return "";
  const points = x.flatMap((distance, i) => {
    const [before, value] = [y[i - 1] ?? 0, at(y, i)];
    const own = place(distance, value * sign > 0 ? value : 0);
    if (before * value >= 0) return [own];
    return [place(distance + ((at(x, i - 1) - distance) * value) / (value - before), 0), own];
  });
  return `${path(place(at(x, 0), 0), ...points, place(at(x, -1), 0))}z`;
}

export function fibre(sheet: Sheet, steps: Walkthrough, element: number): JSX.Element | undefined {
  const { bending, figures } = at(steps.details.elements, element);
  if (!bending) return undefined;
  const place = placer(sheet, steps, element, sheet.em);
  const length = given(figures.length, "length of a member");
  const line = path(place(0.06 * length, 0.36), place(0.94 * length, 0.36));
  return <path class="thin fibre" d={line} />;
}

/** A constant is written once in the middle, and a value that two members share only once. */
function values(sheet: Sheet, marks: Mark[][], placers: Placer[]): JSX.Element[] {
  const written: { text: string; foot: Vector }[] = [];
  const size = 0.92 * sheet.em;
  const textOf = ({ value }: Mark): string => figure(value, 3);
  return marks.flatMap((own, element) => {
    const place = at(placers, element);
    const merged = own.flatMap((mark, i): Mark[] => {
      const isLike = (other: Mark | undefined): boolean =>
        !!other && textOf(other) === textOf(mark);
      if (isLike(own[i - 1])) return [];
      const last = own.slice(i).find((_, offset) => !isLike(own[i + offset + 1])) ?? mark;
      return [{ value: mark.value, distance: (mark.distance + last.distance) / 2 }];
    });
    return merged.flatMap((mark) => {
      const [text, foot] = [textOf(mark), place(mark.distance, 0)];
      const isKnown = written.some(
        (other) => other.text === text && lengthOf(between(other.foot, foot)) < 1,
      );
      if (text === "0" || isKnown) return [];
      written.push({ text, foot });
      const out = scaled(
        unit(between(foot, place(mark.distance, Math.abs(mark.value)))),
        Math.sign(mark.value),
      );
      const label = sheet.space.claimBeside(
        place(mark.distance, mark.value),
        out,
        extent({ text }, size),
      );
      return (
        <g key={written.length} class={mark.value > 0 ? "value tension" : "value compression"}>
          <Label at={label} em={size} text={text} />
        </g>
      );
    });
  });
}
