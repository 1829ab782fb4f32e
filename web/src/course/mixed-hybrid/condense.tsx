// The hybrid wall element loses its five stress parameters, one after the other.

import "./condense.css";
import type { ComponentChildren, JSX } from "preact";
import { condensation } from "../../engine/fields.ts";
import type { ModelFile } from "../../engine/model.ts";
import { Canvas, type Drawn } from "../../kit/element/drawing.tsx";
import { Board, Lab } from "../../kit/Lab.tsx";
import { cornersOf } from "../../kit/models/shapes.ts";
import { at, entry, range } from "../../lists.ts";
import { appear } from "../../motion/cues.ts";
import { type Stage, type Step, step } from "../../player/lesson.ts";
import { prose } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { cleaned, fixed } from "../../text/numbers.ts";
import type { Cell, Head } from "../../views/matrix/grid.ts";
import { Matrix } from "../../views/matrix/Matrix.tsx";
import type { Size } from "../../views/size.ts";
import { Arrow, Label } from "../../views/structure/marks.tsx";
import { along, type Vector } from "../../views/structure/vector.ts";

const PARAMETERS = 5;

const WALL = { E: 8, nu: 0, t: 1 };
const [WIDTH, HEIGHT] = [4, 2];

const ELEMENT: ModelFile = {
  sections: { wall: WALL },
  nodes: cornersOf([0, 0], [WIDTH, HEIGHT]).map(([x, y], i) => ({ id: i + 1, x, y })),
  elements: [{ id: 1, type: "quad4-hybrid", nodes: [1, 2, 3, 4], section: "wall" }],
};

/** The sketch of each stress: its arrow on a side with the outward normal n, at s from −1 to 1. */
const ARROWS: ((n: Vector, s: number) => Vector)[] = [
  (n) => ({ x: n.x, y: 0 }),
  (n) => ({ x: 0, y: n.y }),
  (n) => ({ x: n.y, y: n.x }),
  (n, s) => ({ x: n.x * s, y: 0 }),
  (n, s) => ({ x: 0, y: n.y * s }),
];

export function condenseStage(): Stage {
  const steps = [
    step("start", start),
    ...range(PARAMETERS).map((i) => step(`eliminate-${i + 1}`, () => eliminating(i))),
  ];
  return { id: "condense", name: say("condensing"), steps };
}

function sketch(parameter: number, { width, height, em }: Size, isNamed: boolean): JSX.Element {
  const reach = Math.min(1.7 * em, width / 8, height / 4.5);
  const half = Math.min(width / 2 - 1.7 * reach, height - 3.4 * reach);
  const place = ({ x, y }: Vector): Vector => ({
    x: width / 2 + x * half,
    y: height / 2 - (y * half) / 2,
  });
  const normals = [
    [1, 0],
    [0, 1],
    [-1, 0],
    [0, -1],
  ].map(([x = 0, y = 0]) => ({ x, y }));
  const arrows = normals.flatMap((n) =>
    (parameter === 2 ? [0] : [-0.9, -0.45, 0.45, 0.9]).map((s) => {
      const force = at(ARROWS, parameter)(n, s);
      const way = { x: force.x * reach, y: -force.y * reach };
      const foot = along(
        place({ x: n.x || s, y: n.y || s }),
        { x: n.x, y: -n.y },
        (parameter === 2 ? 0.5 : 0.15) * reach,
      );
      // Compression ends on the side, and shear runs along it.
      const before = parameter === 2 ? 0.6 : Number(force.x * n.x + force.y * n.y < 0);
      const from = along(foot, way, -before);
      return (
        (force.x || force.y) !== 0 && (
          <Arrow
            key={`${n.x} ${n.y} ${s}`}
            from={from}
            to={along(from, way, parameter === 2 ? 1.2 : 1)}
            em={0.42 * reach}
          />
        )
      );
    }),
  );
  const corner = place({ x: -1, y: 1 });
  return (
    <>
      <path class="solid tint-2" d={`M${corner.x} ${corner.y}h${2 * half}v${half}h${-2 * half}z`} />
      <g class="tint-5">{arrows}</g>
      <Label
        at={place({ x: 0, y: 0 })}
        em={1.2 * em}
        symbol={{ letter: "β", index: String(parameter + 1) }}
      />
      {isNamed &&
        cornersOf([-0.84, -0.68], [0.84, 0.68]).map(([x, y], i) => (
          <Label key={i} at={place({ x, y })} em={0.85 * em} text={String(i + 1)} />
        ))}
    </>
  );
}

