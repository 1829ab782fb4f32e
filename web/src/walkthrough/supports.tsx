// Stage 7: from the singular K to a system that can be solved.

import { at, entry } from "../lists.ts";
import { appear, fly } from "../motion/cues.ts";
import { step } from "../player/lesson.ts";
import { prose, sentences, tex } from "../text/formula.tsx";
import { say, series } from "../text/messages.ts";
import { figure, signed } from "../text/numbers.ts";
import { Line, MathLine, Operator, Stack } from "../views/layout.tsx";
import { type Cell, plain, type Selection } from "../views/matrix/grid.ts";
import type { Drawing } from "../views/structure/drawing.ts";
import { explaining, wholeK } from "./explain.tsx";
import { listed } from "./listed.ts";
import { Column, loadWithReaction, System, type SystemProps, unknown } from "./matrices.tsx";
import { titled } from "./quantities.ts";
import { rigidMotionSlides } from "./rigid-motions.tsx";
import type { Slide, Slides, Walk } from "./walk.ts";

export function supportSlides(walk: Walk): Slides {
  const { springs, turns, prescribed } = walk.details.supports;
  return [
    ...rigidMotionSlides(walk),
    ...(springs.length > 0 ? [step("springs", () => addSprings(walk))] : []),
    ...(turns.length > 0 ? [step("turn-axes", () => turnAxes(walk))] : []),
    step("strike", () => strike(walk)),
    ...(prescribed.some(Boolean) ? [step("move-to-right", () => moveToRight(walk))] : []),
    step("reduced", () => reduced(walk)),
    step("ones-on-diagonal", () => onesOnDiagonal(walk)),
  ];
}

/** The full system in the supports' axes, with whatever a slide draws differently. */
function fullSystem(
  walk: Walk,
  selection: Selection | undefined,
  changes: Partial<SystemProps>,
): Pick<Slide, "board" | "boardTitle" | "axes"> {
  return {
    axes: changes.axes ?? "supports",
    boardTitle: say("systemOfEquations"),
    board: (
      <System
        walk={walk}
        label="K"
        dofs={walk.allDofs}
        axes="supports"
        cell={(row, column) => plain(supported(walk, row, column))}
        force={(dof) => loadWithReaction(walk, dof, "supports")}
        {...changes}
        matrix={{ selection, tint: "reaction", ...changes.matrix }}
      />
    ),
  };
}

function supported(walk: Walk, row: number, column: number): string {
  return walk.notation.stiffness.entry(entry(walk.details.supports.stiffness, row, column));
}

function addSprings(walk: Walk): Slide {
  const { springs, turns, unturnedStiffness } = walk.details.supports;
  const entries = springs.flatMap(({ entries }) => entries);
  const atNodes = springs.filter(({ element }) => element === undefined);
  const [single] = atNodes;
  const first = single ?? at(springs, 0);
  const [i, j] = at(first.entries, 0);
  const cell = (row: number, column: number): Cell => {
    const added = entries.filter(([i, j]) => i === row && j === column);
    const terms = added.map(([, , value]) => ({
      content: signed(walk.notation.stiffness.entry(value)),
      tint: "reaction",
      isStrong: true,
      cue: appear(0.8),
    }));
    const before = {
      content: walk.notation.stiffness.entry(entry(walk.steps.stiffness, row, column)),
    };
    return { terms: [before, ...terms], shade: added.length ? "block" : undefined };
  };
  const [stiffness, node] = [
    walk.quantities.stiffness(first.stiffness, i),
    walk.nodeId(first.node),
  ];
  // A roller's axes are turned only in the next step.
  const axes = turns.length ? "global" : "supports";
  const matrix = turns.length ? unturnedStiffness : walk.details.supports.stiffness;
  const explained = { ...wholeK(walk, axes), matrix, hasSprings: true };
  const force = (dof: number): Cell =>
    turns.some(([dofs]) => dofs.includes(dof))
      ? loadWithReaction(walk, dof, "global")
      : loadWithReaction(walk, dof, "supports");
  return explaining(walk, { ...explained, cell: [i, j] }, (selection) => ({
    title: single ? say("springAddsDiagonal") : say("lineSpringsAddsStiffness"),
    caption: !single
      ? say("lineSpringsPushesBack")
      : say("springNodePushesBack", { node, stiffness }),
    drawing: { ringed: { nodes: atNodes.map(({ node }) => node), tint: "reaction" } },
    ...fullSystem(walk, selection, { cell, axes, force }),
  }));
}

