// Each type's unknowns, beside the terms of Pascal's triangle that they pay for.

import "../../kit/element/tests.css";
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
import type { Stage, Step } from "../../player/lesson.ts";
import { Formula, text } from "../../text/formula.tsx";
import { say } from "../../text/language.ts";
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
    name: say("Unknowns and terms", "Unbekannte und Glieder"),
    steps: [bilinear, bicubic, argyris, bell, hybrid],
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
        {isHeld && <span class="unseen">{say(", held", ", enthalten")}</span>}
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

function step(type: PlateType, title: string, caption: ComponentChildren): Step {
  // No side follows a diagonal, so that no term is held by chance.
  const model = plate(type, cornersOf([0, 0], [1.3, 0.8]), [1, 1]);
  const terms = plateTerms(model);
  const count = say(
    `${nameOf(type)}: ${terms.count} unknowns`,
    `${nameOf(type)}: ${terms.count} Unbekannte`,
  );
  const main = (
    <>
      <div class="panel-head">
        <h2>{count}</h2>
      </div>
      <Canvas label={count} draw={(size) => element(type, terms, size)} />
    </>
  );
  const side = (
    <Board
      title={say(
        "The terms that its deflection holds exactly",
        "Die Glieder, die seine Durchbiegung exakt enthält",
      )}
    >
      <Stack>
        {pascal(type, terms)}
        <Note>{say(`${terms.exact.length} terms`, `${terms.exact.length} Glieder`)}</Note>
      </Stack>
    </Board>
  );
  return { title, caption, scene: <Lab main={main} side={side} isSideWider /> };
}

function bilinear(): Step {
  return step(
    "mitc4",
    say("Three unknowns, each for itself", "Drei Unbekannte, jede für sich"),
    say(
      text`${named("mindlin")} and ${named("mitc4")} interpolate the deflection $w$ and the two rotations separately, each from its four corner values. So $w$ holds only four terms, and not even $x^2$. It need not: the curvatures come from the rotations.`,
      text`${named("mindlin")} und ${named("mitc4")} interpolieren die Durchbiegung $w$ und die beiden Drehungen getrennt, jeweils aus vier Eckwerten. $w$ enthält daher nur vier Glieder, nicht einmal $x^2$. Das ist auch nicht nötig: Die Krümmungen folgen aus den Drehungen.`,
    ),
  );
}

function bicubic(): Step {
  return step(
    "bfs",
    say("A cubic times a cubic", "Kubisch mal kubisch"),
    say(
      text`In Kirchhoff’s theory the rotations are slopes of $w$, so every unknown pays for a term of $w$. With the twist $ψ$, ${named("bfs")} gets a diamond of 16, complete up to the cubic row. The diamond belongs to the axes, so the element must follow them.`,
      text`Bei Kirchhoff sind die Drehungen Neigungen von $w$, jede Unbekannte bezahlt also ein Glied von $w$. Mit der Verwindung $ψ$ erhält ${named("bfs")} eine Raute aus 16 Gliedern, vollständig bis zur kubischen Zeile. Die Raute gehört zu den Achsen, denen das Element deshalb folgen muss.`,
    ),
  );
}

function argyris(): Step {
  return step(
    "argyris",
    say("Whole rows for any triangle", "Ganze Zeilen für jedes Dreieck"),
    say(
      text`A triangle can lie in any direction, so it needs whole rows. For matching slopes it needs six: 21 terms. ${named("argyris")} takes 18 unknowns from the corners, with all three curvatures, and the last three from the slope $φ_n$ across the middle of each edge.`,
      text`Ein Dreieck kann beliebig liegen und braucht deshalb ganze Zeilen; damit die Neigungen passen, gleich sechs: 21 Glieder. ${named("argyris")} nimmt 18 Unbekannte aus den Ecken, samt allen drei Krümmungen, und die letzten drei aus der Neigung $φ_n$ quer zu jeder Seitenmitte.`,
    ),
  );
}

function bell(): Step {
  return step(
    "bell",
    say("The same without the edges", "Dasselbe ohne die Seiten"),
    say(
      text`Unknowns on edges are awkward, and few elements share them. ${named("bell")} drops them, and demands instead that the slope across each edge be cubic. That costs the last row, of which only three mixtures remain. The rows up to degree four stay whole.`,
      text`Unbekannte auf Seiten sind unhandlich, und nur wenige Elemente teilen sie sich. ${named("bell")} lässt sie weg und verlangt stattdessen, dass die Neigung quer zu jeder Seite kubisch verläuft. Das kostet die letzte Zeile, von der nur drei Mischungen bleiben. Bis zum vierten Grad bleibt alles vollständig.`,
    ),
  );
}

function hybrid(): Step {
  return step(
    "hybrid",
    say("A way round the polynomial", "Ein Weg um das Polynom herum"),
    say(
      text`No polynomial in these twelve unknowns has matching slopes. So ${named("hybrid")} assumes $w$ only along its edges, as a cubic, and quadratic moments inside. The twelve terms shown come from blending the edges of a rectangle. They spread the loads, but have no part in $k$.`,
      text`Kein Polynom in diesen zwölf Unbekannten hat passende Neigungen. ${named("hybrid")} setzt $w$ daher nur auf den Rändern an, kubisch, und innen quadratische Momente. Die zwölf gezeigten Glieder entstehen beim Überblenden der Ränder eines Rechtecks. Sie verteilen die Lasten, gehen aber nicht in $k$ ein.`,
    ),
  );
}
