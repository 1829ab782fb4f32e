// A downstand beam from shallow to deep, against a rigid wall.

import type { JSX } from "preact";
import { summaryOf } from "../../engine/fields.ts";
import type { Curve } from "../../engine/studies.ts";
import { claim } from "../../kit/claim.tsx";
import { level, momentLine } from "../../kit/curves.tsx";
import { Lab, Results } from "../../kit/Lab.tsx";
import { endsOf, line } from "../../kit/models/shapes.ts";
import { type ChosenNumber, slider } from "../../kit/parameter.tsx";
import { playing } from "../../kit/playing.tsx";
import { fieldFor, millimetres, probe, ratioOf, valueAt } from "../../kit/readings.ts";
import { DownwardPlot, Surface } from "../../kit/slab-views.tsx";
import { at, largest } from "../../lists.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import { type Stage, type Step, step } from "../../player/lesson.ts";
import { prose, text } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure, fixed, signed } from "../../text/numbers.ts";
import { Plot } from "../../views/plot/Plot.tsx";
import { BEAM_SPAN, inertia, SLAB_SPAN, twoSpans } from "./models.ts";

import { TeeSection } from "./TeeSection.tsx";

const DEPTHS = [0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 1, 1.2, 1.5];
const SHALLOWEST = at(DEPTHS, 0);
const DEEP = 1;
const TARGET = 90;

export function beamStage(): Stage {
  return {
    id: "beam",
    name: say("downstandBeam"),
    steps: [
      step("section", section),
      step("shallow", shallow, { depth: 0.4 }),
      step("deepening", deepening, { depth: DEEP }),
    ],
  };
}

export function tryStage(): Stage {
  const steps = [step("like-a-wall", likeAWall, { depth: SHALLOWEST })];
  return { id: "predict", name: say("yourTurn"), steps };
}

function depthSlider(parameters: Parameters): ChosenNumber {
  return slider(parameters, {
    key: "depth",
    name: say("depthOfTheBeam"),
    stops: DEPTHS,
    usual: 0.8,
    shown: (depth) => `${figure(100 * depth)} cm`,
  });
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
  const { value: depth, control } = depthSlider(parameters);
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
    .pieces.flatMap(({ along }) => along.map((fraction) => (2 * fraction - 1) * SLAB_SPAN));
  return [{ x, y: x.map((own) => valueAt(field, { x: own, y: BEAM_SPAN / 2 }, "mxx")) }];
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
  const { value: depth, control } = depthSlider(parameters);
  const values = {
    wall: figure(slabMoment()),
    depth: figure(100 * depth),
    sag: millimetres(probe(twoSpans(depth), "middle", "uz")),
    moment: signed(figure(slabMoment(depth))),
  };
  return {
    title: say("shallow.title"),
    caption: claim(
      slabMoment(depth) > 0,
      say("shallow.caption", values),
      say("shallow.hogging", values),
    ),
    scene: <Lab main={slab(depth, control)} side={[slabPlot(depth), table(depth)]} />,
  };
}

function deepening(parameters: Parameters): Step {
  const [first, last] = [SHALLOWEST, DEEP].map((depth) => figure(largest(beamMoments(depth).y)));
  const [from, to] = [SHALLOWEST, DEEP].map((depth) => figure(100 * depth));
  const scene = (depth: number, control: JSX.Element): JSX.Element => (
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
              {
                curves: DEPTHS.filter((own) => own < depth).map(beamMoments),
                colour: 9,
                look: "thin",
              },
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
    ...playing(depthSlider(parameters), scene),
  };
}

function likeAWall(parameters: Parameters): Step {
  const { value: depth, control, index } = depthSlider(parameters);
  const x = DEPTHS.map((own) => 100 * own);
  const y = DEPTHS.slice(0, index + 1).map((own) => 100 * ratioOf(slabMoment(own), slabMoment()));

  const name = say("shareMomentOverWall");

  return {
    title: say("likeAWall.title"),
    caption: say("likeAWall.caption", {
      beamSpan: BEAM_SPAN,
      target: TARGET,
      depth: figure(100 * depth),
      reached: fixed(at(y, -1), 0),
      isEnough: at(y, -1) >= TARGET,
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
