// A downstand beam from shallow to deep, against a rigid wall.

import type { JSX } from "preact";
import { summaryOf } from "../../engine/fields.ts";
import type { Curve } from "../../engine/studies.ts";
import { level, momentLine } from "../../kit/curves.tsx";
import { Lab, Results } from "../../kit/Lab.tsx";
import { endsOf, line } from "../../kit/models/shapes.ts";
import type { ListedScale } from "../../kit/parameter.tsx";
import { slider } from "../../kit/parameter.tsx";
import { fieldFor, millimetres, probe, shareOf } from "../../kit/readings.ts";
import { DownwardPlot, Surface } from "../../kit/slab-views.tsx";
import { at, largest } from "../../lists.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { prose, text } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure, fixed } from "../../text/numbers.ts";
import { Plot } from "../../views/plot/Plot.tsx";
import { BEAM_SPAN, inertia, SLAB_SPAN, twoSpans } from "./models.ts";
import { sweep } from "./parts.tsx";
import { TeeSection } from "./TeeSection.tsx";

const DEPTHS = [0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 1, 1.2, 1.5];
const TARGET = 90;

export function beamStage(parameters: Parameters): Stage {
  return {
    id: "beam",
    name: say("downstandBeam"),
    resets: ["depth"],
    steps: [section, shallow, deepening].map((step) => () => step(parameters)),
  };
}

export function tryStage(parameters: Parameters): Stage {
  return {
    id: "predict",
    name: say("yourTurn"),
    resets: ["depth"],
    steps: [() => prediction(parameters)],
  };
}

function depths(usual: number): ListedScale {
  return {
    key: "depth",
    name: say("depthOfTheBeam"),
    stops: DEPTHS,
    usual,
    shown: (depth) => `${figure(100 * depth)} cm`,
  };
}

function slab(depth: number, control: JSX.Element): JSX.Element {
  return (
    <Surface
      label={say("twoSpansBeamBetween")}
      field={fieldFor(twoSpans(depth))}
      shows="mxx"
      range={[-30, 25]}
      isSmooth
      deformed={250}
    >
      {control}
    </Surface>
  );
}

/** Over the middle of the beam, or of the rigid wall. */
function slabMoment(depth?: number): number {
  return probe(twoSpans(depth), "middle", "mxx");
}

function beamMoments(depth: number): Curve {
  return momentLine(summaryOf(twoSpans(depth)), 1);
}

function section(parameters: Parameters): Step {
  const { value: depth, control } = slider(parameters, depths(0.8));
  const { whole, slab: own, member } = inertia(depth);
  return {
    title: say("section.title"),
    caption: prose("section.caption", { member: figure(member) }),
    scene: (
      <Lab
        main={slab(depth, control)}
        side={
          <>
            <TeeSection depth={depth} deepest={at(DEPTHS, -1)} />
            <Results
              label={say("secondMomentsOfArea")}
              heads={[say("part"), prose("tBeam"), prose("slab"), prose("member")]}
              rows={[{ cells: ["m⁴", ...[whole, own, member].map((value) => figure(value))] }]}
            />
          </>
        }
      />
    ),
  };
}

function acrossBeam(depth?: number): Curve[] {
  const ends = endsOf(line(-SLAB_SPAN, BEAM_SPAN / 2, SLAB_SPAN, BEAM_SPAN / 2));
  const field = fieldFor(twoSpans(depth));
  const x = field
    .cut(ends)
    .pieces.flatMap(({ along }) => along.map((share) => (2 * share - 1) * SLAB_SPAN));
  return [{ x, y: x.map((own) => field.at({ x: own, y: BEAM_SPAN / 2 }).mxx ?? 0) }];
}

function slabPlot(depth: number): JSX.Element {
  return (
    <DownwardPlot
      title={prose("slabsAcrossBeamKnm")}
      name={say("momentInTheSlab")}
      include={[-30, 25]}
      layers={[
        { curves: acrossBeam(), look: "dashed", label: say("wall") },
        { curves: acrossBeam(depth), colour: 1, label: say("beam") },
      ]}
    />
  );
}

function table(depth: number): JSX.Element {
  const { whole, member } = inertia(depth);
  const cells = [
    figure(100 * depth),
    millimetres(probe(twoSpans(depth), "middle", "uz")),
    figure(slabMoment(depth)),
    figure(largest(beamMoments(depth).y)),
    fixed(whole / member, 2),
  ];
  return (
    <Results
      label={say("middleBeam")}
      heads={[text`$h$, cm`, say("sagMm"), text`$m_x$, kNm/m`, text`$M$, kNm`, text`$I_T/I$`]}
      rows={[{ cells }]}
    />
  );
}

function shallow(parameters: Parameters): Step {
  const usual = 0.4;
  const { value: depth, control } = slider(parameters, depths(usual));
  const [wall, beam] = [undefined, usual].map((own) => figure(slabMoment(own)));
  const sag = millimetres(probe(twoSpans(usual), "middle", "uz"));
  return {
    title: say("shallow.title"),
    caption: say("shallow.caption", { wall, usual: 100 * usual, sag, beam }),
    scene: <Lab main={slab(depth, control)} side={[slabPlot(depth), table(depth)]} />,
  };
}

function deepening(parameters: Parameters): Step {
  const scale = depths(1);
  const [first, last] = [at(DEPTHS, 0), scale.usual].map((depth) =>
    figure(largest(beamMoments(depth).y)),
  );
  const [from, to] = [at(DEPTHS, 0), scale.usual].map((depth) => figure(100 * depth));
  const scene = ({ value: depth, control, index }: ReturnType<typeof slider>): JSX.Element => (
    <Lab
      main={slab(depth, control)}
      side={
        <>
          <DownwardPlot
            title={prose("theMembersMomentKnm")}
            name={say("momentInTheBeam")}
            along="y"
            include={[0, 350]}
            layers={[
              { curves: DEPTHS.slice(0, index).map(beamMoments), colour: 9, look: "thin" },
              { curves: [beamMoments(depth)], colour: 3 },
            ]}
          />
          {table(depth)}
        </>
      }
    />
  );
  return {
    title: say("deepening.title"),
    caption: prose("deepening.caption", { from, to, first, last }),
    ...sweep(parameters, scale, scene),
  };
}

function prediction(parameters: Parameters): Step {
  const { value: depth, control, index } = slider(parameters, depths(at(DEPTHS, 0)));
  const x = DEPTHS.map((own) => 100 * own);
  const y = DEPTHS.slice(0, index + 1).map((own) => 100 * shareOf(slabMoment(own), slabMoment()));
  const [share, centimetres] = [fixed(at(y, -1), 0), figure(100 * depth)];
  const name = say("shareMomentOverWall");
  const verdict = at(y, -1) < TARGET ? say("guessFirstThenDeepen") : say("almostWallItself");
  return {
    title: say("prediction.title"),
    caption: say("prediction.caption", {
      beamSpan: BEAM_SPAN,
      target: TARGET,
      centimetres,
      share,
      verdict,
    }),
    scene: (
      <Lab
        main={slab(depth, control)}
        side={
          <Plot
            title={name}
            name={name}
            x={{ title: say("depthInCm") }}
            y={{ include: [-75, 100] }}
            layers={[
              level(x, TARGET, `${TARGET} %`),
              { curves: [{ x: x.slice(0, index + 1), y }], colour: 1, look: "dotted" },
            ]}
          />
        }
      />
    ),
  };
}
