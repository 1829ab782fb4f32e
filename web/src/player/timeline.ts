// Where an address points in a lesson's stages.

import { at, clamp } from "../lists.ts";
import type { Address } from "../navigation/address.ts";
import { say } from "../text/messages.ts";
import type { Stage } from "./lesson.ts";

/** Both count from 0. */
export interface Position {
  stage: number;
  step: number;
}

export function locate(stages: Stage[], address: Address): Position & { fault?: string } {
  const stage = stages.findIndex(({ id }) => id === (address.stage ?? at(stages, 0).id));
  if (stage < 0) {
    const fault = say("lessonHasNoStage", { stage: address.stage });
    return { stage: 0, step: 0, fault };
  }
  const ids = at(stages, stage).steps.map(({ id }) => id);
  // If neither the step nor any before it is left, the stage starts anew.
  const kept = address.stepIds?.find((id) => ids.includes(id)) ?? at(ids, 0);
  if (address.stepIds) return { stage, step: ids.indexOf(kept) };
  // A parameter can change the number of steps, so one past the end is no fault.
  const number = Math.trunc(Number(address.step)) || 1;
  return { stage, step: clamp(number, 1, ids.length) - 1 };
}

/** The step before or after, if there is one. */
export function neighbour(stages: Stage[], from: Position, by: number): Position | undefined {
  const step = from.step + by;
  if (at(stages, from.stage).steps[step]) return { stage: from.stage, step };
  const stage = from.stage + by;
  return stages[stage] && { stage, step: by > 0 ? 0 : at(stages, stage).steps.length - 1 };
}
