// What the check has found.

import "./Feedback.css";
import type { ComponentChildren, JSX } from "preact";
import type { Finding, WorkedTask } from "../../engine/practice.ts";
import { at } from "../../lists.ts";
import { say } from "../../text/messages.ts";
import { figure, withUnit } from "../../text/numbers.ts";
import type { Walk } from "../../walkthrough/walk.ts";
import { sourcesOf } from "./hints.ts";
import type { Marking } from "./marking.ts";
import { type Words, wordsForEach } from "./mistakes.ts";

/** More cells than this are only marked in the table. */
const MOST_NAMED = 4;
/** A longer list of possible mistakes would not help. */
const MOST_SUSPECTS = 3;

interface Props {
  walk: Walk;
  worked: WorkedTask;
  marking: Marking;
}

function percent({ tolerance }: WorkedTask): string {
  return withUnit(figure(100 * tolerance), "%");
}

/** The rule of the marking, said before an answer is given. */
export function Accepted({ worked }: { worked: WorkedTask }): JSX.Element {
  return (
    <p class="accepted quiet">
      {say("keepLeastSignificantFigures", { digits: worked.digits, tolerance: percent(worked) })}
    </p>
  );
}

export function Feedback(props: Props): JSX.Element {
  const { fault, findings, isRight } = props.marking;
  if (fault) return <p class="remark wrong">{fault}</p>;
  if (isRight) {
    return (
      <p class="remark right">
        <b>✓ {say("thatIsRight")}</b>
      </p>
    );
  }
  return (
    <>
      {findings.map((finding, index) => (
        <Found key={index} {...props} finding={finding} />
      ))}
    </>
  );
}

/** A mistake is stated as a fact only if it is the one explanation, and rounding is none. */
function diagnosis(walk: Walk, worked: WorkedTask, { mistakes, isClose }: Finding): Words {
  const all = wordsForEach(walk, worked.task, mistakes);
  const suspects = all.length > MOST_SUSPECTS ? [] : all;
  const list: ComponentChildren = suspects.map(([what, advice]) => (
    <span key={what} class="suspect">
      <b>{say("asQuestion", { statement: what.replace(/\p{Sentence_Terminal}$/u, "") })}</b>{" "}
      {advice}
    </span>
  ));
  if (isClose) {
    const reason = say("withinButNearerResult", {
      tolerance: percent(worked),
      digits: worked.digits,
    });
    return [say("closeButNotAccepted"), [reason, list]];
  }
  if (all.length === 1) return at(all, 0);
  const notYet = say("notRightYet");
  if (suspects.length > 0) {
    const several = say("moreThanOneMistake");
    return [notYet, [several, list]];
  }
  const omitted = mistakes.filter(({ kind }) => kind === "omitted");
  if (omitted.length > 0) return at(wordsForEach(walk, worked.task, omitted), 0);
  return [notYet, say("pointsNoSingleOne")];
}

function Found({ walk, worked, marking, finding }: Props & { finding: Finding }): JSX.Element {
  const { fields } = marking;
  const { mistakes, places } = finding;
  const [what, advice] = diagnosis(walk, worked, finding);
  const named = places.slice(0, MOST_NAMED).map((place) => {
    const shares = mistakes.length === 1 ? undefined : worked.shares[place];
    const cell = at(fields, place).name;
    return shares ? say("cellMadeOf", { cell, sources: sourcesOf(walk, shares) }) : cell;
  });
  const [cells, more] = [named.join("; "), places.length - named.length];
  return (
    <p class="remark wrong">
      <b>{what}</b> {advice}
      {fields.length > 1 && named.length > 0 && (
        <span class="places">{more > 0 ? say("cellsAndMore", { cells, more }) : cells}</span>
      )}
    </p>
  );
}
