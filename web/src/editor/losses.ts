// What a change takes away besides what it was aimed at. The user must hear of it.

import type { ModelFile, Support } from "../engine/model.ts";
import { say } from "../text/language.ts";
import { same } from "./edits.ts";

/** A member loses its hinges when it gets a type that does not bend. */
export function lostHinges(before: ModelFile, after: ModelFile): string | undefined {
  const member = after.elements?.find(({ id, type, hinges }, index) => {
    const old = before.elements?.[index];
    return old?.id === id && old?.hinges?.length && old.type !== type && !hinges;
  });
  return (
    member &&
    say(
      `Member ${member.id} got a type that does not bend, so its hinges were removed. Undo brings them back.`,
      `Stab ${member.id} hat einen Typ ohne Biegung erhalten, daher wurden seine Gelenke entfernt. Rückgängig holt sie zurück.`,
    )
  );
}

/** A direction that is set free loses its settlement. */
export function lostSettlement(before: ModelFile, after: ModelFile): string | undefined {
  const count = ({ supports = [] }: ModelFile, { node }: Support): number =>
    supports
      .filter((own) => same(own.node, node))
      .flatMap(({ ux, uy, rz }) => [ux, uy, rz])
      .filter(Boolean).length;
  const support = before.supports?.find((own) => count(after, own) < count(before, own));
  return (
    support &&
    say(
      `Node ${support.node} was set free where it settled, so that settlement was removed. Undo brings it back.`,
      `Knoten ${support.node} wurde freigegeben, wo er sich setzte, daher entfällt diese Setzung. Rückgängig holt sie zurück.`,
    )
  );
}

/** A wall on springs that is made rigid has no place for its spring against turning. */
export function lostClamping(before: ModelFile, after: ModelFile): string | undefined {
  const clamped = ({ supports = [] }: ModelFile): number =>
    supports.filter(({ edge }) => edge === "clamped").length;
  const yielding = ({ springs = [] }: ModelFile): number =>
    springs.filter(({ on, rx, ry }) => on && (rx ?? ry)).length;
  return clamped(after) > clamped(before) && yielding(after) < yielding(before)
    ? say(
        "A rigid wall clamps fully, so its clamping stiffness was removed. Undo brings it back.",
        "Eine starre Wand spannt voll ein, daher entfällt ihre Drehfeder. Rückgängig holt sie zurück.",
      )
    : undefined;
}
