// Stage 1 for a truss.

import type { JSX } from "preact";
import { appear } from "../../../motion/cues.ts";
import { text } from "../../../text/formula.tsx";
import { say } from "../../../text/language.ts";
import { figure, scientific } from "../../../text/numbers.ts";
import { degreeName } from "../../../text/units.ts";
import { DataTable, ElementBadge, NodeBadge } from "../../../views/DataTable.tsx";
import { Row, Stack } from "../../../views/layout.tsx";
import { Sym } from "../../../views/Sym.tsx";
import { titled } from "../../quantities.ts";
import { fields, NodeTable, SupportTable } from "../../tables.tsx";
import type { Slide, Slides, Walk } from "../../walk.ts";
import { SignConvention } from "./figures.tsx";

export function modelSlides(walk: Walk): Slides {
  return [() => nodesAndBars(walk), () => supportsAndLoads(walk), signs];
}

function nodesAndBars(walk: Walk): Slide {
  const { nodes } = walk.details;
  const nodeTime = (node: number): number => (0.8 * node) / nodes.length;
  const barTime = (element: number): number => 0.9 + (1.5 * element) / walk.elements.length;
  const barRows = walk.elements.map((element) => ({
    target: { element },
    cue: appear(barTime(element)),
    cells: [
      <ElementBadge key="id" index={element} id={walk.id(element)} />,
      walk.nodeIds(element).join(" → "),
      figure(walk.figure(element, "length"), 4),
    ],
  }));
  const letter = (letter: string): JSX.Element => <Sym of={{ letter }} />;
  const drag = walk.setting.editing
    ? say(
        " Drag a node at any time: every number follows.",
        " Ziehen Sie jederzeit einen Knoten: Alle Zahlen folgen.",
      )
    : "";
  return {
    title: say(
      `A truss of ${nodes.length} nodes and ${barRows.length} bars`,
      `Ein Fachwerk aus ${nodes.length} Knoten und ${barRows.length} Stäben`,
    ),
    caption: say(
      `The bars are pinned at the nodes, so they carry only tension or compression. Each bar is one finite element. How far do the nodes move, and what force is in each bar?${drag}`,
      `Die Stäbe sind gelenkig verbunden und tragen nur Zug oder Druck. Jeder Stab ist ein finites Element. Wie weit verschieben sich die Knoten, und welche Kraft wirkt in jedem Stab?${drag}`,
    ),
    drawing: {
      member: (element) => ({ cue: appear(barTime(element)) }),
      nodeCue: (node) => appear(nodeTime(node)),
      supports: "hidden",
      showsDimensions: true,
      showsAxes: true,
    },
    boardTitle: titled(say("Nodes and bars", "Knoten und Stäbe"), walk.quantities.lengthUnit),
    isPlain: true,
    board: (
      <Row isTop>
        <NodeTable walk={walk} cue={(node) => appear(nodeTime(node))} />
        <DataTable
          label={say("Bars", "Stäbe")}
          heads={[say("Bar", "Stab"), say("Nodes", "Knoten"), letter("ℓ")]}
          rows={barRows}
        />
      </Row>
    ),
  };
}

function supportsAndLoads(walk: Walk): Slide {
  const { supports, loads, elements } = walk.geometry;
  const changeLoad = walk.setting.editing?.changeLoad;
  const node = say("Node", "Knoten");
  const loadRows = loads.map(({ node, force }, index) => ({
    target: { node },
    cue: appear(1.3),
    cells: [
      <NodeBadge key="id" id={walk.nodeId(node)} />,
      ...fields(
        `${say("Load on node", "Last an Knoten")} ${walk.nodeId(node)}`,
        force,
        changeLoad && ((to) => changeLoad(index, to)),
      ),
    ],
  }));
  const heatRows = elements.flatMap(({ id, loadText }, element) =>
    loadText
      ? [
          {
            target: { element },
            cue: appear(1.3),
            cells: [
              <ElementBadge key="id" index={element} id={id} />,
              loadText,
              `${scientific(walk.figure(element, "alpha"))}/${degreeName(walk.details.units)}`,
            ],
          },
        ]
      : [],
  );
  const forceHead = (axis: string): JSX.Element => (
    <>
      <Sym of={{ letter: "F", axis }} /> in {walk.quantities.forceUnit}
    </>
  );
  const hint =
    loads.length && changeLoad
      ? say(
          " Drag the end of the load arrow to change it.",
          " Ziehen Sie am Ende des Lastpfeils, um ihn zu ändern.",
        )
      : "";
  const where = walk.details.elements.some(({ hasInnerForces }) => hasInnerForces)
    ? say(
        "Loads between the nodes are not in the table. The bars pass them on to their nodes.",
        "Lasten zwischen den Knoten stehen nicht in der Tabelle. Die Stäbe geben sie an ihre Knoten weiter.",
      )
    : say(
        "Forces act on the nodes, never between them.",
        "Kräfte greifen an den Knoten an, nie dazwischen.",
      );
  const extras = [
    supports.some(({ kind }) => kind === "spring") &&
      say(
        " A spring gives way in proportion to its force.",
        " Eine Feder gibt proportional zu ihrer Kraft nach.",
      ),
    heatRows.length > 0 &&
      say(" Heating a bar is a load too.", " Auch die Erwärmung eines Stabs ist eine Last."),
  ]
    .filter(Boolean)
    .join("");
  return {
    title: say("Supports and loads", "Auflager und Lasten"),
    caption: say(
      `A pin holds its node in both directions, a roller in only one. ${where}${extras}${hint}`,
      `Ein Festlager hält seinen Knoten in beiden Richtungen, ein Gleitlager nur in einer. ${where}${extras}${hint}`,
    ),
    drawing: {
      supportCue: appear(0.3),
      showsLoads: true,
      loadCue: appear(1.3),
      showsDimensions: true,
    },
    boardTitle: say("Supports and loads", "Auflager und Lasten"),
    isPlain: true,
    board: (
      <Stack>
        <SupportTable walk={walk} />
        <Row isTop>
          <DataTable
            label={say("Loads", "Lasten")}
            heads={[node, forceHead("x"), forceHead("y")]}
            rows={loadRows}
          />
          <DataTable
            label={say("Heating", "Erwärmung")}
            heads={[say("Bar", "Stab"), text`$\Delta T$`, text`$\alpha_T$`]}
            rows={heatRows}
          />
        </Row>
      </Stack>
    ),
  };
}

function signs(): Slide {
  return {
    title: say("One sign convention for everything", "Eine Vorzeichenregel für alles"),
    caption: say(
      text`Displacements and forces on nodes count as positive along the axes: $x$ to the right and $y$ upwards. The force $N$ in a bar is positive in tension. We never guess a direction: the sign of the result tells it.`,
      text`Verschiebungen und Knotenkräfte zählen in Achsrichtung positiv: $x$ nach rechts, $y$ nach oben. Die Stabkraft $N$ ist als Zug positiv. Richtungen müssen wir nie raten, das Vorzeichen des Ergebnisses verrät sie.`,
    ),
    seconds: 2,
    drawing: { showsLoads: true, showsAxes: true },
    boardTitle: say("Positive directions", "Positive Richtungen"),
    isPlain: true,
    board: <SignConvention />,
  };
}
