// The forces Z of the constraints: unknown in stage 6, and beside the reactions in stage 9.

import { at } from "../../../../lists.ts";
import { appear } from "../../../../motion/cues.ts";
import { prose, sentences, tex } from "../../../../text/formula.tsx";
import { say } from "../../../../text/messages.ts";
import type { MathSymbol } from "../../../../text/symbol.ts";
import { Note, Stack } from "../../../../views/layout.tsx";
import type { Term } from "../../../../views/matrix/grid.ts";
import { Sym } from "../../../../views/Sym.tsx";
import type { Force } from "../../../../views/structure/drawing.ts";
import { isRotation, isTranslation } from "../../../dof-kinds.ts";
import { type Axes, acting } from "../../../geometry.ts";
import { longVectors } from "../../../long-vectors.tsx";
import { Column, loadWithReaction } from "../../../matrices.tsx";
import { titled } from "../../../quantities.ts";
import type { Slide, Walk } from "../../../walk.ts";
import { forceTable } from "../../plate/reactions.tsx";
import { TIED } from "./written.tsx";

/** More arrows than this hide each other. */
const MOST_ARROWS = 9;

/** Those on which a constraint acts. Turned axes mix the two of their node. */
export function tiedDofs({ details, allDofs }: Walk, axes: Axes): number[] {
  const isTied = (dof: number): boolean => {
    const [node, kind] = at(details.dofs, dof);
    return details.constraints.some(({ isRigid, nodes, terms }) =>
      isRigid
        ? nodes.includes(node) && (isTranslation(kind) || isRotation(kind))
        : terms.some(([own]) => own === dof),
    );
  };
  const turns = axes === "supports" ? details.supports.turns : [];
  const mixed = turns.flatMap(([dofs]) => (dofs.some(isTied) ? dofs : []));
  return allDofs.filter((dof) => isTied(dof) || mixed.includes(dof));
}

/** Such as Z_x2, or M_Z2 for a moment. */
export function constraintSymbol(walk: Walk, dof: number, axes: Axes = "global"): MathSymbol {
  const { letter, axis, ...rest } = walk.forceSymbol("R", dof, axes);
  return { ...rest, letter: letter.replace("R", "Z"), axis: axis?.replace("R", "Z") };
}

export function constraintTerms(walk: Walk, dof: number, axes: Axes): Term[] {
  if (!tiedDofs(walk, axes).includes(dof)) return [];
  return [{ content: <Sym of={constraintSymbol(walk, dof, axes)} />, tint: TIED }];
}

function tiedNodes(walk: Walk): Slide["drawing"]["ringed"] {
  return {
    nodes: [...new Set(walk.details.constraints.flatMap(({ nodes }) => nodes))],
    tint: TIED,
  };
}

/** In place of the step in which the reactions join the load vector. */
export function unknownForces(walk: Walk, { drawing }: Slide): Partial<Slide> {
  return {
    title: say("unknownForces.title"),
    caption: prose("unknownForces.caption"),
    drawing: { ...drawing, ringed: tiedNodes(walk) },
    ...longVectors(walk, (part) => (
      <Column
        {...part}
        label="F + R + Z"
        prefix={tex`F + R + Z =`}
        rowHeads="right"
        cell={(dof) => loadWithReaction(walk, dof, "global")}
      />
    )),
  };
}

/** Drawn the way they really act, with their sizes. */
export function knownForces(walk: Walk, dofs: number[]): Force[] {
  const { constraintForces } = walk.details;
  const real = dofs.filter((dof) => constraintForces[dof]);
  return (real.length > MOST_ARROWS ? [] : real).map((dof) => {
    const force = at(constraintForces, dof);
    return {
      ...acting(at(walk.geometry.dofs, dof), force),
      text: walk.quantities.force(Math.abs(force), dof),
      tint: TIED,
      cue: appear(0.6),
    };
  });
}

export function allForces(walk: Walk): Slide {
  const { constraints, constraintForces } = walk.details;
  const dofs = tiedDofs(walk, "global");
  const body = constraints.some(({ isRigid }) => isRigid) && say("thoseRigidBodyEquilibrium");
  const equation =
    constraints.some(({ isRigid }) => !isRigid) && say("eachEquationContributesCoefficients");
  const held =
    dofs.some((dof) => walk.details.supports.held.includes(dof)) && say("alsoSettlesTheirShare");
  const title = say("constraintForces");
  const forces = knownForces(walk, dofs);
  return {
    title: say("allForces.title"),
    caption: sentences(prose("allForces.caption"), body, equation, held),
    drawing: {
      member: () => ({ emphasis: "faded" }),
      supports: "hidden",
      forces,
      ringed: forces.length ? undefined : tiedNodes(walk),
    },
    boardTitle: titled(title, walk.quantities.loadUnits),
    isPlain: true,
    board: forceTable(walk, "Z", constraintForces, dofs),
  };
}

/** The solver's sums count the constraints' forces with the reactions. */
export function inEquilibrium(walk: Walk, { drawing, board }: Slide): Partial<Slide> {
  if (walk.details.constraints.every(({ isRigid }) => isRigid)) {
    return {
      caption: say("inEquilibrium.withRigidBodies"),
    };
  }
  return {
    caption: say("inEquilibrium.withEquations"),
    drawing: {
      ...drawing,
      forces: [...(drawing.forces ?? []), ...knownForces(walk, tiedDofs(walk, "global"))],
    },
    board: (
      <Stack>
        {board}
        <Note>
          <span class={TIED}>{prose("reactionsIncludeConstraintForces")}</span>
        </Note>
      </Stack>
    ),
  };
}
