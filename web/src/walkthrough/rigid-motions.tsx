// Stage 7, first part: the motions that make K singular.

import { at, entry, largest } from "../lists.ts";
import { SWAY_SECONDS, sway } from "../motion/clock.ts";
import { appear } from "../motion/cues.ts";
import { step } from "../player/lesson.ts";
import { prose } from "../text/formula.tsx";
import { say } from "../text/messages.ts";
import { figure } from "../text/numbers.ts";
import { plain } from "../views/matrix/grid.ts";
import { lengthOf, scaled } from "../views/structure/vector.ts";
import { isTranslation } from "./dof-kinds.ts";
import { explaining, wholeK } from "./explain.tsx";
import { extentOf, perNode } from "./geometry.ts";
import { System } from "./matrices.tsx";
import type { Slide, Slides, Walk } from "./walk.ts";

export function rigidMotionSlides(walk: Walk): Slides {
  return walk.details.rigidMotions.map(({ dof }, index) =>
    step(`rigid-${dof}`, () => rigidMotion(walk, index)),
  );
}

function caption(walk: Walk, index: number): Slide["caption"] {
  const count = walk.details.rigidMotions.length;
  if (walk.details.rigidMotions.some(({ forces }) => forces.some(Boolean))) {
    return at(walk.details.rigidMotions, index).forces.some(Boolean)
      ? prose("motionStrainsNoElement")
      : prose("motionStrainsNeitherElement");
  }
  if (index === 0) {
    return prose("knowsNothingSupportsYet");
  }
  if (isTranslation(at(walk.details.rigidMotions, index).dof)) {
    return prose("sameHoldsUpwardsUseful");
  }
  const centre = walk.nodeId(walk.details.momentCentre);
  return say("smallTurnAboutNode", { centre, count });
}

function rigidMotion(walk: Walk, index: number): Slide {
  const { dof, displacements, forces } = at(walk.details.rigidMotions, index);
  const shown = walk.details.isZDown && dof === "uy" ? "uz" : dof;
  const shifts = perNode(walk.steps, displacements);
  const size =
    ((walk.isLarge ? 0.06 : 0.14) * extentOf(walk.steps)) / largest(shifts.map(lengthOf));
  return explaining(walk, wholeK(walk, "global"), (selection) => ({
    title: prose("rigidMotion.title", { dof: shown }),
    caption: caption(walk, index),
    seconds: SWAY_SECONDS,
    drawing: {
      supports: "faded",
      motion: { shifts: shifts.map((shift) => scaled(shift, size)), share: sway },
    },
    boardTitle: forces.some(Boolean) ? say("beddingResistsMotion") : say("rigidBodyMotionNeeds"),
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
