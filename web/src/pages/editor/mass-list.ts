// The table of point masses.

import type { ModelFile } from "../../engine/model.ts";
import { say } from "../../text/messages.ts";
import { roundDown } from "../../text/numbers.ts";
import { massUnits } from "../../views/structure/extras/masses.tsx";
import { amount, column } from "./columns.ts";
import type { List, Row } from "./lists.ts";
import { usual } from "./tools.ts";

export function masses(model: ModelFile): List {
  const { masses: items = [], elements, loads } = model;
  const [mass, inertia] = massUnits(model.units);
  const isGrillage = elements?.some(({ type }) => type === "grillage");
  const inertias = (["Jx", "Jy", "Jz"] as const).filter(
    (key) => (key === "Jz") !== Boolean(isGrillage) || items.some((own) => own[key]),
  );
  const rows = items.flatMap((entry, index): Row[] => {
    const row: Row = {
      entry: { ...entry },
      update: (next) => ({ ...model, masses: items.with(index, next) }),
      remove: () => ({ ...model, masses: items.toSpliced(index, 1) }),
    };
    return entry.node === undefined ? [] : [row];
  });
  return {
    id: "masses",
    title: say("pointMasses"),
    owner: "node",
    columns: [
      column("node", say("node"), "id"),
      amount("m", "m", mass),
      ...inertias.map((key) => column(key, key, "number", { unit: inertia, hint: "0" })),
    ],
    rows,
    add: (node = model.nodes?.at(-1)?.id ?? 1) => {
      const { force, gravity } = usual(model);
      return { ...model, masses: [...items, { node, m: roundDown(force / gravity) }] };
    },
    note: () => (loads?.some((load) => load.gravity) ? undefined : say("massLoadsStructureOnly")),
  };
}
