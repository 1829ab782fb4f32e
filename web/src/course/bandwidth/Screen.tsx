// The screen of every step: the mesh with its controls and costs, and the pattern of K.

import "../../kit/Tiles.css";
import "./Screen.css";
import type { ComponentChildren, JSX } from "preact";
import type { NodeOrder, Renumbering } from "../../engine/fields.ts";
import { Lab, Results } from "../../kit/Lab.tsx";
import { type Chosen, choice } from "../../kit/parameter.tsx";
import type { Parameters } from "../../navigation/parameters.ts";
import { prose } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import { useSubject } from "../../views/subjects.ts";
import { type Order, orderName } from "./meshes.ts";
import { type Look, MeshPicture, PatternPicture } from "./pictures.tsx";

export type Measure = "bandwidth" | "band" | "fill" | "sparse";

const MEASURES: Record<Measure, [() => string, (own: NodeOrder) => number]> = {
  bandwidth: [() => say("halfBandwidth"), (own) => own.bandwidth],
  band: [() => say("operationsBand"), (own) => own.band.operations],
  fill: [() => say("fillIn"), (own) => own.fillEntries],
  sparse: [() => say("operations"), (own) => own.sparse.operations],
};

export function Costs({
  mesh,
  orders,
  measures,
  chosen,
}: {
  mesh: Renumbering;
  orders: Order[];
  measures: Measure[];
  chosen?: Order;
}): JSX.Element {
  return (
    <Results
      label={say("costs")}
      heads={[say("numbering"), ...measures.map((measure) => MEASURES[measure][0]())]}
      rows={orders.map((order) => ({
        tint: order === chosen ? "tint-1" : undefined,
        cells: [
          orderName(order),
          ...measures.map((measure) => figure(MEASURES[measure][1](mesh[order]), 1)),
        ],
      }))}
    />
  );
}

export function chosenOrder(parameters: Parameters, options: Order[], usual: Order): Chosen<Order> {
  const name = say("numbering");
  const { value, control } = choice(parameters, {
    key: "order",
    name,
    options,
    usual,
    shown: orderName,
  });
  return {
    value,
    control: (
      <div key="order" class="order-choice">
        {control}
      </div>
    ),
  };
}

interface Props {
  look: Look;
  controls?: ComponentChildren;
  table?: ComponentChildren;
}

export function Screen({ look, controls, table }: Props): JSX.Element {
  useSubject(say("wall"), { model: look.model });
  return (
    <Lab
      main={
        <>
          <MeshPicture {...look} />
          {controls && <div class="tile-controls">{controls}</div>}
          {table}
        </>
      }
      side={
        <>
          <div class="panel-head">
            <h2>
              {look.eliminated
                ? prose("pattern.withFillIn", {
                    key: <span class="fault">{say("redFillIn")}</span>,
                  })
                : say("kSquareEachBlock")}
            </h2>
          </div>
          <PatternPicture {...look} />
        </>
      }
    />
  );
}
