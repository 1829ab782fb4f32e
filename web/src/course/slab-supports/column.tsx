// A column as a point, as a patch of springs and as a clamped edge, under refinement.

import type { JSX } from "preact";
import { summaryOf } from "../../engine/fields.ts";
import { evenly } from "../../kit/curves.tsx";
import { Lab, Results } from "../../kit/Lab.tsx";
import { SINKING_SECONDS, sinking } from "../../kit/loading.ts";
import { endsOf, line } from "../../kit/models/shapes.ts";
import { fieldFor } from "../../kit/readings.ts";
import { Surface } from "../../kit/slab-views.tsx";
import { type Tile, Tiles } from "../../kit/Tiles.tsx";
import { at } from "../../lists.ts";
import { appear } from "../../motion/cues.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { text } from "../../text/formula.tsx";
import { say } from "../../text/language.ts";
import { figure, scientific } from "../../text/numbers.ts";
import type { Projection } from "../../views/field/SurfaceView.tsx";
import { path } from "../../views/structure/vector.ts";
import {
  axisPlot,
  COLOURS,
  columnOutline,
  course,
  FINEST,
  HALF,
  moment,
  refining,
  square,
} from "./column-scene.tsx";
import {
  BAY,
  COLUMN,
  COLUMN_KINDS,
  COLUMN_SPRING,
  type ColumnKind,
  FACE,
  flatSlab,
  LOAD,
  quarterBay,
} from "./models.ts";

export function columnStage(parameters: Parameters): Stage {
  return {
    id: "column",
    name: say("Column", "Stütze"),
    resets: ["level"],
    steps: [overview, point, springs, clamped, comparison].map((step) => () => step(parameters)),
  };
}

function nameOf(kind: ColumnKind): string {
  return {
    point: say("point", "Punkt"),
    springs: say("springs", "Federn"),
    clamped: say("clamped", "eingespannt"),
  }[kind];
}

function overview(): Step {
  const model = flatSlab();
  const field = fieldFor(model);
  const force = figure(at(field.summary.bearings, 4).total.fz ?? 0);
  const quarter = (project: Projection, em: number): JSX.Element => {
    const corners = square(HALF);
    const border = corners.slice(1).flatMap((to, i) =>
      evenly(0, 1, 8).map((share) => {
        const { x, y } = at(corners, i);
        const place = { x: x + share * (to.x - x), y: y + share * (to.y - y) };
        return project(place, field.at(place).uz ?? 0);
      }),
    );
    return (
      <path
        class="body"
        d={path(...border)}
        stroke-width={0.16 * em}
        {...appear(SINKING_SECONDS)}
      />
    );
  };
  return {
    seconds: SINKING_SECONDS,
    title: say("What is the moment over a column?", "Wie groß ist das Moment über einer Stütze?"),
    caption: say(
      `A flat slab carries ${LOAD} kN/m² on columns ${BAY} m apart. Each takes ${force} kN, the load on one bay. By symmetry, the outlined quarter of a bay is all we need to refine. Will the moment over the column settle? That depends on how the column is modelled.`,
      `Eine Flachdecke trägt ${LOAD} kN/m² auf Stützen im Abstand von ${BAY} m. Jede erhält ${force} kN, die Last eines Feldes. Wegen der Symmetrie genügt es, das umrandete Viertel zu verfeinern. Pendelt sich das Stützmoment dabei ein? Das hängt vom Modell der Stütze ab.`,
    ),
    scene: (
      <Lab
        main={
          <Surface
            label={say("Four bays of a flat slab", "Vier Felder einer Flachdecke")}
            field={field}
            shows="mxx"
            isSmooth
            deformed={300}
            share={sinking}
            above={quarter}
          />
        }
      />
    ),
  };
}

function point(parameters: Parameters): Step {
  const growth = figure(moment("point", "peak", FINEST - 1) - moment("point", "peak"));
  const face = figure(moment("point", "face"));
  return {
    title: say("A point: the peak never settles", "Ein Punkt: Die Spitze wächst immer weiter"),
    caption: say(
      `Holding one node is a point load from below. Each halving of the elements adds another ${growth} kNm/m to the peak, without end. But the peak lies inside the dashed column. At its face, where the slab is designed, the moment settles at ${face} kNm/m.`,
      `Ein gehaltener Knoten wirkt wie eine Einzellast von unten. Jede Halbierung der Elemente erhöht die Spitze um weitere ${growth} kNm/m, ohne Ende. Doch sie liegt in der gestrichelten Stütze. Am Anschnitt, wo die Decke bemessen wird, pendelt sich das Moment bei ${face} kNm/m ein.`,
    ),
    ...refining(parameters, "point"),
  };
}

