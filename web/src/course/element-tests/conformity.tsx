// Two neighbours, and what they agree on along their shared edge.

import "./conformity.css";
import type { JSX } from "preact";
import type { Field } from "../../engine/fields.ts";
import type { Load, ModelFile } from "../../engine/model.ts";
import type { Layer } from "../../engine/studies.ts";
import { edgeStress } from "../../engine/theory.ts";
import { claim } from "../../kit/claim.tsx";
import { pairs } from "../../kit/element/specimen.tsx";
import { Lab, Readout } from "../../kit/Lab.tsx";
import { line } from "../../kit/models/shapes.ts";
import { chosenType } from "../../kit/models/wall-types.tsx";
import type { ElementType } from "../../kit/models/walls.ts";
import { CONCRETE, WALL } from "../../kit/models/walls.ts";
import type { Chosen } from "../../kit/parameter.tsx";
import { choice } from "../../kit/parameter.tsx";
import { prediction } from "../../kit/prediction.tsx";
import { Refusal } from "../../kit/Refusal.tsx";
import { fieldFor, valueAt } from "../../kit/readings.ts";
import { Tiles } from "../../kit/Tiles.tsx";
import { at, largest, range } from "../../lists.ts";
import { ramp } from "../../motion/clock.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { step } from "../../player/lesson.ts";
import { prose } from "../../text/formula.tsx";
import { measuredIn, say } from "../../text/messages.ts";
import { figure, fixed } from "../../text/numbers.ts";
import { italic } from "../../text/symbol.ts";
import type { FieldLook } from "../../views/field/FieldView.tsx";
import { Plot } from "../../views/plot/Plot.tsx";

/** In kN/m. Its stress, a hand check, lies inside a band of colour and not on a border. */
const PULL = 220;
const SIDE = 2;
const END = line(2 * SIDE, 0, 2 * SIDE, SIDE);
const ROOT = line(0, 0, 0, SIDE);
const HEIGHTS = range(21).map((i) => (SIDE * i) / 20);
/** Far enough from the edge to read one element alone. */
const HAIR = 1e-7;
/** In mm. A smaller one is written as 0. */
const SMALLEST_GAP = 5e-5;
const SECONDS = 2;

export function conformityStage(): Stage {
  return {
    id: "conformity",
    name: say("conformity"),
    sets: ["type"],
    steps: [
      step("matching", matching),
      ...prediction(
        "mixed",
        (parameters, isAnswered) => (isAnswered ? gap(parameters) : question()),
        ["left", "right"],
      ),
    ],
  };
}

function neighbours(types: ElementType[], isPulled: boolean): ModelFile {
  const load: Load = isPulled ? { on: END, qx: PULL } : { on: END, qy: -50 };
  return {
    ...WALL,
    regions: types.map((type, i) => {
      const [from, to] = [i * SIDE, (i + 1) * SIDE];
      const corners = pairs(from, 0, to, 0, to, SIDE, from, SIDE);
      return { type, section: "wall", corners, divisions: [1, 1] };
    }),
    supports: isPulled
      ? [
          { on: ROOT, ux: 0 },
          { at: [0, 0], uy: 0 },
        ]
      : [{ on: ROOT, ux: 0, uy: 0 }],
    loads: [load],
  };
}

type Sides = [number[], number[]];

/** Along the shared edge, from the left and from the right. Displacements are in mm. */
function alongEdge(field: Field, quantity: "ux" | "sxx"): Sides {
  const scale = quantity === "ux" ? 1000 : 1;
  const from = (x: number): number[] =>
    HEIGHTS.map((y) => scale * valueAt(field, { x, y }, quantity));
  return [from(SIDE - HAIR), from(SIDE + HAIR)];
}

function difference([left, right]: Sides): number {
  return largest(left.map((value, i) => value - at(right, i)));
}

