// The parts in which a mechanism explains itself: its motion, its pivots and its count.

import type { JSX } from "preact";
import type { Counting, Mechanism, Notice } from "../engine/engine.ts";
import { at } from "../lists.ts";
import { appear } from "../motion/cues.ts";
import { sentences, tex, tinted } from "../text/formula.tsx";
import { say } from "../text/messages.ts";
import { figure } from "../text/numbers.ts";
import type { MathSymbol } from "../text/symbol.ts";
import { DataTable } from "../views/DataTable.tsx";
import { MathLine, Note, Stack } from "../views/layout.tsx";
import { Sym } from "../views/Sym.tsx";
import type { Drawing, Geometry } from "../views/structure/drawing.ts";
import { bounds, scaled } from "../views/structure/vector.ts";
import { DOFS } from "./geometry.ts";

/** The culprits ringed, and a mechanism's motion playing. */
export function faultDrawing(geometry: Geometry, { nodes, mechanism }: Notice): Drawing {
  const { size } = bounds(geometry.nodes);
  const shift = (node: number, dof: string): number => {
    const { id } = at(geometry.nodes, node);
    // The motion lists only the DOFs that move.
    const part = mechanism?.motion.find((part) => part.node === id && part.dof === dof);
    return 0.1 * Math.max(size.x, size.y) * (part?.value ?? 0);
  };
  // At rest, the picture shows the swing that goes downwards.
  const sense = mechanism?.hold.dof === "uy" ? -1 : 1;
  const members = geometry.elements.map(({ nodes }) =>
    nodes.map((node) => scaled({ x: shift(node, "ux"), y: shift(node, "uy") }, sense)),
  );
  return {
    wobble: mechanism && { members },
    ringed: {
      nodes: geometry.nodes.flatMap(({ id }, node) => (nodes.includes(id) ? [node] : [])),
      tint: "fault",
    },
  };
}

export function pivotSymbol({ node, dof }: Mechanism["hold"]): MathSymbol {
  return { letter: DOFS[dof].letter, index: node };
}

export function Pivots({ pivots }: Pick<Mechanism, "pivots">): JSX.Element {
  const rows = pivots.map((pivot, row) => ({
    cue: appear(0.3 + (2.4 * row) / pivots.length),
    tint: pivot.value ? undefined : "fault",
    cells: [
      <Sym key="dof" of={pivotSymbol(pivot)} />,
      pivot.value ? figure(pivot.value, 4) : <b key="zero">0</b>,
    ],
  }));
  const name = say("pivot");
  return <DataTable label={name} heads={[say("row"), name]} rows={rows} rowsPerColumn={6} />;
}

export function verdict(degree: number, isMechanism: boolean): string {
  if (degree < 0) {
    return say("tooFewMeetEvery", { degree: -degree });
  }
  if (isMechanism) {
    return say("enoughCountButBadly");
  }
  return degree === 0
    ? say("staticallyDeterminate")
    : say("staticallyIndeterminateToDegree", { degree });
}

/** The degree of static indeterminacy. */
export function Count({
  of,
  isMechanism = false,
  isBrief,
}: {
  of: Counting;
  isMechanism?: boolean;
  isBrief?: boolean;
}): JSX.Element {
  const { reactions, constraints, forces, equations, degree } = of;
  const result = tinted(degree < 0 ? "fault" : "accent", figure(degree));
  return (
    <Stack>
      <MathLine
        of={tex`n = ${constraints ? tex`${reactions} + ${constraints}` : reactions} + ${forces} - ${equations} = ${result}`}
      />
      <Note>
        {sentences(
          !isBrief && say("reactionsMemberForcesEquations", { hasConstraints: constraints > 0 }),
          <b>{verdict(degree, isMechanism)}</b>,
        )}
      </Note>
    </Stack>
  );
}
