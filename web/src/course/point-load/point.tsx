// The load on a point: a moment without limit, under a deflection that has one.

import type { JSX } from "preact";
import type { Layer } from "../../engine/studies.ts";
import { marked, level as reference } from "../../kit/curves.tsx";
import { Board, Lab, Results } from "../../kit/Lab.tsx";
import { LOADING_SECONDS, loading } from "../../kit/loading.ts";
import { SPAN } from "../../kit/models/plates.ts";
import { playing } from "../../kit/playing.tsx";
import { prediction } from "../../kit/prediction.tsx";
import { errorOf, fieldFor, percent } from "../../kit/readings.ts";
import { Tiles } from "../../kit/Tiles.tsx";
import { at, range } from "../../lists.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import { type Stage, type Step, step } from "../../player/lesson.ts";
import { prose, text } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure, fixed } from "../../text/numbers.ts";
import { DataTable } from "../../views/DataTable.tsx";
import { FieldView } from "../../views/field/FieldView.tsx";
import { SurfaceView } from "../../views/field/SurfaceView.tsx";
import { Plot } from "../../views/plot/Plot.tsx";
import {
  elementSize,
  exactMoments,
  exactSag,
  FINEST,
  FORCE,
  LEVELS,
  POINT,
  peak,
  quarter,
  sag,
  whole,
} from "./models.ts";
import {
  centreLinePlot,
  flag,
  gain,
  halvings,
  levels,
  momentAt,
  POINT_COLOUR,
  peakPlot,
  peaks,
  peakTable,
  plans,
  sizeText,
} from "./views.tsx";

/** From 8 mm to 4 m, with `count` in each doubling. */
function distances(count: number): number[] {
  return range(9 * count + 1).map((i) => 2 ** (i / count - 7));
}

export function pointStage(): Stage {
  return {
    id: "point",
    name: say("onAPoint"),
    steps: [
      step("symmetry", symmetry),
      ...prediction(
        "peak",
        (parameters, isAnswered) => (isAnswered ? growing : question)(parameters),
        ["level"],
      ),
      step("deflection", deflection, ["level"]),
      step("logarithm", logarithm, ["level"]),
      step("warning", warning),
    ],
  };
}

function symmetry(): Step {
  const [all, part] = [whole(1), quarter(1)];
  const [ofWhole, ofQuarter] = [all, part].map((model) => figure(sag(model), 4));
  const names = [say("theWholeSlab"), say("itsQuarterFromAbove")];
  const surface = (
    <SurfaceView label={at(names, 0)} field={fieldFor(all)} shows="uz" share={loading} />
  );
  const plan = <FieldView label={at(names, 1)} field={fieldFor(part)} shows="uz" />;
  return {
    seconds: LOADING_SECONDS,
    title: say("symmetry.title"),
    caption: say("symmetry.caption", { span: SPAN, force: FORCE, ofWhole, ofQuarter }),
    scene: (
      <Lab
        main={<Tiles tiles={[{ head: at(names, 0), view: surface }]} />}
        side={<Tiles tiles={[{ head: at(names, 1), view: plan }]} phone={{ height: 19 }} />}
      />
    ),
  };
}

function question(parameters: Parameters): Step {
  const { value: level, control } = levels(parameters, 0);
  const [coarse, halved] = [0, 1].map((own) => figure(peak(own)));
  const x = LEVELS.slice(0, Math.max(level, 1) + 1);
  const layers = marked({ x, y: x.map((own) => peak(own)) }, level, POINT_COLOUR);
  const axis = { title: halvings(), include: [FINEST] };
  return {
    title: say("point.question.title"),
    caption: say("point.question.caption", { size: sizeText(0), coarse, halved }),
    scene: <Lab main={plans(level, POINT, control)} side={peakPlot(axis, layers, 70)} />,
  };
}

