// What a change takes away besides what it was aimed at. The user must hear of it.

import type { Element, ModelFile, Support } from "../../engine/model.ts";
import { say } from "../../text/language.ts";
import { ENDS } from "../../views/structure/extras/extras.ts";
import { placeOf, same } from "./edits.ts";
import { connectionOf, isReleased, releasable } from "./ends.ts";

/** A member loses what its new type cannot have, and a hinge takes the place of a spring. */
export function lostEnds(before: ModelFile, after: ModelFile): string | undefined {
  for (const [index, member] of (after.elements ?? []).entries()) {
    const [old, { id, type }] = [before.elements?.[index], member];
    if (old?.id !== id || old === member) continue;
    const stated = (own: Element): number =>
      ENDS.flatMap((end) => Object.keys(connectionOf(own, end))).length;
    if (old.type !== type && stated(member) < stated(old)) {
      if (releasable(type).length > 0) {
        return say(
          `Member ${id} lost the releases that its new type does not have. Undo brings them back.`,
          `Stab ${id} hat die Freigaben verloren, die sein neuer Typ nicht kennt. Rückgängig holt sie zurück.`,
        );
      }
      const [english, german] = ENDS.some((end) => isReleased(old, end))
        ? ["releases", "Freigaben"]
        : ["hinges", "Gelenke"];
      return say(
        `Member ${id} got a type that does not bend, so its ${english} were removed. Undo brings them back.`,
        `Stab ${id} hat einen Typ ohne Biegung erhalten, daher wurden seine ${german} entfernt. Rückgängig holt sie zurück.`,
      );
    }
    if (ENDS.some((end) => connectionOf(old, end).M && member.hinges?.includes(end))) {
      return say(
        `The hinge took the place of the spring at that end of member ${id}. Undo brings it back.`,
        `Das Gelenk ersetzt die Feder an diesem Ende von Stab ${id}. Rückgängig holt sie zurück.`,
      );
    }
  }
  return undefined;
}

/** A constraint also concerns other nodes than the one that is deleted. */
export function lostConstraint(before: ModelFile, after: ModelFile): string | undefined {
  const count = ({ constraints = [] }: ModelFile): number =>
    constraints.filter(({ terms }) => terms).length;
  if (count(after) >= count(before) || after.regions?.length) return undefined;
  const node = before.constraints
    ?.flatMap(({ terms = [] }) => terms)
    .find(({ node }) => !placeOf(after, node))?.node;
  return node === undefined
    ? undefined
    : say(
        `The constraints on node ${node} were deleted with it. Undo brings them back.`,
        `Die Zwangsbedingungen an Knoten ${node} wurden mit ihm gelöscht. Rückgängig holt sie zurück.`,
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
