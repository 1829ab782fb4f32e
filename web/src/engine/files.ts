// Reading and restating a user's model. Needs the whole solver.

import { usesDecimalComma } from "../text/language.ts";
import { type Outcome, remembering, solved, type Walkthrough } from "./engine.ts";
import type { ModelFile } from "./model.ts";
import { solver } from "./parts.ts";

/** A pasted cell, with its value if it is a plain number. */
export interface BareCell {
  text: string;
  number?: number;
}

function parsed(outcome: Outcome<string>): Outcome<ModelFile> {
  return outcome.status === "solved" ? { ...outcome, value: JSON.parse(outcome.value) } : outcome;
}

function bytesOf(content: string | Uint8Array): Uint8Array {
  return typeof content === "string" ? new TextEncoder().encode(content) : content;
}

export function readModel(content: string | Uint8Array): Outcome<ModelFile> {
  return parsed(solver.readModel(bytesOf(content)));
}

/** A row that replaces a node or a member keeps what the table has no column for. */
export function withTable(
  model: ModelFile,
  table: string | Uint8Array,
  language: string,
): Outcome<ModelFile> {
  return parsed(
    solver.withTable(JSON.stringify(model), bytesOf(table), usesDecimalComma(language)),
  );
}

/** The rows of a table without heads, and none of one with heads. */
export function bareCells(text: string, language: string): Outcome<BareCell[][]> {
  return solver.bareCells(text, usesDecimalComma(language));
}

export function converted(model: ModelFile, length: string, force: string): Outcome<ModelFile> {
  return parsed(solver.converted(JSON.stringify(model), length, force));
}

const models = remembering<Outcome<ModelFile>>(6);
const overviews = remembering<Outcome<Walkthrough>>(4);

/** With regions and places turned into plain nodes, elements and member loads. */
export function explicit(model: ModelFile): Outcome<ModelFile> {
  const text = JSON.stringify(model);
  return models(text, () => parsed(solver.explicit(text)));
}

/** The value of `model` in an address. */
export function toLink(model: ModelFile): Outcome<string> {
  return solver.toLink(JSON.stringify(model));
}

/** For a model that is known to fit a link. */
export function encodeModel(model: ModelFile): string {
  return solved(toLink(model));
}

export function decodeModel(code: string): Outcome<ModelFile> {
  return models(`link ${code}`, () => parsed(solver.fromLink(code)));
}

/** The results without the system's matrices, for models of any size that can be drawn. */
export function overview(model: ModelFile, loadCase?: string): Outcome<Walkthrough> {
  const text = JSON.stringify(model);
  return overviews(`${loadCase} ${text}`, () => solver.overview(text, loadCase));
}
