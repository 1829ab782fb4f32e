// Which parameters go along from one step to another.

import { at } from "../lists.ts";
import { type Address, address, changed, type Stepping } from "../navigation/address.ts";
import type { Stage, Step } from "./lesson.ts";
import { locate, type Position } from "./timeline.ts";

/** The lesson on screen, at its present step. */
export interface Standpoint {
  lesson: string;
  stages: Stage[];
  stage: Stage;
  step: Step;
}

export function addressFrom(here: Standpoint, target: Position, query: URLSearchParams): Address {
  const { id, resets = [] } = at(here.stages, target.stage);
  const dropped = [...(here.step.ownParameters ?? []), ...resets].map((name) => [name, undefined]);
  const rest = changed(query, Object.fromEntries(dropped));
  return { lesson: here.lesson, stage: id, step: String(target.step + 1), query: rest };
}

export function steppingFrom(here: Standpoint): Stepping {
  return {
    isStep(to) {
      const stepped = addressFrom(here, locate(here.stages, to), address.peek().query);
      return to.lesson === here.lesson && String(to.query) === String(stepped.query);
    },
    returning(to) {
      const position = locate(here.stages, to);
      const stage = at(here.stages, position.stage);
      const step = at(stage.steps, position.step)();
      const local = [here.stage.resets, here.step.ownParameters, stage.resets, step.ownParameters]
        .flatMap((names) => names ?? [])
        .map((name) => [name, to.query.get(name) ?? undefined]);
      return changed(address.peek().query, Object.fromEntries(local));
    },
  };
}
