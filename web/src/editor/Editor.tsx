// The editor's page: tools, the sheet, and the model in numbers beside it.

import "../styles/editor.css";
import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import type { Outcome, Walkthrough } from "../engine/engine.ts";
import { explicit, overview } from "../engine/files.ts";
import type { ModelFile } from "../engine/model.ts";
import { CaseSwitch } from "../lessons/stages/CaseSwitch.tsx";
import { address, setParameters } from "../player/address.ts";
import { Header } from "../player/Header.tsx";
import { isEmbedded } from "../player/presenting.ts";
import { language, say } from "../text/language.ts";
import { ToolMenu } from "../tools/ToolMenu.tsx";
import { Icon } from "../views/controls/Icon.tsx";
import { Switch } from "../views/controls/Switch.tsx";
import { FileMenu } from "./FileMenu.tsx";
import { Inspector } from "./Inspector.tsx";
import { saveFile } from "./importing.ts";
import { JsonView } from "./JsonView.tsx";
import { drawingOf, geometryOf, VIEWS, viewName } from "./picture.tsx";
import { Results } from "./Results.tsx";
import { SheetView } from "./SheetView.tsx";
import { Status } from "./Status.tsx";
import { useShortcuts } from "./shortcuts.ts";
import { Tables } from "./Tables.tsx";
import { TOOLS, type Tool, toolFacts } from "./tools.ts";
import { type Workspace, workspaceAt } from "./workspace.ts";

const TABS = ["selection", "tables", "results", "json"] as const;

export function Editor(): JSX.Element {
  const workspace = workspaceAt(address.value.query);
  const keys = useMemo(() => new Map<Workspace, number>(), []);
  if (!keys.has(workspace)) keys.set(workspace, keys.size);
  return <Desk key={keys.get(workspace)} workspace={workspace} />;
}

/** A load case that the model no longer has gives way to its first. */
function solve(model: ModelFile, wanted: string | null): Outcome<Walkthrough> {
  const first = overview(model);
  return wanted && first.status === "solved" && first.value.details.cases.includes(wanted)
    ? overview(model, wanted)
    : first;
}

/** The sheet works on listed nodes and members, so an edit there turns regions and places into those. */
function plainOf(model: ModelFile, outcome: Outcome<Walkthrough>): ModelFile {
  const entries = [model.supports, model.springs, model.loads].flatMap(
    (list): object[] => list ?? [],
  );
  const isPlain =
    !model.regions?.length && !entries.some((entry) => "at" in entry || "on" in entry);
  const listed =
    isPlain || (outcome.status === "refused" && outcome.notice.code === "too-large")
      ? undefined
      : explicit(model);
  return listed?.status === "solved" ? listed.value : model;
}

