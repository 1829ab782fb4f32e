// The words for each mistake that the checker recognises.

import type { ComponentChildren } from "preact";
import type { LengthSource, Mistake, Task } from "../../engine/practice.ts";
import { prose, sentences } from "../../text/formula.tsx";
import { say, series } from "../../text/messages.ts";
import { powerOfTen } from "../../text/numbers.ts";
import { plainSymbol } from "../../text/symbol.ts";
import type { Walk } from "../../walkthrough/walk.ts";

/** What seems to have happened, and how to mend it. */
export type Words = [string, ComponentChildren];

/** Several wrong lengths of one element are one mistake, whichever of them was taken. */
export function wordsForEach(walk: Walk, task: Task, mistakes: Mistake[]): Words[] {
  const all = mistakes.map((mistake) => wordsFor(walk, task, mistake, mistakes));
  return all.filter(([what], index) => all.findIndex(([other]) => other === what) === index);
}

function wordsFor(walk: Walk, task: Task, mistake: Mistake, all: Mistake[]): Words {
  const element = "element" in mistake ? mistake.element : undefined;
  const [kind, id] = typeof element === "number" ? [walk.kind, walk.id(element)] : ["every", ""];
  switch (mistake.kind) {
    case "sign":
      return [say("theSignIsWrong"), signAdvice(task)];
    case "powerOfTen": {
      const factor = Math.abs(mistake.power) === 1 ? "10" : powerOfTen(Math.abs(mistake.power));
      return [
        mistake.power > 0 ? say("tooLargeFactor", { factor }) : say("tooSmallFactor", { factor }),
        say("digitsRightCheckUnits"),
      ];
    }
    case "omitted":
      return [say("somethingIsMissing"), say("blankCountsZeroNot")];
    case "swappedSineCosine":
      return [say("sineCosineSwapped", { kind, id }), prose("angleCountsFromAxis")];
    case "signOfSine":
      return [say("sineOrCosineHas", { kind, id }), prose("takeBothFromFirst")];
    case "notTurned":
      return [say("turnGlobalAxesMissing", { kind, id }), prose("theseValuesBelongElement")];
    case "wrongLength": {
      const sources = all.flatMap((other) =>
        other.kind === "wrongLength" && other.element === element ? [other.source] : [],
      );
      return [say("lengthWrongName", { kind, id }), lengthAdvice(walk, sources)];
    }
    case "reversedNodes": {
      const order = walk.nodeIds(mistake.element).join(" → ");
      return [say("nodesReverseOrder", { kind, id }), say("itRunsOrder", { order })];
    }
    case "ignoredHinge":
      return [say("hingeMissingName", { kind, id }), say("hingedEndPassesNo")];
    case "missingElement":
      return [say("shareMissingName", { kind, id }), say("everyElementHasBoth")];
    case "doubledElement":
      return [say("shareCountedTwice", { kind, id }), say("eachElementAddedOnce")];
    case "forgottenFactor":
      return [say("commonFactorMissing"), say("valuesRightMultiplesStiffness", { kind, id })];
    case "wrongRows":
      return [say("wrongRowsStruck"), rowAdvice(walk, mistake.kept, mistake.struck)];
    case "forgottenFixedEnd":
      return [say("fixedEndPartMissing"), say("loadOrHeatInside")];
    case "signOfFixedEnd":
      return [say("fixedEndPartHas"), say("loadVectorHoldsWhat")];
    case "forgottenNodalLoad":
      return [say("loadNodeMissing"), prose("belongsHeldUnknownToo")];
    case "forgottenSettlement":
      return [say("theSettlementIsMissing"), say("subtractTimesStruckColumn")];
    case "forgottenSpring":
      return [say("theSpringIsMissing"), say("stiffnessAddsCellsNode")];
    case "countedFromZero":
      return [say("theCountStartsAt"), say("hereFirstUnknownHas")];
    case "countedOnlyFree":
      return [say("onlyFreeUnknownsCounted"), say("heldOnesGetNumber")];
    case "countedByDirection":
      return [say("unknownsCountedDirectionDirection"), say("countAllOneNode")];
  }
}

function signAdvice({ kind }: Task): string {
  if (kind === "force") return say("tensionIsPositive");
  if (kind === "moment") return say("anticlockwiseMembersEndPositive");
  if (kind === "reaction") return say("reactionActsStructurePositive");
  return say("sizeRightPositiveRight");
}

function lengthAdvice(walk: Walk, sources: LengthSource[]): ComponentChildren {
  return sentences(...sources.map((source) => lengthTaken(walk, source)), prose("length.rule"));
}

function lengthTaken(walk: Walk, source: LengthSource): ComponentChildren {
  switch (source.kind) {
    case "width":
      return prose("length.width");
    case "height":
      return prose("length.height");
    case "square":
      return say("length.square");
    case "one":
      return say("length.one");
    case "other":
      return say("length.other", { kind: walk.kind, id: walk.id(source.element) });
  }
}

function rowAdvice(walk: Walk, kept: number[], struck: number[]): string {
  const names = (dofs: number[]): string =>
    series(dofs.map((dof) => plainSymbol(walk.symbol(dof, "supports"))));
  const advice = [
    kept.length > 0 && say("notFreeButStill", { names: names(kept), count: kept.length }),
    struck.length > 0 && say("freeButStruck", { names: names(struck), count: struck.length }),
  ];
  return advice.filter(Boolean).join(" ");
}
