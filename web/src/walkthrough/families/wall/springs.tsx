// Lines of springs, which the solver integrates as one spring per Gauss point.

import type { Walkthrough } from "../../../engine/engine.ts";
import type { ModelFile } from "../../../engine/model.ts";
import { at } from "../../../lists.ts";
import { say } from "../../../text/messages.ts";
import { figure } from "../../../text/numbers.ts";
import { DataTable } from "../../../views/DataTable.tsx";
import { Sym } from "../../../views/Sym.tsx";
import type { Support } from "../../../views/structure/drawing.ts";
import { heading } from "../../../views/structure/vector.ts";
import { DOFS } from "../../geometry.ts";
import { Quantities } from "../../quantities.ts";
import { changed } from "../../revision.ts";
import { supportSlides } from "../../supports.tsx";
import { type Slide, type Slides, Walk } from "../../walk.ts";

type Spring = Walkthrough["details"]["supports"]["springs"][number];

function nodesOf({ details }: Walkthrough, { entries }: Spring): number[] {
  return [...new Set(entries.map(([row]) => at(details.dofs, row)[0]))];
}

/** Whether it is part of a line. Its `node` is then just one of its element's. */
export function isSpread(steps: Walkthrough, spring: Spring): boolean {
  return nodesOf(steps, spring).some((node) => node !== spring.node);
}

export function spreadSprings(steps: Walkthrough): Spring[] {
  return steps.details.supports.springs.filter((spring) => isSpread(steps, spring));
}

/** One at each node that a line acts on. The first says how stiff the line is, if that is one number. */
export function lineSpringSymbols(model: ModelFile, steps: Walkthrough): Support[] {
  const symbols = new Map<string, Support>();
  for (const spring of spreadSprings(steps)) {
    const degrees = DOFS[spring.dof].degrees + spring.degrees;
    for (const node of nodesOf(steps, spring))
      symbols.set(`${node} ${degrees}`, { node, kind: "spring", axis: heading(degrees) });
  }
  const moduli = (model.springs ?? []).flatMap(({ on, ux, uy }) => (on ? [ux, uy] : []));
  const [modulus, other] = new Set(moduli.filter(Boolean));
  const unit = new Quantities(steps).unit("stress") ?? "";
  const note = modulus && !other ? `${figure(modulus)}\u00a0${unit}` : undefined;
  return [...symbols.values()].map((symbol, i) => (i ? symbol : { ...symbol, note }));
}

function withSprings({ setting, steps, details }: Walk, springs: Spring[]): Walk {
  const supports = { ...details.supports, springs };
  return new Walk({ ...setting, steps: { ...steps, details: { ...details, supports } } });
}

function springsAtNodes({ steps, details }: Walk): Spring[] {
  return details.supports.springs.filter((spring) => !isSpread(steps, spring));
}

/** For the slides that take every spring to sit at a node. */
export function withoutSpreadSprings(walk: Walk): Walk {
  return withSprings(walk, springsAtNodes(walk));
}

/** All Gauss points as one spring, so that a cell of K gets one term from them. */
function withMergedSprings(walk: Walk): Walk {
  const spread = spreadSprings(walk.steps);
  const cells = new Map<string, Spring["entries"][number]>();
  for (const [row, column, value] of spread.flatMap(({ entries }) => entries)) {
    const key = `${row} ${column}`;
    cells.set(key, [row, column, (cells.get(key)?.[2] ?? 0) + value]);
  }
  const line = { ...at(spread, 0), entries: [...cells.values()] };
  return withSprings(walk, [line, ...springsAtNodes(walk)]);
}

/** Stage 7, for a model with a line of springs. */
export function lineSpringSlides(walk: Walk): Slides {
  return changed(supportSlides(withMergedSprings(walk)), "springs", () => addedLineSprings(walk));
}

function addedLineSprings(walk: Walk): Partial<Slide> {
  const nodes = walk.details.supports.springs.flatMap((spring) => nodesOf(walk.steps, spring));
  return {
    title: say("addedLineSprings.title"),
    caption: say("addedLineSprings.caption"),
    drawing: { ringed: { nodes: [...new Set(nodes)], tint: "reaction" } },
  };
}

/** `drawing` shows all reactions. */
export function lineSpringForces(walk: Walk, { drawing }: Slide): Slide {
  const { quantities } = walk;
  const dofs = spreadSprings(walk.steps).flatMap(({ entries }) => entries.map(([row]) => row));
  const rows = [...new Set(dofs)].map((dof) => ({
    target: { node: at(walk.details.dofs, dof)[0] },
    cells: [
      <Sym key="dof" of={walk.symbol(dof)} />,
      quantities.shift(at(walk.steps.displacements, dof), dof),
      quantities.force(at(walk.details.reactions, dof), dof),
    ],
  }));
  const title = say("alongTheSprings");
  const heads = [say("unknown"), say("value"), say("reaction")];
  return {
    title: say("lineSpringForces.title"),
    caption: say("lineSpringForces.caption"),
    drawing,
    boardTitle: title,
    isPlain: true,
    board: <DataTable label={title} heads={heads} rows={rows} />,
  };
}
