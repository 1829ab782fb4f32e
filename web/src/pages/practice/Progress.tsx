// The bar of tasks, and the word at the end.

import "./Feedback.css";
import "../../player/StageBar.css";
import type { JSX } from "preact";
import { address, href } from "../../navigation/address.ts";
import { say } from "../../text/messages.ts";
import { attemptAt } from "./attempts.ts";
import { type Exercise, LAST_SEED } from "./exercise.ts";
import { isSolved } from "./marking.ts";
import { nameOf, stageOf } from "./questions.ts";
import { addressOf } from "./SeedChoice.tsx";

export function taskLink({ tasks }: Exercise, index: number): string | undefined {
  const worked = tasks[index];
  return (
    worked && href({ lesson: "practice", stage: stageOf(worked.task), query: address.value.query })
  );
}

export function TaskBar({
  exercise,
  current,
}: {
  exercise: Exercise;
  current: number;
}): JSX.Element {
  return (
    <nav class="stages" aria-label={say("tasks")}>
      {exercise.tasks.map(({ task }, index) => {
        const isDone = isSolved(exercise, index);
        return (
          <a
            key={task.kind}
            href={taskLink(exercise, index)}
            aria-current={index === current ? "step" : undefined}
            style={{ "--done": Number(isDone) }}
          >
            <span>
              {nameOf(task)}
              {isDone && " ✓"}
            </span>
          </a>
        );
      })}
    </nav>
  );
}

/** Shown once every task but the optional one is solved. */
export function Finish({ exercise }: { exercise: Exercise }): JSX.Element | null {
  const { tasks, draw } = exercise;
  const required = tasks.flatMap(({ task }, index) => (task.kind === "matrix" ? [] : [index]));
  if (!required.every((index) => isSolved(exercise, index))) return null;
  const own = required.filter((index) => !attemptAt(exercise, index).hasPeeked).length;
  return (
    <p class="remark right">
      <b>{say("exerciseFinished")}</b>{" "}
      {say("youSolvedTasksWithout", { solved: own, count: required.length })}{" "}
      {draw && (
        <a class="link" href={href(addressOf((draw.seed % LAST_SEED) + 1, draw.kind))}>
          {say("anotherExercise")}
        </a>
      )}
    </p>
  );
}
