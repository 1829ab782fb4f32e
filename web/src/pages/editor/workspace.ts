// The model that is being edited, with its history. Every change is saved as it is made.

import { batch, signal } from "@preact/signals";
import { toLink } from "../../engine/files.ts";
import type { ModelFile } from "../../engine/model.ts";
import { address, changed, setParameters } from "../../navigation/address.ts";
import { isEmbedded } from "../../navigation/presenting.ts";
import type { Camera } from "../../views/structure/drawing.ts";
import type { Vector } from "../../views/structure/vector.ts";
import { newId, save } from "./store.ts";

const MOST_UNDOS = 200;
/** The parameters that say which model an address leads to. */
const SOURCE = ["id", "model", "new"];

/** By id. */
export interface Selection {
  nodes: string[];
  elements: string[];
}

export const NOTHING: Selection = { nodes: [], elements: [] };

export interface Note {
  /** Asked for when it is shown, so that it follows the language. */
  words: () => string;
  /** Without one it is a fault. The next change clears a fault or news, but not the other two. */
  kind?: "news" | "loss" | "refused value";
  /** Of a refused value: the row whose field still shows it. */
  part?: string;
}

/** Text in the JSON view that is not the model yet. */
export interface Draft {
  text: string;
  /** The model from which the text set out. */
  base?: ModelFile;
}

export function sourceOf(query: URLSearchParams): string {
  return SOURCE.map((name) => query.get(name) ?? "").join(" ");
}

export function sameModel(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

export class Workspace {
  readonly model;
  readonly past = signal<ModelFile[]>([]);
  readonly future = signal<ModelFile[]>([]);
  readonly selection = signal(NOTHING);
  /** Of a slab: the keys that the selected part has had, the latest first. */
  readonly partKeys = signal<string[]>([]);
  /** The points that are set of what is being drawn, each with the model as it left it. */
  readonly run = signal<{ point: Vector; model: ModelFile }[]>([]);
  readonly draft = signal<Draft | undefined>(undefined);
  /** Until it is set, the picture fits the model. */
  readonly camera = signal<Camera | undefined>(undefined);
  readonly notice = signal<Note | undefined>(undefined);
  readonly isUnsaved = signal(false);
  /** The links with which it went to the ten stages, and by which it is found on the way back. */
  readonly steppedLinks = new Set<string>();
  /** A model from a link gets one with its first change, so that it replaces nothing. */
  id: string | undefined;
  /** Of the address that leads here. */
  source = "";
  /** Set while the pointer is pressed on the sheet. Escape calls it. */
  cancelPress: (() => void) | undefined;
  #gesture: unknown;

  constructor(model: ModelFile, id?: string) {
    this.model = signal(model);
    this.id = id;
  }

  tell(words: string, kind?: Note["kind"]): void {
    this.notice.value = { words: () => words, kind };
  }

  /** Where the next line starts. */
  get anchor(): Vector | undefined {
    return this.run.value.at(-1)?.point;
  }

  /** Starts a run at the point, or ends the run without one. */
  setAnchor(point: Vector | undefined): void {
    if (point || this.run.peek().length)
      this.run.value = point ? [{ point, model: this.model.peek() }] : [];
  }

  /** For a sheet that goes, and so will not hear the pointer lift. */
  stopDrawing(): void {
    this.cancelPress = undefined;
    this.setAnchor(undefined);
  }

  /** Goes on with the run, to a point that gives this model. */
  drawTo(point: Vector, model: ModelFile): void {
    const run = this.run.peek();
    this.change(model);
    this.run.value = [...run, { point, model: this.model.peek() }];
  }

  /** Changes that name the same `gesture` in a row are undone together. */
  change(model: ModelFile, gesture?: unknown): void {
    if (sameModel(model, this.model.peek())) return;
    const isContinued = gesture !== undefined && gesture === this.#gesture;
    batch(() => {
      const past = isContinued ? this.past.peek() : [...this.past.peek(), this.model.peek()];
      // A drag that comes back to its start leaves nothing to undo.
      const isBack = isContinued && sameModel(model, past.at(-1));
      this.past.value = isBack ? past.slice(0, -1) : past.slice(-MOST_UNDOS);
      this.future.value = [];
      this.setAnchor(undefined);
      this.#show(model, isBack ? undefined : gesture);
    });
  }

  /** Takes back what a gesture has changed so far. */
  abandon(gesture: unknown): void {
    const start = this.past.peek().at(-1);
    if (start && gesture !== undefined && gesture === this.#gesture) this.change(start, gesture);
  }

  /** −1 undoes, and 1 redoes. While drawing, an undo takes back the last point. */
  travel(by: number): void {
    const [from, to] = by < 0 ? [this.past, this.future] : [this.future, this.past];
    const [model, run] = [from.peek().at(-1), this.run.peek()];
    const isOnlyPoint =
      run.length === 1 || (run.length > 1 && run.at(-2)?.model === run.at(-1)?.model);
    batch(() => {
      this.run.value = by < 0 ? run.slice(0, -1) : [];
      if (!model || (by < 0 && isOnlyPoint)) return;
      from.value = from.peek().slice(0, -1);
      to.value = [...to.peek(), this.model.peek()];
      if (!sameModel(model.units, this.model.peek().units)) this.camera.value = undefined;
      if (this.notice.peek()?.kind === "loss") this.notice.value = undefined;
      this.#show(model);
    });
  }

  /** What another tab has stored arrives as one more step that can be undone. */
  follow(model: ModelFile): void {
    if (sameModel(model, this.model.peek())) return;
    this.#gesture = undefined;
    batch(() => {
      this.past.value = [...this.past.peek(), this.model.peek()].slice(-MOST_UNDOS);
      this.future.value = [];
      this.setAnchor(undefined);
      this.model.value = model;
    });
  }

  #show(model: ModelFile, gesture?: unknown): void {
    this.#gesture = gesture;
    this.model.value = model;
    const kind = this.notice.peek()?.kind;
    if (kind === undefined || kind === "news") this.notice.value = undefined;
    this.keep();
  }

  /** Where storage fails, the address takes the model, so that a reload still finds it. */
  keep(): void {
    this.id ??= newId();
    const [model, draft] = [this.model.peek(), this.draft.peek()];
    const contents = { model, draft: draft?.text, draftBase: draft?.base };
    this.isUnsaved.value = isEmbedded.peek() || !save(this.id, contents);
    this.sign();
  }

  /** Makes the address lead to this model for good, if it is the one that is shown. */
  sign(): void {
    const { lesson, query } = address.peek();
    if (this.id === undefined || lesson !== "editor" || sourceOf(query) !== this.source) return;
    const link = this.isUnsaved.peek() ? toLink(this.model.peek()) : undefined;
    const model = link?.status === "solved" ? link.value : undefined;
    const unsaved = model && !isEmbedded.peek() ? 1 : undefined;
    const changes = { id: model ? undefined : this.id, model, new: undefined, unsaved };
    const next = changed(query, changes);
    this.source = sourceOf(next);
    if (String(next) !== String(query)) setParameters(changes);
  }
}
