// Convergence: how the errors fall as the mesh is doubled, or the degree raised.

import type { ComponentChildren, JSX } from "preact";
import { Readout } from "../../kit/Lab.tsx";
import {
  type Against,
  AXES,
  ConvergencePlot,
  DOUBLINGS,
  doubled,
  MEASURES,
  type Measure,
  measureName,
  measureTitle,
  slopeText,
  type Track,
} from "../../kit/line/convergence.tsx";
import { COLOURS, COUNT_KEYS, evenMesh, SIDES, type Side } from "../../kit/line/meshes.ts";
import { degreeName, kindName, percent } from "../../kit/line/words.ts";
import { at } from "../../lists.ts";
import { setParameters } from "../../navigation/address.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { text } from "../../text/formula.tsx";
import { say } from "../../text/language.ts";
import { figure } from "../../text/numbers.ts";
import { Switch } from "../../views/controls/Switch.tsx";
import { DataTable } from "../../views/DataTable.tsx";
import { Comparison } from "./comparison.tsx";

const DEGREES = [1, 2, 3, 4];
const DEGREE_COLOUR = 2;

export function refineStage(parameters: Parameters): Stage {
  return {
    id: "refine",
    name: say("Refine", "Verfeinern"),
    resets: [...COUNT_KEYS, "measure", "against"],
    steps: [
      ...DOUBLINGS.map((_, level) => () => doubling(parameters, level)),
      ...(["l2", "energy", "stress"] as const).map(
        (measure) => () => otherMeasure(parameters, measure),
      ),
      () => raisingTheDegree(parameters),
    ],
  };
}

function meshesOf(parameters: Parameters, count: number): Comparison {
  const both = new Comparison(parameters, { A: evenMesh(count, 1), B: evenMesh(count, 2) });
  both.isAnimated = false;
  return both;
}

interface View {
  measure: Measure;
  against?: Against;
  raisesDegree?: boolean;
  entrances?: Record<number, number>;
}

export function convergenceScene(
  both: Comparison,
  parameters: Parameters,
  usual: View,
): JSX.Element {
  const { study, meshes } = both;
  const measure = parameters.choice("measure", MEASURES) ?? usual.measure;
  const against = parameters.choice("against", AXES) ?? usual.against ?? "unknowns";
  const tracks = SIDES.map(
    (side): Track => ({
      name: kindName({ ...meshes[side], cuts: undefined }),
      colour: COLOURS[side],
      series: doubled(study, meshes[side]),
      present: both.results[side],
      hasSlope: true,
      load: (index) =>
        setParameters({
          equal: 0,
          [`count${side}`]: at(DOUBLINGS, index),
          [`cuts${side}`]: undefined,
        }),
    }),
  );
  if (usual.raisesDegree) {
    tracks.push({
      name: say("1 element, degree 1 to 4", "1 Element, Grad 1 bis 4"),
      colour: DEGREE_COLOUR,
      series: study.series(DEGREES.map((degree) => evenMesh(1, degree))),
      load: (index) =>
        setParameters({ equal: 0, countB: 1, cutsB: undefined, degreeB: at(DEGREES, index) }),
    });
  }
  const axisNames = { unknowns: say("unknowns", "Unbekannte"), size: say("size", "Länge") };
  const main = (
    <>
      <ConvergencePlot
        title={measureTitle(measure)}
        tracks={tracks}
        measure={measure}
        against={against}
        lengthUnit="cm"
        entrances={usual.entrances}
      />
      <div class="choice">
        <Switch
          label={say("Measure of the error", "Fehlermaß")}
          options={MEASURES.map((value) => ({ value, content: measureName(value) }))}
          chosen={measure}
          choose={(measure) => setParameters({ measure })}
        />
        <Switch
          label={say("Horizontal axis", "Waagerechte Achse")}
          options={AXES.map((value) => ({ value, content: axisNames[value] }))}
          chosen={against}
          choose={(against) => setParameters({ against })}
        />
      </div>
    </>
  );
  return both.scene(main, [both.stressPlot(), slopeTable(both, measure)]);
}

function slopeTable({ study, meshes }: Comparison, chosen: Measure): JSX.Element {
  const cell = (side: Side, measure: Measure): ComponentChildren => {
    const { slopes, theory } = doubled(study, meshes[side]);
    const content = `${slopeText(at(slopes, -1)[measure])} (${theory[measure]})`;
    return (
      <span class={`tint-${COLOURS[side]}`}>{measure === chosen ? <b>{content}</b> : content}</span>
    );
  };
  const rows = MEASURES.map((measure) => ({
    cells: [measureName(measure), ...SIDES.map((side) => cell(side, measure))],
  }));
  const label = say("Slope (theory)", "Steigung (Theorie)");
  return (
    <Readout label={label}>
      <DataTable
        label={label}
        heads={[label, ...SIDES.map((side) => degreeName(meshes[side].degree))]}
        rows={rows}
      />
    </Readout>
  );
}

/** By how much the last doubling divided the error at the tip. */
function gain(both: Comparison, side: Side, level: number): string | undefined {
  const { errors } = doubled(both.study, both.meshes[side]);
  const [before, now] = [at(errors, level - 1).tip, at(errors, level).tip];
  return before && now ? figure(Math.abs(before / now), 3) : undefined;
}

