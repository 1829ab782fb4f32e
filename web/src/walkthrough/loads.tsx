// Stage 6: the right-hand side.

import { at, entry } from "../lists.ts";
import { appear, fly } from "../motion/cues.ts";
import { step } from "../player/lesson.ts";
import { prose, sentences, tex } from "../text/formula.tsx";
import { say } from "../text/messages.ts";
import { Line, Operator } from "../views/layout.tsx";
import { type Cell, plain } from "../views/matrix/grid.ts";
import { Sym } from "../views/Sym.tsx";
import type { Force } from "../views/structure/drawing.ts";
import { explaining, wholeK } from "./explain.tsx";
import { acting } from "./geometry.ts";
import { longVectors } from "./long-vectors.tsx";
import { Column, loadWithReaction, reactingDofs, System } from "./matrices.tsx";
import { titled } from "./quantities.ts";
import type { Slide, Slides, Walk } from "./walk.ts";

export function loadSlides(walk: Walk): Slides {
  const { equivalentLoads } = walk.setting.original.details;
  const inside = equivalentLoads.some(Boolean) ? [step("equivalent", () => equivalent(walk))] : [];
  return [
    step("nodal", () => nodal(walk)),
    ...inside,
    step("with-reactions", () => withReactions(walk)),
    step("equations", () => equations(walk)),
  ];
}

function loadVectorTitle(walk: Walk): string {
  return titled(say("loadVector"), walk.quantities.loadUnits);
}

function nodal(walk: Walk): Slide {
  const { nodalLoads } = walk.details;
  const loaded = walk.allDofs.filter((dof) => nodalLoads[dof] !== 0);
  const gap = Math.min(0.6, 4 / loaded.length);
  const value = (dof: number): Cell => {
    const content = walk.notation.force(at(nodalLoads, dof));
    if (!loaded.includes(dof))
      return { terms: [{ content, cue: appear(1 + gap * loaded.length) }] };
    const arrow = walk.geometry.loads.findIndex(
      ({ node }) => node === at(walk.details.dofs, dof)[0],
    );
    const cue = fly(`load ${arrow}`, 0.4 + gap * loaded.indexOf(dof), 0.9);
    return { terms: [{ content, tint: "load", isStrong: true, cue }], shade: "block" };
  };
  const symbol = (dof: number): Cell => plain(<Sym of={walk.forceSymbol("F", dof)} />);
  return {
    title: say("nodal.title"),
    caption: loaded.length ? say("nodal.caption") : say("nodal.withoutLoads"),
    drawing: { showsLoads: true, showsAxes: true },
    boardTitle: loadVectorTitle(walk),
    ...longVectors(walk, (part) => (
      <Line>
        {!walk.isLarge && (
          <>
            <Column {...part} label={say("symbols")} prefix={tex`F =`} cell={symbol} />
            <Operator>=</Operator>
          </>
        )}
        <Column
          {...part}
          label="F"
          prefix={walk.isLarge ? tex`F =` : undefined}
          cell={value}
          tint="load"
          rowHeads="right"
        />
      </Line>
    )),
  };
}

