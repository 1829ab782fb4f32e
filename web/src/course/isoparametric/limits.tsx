// How far an element can be distorted before it folds.

import type { JSX } from "preact";
import { type MappedElement, mappedElement } from "../../engine/fields.ts";
import { loneElement, type Outline, pairs, SPECIMEN_KEYS } from "../../kit/element/specimen.tsx";
import type { Pair } from "../../kit/models/shapes.ts";
import { at, best, range } from "../../lists.ts";
import { ramp } from "../../motion/clock.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { text } from "../../text/formula.tsx";
import { say } from "../../text/language.ts";
import { snapped } from "../../text/numbers.ts";
import { DataTable } from "../../views/DataTable.tsx";
import { Timed } from "../../views/Figure.tsx";
import { vectorOf } from "../../views/field/lens.ts";
import { Label } from "../../views/structure/marks.tsx";
import { across, along, between, path, unit } from "../../views/structure/vector.ts";
import { type Bench, benchOf, decimal, Scene, TYPE_KEYS } from "./bench.tsx";
import { gaussMarks } from "./gauss.tsx";
import { ClockwiseNote, DET, determinantColours } from "./jacobian.tsx";
import { Loupe } from "./Loupe.tsx";
import type { Lenses } from "./MapView.tsx";

const SECONDS = 4;
const RECTANGLE: Outline = {
  quad: pairs(0, 0, 4, 0, 4, 3, 0, 3),
  triangle: pairs(0, 0, 4, 0, 0, 3),
};
const DENTED: Outline = { ...RECTANGLE, quad: pairs(0, 0, 4, 0, 1.6, 1.2, 0, 3) };
const SLID: Outline = { ...RECTANGLE, bows: pairs(-1.4, 0) };

type Guide = (lenses: Lenses) => JSX.Element;

export function limitsStage(parameters: Parameters): Stage {
  const resets = [...SPECIMEN_KEYS, ...TYPE_KEYS];
  return {
    id: "limits",
    name: say("Your turn", "Sie sind dran"),
    resets,
    steps: [cornerQuestion, cornerAnswer, sideQuestion, sideAnswer].map((step) => () => ({
      ...step(parameters),
      ownParameters: resets,
    })),
  };
}

function atNode({ lattice, naturalNodes, determinants }: MappedElement, node: number): number {
  const [xi, eta] = at(naturalNodes, node);
  const distance = (i: number): number =>
    Math.hypot(at(lattice.places, i)[0] - xi, at(lattice.places, i)[1] - eta);
  return at(determinants, best(range(determinants.length), distance));
}

function scene(bench: Bench, node: number, guide?: Guide): JSX.Element {
  const { mapped } = bench;
  const corner = node === 2 ? node : 0;
  const values: [string, number][] = [
    [say(`At corner ${corner + 1}`, `An Ecke ${corner + 1}`), atNode(mapped, corner)],
    [say("Least of all", "Minimum überall"), mapped.determinantRange[0]],
    [
      say("Least at Gauss points", "Minimum der Gauß-Punkte"),
      Math.min(...mapped.gauss.map(({ station }) => station.determinant)),
    ],
  ];
  const rows = values.map(([name, value]) => ({
    cells: [name, decimal(value)],
    tint: value <= 1e-9 && !mapped.isValid ? "fault" : undefined,
  }));
  const layer = (lenses: Lenses): JSX.Element => (
    <>
      {gaussMarks(mapped, lenses, { hasLetters: false, tint: "load" })}
      {guide?.(lenses)}
      {guide && <Loupe mapped={mapped} on={at(bench.nodes, corner)} {...lenses} />}
    </>
  );
  return (
    <Scene
      bench={bench}
      title={say("The solver’s check", "Die Prüfung des Lösers")}
      colours={determinantColours(mapped)}
      litNode={node}
      layer={layer}
    >
      <DataTable label="det J" heads={[say("Place", "Ort"), text`${DET}, m²`]} rows={rows} />
      {mapped.isValid && (
        <output class="tint-2">{say("✓ The element is valid", "✓ Das Element ist gültig")}</output>
      )}
      <ClockwiseNote mapped={mapped} />
    </Scene>
  );
}

/** The node travels to its place from `start`, and the solver judges each shape on the way. */
function travelling(bench: Bench, node: number, start: Pair, guide: Guide): JSX.Element {
  const benchAt = (share: number): Bench => {
    if (share === 1) return bench;
    const place = at(bench.nodes, node).map((end, axis) =>
      snapped(at(start, axis) + share * (end - at(start, axis)), 0.01),
    );
    const nodes = bench.nodes.with(node, place as Pair);
    const model = loneElement(bench.type, nodes);
    return { ...bench, nodes, model, mapped: mappedElement(model, 0, 0) };
  };
  return <Timed draw={(time) => scene(benchAt(ramp(time, 0.3, SECONDS)), node, guide)} />;
}

