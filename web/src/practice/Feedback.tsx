// What the check has found.

import type { JSX } from "preact";
import type { Finding, WorkedTask } from "../engine/practice.ts";
import type { Walk } from "../lessons/stages/walk.ts";
import { at } from "../lists.ts";
import { say } from "../text/language.ts";
import { sourcesOf } from "./hints.ts";
import type { Marking } from "./marking.ts";
import { wordsFor } from "./mistakes.ts";

/** More cells than this are only marked in the table. */
const MOST_NAMED = 4;

interface Props {
  walk: Walk;
  worked: WorkedTask;
  marking: Marking;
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

function Found({
  walk,
  worked,
  marking: { fields },
  finding: { mistake, places },
}: Props & { finding: Finding }): JSX.Element {
  const [what, advice] = mistake
    ? wordsFor(walk, worked.task, mistake)
    : [
        say("Not right yet.", "Noch nicht richtig."),
        say(
          "None of the usual mistakes gives this. Check the arithmetic, or take a hint.",
          "Keiner der üblichen Fehler führt darauf. Rechnen Sie nach oder nehmen Sie einen Tipp.",
        ),
      ];
  const named = places.slice(0, MOST_NAMED).map((place) => {
    const shares = mistake ? undefined : worked.shares[place];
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
