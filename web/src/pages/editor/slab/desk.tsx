// The editor's parts for a slab of rectangular panels.

import "../desk.css";
import "./desk.css";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Field } from "../../../engine/fields.ts";
import type { ModelFile } from "../../../engine/model.ts";
import { type Solving, solving } from "../../../engine/solving.ts";
import { ChosenView } from "../../../kit/field/ChosenView.tsx";
import {
  type Choices,
  choicesOf,
  FieldControls,
  fitted,
  lookOf,
} from "../../../kit/field/choices.tsx";
import { address, setParameters } from "../../../navigation/address.ts";
import { Parameters } from "../../../navigation/parameters.ts";
import { say } from "../../../text/messages.ts";
import { Unsolved } from "../../../views/field/Unsolved.tsx";
import { scaled } from "../../../views/structure/vector.ts";
import { CaseChoice } from "../../../walkthrough/CaseSwitch.tsx";
import { apply } from "../attempt.ts";
import type { DeskParts, Message, Selected } from "../desk.ts";
import { FieldResults } from "../FieldResults.tsx";
import { knownCase, messageOf, solvedOf } from "../field-desk.tsx";
import { ListTables } from "../Tables.tsx";
import type { Workspace } from "../workspace.ts";
import { removed, shifted } from "./edits.ts";
import { slabStep } from "./gestures.ts";
import { SlabInspector } from "./Inspector.tsx";
import { slabLists } from "./lists.ts";
import { Plan } from "./Plan.tsx";
import { numberOf, ofKind, type Part, strays } from "./parts.ts";
import { edited, select, selected } from "./selection.ts";
import { drawnKind, Toolbar, type Tools } from "./Toolbar.tsx";

/** What must be drawn before there is anything to solve. */
function missing(model: ModelFile, parts: Part[]): string | undefined {
  const panels = ofKind(parts, "panel");
  if (!panels.length) return say("drawTheFirstPanel");
  const isBedded = panels.some(({ section = "" }) => model.sections[section]?.bedding);
  if (isBedded || ofKind(parts, "wall", "column").length) return undefined;
  return say("nowPutSlabWalls");
}

function diagnosis(state: Solving, parts: Part[], [stray]: Part[]): Message {
  if (stray)
    return [say("doesNotLieSlab", { kind: stray.kind, number: numberOf(parts, stray) }), true];
  if (state.status !== "refused" || !state.notice.mechanism) return messageOf(state);
  return [say("slabCanTipEach"), true];
}

function selectedOf(workspace: Workspace, model: ModelFile): Selected | undefined {
  const part = selected(workspace);
  return (
    part && {
      move(way, camera) {
        const next = shifted(part, scaled(way, slabStep(camera)));
        apply(workspace, edited(workspace, model, part, next));
      },
      remove: () => workspace.change(removed(model, part)),
      drop: () => select(workspace, undefined),
    }
  );
}

export function slabDesk(workspace: Workspace, parts: Part[]): DeskParts {
  const { query } = address.value;
  const model = workspace.model.value;
  const next = missing(model, parts);
  const state = next ? undefined : solving(model, knownCase(model, query.get("case")));
  const field = state?.status === "solved" ? state.value : undefined;
  const faulty = state?.status === "refused" ? strays(parts) : [];
  const chosen = choicesOf(new Parameters(query, new Map()), { shown: "uz" });
  const choices = field ? fitted(chosen, field) : chosen;
  const shared = { workspace, model, parts };
  const isTold = state?.status === "refused" && (faulty.length > 0 || !state.notice.mechanism);
  return {
    selected: () => selectedOf(workspace, model),
    solved: field && solvedOf(field),
    message: state ? diagnosis(state, parts, faulty) : [next ?? "", false],
    picture: <Drawing {...shared} field={field} choices={choices} faulty={faulty} />,
    aside: (
      <div class="slab-aside">
        {state?.status === "solved" ? (
          <>
            <FieldControls choices={choices} field={state.value} />
            <CaseChoice cases={state.value.summary.cases} chosen={state.value.summary.case} />
          </>
        ) : state && !isTold ? (
          <Unsolved model={model} state={state} />
        ) : (
          <FirstSteps />
        )}
      </div>
    ),
    tabs: {
      selection: () => <SlabInspector {...shared} />,
      tables: () => (
        <ListTables workspace={workspace} listsOf={(own) => slabLists(workspace, own)} />
      ),
      results: () => field && <FieldResults field={field} choices={choices} />,
    },
  };
}

interface Props {
  workspace: Workspace;
  model: ModelFile;
  parts: Part[];
  field?: Field;
  choices: Choices;
  faulty: Part[];
}

function Drawing(props: Props): JSX.Element {
  const { parts, field, choices } = props;
  const [tools, setTools] = useState<Tools>({
    tool: parts.length ? "select" : "panel",
    load: "area",
    isClamped: false,
    isSpringy: false,
  });
  // Tools work on the plan, so taking one leaves the view in space.
  const take = (next: Tools): void => {
    setTools(next);
    if (choices.isDeformed) setParameters({ deformed: undefined });
  };
  return (
    <div class="panel desk of-slab">
      <Toolbar tools={tools} set={take} />
      {field && lookOf(field, choices).deformed ? (
        <ChosenView label={say("slab")} field={field} choices={choices} />
      ) : (
        <Plan {...props} kind={drawnKind(tools)} options={tools} />
      )}
    </div>
  );
}

function FirstSteps(): JSX.Element {
  const steps = [
    say("drawPanelsSideSide"),
    say("putWallsColumnsBeams"),
    say("addLoadsResultsFollow"),
  ];
  return (
    <ol class="first-steps">
      {steps.map((step) => (
        <li key={step}>{step}</li>
      ))}
    </ol>
  );
}
