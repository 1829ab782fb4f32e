// The supports and loads of a plate, seen from above.

import type { JSX } from "preact";
import type { Bearing } from "../../engine/fields.ts";
import { say } from "../../text/messages.ts";
import { figure, withUnit } from "../../text/numbers.ts";
import { PlateSupport, type SupportKind } from "../PlateSupport.tsx";
import { extent, Label } from "../structure/marks.tsx";
import {
  across,
  along,
  between,
  lengthOf,
  path,
  scaled,
  unit,
  type Vector,
} from "../structure/vector.ts";
import { outward } from "./bearings.tsx";
import { boxOf, vectorOf } from "./lens.ts";
import { loadLabel, strongest } from "./load-label.ts";
import type { Stage } from "./stage.ts";

export function kindOf({ ends, heights, dofs, isSpring }: Bearing, isSpatial = false): SupportKind {
  const isUpright = isSpatial && heights[0] !== heights[1];
  if (String(ends[0]) === String(ends[1]) && !isUpright) return "column";
  if (isSpring) return "springy";
  if (!dofs.includes("uz")) return "symmetry";
  return dofs.includes("rx") && dofs.includes("ry") ? "clamped" : "simple";
}

function label({ space, em }: Stage, beside: Vector, way: Vector, text: string): JSX.Element {
  return (
    <Label
      at={space.claimBeside(beside, way, extent({ text }, 0.9 * em))}
      em={0.9 * em}
      text={text}
    />
  );
}

export function planBearings(stage: Stage, showsForces: boolean): JSX.Element[] {
  const { em, lens, space, field } = stage;
  const { units } = field.summary;
  const placed = field.summary.bearings.slice(0, 200).map((bearing) => {
    const [from, to] = bearing.ends.map((end) => lens.toScreen(vectorOf(end))) as [Vector, Vector];
    const [middle, side] = [along(from, between(from, to), 0.5), across(unit(between(from, to)))];
    space.takeLine(from, to);
    return { bearing, from, to, middle, way: outward(stage, middle, [side, scaled(side, -1)]) };
  });
  return placed.map(({ bearing, from, to, middle, way }, index) => {
    const kind = kindOf(bearing);
    const force = bearing.total.fz;
    return (
      <PlateSupport
        key={index}
        kind={kind}
        ends={[from, to]}
        em={em}
        isSpring={bearing.isSpring}
        hatchedSide={kind === "clamped" ? way : undefined}
      >
        {showsForces && force !== undefined && (
          <g class="reaction value">
            {label(stage, along(middle, way, 0.5 * em), way, withUnit(figure(force), units.force))}
          </g>
        )}
      </PlateSupport>
    );
  });
}

/** An arrow seen from behind, or from its tip. */
function arrowEnd({ x, y }: Vector, em: number, isDown: boolean): JSX.Element {
  const arm = 0.28 * em;
  return (
    <>
      <circle class="disc" cx={x} cy={y} r={0.42 * em} stroke-width={1.4} />
      {isDown ? (
        <path
          class="thin"
          d={`M${x - arm} ${y - arm}l${2 * arm} ${2 * arm}m0 ${-2 * arm}l${-2 * arm} ${2 * arm}`}
        />
      ) : (
        <circle class="head" cx={x} cy={y} r={0.12 * em} />
      )}
    </>
  );
}

export function planLoads(stage: Stage): JSX.Element[] {
  const { em, lens, space, field } = stage;
  const all = field.summary.loads.slice(0, 60);
  const { units } = field.summary;
  // Loads over the whole plate share one line above it. It has no arrow, so downwards is positive.
  const everywhere = all
    .filter(({ ends }) => !ends)
    .map((load) => loadLabel(units, load, [0, 0, -1]));
  const [low, high] = boxOf(field).map((corner) => lens.toScreen(corner)) as [Vector, Vector];
  const marks = all.flatMap((load, index) => {
    if (!load.ends) return [];
    const [a, b] = load.ends.map((end) => lens.toScreen(vectorOf(end))) as [Vector, Vector];
    const middle = along(a, between(a, b), 0.5);
    const isRoomy = load.kind !== "area" || lengthOf(between(a, b)) > 3 * em;
    const isDown = strongest(load)[2] < 0;
    const text = loadLabel(units, load, [0, 0, isDown ? -1 : 1]);
    space.take(middle, { x: 0.45 * em, y: 0.45 * em });
    return (
      <g key={index} class="load">
        {(load.kind === "area" || load.kind === "heat") && (
          <path class="thin dashed" d={`${path(a, { x: b.x, y: a.y }, b, { x: a.x, y: b.y })}z`} />
        )}
        {load.kind === "line" && (
          <path class="body dashed" d={path(a, b)} stroke-width={0.14 * em} />
        )}
        {isRoomy && load.kind !== "heat" && arrowEnd(middle, em, isDown)}
        {label(stage, along(middle, { x: 0.4 * em, y: 0 }), { x: 1, y: 0 }, text)}
      </g>
    );
  });
  const top = { x: low.x + 0.2 * (high.x - low.x), y: high.y - 0.5 * em };
  const whole = everywhere.length > 0 && (
    <g key="whole" class="load">
      {label(
        stage,
        top,
        { x: 0, y: -1 },
        say("loadOnWholePlate", { sum: everywhere.join(" + ").replaceAll("+ −", "− ") }),
      )}
    </g>
  );
  return whole ? [...marks, whole] : marks;
}
