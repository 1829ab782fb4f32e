// Stage 9 for a plate, which has too many reactions to take them one by one.

import type { JSX } from "preact";
import type { Dof } from "../../../engine/engine.ts";
import { at, best } from "../../../lists.ts";
import { appear } from "../../../motion/cues.ts";
import { step } from "../../../player/lesson.ts";
import { Formula, prose, sentences, symbolTex, type Tex, tex } from "../../../text/formula.tsx";
import { say } from "../../../text/messages.ts";
import { figure, withUnit } from "../../../text/numbers.ts";
import { DataTable, NodeBadge } from "../../../views/DataTable.tsx";
import { Note, Stack } from "../../../views/layout.tsx";
import { Sym } from "../../../views/Sym.tsx";
import type { Drawing } from "../../../views/structure/drawing.ts";
import { isRotation, isTranslation } from "../../dof-kinds.ts";
import { DOFS } from "../../geometry.ts";
import { reactingDofs } from "../../matrices.tsx";
import { titled } from "../../quantities.ts";
import { allChanged, slideOf } from "../../revision.ts";
import type { Slide, Slides, Walk } from "../../walk.ts";
import { knownForce, lookOf } from "./oblique.tsx";

/** With more, one of each kind stands for the rest. */
const MOST_SINGLE_ROWS = 6;

function kindOf(walk: Walk, dof: number): Dof {
  return at(walk.details.dofs, dof)[1];
}

function kindsOf(walk: Walk, dofs: number[]): Dof[] {
  return (Object.keys(DOFS) as Dof[]).filter((kind) =>
    dofs.some((dof) => kindOf(walk, dof) === kind),
  );
}

/** A vector of forces with one row for each node. */
export function forceTable(
  walk: Walk,
  letter: string,
  values: number[],
  dofs: number[],
): JSX.Element {
  const kinds = kindsOf(walk, dofs);
  const rows = walk.details.nodes.flatMap(({ id }, node) => {
    const own = dofs.filter((dof) => at(walk.details.dofs, dof)[0] === node);
    const cells = kinds.map((kind) => {
      const dof = own.find((dof) => kindOf(walk, dof) === kind);
      return dof === undefined ? "" : walk.quantities.bareForce(at(values, dof));
    });
    return own.length
      ? [
          {
            target: { node },
            cue: appear(0.3 + node / 10),
            cells: [<NodeBadge key="id" id={id} />, ...cells],
          },
        ]
      : [];
  });
  const heads = kinds.map((kind) => {
    const dof = best(dofs, (dof) => Number(kindOf(walk, dof) !== kind));
    return <Sym key={kind} of={{ ...walk.forceSymbol(letter, dof), index: undefined }} />;
  });
  return <DataTable label={letter} heads={[say("node"), ...heads]} rows={rows} />;
}

export function reactionSlides(walk: Walk, usual: Slides): Slides {
  const { held, reactions, springs } = walk.details.supports;
  const strongest = (kind: Dof): number =>
    best(
      held.filter((dof) => kindOf(walk, dof) === kind),
      (dof) => -Number(Math.abs(at(reactions, dof)).toPrecision(8)),
    );
  const single = held.length > MOST_SINGLE_ROWS ? kindsOf(walk, held).map(strongest) : held;
  return [
    ...single.flatMap((dof) =>
      allChanged([slideOf(usual, `reaction-${walk.dofId(dof)}`)], () => struckRow(walk, dof)),
    ),
    ...springs
      .slice(0, MOST_SINGLE_ROWS)
      .flatMap((_, index) =>
        allChanged([slideOf(usual, `spring-${index}`)], () => ({ drawing: spring(walk, index) })),
      ),
    step("table", () => allReactions(walk)),
    ...allChanged([slideOf(usual, "equilibrium")], () => ({
      drawing: freeBody(walk),
      board: sums(walk),
    })),
  ];
}

function struckRow(walk: Walk, dof: number): Partial<Slide> {
  const force = at(walk.details.supports.reactions, dof);
  const symbol = symbolTex(walk.forceSymbol("R", dof, "supports"));
  const size = walk.quantities.force(force, dof);
  const kind = kindOf(walk, dof);
  const [title, meaning] =
    kind === "twist"
      ? [prose("theBimoment", { symbol }), say("doesWorkTwistAdds")]
      : isRotation(kind)
        ? [prose("theHoldingMoment", { symbol }), say("positiveIfTurnsAbout")]
        : [prose("theReaction", { symbol }), say("positiveAlongAxisEdge")];
  const arrow = knownForce(walk.steps, at(walk.arrows("supports"), dof), dof, force, "reaction");
  return {
    title,
    caption: sentences(prose("struckRow.caption", { symbol, size }), meaning),
    drawing: { supports: "hidden", forces: [{ ...arrow, cue: appear(1.4) }], showsAxes: true },
  };
}

function spring(walk: Walk, index: number): Drawing {
  const { node, dof: kind, degrees, force, entries } = at(walk.details.supports.springs, index);
  const [dof] = at(entries, 0);
  const place = { node, ...lookOf(kind, degrees), symbol: walk.symbol(dof) };
  return { supports: "hidden", forces: [knownForce(walk.steps, place, dof, force, "reaction")] };
}

function freeBody(walk: Walk): Drawing {
  const { reactions } = walk.details;
  const forces = reactingDofs(walk, "global")
    .filter((dof) => walk.quantities.bareForce(at(reactions, dof)) !== "0")
    .map((dof) =>
      knownForce(walk.steps, at(walk.geometry.dofs, dof), dof, at(reactions, dof), "reaction"),
    );
  return { showsLoads: true, supports: "hidden", forces, hidesNumbers: "all" };
}

function allReactions(walk: Walk): Slide {
  const title = say("reactions");
  return {
    title: say("allReactions.title"),
    caption: say("allReactions.caption"),
    drawing: { ...freeBody(walk), showsLoads: false, hidesNumbers: undefined },
    boardTitle: titled(title, walk.quantities.loadUnits),
    isPlain: true,
    board: forceTable(walk, "R", walk.details.reactions, reactingDofs(walk, "global")),
  };
}

const AXES: Record<string, Tex> = { x: tex`x`, y: tex`y`, z: tex`z` };

function sums(walk: Walk): JSX.Element {
  const { rigidMotions, momentCentre } = walk.details;
  const { forceUnit, momentUnit } = walk.quantities;
  const centre = walk.nodeId(momentCentre);
  const rows = rigidMotions.map(({ dof, balance }, index) => {
    const isForce = isTranslation(dof);
    const name = tex`\sum ${isForce ? tex`F` : tex`M`}_${AXES[DOFS[dof].axis] ?? ""}`;
    const values = balance.map((value, column) => (
      <span key={column} class={["load", "reaction"][column]}>
        {withUnit(figure(value, 4), isForce ? forceUnit : momentUnit)}
      </span>
    ));
    return {
      cue: appear(0.4 + 0.8 * index),
      cells: [<Formula key="name" isInline of={name} />, ...values],
    };
  });
  const heads = [say("condition"), say("loads"), say("reactions"), say("sum")];
  return (
    <Stack>
      <DataTable label={say("equilibrium")} heads={heads} rows={rows} />
      <Note>{say("momentsAboutAxesThrough", { centre })}</Note>
    </Stack>
  );
}
