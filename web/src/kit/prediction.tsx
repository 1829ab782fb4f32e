// A question to the student, and its answer in the next step.

import type { ComponentChildren, JSX } from "preact";
import { appear } from "../motion/cues.ts";
import type { Parameters } from "../navigation/parameters.ts";
import { type Settings, type Step, type StepPlan, step } from "../player/lesson.ts";
import { say } from "../text/messages.ts";

/** A step whose title may be left to the kit. */
export type Predicted<Built = Step> = Omit<Built, "title"> & { title?: ComponentChildren };

/**
 * Two steps that show the same scene, first without its result and then with it. The answer sets
 * what the question does, unless `answerSets` says otherwise.
 */
export function prediction<Built extends Omit<Step, "scene"> = Step>(
  id: string,
  build: (parameters: Parameters, isAnswered: boolean) => Predicted<Built>,
  sets?: Settings,
  answerSets = sets,
): StepPlan<Built>[] {
  const titled =
    (isAnswered: boolean) =>
    (parameters: Parameters): Built => {
      const built = build(parameters, isAnswered);
      const title =
        built.title ?? (isAnswered ? say("prediction.answer") : say("prediction.question"));
      return { ...built, title } as Built;
    };
  return [step(id, titled(false), sets), step(`${id}-answer`, titled(true), answerSets)];
}

/** A result that is a question mark until it is revealed. */
export function Answer(props: { isShown: boolean; children: ComponentChildren }): JSX.Element {
  return <b {...appear(0.3)}>{props.isShown ? props.children : "?"}</b>;
}