function turnAxes(walk: Walk): Slide {
  const { turns, unturnedStiffness } = walk.details.supports;
  const turned = turns.flatMap(([dofs]) => dofs);
  const [[first, second], degrees] = at(turns, 0);
  const [u, v] = [walk.dofTex(first, "supports"), walk.dofTex(second, "supports")];
  const cell = (row: number, column: number): Cell => {
    const content = supported(walk, row, column);
    if (!turned.includes(row) && !turned.includes(column)) return plain(content);
    const before = {
      text: walk.notation.stiffness.entry(entry(unturnedStiffness, row, column)),
      until: 1.2,
    };
    return {
      terms: [{ content, isStrong: content !== "0", cue: appear(1.5) }],
      before,
      shade: "block",
    };
  };
  return explaining(walk, wholeK(walk, "supports"), (selection) => ({
    title: say("turnAxes.title"),
    caption: prose("turnAxes.caption", { degrees: figure(degrees), u, v }),
    drawing: {
      member: () => ({ emphasis: "faded" }),
      dofs: turned.map((dof) => ({ dof, tint: "reaction", cue: appear(0.4) })),
    },
    ...fullSystem(walk, selection, { cell }),
  }));
}

function heldArrows(walk: Walk, time: (dof: number) => number | undefined): Drawing {
  return {
    member: () => ({ emphasis: "faded" }),
    dofs: walk.details.supports.held.map((dof) => {
      const start = time(dof);
      const text = walk.quantities.bareShift(at(walk.details.supports.prescribed, dof), dof);
      return {
        dof,
        tint: "reaction",
        text:
          text === "0"
            ? text
            : walk.quantities.shift(at(walk.details.supports.prescribed, dof), dof),
        cue: start === undefined ? undefined : appear(start),
      };
    }),
  };
}

function strike(walk: Walk): Slide {
  const { held, idle, prescribed } = walk.details.supports;
  const count = walk.allDofs.length;
  const struck = [...held, ...idle];
  const start = (dof: number): number | undefined =>
    struck.includes(dof)
      ? 0.4 + (struck.indexOf(dof) * 3.6) / Math.max(3, struck.length)
      : undefined;
  const hinged = idle.length > 0 && say("whereEveryMemberHinged");
  const sweep = (dof: number, across: number, delay: number): number | undefined => {
    const time = start(dof);
    return time === undefined ? undefined : time + delay + (0.45 * across) / count;
  };
  const marked = (cell: Cell, origin: string, row: number | undefined, column?: number): Cell => ({
    terms: cell.terms.map((term) => ({ ...term, origin })),
    struck: row === undefined && column === undefined ? undefined : { row, column },
  });
  const symbols = listed(walk, held, "supports");
  const columns = prescribed.some(Boolean)
    ? say("theirColumnsMultiplyKnown")
    : say("theirColumnsMultipliedZero");
  return explaining(walk, wholeK(walk, "supports"), (selection) => ({
    title: say("strike.title"),
    caption: sentences(prose("strike.caption", { symbols }), columns, say("strike.rows"), hinged),
    drawing: heldArrows(walk, start),
    ...fullSystem(walk, selection, {
      cell: (row, column) =>
        marked(
          plain(supported(walk, row, column)),
          `K ${row} ${column}`,
          sweep(row, column, 0),
          sweep(column, row, 0.5),
        ),
      displacement: (dof) =>
        marked(unknown(walk, dof, "supports"), `u ${dof}`, sweep(dof, count, 0)),
      force: (dof) =>
        marked(loadWithReaction(walk, dof, "supports"), `F ${dof}`, sweep(dof, count + 1, 0)),
    }),
  }));
}

