// The editor's page: tools, the sheet, and the model in numbers beside it.

import "../styles/editor.css";
import type { JSX } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import { hasSurfaces } from "../engine/model.ts";
import { at } from "../lists.ts";
import { address, setParameters } from "../player/address.ts";
import { Header } from "../player/Header.tsx";
import { isEmbedded } from "../player/presenting.ts";
import { say } from "../text/language.ts";
import { ToolMenu } from "../tools/ToolMenu.tsx";
import { Icon } from "../views/controls/Icon.tsx";
import { Switch } from "../views/controls/Switch.tsx";
import { type DeskParts, TABS } from "./desk.ts";
import { FileMenu } from "./FileMenu.tsx";
import { fieldDesk } from "./field-desk.tsx";
import { saveFile } from "./importing.ts";
import { JsonView } from "./JsonView.tsx";
import { memberDesk } from "./member-desk.tsx";
import { Status } from "./Status.tsx";
import { useShortcuts } from "./shortcuts.ts";
import { slabDesk } from "./slab/desk.tsx";
import { partsOf } from "./slab/file.ts";
import { type Workspace, workspaceAt } from "./workspace.ts";

export function Editor(): JSX.Element {
  const workspace = workspaceAt(address.value.query);
  const keys = useMemo(() => new Map<Workspace, number>(), []);
  if (!keys.has(workspace)) keys.set(workspace, keys.size);
  return <Desk key={keys.get(workspace)} workspace={workspace} />;
}

function deskOf(workspace: Workspace): DeskParts {
  const model = workspace.model.value;
  const parts = partsOf(model);
  if (parts) return slabDesk(workspace, parts);
  return (hasSurfaces(model) ? fieldDesk : memberDesk)(workspace);
}

function Desk({ workspace }: { workspace: Workspace }): JSX.Element {
  const { query } = address.value;
  const model = workspace.model.value;
  const { selected, solved, message, picture, aside, tabs } = deskOf(workspace);
  const offered = TABS.filter((own) => own === "json" || tabs[own]);
  const tab = offered.find((own) => own === query.get("tab")) ?? at(offered, 0);
  useShortcuts(workspace, selected);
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
      <Header tools={<ToolMenu subject={{ model, loadCase: solved?.loadCase }} />}>
        {!isEmbedded.value && <FileMenu workspace={workspace} />}
        <History workspace={workspace} />
        <h1>{model.title || say("Your own model", "Eigenes Modell")}</h1>
      </Header>
      <main>
        <Notices workspace={workspace} />
        {picture}
        <div key="side" class="panel side">
          {aside}
          <Switch
            label={say("View of the model", "Ansicht des Modells")}
            options={offered.map((value) => ({ value, content: tabNames[value] }))}
            chosen={tab}
            choose={(tab) => setParameters({ tab })}
          />
          <section
            class="side-body"
            aria-label={tabNames[tab]}
            tabIndex={tab === "results" ? 0 : undefined}
          >
            {tab === "json" ? (
              <JsonView workspace={workspace} />
            ) : (
              (tabs[tab]?.() ?? (
                <p>
                  {say(
                    "There are results as soon as the model stands.",
                    "Ergebnisse gibt es, sobald das Modell steht.",
                  )}
                </p>
              ))
            )}
          </section>
        </div>
      </main>
      <Status model={model} message={message} solved={solved} />
    </div>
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
