// Values to start from: a concrete floor of a usual size.

import { converted } from "../../../engine/files.ts";
import type { ModelFile } from "../../../engine/model.ts";
import { given } from "../../../lists.ts";
import { say } from "../../../text/messages.ts";

type Section = ModelFile["sections"][string];

export function blankSlab(): ModelFile {
  return {
    version: 1,
    units: { length: "m", force: "kN" },
    sections: { [say("usual.slab")]: { E: 3e7, nu: 0.2, t: 0.2 } },
  };
}

interface Usual {
  metre: number;
  beam: Section;
  /** Stiffnesses: of a storey of 20 cm wall, and of a column of 30 × 30 cm. */
  wall: number;
  turning: number;
  column: number;
  loads: Record<string, number>;
}

/** In the model's units. */
export function usual({ units }: ModelFile): Usual {
  const sample: ModelFile = {
    units: { length: "m", force: "kN" },
    sections: {},
    nodes: [{ id: 1, x: 1 }],
    loads: [{ node: 1, fy: 1 }],
  };
  const outcome = converted(sample, units?.length ?? "", units?.force ?? "");
  const { nodes, loads } = outcome.status === "solved" ? outcome.value : sample;
  const [metre, kilonewton] = [given(nodes?.[0]?.x, "length"), given(loads?.[0]?.fy, "force")];
  const own = (value: number, lengths: number, forces = 1): number =>
    Number((value * metre ** lengths * kilonewton ** forces).toPrecision(3));
  return {
    metre,
    beam: { E: own(3e7, -2), I: own(0.012, 4, 0) },
    wall: own(2e6, -2),
    turning: own(2.7e4, 0),
    column: own(9e5, -1),
    loads: { area: own(10, -2), patch: own(5, -2), line: own(10, -1), point: own(50, 0) },
  };
}

/** The first of "name", "name 2", "name 3" … that is not taken. */
export function freeName(name: string, taken: (string | undefined)[]): string {
  let free = name;
  for (let number = 2; taken.includes(free); number++) free = `${name} ${number}`;
  return free;
}
