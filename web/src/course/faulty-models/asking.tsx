// The parts that every faulty model has: guesses, the solver's words, and repairs.

import "../../kit/Refusal.css";
import "./asking.css";
import type { JSX } from "preact";
import type { Notice } from "../../engine/engine.ts";
import { plainWords } from "../../engine/notice.ts";
import { at } from "../../lists.ts";
import { address, changed, href, setParameters } from "../../navigation/address.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import { say } from "../../text/messages.ts";
import { classes } from "../../views/tint.ts";
import type { Guess } from "./cases.ts";

export function guessing(guesses: Guess[], parameters: Parameters): JSX.Element {
  const chosen = guesses[(parameters.number("guess") ?? 0) - 1];
  return (
    <fieldset class="options" aria-label={say("whatIsWrong")}>
      {guesses.map((guess, index) => (
        <button
          key={guess.text}
          type="button"
          class="button"
          aria-pressed={guess === chosen}
          onClick={() => setParameters({ guess: index + 1 })}
        >
          {guess.text}
        </button>
      ))}
      <p role="status" class={chosen?.objection ? "fault" : "tint-2"}>
        {chosen &&
          (chosen.objection
            ? say("wrongGuess", { objection: chosen.objection })
            : say("rightGoSeeWhy"))}
      </p>
    </fieldset>
  );
}

export function Diagnosis({ notice }: { notice: Notice }): JSX.Element {
  return (
    <div class="refusal narrow">
      <p role="alert">{plainWords(notice)}</p>
    </div>
  );
}

export function chosenRepair<T extends { id: string }>(repairs: T[], parameters: Parameters): T {
  const chosen = parameters.choice(
    "repair",
    repairs.map(({ id }) => id),
  );
  return repairs.find(({ id }) => id === chosen) ?? at(repairs, 0);
}

interface Props {
  repairs: { id: string; name: string }[];
  /** Where each leads. */
  stage: string;
  step: string;
  current?: string;
}

export function Repairs({ repairs, stage, step, current }: Props): JSX.Element {
  return (
    <nav class="options" aria-label={say("repairs")}>
      {repairs.map(({ id, name }) => (
        <a
          key={id}
          class={classes("button", !current && "primary")}
          aria-current={id === current}
          href={href({
            ...address.value,
            stage,
            step,
            query: changed(address.value.query, { repair: id }),
          })}
        >
          {name}
        </a>
      ))}
    </nav>
  );
}