function edgePlot(field: Field, quantity: "ux" | "sxx"): JSX.Element {
  const [left, right] = alongEdge(field, quantity);
  const layers: Layer[] = [
    { curves: [{ x: HEIGHTS, y: left }], colour: 2, label: say("left") },
    { curves: [{ x: HEIGHTS, y: right }], colour: 3, look: "dots", label: say("right") },
  ];
  const [title, name] =
    quantity === "ux"
      ? [prose("alongSharedEdgeMm"), say("displacementAlongTheEdge")]
      : [prose("alongItKnM2"), say("stressAlongTheEdge")];
  return (
    <Plot
      title={title}
      name={name}
      x={{ title: measuredIn(italic("y"), "m") }}
      y={{ include: [0] }}
      layers={layers}
      entrances={{ 2: 0.6, 3: 1.4 }}
    />
  );
}

function picture(
  field: Field,
  types: ElementType[],
  look: FieldLook,
  controls?: JSX.Element,
): JSX.Element {
  const label = say("neighbours", { left: at(types, 0), right: at(types, 1) });
  const share = (time: number): number => ramp(time, 0.3, SECONDS);
  return (
    <Tiles
      tiles={[{ label, field, share, nodes: "dots", margin: { x: 3.4, y: 3 }, ...look }]}
      phone={{ height: 20 }}
    >
      {controls}
    </Tiles>
  );
}

function chosenSide(
  parameters: Parameters,
  key: "left" | "right",
  usual: ElementType,
): Chosen<ElementType> {
  const label = key === "left" ? say("conformity.left") : say("conformity.right");
  const { value, control } = choice<ElementType>(parameters, {
    key,
    name: label,
    options: ["quad4", "quad8"],
    usual,
  });
  return {
    value,
    control: (
      <span class="named-switch">
        {label} {control}
      </span>
    ),
  };
}

function matching(parameters: Parameters): Step {
  const type = chosenType(parameters, "quad4", { options: ["quad4", "quad8"] });
  const types = [type.value, type.value];
  const model = neighbours(types, false);
  const field = fieldFor(model);
  const jump = figure(difference(alongEdge(field, "sxx")));
  const apart = fixed(difference(alongEdge(field, "ux")), 4);
  const plots = (
    <>
      {edgePlot(field, "ux")}
      {edgePlot(field, "sxx")}
    </>
  );
  return {
    seconds: SECONDS,
    scene: (
      <Lab
        main={picture(field, types, { shows: "sxx", deformed: true }, type.control)}
        side={plots}
      />
    ),
    title: say("matching.title"),
    caption: say("matching.caption", { apart, jump }),
  };
}

function question(): Step {
  const types: ElementType[] = ["quad4", "quad8"];
  const model = neighbours(types, true);
  return {
    scene: <Lab main={picture(fieldFor(model), types, { nodes: "ids" })} />,
    title: say("question.title"),
    caption: say("question.caption", {
      stress: figure(edgeStress({ lineLoad: PULL, thickness: CONCRETE.t })),
    }),
  };
}

function gap(parameters: Parameters): Step {
  const [left, right] = [
    chosenSide(parameters, "left", "quad4"),
    chosenSide(parameters, "right", "quad8"),
  ];
  const types = [left.value, right.value];
  const model = neighbours(types, true);
  const field = fieldFor(model);
  const opening = difference(alongEdge(field, "ux"));
  const [hasGap, width] = [opening > SMALLEST_GAP, fixed(opening, 4)];
  const controls = (
    <>
      {left.control}
      {right.control}
    </>
  );
  const side = (
    <>
      {edgePlot(field, "ux")}
      {field.warnings.map((notice) => (
        <Readout key={notice.code} label={say("theSolversWarning")}>
          <Refusal notice={notice} />
        </Readout>
      ))}
    </>
  );
  return {
    seconds: SECONDS,
    scene: (
      <Lab main={picture(field, types, { shows: "sxx", deformed: 2000 }, controls)} side={side} />
    ),
    title: claim(hasGap, say("gap.title"), say("noGap.title")),
    caption: claim(hasGap, say("gap.caption", { width }), say("noGap.caption", { width })),
  };
}
