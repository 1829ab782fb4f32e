// The table of released and semi-rigid ends: one row for each such end of a member.

import type { Element, End, Id, ModelFile } from "../../engine/model.ts";
import { say, series } from "../../text/messages.ts";
import { ENDS } from "../../views/structure/extras/extras.ts";
import { jointUnit } from "../../views/structure/extras/joints.tsx";
import { choice, column, type Entry } from "./columns.ts";
import { same, withElement } from "./edits.ts";
import {
  type Connection,
  connectionOf,
  FORCES,
  isReleased,
  releasable,
  withConnection,
} from "./ends.ts";
import type { List, Row } from "./lists.ts";

function canRelease({ type }: Element): boolean {
  return releasable(type).length > 0;
}

/** With a row at an end that has none yet. A hinge that is there stays. */
function withRow(model: ModelFile, entry: Entry): ModelFile | string {
  const [id, end] = [entry.element as Id, entry.end as End];
  const element = model.elements?.find((own) => same(own.id, id));
  if (!element) return say("thereIsNoMember", { id });
  if (!canRelease(element)) {
    return say("memberDoesNotBend", { id });
  }
  if (isReleased(element, end)) {
    return say("endMemberHasRow", { id });
  }
  const given = FORCES.filter((force) => entry[force] !== undefined);
  const possible = releasable(element.type);
  if (given.length === 0) {
    return say("tickAnotherForceFirst");
  }
  if (given.some((force) => !possible.includes(force))) {
    return say("typeMemberHasOnly", { id, possible: series(possible) });
  }
  const connection = { ...(entry as Connection), M: entry.M ?? connectionOf(element, end).M };
  return withElement(model, id, (own) => withConnection(own, end, connection as Connection, true));
}

export function releases(model: ModelFile): List {
  const { elements = [], units } = model;
  const rows = elements.flatMap((element) =>
    ENDS.filter((end) => isReleased(element, end)).map((end): Row => {
      const remove = (): ModelFile =>
        withElement(model, element.id, (own) => withConnection(own, end, {}));
      return {
        entry: { element: element.id, end, ...connectionOf(element, end) },
        update: (next) => withRow(remove(), next),
        remove,
      };
    }),
  );
  const hasTorsion = elements.some(({ type }) => type === "grillage");
  const forces = FORCES.filter((force) => force !== "T" || hasTorsion).map((force) =>
    column(force, say("releaseForce", { force }), "held", {
      unit: jointUnit(units, force === "M" || force === "T"),
      hint: say("rigid"),
    }),
  );
  const freeEnd = (element: Element | undefined): End | undefined =>
    element && canRelease(element) ? ENDS.find((end) => !isReleased(element, end)) : undefined;
  const add = (id = elements.findLast(freeEnd)?.id): ModelFile | string => {
    const element = elements.find((own) => same(own.id, id));
    const end = freeEnd(element);
    if (!element || !end) {
      return say("noFrameOrBeam");
    }
    // With the shear released at both ends, the member would be loose.
    const isTaken = ENDS.some((own) => connectionOf(element, own).V !== undefined);
    return withRow(model, { element: id, end, [isTaken ? "M" : "V"]: 0 });
  };
  return {
    id: "releases",
    title: say("endReleases"),
    owner: "element",
    columns: [
      column("element", say("member"), "id"),
      choice("end", say("releases.whichEnd"), [
        ["start", say("start")],
        ["end", say("end")],
      ]),
      ...forces,
    ],
    rows,
    add,
    suits: (entry) => freeEnd(entry as Element) !== undefined,
    append: (fill) => {
      const entry = fill({ end: "start" });
      return typeof entry === "string" ? entry : withRow(model, entry);
    },
    note: () => say("tickEndPassesNone"),
  };
}