function doubling(parameters: Parameters, level: number): Step {
  const count = at(DOUBLINGS, level);
  const both = meshesOf(parameters, count);
  const fell = (side: Side): ComponentChildren => {
    const name = <b class={`tint-${COLOURS[side]}`}>{degreeName(both.meshes[side].degree)}</b>;
    const factor = gain(both, side, level);
    if (!factor)
      return say(text`${name}: only round-off is left`, text`${name}: nur noch Rundungsfehler`);
    return say(text`${name}: divided by ${factor}`, text`${name}: geteilt durch ${factor}`);
  };
  const opening = say(
    text`Each point is one mesh, and the rings mark the two on the left. Both axes are logarithmic, so an error that falls like $h^k$ makes a straight line of slope $k$. Press Play to double the meshes, or click a point.`,
    text`Jeder Punkt ist ein Netz, die Ringe markieren die beiden gewählten. Beide Achsen sind logarithmisch: Fällt ein Fehler wie $h^k$, entsteht eine Gerade der Steigung $k$. Start verdoppelt die Netze, ein Klick wählt einen Punkt.`,
  );
  const ending =
    level === DOUBLINGS.length - 1
      ? say(
          text`For degree $p$ the factor tends to $2^{2p}$, which is a slope of $2p$.`,
          text`Für den Grad $p$ strebt der Faktor gegen $2^{2p}$, das ist die Steigung $2p$.`,
        )
      : say(
          "Watch where these factors settle.",
          "Achten Sie darauf, wo sich diese Faktoren einpendeln.",
        );
  const later = (): ComponentChildren =>
    say(
      text`Halving the elements shrank the error at the tip (${fell("A")}; ${fell("B")}). ${ending}`,
      text`Das Halbieren der Elemente verkleinert den Fehler an der Spitze (${fell("A")}; ${fell("B")}). ${ending}`,
    );
  return {
    title:
      level === 0
        ? say("How fast does the error fall?", "Wie schnell fällt der Fehler?")
        : say(`Doubled to ${count} elements`, `Verdoppelt auf ${count} Elemente`),
    caption: both.caption(level === 0 ? opening : later()),
    pause: level === 0 || level === DOUBLINGS.length - 1 ? undefined : 2.5,
    scene: convergenceScene(both, parameters, {
      measure: "tip",
      entrances: level === 0 ? { [COLOURS.A]: 0.3, [COLOURS.B]: 1 } : undefined,
    }),
  };
}

function otherMeasure(parameters: Parameters, measure: "l2" | "energy" | "stress"): Step {
  const both = meshesOf(parameters, 8);
  const words = {
    l2: {
      title: say("The error along the whole bar", "Der Fehler entlang des ganzen Stabs"),
      caption: say(
        text`The tip is a node, and nodes are unusually accurate. The L² error sums $(u_h - u)^2$ along the whole bar, and falls only like $h^{p+1}$. Plotted over the element size $h$, the same slopes rise to the right.`,
        text`Die Spitze ist ein Knoten, und Knoten sind ungewöhnlich genau. Der L²-Fehler summiert $(u_h - u)^2$ über den ganzen Stab und fällt nur wie $h^{p+1}$. Über der Elementlänge $h$ aufgetragen steigen dieselben Geraden nach rechts.`,
      ),
    },
    energy: {
      title: say("The error in energy", "Der Fehler in der Energie"),
      caption: say(
        text`This is the error that the method makes as small as its shape functions allow. It measures strains, which are derivatives, so it falls like $h^p$. Under a single force at the tip, its square is the error there.`,
        text`Diesen Fehler macht die Methode so klein, wie es ihre Formfunktionen erlauben. Er misst Dehnungen, also Ableitungen, und fällt daher wie $h^p$. Bei einer Einzelkraft an der Spitze ist sein Quadrat der Fehler dort.`,
      ),
    },
    stress: {
      title: say("Stresses converge slowest", "Spannungen konvergieren am langsamsten"),
      caption: say(
        text`A design rests on the largest stress, and its error falls only like $h^p$. With ${both.name("A")} it is still ${percent(both.results.A.errors.stress, false)}, while the tip is right to ${both.miss("A")}. Good displacements do not prove good stresses.`,
        text`Bemessen wird nach der größten Spannung, und deren Fehler fällt nur wie $h^p$. Mit ${both.name("A")} beträgt er noch ${percent(both.results.A.errors.stress, false)}, während die Spitze auf ${both.miss("A")} stimmt. Gute Verschiebungen beweisen keine guten Spannungen.`,
      ),
    },
  }[measure];
  const against = measure === "l2" ? "size" : "unknowns";
  return {
    title: words.title,
    caption: both.caption(words.caption),
    scene: convergenceScene(both, parameters, { measure, against }),
  };
}

function raisingTheDegree(parameters: Parameters): Step {
  const both = meshesOf(parameters, 4);
  const [quartic, linear] = [evenMesh(1, 4), evenMesh(4, 1)].map((mesh) =>
    percent(both.study.approximate(mesh).errors.tip, false),
  );
  return {
    title: say("Or raise the degree instead", "Oder den Grad erhöhen"),
    caption: both.caption(
      say(
        `Keep a single element and raise its degree. With four unknowns it misses the tip by ${quartic}, and four linear elements by ${linear}. The curve bends downwards: for a smooth solution, this beats every fixed slope in the end.`,
        `Wir behalten ein einziges Element und erhöhen seinen Grad. Mit vier Unbekannten verfehlt es die Spitze um ${quartic}, vier lineare Elemente um ${linear}. Die Kurve biegt nach unten: Bei glatter Lösung schlägt das am Ende jede feste Steigung.`,
      ),
    ),
    scene: convergenceScene(both, parameters, {
      measure: "tip",
      raisesDegree: true,
      entrances: { [DEGREE_COLOUR]: 0.5 },
    }),
  };
}
