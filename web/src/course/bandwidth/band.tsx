// The band of a strip's matrix, and what elimination does inside it.

import type { JSX } from "preact";
import type { ModelFile } from "../../engine/model.ts";
import { counter } from "../../kit/parameter.tsx";
import { at } from "../../lists.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { step } from "../../player/lesson.ts";
import { prose } from "../../text/formula.tsx";
import { say, series } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import { numbered, type Order, strip } from "./meshes.ts";
import { Costs, chosenOrder, Screen } from "./Screen.tsx";

const BY_HAND: Order[] = ["rows", "columns", "random"];
export const RUN_SECONDS = 9;

/** Counts up to `count` while the step's clock runs. */
export function running(count: number): (time: number) => number {
  return (time) => Math.min(count, Math.floor((count * time) / RUN_SECONDS));
}

function chosenStrip(parameters: Parameters): [ModelFile, JSX.Element] {
  const { value: length, control: slider } = counter(parameters, {
    key: "length",
    name: say("elementsAlongX"),
    least: 2,
    most: 16,
    usual: 8,
  });
  return [strip(length), slider];
}

export function bandStage(): Stage {
  return {
    id: "band",
    name: say("band"),
    sets: ["order"],
    steps: [step("pattern", pattern), step("band", band), step("short-side", shortSide)],
  };
}

function pattern(parameters: Parameters): Step {
  const model = strip(8);
  const look = numbered(model, "rows");
  const { value: element, control: slider } = counter(parameters, {
    key: "element",
    name: say("element"),
    least: 1,
    most: look.mesh.elements.length,
    usual: 3,
  });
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
  const { value: order, control: orderSwitch } = chosenOrder(parameters, BY_HAND, "columns");
  const look = numbered(model, order);
  const { mesh } = look;
  return {
    title: say("shortSide.title"),
    caption: prose("shortSide.caption", { bandwidth: mesh.columns.bandwidth, dofs: mesh.dofs }),
    scene: (
      <Screen
        look={{ ...look, showsBand: true }}
        controls={[orderSwitch, slider]}
        table={
          <Costs mesh={mesh} orders={BY_HAND} measures={["bandwidth", "band"]} chosen={order} />
        }
      />
    ),
  };
}

export function fillStage(): Stage {
  return {
    id: "fill",
    name: say("fillIn"),
    sets: ["order"],
    steps: [step("eliminating", eliminating, ["pivot"]), step("filled", filled)],
  };
}

function eliminating(parameters: Parameters): Step {
  const model = strip(8);
  const look = numbered(model, "rows");
  const count = look.own.order.length;
  const { value: pivot, control: slider } = counter(parameters, {
    key: "pivot",
    name: say("nodesEliminated"),
    least: 0,
    most: count,
    usual: count,
  });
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
  const { value: order, control: orderSwitch } = chosenOrder(parameters, BY_HAND, "columns");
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
        controls={[orderSwitch, slider]}
        table={
          <Costs mesh={look.mesh} orders={BY_HAND} measures={["fill", "sparse"]} chosen={order} />
        }
      />
    ),
  };
}
