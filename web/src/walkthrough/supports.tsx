// Stage 7: from the singular K to a system that can be solved.

import { at, entry } from "../lists.ts";
import { appear, fly } from "../motion/cues.ts";
import { joined, tex, text } from "../text/formula.tsx";
import { say, series } from "../text/language.ts";
import { figure, signed } from "../text/numbers.ts";
import { Line, MathLine, Operator, Stack } from "../views/layout.tsx";
import { type Cell, plain, type Selection } from "../views/matrix/grid.ts";
import type { Drawing } from "../views/structure/drawing.ts";
import { explaining, wholeK } from "./explain.tsx";
import { Column, loadWithReaction, System, type SystemProps, unknown } from "./matrices.tsx";
import { titled } from "./quantities.ts";
import { rigidMotionSlides } from "./rigid-motions.tsx";
import type { Slide, Slides, Walk } from "./walk.ts";

export function supportSlides(walk: Walk): Slides {
  const { springs, turns, prescribed } = walk.details.supports;
  const wanted = [
    springs.length > 0 && addSprings,
    turns.length > 0 && turnAxes,
    strike,
    prescribed.some(Boolean) && moveToRight,
    reduced,
    onesOnDiagonal,
  ];
  return [
    ...rigidMotionSlides(walk),
    ...wanted.flatMap((slide) => (slide ? [() => slide(walk)] : [])),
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
    boardTitle: say("System of equations", "Gleichungssystem"),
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
    title: single
      ? say("A spring adds to the diagonal", "Eine Feder ergänzt die Diagonale")
      : say("A line of springs adds stiffness", "Eine Linienfeder erhöht die Steifigkeit"),
    caption: !single
      ? say(
          "A line of springs pushes back wherever it is displaced. Integrated with the shape functions, it adds stiffness to all the unknowns of the elements under it. They stay free, so their rows stay in the system.",
          "Eine Linienfeder drückt überall dort zurück, wo sie verschoben wird. Mit den Formfunktionen integriert, erhöht sie die Steifigkeit aller Unbekannten ihrer Elemente. Diese bleiben frei, ihre Zeilen bleiben im System.",
        )
      : say(
          `The spring at node ${node} pushes back with ${stiffness} times the displacement. That force moves to the left-hand side, where it simply adds stiffness. The node stays free, so its row stays in the system.`,
          `Die Feder an Knoten ${node} drückt zurück, und zwar mit der Steifigkeit ${stiffness}. Diese Kraft wandert auf die linke Seite und erhöht dort einfach die Steifigkeit. Der Knoten bleibt frei, seine Zeile bleibt im System.`,
        ),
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
    title: say("Turn the axes at the roller", "Achsen am Gleitlager drehen"),
    caption: say(
      text`The roller holds neither $u$ nor $v$, but a mixture. So we measure this node along axes turned by ${figure(degrees)}°: ${u} and ${v}. Its rows and columns are transformed like an element matrix. Now one of the two is simply held.`,
      text`Das Lager hält weder $u$ noch $v$, sondern eine Mischung. Wir messen diesen Knoten daher in um ${figure(degrees)}° gedrehten Achsen: ${u} und ${v}. Seine Zeilen und Spalten werden wie eine Elementmatrix transformiert. Nun ist eine Richtung einfach gehalten.`,
    ),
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
  const hinged =
    idle.length > 0 &&
    say(
      " Where every member is hinged, the rotation has only zeros and goes too.",
      " Wo alle Stäbe gelenkig anschließen, hat die Drehung nur Nullen und entfällt auch.",
    );
  const sweep = (dof: number, across: number, delay: number): number | undefined => {
    const time = start(dof);
    return time === undefined ? undefined : time + delay + (0.45 * across) / count;
  };
  const marked = (cell: Cell, origin: string, row: number | undefined, column?: number): Cell => ({
    terms: cell.terms.map((term) => ({ ...term, origin })),
    struck: row === undefined && column === undefined ? undefined : { row, column },
  });
  const symbols = joined(
    held.slice(0, 7).map((dof, i) => (i < 6 ? walk.dofTex(dof, "supports") : "…")),
    tex`,\;`,
  );
  const columns = prescribed.some(Boolean)
    ? say(
        "Their columns multiply known values, and leave the left-hand side.",
        "Ihre Spalten werden mit bekannten Werten multipliziert und verlassen die linke Seite.",
      )
    : say(
        "Their columns are multiplied by zero, so they drop out.",
        "Ihre Spalten werden mit null multipliziert und fallen weg.",
      );
  return explaining(walk, wholeK(walk, "supports"), (selection) => ({
    title: say("Strike the held rows and columns", "Gehaltene Zeilen und Spalten streichen"),
    caption: say(
      text`The supports fix ${symbols}. ${columns} Their rows contain the unknown reactions, so we set them aside for later.${hinged}`,
      text`Die Auflager legen ${symbols} fest. ${columns} Ihre Zeilen enthalten die unbekannten Auflagerkräfte, wir heben sie für später auf.${hinged}`,
    ),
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
  const nodes = series([
    ...new Set(moved.map((dof) => walk.nodeId(at(walk.details.dofs, dof)[0]))),
  ]);
  return {
    title: say("A moved support acts like a load", "Eine Stützensenkung wirkt wie eine Last"),
    caption: say(
      `The support at node ${nodes} moves by a known amount, so its column does not vanish. Column times displacement gives known forces, and these go over to the right-hand side with a minus sign.`,
      `Das Auflager an Knoten ${nodes} verschiebt sich um einen bekannten Betrag, seine Spalte fällt also nicht weg. Spalte mal Verschiebung ergibt bekannte Kräfte, die mit negativem Vorzeichen auf die rechte Seite wandern.`,
    ),
    axes: "supports",
    drawing: heldArrows(walk, () => undefined),
    boardTitle: titled(say("Right-hand side", "Rechte Seite"), walk.quantities.loadUnits),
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
                label={say("Struck column", "Gestrichene Spalte")}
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
          <Column
            {...column}
            label={say("Reduced loads", "Reduzierter Lastvektor")}
            cell={timed(reducedLoads, 2, "F")}
          />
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
    title: say("The reduced system", "Das reduzierte System"),
    caption: say(
      `The rest closes up: ${free.length} equations for ${free.length} unknown displacements, with every force known. No rigid-body motion is left, so this matrix is not singular and there is exactly one solution.`,
      `Der Rest rückt zusammen: ${free.length} Gleichungen für ${free.length} unbekannte Verschiebungen, alle Kräfte sind bekannt. Es bleibt keine Starrkörperbewegung, die Matrix ist also regulär und es gibt genau eine Lösung.`,
    ),
    drawing: {
      member: () => ({ emphasis: "faded" }),
      dofs: walk.isLarge ? [] : free.map((dof) => ({ dof })),
    },
    ...fullSystem(walk, selection, {
      label: say("Reduced matrix", "Reduzierte Matrix"),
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
  const scaled = held.some((dof) => loadsWithOnes[dof])
    ? say(", times the factor in front on both sides", ", auf beiden Seiten mal dem Vorfaktor")
    : "";
  return {
    title: say("Another way: ones on the diagonal", "Ein anderer Weg: Einsen auf der Diagonale"),
    caption: say(
      `A program may keep the size instead. It clears each held row and column and puts 1 on the diagonal. That row now just states the known displacement${scaled}. The solution is the same.`,
      `Ein Programm kann die Größe auch beibehalten. Es löscht jede gehaltene Zeile und Spalte und setzt eine 1 auf die Diagonale. Diese Zeile nennt nun nur die bekannte Verschiebung${scaled}. Die Lösung bleibt dieselbe.`,
    ),
    drawing: heldArrows(walk, () => undefined),
    ...fullSystem(walk, undefined, { cell, force }),
  };
}