function growing(parameters: Parameters): Step {
  const mesh = levels(parameters, FINEST);
  const [added, last] = [figure(gain(peak(FINEST - 1), peak(FINEST)), 2), figure(peak(FINEST))];
  return {
    title: say("growing.title"),
    caption: say("growing.caption", { added, last }),
    ...playing(mesh, (level, control) => (
      <Lab
        main={plans(level, POINT, control)}
        side={[
          peakPlot({ title: halvings() }, marked(peaks(POINT), level, POINT_COLOUR), 70),
          peakTable(level),
        ]}
      />
    )),
  };
}

function deflection(parameters: Parameters): Step {
  const mesh = levels(parameters, 3);
  const error = (level: number): string => percent(errorOf(sag(quarter(level)), exactSag()));
  const name = say("deflectionUnderLoadMm");
  const scene = (level: number, control: JSX.Element): JSX.Element => {
    const head = say("theQuarter");
    const view = <SurfaceView label={head} field={fieldFor(quarter(level))} shows="uz" />;
    const layers = [
      reference(LEVELS, exactSag(), say("navier")),
      ...marked({ x: LEVELS, y: LEVELS.map((own) => sag(quarter(own))) }, level, 1),
    ];
    const cells = [sizeText(level), figure(sag(quarter(level)), 4), error(level)];
    return (
      <Lab
        main={<Tiles tiles={[{ head, view }]}>{control}</Tiles>}
        side={[
          <Plot
            title={name}
            name={name}
            x={{ title: halvings() }}
            y={{ include: [3.5, 3.58] }}
            layers={layers}
          />,
          <Results
            label={say("thisMesh")}
            heads={[text`$h$`, "mm", say("error")]}
            rows={[{ cells }]}
          />,
        ]}
      />
    );
  };
  const limit = figure(exactSag(), 4);
  return {
    title: say("deflection.title"),
    caption: say("deflection.caption", { limit, error: error(0) }),
    ...playing(mesh, scene),
  };
}

function logarithm(parameters: Parameters): Step {
  const mesh = levels(parameters, 4);
  const [sparse, dense] = [distances(2), distances(12)];
  const exact = exactMoments(POINT, sparse);
  const added = figure(gain(at(exact, 2), at(exact, 0)));
  const scene = (level: number, control: JSX.Element): JSX.Element => {
    const y = dense.map((x) => momentAt(level, POINT, x));
    const layers: Layer[] = [
      { curves: [{ x: sparse, y: exact }], look: "dashed", label: say("navier") },
      { curves: [{ x: dense, y }], colour: POINT_COLOUR, label: say("elements") },
    ];
    return <Lab main={plans(level, POINT, control)} side={centreLinePlot(layers, "decades")} />;
  };
  return {
    title: say("logarithm.title"),
    caption: prose("logarithm.caption", { added }),
    ...playing(mesh, scene),
  };
}

function warning(parameters: Parameters): Step {
  const { value: level, control } = levels(parameters, 3);
  const places = [0, 0.125, 0.25, 0.5, 1, 2];
  const exact = ["∞", ...exactMoments(POINT, places.slice(1)).map((moment) => fixed(moment, 2))];
  const next = elementSize(level);
  const off = percent(errorOf(momentAt(level, POINT, next), at(exactMoments(POINT, [next]), 0)));
  const title = say("momentsInKnmM");
  const heads = [text`$x$, m`, text`$m_y$`, say("navier"), say("warning")];
  const rows = places.map((x, i) => ({
    cells: [figure(x), fixed(momentAt(level, POINT, x), 2), at(exact, i), flag(level, POINT, x)],
  }));
  return {
    title: say("warning.title"),
    caption: say("warning.caption", { size: sizeText(level), off }),
    scene: (
      <Lab
        main={plans(level, POINT, control)}
        side={
          <Board title={title}>
            <DataTable label={title} heads={heads} rows={rows} />
          </Board>
        }
      />
    ),
  };
}
