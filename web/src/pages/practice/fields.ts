// The fields of each task, in the order in which the checker expects their values.

import type { Task } from "../../engine/practice.ts";
import { at, range } from "../../lists.ts";
import { say } from "../../text/messages.ts";
import { type MathSymbol, plainSymbol } from "../../text/symbol.ts";
import type { Walk } from "../../walkthrough/walk.ts";

/** The key of the common factor among the texts. */
export const FACTOR = "factor";

export interface Field {
  key: string;
  name: string;
  /** The key of the field across the diagonal. */
  twin?: string;
  isBelowDiagonal?: boolean;
  /** Its row and column in K. */
  cell?: [number, number];
}

/** Fields that arrow keys move in and that a block can be pasted into. */
export interface Block {
  look: "incidence" | "matrix" | "vector" | "list";
  label: string;
  rows: Field[][];
  /** Of a matrix or vector. */
  symbols?: MathSymbol[];
}

export function blocksOf(walk: Walk, task: Task, kept: number[]): Block[] {
  switch (task.kind) {
    case "incidence":
      return [incidence(walk)];
    case "element":
      return [matrix(walk, "k", say("elementMatrix"), walk.dofsOf(task.element))];
    case "matrix":
      return [matrix(walk, "K", say("systemMatrix"), walk.allDofs)];
    case "cells": {
      const rows = task.cells.map((cell) => [cellField(walk, "K", cell, "global")]);
      return [{ look: "list", label: say("cellsOfK"), rows }];
    }
    case "reduced": {
      const reduced = matrix(walk, "K", say("reducedMatrix"), kept, "supports");
      const rows = kept.map((dof) => [
        { key: `F${dof}`, name: plainSymbol(walk.forceSymbol("F", dof, "supports")) },
      ]);
      const symbols = kept.map((dof) => walk.symbol(dof, "supports"));
      return [reduced, { look: "vector", label: say("rightHandSide"), rows, symbols }];
    }
    default: {
      const name = plainSymbol(soughtSymbol(walk, task));
      return [{ look: "list", label: say("answer"), rows: [[{ key: "force", name }]] }];
    }
  }
}

export function fieldsOf(blocks: Block[]): Field[] {
  return blocks.flatMap(({ rows }) => rows.flat());
}

export type ForceTask = Extract<Task, { kind: "reaction" | "force" | "moment" }>;

export function isForceTask(task: Task): task is ForceTask {
  return ["reaction", "force", "moment"].includes(task.kind);
}

export function soughtSymbol(walk: Walk, task: ForceTask): MathSymbol {
  if (task.kind === "reaction") return walk.forceSymbol("R", task.dof, "supports");
  if (task.kind === "force") return { letter: "N", index: walk.id(task.element) };
  return {
    letter: "M",
    index: `${walk.id(task.element)},${at(walk.nodeIds(task.element), task.end)}`,
  };
}

function incidence(walk: Walk): Block {
  const rows = walk.elements.map((element) =>
    range(walk.dofsOf(element).length).map((place) => ({
      key: `${element},${place}`,
      name: say("incidenceField", { element: walk.label(element), place: place + 1 }),
    })),
  );
  return { look: "incidence", label: say("incidenceTable"), rows };
}

function cellField(
  walk: Walk,
  letter: string,
  cell: [number, number],
  axes: "global" | "supports",
): Field {
  const symbols = cell.map((dof) => plainSymbol(walk.symbol(dof, axes)));
  return { key: cell.join(), name: `${letter}(${symbols.join(", ")})`, cell };
}

function matrix(
  walk: Walk,
  letter: string,
  label: string,
  dofs: number[],
  axes: "global" | "supports" = "global",
): Block {
  const rows = dofs.map((row, i) =>
    dofs.map((column, j) => ({
      ...cellField(walk, letter, [row, column], axes),
      twin: `${column},${row}`,
      isBelowDiagonal: j < i,
    })),
  );
  return { look: "matrix", label, rows, symbols: dofs.map((dof) => walk.symbol(dof, axes)) };
}
