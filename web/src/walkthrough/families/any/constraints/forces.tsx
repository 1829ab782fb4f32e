// The forces Z of the constraints: unknown in stage 6, and beside the reactions in stage 9.

import { at } from "../../../../lists.ts";
import { appear } from "../../../../motion/cues.ts";
import { tex, text } from "../../../../text/formula.tsx";
import { say } from "../../../../text/language.ts";
import type { MathSymbol } from "../../../../text/symbol.ts";
import { Note, Stack } from "../../../../views/layout.tsx";
import type { Term } from "../../../../views/matrix/grid.ts";
import { Sym } from "../../../../views/Sym.tsx";
import type { Force } from "../../../../views/structure/drawing.ts";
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
        ? nodes.includes(node) && /^[ur][xyz]$/.test(kind)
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
    title: say(
      "Supports and constraints exert forces",
      "Auflager und Zwangsbedingungen üben Kräfte aus",
    ),
    caption: say(
      text`The supports push on the nodes just as the loads do, and so do the constraints on the ringed nodes. We know neither yet. We write $R$ for the reactions and $Z$ for the constraint forces, both positive along the axes.`,
      text`Die Auflager wirken genauso auf die Knoten wie die Lasten, ebenso die Zwangsbedingungen auf die markierten Knoten. Beides kennen wir noch nicht. Wir schreiben $R$ für die Auflagerkräfte und $Z$ für die Zwangskräfte, positiv in Achsrichtung.`,
    ),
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
  const body =
    constraints.some(({ isRigid }) => isRigid) &&
    say(
      " Those of a rigid body are in equilibrium with each other.",
      " Die eines starren Körpers stehen miteinander im Gleichgewicht.",
    );
  const equation =
    constraints.some(({ isRigid }) => !isRigid) &&
    say(
      " Each equation contributes its coefficients times one factor, its Lagrange multiplier.",
      " Jede Gleichung liefert ihre Koeffizienten mal einem Faktor, dem Lagrange-Multiplikator.",
    );
  const held =
    dofs.some((dof) => walk.details.supports.held.includes(dof)) &&
    say(
      " That also settles their share where a support acts too.",
      " Das legt auch ihren Anteil fest, wo zugleich ein Auflager wirkt.",
    );
  const title = say("Constraint forces", "Zwangskräfte");
  const forces = knownForces(walk, dofs);
  return {
    title: say("The forces of the constraints", "Die Kräfte der Zwangsbedingungen"),
    caption: say(
      text`These are the forces $Z$ that the constraints exert on the nodes.${body}${equation}${held}`,
      text`Diese Kräfte $Z$ üben die Zwangsbedingungen auf die Knoten aus.${body}${equation}${held}`,
    ),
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
      caption: say(
        "Loads and reactions must cancel, once for every rigid-body motion. The forces of a rigid body are internal: they cancel each other, and add nothing to these sums. This checks the arithmetic, and belongs at the end of every calculation.",
        "Lasten und Auflagerkräfte müssen sich aufheben, einmal je Starrkörperbewegung. Die Kräfte eines starren Körpers sind innere Kräfte: Sie heben sich auf und tragen zu den Summen nichts bei. Diese Rechenkontrolle gehört ans Ende jeder Rechnung.",
      ),
    };
  }
  return {
    caption: say(
      "Loads, reactions and constraint forces must cancel, once for every rigid-body motion. The forces of a constraint need not cancel each other: like a lever on a fixed pivot, it may pass some to the ground. So they count with the reactions.",
      "Lasten, Auflagerkräfte und Zwangskräfte müssen sich aufheben, einmal je Starrkörperbewegung. Die Kräfte einer Zwangsbedingung heben sich nicht immer auf: Wie ein fest gelagerter Hebel kann sie etwas an den Boden abgeben. Sie zählen daher zu den Auflagerkräften.",
    ),
    drawing: {
      ...drawing,
      forces: [...(drawing.forces ?? []), ...knownForces(walk, tiedDofs(walk, "global"))],
    },
    board: (
      <Stack>
        {board}
        <Note>
          <span class={TIED}>
            {say(
              text`The reactions include the constraint forces $Z$.`,
              text`Die Auflagerkräfte enthalten die Zwangskräfte $Z$.`,
            )}
          </span>
        </Note>
      </Stack>
    ),
  };
}
