// The eigenvectors of one element's k, side by side, and one of them in full size.

import "../../kit/element/drawing.css";
import "./Gallery.css";
import type { JSX } from "preact";
import type { ElementMode, ElementTests } from "../../engine/fields.ts";
import { Canvas, Cross, type Drawn, Net, outlinePath } from "../../kit/element/drawing.tsx";
import type { Pair } from "../../kit/models/shapes.ts";
import { at, clamp } from "../../lists.ts";
import { elapsed, sway } from "../../motion/clock.ts";
import { setParameters } from "../../navigation/address.ts";
import { say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import { Timed } from "../../views/Figure.tsx";
import { type Box, Lens, vectorOf } from "../../views/field/lens.ts";
import type { Size } from "../../views/size.ts";
import { along, bounds, lengthOf, type Vector } from "../../views/structure/vector.ts";
import { classes } from "../../views/tint.ts";

/** The largest displacement that is drawn, in m. */
const AMPLITUDE = 0.3;
const THUMBNAIL: Box = [
  { x: 0, y: 0 },
  { x: 100, y: 100 },
];
const TINTS = { rigid: "tint-2", hourglass: "fault", strain: "tint-1" };

export function kindName({ kind }: ElementMode): string {
  return {
    rigid: say("rigid"),
    hourglass: say("hourglass"),
    strain: say("strain"),
  }[kind];
}

export function eigenvalueText({ eigenvalue }: ElementMode): string {
  return figure(eigenvalue / 1e6);
}

function lensOn({ points }: ElementTests, room: Box): Lens {
  const { low, high } = bounds(points.map(vectorOf));
  const rim = { x: 1.1 * AMPLITUDE, y: 1.1 * AMPLITUDE };
  return new Lens([along(low, rim, -1), along(high, rim)], room);
}

/** Puts points on screen, moved by their displacements in that mode at that time. */
function placer(
  lens: Lens,
  mode: ElementMode,
  time: number,
): (points: Pair[], shifts: Pair[]) => Vector[] {
  const farthest = Math.max(...mode.shifts.map((shift) => lengthOf(vectorOf(shift))));
  const factor = (sway(time) * AMPLITUDE) / farthest;
  return (points, shifts) =>
    points.map((point, i) =>
      lens.toScreen(along(vectorOf(point), vectorOf(at(shifts, i)), factor)),
    );
}

export function Gallery({ tests, chosen }: { tests: ElementTests; chosen: number }): JSX.Element {
  const { lattice, points, modes } = tests;
  const lens = lensOn(tests, THUMBNAIL);
  const resting = outlinePath(lattice, placer(lens, at(modes, 0), 0)(points, at(modes, 0).shifts));
  const columns = { 6: 3, 8: 4, 12: 4 }[modes.length] ?? 6;
  return (
    <fieldset class="mode-gallery" aria-label={say("modes")} style={{ "--columns": columns }}>
      {modes.map((mode, index) => (
        <button
          key={index}
          type="button"
          class={classes("choice-tile", TINTS[mode.kind])}
          aria-pressed={index === chosen}
          onClick={() => setParameters({ mode: index + 1 })}
        >
          <svg class="drawing" viewBox="0 0 100 100" aria-hidden="true">
            <path class="resting" d={resting} />
            <Timed
              draw={(time) => (
                <path
                  class="net-outline filled"
                  d={outlinePath(lattice, placer(lens, mode, time)(points, mode.shifts))}
                />
              )}
            />
          </svg>
          <span>
            <span class="unseen">{index + 1}: </span>
            <b>{eigenvalueText(mode)}</b>{" "}
            <span class={mode.kind === "strain" ? "unseen" : undefined}>{kindName(mode)}</span>
          </span>
        </button>
      ))}
    </fieldset>
  );
}

export function ModeView(props: {
  tests: ElementTests;
  mode: ElementMode;
  nodes: Pair[];
}): JSX.Element {
  const { tests, mode, nodes } = props;
  const draw = ({ width, height, em }: Size): Drawn => {
    const lens = lensOn(tests, [
      { x: 0.4 * em, y: 0.4 * em },
      { x: width - 0.4 * em, y: height - 0.4 * em },
    ]);
    const [still, moved] = [placer(lens, mode, 0), placer(lens, mode, elapsed.value)];
    const mark = clamp(0.06 * lens.scale, 0.2 * em, 0.4 * em);
    const shapes = (
      <>
        <path class="resting" d={outlinePath(tests.lattice, still(tests.points, mode.shifts))} />
        <g class={TINTS[mode.kind]}>
          <Net lattice={tests.lattice} pixels={moved(tests.points, mode.shifts)} isFilled />
        </g>
        {moved(nodes, mode.nodal).map(({ x, y }, node) => (
          <circle key={node} class="disc" cx={x} cy={y} r={mark} stroke-width={1.8} />
        ))}
        {moved(tests.gaussPoints, mode.gaussShifts).map((point, i) => (
          <Cross key={i} at={point} arm={0.8 * mark} />
        ))}
      </>
    );
    return { shapes };
  };
  return <Canvas label={say("theChosenMode")} draw={draw} />;
}
