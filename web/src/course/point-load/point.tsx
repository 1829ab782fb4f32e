// The load on a point: a moment without limit, under a deflection that has one.

import type { JSX } from "preact";
import type { Layer } from "../../engine/studies.ts";
import { marked, level as reference } from "../../kit/curves.tsx";
import { Board, Lab, Results } from "../../kit/Lab.tsx";
import { LOADING_SECONDS, loading } from "../../kit/loading.ts";
import { SPAN } from "../../kit/models/plates.ts";
import { errorOf, fieldFor, percent } from "../../kit/readings.ts";
import { Pictures } from "../../kit/Tiles.tsx";
import { at, range } from "../../lists.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { text } from "../../text/formula.tsx";
import { say } from "../../text/language.ts";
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
  coursePlot,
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

export function pointStage(parameters: Parameters): Stage {
  const steps = [symmetry, question, growing, deflection, logarithm, warning];
  return {
    id: "point",
    name: say("On a point", "Im Punkt"),
    resets: ["level"],
    steps: steps.map((step) => () => step(parameters)),
  };
}

function symmetry(): Step {
  const [all, part] = [whole(1), quarter(1)];
  const [first, second] = [all, part].map((model) => figure(sag(model), 4));
  const names = [
    say("The whole slab", "Die ganze Platte"),
    say("Its quarter, from above", "Ihr Viertel, von oben"),
  ];
  const surface = (
    <SurfaceView label={at(names, 0)} field={fieldFor(all)} shows="uz" share={loading} />
  );
  const plan = <FieldView label={at(names, 1)} field={fieldFor(part)} shows="uz" />;
  return {
    seconds: LOADING_SECONDS,
    title: say("A quarter is enough", "Ein Viertel genügt"),
    caption: say(
      `A simply supported slab of ${SPAN} × ${SPAN} m carries ${FORCE} kN at its centre. We model one quarter, with a quarter of the load. Its two cut edges may sink, but not tilt across the cut. The whole slab deflects by ${first} mm, and the quarter by ${second} mm.`,
      `Eine gelenkig gelagerte Platte von ${SPAN} × ${SPAN} m trägt ${FORCE} kN in der Mitte. Wir rechnen ein Viertel mit einem Viertel der Last. Seine Symmetrieränder dürfen sich senken, aber nicht quer zum Schnitt neigen. Die ganze Platte biegt sich um ${first} mm durch, das Viertel um ${second} mm.`,
    ),
    scene: (
      <Lab
        main={<Pictures pictures={[{ head: at(names, 0), view: surface }]} />}
        side={<Pictures pictures={[{ head: at(names, 1), view: plan }]} height={19} />}
      />
    ),
  };
}

function question(parameters: Parameters): Step {
  const mesh = levels(parameters, 0);
  const [first, second] = [0, 1].map((level) => figure(peak(level)));
  const scene = (level: number, control: JSX.Element): JSX.Element => {
    const x = LEVELS.slice(0, Math.max(level, 1) + 1);
    const layers = marked({ x, y: x.map((own) => peak(own)) }, level, POINT_COLOUR);
    const axis = { title: halvings(), include: [FINEST] };
    return <Lab main={plans(level, POINT, control)} side={peakPlot(axis, layers, 70)} />;
  };
  return {
    title: say(
      "How large is the moment under the load?",
      "Wie groß ist das Moment unter der Last?",
    ),
    caption: say(
      `Elements of ${sizeText(0)} report ${first} kNm/m under the load. To check that, we halve them and get ${second}. Where will the value settle if we go on halving the elements around the load? Decide before you try.`,
      `Elemente von ${sizeText(0)} melden unter der Last ${first} kNm/m. Zur Kontrolle halbieren wir sie und erhalten ${second}. Wo pendelt sich der Wert ein, wenn wir die Elemente an der Last weiter halbieren? Erst entscheiden, dann probieren.`,
    ),
    ...mesh.show(scene),
  };
}

