// Hints in steps: first the idea, then the formula, then this model's figures.

import type { ComponentChildren } from "preact";
import type { WorkedTask } from "../../engine/practice.ts";
import { at, entry, range } from "../../lists.ts";
import { symbolTex, type Tex, tex, text } from "../../text/formula.tsx";
import { capital, say, series } from "../../text/language.ts";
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
      return [
        assembly(),
        say(
          text`$K$ is symmetric and has no negative cell on its diagonal. A cell whose two nodes share no element is zero.`,
          text`$K$ ist symmetrisch und hat auf der Diagonalen keinen negativen Eintrag. Ein Eintrag, dessen zwei Knoten kein Element verbindet, ist null.`,
        ),
        factors(walk, digits),
      ];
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
    say(
      "Go through the nodes in the order of their table, and count each node’s unknowns before you go on to the next. Supports play no part yet.",
      "Gehen Sie die Knoten in der Reihenfolge ihrer Tabelle durch und zählen Sie erst alle Unbekannten eines Knotens, dann die des nächsten. Auflager spielen noch keine Rolle.",
    ),
    say(text`The numbers are: ${all}.`, text`Die Nummern sind: ${all}.`),
    say(
      `${capital(walk.name(0))} runs ${walk.nodeIds(0).join(" → ")}, so its row is ${numbers}.`,
      `${walk.name(0)} verläuft ${walk.nodeIds(0).join(" → ")}, seine Zeile lautet also ${numbers}.`,
    ),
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
  const [c, s] = range(2).map((j) =>
    figure(entry(at(walk.steps.elements, index).transformation, 0, j), digits),
  );
  return [...length, tex`c = ${c ?? ""}`, tex`s = ${s ?? ""}`];
}

function figuresOf(walk: Walk, index: number, digits: number): Tex[] {
  return [...geometry(walk, index, digits), ...stiffnesses(walk, index, digits)];
}

function element(exercise: Exercise, index: number, digits: number): Hints {
  const { walk } = exercise;
  const { kind } = at(walk.details.elements, index);
  const direction = say(
    text`From the first node to the last, $\ell = \sqrt{\Delta x^2 + \Delta y^2}$, $c = \Delta x / \ell$ and $s = \Delta y / \ell$, with their signs.`,
    text`Vom ersten Knoten zum letzten gilt $\ell = \sqrt{\Delta x^2 + \Delta y^2}$, $c = \Delta x / \ell$ und $s = \Delta y / \ell$, mit Vorzeichen.`,
  );
  const meaning = say(
    "Each column holds the forces on the nodes when its unknown is 1 and all others are 0.",
    "Jede Spalte enthält die Knotenkräfte, wenn ihre Unbekannte 1 ist und alle anderen 0 sind.",
  );
  const figures = listed(figuresOf(walk, index, digits));
  return [
    kind === "truss" || kind === "frame" ? direction : meaning,
    matrixFormula(exercise, index),
    say(text`Here ${figures}.`, text`Hier ist ${figures}.`),
  ];
}

function assembly(): string {
  return say(
    "A cell is the sum over all elements that have both its unknowns. From each, take the entry in that row and column of its matrix in global axes.",
    "Ein Eintrag ist die Summe über alle Elemente, die beide Unbekannten haben. Jedes liefert den Wert aus dieser Zeile und Spalte seiner Matrix in globalen Achsen.",
  );
}

/** Such as "bars 1 and 3". */
export function sourcesOf(walk: Walk, shares: [number, number][]): string {
  const [first] = shares;
  if (!first) return say("no element", "kein Element");
  return shares.length === 1
    ? walk.name(first[0])
    : `${walk.plural} ${series(shares.map(([source]) => walk.id(source)))}`;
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
  return say(
    text`Who adds to which cell? ${parts}.`,
    text`Wer trägt zu welchem Eintrag bei? ${parts}.`,
  );
}

function factors(walk: Walk, digits: number): ComponentChildren {
  return walk.elements.map(
    (index) => text`${capital(walk.name(index))}: ${listed(figuresOf(walk, index, digits))}. `,
  );
}

