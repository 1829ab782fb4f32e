// Stage 8: solving, and the structure deforming.

import { at, best, range } from "../lists.ts";
import { appear } from "../motion/cues.ts";
import { address, href } from "../navigation/address.ts";
import { tex, text } from "../text/formula.tsx";
import { say } from "../text/language.ts";
import { DataTable, NodeBadge } from "../views/DataTable.tsx";
import { Line, Operator } from "../views/layout.tsx";
import { plain } from "../views/matrix/grid.ts";
import { Sym } from "../views/Sym.tsx";
import { eliminationSlides } from "./elimination.tsx";
import { deformation } from "./geometry.ts";
import { Column, unknown } from "./matrices.tsx";
import { titled } from "./quantities.ts";
import type { Slide, Slides, Walk } from "./walk.ts";

export function solveSlides(walk: Walk): Slides {
  const working = eliminationSlides(walk);
  const skip = (): Slide["strip"] => (
    <p>
      <a class="link" href={href({ ...address.value, step: String(working.length + 1) })}>
        {say("Skip to the solution", "Direkt zur Lösung")}
      </a>
    </p>
  );
  return [...working.map((build) => () => ({ ...build(), strip: skip() })), () => solution(walk)];
}

function solution(walk: Walk): Slide {
  const { displacements } = walk.steps;
  const { quantities } = walk;
  // A shift tells more than a rotation, unless no node shifts.
  const most = best(
    walk.allDofs,
    (dof) => -Math.abs(at(displacements, dof)) * (quantities.isTurn(dof) ? 1e-6 : 1),
  );
  const [symbol, size] = [walk.dofTex(most), quantities.shift(at(displacements, most), most)];
  const advice = walk.details.movesFar
    ? say(
        "That is over a tenth of the structure’s size, too much for a linear theory. In practice, check the units and look for a near-mechanism.",
        "Das ist mehr als ein Zehntel der Tragwerksgröße, zu viel für eine lineare Theorie. In der Praxis prüft man dann die Einheiten und sucht nach fast kinematischen Teilen.",
      )
    : say(
        "Always look at the deformed shape first: does the structure give way as you expected?",
        "Prüfen Sie immer zuerst die Verformungsfigur: Gibt das Tragwerk so nach, wie Sie es erwarten?",
      );
  return {
    title: say("The structure deforms", "Das Tragwerk verformt sich"),
    caption: say(
      text`Now every displacement is known. The largest at a node is ${symbol} = ${size}. ${advice}`,
      text`Nun sind alle Verschiebungen bekannt. Die größte an einem Knoten ist ${symbol} = ${size}. ${advice}`,
    ),
    seconds: 2,
    drawing: { showsLoads: true, ...deformation(walk.steps, walk.setting.original) },
    boardTitle: titled(
      say("Displacements", "Verschiebungen"),
      walk.isLarge ? quantities.shiftUnits : quantities.displacementUnits,
    ),
    isPlain: walk.isLarge,
    board: walk.isLarge ? tableOfShifts(walk) : vectorOfShifts(walk),
  };
}

function vectorOfShifts(walk: Walk): Slide["board"] {
  const { factor, entry } = walk.notation.displacement;
  const { held, idle } = walk.details.supports;
  const column = { walk, dofs: walk.allDofs };
  return (
    <Line>
      <Column
        {...column}
        label={say("Unknowns", "Unbekannte")}
        prefix={tex`u =`}
        cell={(dof) => unknown(walk, dof, "global")}
      />
      <Operator>=</Operator>
      <Column
        {...column}
        label="u"
        prefix={factor}
        cell={(dof) => {
          // Where all members are hinged, each turns by its own angle and the node by none.
          if (idle.includes(dof)) return plain("–");
          const isFound = !held.includes(dof) || walk.symbol(dof, "supports").isTurned;
          const look = isFound
            ? { isStrong: true, cue: appear(0.3 + dof / walk.allDofs.length) }
            : {};
          return { terms: [{ content: entry(at(walk.steps.displacements, dof)), ...look }] };
        }}
      />
    </Line>
  );
}

function tableOfShifts(walk: Walk): Slide["board"] {
  const dofsAt = (node: number): number[] =>
    walk.allDofs.filter((dof) => at(walk.details.dofs, dof)[0] === node);
  const nodes = range(walk.details.nodes.length);
  const kindOf = (dof: number): string => at(walk.details.dofs, dof)[1];
  const fullest = dofsAt(best(nodes, (node) => -dofsAt(node).length));
  // A beam's node lacks the first column.
  const gaps = (node: number): string[] =>
    fullest
      .slice(0, Math.max(0, fullest.map(kindOf).indexOf(kindOf(dofsAt(node)[0] ?? 0))))
      .map(() => "");
  const rows = nodes.map((node) => ({
    target: { node },
    cue: appear((1.5 * (nodes.length - node)) / nodes.length),
    cells: [
      <NodeBadge key="id" id={walk.nodeId(node)} />,
      ...gaps(node),
      ...dofsAt(node).map((dof) =>
        walk.details.supports.idle.includes(dof)
          ? "–"
          : walk.quantities.bareShift(at(walk.steps.displacements, dof), dof),
      ),
    ],
  }));
  const heads = fullest.map((dof) => (
    <Sym key={dof} of={{ ...walk.symbol(dof), index: undefined }} />
  ));
  return (
    <DataTable label="u" heads={[say("Node", "Knoten"), ...heads]} rows={rows} rowsPerColumn={9} />
  );
}
