// Stage 9: the struck rows give the reactions, and equilibrium checks them.

import { at, entry } from "../lists.ts";
import { appear } from "../motion/cues.ts";
import { step } from "../player/lesson.ts";
import { Formula, prose, sentences, symbolTex, type Tex, tex, tinted } from "../text/formula.tsx";
import { say } from "../text/messages.ts";
import { bracketed, figure, withUnit } from "../text/numbers.ts";
import type { MathSymbol } from "../text/symbol.ts";
import { DataTable } from "../views/DataTable.tsx";
import { Line, MathLine, Note, Operator, Row, Stack } from "../views/layout.tsx";
import { plain } from "../views/matrix/grid.ts";
import type { Drawing, Force } from "../views/structure/drawing.ts";
import { heading } from "../views/structure/vector.ts";
import { acting, forceSymbol } from "./geometry.ts";
import { loadWithReaction, reactingDofs, System } from "./matrices.tsx";
import { sumOfProducts, withEnoughDigits } from "./sums.ts";
import { pace, type Slide, type Slides, type Walk } from "./walk.ts";

export function reactionSlides(walk: Walk): Slides {
  const { held, springs } = walk.details.supports;
  return [
    ...held.map((dof, index) => step(`reaction-${walk.dofId(dof)}`, () => struckRow(walk, index))),
    ...springs.map((_, index) => step(`spring-${index}`, () => springForce(walk, index))),
    step("equilibrium", () => equilibrium(walk)),
  ];
}

/** A known force is drawn the way it really acts, with its size. */
function arrow(walk: Walk, place: Omit<Force, "tint">, force: number): Force {
  const { quantities } = walk;
  const isNegative = quantities.bareForce(force).startsWith("−");
  const text = place.turn ? quantities.moment(Math.abs(force)) : quantities.force(Math.abs(force));
  return { ...acting(place, isNegative ? -1 : 1), text, tint: "reaction" };
}

/** Like a support's reaction, so that the springs of one node can be told apart. */
function springSymbol(walk: Walk, index: number): MathSymbol {
  const { element, node, dof, degrees, entries } = at(walk.details.supports.springs, index);
  if (element !== undefined) return { letter: "R", index: "s" };
  const { symbol } = at(walk.arrows("global"), at(entries, 0)[0]);
  const isTurned = degrees !== 0 && dof !== "rz";
  return forceSymbol("R", dof, { ...symbol, index: walk.nodeId(node), isTurned });
}

/** The free body, with the first `known` reactions found. */
function freeBody(walk: Walk, known: number): Drawing {
  const { held, reactions, springs } = walk.details.supports;
  const forces = [
    ...held.map((dof) => ({
      ...at(walk.arrows("supports"), dof),
      isAtNode: true,
      symbol: walk.forceSymbol("R", dof, "supports"),
      force: at(reactions, dof),
    })),
    ...springs.map(({ element, node, dof, degrees, force }, index) => ({
      isAtNode: element === undefined,
      node,
      direction: heading(degrees + (dof === "ux" ? 0 : 90)),
      turn: dof === "rz" ? 1 : undefined,
      symbol: springSymbol(walk, index),
      force,
    })),
  ];
  return {
    showsLoads: true,
    supports: "hidden",
    forces: forces.flatMap(({ isAtNode, force, ...place }, index) =>
      !isAtNode
        ? []
        : index < known
          ? { ...arrow(walk, place, force), cue: index === known - 1 ? appear(1.6) : undefined }
          : { ...place, tint: "quiet" },
    ),
  };
}

function struckRow(walk: Walk, index: number): Slide {
  const { notation, quantities } = walk;
  const { held, stiffness, displacements, loads, reactions } = walk.details.supports;
  const dof = at(held, index);
  const symbol = symbolTex(walk.forceSymbol("R", dof, "supports"));
  const shift = (of: number): string => notation.flexibility.entry(at(displacements, of));
  const pairs = walk.allDofs.map((column): [number, number] => [
    entry(stiffness, dof, column),
    at(displacements, column),
  ]);
  const products = walk.isLarge
    ? withEnoughDigits(
        pairs.map(([entry, shift]) => [figure(entry), figure(shift, 4)]),
        pairs,
        at(reactions, dof),
      )
    : notation.products(pairs, at(reactions, dof));
  const load = notation.force(at(loads, dof));
  const sum = `${sumOfProducts(products)}${load === "0" ? "" : ` − ${bracketed(load)}`}`;
  const result = withUnit(notation.force(at(reactions, dof)), quantities.forceUnitOf(dof));
  const size = quantities.force(at(reactions, dof), dof);
  const against = quantities.isTurn(dof) ? say("minusSignMeansTurns") : say("minusSignMeansActs");
  const sense = size.startsWith("−") && against;
  const cancel = notation.hasFactor && !walk.isLarge && say("twoFactorsFrontCancel");
  const hasLoad = load !== "0";
  return {
    title: prose("struckRow.title", { symbol, isMoment: quantities.isTurn(dof) }),
    caption:
      index === 0
        ? sentences(
            prose("struckRowsComeBack", { hasLoad, formula: tex`${symbol} = ${size}` }),
            cancel,
            sense,
          )
        : sentences(prose("nextStruckRowTimes", { hasLoad, symbol, size }), sense),
    pause: pace(index).pause,
    reacting: dof,
    axes: "supports",
    drawing: freeBody(walk, index + 1),
    boardTitle: say("struckRowTimesDisplacements"),
    board: (
      <Stack>
        <System
          walk={walk}
          label="K"
          dofs={walk.allDofs}
          axes="supports"
          matrix={{ tint: "reaction", focus: [dof, dof] }}
          displacementFactor={notation.flexibility.factor}
          cell={(row, column) => {
            const content = notation.stiffness.entry(entry(stiffness, row, column));
            if (row !== dof) return plain(content, "quiet");
            return { terms: [{ content, isStrong: content !== "0" }], shade: "block" };
          }}
          displacement={(of) => ({ ...plain(shift(of)), shade: "band" })}
          force={(of) => ({
            ...loadWithReaction(walk, of, "supports"),
            shade: of === dof ? "block" : undefined,
          })}
        />
        <Row isTight>
          <MathLine at={0.6} of={tex`${symbol} = ${sum}`} />
          <Line at={1.4}>
            <Operator>=</Operator>
            <output class="reaction">{result}</output>
          </Line>
        </Row>
      </Stack>
    ),
  };
}

