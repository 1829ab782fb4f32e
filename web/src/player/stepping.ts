// Which parameters go along from one step to another.

import { at } from "../lists.ts";
import {
  type Address,
  address,
  type Changes,
  changed,
  cleared,
  type Stepping,
} from "../navigation/address.ts";
import { Parameters } from "../navigation/parameters.ts";
import type { Settings, Stage, Step } from "./lesson.ts";
import { locate, type Position } from "./timeline.ts";

/** They choose the model and its notation. A step's own setting is one for that model. */
const LESSON_CHOICES = ["example", "model", "numbers", "axes"];

/** The lesson on screen, at its present step. */
export interface Standpoint {
  lesson: string;
  stages: Stage[];
  position: Position;
  step: Step;
  parameters: Parameters;
}

function valuesOf(settings: Settings = {}): Changes {
  return Array.isArray(settings) ? cleared(settings) : (settings as Changes);
}

export function build(stages: Stage[], position: Position, parameters: Parameters): Step {
  const stage = at(stages, position.stage);
  const plan = at(stage.steps, position.step);
  parameters.assume({ ...valuesOf(stage.sets), ...valuesOf(plan.sets) });
  return plan.build(parameters);
}

/** What is set on the way from here to there. */
function keysSet({ stages, position }: Standpoint, target: Position): string[] {
  const stage = at(stages, target.stage);
  const ofStage = target.stage === position.stage ? undefined : stage.sets;
  const ofStep = stage.isSolvedToList ? undefined : at(stage.steps, target.step).sets;
  return Object.keys({ ...valuesOf(ofStage), ...valuesOf(ofStep) });
}

export function addressFrom(here: Standpoint, target: Position, query: URLSearchParams): Address {
  const dropped = [...(here.step.ownParameters ?? []), ...keysSet(here, target)];
  const [stage, step] = [at(here.stages, target.stage).id, String(target.step + 1)];
  return { lesson: here.lesson, stage, step, query: changed(query, cleared(dropped)) };
}

export function steppingFrom(here: Standpoint): Stepping {
  const { stages, position } = here;
  return {
    stepIds: at(stages, position.stage)
      .steps.slice(0, position.step + 1)
      .map(({ id }) => id)
      .toReversed(),
    undoing: () =>
      cleared([...here.parameters.keysRead].filter((key) => !LESSON_CHOICES.includes(key))),
    isStep(to) {
      const stepped = addressFrom(here, locate(stages, to), address.peek().query);
      return to.lesson === here.lesson && String(to.query) === String(stepped.query);
    },
    returning(to) {
      const target = locate(stages, to);
      const { ownParameters } = build(stages, target, new Parameters(to.query, new Map()));
      const local = [
        keysSet(here, target),
        keysSet({ ...here, position: target }, position),
        here.step.ownParameters,
        ownParameters,
      ]
        .flatMap((keys) => keys ?? [])
        .map((key) => [key, to.query.get(key) ?? undefined]);
      return changed(address.peek().query, Object.fromEntries(local));
    },
  };
}
