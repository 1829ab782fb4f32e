// The editor's page: tools, the sheet, and the model in numbers beside it.

import "./Editor.css";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useMemo } from "preact/hooks";
import { hasSurfaces } from "../../engine/model.ts";
import { at } from "../../lists.ts";
import { address, setParameters } from "../../navigation/address.ts";
import { isEmbedded } from "../../navigation/presenting.ts";
import { Header } from "../../player/Header.tsx";
import { say } from "../../text/messages.ts";
import { ToolMenu } from "../../tools/ToolMenu.tsx";
import { Icon } from "../../views/controls/Icon.tsx";
import { Switch } from "../../views/controls/Switch.tsx";
import { commitTyped } from "../../views/controls/typing.ts";
import { type DeskParts, TABS } from "./desk.ts";
import { FileMenu } from "./FileMenu.tsx";
import { fieldDesk } from "./field-desk.tsx";
import { JsonView } from "./JsonView.tsx";
import { memberDesk } from "./member-desk.tsx";
import { Notice, StorageAdvice, StorageFault } from "./Notices.tsx";
import { workspaceAt } from "./opening.ts";
import { Status } from "./Status.tsx";
import { useShortcuts } from "./shortcuts.ts";
import { slabDesk } from "./slab/desk.tsx";
import { partsOf } from "./slab/file.ts";
import type { Workspace } from "./workspace.ts";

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
  // The browser's Back takes the fields away without a press on the page.
  useLayoutEffect(() => commitTyped, []);
  useLayoutEffect(() => {
    // The address carries work that could not be stored, so storing it is tried again.
    if (query.has("unsaved") && workspace.id === undefined) workspace.keep();
    else workspace.sign();
  }, [workspace.source]);
  useEffect(() => {
    document.title = `${model.title || say("yourOwnModel")} · stepfem`;
  });
  const tabNames = {
    selection: say("selection"),
    tables: say("tables"),
    results: say("results"),
    json: "JSON",
  };

  return (
    <div class="editor">
      <Header tools={<ToolMenu subject={{ model, loadCase: solved?.loadCase }} />}>
        {!isEmbedded.value && <FileMenu workspace={workspace} />}
        <History workspace={workspace} />
        <h1>{model.title || say("yourOwnModel")}</h1>
      </Header>
      <main>
        <StorageFault workspace={workspace} />
        {picture}
        <div key="side" class="panel side">
          {aside}
          <Switch
            label={say("viewOfTheModel")}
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
              (tabs[tab]?.() ?? <p>{say("thereResultsSoonModel")}</p>)
            )}
            {(tab === "selection" || tab === "tables") && <StorageAdvice workspace={workspace} />}
          </section>
        </div>
      </main>
      <Notice workspace={workspace} />
      <Status workspace={workspace} message={message} solved={solved} />
    </div>
  );
}

function History({ workspace }: { workspace: Workspace }): JSX.Element {
  const ways = [
    {
      by: -1,
      name: say("undo"),
      steps: [...workspace.past.value, ...workspace.run.value],
    },
    { by: 1, name: say("redo"), steps: workspace.future.value },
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