function gallery(size: Size): Drawn {
  const columns = size.width > size.height ? 3 : size.height > 2 * size.width ? 1 : 2;
  const tile = {
    ...size,
    width: size.width / columns,
    height: size.height / Math.ceil(PARAMETERS / columns),
  };
  const shapes = range(PARAMETERS).map((i) => (
    <g
      key={i}
      transform={`translate(${(i % columns) * tile.width} ${Math.floor(i / columns) * tile.height})`}
      {...appear(0.3 * i)}
    >
      {sketch(i, tile, false)}
    </g>
  ));
  return { shapes };
}

/** The matrix once `done` parameters are gone. What the last of them changed is marked. */
function board(done: number): JSX.Element {
  const states = condensation(ELEMENT);
  const written = (state: number, i: number, j: number): string =>
    fixed(cleaned(entry(at(states, state), i, j), 1), 2);
  const heads: Head[] = [
    ...range(PARAMETERS).map((i) => ({
      symbol: { letter: "β", index: String(i + 1) },
      tint: "tint-5",
    })),
    ...range(8).map((i) => ({
      symbol: { letter: i % 2 ? "v" : "u", index: String((i >> 1) + 1) },
    })),
  ];
  const cell = (i: number, j: number): Cell => {
    const [content, before] = [written(done, i, j), written(Math.max(0, done - 1), i, j)];
    const isChanged = content !== before;
    const tint =
      content === "0"
        ? undefined
        : ["tint-2", "tint-1", "tint-5"][[i, j].filter((own) => own < PARAMETERS).length];
    const time = 0.6 + 0.15 * i;
    return {
      terms: [{ content, tint, isStrong: isChanged, cue: isChanged ? appear(time) : undefined }],
      before: isChanged ? { text: before, until: time } : undefined,
      shade: i === done - 1 ? "band" : i >= PARAMETERS && j >= PARAMETERS ? "block" : undefined,
    };
  };
  const label = say("matrixOfAndU");
  return (
    <Board
      title={say("theElement", { width: WIDTH, height: HEIGHT, E: WALL.E, nu: WALL.nu, t: WALL.t })}
    >
      <div class="close-rows">
        <Matrix label={label} rows={heads} columns={heads} cell={cell} tint="tint-2" width={2.7} />
      </div>
    </Board>
  );
}

function start(): Step {
  const main = <Canvas label={say("theFiveAssumedStresses")} draw={gallery} />;
  return {
    title: say("start.title"),
    caption: prose("start.caption"),
    scene: <Lab settings={main} main={board(0)} />,
  };
}

function wordsFor(parameter: number): [string, ComponentChildren] {
  const all: [string, ComponentChildren][] = [
    [say("stretchX.title"), prose("stretchX.caption")],
    [say("stretchY.title"), prose("stretchY.caption")],
    [say("shear.title"), prose("shear.caption")],
    [say("bendX.title"), prose("bendX.caption")],
    [say("condensed.title"), prose("condensed.caption")],
  ];
  return at(all, parameter);
}

function eliminating(parameter: number): Step {
  const [title, caption] = wordsFor(parameter);
  const main = (
    <Canvas label={title} draw={(size) => ({ shapes: sketch(parameter, size, true) })} />
  );
  return { title, caption, scene: <Lab settings={main} main={board(parameter + 1)} /> };
}
