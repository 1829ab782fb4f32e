// Stage 9: the struck rows give the reactions, and equilibrium checks them.

import { at, entry } from "../lists.ts";
import { appear } from "../motion/cues.ts";
import { Formula, symbolTex, type Tex, tex, text, tinted } from "../text/formula.tsx";
import { say } from "../text/language.ts";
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
    ...held.map((_, index) => () => struckRow(walk, index)),
    ...springs.map((_, index) => () => springForce(walk, index)),
    () => equilibrium(walk),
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
  const against = quantities.isTurn(dof)
    ? say(
        " The minus sign means that it turns clockwise.",
        " Das Minuszeichen heißt: Es dreht im Uhrzeigersinn.",
      )
    : say(
        " The minus sign means that it acts against the axis.",
        " Das Minuszeichen heißt: Sie wirkt gegen die Achsrichtung.",
      );
  const sense = size.startsWith("−") ? against : "";
  const cancel =
    notation.hasFactor && !walk.isLarge
      ? say(" The two factors in front cancel.", " Die beiden Vorfaktoren kürzen sich.")
      : "";
  const direct =
    load === "0"
      ? ""
      : say(", less the load on that node,", ", abzüglich der Last an diesem Knoten,");
  return {
    title: say(
      text`The reaction ${symbol}`,
      text`${quantities.isTurn(dof) ? "Das Einspannmoment" : "Die Auflagerkraft"} ${symbol}`,
    ),
    caption:
      index === 0
        ? say(
            text`The struck rows come back. All of $u$ is known, so such a row times $u$${direct} gives the reaction: ${tex`${symbol} = ${size}`}.${cancel}${sense}`,
            text`Die gestrichenen Zeilen kommen zurück. Da $u$ ganz bekannt ist, liefert eine solche Zeile mal $u$${direct} die Auflagerkraft: ${tex`${symbol} = ${size}`}.${cancel}${sense}`,
          )
        : say(
            text`The next struck row times $u$${direct} gives ${symbol} = ${size}.${sense}`,
            text`Die nächste gestrichene Zeile mal $u$${direct} ergibt ${symbol} = ${size}.${sense}`,
          ),
    pause: pace(index).pause,
    reacting: dof,
    axes: "supports",
    drawing: freeBody(walk, index + 1),
    boardTitle: say("A struck row times the displacements", "Gestrichene Zeile mal Verschiebungen"),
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
    title: isTurn
      ? say("The moment in the spring", "Das Moment in der Feder")
      : say("The force in the spring", "Die Kraft in der Feder"),
    caption:
      owner !== undefined
        ? say(
            `The line of springs on element ${owner} is integrated like a load, so each Gauss point acts as one spring. This one pushes back against the displacement there with ${size}. The shape functions share that force among the nodes.`,
            `Die Linienfeder an Element ${owner} wird wie eine Last integriert, jeder Gaußpunkt wirkt also als eine Feder. Diese drückt mit ${size} gegen die Verschiebung dort. Die Formfunktionen verteilen die Kraft auf die Knoten.`,
          )
        : say(
            `The spring’s row was never struck, so its ${isTurn ? "moment" : "force"} comes from its own law. It pushes back against the ${isTurn ? "rotation" : "displacement"} of node ${id} with ${size}.`,
            `Die Zeile der Feder wurde nie gestrichen, ${isTurn ? "ihr Moment" : "ihre Kraft"} folgt daher aus dem Federgesetz. Sie drückt mit ${size} gegen die ${isTurn ? "Drehung" : "Verschiebung"} von Knoten ${id}.`,
          ),
    drawing: freeBody(walk, held.length + index + 1),
    boardTitle: isTurn ? say("Spring moment", "Federmoment") : say("Spring force", "Federkraft"),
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
  const title = say("Equilibrium", "Gleichgewicht");
  const heads = [
    say("Condition", "Bedingung"),
    say("Loads", "Lasten"),
    say("Reactions", "Auflagerkräfte"),
    say("Sum", "Summe"),
  ];
  return {
    title: say("Check: the whole is in equilibrium", "Kontrolle: Das Ganze ist im Gleichgewicht"),
    caption: say(
      "Loads and reactions must cancel, once for every rigid-body motion. We never asked for this: it follows from the equilibrium of all nodes. That makes it a real check, which belongs at the end of every calculation.",
      "Lasten und Auflagerkräfte müssen sich aufheben, einmal je Starrkörperbewegung. Gefordert haben wir das nie, es folgt aus dem Gleichgewicht aller Knoten. Deshalb ist es eine echte Kontrolle, die ans Ende jeder Rechnung gehört.",
    ),
    drawing: { showsLoads: true, supports: "hidden", forces },
    boardTitle: title,
    isPlain: true,
    board: (
      <Stack>
        <DataTable label={title} heads={heads} rows={rows} />
        {rigidMotions.some(({ dof }) => !sums[dof]) && (
          <Note>
            {say(
              `Moments about node ${centre}, positive anticlockwise.`,
              `Momente um Knoten ${centre}, positiv gegen den Uhrzeigersinn.`,
            )}
          </Note>
        )}
        {walk.details.supports.springs.some(({ element }) => element !== undefined) && (
          <Note>
            {say(
              "Each arrow adds a node’s share of the line of springs to the force of its support.",
              "Jeder Pfeil fasst den Anteil eines Knotens an der Linienfeder und seine Auflagerkraft zusammen.",
            )}
          </Note>
        )}
      </Stack>
    ),
  };
}
