// Two neighbours, and what they agree on along their shared edge.

import "./conformity.css";
import type { JSX } from "preact";
import type { Field } from "../../engine/fields.ts";
import type { Load, ModelFile } from "../../engine/model.ts";
import type { Layer } from "../../engine/studies.ts";
import { pairs } from "../../kit/element/specimen.tsx";
import { Lab, Readout } from "../../kit/Lab.tsx";
import { line } from "../../kit/models/shapes.ts";
import type { ElementType } from "../../kit/models/walls.ts";
import { CONCRETE, WALL } from "../../kit/models/walls.ts";
import type { Chosen } from "../../kit/parameter.tsx";
import { Refusal } from "../../kit/Refusal.tsx";
import { fieldFor } from "../../kit/readings.ts";
import { Tiles } from "../../kit/Tiles.tsx";
import { at, largest, range } from "../../lists.ts";
import { ramp } from "../../motion/clock.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { prose } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure, fixed } from "../../text/numbers.ts";
import { italic } from "../../text/symbol.ts";
import type { FieldLook } from "../../views/field/FieldView.tsx";
import { Plot } from "../../views/plot/Plot.tsx";
import { chosenAmong, chosenOption } from "./choices.tsx";

/** In kN/m. Its stress, a hand check, lies inside a band of colour and not on a border. */
const PULL = 220;
const STRESS = PULL / CONCRETE.t;
const SIDE = 2;
const END = line(2 * SIDE, 0, 2 * SIDE, SIDE);
const ROOT = line(0, 0, 0, SIDE);
const HEIGHTS = range(21).map((i) => (SIDE * i) / 20);
/** Far enough from the edge to read one element alone. */
const HAIR = 1e-7;
const SECONDS = 2;

export function conformityStage(parameters: Parameters): Stage {
  return {
    id: "conformity",
    name: say("conformity"),
    resets: ["type", "left", "right"],
    steps: [matching, question, gap].map((step) => () => step(parameters)),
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
    HEIGHTS.map((y) => scale * (field.at({ x, y })[quantity] ?? 0));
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
      x={{ title: `${italic("y")} in m` }}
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
  const label = types.join(say("beside"));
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
  const { value, control } = chosenOption<ElementType>(parameters, {
    key,
    label,
    values: ["quad4", "quad8"],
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
  const type = chosenAmong(parameters, ["quad4", "quad8"], "quad4");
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
    caption: say("question.caption", { stress: figure(STRESS) }),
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
  const width = fixed(difference(alongEdge(field, "ux")), 4);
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
    title: say("gap.title"),
    caption: say("gap.caption", { width }),
  };
}
