// The selected part of a slab, and what holds for the whole slab.

import "../desk.css";
import "../Table.css";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import type { ModelFile } from "../../../engine/model.ts";
import { setParameters } from "../../../navigation/address.ts";
import { say } from "../../../text/messages.ts";
import { figure, roundDown } from "../../../text/numbers.ts";
import { unitName } from "../../../text/units.ts";
import { Slider } from "../../../views/controls/Slider.tsx";
import { apply } from "../attempt.ts";
import { Fields } from "../Cell.tsx";
import { casesOf } from "../cases.ts";
import { type Column, choice, column, type Entry } from "../columns.ts";
import type { Row } from "../lists.ts";
import { RowButtons } from "../RowButtons.tsx";
import type { Workspace } from "../workspace.ts";
import { panelByPanel, withEveryPanel } from "./edits.ts";
import { envelopeName, variableCases, withVariable } from "./envelope.ts";
import { plateSections } from "./file.ts";
import { columnsOf, plateColumns, rowOf, valueFault } from "./lists.ts";
import { nameOf, ofKind, type Part } from "./parts.ts";
import { selected } from "./selection.ts";
import { usual } from "./usual.ts";

interface Props {
  workspace: Workspace;
  model: ModelFile;
  parts: Part[];
}

export function SlabInspector(props: Props): JSX.Element {
  const part = selected(props.workspace);
  return (
    <>
      {part && <Selected {...props} part={part} />}
      <WholeSlab {...props} />
      <Cases {...props} />
    </>
  );
}

function Selected({ workspace, model, parts, part }: Props & { part: Part }): JSX.Element {
  const [title, row] = [nameOf(parts, part), rowOf(workspace, model, part)];
  const { values, place } = columnsOf(model, part.kind);
  const split = (): void => {
    const next = panelByPanel(model, part);
    apply(workspace, next);
    setParameters({ case: `${envelopeName(next)} min` });
  };
  const canSplit =
    part.kind === "area" && ofKind(parts, "panel").length > 1 && variableCases(model);
  return (
    <section class="list of-slab">
      <div class="list-head">
        <h3>{title}</h3>
        <RowButtons workspace={workspace} row={row} name={title} />
      </div>
      <Fields workspace={workspace} columns={[...values, ...place]} row={row} part={title} />
      {part.kind === "beam" && <p class="quiet">{say("beamInertiaNote")}</p>}
      {canSplit && (
        <div class="actions">
          <button type="button" class="button small" onClick={split}>
            {say("applyLiveLoadPanel")}
          </button>
        </div>
      )}
    </section>
  );
}

function WholeSlab({ workspace, model, parts }: Props): JSX.Element {
  const panels = ofKind(parts, "panel");
  const sections = panels.length ? panels.map(({ section }) => section) : plateSections(model);
  const all = sections.map((name, i): Entry => ({ ...model.sections[name ?? ""], ...panels[i] }));
  const various = say("various");
  const mesh = [
    column("size", say("meshSize"), "number", {
      unit: unitName(model.units, "length"),
    }),
    choice("type", say("element"), [
      ["plate-bfs", say("plateType.bfs")],
      ["plate-hybrid", say("plateType.hybrid")],
      ["plate-argyris", say("plateType.argyris")],
      ["plate-bell", say("plateType.bell")],
      ["plate-mitc4", say("plateType.mitc4")],
      ["plate-mindlin", say("plateType.mindlin")],
    ]),
  ];
  const columns = [...plateColumns(model), ...(panels.length ? mesh : [])].map((own): Column => {
    if (new Set(all.map(own.get)).size < 2) return own;
    return { ...own, hint: various, get: () => (own.kind === "choice" ? various : undefined) };
  });
  // Its entry is empty, so that an update names just the values that were set.
  const row: Row = {
    entry: {},
    update(entry) {
      const values = Object.entries(entry);
      const fault = values.map(([key, value]) => valueFault(key, value)).find(Boolean);
      return fault ?? values.reduce((own, [key, value]) => withEveryPanel(own, key, value), model);
    },
  };
  const shown = columns.map((own) => ({ ...own, get: () => own.get(all[0] ?? {}) }));
  const title = say("wholeSlab");
  const thickness = columns[0]?.get(all[0] ?? {});
  return (
    <section class="list of-slab whole">
      <h3>{title}</h3>
      {typeof thickness === "number" && (
        <Thickness workspace={workspace} model={model} value={thickness} />
      )}
      <Fields workspace={workspace} columns={shown} row={row} part={title} owner={title} />
    </section>
  );
}

function Thickness({
  workspace,
  model,
  value,
}: Omit<Props, "parts"> & { value: number }): JSX.Element {
  const drag = useRef({});
  const step = roundDown(usual(model).metre / 100);
  const name = say("thickness");
  // Each drag is one step to undo.
  const endDrag = (): void => {
    drag.current = {};
  };
  return (
    <div onChange={endDrag}>
      <Slider
        label={name}
        name={name}
        value={value}
        shown={figure(value, 4)}
        unit={model.units?.length}
        stops={{ min: 10 * step, max: 50 * step, step }}
        change={(next) => workspace.change(withEveryPanel(model, "t", next), drag.current)}
      />
    </div>
  );
}

function Cases({ workspace, model }: Props): JSX.Element | null {
  const [cases, variable] = [casesOf(model), variableCases(model)];
  if (!variable || (cases.length < 2 && !variable.length)) return null;
  const toggle = (name: string): void => {
    const others = variable.filter((own) => own !== name);
    apply(workspace, withVariable(model, variable.includes(name) ? others : [...others, name]));
  };
  return (
    <section class="list">
      <h3>{say("envelope")}</h3>
      <p class="quiet">{say("tickVariableLoadCases")}</p>
      <div class="views">
        {cases.map((name) => (
          <label key={name} class="check">
            <input
              type="checkbox"
              checked={variable.includes(name)}
              onChange={() => toggle(name)}
            />
            {name}
          </label>
        ))}
      </div>
    </section>
  );
}
