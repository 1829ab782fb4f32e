// The screen of every step: the mesh with its controls and costs, and the pattern of K.

import "../../kit/tiles.css";
import type { ComponentChildren, JSX } from "preact";
import type { NodeOrder, Renumbering } from "../../engine/fields.ts";
import { Lab, Results } from "../../kit/Lab.tsx";
import { setParameters } from "../../navigation/address.ts";
import { say } from "../../text/language.ts";
import { figure } from "../../text/numbers.ts";
import { Switch } from "../../views/controls/Switch.tsx";
import { useSubject } from "../../views/subjects.ts";
import { type Order, orderName } from "./meshes.ts";
import { type Look, MeshPicture, PatternPicture } from "./pictures.tsx";

export type Measure = "bandwidth" | "band" | "fill" | "sparse";

const MEASURES: Record<Measure, [() => string, (own: NodeOrder) => number]> = {
  bandwidth: [() => say("Half bandwidth", "Halbe Bandbreite"), (own) => own.bandwidth],
  band: [() => say("Operations, band", "Operationen, Band"), (own) => own.band.operations],
  fill: [() => say("Fill-in", "Auffüllung"), (own) => own.fillEntries],
  sparse: [() => say("Operations", "Operationen"), (own) => own.sparse.operations],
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
      label={say("Costs", "Aufwand")}
      heads={[
        say("Numbering", "Nummerierung"),
        ...measures.map((measure) => MEASURES[measure][0]()),
      ]}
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

export function OrderSwitch({ orders, chosen }: { orders: Order[]; chosen: Order }): JSX.Element {
  return (
    <div class="order-choice">
      <Switch<Order>
        label={say("Numbering", "Nummerierung")}
        options={orders.map((value) => ({ value, content: orderName(value) }))}
        chosen={chosen}
        choose={(order) => setParameters({ order })}
      />
    </div>
  );
}

interface Props {
  look: Look;
  controls?: ComponentChildren;
  table?: ComponentChildren;
}

export function Screen({ look, controls, table }: Props): JSX.Element {
  useSubject(say("Wall", "Scheibe"), { model: look.model });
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
              {say("K, with a square for each 2 × 2 block", "K, mit einem Quadrat je 2 × 2-Block")}
              {look.eliminated && (
                <span class="fault">{say("; red: fill-in", "; rot: Auffüllung")}</span>
              )}
            </h2>
          </div>
          <PatternPicture {...look} />
        </>
      }
    />
  );
}
