// One task: the structure, the fields, what the check and the hints say, and the buttons.

import "./Feedback.css";
import "../../player/Player.css";
import "../../player/Narration.css";
import "./TaskScreen.css";
import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { at } from "../../lists.ts";
import { language } from "../../text/language.ts";
import { say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import { Icon } from "../../views/controls/Icon.tsx";
import { Switch } from "../../views/controls/Switch.tsx";
import { Panel } from "../../views/Panel.tsx";
import { classes } from "../../views/tint.ts";
import { titled } from "../../walkthrough/quantities.ts";
import { type Attempt, attemptAt, changeAttempt, keyOf } from "./attempts.ts";
import type { Exercise } from "./exercise.ts";
import { Accepted, Feedback } from "./Feedback.tsx";
import { Form } from "./Form.tsx";
import { blocksOf, type Field, fieldsOf } from "./fields.ts";
import { Given } from "./Given.tsx";
import { type Desk, ExtraKeys } from "./Grid.tsx";
import { hintsOf } from "./hints.ts";
import { isSolved as isTaskSolved, keptDofs, mark } from "./marking.ts";
import { Finish, taskLink } from "./Progress.tsx";
import { written } from "./paste.ts";
import { lessonLink, nameOf, questionOf } from "./questions.ts";
import { ValueRead } from "./ValueRead.tsx";

interface Props {
  exercise: Exercise;
  index: number;
  /** Of the address. */
  faults: string[];
}

/** State that starts afresh with each task. The screen itself stays, so that no tap on it is lost. */
function useStateOf<T>(id: string, initial: T): [T, (value: T) => void] {
  const state = useMemo(() => signal(initial), [id]);
  return [
    state.value,
    (value) => {
      state.value = value;
    },
  ];
}

export function TaskScreen({ exercise, index, faults }: Props): JSX.Element {
  const { walk } = exercise;
  const worked = at(exercise.tasks, index);
  const { task } = worked;
  const attempt = attemptAt(exercise, index);
  const { texts, checked, isMirrored } = attempt;
  const isSolved = isTaskSolved(exercise, index);
  const change = (changes: Partial<Attempt>): void => changeAttempt(exercise, index, changes);
  const id = keyOf(exercise, index);
  const [showsSolution, setShowsSolution] = useStateOf(id, false);
  const [isPasteRefused, setPasteRefused] = useStateOf(id, false);
  const [lastTyped, setLastTyped] = useStateOf(id, "");
  const [beforePaste, setBeforePaste] = useStateOf<Attempt["texts"] | undefined>(id, undefined);

  const marking = checked && mark(exercise, index, checked);
  const hints = hintsOf(exercise, worked);
  const struck =
    showsSolution && task.kind === "reduced" ? keptDofs(walk, task.free) : attempt.struck;
  const blocks = blocksOf(walk, task, keptDofs(walk, struck));
  const hasMatrix = blocks.some(({ look }) => look === "matrix");
  const keys = fieldsOf(blocks).map(({ key }) => key);

  // What was found stays in view while it is mended, but a changed answer is no longer right.
  const setTexts = (texts: Attempt["texts"]): void =>
    change({ texts, isSolved: false, checked: isSolved ? undefined : checked });
  const write: Desk["write"] = (pairs) => {
    setPasteRefused(false);
    setLastTyped(pairs.length === 1 ? at(pairs, 0)[1] : "");
    const latest = attemptAt(exercise, index).texts;
    setBeforePaste(pairs.length > 1 ? latest : undefined);
    setTexts({ ...latest, ...written(pairs, isMirrored) });
  };
  /** The browser's own undo knows one field, and not a pasted block. */
  const undoPaste = (event: KeyboardEvent): void => {
    if (!beforePaste || !(event.ctrlKey || event.metaKey) || event.key !== "z") return;
    event.preventDefault();
    setTexts(beforePaste);
    setBeforePaste(undefined);
  };
  const desk: Desk = {
    text: (key) =>
      showsSolution
        ? figure(at(worked.values, keys.indexOf(key)), worked.digits)
        : (texts[key] ?? ""),
    isWrong: (key) => marking?.wrong.includes(key) === true && texts[key] === checked?.texts[key],
    isMirrored: isMirrored && !showsSolution,
    write: showsSolution ? undefined : write,
    refusePaste: () => setPasteRefused(true),
  };

  const scene = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    scene.current?.scrollTo(0, 0);
  }, [id]);
  const [news, setNews] = useState<{ part: string }>();
  const remarks = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    if (news) remarks.current?.querySelector(news.part)?.scrollIntoView({ block: "nearest" });
  }, [news]);
  const check = (event: Event): void => {
    event.preventDefault();
    const entries = { texts, struck: attempt.struck, language: language.value };
    change({ checked: entries, isSolved: mark(exercise, index, entries).isRight });
    setShowsSolution(false);
    setNews({ part: ".verdict" });
  };
  const isSolutionOffered = isSolved || attempt.hasPeeked || attempt.hints >= hints.length;
  const reveal = (isShown: boolean): void => {
    if (isShown && !isSolved) change({ hasPeeked: true });
    setShowsSolution(isShown);
    setNews({ part: ".onward" });
  };
  const hint = (): void => {
    change({ hints: attempt.hints + 1 });
    setNews({ part: ".hint:last-of-type" });
  };

  const toggleMirror = (): void => {
    change({ isMirrored: !isMirrored });
    const blanks = fieldsOf(blocks).flatMap((field): [Field, string][] => {
      const across = texts[field.twin ?? field.key];
      return across && !texts[field.key] ? [[field, across]] : [];
    });
    if (!isMirrored && blanks.length > 0) write(blanks);
  };

  const tools = [
    hasMatrix && !showsSolution && (
      <label key="mirror" class="mirror">
        <input type="checkbox" checked={isMirrored} onChange={toggleMirror} />
        {say("mirror")}
      </label>
    ),
    (isSolved || attempt.hasPeeked) && (
      <Switch
        key="view"
        label={say("view")}
        options={[
          { value: false, content: say("yourAnswer") },
          { value: true, content: say("solution") },
        ]}
        chosen={showsSolution}
        choose={reveal}
      />
    ),
  ];
  const { title, caption } = questionOf(walk, task);
  const next = taskLink(exercise, index + 1);
  return (
    <>
      <main ref={scene} class="scene">
        {faults.length > 0 && (
          <p class="banner" role="alert">
            {faults.join(" ")}
          </p>
        )}
        <div class="practice">
          <Given exercise={exercise} task={task} />
          <Panel
            key={id}
            area="answering"
            title={titled(nameOf(task), hasMatrix ? walk.quantities.matrixUnits : undefined)}
            tools={tools}
          >
            <form
              id="answer"
              class={classes("answer", showsSolution && "solution", keys.length > 40 && "dense")}
              onSubmit={check}
              onKeyDown={undoPaste}
            >
              <Form
                walk={walk}
                worked={worked}
                blocks={blocks}
                desk={desk}
                struck={struck}
                strike={(dofs) => change({ struck: dofs, checked: undefined, isSolved: false })}
              />
            </form>
            {task.kind !== "incidence" && !showsSolution && (
              <>
                <ValueRead text={lastTyped} />
                <ExtraKeys label={say("signs")} />
                <Accepted worked={worked} />
              </>
            )}
            <section
              ref={remarks}
              class="remarks"
              aria-label={say("checkAndHints")}
              aria-live="polite"
              // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
              tabIndex={0}
            >
              <div class="verdict">
                {isPasteRefused && <p class="remark wrong">{say("pastedBlockDoesNot")}</p>}
                {marking && <Feedback walk={walk} worked={worked} marking={marking} />}
                {isSolved && <Finish exercise={exercise} />}
              </div>
              {!isSolved &&
                !showsSolution &&
                hints.slice(0, attempt.hints).map((words, number) => (
                  <p key={number} class="remark hint">
                    <b>{say("hintNumber", { number: number + 1 })}</b> {words}
                  </p>
                ))}
              {isSolutionOffered && (
                <a class="link onward" href={lessonLink(exercise, task)}>
                  {say("seeStepTenStages")}
                </a>
              )}
            </section>
          </Panel>
        </div>
      </main>
      <footer class="narration">
        <div class="words">
          <h1>{title}</h1>
          <p>{caption}</p>
        </div>
        <div class="transport asking">
          <button
            type="button"
            class="button"
            onClick={isSolutionOffered ? () => reveal(!showsSolution) : hint}
          >
            {showsSolution
              ? say("hideSolution")
              : isSolutionOffered
                ? say("showSolution")
                : say("hintOfHints", { number: attempt.hints + 1, count: hints.length })}
          </button>
          <button type="submit" form="answer" class={classes("button", !isSolved && "primary")}>
            {say("check")}
          </button>
          {next && (
            <a class={classes("button", isSolved && "primary")} href={next}>
              {say("next")}
              <Icon name="right" />
            </a>
          )}
        </div>
      </footer>
    </>
  );
}
