// Stage 6: the right-hand side.

import { at, entry } from "../lists.ts";
import { appear, fly } from "../motion/cues.ts";
import { tex, text } from "../text/formula.tsx";
import { say } from "../text/language.ts";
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
  const inside = equivalentLoads.some(Boolean) ? [() => equivalent(walk)] : [];
  return [() => nodal(walk), ...inside, () => withReactions(walk), () => equations(walk)];
}

function loadVectorTitle(walk: Walk): string {
  return titled(say("Load vector", "Lastvektor"), walk.quantities.loadUnits);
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
    title: say("The load vector", "Der Lastvektor"),
    caption: loaded.length
      ? say(
          "There is one row for each unknown, in the same order. A load goes into the rows of its node, and counts as positive along the axis. Rows without a load hold zero.",
          "Zu jeder Unbekannten gehört eine Zeile, in derselben Reihenfolge. Eine Last steht in den Zeilen ihres Knotens und zählt in Achsrichtung positiv. Zeilen ohne Last enthalten null.",
        )
      : say(
          "There is one row for each unknown, in the same order. Here no load acts directly on a node, so every row starts at zero.",
          "Zu jeder Unbekannten gehört eine Zeile, in derselben Reihenfolge. Hier greift keine Last direkt an einem Knoten an, also beginnt jede Zeile mit null.",
        ),
    drawing: { showsLoads: true, showsAxes: true },
    boardTitle: loadVectorTitle(walk),
    ...longVectors(walk, (part) => (
      <Line>
        {!walk.isLarge && (
          <>
            <Column {...part} label={say("Symbols", "Symbole")} prefix={tex`F =`} cell={symbol} />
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
  const both = say(
    "The system knows only nodes. A load inside an element is replaced by nodal forces that do the same work, and heat by those with which the held element pushes on its nodes. Both join the load vector.",
    "Das System kennt nur Knoten. Eine Last im Element wird durch Knotenkräfte mit derselben Arbeit ersetzt, eine Erwärmung durch die Kräfte, mit denen das gehaltene Element auf seine Knoten drückt. Beide kommen zum Lastvektor hinzu.",
  );
  return {
    title: say("Loads inside elements", "Lasten in den Elementen"),
    caption:
      (isHeated && hasForces ? both : walk.setting.family.words?.equivalentLoads(isHeated)) ??
      (isHeated
        ? say(
            text`A heated bar wants to grow. While its nodes are held, it pushes them apart with $EA \, \alpha_T \, \Delta T$. The system knows only nodes, so these forces join the load vector.`,
            text`Ein erwärmter Stab will länger werden. Solange seine Knoten gehalten sind, drückt er sie mit $EA \, \alpha_T \, \Delta T$ auseinander. Das System kennt nur Knoten, also kommen diese Kräfte zum Lastvektor hinzu.`,
          )
        : say(
            "The system knows only nodes. So a load inside an element is replaced by nodal forces that do the same work, and these join the load vector.",
            "Das System kennt nur Knoten. Eine Last im Element wird daher durch Knotenkräfte ersetzt, die dieselbe Arbeit leisten. Sie kommen zum Lastvektor hinzu.",
          )),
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
          label={say("On nodes", "An Knoten")}
          prefix={tex`F =`}
          cell={(dof) => plain(walk.notation.force(at(nodalLoads, dof)))}
        />
        <Operator>+</Operator>
        <Column {...part} label={say("From elements", "Aus Elementen")} cell={flying} />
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
    title: say("The reactions are forces too", "Auch Auflagerkräfte sind Kräfte"),
    caption: say(
      text`The supports push on the nodes just as the loads do, so they belong in the same vector. We do not know them yet, and write $R$ for them, positive along the axes.`,
      text`Die Auflager wirken genauso auf die Knoten wie die Lasten und gehören daher in denselben Vektor. Wir kennen ihre Kräfte noch nicht und schreiben dafür $R$, positiv in Achsrichtung.`,
    ),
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
    ? say(
        " At the spring both are unknown, but its stiffness ties them together.",
        " An der Feder ist beides unbekannt, aber über ihre Steifigkeit verknüpft.",
      )
    : turns.length
      ? say(
          " At the inclined roller both are unknown, but the slope fixes their directions.",
          " Am schrägen Lager ist beides unbekannt, doch die Neigung legt die Richtungen fest.",
        )
      : "";
  return explaining(walk, wholeK(walk, "global"), (selection) => ({
    title: say(`${count} equations of equilibrium`, `${count} Gleichgewichtsbedingungen`),
    caption: say(
      `Each row is the equilibrium of one node in one direction. Where the node is free, we know the force and seek the displacement. Where it is held, it is the other way round.${special}`,
      `Jede Zeile ist das Gleichgewicht eines Knotens in einer Richtung. Wo er frei ist, kennen wir die Kraft und suchen die Verschiebung. Wo er gehalten ist, ist es umgekehrt.${special}`,
    ),
    drawing: { showsLoads: true, supports: "hidden", forces: unknownReactions(walk) },
    boardTitle: say("System of equations", "Gleichungssystem"),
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
