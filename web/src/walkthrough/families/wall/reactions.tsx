// Stage 9 for a wall, whose rows are too long for one line.

import { at, entry, range } from "../../../lists.ts";
import { appear } from "../../../motion/cues.ts";
import { step } from "../../../player/lesson.ts";
import { prose, symbolTex, tex, text } from "../../../text/formula.tsx";
import { say } from "../../../text/messages.ts";
import { bracketed, withUnit } from "../../../text/numbers.ts";
import { DataTable, NodeBadge } from "../../../views/DataTable.tsx";
import { Line, MathLine, Note, Operator, Stack } from "../../../views/layout.tsx";
import { reactionSlides } from "../../reactions.tsx";
import { changed, slideOf } from "../../revision.ts";
import { sumOfProducts } from "../../sums.ts";
import type { Slide, Slides, Walk } from "../../walk.ts";
import { lineSpringForces, spreadSprings, withoutSpreadSprings } from "./springs.tsx";

export function wallReactions(walk: Walk, usual: Slides): Slides {
  const hasLines = spreadSprings(walk.steps).length > 0;
  const check = slideOf(usual, "equilibrium");
  // The check takes all springs, and the slides before it those at nodes.
  let slides = hasLines
    ? [
        ...reactionSlides(withoutSpreadSprings(walk)).filter(({ id }) => id !== check.id),
        step("line-springs", (parameters) => lineSpringForces(walk, check.build(parameters))),
        check,
      ]
    : usual;
  if (walk.isLarge)
    for (const [index, dof] of walk.details.supports.held.entries())
      slides = changed(slides, `reaction-${walk.dofId(dof)}`, () => ({
        board: rowByNodes(walk, index),
      }));
  return slides;
}

function rowByNodes(walk: Walk, index: number): Slide["board"] {
  const { notation, quantities, details } = walk;
  const { held, stiffness, displacements, loads, reactions } = details.supports;
  const dof = at(held, index);
  const products = notation.products(
    walk.allDofs.map((column) => [entry(stiffness, dof, column), at(displacements, column)]),
    at(reactions, dof),
    4,
  );
  const productsAt = (node: number): string =>
    sumOfProducts(products.filter((_, column) => at(details.dofs, column)[0] === node));
  const rows = range(details.nodes.length)
    .filter((node) => productsAt(node) !== "0")
    .map((node, row, all) => ({
      target: { node },
      cue: appear(0.2 + row / all.length),
      cells: [<NodeBadge key="id" id={walk.nodeId(node)} />, productsAt(node)],
    }));
  const symbol = symbolTex(walk.forceSymbol("R", dof, "supports"));
  const load = notation.force(at(loads, dof));
  const name = say("rowNodeNode");
  return (
    <Stack>
      {rows.length > 0 && (
        <DataTable label={name} heads={[say("node"), text`$K \cdot u$`]} rows={rows} />
      )}
      <Line at={1.4}>
        <MathLine
          of={tex`${symbol} = \sum K \cdot u ${load === "0" ? "" : ` − ${bracketed(load)}`}`}
        />
        <Operator>=</Operator>
        <output class="reaction">
          {withUnit(notation.force(at(reactions, dof)), quantities.forceUnitOf(dof))}
        </output>
      </Line>
      <Note>{prose("onlyNeighboursCountSince")}</Note>
    </Stack>
  );
}
