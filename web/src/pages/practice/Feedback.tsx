// What the check has found.

import type { ComponentChildren, JSX } from "preact";
import type { Finding, WorkedTask } from "../../engine/practice.ts";
import { at } from "../../lists.ts";
import { say } from "../../text/language.ts";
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
      {say(
        `Keep at least ${worked.digits} significant figures. A value within ${percent(worked)} is accepted, unless a known mistake fits it better.`,
        `Rechnen Sie mit mindestens ${worked.digits} gültigen Ziffern. Ein Wert darf um ${percent(worked)} abweichen, sofern kein bekannter Fehler besser zu ihm passt.`,
      )}
    </p>
  );
}

export function Feedback(props: Props): JSX.Element {
  const { fault, findings, isRight } = props.marking;
  if (fault) return <p class="remark wrong">{fault}</p>;
  if (isRight) {
    return (
      <p class="remark right">
        <b>✓ {say("That is right.", "Das ist richtig.")}</b>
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
      <b>{what.replace(/\.$/, "?")}</b> {advice}
    </span>
  ));
  if (isClose) {
    const reason = say(
      `This is within ${percent(worked)}, but nearer to the result of a mistake than to the solution. Keep ${worked.digits} significant figures, and leave out no small term.`,
      `Das weicht um weniger als ${percent(worked)} ab, liegt aber näher am Ergebnis eines Fehlers als an der Lösung. Rechnen Sie mit ${worked.digits} gültigen Ziffern und lassen Sie keinen kleinen Anteil weg.`,
    );
    return [say("Close, but not accepted.", "Knapp daneben."), [reason, list]];
  }
  if (all.length === 1) return at(all, 0);
  const notYet = say("Not right yet.", "Noch nicht richtig.");
  if (suspects.length > 0) {
    const several = say(
      "More than one mistake gives this, so check each:",
      "Mehr als ein Fehler führt darauf. Prüfen Sie jeden:",
    );
    return [notYet, [several, list]];
  }
  const omitted = mistakes.filter(({ kind }) => kind === "omitted");
  if (omitted.length > 0) return at(wordsForEach(walk, worked.task, omitted), 0);
  return [
    notYet,
    say(
      "This points to no single one of the usual mistakes. Check the arithmetic and your rounding, or take a hint.",
      "Das weist auf keinen einzelnen der üblichen Fehler hin. Prüfen Sie Rechnung und Rundung oder nehmen Sie einen Tipp.",
    ),
  ];
}

function Found({ walk, worked, marking, finding }: Props & { finding: Finding }): JSX.Element {
  const { fields } = marking;
  const { mistakes, places } = finding;
  const [what, advice] = diagnosis(walk, worked, finding);
  const named = places.slice(0, MOST_NAMED).map((place) => {
    const shares = mistakes.length === 1 ? undefined : worked.shares[place];
    return (
      at(fields, place).name +
      (shares ? ` (${say("made of", "Beiträge")}: ${sourcesOf(walk, shares)})` : "")
    );
  });
  const more = places.length - named.length;
  return (
    <p class="remark wrong">
      <b>{what}</b> {advice}
      {fields.length > 1 && named.length > 0 && (
        <span class="places">
          {named.join("; ")}
          {more > 0 && say(` and ${more} more`, ` und ${more} weitere`)}
        </span>
      )}
    </p>
  );
}
