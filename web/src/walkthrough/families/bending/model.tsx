// Stage 1 for beams and frames.

import type { ComponentChildren, JSX } from "preact";
import { at } from "../../../lists.ts";
import { appear } from "../../../motion/cues.ts";
import { step } from "../../../player/lesson.ts";
import { prose, sentences, text } from "../../../text/formula.tsx";
import { say } from "../../../text/messages.ts";
import { figure, scientific } from "../../../text/numbers.ts";
import { DataTable, ElementBadge } from "../../../views/DataTable.tsx";
import { EM, Figure } from "../../../views/Figure.tsx";
import { Row, Stack } from "../../../views/layout.tsx";
import { ArcArrow, Arrow, arc, Label } from "../../../views/structure/marks.tsx";
import { path, type Vector } from "../../../views/structure/vector.ts";
import { Count } from "../../diagnosis.tsx";
import { NodeTable, SupportTable } from "../../tables.tsx";
import type { Slide, Slides, Walk } from "../../walk.ts";
import { fibre } from "./diagram.tsx";
import { irregularModel } from "./irregular.ts";

export function modelSlides(walk: Walk): Slides {
  return [
    step("members", () => members(walk)),
    step("supports", () => supports(walk)),
    step("signs", () => signs(walk)),
  ];
}

export function isBeam({ details }: Walk): boolean {
  return details.elements.every(({ theory }) => theory === "beam");
}

/** A haunch has a value at either end. */
function running(
  start: number,
  end: number | undefined,
  write: (value: number) => string,
): ComponentChildren {
  return end === undefined
    ? write(start)
    : [<div key="start">{write(start)}</div>, <div key="end">→ {write(end)}</div>];
}

function members(walk: Walk): Slide {
  const time = (element: number): number => 0.6 + (1.5 * element) / walk.elements.length;
  const { forceUnit, lengthUnit } = walk.quantities;
  const rows = walk.elements.map((element) => {
    const { EA, EI, endEA, endEI, length } = at(walk.details.elements, element).figures;
    return {
      target: { element },
      cue: appear(time(element)),
      cells: [
        <ElementBadge key="id" index={element} id={walk.id(element)} />,
        walk.nodeIds(element).join(" → "),
        length ? figure(length, 4) : "–",
        ...(isBeam(walk) ? [] : [EA ? running(EA, endEA, scientific) : "–"]),
        EI ? running(EI, endEI, (value) => figure(value, 4)) : "–",
      ],
    };
  });
  const hasHinges = walk.geometry.elements.some(({ hinges }) => hinges?.includes(true));
  const hinges = hasHinges && say("openCircleHingeWhich");
  const drag = walk.setting.editing && say("dragNodeAnyTime");
  const title = say("nodesAndElements", { kind: walk.kind });
  const hasJoints = walk.details.elements.some(({ joints }) => joints.length > 0);
  const irregular = irregularModel(walk);
  return {
    title: isBeam(walk)
      ? say("aBeamInElements")
      : hasJoints
        ? say("frameJoints")
        : say("frameJointsRigid"),
    caption: sentences(
      irregular ?? (isBeam(walk) ? say("eachElementCubicBeam") : say("membersMeetDotKeep")),
      hinges,
      drag,
    ),
    drawing: {
      member: (element) => ({ cue: appear(time(element)) }),
      supports: "hidden",
      showsDimensions: true,
      showsAxes: true,
    },
    boardTitle: forceUnit && lengthUnit ? `${title}, ${forceUnit}, ${lengthUnit}` : title,
    isPlain: true,
    board: (
      <Row isTop>
        <NodeTable walk={walk} cue={(node) => appear(0.12 * node)} />
        <DataTable
          label={walk.pluralHeading}
          heads={[
            walk.heading,
            say("nodes"),
            text`$\ell$`,
            ...(isBeam(walk) ? [] : [text`$EA$`]),
            text`$EI$`,
          ]}
          rows={rows}
        />
      </Row>
    ),
  };
}

function supports(walk: Walk): Slide {
  const { counting } = walk.details;
  const { elements, supports } = walk.geometry;
  const clamp = supports.some(({ kind }) => kind === "clamp") && say("clampHoldsRotationToo");
  const opening = elements.some(({ loadText }) => loadText?.includes("↕"))
    ? say("heatingLoadValueAfter")
    : sentences(clamp, say("loadsMayNowAct"));
  const title = say("supportsAndLoads");
  return {
    title,
    caption: sentences(opening, say("supports.caption")),
    drawing: { supportCue: appear(0.3), showsLoads: true, loadCue: appear(1.3) },
    boardTitle: say("supports"),
    isPlain: true,
    board: (
      <Stack>
        <SupportTable walk={walk} />
        <Stack at={2}>{counting && <Count of={counting} />}</Stack>
      </Stack>
    ),
  };
}

function signs(walk: Walk): Slide {
  const title = say("positiveSectionForces");
  return {
    title: say("signs.title"),
    caption: prose("signs.caption"),
    drawing: {
      showsAxes: true,
      layer: (sheet) => walk.elements.map((element) => fibre(sheet, walk.steps, element)),
    },
    boardTitle: title,
    isPlain: true,
    board: (
      <Figure label={title} width={23} height={9} draw={() => positiveForces(!isBeam(walk))} />
    ),
  };
}

function positiveForces(hasNormalForce: boolean): JSX.Element {
  const point = (x: number, y: number): Vector => ({ x: x * EM, y: y * EM });
  const name = (letter: string, x: number, y: number): JSX.Element => (
    <Label at={point(x, y)} em={1.1 * EM} symbol={{ letter }} />
  );
  return (
    <>
      <path
        class="solid"
        d={`${path(point(-4.5, -0.7), point(4.5, -0.7), point(4.5, 0.7), point(-4.5, 0.7))}z`}
      />
      <path class="thin dashed" d={path(point(-4.3, 1.1), point(4.3, 1.1))} />
      <g class="axes">
        <Arrow from={point(-1.5, 0)} to={point(1, 0)} em={0.7 * EM} />
        {name("x", 1.6, 0)}
      </g>
      {[-1, 1].map((side) => (
        <g key={side}>
          <g class="tint-2" {...appear(0.3)}>
            <Arrow
              from={point(5.3 * side, -1.5 * side)}
              to={point(5.3 * side, 1.6 * side)}
              em={0.9 * EM}
            />
            {name("V", 5.3 * side, 2.4 * side)}
          </g>
          <g class="tint-5" {...appear(1)}>
            <ArcArrow
              points={arc(point(5.6 * side, 0), point(7.3 * side, 0), side)}
              em={0.9 * EM}
            />
            {name("M", 7.3 * side, -2.3)}
          </g>
          {hasNormalForce && (
            <g class="tint-1" {...appear(1.7)}>
              <Arrow from={point(7.8 * side, 0)} to={point(10 * side, 0)} em={0.9 * EM} />
              {name("N", 10.7 * side, 0)}
            </g>
          )}
        </g>
      ))}
    </>
  );
}
