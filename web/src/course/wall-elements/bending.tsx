// A slender cantilever: which types can bend, and why the others lock.

import { summaryOf } from "../../engine/fields.ts";
import { level } from "../../kit/curves.tsx";
import { Lab } from "../../kit/Lab.tsx";
import { LOADING_SECONDS, loading } from "../../kit/loading.ts";
import { BEAM, beamTheory, bentBeam, cantilever } from "../../kit/models/cantilever.ts";
import type { Pair } from "../../kit/models/shapes.ts";
import { endsOf, line } from "../../kit/models/shapes.ts";
import { named } from "../../kit/models/wall-types.tsx";
import { slider } from "../../kit/parameter.tsx";
import { prediction } from "../../kit/prediction.tsx";
import { fieldFor, ratioOf, ratioText, tipOf } from "../../kit/readings.ts";
import { type Tile, Tiles } from "../../kit/Tiles.tsx";
import { at } from "../../lists.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { step } from "../../player/lesson.ts";
import { prose } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import type { FieldLook } from "../../views/field/FieldView.tsx";
import { extremes, valuesOf, withoutNoise } from "../../views/field/quantities.ts";
import { Plot } from "../../views/plot/Plot.tsx";
import { Race } from "./race.tsx";
import { typeCurve } from "./types.tsx";

const MILLIMETRES = { name: "mm", factor: 1000 };
const LAYERS = [2, 4, 8, 16];
const COUNTS = [16, 8, 4, 2];

/** One frame, magnification and scale for all beams, so that they can be compared by eye. */
export const BENT: FieldLook = {
  deformed: 50,
  share: loading,
  shows: "sxx",
  range: [-6000, 6000],
  window: endsOf(line(0, -0.35, BEAM.length + 0.1, BEAM.depth)),
  margin: { x: 0.3, y: 0.15 },
  marks: "none",
  hidesLegend: true,
  note: "",
};
export const BEAM_ROWS = { height: 5.2 };

export function bendingStage(): Stage {
  return {
    id: "cantilever",
    name: say("cantilever"),
    sets: ["layers"],
    steps: [
      ...prediction("pure-bending", pureBending),
      step("locking", locking),
      step("refining", refining),
    ],
  };
}

function pureBending(_: Parameters, isAnswered: boolean): Step {
  const reference = beamTheory().byMoment;
  const race = new Race({ model: bentBeam, reference, unit: MILLIMETRES }, [8, 2]);
  const atRest: FieldLook = { marks: "supports", margin: { x: 1.6, y: 1.1 }, nodes: "dots" };
  const tiles = race.tiles(isAnswered ? BENT : atRest, isAnswered);
  const exact = figure(MILLIMETRES.factor * reference);
  const scene = (
    <Lab
      main={<Tiles tiles={tiles} isStack phone={BEAM_ROWS} />}
      side={race.table(say("tipDeflectionBeamTheory", { exact }), isAnswered)}
    />
  );
  if (!isAnswered) {
    const caption = say("question.caption", { moment: BEAM.moment });
    return { title: say("question.title"), caption, scene };
  }
  return {
    title: say("pureBending.title"),
    caption: prose("pureBending.caption", {
      tri6: named("tri6"),
      quad8: named("quad8"),
      quad4: named("quad4"),
      quad4Percent: race.share("quad4"),
      tri3: named("tri3"),
      tri3Percent: race.share("tri3"),
      magnification: BENT.deformed,
    }),
    seconds: LOADING_SECONDS,
    scene,
  };
}

function locking(parameters: Parameters): Step {
  const aspectRatio = (count: number): number => BEAM.length / count / BEAM.depth;
  const count = slider(parameters, {
    key: "count",
    name: say("lengthDepthElement"),
    stops: COUNTS,
    usual: 4,
    shown: (value) => `${figure(aspectRatio(value))} : 1`,
  });
  const types = ["quad4", "quad4-hybrid"] as const;
  const share = (type: (typeof types)[number], cells = count.value): number =>
    ratioOf(tipOf(bentBeam(type, [cells, 1])), beamTheory().byMoment);
  const tiles = types.map((type): Tile => {
    const field = fieldFor(bentBeam(type, [count.value, 1]));
    const shear = withoutNoise(extremes(valuesOf(field, "sxy"))[1], field, "sxy");
    return {
      ...BENT,
      label: type,
      head: prose("locking.head", {
        type: named(type),
        percent: ratioText(share(type)),
        shear: figure(shear, 4),
      }),
      field,
      shows: "sxy",
      range: shear ? [-2500, 2500] : [0, 0],
      hidesLegend: !shear,
    };
  });
  const x = COUNTS.map(aspectRatio);
  const layers = types.flatMap((type) =>
    typeCurve(type, { x, y: COUNTS.map((cells) => share(type, cells)) }, count.index),
  );
  return {
    title: say("locking.title"),
    caption: prose("locking.caption", {
      quad4: named("quad4"),
      percent: ratioText(share("quad4")),
    }),
    seconds: LOADING_SECONDS,
    scene: (
      <Lab
        main={
          <Tiles tiles={tiles} phone={{ height: 8.5 }}>
            {count.control}
          </Tiles>
        }
        side={
          <Plot
            title={shareTitle()}
            name={shareTitle()}
            x={{ title: say("lengthToDepth"), include: [0] }}
            y={{ include: [0] }}
            layers={[level([0, ...x], 1), ...layers]}
          />
        }
      />
    ),
  };
}

export function shareTitle(): string {
  return say("deflectionOverBeamTheory");
}

function refining(parameters: Parameters): Step {
  const layers = slider(parameters, {
    key: "layers",
    name: say("layersOfLinearElements"),
    stops: LAYERS,
    usual: 4,
  });
  const cellsOf = (count: number): Pair => [4 * count, count];
  const race = new Race(
    { model: cantilever, reference: beamTheory().byForce },
    cellsOf(layers.value),
  );
  const most = summaryOf(race.model("tri3", cellsOf(at(LAYERS, -1)))).unknowns;
  const fewest = summaryOf(race.model("quad8", cellsOf(at(LAYERS, 0)))).unknowns;
  return {
    title: say("refining.title"),
    caption: prose("refining.caption", {
      force: BEAM.force,
      tri3: named("tri3"),
      quad8: named("quad8"),
      most,
      fewest,
    }),
    seconds: LOADING_SECONDS,
    scene: (
      <Lab
        main={
          <Tiles tiles={race.tiles({ ...BENT, range: [-10000, 10000] })} isStack phone={BEAM_ROWS}>
            {layers.control}
          </Tiles>
        }
        side={race.plot(shareTitle(), LAYERS.map(cellsOf), "shares")}
      />
    ),
  };
}