function growing(parameters: Parameters): Step {
  const mesh = levels(parameters, FINEST, true);
  const [added, last] = [figure(gain(peak(FINEST - 1), peak(FINEST)), 2), figure(peak(FINEST))];
  return {
    title: say("Every halving adds the same amount", "Jede Halbierung legt gleich viel zu"),
    caption: say(
      `The moment gains about ${added} kNm/m each time, and stands at ${last} so far. In percent the steps get smaller, which is easily taken for convergence. But equal steps never end: you can get any moment you like by choosing the mesh.`,
      `Das Moment wächst jedes Mal um etwa ${added} kNm/m, bisher auf ${last}. In Prozent werden die Schritte kleiner, was man leicht für Konvergenz hält. Doch gleiche Schritte enden nie: Mit dem passenden Netz erhalten Sie jedes noch so große Moment.`,
    ),
    ...mesh.show((level, control) => (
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
  const mesh = levels(parameters, 3, true);
  const error = (level: number): string => percent(errorOf(sag(quarter(level)), exactSag()));
  const name = say("Deflection under the load, mm", "Durchbiegung unter der Last, mm");
  const scene = (level: number, control: JSX.Element): JSX.Element => {
    const head = say("The quarter", "Das Viertel");
    const view = <SurfaceView label={head} field={fieldFor(quarter(level))} shows="uz" />;
    const layers = [
      reference(LEVELS, exactSag(), "Navier"),
      ...marked({ x: LEVELS, y: LEVELS.map((own) => sag(quarter(own))) }, level, 1),
    ];
    const cells = [sizeText(level), figure(sag(quarter(level)), 4), error(level)];
    return (
      <Lab
        main={<Pictures pictures={[{ head, view }]}>{control}</Pictures>}
        side={[
          <Plot
            title={name}
            name={name}
            x={{ title: halvings() }}
            y={{ include: [3.5, 3.58] }}
            layers={layers}
          />,
          <Results
            label={say("This mesh", "Dieses Netz")}
            heads={[text`$h$`, "mm", say("Error", "Fehler")]}
            rows={[{ cells }]}
          />,
        ]}
      />
    );
  };
  const limit = figure(exactSag(), 4);
  return {
    title: say("Yet the deflection converges", "Die Durchbiegung konvergiert trotzdem"),
    caption: say(
      `The same meshes approach Navier’s ${limit} mm quickly: even the coarsest is only ${error(0)} short. The slab sinks by a finite amount and has no kink. Only its curvature is infinite, in one point. A deflection that has settled says nothing about the moment.`,
      `Dieselben Netze nähern sich schnell Naviers ${limit} mm; schon dem gröbsten fehlen nur ${error(0)}. Die Platte senkt sich um ein endliches Maß und hat keinen Knick. Nur ihre Krümmung ist in einem Punkt unendlich. Eine auskonvergierte Durchbiegung sagt nichts über das Moment.`,
    ),
    ...mesh.show(scene),
  };
}

function logarithm(parameters: Parameters): Step {
  const mesh = levels(parameters, 4, true);
  const [sparse, dense] = [distances(2), distances(12)];
  const exact = exactMoments(POINT, sparse);
  const added = figure(gain(at(exact, 2), at(exact, 0)));
  const scene = (level: number, control: JSX.Element): JSX.Element => {
    const y = dense.map((x) => momentAt(level, POINT, x));
    const layers: Layer[] = [
      { curves: [{ x: sparse, y: exact }], look: "dashed", label: "Navier" },
      { curves: [{ x: dense, y }], colour: POINT_COLOUR, label: say("elements", "Elemente") },
    ];
    return <Lab main={plans(level, POINT, control)} side={coursePlot(layers, "decades")} />;
  };
  return {
    title: say("The exact moment is infinite", "Das exakte Moment ist unendlich"),
    caption: say(
      text`On a logarithmic axis, the exact moment climbs along a straight line. Each halving of the distance adds $(1+ν) F \ln 2/(4π)$, which is ${added} kNm/m. A mesh follows that line to within about one element of the load, and then levels off. So it gains the same.`,
      text`Über logarithmischer Achse steigt das exakte Moment geradlinig an. Jede Halbierung des Abstands bringt $(1+ν) F \ln 2/(4π)$, also ${added} kNm/m. Ein Netz folgt dieser Geraden bis auf etwa ein Element an die Last heran und flacht dann ab. Daher wächst es ebenso.`,
    ),
    ...mesh.show(scene),
  };
}

function warning(parameters: Parameters): Step {
  const mesh = levels(parameters, 3);
  const places = [0, 0.125, 0.25, 0.5, 1, 2];
  const exact = [undefined, ...exactMoments(POINT, places.slice(1))];
  const next = elementSize(mesh.value);
  const off = percent(
    errorOf(momentAt(mesh.value, POINT, next), at(exactMoments(POINT, [next]), 0)),
  );
  const title = say("Moments in kNm/m", "Momente in kNm/m");
  const scene = (level: number, control: JSX.Element): JSX.Element => {
    const rows = places.map((x, i) => ({
      cells: [
        figure(x),
        fixed(momentAt(level, POINT, x), 2),
        exact[i] ? fixed(exact[i], 2) : "∞",
        flag(level, POINT, x),
      ],
    }));
    const heads = [text`$x$, m`, text`$m_y$`, "Navier", say("Warning", "Warnung")];
    return (
      <Lab
        main={plans(level, POINT, control)}
        side={
          <Board title={title}>
            <DataTable label={title} heads={heads} rows={rows} />
          </Board>
        }
      />
    );
  };
  return {
    title: say("Do not read the value under the load", "Unter der Last darf man nicht ablesen"),
    caption: say(
      `This solver flags a moment read close to a point load as depending on the mesh. Point at the picture to see it. At the next node, ${sizeText(mesh.value)} away, the error is only ${off}. Refining shrinks the flagged zone, but never removes it.`,
      `Dieses Programm kennzeichnet Momente dicht an einer Einzellast als netzabhängig; zeigen Sie dazu ins Bild. Am nächsten Knoten, ${sizeText(mesh.value)} entfernt, beträgt der Fehler nur noch ${off}. Verfeinern verkleinert den markierten Bereich, beseitigt ihn aber nie.`,
    ),
    ...mesh.show(scene),
  };
}
