// Numberings that a program finds by itself.

import { claim } from "../../kit/claim.tsx";
import { counter } from "../../kit/parameter.tsx";
import { prediction } from "../../kit/prediction.tsx";
import { at } from "../../lists.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { step } from "../../player/lesson.ts";
import { say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import { elementTint } from "../../views/tint.ts";
import { RUN_SECONDS, running } from "./band.tsx";
import { numbered, type Order, PORTAL, square } from "./meshes.ts";
import { Costs, chosenOrder, Screen } from "./Screen.tsx";

const STRAIGHT: Order[] = ["rows", "columns"];
const WAVES: Order[] = ["cuthillMckee", "reversed"];

export function renumberStage(): Stage {
  return {
    id: "renumber",
    name: say("cuthillMckee"),
    steps: [
      ...prediction(
        "portal",
        (parameters, isAnswered) => (isAnswered ? waves : noShortSide)(parameters),
        ["order"],
        ["pivot"],
      ),
      step("reversed", reversed, ["order"]),
    ],
  };
}

function noShortSide(parameters: Parameters): Step {
  const { value: order, control: orderSwitch } = chosenOrder(parameters, STRAIGHT, "rows");
  const look = numbered(PORTAL, order);
  const { rows, columns } = look.mesh;
  return {
    title: say("noShortSide.title"),
    caption: say("noShortSide.caption", {
      byRows: rows.bandwidth,
      byColumns: columns.bandwidth,
    }),
    scene: <Screen look={{ ...look, showsBand: true }} controls={orderSwitch} />,
  };
}

function waves(parameters: Parameters): Step {
  const look = numbered(PORTAL, "cuthillMckee");
  const count = look.own.order.length;
  const { value: reached, control: slider } = counter(parameters, {
    key: "pivot",
    name: say("nodesNumbered"),
    least: 1,
    most: count,
    usual: count,
  });
  return {
    title: say("waves.title"),
    caption: say("waves.caption", { bandwidth: look.own.bandwidth }),
    seconds: RUN_SECONDS,
    scene: (
      <Screen
        look={{
          ...look,
          showsBand: true,
          named: (time) => Math.min(reached, 1 + running(count)(time)),
          tint: (number) => elementTint(3 * at(look.mesh.visits, number).level),
        }}
        controls={slider}
      />
    ),
  };
}

function reversed(parameters: Parameters): Step {
  const { value: order, control: orderSwitch } = chosenOrder(parameters, WAVES, "reversed");
  const look = numbered(PORTAL, order);
  const [forward, backward] = WAVES.map((own) => figure(look.mesh[own].fillEntries));
  return {
    title: say("reversed.title"),
    caption: say("reversed.caption", { forward, backward }),
    seconds: RUN_SECONDS,
    scene: (
      <Screen
        look={{ ...look, showsBand: true, eliminated: running(look.own.order.length) }}
        controls={orderSwitch}
        table={
          <Costs
            mesh={look.mesh}
            orders={["columns", ...WAVES]}
            measures={["bandwidth", "fill"]}
            chosen={order}
          />
        }
      />
    ),
  };
}

export function dissectionStage(): Stage {
  return {
    id: "dissection",
    name: say("dissection"),
    sets: ["order"],
    steps: [step("halves", halves), step("at-large", atLarge)],
  };
}

function halves(): Step {
  const model = square(6);
  const look = numbered(model, "dissection");
  return {
    title: say("halves.title"),
    caption: say("halves.caption"),
    seconds: RUN_SECONDS,
    scene: <Screen look={{ ...look, eliminated: running(look.own.order.length) }} />,
  };
}

function atLarge(parameters: Parameters): Step {
  const orders: Order[] = ["rows", "reversed", "dissection"];
  const { value: side, control: slider } = counter(parameters, {
    key: "side",
    name: say("elementsPerSide"),
    least: 4,
    most: 24,
    usual: 20,
  });
  const { value: order, control: orderSwitch } = chosenOrder(parameters, orders, "dissection");
  const model = square(side);
  const look = numbered(model, order);
  const { rows, dissection, dofs } = look.mesh;
  const ratio = dissection.sparse.operations / rows.sparse.operations;
  const costs = { dofs: figure(dofs), percent: figure(100 * ratio, 2) };
  return {
    title: say("atLarge.title"),
    caption: claim(ratio < 1, say("atLarge.caption", costs), say("atLarge.tooSmall", costs)),
    scene: (
      <Screen
        look={{ ...look, eliminated: () => look.own.order.length }}
        controls={[orderSwitch, slider]}
        table={
          <Costs mesh={look.mesh} orders={orders} measures={["fill", "sparse"]} chosen={order} />
        }
      />
    ),
  };
}
