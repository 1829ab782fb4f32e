// How far an element can be distorted before it folds.

import type { JSX } from "preact";
import { type MappedElement, mappedElement } from "../../engine/fields.ts";
import {
  loneElement,
  NODE_KEYS,
  type Outline,
  pairs,
  SPECIMEN_KEYS,
} from "../../kit/element/specimen.tsx";
import type { Pair } from "../../kit/models/shapes.ts";
import { prediction } from "../../kit/prediction.tsx";
import { at, best, range } from "../../lists.ts";
import { ramp } from "../../motion/clock.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { prose, text } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { snapped } from "../../text/numbers.ts";
import { DataTable } from "../../views/DataTable.tsx";
import { Timed } from "../../views/Figure.tsx";
import { vectorOf } from "../../views/field/lens.ts";
import { Label } from "../../views/structure/marks.tsx";
import { across, along, between, path, unit } from "../../views/structure/vector.ts";
import { gaussMarks } from "./gauss.tsx";
import { ClockwiseNote, DET, determinantColours } from "./jacobian.tsx";
import { Loupe } from "./Loupe.tsx";
import type { Lenses } from "./MapView.tsx";
import { chosenElement, decimal, type MappedSpecimen, Scene, TYPE_KEYS } from "./scene.tsx";

const SECONDS = 4;
const RECTANGLE: Outline = {
  quad: pairs(0, 0, 4, 0, 4, 3, 0, 3),
  triangle: pairs(0, 0, 4, 0, 0, 3),
};
const DENTED: Outline = { ...RECTANGLE, quad: pairs(0, 0, 4, 0, 1.6, 1.2, 0, 3) };
const SLID: Outline = { ...RECTANGLE, bows: pairs(-1.4, 0) };

type Guide = (lenses: Lenses) => JSX.Element;

export function limitsStage(): Stage {
  const sets = [...SPECIMEN_KEYS, ...TYPE_KEYS];
  return {
    id: "limits",
    name: say("yourTurn"),
    steps: [
      ...prediction("corner", movingCorner, sets),
      ...prediction("side", movingSide, sets, NODE_KEYS),
    ],
  };
}

function atNode({ lattice, naturalNodes, determinants }: MappedElement, node: number): number {
  const [xi, eta] = at(naturalNodes, node);
  const distance = (i: number): number =>
    Math.hypot(at(lattice.places, i)[0] - xi, at(lattice.places, i)[1] - eta);
  return at(determinants, best(range(determinants.length), distance));
}

function scene(element: MappedSpecimen, node: number, guide?: Guide): JSX.Element {
  const { mapped } = element;
  const corner = node === 2 ? node : 0;
  const values: [string, number][] = [
    [say("atCornerCorner", { corner: corner + 1 }), atNode(mapped, corner)],
    [say("leastOfAll"), mapped.determinantRange[0]],
    [
      say("leastAtGaussPoints"),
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
      {guide && <Loupe mapped={mapped} on={at(element.nodes, corner)} {...lenses} />}
    </>
  );
  return (
    <Scene
      element={element}
      title={say("theSolversCheck")}
      colours={determinantColours(mapped)}
      litNode={node}
      layer={layer}
    >
      <DataTable label="det J" heads={[say("place"), text`${DET}, m²`]} rows={rows} />
      {mapped.isValid && <output class="tint-2">{say("theElementIsValid")}</output>}
      <ClockwiseNote mapped={mapped} />
    </Scene>
  );
}

/** The node travels to its place from `start`, and the solver judges each shape on the way. */
function travelling(element: MappedSpecimen, node: number, start: Pair, guide: Guide): JSX.Element {
  const elementAt = (progress: number): MappedSpecimen => {
    if (progress === 1) return element;
    const place = at(element.nodes, node).map((end, axis) =>
      snapped(at(start, axis) + progress * (end - at(start, axis)), 0.01),
    );
    const nodes = element.nodes.with(node, place as Pair);
    const model = loneElement(element.type, nodes);
    return { ...element, nodes, model, mapped: mappedElement(model, 0, 0) };
  };
  return <Timed draw={(time) => scene(elementAt(ramp(time, 0.3, SECONDS)), node, guide)} />;
}

function movingCorner(parameters: Parameters, isAnswered: boolean): Step {
  const element = chosenElement(parameters, isAnswered ? DENTED : RECTANGLE, ["quad4"]);
  const both = { subject: { model: element.model }, ownParameters: NODE_KEYS };
  if (!isAnswered)
    return {
      ...both,
      scene: scene(element, 2),
      title: say("cornerQuestion.title"),
      caption: prose("cornerQuestion.caption", { det: DET }),
    };
  const diagonal = ({ real }: Lenses): JSX.Element => (
    <path
      class="thin dashed"
      d={path(...[1, 3].map((node) => real.toScreen(vectorOf(at(element.nodes, node)))))}
    />
  );
  return {
    ...both,
    scene: travelling(element, 2, [4, 3], diagonal),
    seconds: SECONDS,
    title: say("cornerAnswer.title"),
    caption: prose("cornerAnswer.caption", { det: DET }),
  };
}

function movingSide(parameters: Parameters, isAnswered: boolean): Step {
  const element = chosenElement(parameters, isAnswered ? SLID : RECTANGLE, ["quad8", "tri6"]);
  const node = element.nodes.length / 2;
  const both = { subject: { model: element.model }, ownParameters: NODE_KEYS };
  if (!isAnswered)
    return {
      ...both,
      scene: scene(element, node),
      title: say("sideQuestion.title"),
      caption: say("sideQuestion.caption", { node: node + 1 }),
    };
  const quarter = ({ real, em }: Lenses): JSX.Element => {
    const [start, end] = [vectorOf(at(element.nodes, 0)), vectorOf(at(element.nodes, 1))];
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
    ...both,
    scene: travelling(element, node, [2, 0], quarter),
    seconds: SECONDS,
    title: say("sideAnswer.title"),
    caption: prose("sideAnswer.caption", { det: DET }),
  };
}
