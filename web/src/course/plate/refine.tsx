// The same plate with more elements, beside the published values.

import "../../walkthrough/families/plate/plate.css";
import { solved, walkthrough } from "../../engine/engine.ts";
import { summaryOf } from "../../engine/fields.ts";
import { ChosenView } from "../../kit/field/ChosenView.tsx";
import { choicesOf, FIELD_PARAMETERS, FieldControls, fitted } from "../../kit/field/choices.tsx";
import { Board, Lab } from "../../kit/Lab.tsx";
import type { Chosen } from "../../kit/parameter.tsx";
import { chosenStop } from "../../kit/parameter.tsx";
import { at, range } from "../../lists.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { text } from "../../text/formula.tsx";
import { say } from "../../text/language.ts";
import { figure, fixed } from "../../text/numbers.ts";
import { italic } from "../../text/symbol.ts";
import { DataTable } from "../../views/DataTable.tsx";
import { FieldView } from "../../views/field/FieldView.tsx";
import { SurfaceView } from "../../views/field/SurfaceView.tsx";
import { Plot } from "../../views/plot/Plot.tsx";
import { BENDING_SECONDS, bending } from "./curvature.tsx";
import { CONCRETE, clampedPlate, PRESSURE, SIDE, solvedField } from "./models.ts";

const COUNTS = [2, 4, 8, 16];

/**
 * Of a clamped square, from the series solution: w·D/(p·a⁴) and m/(p·a²). The centre's moment is
 * published for ν = 0.3, and is proportional to 1 + ν.
 */
const SERIES = { sag: 0.00126532, edge: -0.0513, centre: (0.022905 * (1 + CONCRETE.nu)) / 1.3 };

export function refineStage(parameters: Parameters): Stage {
  return {
    id: "refine",
    name: say("Refine", "Verfeinern"),
    resets: ["count", ...FIELD_PARAMETERS],
    steps: [deflections, moments, explore].map((step) => () => step(parameters)),
  };
}

function chosenCount(parameters: Parameters, usual: number): Chosen<number> {
  return chosenStop(parameters, {
    key: "count",
    name: say("Elements", "Elemente"),
    stops: COUNTS,
    usual,
    shown: (count) => `${count} × ${count}`,
  });
}

/** The sag in mm, and the moments at the centre and at the middle of an edge. */
function results(count: number): number[] {
  const { centre = {}, edge = {} } = summaryOf(clampedPlate(count)).probes;
  return [-1000 * (centre.uz ?? 0), centre.mxx ?? 0, edge.mxx ?? 0];
}

function published(): number[] {
  const { D = 1 } = at(solved(walkthrough(clampedPlate(2))).details.elements, 0).figures;
  const moment = PRESSURE * SIDE ** 2;
  return [
    (1000 * SERIES.sag * moment * SIDE ** 2) / D,
    SERIES.centre * moment,
    SERIES.edge * moment,
  ];
}

/** In per cent, whichever way. */
function error(count: number, column: number): string {
  return fixed(100 * Math.abs(at(results(count), column) / at(published(), column) - 1), 1);
}

function deflections(parameters: Parameters): Step {
  const count = chosenCount(parameters, 2);
  const model = clampedPlate(count.value);
  const title = say("Four meshes", "Vier Netze");
  const written = (values: number[]): string[] => values.map((value) => figure(value));
  const rows = [
    ...COUNTS.map((own) => ({
      cells: [`${own} × ${own}`, ...written(results(own))],
      tint: own === count.value ? "tint-1" : undefined,
    })),
    { cells: [say("Series", "Reihe"), ...written(published())] },
  ];
  const heads = [
    say("Mesh", "Netz"),
    text`$-w$`,
    say(text`$m_x$ centre`, text`$m_x$ Mitte`),
    say(text`$m_x$ edge`, text`$m_x$ Rand`),
  ];
  return {
    title: say(
      "Four elements nearly get the deflection",
      "Vier Elemente treffen fast die Durchbiegung",
    ),
    caption: say(
      `With one unknown that matters, our 2 × 2 mesh misses the sag of the published series solution by only ${error(2, 0)} %. Its moment at the centre is ${error(2, 1)} % off. Refine the mesh: the surface hardly changes, but the moments do.`,
      `Mit einer einzigen wirksamen Unbekannten verfehlt unser 2 × 2-Netz die Durchbiegung der bekannten Reihenlösung um nur ${error(2, 0)} %. Sein Moment in der Mitte liegt um ${error(2, 1)} % daneben. Verfeinern Sie das Netz: Die Fläche ändert sich kaum, die Momente schon.`,
    ),
    seconds: BENDING_SECONDS,
    scene: (
      <Lab
        main={
          <>
            <SurfaceView
              label={say("The deflected plate", "Die Biegefläche")}
              field={solvedField(model)}
              shows="uz"
              range={[-8e-4, 0]}
              deformed={1000}
              share={bending}
            />
            <div class="plate-controls">{count.control}</div>
          </>
        }
        side={
          <Board title={`${title}, mm, kNm/m`}>
            <DataTable label={title} heads={heads} rows={rows} />
          </Board>
        }
      />
    ),
  };
}

