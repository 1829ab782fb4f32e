// Hints in steps: first the idea, then the formula, then this model's figures.

import type { ComponentChildren } from "preact";
import type { WorkedTask } from "../../engine/practice.ts";
import { at, entry } from "../../lists.ts";
import { prose, sentences, symbolTex, type Tex, tex, text } from "../../text/formula.tsx";
import { say, series } from "../../text/messages.ts";
import { figure, scientific } from "../../text/numbers.ts";
import { plainSymbol } from "../../text/symbol.ts";
import type { Walk } from "../../walkthrough/walk.ts";
import type { Exercise } from "./exercise.ts";
import { type ForceTask, soughtSymbol } from "./fields.ts";
import { loadFormulas, matrixFormula } from "./formulas.ts";

type Hints = ComponentChildren[];

export function hintsOf(exercise: Exercise, worked: WorkedTask): Hints {
  const { walk } = exercise;
  const { task, digits } = worked;
  switch (task.kind) {
    case "incidence":
      return incidence(walk);
    case "element":
      return element(exercise, task.element, digits);
    case "cells":
      return [assembly(), contributors(walk, task.cells, worked), factors(walk, digits)];
    case "matrix":
      return [assembly(), prose("symmetricHasNoNegative"), factors(walk, digits)];
    case "reduced":
      return reduced(exercise, task.free, digits);
    default:
      return force(exercise, task, worked);
  }
}

/** Formulas that may break between them. */
function listed(formulas: Tex[]): ComponentChildren {
  return formulas.map((formula, index) => text`${index > 0 && "; "}${formula}`);
}

function incidence(walk: Walk): Hints {
  const numbers = series(walk.dofsOf(0).map((dof) => String(dof + 1)));
  const all = listed(walk.allDofs.map((dof) => tex`${walk.dofTex(dof)} \to ${dof + 1}`));
  return [
    say("goThroughNodesOrder"),
    prose("theNumbersAre", { all }),
    say("runsSoRow", {
      kind: walk.kind,
      id: walk.id(0),
      nodeIds: walk.nodeIds(0).join(" → "),
      numbers,
    }),
  ];
}

/** The factors that an element's matrix is made of. */
function stiffnesses(walk: Walk, index: number, digits: number): Tex[] {
  const { kind, figures } = at(walk.details.elements, index);
  const formula = (name: Tex, value: number | undefined): Tex[] =>
    value ? [tex`${name} = ${figure(value, digits)}`] : [];
  if (kind === "truss") return formula(tex`EA/\ell`, figures.stiffness);
  if (figures.EI)
    return [
      ...formula(tex`EA/\ell`, figures.axialStiffness),
      ...formula(tex`EI/\ell^3`, figures.stiffness),
    ];
  return formula(tex`k_{11}`, entry(at(walk.steps.elements, index).stiffness, 0, 0));
}

function geometry(walk: Walk, index: number, digits: number): Tex[] {
  const { kind, figures } = at(walk.details.elements, index);
  const length = figures.length ? [tex`\ell = ${figure(figures.length, digits)}`] : [];
  if (kind !== "truss" && kind !== "frame") return length;
  const cosine = (axis: number): string =>
    figure(entry(at(walk.steps.elements, index).transformation, 0, axis), digits);
  return [...length, tex`c = ${cosine(0)}`, tex`s = ${cosine(1)}`];
}

function figuresOf(walk: Walk, index: number, digits: number): Tex[] {
  return [...geometry(walk, index, digits), ...stiffnesses(walk, index, digits)];
}

function element(exercise: Exercise, index: number, digits: number): Hints {
  const { walk } = exercise;
  const { kind } = at(walk.details.elements, index);
  const direction = prose("fromFirstNodeLast");
  const meaning = say("eachColumnHoldsForces");
  const figures = listed(figuresOf(walk, index, digits));
  return [
    kind === "truss" || kind === "frame" ? direction : meaning,
    matrixFormula(exercise, index),
    prose("hereFigures", { figures }),
  ];
}

function assembly(): string {
  return say("cellSumOverAll");
}

/** Such as "bars 1 and 3". It stands alone, after a colon. */
export function sourcesOf(walk: Walk, shares: [number, number][]): string {
  if (shares.length === 0) return say("noElement");
  const ids = series(shares.map(([source]) => walk.id(source)));
  return say("sources", { kind: walk.kind, count: shares.length, ids });
}

function contributors(
  walk: Walk,
  cells: [number, number][],
  { shares }: WorkedTask,
): ComponentChildren {
  const parts = cells.map(
    ([i, j], place) =>
      text`${place > 0 && "; "}${tex`K(${walk.dofTex(i)}, ${walk.dofTex(j)})`}: ${sourcesOf(walk, at(shares, place))}`,
  );
  return prose("whoAddsWhichCell", { parts });
}

function factors(walk: Walk, digits: number): ComponentChildren {
  const lines = walk.elements.map(
    (index) => text`${walk.label(index)}: ${listed(figuresOf(walk, index, digits))}.`,
  );
  return sentences(...lines);
}

function reduced(exercise: Exercise, free: number[], digits: number): Hints {
  const { walk } = exercise;
  const { springs, turns, prescribed, idle } = walk.details.supports;
  const kept = series(free.map((dof) => plainSymbol(walk.symbol(dof, "supports"))));
  const extras = [
    ...loadFormulas(exercise),
    prescribed.some(Boolean) && say("subtractEachSettlementTimes"),
    springs.length > 0 && say("springAddsStiffnessMatrix"),
    exercise.givens.lineSprings.length > 0 && prose("lineSpringsAdds"),
    turns.length > 0 && say("turnedSupportUseAxes"),
  ];
  return [
    sentences(say("pinHoldsBothShifts"), idle.length > 0 && say("soDoesRotationNode")),
    sentences(prose("whatRemainsTakeTheir", { kept, count: free.length }), ...extras),
    factors(walk, digits),
  ];
}

function force(exercise: Exercise, task: ForceTask, { products, load, digits }: WorkedTask): Hints {
  const { walk } = exercise;
  const axes = task.kind === "reaction" ? "supports" : "global";
  const ideas = {
    reaction: prose("goBackRowWas"),
    force: prose("forceStiffnessTimesElongation"),
    moment: prose("endForcesTakeRow"),
  };
  const terms = listed(
    products.map(
      ({ dof, stiffness }) => tex`${scientific(stiffness, digits)} \cdot ${walk.dofTex(dof, axes)}`,
    ),
  );
  const sought = symbolTex(soughtSymbol(walk, task));
  const rest = load !== 0 && say("thenSubtractLoadsPart", { load: figure(load, digits) });
  const sum =
    products.length > 0 ? prose("forAddUp", { sought, terms }) : say("noDisplacementAdds");
  const figures =
    task.kind === "reaction"
      ? factors(walk, digits)
      : text`${listed(figuresOf(walk, task.element, digits))}.`;
  const idea =
    task.kind === "force" && at(walk.details.elements, task.element).kind !== "truss"
      ? prose("endForcesWhereHolds")
      : ideas[task.kind];
  return [
    idea,
    sentences(figures, ...(load === 0 ? [] : loadFormulas(exercise))),
    sentences(sum, rest),
  ];
}