function springs(parameters: Parameters): Step {
  const [coarse, fine] = [0, FINEST].map((level) => figure(moment("springs", "peak", level)));
  const [spring, side] = [scientific(COLUMN_SPRING), figure(100 * COLUMN)];
  return {
    title: say("A patch of springs: it converges", "Eine gebettete Fläche: Das Moment konvergiert"),
    caption: say(
      text`A column is a spring, here $EA/h$ = ${spring} kN/m. Spread that over its ${side} × ${side} cm as a bedding $E/h$, and the force arrives as a pressure. The peak is rounded off and converges to ${fine} kNm/m. Even the coarsest mesh is close, with ${coarse}.`,
      text`Eine Stütze ist eine Feder, hier $EA/h$ = ${spring} kN/m. Als Bettung $E/h$ über ihre ${side} × ${side} cm verteilt, leitet sie die Kraft als Pressung ein. Die Spitze wird ausgerundet und konvergiert gegen ${fine} kNm/m. Schon das gröbste Netz liegt mit ${coarse} nahe daran.`,
    ),
    ...refining(parameters, "springs"),
  };
}

function clamped(parameters: Parameters): Step {
  const [coarse, fine] = [0, FINEST].map((level) => figure(moment("clamped", "peak", level)));
  const face = figure(moment("clamped", "face"));
  return {
    title: say(
      "A clamped edge: the peak moves to the corner",
      "Ein eingespannter Rand: Die Spitze wandert in die Ecke",
    ),
    caption: say(
      `Cut the column out and clamp the slab to its faces. The middle of a face now gets only ${face} kNm/m, because the rigid corner draws the moment to itself. That corner is a new singular point: it grows from ${coarse} to ${fine}, faster with each halving.`,
      `Wir schneiden die Stütze aus und spannen die Decke an ihren Rändern ein. Die Randmitte erhält nur noch ${face} kNm/m, denn die starre Ecke zieht das Moment an. Sie ist ein neuer singulärer Punkt: Dort wächst es von ${coarse} auf ${fine}, mit jeder Halbierung schneller.`,
    ),
    ...refining(parameters, "clamped"),
  };
}

function comparison(): Step {
  const cut = (kind: ColumnKind, name: string): number =>
    summaryOf(quarterBay(kind, FINEST)).cuts[name]?.M ?? 0;
  const layers = COLUMN_KINDS.map((kind) => ({
    curves: course(kind, FINEST, HALF / 2),
    colour: COLOURS[kind],
  }));
  const entrance = (index: number): number => 0.3 + 0.6 * index;
  const rows = COLUMN_KINDS.map((kind, i) => ({
    cells: [
      <b key={kind} class={`tint-${COLOURS[kind]}`}>
        {nameOf(kind)}
      </b>,
      ...[moment(kind, "peak"), cut(kind, "face"), cut(kind, "span")].map((own) => figure(own)),
    ],
    cue: appear(entrance(i)),
  }));
  const [first, second, third] = COLUMN_KINDS.map((kind) => figure(cut(kind, "face")));
  const model = quarterBay("springs", FINEST);
  const tile: Tile = {
    label: say("The cut along the face", "Der Schnitt am Anschnitt"),
    field: fieldFor(model),
    shows: "mxx",
    marks: "supports",
    note: "",
    margin: { x: 3.5, y: 1 },
    cut: { ends: endsOf(line(FACE, 0, FACE, HALF)), shows: "normal" },
    layer: columnOutline,
  };
  return {
    title: say(
      "Across the whole cut, all three agree",
      "Über den ganzen Schnitt sind sich alle drei einig",
    ),
    caption: say(
      `The three models differ only close to the column. Add up the moments in a cut along its face, and they give ${first}, ${second} and ${third} kNm. The span hardly notices the choice either. So size the reinforcement from this integral, and never from the peak.`,
      `Die drei Modelle unterscheiden sich nur nahe der Stütze. Summiert man die Momente im Schnitt entlang des Anschnitts, liefern sie ${first}, ${second} und ${third} kNm. Auch das Feld merkt von der Wahl kaum etwas. Bemessen Sie die Bewehrung also nach diesem Integral, nie nach der Spitze.`,
    ),
    scene: (
      <Lab
        isSideWider
        main={<Tiles tiles={[tile]} phone={{ height: 18 }} />}
        side={
          <>
            {axisPlot(
              layers,
              Object.fromEntries(layers.map(({ colour }, i) => [colour, entrance(i)])),
            )}
            <Results
              label={say("The three models", "Die drei Modelle")}
              heads={[
                say("Column", "Stütze"),
                say("Peak, kNm/m", "Spitze, kNm/m"),
                say("Face, kNm", "Anschnitt, kNm"),
                say("Span, kNm", "Feld, kNm"),
              ]}
              rows={rows}
            />
          </>
        }
      />
    ),
  };
}
