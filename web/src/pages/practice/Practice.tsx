// The practice page: the exercise and the task that the address names.

import "../../player/Player.css";
import type { JSX } from "preact";
import { useEffect, useMemo, useRef } from "preact/hooks";
import { at } from "../../lists.ts";
import { address, href } from "../../navigation/address.ts";
import { Parameters } from "../../navigation/parameters.ts";
import { Header } from "../../player/Header.tsx";
import { language } from "../../text/language.ts";
import { say } from "../../text/messages.ts";
import { ToolMenu } from "../../tools/ToolMenu.tsx";
import { type Obstacle, openExercise } from "./exercise.ts";
import { TaskBar } from "./Progress.tsx";
import { nameOf, stageOf } from "./questions.ts";
import { addressOf } from "./SeedChoice.tsx";
import { TaskScreen } from "./TaskScreen.tsx";

export function Practice(): JSX.Element {
  const { query, stage } = address.value;
  const lastGood = useRef(new Map<string, unknown>());
  const [exercise, parameters] = useMemo(() => {
    const parameters = new Parameters(query, lastGood.current);
    return [openExercise(query.get("model"), parameters), parameters] as const;
  }, [query.toString(), language.value]);
  const tasks = "tasks" in exercise ? exercise.tasks : [];
  const found = stage === undefined ? 0 : tasks.findIndex(({ task }) => stageOf(task) === stage);
  const index = Math.max(0, found);
  const name = say("practise");
  useEffect(() => {
    document.title = [tasks.length > 0 && nameOf(at(tasks, index).task), name, "stepfem"]
      .filter(Boolean)
      .join(" · ");
  });
  if ("words" in exercise) return <NoExercise {...exercise} />;

  const unknownTask = say("exerciseHasNoTask", { stage });
  const { model, walk, draw } = exercise;
  return (
    <div class="player">
      <Header
        tools={<ToolMenu subject={{ model, loadCase: draw ? undefined : walk.steps.case }} />}
      >
        <b>{name}</b>
      </Header>
      <TaskBar exercise={exercise} current={index} />
      <TaskScreen
        exercise={exercise}
        index={index}
        faults={[...(found < 0 ? [unknownTask] : []), ...parameters.faults]}
      />
    </div>
  );
}

function NoExercise({ words, isReadable }: Obstacle): JSX.Element {
  return (
    <>
      <Header />
      <main class="message">
        <h1>{say("modelGivesNoExercise")}</h1>
        <p role="alert">{words}</p>
        <a class="button primary" href={href(addressOf(1, "truss"))}>
          {say("practiseGeneratedModel")}
        </a>
        {isReadable && (
          <a class="button" href={href({ lesson: "editor", query: address.value.query })}>
            {say("openEditor")}
          </a>
        )}
      </main>
    </>
  );
}
