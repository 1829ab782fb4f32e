// Stage 8: solving, and the structure deforming.

import { claim } from "../kit/claim.tsx";
import { at, best, range } from "../lists.ts";
import { appear } from "../motion/cues.ts";
import { address, href } from "../navigation/address.ts";
import { step } from "../player/lesson.ts";
import { prose, sentences, tex } from "../text/formula.tsx";
import { say } from "../text/messages.ts";
import { DataTable, NodeBadge } from "../views/DataTable.tsx";
import { Line, Operator } from "../views/layout.tsx";
import { plain } from "../views/matrix/grid.ts";
import { Sym } from "../views/Sym.tsx";
import { eliminationSlides } from "./elimination.tsx";
import { deformation } from "./geometry.ts";
import { Column, unknown } from "./matrices.tsx";
import { titled } from "./quantities.ts";
import { allChanged } from "./revision.ts";
import type { Slide, Slides, Walk } from "./walk.ts";

export function solveSlides(walk: Walk): Slides {
  const working = eliminationSlides(walk);
  const skip = (): Slide["strip"] => (
    <p>
      <a class="link" href={href({ ...address.value, step: String(working.length + 1) })}>
        {say("skipToTheSolution")}
      </a>
    </p>
  );
  return [
    ...allChanged(working, () => ({ strip: skip() })),
    step("solution", () => solution(walk)),
  ];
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
    ? say("overTenthStructuresSize")
    : say("alwaysLookDeformedShape");
  const moves = walk.details.isLoaded || displacements.some(Boolean);
  return {
    title: claim(moves, say("solution.title"), say("unloaded.title")),
    caption: claim(
      moves,
      sentences(prose("solution.caption", { symbol, size }), advice),
      say("unloaded.caption"),
    ),
    seconds: 2,
    drawing: { showsLoads: true, ...deformation(walk.steps, walk.setting.original) },
    boardTitle: titled(
      say("displacements"),
      walk.isLarge ? quantities.shiftUnits : quantities.displacementUnits,
    ),
    isPlain: walk.isLarge,
    board: walk.isLarge ? tableOfDisplacements(walk) : vectorOfDisplacements(walk),
  };
}

function vectorOfDisplacements(walk: Walk): Slide["board"] {
  const { factor, entry } = walk.notation.displacement;
  const { held, idle } = walk.details.supports;
  const column = { walk, dofs: walk.allDofs };
  return (
    <Line>
      <Column
        {...column}
        label={say("unknowns")}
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

function tableOfDisplacements(walk: Walk): Slide["board"] {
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
  return <DataTable label="u" heads={[say("node"), ...heads]} rows={rows} rowsPerColumn={9} />;
}
