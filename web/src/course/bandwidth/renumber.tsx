// Numberings that a program finds by itself.

import { at } from "../../lists.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import { elementTint } from "../../views/tint.ts";
import { counter, RUN_SECONDS, running } from "./band.tsx";
import { numbered, type Order, PORTAL, square } from "./meshes.ts";
import { Costs, OrderSwitch, Screen } from "./Screen.tsx";

const STRAIGHT: Order[] = ["rows", "columns"];
const WAVES: Order[] = ["cuthillMckee", "reversed"];

export function renumberStage(parameters: Parameters): Stage {
  return {
    id: "renumber",
    name: "Cuthill-McKee",
    steps: [() => noShortSide(parameters), () => waves(parameters), () => reversed(parameters)],
  };
}

function noShortSide(parameters: Parameters): Step {
  const order = parameters.choice("order", STRAIGHT) ?? "rows";
  const look = numbered(PORTAL, order);
  const { rows, columns } = look.mesh;
  return {
    title: say("noShortSide.title"),
    caption: say("noShortSide.caption", {
      bandwidth: rows.bandwidth,
      bandwidth2: columns.bandwidth,
    }),
    scene: (
      <Screen
        look={{ ...look, showsBand: true }}
        controls={<OrderSwitch orders={STRAIGHT} chosen={order} />}
      />
    ),
  };
}

function waves(parameters: Parameters): Step {
  const look = numbered(PORTAL, "cuthillMckee");
  const count = look.own.order.length;
  const [reached, slider] = counter(parameters, "pivot", say("nodesNumbered"), [1, count, count]);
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
  const order = parameters.choice("order", WAVES) ?? "reversed";
  const look = numbered(PORTAL, order);
  const [forward, backward] = WAVES.map((own) => figure(look.mesh[own].fillEntries));
  return {
    title: say("reversed.title"),
    caption: say("reversed.caption", { forward, backward }),
    seconds: RUN_SECONDS,
    scene: (
      <Screen
        look={{ ...look, showsBand: true, eliminated: running(look.own.order.length) }}
        controls={<OrderSwitch orders={WAVES} chosen={order} />}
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

export function dissectionStage(parameters: Parameters): Stage {
  return {
    id: "dissection",
    name: say("dissection"),
    steps: [halves, () => atLarge(parameters)],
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
  const [side, slider] = counter(parameters, "side", say("elementsPerSide"), [4, 20, 24]);
  const order = parameters.choice("order", orders) ?? "dissection";
  const model = square(side);
  const look = numbered(model, order);
  const { rows, dissection, dofs } = look.mesh;
  const share = figure((100 * dissection.sparse.operations) / rows.sparse.operations, 2);
  return {
    title: say("atLarge.title"),
    caption: say("atLarge.caption", { dofs: figure(dofs), share }),
    scene: (
      <Screen
        look={{ ...look, eliminated: () => look.own.order.length }}
        controls={[<OrderSwitch key="order" orders={orders} chosen={order} />, slider]}
        table={
          <Costs mesh={look.mesh} orders={orders} measures={["fill", "sparse"]} chosen={order} />
        }
      />
    ),
  };
}
