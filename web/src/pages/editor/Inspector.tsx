// Everything about the selected node or member.

import "./desk.css";
import "./Table.css";
import type { JSX } from "preact";
import type { Element, ModelFile } from "../../engine/model.ts";
import { say } from "../../text/messages.ts";
import { allLists } from "./all-lists.ts";
import { apply } from "./attempt.ts";
import { Fields } from "./Cell.tsx";
import type { Column } from "./columns.ts";
import { same, without } from "./edits.ts";
import { isTapered, withHaunch } from "./haunches.ts";
import type { Row } from "./lists.ts";
import { RowButtons } from "./RowButtons.tsx";
import { NOTHING, type Workspace } from "./workspace.ts";

/** `plain` is the model with every node and element listed. */
export function Inspector({
  workspace,
  plain,
}: {
  workspace: Workspace;
  plain: ModelFile;
}): JSX.Element {
  const selection = workspace.selection.value;
  const count = selection.nodes.length + selection.elements.length;
  const [owner, id] = selection.nodes.length
    ? (["node", selection.nodes[0]] as const)
    : (["element", selection.elements[0]] as const);
  const lists = allLists(plain);
  const main = lists.find((list) => list.id === `${owner}s`);
  const row = main?.rows.find(({ entry }) => same(entry.id, id));
  if (count > 1) {
    const remove = (): void => {
      apply(workspace, without(plain, selection));
      workspace.selection.value = NOTHING;
    };
    return (
      <button type="button" class="button" onClick={remove}>
        {say("deleteTheSelectedParts", { count })}
      </button>
    );
  }
  if (!main || !row) return <FirstSteps />;

  const own = lists.filter((list) => (list.concerns ? "node" : list.owner) === owner);
  const sections = lists.find((list) => list.id === "sections");
  const section = sections?.rows.find(({ entry }) => entry.name === row.entry.section);
  const isHaunched = isTapered(section?.entry);
  // The values at the end stand beside those at the start.
  const keys = ["E", "A", "I", ...(isHaunched && section?.entry.h !== undefined ? ["h"] : [])];
  const properties = keys.flatMap(
    (key) => sections?.columns.filter((own) => own.key === key).slice(0, isHaunched ? 2 : 1) ?? [],
  );
  const canHaunch = section && !isHaunched && ["frame", "beam"].includes(String(row.entry.type));
  const adder = (title: string, next: () => ModelFile | string): JSX.Element => (
    <button key={title} type="button" class="button small" onClick={() => apply(workspace, next())}>
      + {title}
    </button>
  );
  const card = (
    title: string,
    columns: Column[],
    of: Row,
    key: string,
    note?: string,
  ): JSX.Element => (
    <section key={key} class="list">
      <div class="list-head">
        <h3>{title}</h3>
        <RowButtons workspace={workspace} row={{ ...of, swap: undefined }} name={title} />
      </div>
      <Fields workspace={workspace} columns={columns} row={of} part={key} />
      {note && <p class="quiet">{note}</p>}
    </section>
  );
  return (
    <>
      {card(say("partTitle", { kind: owner, id }), main.columns.slice(1), row, `${owner} ${id}`)}
      {own.flatMap(({ title, columns, rows, note, concerns }) =>
        rows
          .filter(({ entry }) => concerns?.(entry, id) ?? same(entry[owner], id))
          .map((of, index, all) => {
            const key = `${id} ${title} ${index}/${all.length}`;
            return card(title, columns.slice(concerns ? 0 : 1), of, key, note?.(of.entry));
          }),
      )}
      <div class="actions">
        {own
          .filter(({ suits }) => suits?.(row.entry) ?? true)
          .map(({ title, add }) => adder(title, () => add(row.entry.id as string)))}
        {canHaunch && adder(say("haunch"), () => withHaunch(plain, row.entry as Element))}
      </div>
      {section &&
        card(
          say("sectionTitle", { name: String(section.entry.name) }),
          properties,
          { ...section, remove: undefined },
          `section ${section.entry.name}`,
        )}
    </>
  );
}

function FirstSteps(): JSX.Element {
  const steps = [
    say("chooseFrameOrTruss"),
    say("chooseSupportTapNodes"),
    say("chooseLoadTapNode"),
    say("resultsFollowOnceTen"),
  ];
  return (
    <>
      <p>{say("tapNodeOrMember")}</p>
      <ol class="first-steps">
        {steps.map((step) => (
          <li key={step}>{step}</li>
        ))}
      </ol>
    </>
  );
}