function moveToRight(walk: Walk): Slide {
  const { loads, prescribed, holdingForces, stiffness } = walk.details.supports;
  const { free, reducedLoads } = walk.steps;
  const moved = walk.allDofs.filter((dof) => prescribed[dof] !== 0);
  const dofs = walk.isLarge ? free.filter((_, row) => holdingForces[row] !== 0) : free;
  const column = { walk, dofs, axes: "supports" as const };
  const { notation } = walk;
  const timed =
    (values: number[], time: number, origin?: string) =>
    (dof: number): Cell => ({
      terms: [
        {
          content: notation.force(at(values, free.indexOf(dof))),
          cue: appear(time),
          origin: origin && `${origin} ${dof}`,
        },
      ],
    });
  const nodes = [...new Set(moved.map((dof) => walk.nodeId(at(walk.details.dofs, dof)[0])))];
  return {
    title: say("moveToRight.title"),
    caption: say("moveToRight.caption", { count: nodes.length, nodes: series(nodes) }),
    axes: "supports",
    drawing: heldArrows(walk, () => undefined),
    boardTitle: titled(say("rightHandSide"), walk.quantities.loadUnits),
    board: (
      <Stack>
        <MathLine of={tex`K_{ff} \, u_f = F_f - K_{fh} \, u_h`} />
        <Line>
          <Column
            {...column}
            label="F"
            rowHeads="left"
            cell={(dof) => plain(notation.force(at(loads, dof)), "load")}
          />
          {moved.map((held) => (
            <>
              <Operator>−</Operator>
              <Column
                {...column}
                label={say("struckColumn")}
                prefix={tex`(${figure(at(prescribed, held))}) \cdot ${notation.stiffness.factor}`}
                cell={(dof) => ({
                  terms: [
                    {
                      content: notation.stiffness.entry(entry(stiffness, dof, held)),
                      tint: "reaction",
                      cue: fly(`K ${dof} ${held}`, 0.3, 1),
                    },
                  ],
                })}
              />
            </>
          ))}
          <Operator>=</Operator>
          <Column {...column} label={say("reducedLoads")} cell={timed(reducedLoads, 2, "F")} />
        </Line>
      </Stack>
    ),
  };
}

function reduced(walk: Walk): Slide {
  const { free, reducedStiffness, reducedLoads } = walk.steps;
  const closing = (cell: Cell, origin: string): Cell => ({
    terms: cell.terms.map((term) => ({ ...term, cue: fly(origin, 0.3, 1.1) })),
  });
  return explaining(walk, wholeK(walk, "supports"), (selection) => ({
    title: say("reduced.title"),
    caption: say("reduced.caption", { count: free.length }),
    drawing: {
      member: () => ({ emphasis: "faded" }),
      dofs: walk.isLarge ? [] : free.map((dof) => ({ dof })),
    },
    ...fullSystem(walk, selection, {
      label: say("reducedMatrix"),
      dofs: free,
      // The entries arrive first, and their brackets close around them.
      at: 1.2,
      cell: (row, column) => {
        const value = entry(reducedStiffness, free.indexOf(row), free.indexOf(column));
        return closing(plain(walk.notation.stiffness.entry(value)), `K ${row} ${column}`);
      },
      displacement: (dof) => closing(unknown(walk, dof, "supports"), `u ${dof}`),
      force: (dof) =>
        closing(
          plain(walk.notation.force(at(reducedLoads, free.indexOf(dof))), "load"),
          `F ${dof}`,
        ),
    }),
  }));
}

function onesOnDiagonal(walk: Walk): Slide {
  const { stiffnessWithOnes, loadsWithOnes } = walk.details.supports;
  const held = walk.allDofs.filter((dof) => !walk.steps.free.includes(dof));
  // The factor stands outside, so each held equation is written multiplied by it.
  const cell = (row: number, column: number): Cell => {
    const value = entry(stiffnessWithOnes, row, column);
    if (!held.includes(row) && !held.includes(column))
      return plain(walk.notation.stiffness.entry(value));
    const term =
      row === column
        ? { tint: "reaction", isStrong: true, cue: appear(1.8) }
        : { cue: appear(1.2) };
    const before = { text: supported(walk, row, column), until: 0.9 };
    return {
      terms: [{ content: figure(value), ...term }],
      before,
      shade: row === column ? "block" : "band",
    };
  };
  const force = (dof: number): Cell => {
    const value = at(loadsWithOnes, dof);
    if (!held.includes(dof)) return plain(walk.notation.force(value), "load");
    return {
      terms: [
        { content: walk.notation.flexibility.entry(value), tint: "reaction", cue: appear(1.8) },
      ],
      shade: "band",
    };
  };
  const isScaled = held.some((dof) => loadsWithOnes[dof]);
  return {
    title: say("onesOnDiagonal.title"),
    caption: say("onesOnDiagonal.caption", { isScaled }),
    drawing: heldArrows(walk, () => undefined),
    ...fullSystem(walk, undefined, { cell, force }),
  };
}