function moments(parameters: Parameters): Step {
  const count = chosenCount(parameters, 4);
  const model = clampedPlate(count.value);
  const field = solvedField(model);
  const y = SIDE / 2;
  // Each element's own line, which stops just short of its neighbours.
  const curves = range(count.value).map((element) => {
    const x = [1e-6, 1 - 1e-6].map((share) => ((element + share) * SIDE) / count.value);
    return { x, y: x.map((own) => field.at({ x: own, y }).mxx ?? 0) };
  });
  const [, centre = 0, edge = 0] = published();
  const name = say("Bending moment along the middle line", "Biegemoment längs der Mittellinie");
  const [atCentre, atEdge] = [error(count.value, 1), error(count.value, 2)];
  return {
    title: say("The moments need a finer mesh", "Die Momente brauchen ein feineres Netz"),
    caption: say(
      text`A cubic’s curvature is linear, so each element draws $m_x$ as a straight line. Against the series’ rings, it is ${atCentre} % off at the centre, and ${atEdge} % at the clamped edge. There the moment is largest, and a coarse mesh gives too little: the unsafe side.`,
      text`Die Krümmung eines kubischen Polynoms ist linear, also zeichnet jedes Element $m_x$ als Gerade. Die Ringe der Reihenlösung verfehlt es in der Mitte um ${atCentre} % und am eingespannten Rand um ${atEdge} %. Dort ist das Moment am größten, und ein grobes Netz liefert zu wenig: die unsichere Seite.`,
    ),
    scene: (
      <Lab
        main={
          <>
            <FieldView
              label={say("Bending moments", "Biegemomente")}
              field={field}
              shows="mxx"
              range={[-8, 6]}
              marks="supports"
              cut={{
                ends: [
                  { x: 0, y },
                  { x: SIDE, y },
                ],
                shows: "nothing",
              }}
            />
            <div class="plate-controls">{count.control}</div>
          </>
        }
        side={
          <Plot
            title={`${name}, kNm/m`}
            name={name}
            x={{ title: `${italic("x")} in m` }}
            y={{ include: [-9, 6.5], isReversed: true }}
            layers={[
              { curves, colour: 1 },
              {
                curves: [{ x: [0, y, SIDE], y: [edge, centre, edge] }],
                colour: 0,
                look: "rings",
              },
            ]}
          />
        }
      />
    ),
  };
}

function explore(parameters: Parameters): Step {
  const model = clampedPlate(at(COUNTS, -1));
  const field = solvedField(model);
  const choices = fitted(choicesOf(parameters, { shown: "mxy" }), field);
  return {
    title: say("Read the refined plate", "Die verfeinerte Platte lesen"),
    caption: say(
      text`The twisting moment vanishes on the clamped edges and the lines of symmetry, and peaks on the diagonals. Look at $m_y$, which is $m_x$ turned by 90°, and at the trajectories of the principal moments. Point anywhere to read a value.`,
      text`Das Drillmoment verschwindet an den eingespannten Rändern und auf den Symmetrieachsen und ist auf den Diagonalen am größten. Sehen Sie sich $m_y$ an, das um 90° gedrehte $m_x$, und die Trajektorien der Hauptmomente. Zeigen Sie auf eine Stelle, um den Wert abzulesen.`,
    ),
    scene: (
      <Lab
        main={
          <>
            <ChosenView
              label={say("The clamped plate", "Die eingespannte Platte")}
              field={field}
              choices={choices}
              marks="supports"
            />
            <FieldControls choices={choices} field={field} />
          </>
        }
      />
    ),
  };
}
