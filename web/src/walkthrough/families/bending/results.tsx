// Stage 10, second part: the diagrams.

import type { ComponentChildren, JSX } from "preact";
import type { Walkthrough } from "../../../engine/engine.ts";
import { at, best } from "../../../lists.ts";
import { appear } from "../../../motion/cues.ts";
import { step } from "../../../player/lesson.ts";
import { prose, sentences } from "../../../text/formula.tsx";
import { say } from "../../../text/messages.ts";
import { figure, withUnit } from "../../../text/numbers.ts";
import { DataTable, ElementBadge } from "../../../views/DataTable.tsx";
import { titled } from "../../quantities.ts";
import type { Slide, Slides, Walk } from "../../walk.ts";
import {
  courseOf,
  DIAGRAM_SECONDS,
  diagram,
  forceName,
  forceUnit,
  type SectionForce,
} from "./diagram.tsx";
import { isBeam } from "./model.tsx";

export function diagramSlides(walk: Walk): Slides {
  const forces: SectionForce[] = isBeam(walk) ? ["V", "M"] : ["N", "V", "M"];
  return forces.map((force) => step(`diagram-${force}`, () => diagramSlide(walk, force)));
}

/** The value that is largest in size, with its member and place. */
export function peakOf(
  steps: Walkthrough,
  force: SectionForce,
): { element: number; value: number; distance: number } {
  const bounds = steps.elements.flatMap((_, element) =>
    Object.values(courseOf(steps, element, force).extremes).map((bound) => ({ ...bound, element })),
  );
  return best(bounds, ({ value }, rank) => -Math.abs(value) * (1 - 1e-9 * rank));
}

function caption(walk: Walk, force: SectionForce): ComponentChildren {
  const { element, value } = peakOf(walk.steps, force);
  const size = withUnit(walk.quantities.bareForce(value, 3), forceUnit(walk.steps, force));
  const peak = value
    ? say("theLargestIsIn", { size, kind: walk.kind, id: walk.id(element) })
    : say("hereZeroEverywhere");
  const tied =
    walk.details.constraints.some(({ isRigid }) => !isRigid) &&
    prose("whereConstraintKeepsMembers");
  return {
    N: sentences(prose("fromStartEachMember"), peak, tied),
    V: sentences(prose("constantWhereNothingActs"), peak),
    M: sentences(prose("drawnSideStretchesStraight"), peak),
  }[force];
}

function ValueTable({ walk, force }: { walk: Walk; force: SectionForce }): JSX.Element {
  const write = (value: number): string => walk.quantities.bareForce(value);
  const courses = walk.elements.map((element) => courseOf(walk.steps, element, force));
  const peaks = courses.map(({ exact, extremes }) =>
    [extremes.max, extremes.min].filter(
      ({ value }) => ![0, -1].some((end) => write(at(exact.y, end)) === write(value)),
    ),
  );
  const hasPeaks = peaks.some(({ length }) => length > 0);
  const rows = courses.map(({ exact }, element) => {
    const own = at(peaks, element).sort((a, b) => a.distance - b.distance);
    const inside = [
      own.map(({ value }, i) => <div key={i}>{write(value)}</div>),
      own.map(({ distance }, i) => <div key={i}>{figure(distance, 3)}</div>),
    ];
    return {
      target: { element },
      cue: appear(0.3 * element),
      cells: [
        <ElementBadge key="id" index={element} id={walk.id(element)} />,
        write(at(exact.y, 0)),
        write(at(exact.y, -1)),
        ...(hasPeaks ? inside : []),
      ],
    };
  });
  const heads = [
    walk.heading,
    say("start"),
    say("end"),
    ...(hasPeaks ? [say("peak"), prose("atX")] : []),
  ];
  return <DataTable label={forceName(force)} heads={heads} rows={rows} />;
}

function diagramSlide(walk: Walk, force: SectionForce): Slide {
  return {
    title: {
      N: say("theNormalForceDiagram"),
      V: say("theShearForceDiagram"),
      M: say("theBendingMomentDiagram"),
    }[force],
    caption: caption(walk, force),
    seconds: DIAGRAM_SECONDS,
    drawing: diagram(walk.steps, force, {
      original: walk.setting.original,
      height: isBeam(walk) ? 6 : undefined,
    }),
    boardTitle: titled(forceName(force), forceUnit(walk.steps, force)),
    isPlain: true,
    isPictorial: true,
    board: <ValueTable walk={walk} force={force} />,
  };
}