function equivalent(walk: Walk): Slide {
  const { nodalLoads, equivalentLoads, elements } = walk.details;
  const loaded = walk.allDofs.filter(
    (dof) => walk.notation.force(at(equivalentLoads, dof)) !== "0",
  );
  const forces = loaded.map((dof): Force => {
    const force = at(equivalentLoads, dof);
    const label = walk.quantities.hasTurns
      ? walk.quantities.force(Math.abs(force), dof)
      : walk.quantities.bareForce(Math.abs(force));
    return {
      ...acting(at(walk.geometry.dofs, dof), force),
      text: label,
      tint: "load",
      cue: appear(0.3),
    };
  });
  const flying = (dof: number): Cell => {
    const index = loaded.indexOf(dof);
    const content = walk.notation.force(at(equivalentLoads, dof));
    return index < 0
      ? plain(content)
      : {
          terms: [
            {
              content,
              tint: "load",
              isStrong: true,
              cue: fly(`force ${index}`, 1 + (1.6 * index) / loaded.length),
            },
          ],
        };
  };
  const hasForces = elements.some(({ hasInnerForces }) => hasInnerForces);
  const isHeated = elements.some(
    ({ temperatureRise, temperatureDifference }) => temperatureRise || temperatureDifference,
  );
  const both = say("equivalent.ofLoadsAndHeat");
  return {
    title: say("equivalent.title"),
    caption:
      (isHeated && hasForces ? both : walk.setting.family.words?.equivalentLoads(isHeated)) ??
      (isHeated ? prose("equivalent.ofHeat") : say("equivalent.ofLoads")),
    drawing: {
      supports: "faded",
      forces: forces.length > 12 ? [] : forces,
      member: (element) => ({ text: at(walk.geometry.elements, element).loadText }),
    },
    boardTitle: loadVectorTitle(walk),
    ...longVectors(walk, (part) => (
      <Line>
        <Column
          {...part}
          label={say("onNodes")}
          prefix={tex`F =`}
          cell={(dof) => plain(walk.notation.force(at(nodalLoads, dof)))}
        />
        <Operator>+</Operator>
        <Column {...part} label={say("fromElements")} cell={flying} />
        <Operator>=</Operator>
        <Column
          {...part}
          label="F"
          rowHeads="right"
          cell={(dof) => ({
            terms: [{ content: walk.notation.force(at(walk.steps.loads, dof)), cue: appear(3.4) }],
          })}
        />
      </Line>
    )),
  };
}

function unknownReactions(walk: Walk): Force[] {
  return reactingDofs(walk, "global").map((dof) => {
    return { ...at(walk.geometry.dofs, dof), symbol: walk.forceSymbol("R", dof), tint: "reaction" };
  });
}

function withReactions(walk: Walk): Slide {
  const reacting = reactingDofs(walk, "global");
  const time = (index: number): number => 0.3 + (2.1 * index) / Math.max(3, reacting.length);
  const cell = (dof: number): Cell => {
    const index = reacting.indexOf(dof);
    const cell = loadWithReaction(walk, dof, "global", fly(`force ${index}`, time(index) + 0.4));
    return { ...cell, shade: index < 0 ? undefined : "block" };
  };
  return {
    title: say("withReactions.title"),
    caption: prose("withReactions.caption"),
    drawing: {
      showsLoads: true,
      supports: "hidden",
      forces: unknownReactions(walk).map((force, index) => ({
        ...force,
        cue: appear(time(index)),
      })),
    },
    boardTitle: loadVectorTitle(walk),
    ...longVectors(walk, (part) => (
      <Column
        {...part}
        label="F + R"
        prefix={tex`F + R =`}
        cell={cell}
        tint="reaction"
        rowHeads="right"
      />
    )),
  };
}

function equations(walk: Walk): Slide {
  const count = walk.allDofs.length;
  const { springs, turns } = walk.details.supports;
  const special = springs.length
    ? say("springBothUnknownBut")
    : turns.length > 0 && say("inclinedRollerBothUnknown");
  return explaining(walk, wholeK(walk, "global"), (selection) => ({
    title: say("equations.title", { count }),
    caption: sentences(say("equations.caption"), special),
    drawing: { showsLoads: true, supports: "hidden", forces: unknownReactions(walk) },
    boardTitle: say("systemOfEquations"),
    board: (
      <System
        walk={walk}
        label="K"
        dofs={walk.allDofs}
        axes="global"
        matrix={{ selection }}
        cell={(row, column) => ({
          terms: [
            {
              content: walk.notation.stiffness.entry(entry(walk.steps.stiffness, row, column)),
              cue: appear((1.5 * row) / count),
            },
          ],
        })}
        force={(dof) => loadWithReaction(walk, dof, "global")}
      />
    ),
  }));
}
