// Each type's unknowns, beside the terms of Pascal's triangle that they pay for.

import "../../kit/element/terms.css";
import "./terms.css";
import type { ComponentChildren, JSX } from "preact";
import { type PlateTerms, plateTerms } from "../../engine/fields.ts";
import { Canvas, type Drawn } from "../../kit/element/drawing.tsx";
import { termTex } from "../../kit/element/terms.ts";
import { Board, Lab } from "../../kit/Lab.tsx";
import {
  isTriangle,
  named,
  nameOf,
  type PlateType,
  plate,
  tintOf,
} from "../../kit/models/plate-types.tsx";
import { cornersOf } from "../../kit/models/shapes.ts";
import { at, range } from "../../lists.ts";
import { appear } from "../../motion/cues.ts";
import { type Stage, type StepPlan, step } from "../../player/lesson.ts";
import { Formula, prose } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { Note, Stack } from "../../views/layout.tsx";
import type { Size } from "../../views/size.ts";
import { Arrow, Label } from "../../views/structure/marks.tsx";
import { across, along, between, path, unit, type Vector } from "../../views/structure/vector.ts";
import { classes } from "../../views/tint.ts";
import { DOFS } from "../../walkthrough/geometry.ts";

const ROWS = 7;

export function termStage(): Stage {
  return {
    id: "terms",
    name: say("unknownsAndTerms"),
    steps: [
      termStep(
        "mitc4",
        say("bilinear.title"),
        prose("bilinear.caption", { mindlin: named("mindlin"), mitc4: named("mitc4") }),
      ),
      termStep("bfs", say("bicubic.title"), prose("bicubic.caption", { bfs: named("bfs") })),
      termStep(
        "argyris",
        say("argyris.title"),
        prose("argyris.caption", { argyris: named("argyris") }),
      ),
      termStep("bell", say("bell.title"), prose("bell.caption", { bell: named("bell") })),
      termStep("hybrid", say("hybrid.title"), prose("hybrid.caption", { hybrid: named("hybrid") })),
    ],
  };
}

function element(
  type: PlateType,
  { cornerDofs, edgeDofs }: PlateTerms,
  { width, height, em: usual }: Size,
): Drawn {
  const em = Math.min(1.25 * usual, width / 21, height / 15);
  const [left, right, top, bottom] = [3.4 * em, width - 3.4 * em, 3.8 * em, height - 3.8 * em];
  const middle = (top + bottom) / 2;
  const half = Math.min(bottom - top, 0.8 * (right - left)) / 2;
  const upper = isTriangle(type) ? [width / 2] : [right, left];
  const corners = [
    ...[left, right].map((x) => ({ x, y: middle + half })),
    ...upper.map((x) => ({ x, y: middle - half })),
  ];
  const unknowns = (corner: Vector): JSX.Element[] => {
    const rows = Math.ceil(cornerDofs.length / 3);
    const first = corner.y > middle ? 1.4 : -1.4 * rows;
    return cornerDofs.map((dof, i) => {
      const { letter, axis } = DOFS[dof];
      const count = Math.min(3, cornerDofs.length - 3 * Math.floor(i / 3));
      const place = { x: 1.9 * ((i % 3) - (count - 1) / 2), y: first + 1.4 * Math.floor(i / 3) };
      return (
        <g key={dof} {...appear(0.2 + 0.25 * i)}>
          <Label
            at={along(corner, place, em)}
            em={1.1 * em}
            symbol={{ letter, axis: dof === "uz" || dof === "twist" ? "" : axis }}
          />
        </g>
      );
    });
  };
  const slope = (corner: Vector, i: number): JSX.Element => {
    const side = between(corner, at(corners, (i + 1) % corners.length));
    const [from, way] = [along(corner, side, 0.5), unit(across(side))];
    const outwards = Math.sign(way.x * (from.x - width / 2) + way.y * (from.y - middle));
    return (
      <g key={i} {...appear(2)}>
        <Arrow from={from} to={along(from, way, 1.6 * em * outwards)} em={0.8 * em} />
        <Label at={along(from, way, 2.5 * em * outwards)} em={1.1 * em} symbol={DOFS.slope} />
      </g>
    );
  };
  const shapes = (
    <>
      <path class={`solid ${tintOf(type)}`} d={`${path(...corners)}z`} />
      {corners.map(({ x, y }, i) => (
        <circle key={i} class="head" cx={x} cy={y} r={0.3 * em} />
      ))}
      {corners.map(unknowns)}
      {edgeDofs.length > 0 && corners.map(slope)}
    </>
  );
  return { shapes };
}

function pascal(type: PlateType, { exact }: PlateTerms): JSX.Element {
  const term = (powers: [number, number]): JSX.Element => {
    const isHeld = exact.some((own) => String(own) === String(powers));
    return (
      <span
        key={String(powers)}
        class={classes("term-tile", isHeld ? `included ${tintOf(type)}` : "quiet")}
        data-powers={powers}
      >
        <Formula of={termTex(powers)} isInline />
        {isHeld && <span class="unseen">, {say("held")}</span>}
      </span>
    );
  };
  return (
    <div class="pascal">
      {range(ROWS).map((row) => (
        <div key={row} {...appear(0.25 * row)}>
          {range(row + 1).map((y) => term([row - y, y]))}
        </div>
      ))}
    </div>
  );
}

function termScene(type: PlateType): JSX.Element {
  // No side follows a diagonal, so that no term is held by chance.
  const model = plate(type, cornersOf([0, 0], [1.3, 0.8]), [1, 1]);
  const terms = plateTerms(model);
  const count = say("nameUnknowns", { name: nameOf(type), count: terms.count });
  const main = (
    <>
      <div class="panel-head">
        <h2>{count}</h2>
      </div>
      <Canvas label={count} draw={(size) => element(type, terms, size)} />
    </>
  );
  const side = (
    <Board title={say("termsDeflectionHoldsExactly")}>
      <Stack>
        {pascal(type, terms)}
        <Note>{say("countTerms", { count: terms.exact.length })}</Note>
      </Stack>
    </Board>
  );
  return <Lab main={main} side={side} isSideWider />;
}

function termStep(type: PlateType, title: string, caption: ComponentChildren): StepPlan {
  return step(type, () => ({ title, caption, scene: termScene(type) }));
}
