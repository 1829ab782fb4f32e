// The tables of rigid bodies and of linear constraints.

import type { Constraint, Id, ModelFile } from "../../engine/model.ts";
import { best } from "../../lists.ts";
import { say } from "../../text/messages.ts";
import { unitName } from "../../text/units.ts";
import { between, lengthOf, ZERO } from "../../views/structure/vector.ts";
import { caseForNewLoad, caseOf, hasValue, withCaseFollowed } from "./cases.ts";
import { column, type Entry } from "./columns.ts";
import { nodesOf, placeOf, same, withoutLeftOver } from "./edits.ts";
import { caseColumn, type List, type Row } from "./lists.ts";
import { noNode, sumText, termsOf } from "./sums.ts";

/** The nodes of a region are listed nowhere, so only the solver can miss one of those. */
function idOf({ nodes, regions }: ModelFile, typed: string): Id | undefined {
  const made = regions?.length && /^\d+$/.test(typed) ? Number(typed) : undefined;
  return nodes?.find(({ id }) => same(id, typed))?.id ?? made;
}

/** `read` gives the constraint that a changed row stands for. */
function rowsOf(
  model: ModelFile,
  shown: (own: Constraint) => Entry | undefined,
  read: (entry: Entry, old: Constraint) => Constraint | string,
): Row[] {
  const { constraints = [] } = model;
  return constraints.flatMap((constraint, index): Row[] => {
    const own = shown(constraint);
    const update = (entry: Entry): ModelFile | string => {
      const next = read(entry, constraint);
      if (typeof next === "string") return next;
      const changed = { ...model, constraints: constraints.with(index, next) };
      return hasValue(constraint)
        ? withCaseFollowed(model, changed, caseOf(constraint), caseOf(next))
        : changed;
    };
    const remove = (): ModelFile =>
      withoutLeftOver(
        { ...model, constraints: constraints.toSpliced(index, 1) },
        nodesOf(constraint),
      );
    return own ? [{ entry: { ...own, constraint }, update, remove }] : [];
  });
}

/** Between a node and the one nearest to it. */
function added(
  model: ModelFile,
  id: Id | undefined,
  fresh: (pair: [Id, Id]) => Constraint,
): ModelFile | string {
  const node = id ?? model.nodes?.at(-1)?.id;
  const others = model.nodes?.filter((own) => !same(own.id, node)) ?? [];
  if (node === undefined || others.length === 0) return say("drawTwoNodesFirst");
  const place = placeOf(model, node) ?? ZERO;
  const nearest = best(others, ({ x, y = 0 }) => lengthOf(between(place, { x, y })));
  return { ...model, constraints: [...(model.constraints ?? []), fresh([node, nearest.id])] };
}

function concerns({ constraint }: Entry, id: unknown): boolean {
  return nodesOf(constraint as Constraint).some((node) => same(node, id));
}

function rigidBodies(model: ModelFile): List {
  const read = ({ nodes = "" }: Entry): Constraint | string => {
    const typed = String(nodes)
      .split(/[,;]/)
      .map((own) => own.trim())
      .flatMap((own) => (idOf(model, own) === undefined ? own.split(/\s+/) : own))
      .filter(Boolean);
    const unknown = typed.find((own) => idOf(model, own) === undefined);
    if (unknown) return noNode(unknown);
    const rigid = [...new Set(typed.flatMap((own) => idOf(model, own) ?? []))];
    return rigid.length > 1 ? { rigid } : say("listLeastTwoNodes");
  };
  return {
    id: "bodies",
    title: say("rigidBodies"),
    columns: [column("nodes", say("nodes"), "text", { isWide: true })],
    rows: rowsOf(model, ({ rigid }) => rigid && { nodes: rigid.join(", ") }, read),
    concerns,
    // The sheet has a tool for them.
    suits: () => false,
    add: (id) => added(model, id, (rigid) => ({ rigid })),
  };
}

function equations(model: ModelFile): List {
  const read = (entry: Entry, old: Constraint): Constraint | string => {
    const { value, case: name } = entry as Constraint;
    // Read again, the factors would be cut to the digits that are shown.
    const terms =
      old.terms && entry.sum === sumText(old.terms)
        ? old.terms
        : termsOf(String(entry.sum ?? ""), (typed) => idOf(model, typed));
    if (typeof terms === "string") return terms;
    // A new value is a new load.
    const isNewLoad = value && !hasValue(old);
    return { terms, value, case: name ?? (isNewLoad ? caseForNewLoad(model) : undefined) };
  };
  const length = unitName(model.units, "length");
  const isGrillage = model.elements?.some(({ type }) => type === "grillage");
  const isBeam = model.elements?.every(({ type }) => type === "beam");
  const dof = isGrillage ? "uz" : isBeam ? "uy" : "ux";
  return {
    id: "constraints",
    title: say("constraints"),
    columns: [
      column("sum", say("leftSide"), "text", { isWide: true }),
      column("value", say("equals"), "number", { unit: length, hint: "0" }),
      caseColumn(),
    ],
    rows: rowsOf(model, (own) => own.terms && { ...own, sum: sumText(own.terms) }, read),
    concerns,
    add: (id) =>
      added(model, id, ([one, other]) => ({
        terms: [
          { node: one, [dof]: 1 },
          { node: other, [dof]: -1 },
        ],
      })),
    note: () => (isGrillage ? say("constraintNote.grillage") : say("constraintNote.frame")),
  };
}

export function constraintLists(model: ModelFile): List[] {
  return [rigidBodies(model), equations(model)];
}
