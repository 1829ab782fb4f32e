// The table of released and semi-rigid ends: one row for each such end of a member.

import type { Element, End, Id, ModelFile } from "../../engine/model.ts";
import { say, series } from "../../text/language.ts";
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
  if (!element) return say(`There is no member ${id}.`, `Es gibt keinen Stab ${id}.`);
  if (!canRelease(element)) {
    return say(
      `Member ${id} does not bend, so it has nothing to release. Make it a frame or a beam first.`,
      `Stab ${id} wird nicht gebogen und hat daher nichts freizugeben. Machen Sie ihn zuerst zum Rahmenstab oder Balken.`,
    );
  }
  if (isReleased(element, end)) {
    return say(
      `That end of member ${id} has a row already. Change it there.`,
      `Dieses Ende von Stab ${id} hat schon eine Zeile. Ändern Sie es dort.`,
    );
  }
  const given = FORCES.filter((force) => entry[force] !== undefined);
  const possible = releasable(element.type);
  if (given.length === 0) {
    return say(
      "Tick another force first, or make the end rigid with the bin beside it.",
      "Haken Sie zuerst eine andere Schnittgröße an, oder machen Sie das Ende mit dem Papierkorb daneben starr.",
    );
  }
  if (given.some((force) => !possible.includes(force))) {
    return say(
      `The type of member ${id} has only ${series(possible)} to release.`,
      `Beim Typ von Stab ${id} lassen sich nur ${series(possible)} freigeben.`,
    );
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
    column(force, say(`Release ${force}`, `${force} frei`), "held", {
      unit: jointUnit(units, force === "M" || force === "T"),
      hint: say("rigid", "starr"),
    }),
  );
  const freeEnd = (element: Element | undefined): End | undefined =>
    element && canRelease(element) ? ENDS.find((end) => !isReleased(element, end)) : undefined;
  const add = (id = elements.findLast(freeEnd)?.id): ModelFile | string => {
    const element = elements.find((own) => same(own.id, id));
    const end = freeEnd(element);
    if (!element || !end) {
      return say(
        "No frame or beam has an end left to release.",
        "Kein Rahmenstab oder Balken hat noch ein Ende zum Freigeben.",
      );
    }
    // With the shear released at both ends, the member would be loose.
    const isTaken = ENDS.some((own) => connectionOf(element, own).V !== undefined);
    return withRow(model, { element: id, end, [isTaken ? "M" : "V"]: 0 });
  };
  return {
    id: "releases",
    title: say("End releases", "Freigaben"),
    owner: "element",
    columns: [
      column("element", say("Member", "Stab"), "id"),
      choice("end", say("At its", "Am"), [
        ["start", say("start", "Anfang")],
        ["end", say("end", "Ende")],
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
    note: () =>
      say(
        "With a tick and 0, the end passes on none of that force. A larger number is the stiffness of a spring there: a semi-rigid end.",
        "Mit Haken und 0 überträgt das Stabende diese Schnittgröße nicht. Eine größere Zahl ist die Steifigkeit einer Feder dort: ein nachgiebiger Anschluss.",
      ),
  };
}
