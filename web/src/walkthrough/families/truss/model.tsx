// Stage 1 for a truss.

import type { JSX } from "preact";
import { appear } from "../../../motion/cues.ts";
import { step } from "../../../player/lesson.ts";
import { prose, sentences, text } from "../../../text/formula.tsx";
import { say } from "../../../text/messages.ts";
import { figure, scientific } from "../../../text/numbers.ts";
import { degreeName } from "../../../text/units.ts";
import { DataTable, ElementBadge, NodeBadge } from "../../../views/DataTable.tsx";
import { Row, Stack } from "../../../views/layout.tsx";
import { Sym } from "../../../views/Sym.tsx";
import { titled, withUnitHead } from "../../quantities.ts";
import { fields, NodeTable, SupportTable } from "../../tables.tsx";
import type { Slide, Slides, Walk } from "../../walk.ts";
import { SignConvention } from "./figures.tsx";

export function modelSlides(walk: Walk): Slides {
  return [
    step("members", () => nodesAndBars(walk)),
    step("supports", () => supportsAndLoads(walk)),
    step("signs", signs),
  ];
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
  return {
    title: say("nodesAndBars.title", { nodes: nodes.length, bars: barRows.length }),
    caption: sentences(say("nodesAndBars.caption"), walk.setting.editing && say("dragNodeAnyTime")),
    drawing: {
      member: (element) => ({ cue: appear(barTime(element)) }),
      nodeCue: (node) => appear(nodeTime(node)),
      supports: "hidden",
      showsDimensions: true,
      showsAxes: true,
    },
    boardTitle: titled(say("nodesAndBars"), walk.quantities.lengthUnit),
    isPlain: true,
    board: (
      <Row isTop>
        <NodeTable walk={walk} cue={(node) => appear(nodeTime(node))} />
        <DataTable
          label={walk.pluralHeading}
          heads={[walk.heading, say("nodes"), letter("ℓ")]}
          rows={barRows}
        />
      </Row>
    ),
  };
}

function supportsAndLoads(walk: Walk): Slide {
  const { supports, loads, elements } = walk.geometry;
  const changeLoad = walk.setting.editing?.changeLoad;
  const node = say("node");
  const loadRows = loads.map(({ node, force }, index) => ({
    target: { node },
    cue: appear(1.3),
    cells: [
      <NodeBadge key="id" id={walk.nodeId(node)} />,
      ...fields(
        say("loadOnNode", { node: walk.nodeId(node) }),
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
  const forceHead = (axis: string): Slide["title"] =>
    withUnitHead(<Sym of={{ letter: "F", axis }} />, walk.quantities.forceUnit);
  const where = walk.details.elements.some(({ hasInnerForces }) => hasInnerForces)
    ? say("loadsBetweenNodesNot")
    : say("forcesActNodesNever");
  return {
    title: say("supportsAndLoads.title"),
    caption: sentences(
      say("supportsAndLoads.caption"),
      where,
      supports.some(({ kind }) => kind === "spring") && say("springGivesWayProportion"),
      heatRows.length > 0 && say("heatingBarLoadToo"),
      loads.length > 0 && changeLoad && say("dragEndLoadArrow"),
    ),
    drawing: {
      supportCue: appear(0.3),
      showsLoads: true,
      loadCue: appear(1.3),
      showsDimensions: true,
    },
    boardTitle: say("supportsAndLoads"),
    isPlain: true,
    board: (
      <Stack>
        <SupportTable walk={walk} />
        <Row isTop>
          <DataTable
            label={say("loads")}
            heads={[node, forceHead("x"), forceHead("y")]}
            rows={loadRows}
          />
          <DataTable
            label={say("heating")}
            heads={[walk.heading, text`$\Delta T$`, text`$\alpha_T$`]}
            rows={heatRows}
          />
        </Row>
      </Stack>
    ),
  };
}

function signs(): Slide {
  return {
    title: say("signs.title"),
    caption: prose("signs.caption"),
    seconds: 2,
    drawing: { showsLoads: true, showsAxes: true },
    boardTitle: say("positiveDirections"),
    isPlain: true,
    board: <SignConvention />,
  };
}