function cornerQuestion(parameters: Parameters): Step {
  const bench = benchOf(parameters, RECTANGLE, ["quad4"]);
  return {
    subject: { model: bench.model },
    scene: scene(bench, 2),
    title: say("How far can a corner go?", "Wie weit darf eine Ecke wandern?"),
    caption: say(
      text`$B$ divides by ${DET}, so that must not be zero anywhere in the element. Imagine pushing corner 3 towards corner 1. Where will the solver stop accepting the element? Decide first, then try it.`,
      text`In $B$ wird durch ${DET} geteilt, das darf also nirgends im Element null sein. Schieben Sie in Gedanken Ecke 3 auf Ecke 1 zu. Ab wo nimmt der Löser das Element nicht mehr an? Erst entscheiden, dann probieren.`,
    ),
  };
}

function cornerAnswer(parameters: Parameters): Step {
  const bench = benchOf(parameters, DENTED, ["quad4"]);
  const diagonal = ({ real }: Lenses): JSX.Element => (
    <path
      class="thin dashed"
      d={path(...[1, 3].map((node) => real.toScreen(vectorOf(at(bench.nodes, node)))))}
    />
  );
  return {
    subject: { model: bench.model },
    scene: travelling(bench, 2, [4, 3], diagonal),
    seconds: SECONDS,
    title: say("Until its angle is 180°", "Bis ihr Winkel 180° erreicht"),
    caption: say(
      text`On the dashed diagonal, the corner’s two edges are in line, and ${DET} is zero there. Beyond it the sign changes, and the grid folds out over the edge. At first the Gauss points notice nothing, so the solver checks the corners themselves.`,
      text`Auf der gestrichelten Diagonale liegen die beiden Ränder der Ecke in einer Linie, und ${DET} ist dort null. Dahinter wechselt das Vorzeichen, und das Netz faltet sich über den Rand hinaus. Die Gauß-Punkte merken zunächst nichts, daher prüft der Löser die Ecken selbst.`,
    ),
  };
}

function sideQuestion(parameters: Parameters): Step {
  const bench = benchOf(parameters, RECTANGLE, ["quad8", "tri6"]);
  const node = bench.nodes.length / 2;
  return {
    subject: { model: bench.model },
    scene: scene(bench, node),
    title: say("And a mid-side node?", "Und ein Seitenknoten?"),
    caption: say(
      `Now slide node ${node + 1} along its edge towards corner 1. The edge stays straight, so this looks harmless. Can it go all the way to the corner? Decide first, then try it, and watch the grid inside.`,
      `Schieben Sie nun Knoten ${node + 1} auf seinem Rand zur Ecke 1 hin. Der Rand bleibt gerade, das wirkt harmlos. Darf er bis an die Ecke? Erst entscheiden, dann probieren, und achten Sie auf das Netz im Inneren.`,
    ),
  };
}

function sideAnswer(parameters: Parameters): Step {
  const bench = benchOf(parameters, SLID, ["quad8", "tri6"]);
  const quarter = ({ real, em }: Lenses): JSX.Element => {
    const [start, end] = [vectorOf(at(bench.nodes, 0)), vectorOf(at(bench.nodes, 1))];
    const point = real.toScreen(along(start, between(start, end), 0.25));
    const outward = across(unit(between(real.toScreen(start), real.toScreen(end))));
    return (
      <>
        <path
          class="thin"
          d={path(along(point, outward, -0.6 * em), along(point, outward, 0.6 * em))}
        />
        <Label at={along(point, outward, 1.3 * em)} em={0.85 * em} text="1/4" />
      </>
    );
  };
  return {
    subject: { model: bench.model },
    scene: travelling(bench, bench.nodes.length / 2, [2, 0], quarter),
    seconds: SECONDS,
    title: say("Only up to the quarter point", "Nur bis zum Viertelspunkt"),
    caption: say(
      text`The grid crowds into the corner. With the node at a quarter of the edge, ${DET} is zero there. Beyond that, the edge first runs out past the corner and then doubles back, and the solver refuses. So keep mid-side nodes near the middle.`,
      text`Das Netz drängt sich in die Ecke. Steht der Knoten bei einem Viertel des Rands, ist ${DET} dort null. Danach läuft der Rand erst über die Ecke hinaus und kehrt dann um, und der Löser lehnt ab. Seitenknoten gehören also nahe an die Mitte.`,
    ),
  };
}
