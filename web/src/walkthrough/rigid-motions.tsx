// Stage 7, first part: the motions that make K singular.

import type { Dof } from "../engine/engine.ts";
import { at, entry, largest } from "../lists.ts";
import { SWAY_SECONDS, sway } from "../motion/clock.ts";
import { appear } from "../motion/cues.ts";
import { text } from "../text/formula.tsx";
import { say } from "../text/language.ts";
import { figure } from "../text/numbers.ts";
import { plain } from "../views/matrix/grid.ts";
import { lengthOf, scaled } from "../views/structure/vector.ts";
import { explaining, wholeK } from "./explain.tsx";
import { extentOf, perNode } from "./geometry.ts";
import { System } from "./matrices.tsx";
import type { Slide, Slides, Walk } from "./walk.ts";

export function rigidMotionSlides(walk: Walk): Slides {
  return walk.details.rigidMotions.map((_, index) => () => rigidMotion(walk, index));
}

function nameOf(dof: Dof): Slide["title"] {
  if (dof === "ux") return say(text`a shift along $x$`, text`Verschiebung in $x$`);
  if (dof === "uy") return say(text`a shift along $y$`, text`Verschiebung in $y$`);
  return dof === "uz"
    ? say(text`a shift along $z$`, text`Verschiebung in $z$`)
    : say("a turn", "Drehung");
}

function caption(walk: Walk, index: number): Slide["caption"] {
  const count = walk.details.rigidMotions.length;
  if (walk.details.rigidMotions.some(({ forces }) => forces.some(Boolean))) {
    return at(walk.details.rigidMotions, index).forces.some(Boolean)
      ? say(
          text`This motion strains no element, but the bedding resists it. The bedding is part of $K$, so $K u$ gives the forces that press the structure into it, and no support is needed to stop this motion.`,
          text`Diese Bewegung verformt kein Element, doch die Bettung widersteht ihr. Sie ist Teil von $K$, also liefert $K u$ die Kräfte, die das Tragwerk in sie hineindrücken. Gegen diese Bewegung ist kein Auflager nötig.`,
        )
      : say(
          text`This motion strains neither an element nor the bedding, so no force is needed and $K u = 0$. A matrix that turns a motion into zero is singular, so a support must stop this one.`,
          text`Diese Bewegung verformt weder ein Element noch die Bettung, sie braucht also keine Kraft: $K u = 0$. Eine solche Matrix ist singulär, ein Auflager muss diese Bewegung daher verhindern.`,
        );
  }
  if (index === 0) {
    return say(
      text`$K$ knows nothing of the supports yet. Shift all nodes alike: nothing is stretched, so no force is needed and $K u = 0$. A matrix that turns a motion into zero is singular, and the equations have no unique solution.`,
      text`$K$ weiß noch nichts von den Auflagern. Verschieben wir alle Knoten gleich, wird nichts gedehnt und keine Kraft gebraucht: $K u = 0$. Eine solche Matrix ist singulär, das Gleichungssystem hat keine eindeutige Lösung.`,
    );
  }
  if (at(walk.details.rigidMotions, index).dof.startsWith("u")) {
    return say(
      text`The same holds upwards. This is a useful check by hand: in every row of $K$, the entries under all $v$ add up to zero, and so do those under all $u$.`,
      text`Dasselbe gilt nach oben. Das ist eine nützliche Handkontrolle: In jeder Zeile von $K$ ergeben die Einträge unter allen $v$ zusammen null, ebenso die unter allen $u$.`,
    );
  }
  const centre = walk.nodeId(walk.details.momentCentre);
  return say(
    `A small turn about node ${centre} moves each node at right angles to its radius, and again no force is needed. That makes ${count} rigid-body motions, and the supports must stop every one.`,
    `Eine kleine Drehung um Knoten ${centre} bewegt jeden Knoten senkrecht zu seinem Radius, wieder ohne Kraft. Damit gibt es ${count} Starrkörperbewegungen, und die Auflager müssen jede davon verhindern.`,
  );
}

function rigidMotion(walk: Walk, index: number): Slide {
  const { dof, displacements, forces } = at(walk.details.rigidMotions, index);
  const shown = walk.details.isZDown && dof === "uy" ? "uz" : dof;
  const shifts = perNode(walk.steps, displacements);
  const size =
    ((walk.isLarge ? 0.06 : 0.14) * extentOf(walk.steps)) / largest(shifts.map(lengthOf));
  return explaining(walk, wholeK(walk, "global"), (selection) => ({
    title: say(text`Without supports: ${nameOf(shown)}`, text`Ohne Auflager: ${nameOf(shown)}`),
    caption: caption(walk, index),
    seconds: SWAY_SECONDS,
    drawing: {
      supports: "faded",
      motion: { shifts: shifts.map((shift) => scaled(shift, size)), share: sway },
    },
    boardTitle: forces.some(Boolean)
      ? say("The bedding resists this motion", "Die Bettung widersteht dieser Bewegung")
      : say("A rigid-body motion needs no force", "Eine Starrkörperbewegung braucht keine Kraft"),
    board: (
      <System
        walk={walk}
        label="K"
        dofs={walk.allDofs}
        axes="global"
        matrix={{ selection }}
        cell={(row, column) => ({
          ...plain(walk.notation.stiffness.entry(entry(walk.steps.stiffness, row, column))),
          shade: displacements[column] ? "band" : undefined,
        })}
        displacement={(dof) => {
          const content = figure(at(displacements, dof));
          return {
            terms: [{ content, isStrong: content !== "0" }],
            shade: content === "0" ? undefined : "band",
          };
        }}
        force={(dof) => {
          const content = figure(at(forces, dof));
          return {
            terms: [
              {
                content,
                tint: "holding",
                isStrong: true,
                cue: appear(0.8 + (2 * dof) / forces.length),
              },
            ],
          };
        }}
      />
    ),
  }));
}
