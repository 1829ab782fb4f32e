// The band of a strip's matrix, and what elimination does inside it.

import type { JSX } from "preact";
import type { ModelFile } from "../../engine/model.ts";
import { at } from "../../lists.ts";
import { setParameters } from "../../navigation/address.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { prose } from "../../text/formula.tsx";
import { say, series } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import { Slider } from "../../views/controls/Slider.tsx";
import { numbered, type Order, strip } from "./meshes.ts";
import { Costs, OrderSwitch, Screen } from "./Screen.tsx";

const BY_HAND: Order[] = ["rows", "columns", "random"];
export const RUN_SECONDS = 9;

/** A slider for a whole number in the address. */
export function counter(
  parameters: Parameters,
  key: string,
  name: string,
  [least, usual, most]: [number, number, number],
): [number, JSX.Element] {
  const value = Math.min(
    most,
    parameters.within(key, { name, least, most, isWhole: true }) ?? usual,
  );
  const stops = { min: least, max: most, step: 1 };
  return [
    value,
    <Slider
      key={key}
      label={name}
      name={name}
      value={value}
      shown={String(value)}
      stops={stops}
      change={(next) => setParameters({ [key]: next })}
    />,
  ];
}

/** Counts up to `count` while the step's clock runs. */
export function running(count: number): (time: number) => number {
  return (time) => Math.min(count, Math.floor((count * time) / RUN_SECONDS));
}

function chosenStrip(parameters: Parameters): [ModelFile, JSX.Element] {
  const [length, slider] = counter(parameters, "length", say("elementsAlongX"), [2, 8, 16]);
  return [strip(length), slider];
}

export function bandStage(parameters: Parameters): Stage {
  return {
    id: "band",
    name: "Band",
    steps: [() => pattern(parameters), () => band(parameters), () => shortSide(parameters)],
  };
}

function pattern(parameters: Parameters): Step {
  const model = strip(8);
  const look = numbered(model, "rows");
  const [element, slider] = counter(parameters, "element", "Element", [
    1,
    3,
    look.mesh.elements.length,
  ]);
  const numbers = at(look.mesh.elements, element - 1).map(
    (node) => look.own.order.indexOf(node) + 1,
  );
  const nodes = series(numbers.toSorted((a, b) => a - b).map(String));
  return {
    title: say("pattern.title"),
    caption: prose("pattern.caption", { element, nodes }),
    scene: <Screen look={{ ...look, element: element - 1 }} controls={slider} />,
  };
}

function band(parameters: Parameters): Step {
  const [model, slider] = chosenStrip(parameters);
  const look = numbered(model, "rows");
  const { nodeDistance, bandwidth } = look.own;
  return {
    title: say("band.title"),
    caption: prose("band.caption", { nodeDistance, bandwidth }),
    scene: <Screen look={{ ...look, showsBand: true }} controls={slider} />,
  };
}

function shortSide(parameters: Parameters): Step {
  const [model, slider] = chosenStrip(parameters);
  const order = parameters.choice("order", BY_HAND) ?? "columns";
  const look = numbered(model, order);
  const { mesh } = look;
  return {
    title: say("shortSide.title"),
    caption: prose("shortSide.caption", { bandwidth: mesh.columns.bandwidth, dofs: mesh.dofs }),
    scene: (
      <Screen
        look={{ ...look, showsBand: true }}
        controls={[<OrderSwitch key="order" orders={BY_HAND} chosen={order} />, slider]}
        table={
          <Costs mesh={mesh} orders={BY_HAND} measures={["bandwidth", "band"]} chosen={order} />
        }
      />
    ),
  };
}

export function fillStage(parameters: Parameters): Stage {
  return {
    id: "fill",
    name: say("fillIn"),
    steps: [() => eliminating(parameters), () => filled(parameters)],
  };
}

function eliminating(parameters: Parameters): Step {
  const model = strip(8);
  const look = numbered(model, "rows");
  const count = look.own.order.length;
  const [pivot, slider] = counter(parameters, "pivot", say("nodesEliminated"), [0, count, count]);
  const { entries, fillEntries } = look.own;
  return {
    title: say("eliminating.title"),
    caption: say("eliminating.caption", {
      fillEntries: figure(fillEntries),
      entries: figure(entries),
    }),
    seconds: RUN_SECONDS,
    scene: (
      <Screen
        look={{
          ...look,
          showsBand: true,
          eliminated: (time) => Math.min(pivot, running(count)(time)),
        }}
        controls={slider}
      />
    ),
  };
}

function filled(parameters: Parameters): Step {
  const [model, slider] = chosenStrip(parameters);
  const order = parameters.choice("order", BY_HAND) ?? "columns";
  const look = numbered(model, order);
  const { rows, columns, full } = look.mesh;
  const [few, more, all] = [columns.sparse, rows.sparse, full].map(({ operations }) =>
    figure(operations),
  );
  return {
    title: say("filled.title"),
    caption: say("filled.caption", { few, more, all }),
    scene: (
      <Screen
        look={{ ...look, eliminated: () => look.own.order.length }}
        controls={[<OrderSwitch key="order" orders={BY_HAND} chosen={order} />, slider]}
        table={
          <Costs mesh={look.mesh} orders={BY_HAND} measures={["fill", "sparse"]} chosen={order} />
        }
      />
    ),
  };
}
