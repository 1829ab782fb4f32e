// The editor's parts for a model with surfaces that cannot be drawn. It is changed in the JSON view.

import "./desk.css";
import type { JSX } from "preact";
import type { Field } from "../../engine/fields.ts";
import type { ModelFile } from "../../engine/model.ts";
import { noticeText } from "../../engine/notice.ts";
import { type Solving, solving } from "../../engine/solving.ts";
import { ChosenView } from "../../kit/field/ChosenView.tsx";
import { type Choices, choicesOf, FieldControls, fitted } from "../../kit/field/choices.tsx";
import { address } from "../../navigation/address.ts";
import { Parameters } from "../../navigation/parameters.ts";
import { say } from "../../text/messages.ts";
import { cleaned, figure } from "../../text/numbers.ts";
import { Unsolved } from "../../views/field/Unsolved.tsx";
import { CaseChoice } from "../../walkthrough/CaseSwitch.tsx";
import { caseOf, hasValue } from "./cases.ts";
import type { DeskParts, Message } from "./desk.ts";
import { FieldResults } from "./FieldResults.tsx";
import { farMessage, warningMessage } from "./Status.tsx";
import type { Workspace } from "./workspace.ts";

/** With more unknowns, the ten stages would refuse it. */
const MOST_STEPPED = 120;

/** A load case that the model does not name gives way to its first. */
export function knownCase(model: ModelFile, wanted: string | null): string | undefined {
  const named = [
    ...(model.loads ?? []).map((load) => load.case ?? "default"),
    ...(model.supports ?? []).map((support) => support.case),
    ...(model.constraints ?? []).filter(hasValue).map(caseOf),
    ...Object.keys(model.combinations ?? {}),
    ...Object.keys(model.envelopes ?? {}).flatMap((name) => [`${name} max`, `${name} min`]),
  ];
  return named.find((name) => name === wanted);
}

export function messageOf(state: Solving): Message {
  if (state.status === "refused") return [noticeText(state.notice), true];
  if (state.status !== "solved") return ["", false];
  const { unknowns, elements, estimate, movesFar, isLoaded } = state.value.summary;
  if (state.warnings.length) return warningMessage(state.warnings);
  if (movesFar) return farMessage();
  const size = say("meshSummary", {
    elementCount: elements,
    elements: figure(elements, 1),
    unknownCount: unknowns,
    unknowns: figure(unknowns, 1),
  });
  const error = figure(100 * cleaned(estimate, 1e4), 2);
  const accuracy =
    error === "0" ? say("stressesDoNotJump") : say("jumpsStressesSuggestError", { error });
  return [`${size} ${isLoaded ? accuracy : say("nowAddALoad")}`, false];
}

export function solvedOf({ summary }: Field): DeskParts["solved"] {
  return {
    loadCase: summary.case,
    cases: summary.cases,
    canStep: summary.unknowns <= MOST_STEPPED && !summary.isEnvelope,
  };
}

export function fieldDesk(workspace: Workspace): DeskParts {
  const { query } = address.value;
  const model = workspace.model.value;
  const state = solving(model, knownCase(model, query.get("case")));
  const field = state.status === "solved" ? state.value : undefined;
  const chosen = choicesOf(new Parameters(query, new Map()));
  const choices = field ? fitted(chosen, field) : chosen;
  const summary = field?.summary;
  return {
    solved: field && solvedOf(field),
    message: messageOf(state),
    picture: (
      <div class="panel desk of-field">
        {state.status === "solved" ? (
          view(state.value, choices)
        ) : (
          <Unsolved model={model} state={state} />
        )}
        {field && <FieldControls choices={choices} field={field} />}
        {summary && <CaseChoice cases={summary.cases} chosen={summary.case} />}
      </div>
    ),
    tabs: {
      results: () => field && <FieldResults field={field} choices={choices} />,
    },
  };
}

function view(field: Field, choices: Choices): JSX.Element {
  const isBare = choices.shown === "mesh";
  return (
    <ChosenView
      label={say("structure")}
      field={field}
      choices={choices}
      marks={isBare && field.summary.bearings.length < 12 ? "reactions" : undefined}
      nodes={isBare && field.picture.nodes.length <= 25 ? "ids" : undefined}
    />
  );
}
