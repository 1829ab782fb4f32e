// Stage 9: rows of K u = F + R + Z in which a constraint acts. They are in global axes, like Z.

import type { JSX } from "preact";
import { at, best, entry } from "../../../../lists.ts";
import { step } from "../../../../player/lesson.ts";
import { prose, sentences, symbolTex, type Tex, tex } from "../../../../text/formula.tsx";
import { say } from "../../../../text/messages.ts";
import { bracketed, figure, withUnit } from "../../../../text/numbers.ts";
import { Line, MathLine, Operator, Row, Stack } from "../../../../views/layout.tsx";
import { plain } from "../../../../views/matrix/grid.ts";
import { loadWithReaction, reactingDofs, System } from "../../../matrices.tsx";
import { sumOfProducts, withEnoughDigits } from "../../../sums.ts";
import type { Slide, Slides, Walk } from "../../../walk.ts";
import { constraintSymbol, knownForces, tiedDofs } from "./forces.tsx";
import { TIED } from "./written.tsx";

/** The row of a wall or a plate has more products than a line holds. */
const MOST_CHARACTERS = 70;

interface Props {
  walk: Walk;
  dof: number;
  symbol: Tex;
  /** The other force in the row, beside the load. */
  known: number;
  result: number;
  tint: string;
}

function RowTimesU({ walk, dof, symbol, known, result, tint }: Props): JSX.Element {
  const { notation, quantities } = walk;
  const { stiffness, displacements, loads } = walk.steps;
  const pairs = walk.allDofs.map((column): [number, number] => [
    entry(stiffness, dof, column),
    at(displacements, column),
  ]);
  const products = walk.isLarge
    ? withEnoughDigits(
        pairs.map(([own, shift]) => [figure(own), figure(shift, 4)]),
        pairs,
        result,
      )
    : notation.products(pairs, result);
  const less = [at(loads, dof), known]
    .filter(Boolean)
    .map((force) => ` − ${bracketed(notation.force(force))}`);
  const written = sumOfProducts(products);
  const sum = written.length > MOST_CHARACTERS ? tex`\sum K \cdot u` : written;
  return (
    <Stack>
      <System
        walk={walk}
        label="K"
        dofs={walk.allDofs}
        axes="global"
        matrix={{ tint, focus: [dof, dof] }}
        displacementFactor={notation.flexibility.factor}
        cell={(row, column) => {
          const content = notation.stiffness.entry(entry(stiffness, row, column));
          if (row !== dof) return plain(content, "quiet");
          return { terms: [{ content, isStrong: content !== "0" }], shade: "block" };
        }}
        displacement={(of) => ({
          ...plain(notation.flexibility.entry(at(displacements, of))),
          shade: "band",
        })}
        force={(of) => ({
          ...loadWithReaction(walk, of, "global"),
          shade: of === dof ? "block" : undefined,
        })}
      />
      <Row isTight>
        <MathLine at={0.6} of={tex`${symbol} = ${sum} ${less.join("")}`} />
        <Line at={1.4}>
          <Operator>=</Operator>
          <output class={tint}>
            {withUnit(notation.force(result), quantities.forceUnitOf(dof))}
          </output>
        </Line>
      </Row>
    </Stack>
  );
}

function boardTitle(): string {
  return say("rowTimesDisplacements");
}

/** One row without a reaction stands for all. */
export function forceRows(walk: Walk): Slides {
  const reacting = reactingDofs(walk, "global");
  const dofs = tiedDofs(walk, "global").filter((dof) => !reacting.includes(dof));
  const dullness = (dof: number): number =>
    2 * Number(!walk.details.constraintForces[dof]) +
    Number(!entry(walk.steps.stiffness, dof, dof));
  return dofs.length ? [step("force-row", () => forceRow(walk, best(dofs, dullness)))] : [];
}

function forceRow(walk: Walk, dof: number): Slide {
  const symbol = symbolTex(constraintSymbol(walk, dof));
  const force = at(walk.details.constraintForces, dof);
  const size = walk.quantities.force(force, dof);
  return {
    title: prose("forceRow.title", { symbol }),
    caption: prose("forceRow.caption", { symbol, size }),
    drawing: { showsLoads: true, supports: "hidden", forces: knownForces(walk, [dof]) },
    boardTitle: boardTitle(),
    board: <RowTimesU walk={walk} dof={dof} symbol={symbol} known={0} result={force} tint={TIED} />,
  };
}

/** In place of the struck row of a DOF on which a constraint acts too. */
export function reactionRow(walk: Walk, dof: number): Partial<Slide> {
  const { reactions, constraintForces, supports } = walk.details;
  const [symbol, turned] = (["global", "supports"] as const).map((axes) =>
    symbolTex(walk.forceSymbol("R", dof, axes)),
  ) as [Tex, Tex];
  const force = symbolTex(constraintSymbol(walk, dof));
  const write = (values: number[]): string => walk.quantities.force(at(values, dof), dof);
  const skew =
    walk.symbol(dof, "supports").isTurned &&
    prose("alongSupportsOwnAxis", { turned, size: write(supports.reactions) });
  const hasSpring = supports.springs.some(({ entries }) =>
    entries.some(([row, , value]) => row === dof && value),
  );
  return {
    caption: sentences(
      prose("reactionRow.caption", {
        force,
        forceSize: write(constraintForces),
        reaction: symbol,
        reactionSize: write(reactions),
        hasSpring,
      }),
      skew,
    ),
    pause: undefined,
    boardTitle: boardTitle(),
    board: (
      <RowTimesU
        walk={walk}
        dof={dof}
        symbol={symbol}
        known={at(constraintForces, dof)}
        result={at(reactions, dof)}
        tint="reaction"
      />
    ),
  };
}
