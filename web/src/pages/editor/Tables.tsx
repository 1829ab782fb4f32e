// The model's title and units, and its lists as tables.

import "./Cell.css";
import type { JSX } from "preact";
import type { Outcome } from "../../engine/engine.ts";
import { converted } from "../../engine/files.ts";
import type { ModelFile } from "../../engine/model.ts";
import { noticeText } from "../../engine/notice.ts";
import { at } from "../../lists.ts";
import { say } from "../../text/messages.ts";
import { degreeName } from "../../text/units.ts";
import { allLists } from "./all-lists.ts";
import { TextField } from "./Cell.tsx";
import type { List } from "./lists.ts";
import { Table } from "./Table.tsx";
import type { Workspace } from "./workspace.ts";

const UNITS = { length: ["m", "cm", "mm", "ft", "in"], force: ["kN", "N", "MN", "kip", "lbf"] };

export function Tables({ workspace }: { workspace: Workspace }): JSX.Element {
  return (
    <>
      <ListTables workspace={workspace} listsOf={allLists} />
      <p class="quiet">{say("cellsFromSpreadsheetCan")}</p>
    </>
  );
}

export function ListTables({
  workspace,
  listsOf,
}: {
  workspace: Workspace;
  listsOf: (model: ModelFile) => List[];
}): JSX.Element {
  const model = workspace.model.value;
  const setTitle = (title: string): undefined =>
    void workspace.change({ ...model, title: title || undefined });
  return (
    <>
      <div class="fields">
        <span class="labelled whole">
          {say("title")}
          <TextField
            workspace={workspace}
            look="text"
            label={say("title")}
            shown={model.title ?? ""}
            commit={setTitle}
          />
        </span>
        {unitChoice(workspace, "length", say("unitOfLength"))}
        {unitChoice(workspace, "force", say("unitOfForce"))}
      </div>
      {listsOf(model).map((list, index) => (
        <Table
          key={list.id}
          workspace={workspace}
          list={list}
          listOf={(own) => at(listsOf(own), index)}
        />
      ))}
    </>
  );
}

/** The model's other units stay as they are, also those that it does not name. */
function inUnit(model: ModelFile, kind: keyof typeof UNITS, unit: string): Outcome<ModelFile> {
  const wanted = { ...model.units, [kind]: unit };
  const { length, force } = wanted;
  const outcome = converted(model, length ?? "", force ?? "");
  if (outcome.status === "refused") return outcome;
  const units = { ...outcome.value.units, length, force };
  // An unnamed degree follows from the unit of length, but no temperature is converted.
  const degree = degreeName(model.units);
  if (model.units?.length && degreeName(units) !== degree) units.temperature = degree;
  return { ...outcome, value: { ...outcome.value, units } };
}

function unitChoice(workspace: Workspace, kind: keyof typeof UNITS, label: string): JSX.Element {
  const model = workspace.model.value;
  const own = model.units?.[kind] ?? "";
  const choose = (unit: string): void => {
    const outcome = inUnit(model, kind, unit);
    if (outcome.status === "refused")
      workspace.notice.value = { words: () => noticeText(outcome.notice) };
    else workspace.change(outcome.value);
    workspace.camera.value = undefined;
  };
  return (
    <label class="labelled">
      {label}
      <select class="field" value={own} onChange={(event) => choose(event.currentTarget.value)}>
        {[...new Set([...UNITS[kind], own])].map((unit) => (
          <option key={unit} translate={false}>
            {unit}
          </option>
        ))}
      </select>
    </label>
  );
}