function Desk({ workspace }: { workspace: Workspace }): JSX.Element {
  const { query } = address.value;
  const model = workspace.model.value;
  const [tool, setTool] = useState<Tool>(
    model.elements?.length || model.regions?.length ? "select" : "frame",
  );
  const view = VIEWS.find((own) => own === query.get("view")) ?? "deformation";
  const tab = TABS.find((own) => own === query.get("tab")) ?? "selection";
  const outcome = solve(model, query.get("case"));
  const loadCase =
    outcome.status === "solved"
      ? outcome.value.case
      : (query.get("case") ?? model.loads?.[0]?.case ?? "default");
  const plain = plainOf(model, outcome);
  const geometry = useMemo(() => geometryOf(plain, loadCase), [plain, loadCase, language.value]);
  useShortcuts(workspace, plain);
  useEffect(() => {
    document.title = `${model.title || say("Your own model", "Eigenes Modell")} · stepfem`;
  });
  const tabNames = {
    selection: say("Selection", "Auswahl"),
    tables: say("Tables", "Tabellen"),
    results: say("Results", "Ergebnisse"),
    json: "JSON",
  };

  return (
    <div class="editor">
      <Header
        tools={
          <ToolMenu
            subject={{ model, loadCase: outcome.status === "solved" ? loadCase : undefined }}
          />
        }
      >
        {!isEmbedded.value && <FileMenu workspace={workspace} />}
        <History workspace={workspace} />
        <h1>{model.title || say("Your own model", "Eigenes Modell")}</h1>
      </Header>
      <main>
        <Notices workspace={workspace} />
        <div class="panel desk">
          <div class="toolbar">
            <Switch<Tool>
              label={say("Tool", "Werkzeug")}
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
            loadCase={loadCase}
            geometry={geometry}
            drawing={drawingOf(geometry, outcome, view, tool === "load")}
          />
          <div class="views">
            <Switch
              label={say("Result", "Ergebnis")}
              options={VIEWS.map((value) => ({ value, content: viewName(value) }))}
              chosen={view}
              choose={(view) => setParameters({ view })}
            />
            {outcome.status === "solved" && <CaseSwitch steps={outcome.value} />}
          </div>
        </div>
        <div class="panel side">
          <Switch
            label={say("View of the model", "Ansicht des Modells")}
            options={TABS.map((value) => ({ value, content: tabNames[value] }))}
            chosen={tab}
            choose={(tab) => setParameters({ tab })}
          />
          <section
            class="side-body"
            aria-label={tabNames[tab]}
            tabIndex={tab === "results" ? 0 : undefined}
          >
            {tab === "selection" && <Inspector workspace={workspace} plain={plain} />}
            {tab === "tables" && <Tables workspace={workspace} />}
            {tab === "json" && <JsonView workspace={workspace} />}
            {tab === "results" &&
              (outcome.status === "solved" ? (
                <Results steps={outcome.value} />
              ) : (
                <p>
                  {say(
                    "There are results as soon as the model stands.",
                    "Ergebnisse gibt es, sobald das Modell steht.",
                  )}
                </p>
              ))}
          </section>
        </div>
      </main>
      <Status model={model} outcome={outcome} />
    </div>
  );
}

function toolButton(tool: Tool): JSX.Element {
  const [name, , shape] = toolFacts(tool);
  return (
    <>
      <svg class="icon" viewBox="0 0 20 16" aria-hidden="true">
        <path d={shape} fill="none" />
      </svg>
      {name}
    </>
  );
}

function History({ workspace }: { workspace: Workspace }): JSX.Element {
  const ways = [
    { by: -1, name: say("Undo", "Rückgängig"), steps: workspace.past.value },
    { by: 1, name: say("Redo", "Wiederholen"), steps: workspace.future.value },
  ];
  return (
    <span class="joined">
      {ways.map(({ by, name, steps }) => (
        <button
          key={by}
          type="button"
          class="button square"
          aria-label={name}
          title={name}
          disabled={steps.length === 0}
          onClick={() => workspace.travel(by)}
        >
          <Icon name={by < 0 ? "undo" : "redo"} />
        </button>
      ))}
    </span>
  );
}

function Notices({ workspace }: { workspace: Workspace }): JSX.Element {
  const notice = workspace.notice.value;
  const dismiss = (): void => {
    workspace.notice.value = undefined;
  };
  return (
    <div class="notices">
      {notice && (
        <p class="banner" role="alert">
          {say(notice.en, notice.de)}{" "}
          <button type="button" class="link" onClick={dismiss}>
            {say("Close", "Schließen")}
          </button>
        </p>
      )}
      {workspace.isUnsaved.value && !isEmbedded.value && (
        <p class="banner" role="alert">
          {say(
            "This browser’s storage is full or blocked, so your work is not being saved there.",
            "Der Speicher dieses Browsers ist voll oder gesperrt, Ihre Arbeit wird dort also nicht gesichert.",
          )}{" "}
          <button type="button" class="link" onClick={() => saveFile(workspace)}>
            {say("Save it as a file", "Als Datei speichern")}
          </button>
        </p>
      )}
    </div>
  );
}
