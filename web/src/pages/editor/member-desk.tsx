// The editor's parts for trusses, beams and frames.

import "./desk.css";
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Outcome, Walkthrough } from "../../engine/engine.ts";
import { explicit, overview } from "../../engine/files.ts";
import type { ModelFile } from "../../engine/model.ts";
import { address, setParameters } from "../../navigation/address.ts";
import { language } from "../../text/language.ts";
import { say } from "../../text/messages.ts";
import { Switch } from "../../views/controls/Switch.tsx";
import { scaled } from "../../views/structure/vector.ts";
import { CaseSwitch } from "../../walkthrough/CaseSwitch.tsx";
import { gridStep } from "./camera.ts";
import type { DeskParts, Selected } from "./desk.ts";
import { moved, without } from "./edits.ts";
import { Inspector } from "./Inspector.tsx";
import { heatsRegion } from "./load-lists.ts";
import { lostConstraint } from "./losses.ts";
import { drawingOf, geometryOf, VIEWS, viewName } from "./picture.tsx";
import { Results } from "./Results.tsx";
import { SheetView } from "./SheetView.tsx";
import { memberMessage, Warnings } from "./Status.tsx";
import { Tables } from "./Tables.tsx";
import { ToolButton } from "./ToolButton.tsx";
import { TOOLS, type Tool, toolFacts } from "./tools.ts";
import { NOTHING, type Workspace } from "./workspace.ts";

/** A load case that the model no longer has gives way to its first. */
function solve(model: ModelFile, wanted: string | null): Outcome<Walkthrough> {
  const first = overview(model);
  return wanted && first.status === "solved" && first.value.details.cases.includes(wanted)
    ? overview(model, wanted)
    : first;
}

/** The sheet works on listed nodes and members, so an edit there turns regions and places into those. */
function plainOf(model: ModelFile, outcome: Outcome<Walkthrough>): ModelFile {
  const entries = [model.supports, model.springs, model.loads, model.masses].flatMap(
    (list): object[] => list ?? [],
  );
  const isPlain =
    !model.regions?.length &&
    !entries.some((entry) => "at" in entry || "on" in entry) &&
    !model.loads?.some(heatsRegion);
  const listed =
    isPlain || (outcome.status === "refused" && outcome.notice.code === "too-large")
      ? undefined
      : explicit(model);
  return listed?.status === "solved" ? listed.value : model;
}

export function memberDesk(workspace: Workspace): DeskParts {
  const model = workspace.model.value;
  const outcome = solve(model, address.value.query.get("case"));
  const plain = plainOf(model, outcome);
  const steps = outcome.status === "solved" ? outcome.value : undefined;
  return {
    selected: () => selectedOf(workspace, plain),
    solved: steps && { loadCase: steps.case, cases: steps.details.cases, canStep: true },
    message: memberMessage(model, outcome),
    picture: <Drawing workspace={workspace} plain={plain} outcome={outcome} />,
    tabs: {
      selection: () => (
        <>
          <Inspector workspace={workspace} plain={plain} />
          {plain !== model && <p class="quiet">{say("modelHasRegionsOr")}</p>}
        </>
      ),
      tables: () => <Tables workspace={workspace} />,
      results: () =>
        outcome.status === "solved" && (
          <>
            <Warnings warnings={outcome.warnings} model={model} />
            <Results steps={outcome.value} />
            {Object.keys(model.envelopes ?? {}).length > 0 && (
              <p class="quiet">{say("pageDoesNotDraw")}</p>
            )}
          </>
        ),
    },
  };
}

interface Props {
  workspace: Workspace;
  plain: ModelFile;
  outcome: Outcome<Walkthrough>;
}

function Drawing({ workspace, plain, outcome }: Props): JSX.Element {
  const { query } = address.value;
  const [tool, setTool] = useState<Tool>(
    plain.elements?.length || plain.regions?.length ? "select" : "frame",
  );
  const view = VIEWS.find((own) => own === query.get("view")) ?? "deformation";
  const loadCase =
    outcome.status === "solved"
      ? outcome.value.case
      : (query.get("case") ?? plain.loads?.[0]?.case ?? "default");
  const steps = outcome.status === "solved" ? outcome.value : undefined;
  const geometry = useMemo(
    () => geometryOf(plain, loadCase, steps),
    [plain, loadCase, language.value],
  );
  return (
    <div class="panel desk">
      <div class="toolbar">
        <Switch<Tool>
          label={say("tool")}
          options={TOOLS.map((value) => ({ value, content: toolButton(value) }))}
          chosen={tool}
          choose={setTool}
        />
        <p class="quiet">{toolFacts(tool)[1]}</p>
      </div>
      <SheetView
        workspace={workspace}
        plain={plain}
        tool={tool}
        geometry={geometry}
        drawing={drawingOf(geometry, outcome, view, tool === "load")}
      />
      <div class="views">
        <Switch
          label={say("result")}
          options={VIEWS.map((value) => ({ value, content: viewName(value) }))}
          chosen={view}
          choose={(view) => setParameters({ view })}
        />
        {outcome.status === "solved" && <CaseSwitch steps={outcome.value} />}
      </div>
    </div>
  );
}

function toolButton(tool: Tool): JSX.Element {
  const [name, , shape] = toolFacts(tool);
  return <ToolButton name={name} shape={shape} />;
}

function selectedOf(workspace: Workspace, plain: ModelFile): Selected | undefined {
  const selection = workspace.selection.peek();
  if (selection.nodes.length + selection.elements.length === 0) return undefined;
  return {
    move: (way, camera) =>
      workspace.change(moved(plain, selection.nodes, scaled(way, gridStep(camera)))),
    remove() {
      const next = without(plain, selection);
      const loss = lostConstraint(plain, next);
      workspace.change(next);
      if (loss) workspace.tell(loss, "loss");
    },
    drop() {
      workspace.selection.value = NOTHING;
    },
  };
}
