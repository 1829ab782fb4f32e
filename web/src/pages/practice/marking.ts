// Reading the typed texts and handing them to the checker.

import { evaluate } from "../../engine/engine.ts";
import { noticeText } from "../../engine/notice.ts";
import { checkAnswer, type Finding } from "../../engine/practice.ts";
import { at } from "../../lists.ts";
import { language } from "../../text/language.ts";
import { say } from "../../text/messages.ts";
import type { Walk } from "../../walkthrough/walk.ts";
import { attemptAt, type Entries } from "./attempts.ts";
import type { Exercise } from "./exercise.ts";
import { blocksOf, FACTOR, type Field, fieldsOf } from "./fields.ts";

export interface Marking {
  fields: Field[];
  /** What keeps the answer from being checked. */
  fault?: string;
  findings: Finding[];
  /** The keys of the fields that are wrong or unreadable. */
  wrong: string[];
  isRight: boolean;
}

export function keptDofs(walk: Walk, struck: number[]): number[] {
  return walk.allDofs.filter((dof) => !struck.includes(dof));
}

/** A stored answer is marked anew, so that its tick never contradicts what the check says. */
export function isSolved(exercise: Exercise, index: number): boolean {
  const { isSolved: wasSolved, checked } = attemptAt(exercise, index);
  return wasSolved && (!checked || mark(exercise, index, checked).isRight);
}

export function mark(
  { model, walk, tasks }: Exercise,
  index: number,
  { texts, struck, language: typedIn = language.value }: Entries,
): Marking {
  const kept = keptDofs(walk, struck);
  const fields = fieldsOf(blocksOf(walk, at(tasks, index).task, kept));
  const unreadable: { key: string; words: string }[] = [];
  const read = ({ key, name }: Field, blank: number): number => {
    const typed = texts[key]?.trim();
    if (!typed) return blank;
    const outcome = evaluate(typed, typedIn);
    if (outcome.status === "solved") return outcome.value;
    unreadable.push({ key, words: `${name}: ${noticeText(outcome.notice)}` });
    return blank;
  };
  const factor = read({ key: FACTOR, name: say("commonFactor") }, 1);
  const values = fields.map((field) => read(field, 0));

  const isUntouched = struck.length === 0 && fields.every(({ key }) => !texts[key]?.trim());
  const nothing = say("nothingHasBeenEntered");
  const fault = unreadable[0]?.words ?? (isUntouched ? nothing : undefined);
  if (fault)
    return { fields, fault, findings: [], wrong: unreadable.map(({ key }) => key), isRight: false };

  const findings = checkAnswer(model, walk.steps.case, index, { values, factor, kept });
  const wrong = findings.flatMap(({ places }) => places.map((place) => at(fields, place).key));
  return { fields, findings, wrong, isRight: findings.length === 0 };
}