function reduced(exercise: Exercise, free: number[], digits: number): Hints {
  const { walk } = exercise;
  const { springs, turns, prescribed, idle } = walk.details.supports;
  const kept = series(free.map((dof) => plainSymbol(walk.symbol(dof, "supports"))));
  const extras = [
    loadFormulas(exercise),
    prescribed.some(Boolean) &&
      say(
        " Subtract each settlement times its struck column.",
        " Ziehen Sie jede Lagerverschiebung mal ihrer gestrichenen Spalte ab.",
      ),
    springs.length > 0 &&
      say(
        " A spring adds its stiffness to the matrix.",
        " Eine Feder addiert ihre Steifigkeit zur Matrix.",
      ),
    exercise.givens.lineSprings.length > 0 &&
      say(
        text` A line of springs adds $\int k N^T N \, dx$.`,
        text` Eine Linienfeder addiert $\int k N^T N \, dx$.`,
      ),
    turns.length > 0 &&
      say(
        " At a turned support, use its axes.",
        " An einem gedrehten Auflager gelten dessen Achsen.",
      ),
  ];
  return [
    [
      say(
        "A pin holds both shifts, a roller only the one across its track, and a clamp the rotation as well. Each held unknown loses its row and its column.",
        "Ein Festlager hält beide Verschiebungen, ein Loslager nur die quer zu seiner Bahn, eine Einspannung auch die Drehung. Jede gehaltene Unbekannte verliert ihre Zeile und ihre Spalte.",
      ),
      idle.length > 0 &&
        say(
          " So does the rotation of a node where every member is hinged.",
          " Das gilt auch für die Drehung eines Knotens, an dem alle Stäbe gelenkig enden.",
        ),
    ],
    [
      say(
        text`What remains is ${kept}. Take their cells of $K$, and the loads in their directions.`,
        text`Übrig bleiben ${kept}. Nehmen Sie deren Einträge aus $K$ und die Lasten in deren Richtungen.`,
      ),
      extras,
    ],
    factors(walk, digits),
  ];
}

function force(exercise: Exercise, task: ForceTask, { products, load, digits }: WorkedTask): Hints {
  const { walk } = exercise;
  const axes = task.kind === "reaction" ? "supports" : "global";
  const ideas = {
    reaction: say(
      text`Go back to the row of $K$ that was struck for this support. That row times the displacements is the load there plus the reaction, so $R = K u - F$. The load includes what the elements pass on.`,
      text`Nehmen Sie die Zeile von $K$, die für dieses Auflager gestrichen wurde. Diese Zeile mal den Verschiebungen ist die dortige Last plus die Reaktion, also $R = K u - F$. Zur Last zählt auch, was die Elemente weitergeben.`,
    ),
    force: say(
      text`The force is stiffness times elongation: $N = EA/\ell \cdot (c \, \Delta u + s \, \Delta v)$, where $\Delta$ is the last node’s value less the first’s. A load or heat in the element adds its fixed-end force.`,
      text`Die Kraft ist Steifigkeit mal Verlängerung: $N = EA/\ell \cdot (c \, \Delta u + s \, \Delta v)$, mit $\Delta$ als Wert am letzten Knoten minus Wert am ersten. Last oder Wärme im Element addiert ihre Festhaltekraft.`,
    ),
    moment: say(
      text`The end forces are $k \, T u - f$. Take the row of this end’s rotation. $f$ holds the nodal loads that stand for the member’s own load, such as $\pm q\ell^2/12$.`,
      text`Die Stabendkräfte sind $k \, T u - f$. Nehmen Sie die Zeile der Drehung an diesem Ende. In $f$ stehen die Ersatzknotenlasten des Stabs, etwa $\pm q\ell^2/12$.`,
    ),
  };
  const terms = listed(
    products.map(
      ({ dof, stiffness }) => tex`${scientific(stiffness, digits)} \cdot ${walk.dofTex(dof, axes)}`,
    ),
  );
  const sought = symbolTex(soughtSymbol(walk, task));
  const rest =
    load !== 0 &&
    say(
      ` Then subtract the load’s part of ${figure(load, digits)}.`,
      ` Ziehen Sie dann den Lastanteil von ${figure(load, digits)} ab.`,
    );
  const sum =
    products.length > 0
      ? say(text`For ${sought}, add up: ${terms}.`, text`Addieren Sie für ${sought}: ${terms}.`)
      : say("No displacement adds to it.", "Keine Verschiebung trägt dazu bei.");
  const figures =
    task.kind === "reaction"
      ? factors(walk, digits)
      : text`${listed(figuresOf(walk, task.element, digits))}.`;
  const idea =
    task.kind === "force" && at(walk.details.elements, task.element).kind !== "truss"
      ? say(
          text`The end forces are $k u - f$, where $f$ holds the equivalent nodal loads of the element’s own loads. Take the row of its last node. Tension pulls that end away from the first.`,
          text`Die Endkräfte sind $k u - f$, mit den Ersatzknotenlasten $f$ aus den Lasten des Elements. Nehmen Sie die Zeile seines letzten Knotens. Zug zieht dieses Ende vom ersten weg.`,
        )
      : ideas[task.kind];
  return [idea, [figures, load !== 0 && loadFormulas(exercise)], [sum, rest]];
}