function springForce(walk: Walk, index: number): Slide {
  const { held, springs } = walk.details.supports;
  const { element, node, stiffness, extension, force, entries } = at(springs, index);
  const { quantities } = walk;
  const [dof] = at(entries, 0);
  const isTurn = quantities.isTurn(dof);
  const stretch = isTurn ? figure(extension, 4) : quantities.length(extension);
  const [id, symbol] = [walk.nodeId(node), symbolTex(springSymbol(walk, index))];
  const owner = element === undefined ? undefined : at(walk.steps.elements, element).id;
  const size = quantities.force(Math.abs(force), dof);
  return {
    title: isTurn ? say("momentSpring") : say("forceSpring"),
    caption:
      owner !== undefined
        ? say("lineSpringsElementIntegrated", { id: owner, size })
        : say("springsRowWasNever", { isMoment: isTurn, node: id, size }),
    drawing: freeBody(walk, held.length + index + 1),
    boardTitle: isTurn ? say("springMoment") : say("springForce"),
    isPlain: true,
    board: (
      <Stack isLeft>
        <MathLine of={tex`${symbol} = -k \, ${isTurn ? tex`φ` : tex`\delta`}`} />
        <MathLine
          at={0.6}
          of={tex`\phantom{${symbol}} = -${quantities.stiffness(stiffness, dof)} \cdot ${bracketed(stretch)}`}
        />
        <MathLine
          at={1.4}
          of={tex`\phantom{${symbol}} = ${tinted("reaction", quantities.force(force, dof))}`}
        />
      </Stack>
    ),
  };
}

function equilibrium(walk: Walk): Slide {
  const { rigidMotions, reactions, momentCentre } = walk.details;
  const { forceUnit, momentUnit } = walk.quantities;
  const centre = walk.nodeId(momentCentre);
  const sums: Record<string, Tex> = {
    ux: tex`F_x`,
    uy: walk.details.isZDown ? tex`F_z` : tex`F_y`,
    uz: tex`F_z`,
  };
  const rows = rigidMotions.map(({ dof, balance }, index) => {
    const force = sums[dof];
    const unit = force ? forceUnit : momentUnit;
    const [loads, supports, sum] = balance.map((value) => withUnit(figure(value, 4), unit));
    return {
      cue: appear(0.4 + 0.8 * index),
      cells: [
        <Formula key="name" isInline of={tex`\sum ${force ?? tex`M_${centre}`}`} />,
        <span key="loads" class="load">
          {loads}
        </span>,
        <span key="supports" class="reaction">
          {supports}
        </span>,
        <b key="sum">{sum}</b>,
      ],
    };
  });
  const forces = reactingDofs(walk, "global").map((dof) =>
    arrow(walk, at(walk.geometry.dofs, dof), at(reactions, dof)),
  );
  const title = say("equilibrium");
  const heads = [say("condition"), say("loads"), say("reactions"), say("sum")];
  return {
    title: say("equilibrium.title"),
    caption: say("equilibrium.caption"),
    drawing: { showsLoads: true, supports: "hidden", forces },
    boardTitle: title,
    isPlain: true,
    board: (
      <Stack>
        <DataTable label={title} heads={heads} rows={rows} />
        {rigidMotions.some(({ dof }) => !sums[dof]) && (
          <Note>{say("momentsAboutNodePositive", { centre })}</Note>
        )}
        {walk.details.supports.springs.some(({ element }) => element !== undefined) && (
          <Note>{say("eachArrowAddsNodes")}</Note>
        )}
      </Stack>
    ),
  };
}
