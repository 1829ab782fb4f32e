// What a change takes away besides what it was aimed at. The user must hear of it.

import type { Element, ModelFile, Support } from "../../engine/model.ts";
import { say } from "../../text/messages.ts";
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
        return say("memberLostReleasesNew", { id });
      }
      const hadReleases = ENDS.some((end) => isReleased(old, end));
      return say("memberNoLongerBends", { id, hadReleases });
    }
    if (ENDS.some((end) => connectionOf(old, end).M && member.hinges?.includes(end))) {
      return say("hingeTookPlaceSpring", { id });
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
  return node === undefined ? undefined : say("constraintsNodeWereDeleted", { node });
}

/** A direction that is set free loses its settlement. */
export function lostSettlement(before: ModelFile, after: ModelFile): string | undefined {
  const count = ({ supports = [] }: ModelFile, { node }: Support): number =>
    supports
      .filter((own) => same(own.node, node))
      .flatMap(({ ux, uy, rz }) => [ux, uy, rz])
      .filter(Boolean).length;
  const support = before.supports?.find((own) => count(after, own) < count(before, own));
  return support && say("nodeWasSetFree", { node: support.node });
}

/** A wall on springs that is made rigid has no place for its spring against turning. */
export function lostClamping(before: ModelFile, after: ModelFile): string | undefined {
  const clamped = ({ supports = [] }: ModelFile): number =>
    supports.filter(({ edge }) => edge === "clamped").length;
  const yielding = ({ springs = [] }: ModelFile): number =>
    springs.filter(({ on, rx, ry }) => on && (rx ?? ry)).length;
  return clamped(after) > clamped(before) && yielding(after) < yielding(before)
    ? say("rigidWallClampsFully")
    : undefined;
}
