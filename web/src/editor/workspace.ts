// The model that is being edited, with its history. Every change is saved as it is made.

import { batch, signal } from "@preact/signals";
import type { Notice } from "../engine/engine.ts";
import { decodeModel, readModel, toLink } from "../engine/files.ts";
import type { ModelFile } from "../engine/model.ts";
import { address, changed, setParameters, visit } from "../player/address.ts";
import { isEmbedded } from "../player/presenting.ts";
import { say } from "../text/language.ts";
import type { Camera } from "../views/structure/drawing.ts";
import { blankSlab } from "./slab/usual.ts";
import { entries, idOf, load, newId, save } from "./store.ts";

const MOST_UNDOS = 200;

/** By id. */
export interface Selection {
  nodes: string[];
  elements: string[];
}

export const NOTHING: Selection = { nodes: [], elements: [] };

export function blank(): ModelFile {
  return {
    version: 1,
    units: { length: "m", force: "kN" },
    sections: {
      [say("steel", "Stahl")]: { E: 2.1e8, A: 0.005, I: 8e-5, rho: 7.85, alpha: 1.2e-5, h: 0.3 },
    },
  };
}

export class Workspace {
  readonly model;
  readonly past = signal<ModelFile[]>([]);
  readonly future = signal<ModelFile[]>([]);
  readonly selection = signal(NOTHING);
  /** Of a slab: the keys that the selected part has had, the latest first. */
  readonly partKeys = signal<string[]>([]);
  readonly draft = signal<string | undefined>(undefined);
  /** Until it is set, the picture fits the model. */
  readonly camera = signal<Camera | undefined>(undefined);
  readonly notice = signal<Pick<Notice, "en" | "de"> | undefined>(undefined);
  readonly isUnsaved = signal(false);
  /** A model from a link gets one with its first change, so that it replaces nothing. */
  id: string | undefined;
  /** The `id` and `model` of the address that leads here. */
  source = "";
  #gesture: unknown;

  constructor(model: ModelFile, id?: string) {
    this.model = signal(model);
    this.id = id;
  }

  /** Changes that name the same `gesture` in a row are undone together. */
  change(model: ModelFile, gesture?: unknown): void {
    if (sameModel(model, this.model.peek())) return;
    const isContinued = gesture !== undefined && gesture === this.#gesture;
    batch(() => {
      if (!isContinued)
        this.past.value = [...this.past.peek(), this.model.peek()].slice(-MOST_UNDOS);
      this.future.value = [];
      this.#show(model, gesture);
    });
  }

  /** −1 undoes, and 1 redoes. */
  travel(by: number): void {
    const [from, to] = by < 0 ? [this.past, this.future] : [this.future, this.past];
    const model = from.peek().at(-1);
    if (!model) return;
    batch(() => {
      from.value = from.peek().slice(0, -1);
      to.value = [...to.peek(), this.model.peek()];
      this.#show(model);
    });
  }

  #show(model: ModelFile, gesture?: unknown): void {
    this.#gesture = gesture;
    this.model.value = model;
    this.notice.value = undefined;
    this.keep();
  }

  /** Where storage fails, the address takes the model, so that a reload still finds it. */
  keep(): void {
    this.id ??= newId();
    const isSaved = !isEmbedded.peek() && save(this.id, this.model.peek(), this.draft.peek());
    this.isUnsaved.value = !isSaved;
    const link = isSaved ? undefined : toLink(this.model.peek());
    const [id, model] = link?.status === "solved" ? [undefined, link.value] : [this.id, undefined];
    this.source = sourceOf(id, model);
    const { query } = address.peek();
    if (this.source !== sourceOf(query.get("id"), query.get("model")))
      setParameters({ id, model, new: undefined });
  }
}

function sameModel(a: ModelFile, b: ModelFile): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

function sourceOf(id: string | null | undefined, model: string | null | undefined): string {
  return `${id ?? ""} ${model ?? ""}`;
}

/** The ones that were open in this tab, so that Back finds them with their history. */
const opened: Workspace[] = [];

export function workspaceAt(query: URLSearchParams): Workspace {
  const [id, code] = [query.get("id"), query.get("model")];
  // A new slab gets its id with its first change, so this address never leads to earlier work.
  const isNewSlab = id === null && code === null && query.get("new") === "slab";
  const source = isNewSlab ? "new slab" : sourceOf(id, code);
  const known = opened.findLast((workspace) => workspace.source === source);
  if (known && (id || code || known === opened.at(-1))) return known;
  const workspace = isNewSlab
    ? new Workspace(blankSlab())
    : code === null
      ? fromStorage(id)
      : fromLink(code);
  workspace.source = source;
  opened.splice(
    0,
    opened.length,
    ...opened.filter((other) => other !== workspace).slice(-9),
    workspace,
  );
  return workspace;
}

function withNotice(notice: Pick<Notice, "en" | "de">): Workspace {
  const workspace = new Workspace(blank());
  workspace.notice.value = notice;
  return workspace;
}

function fromLink(code: string): Workspace {
  const outcome = decodeModel(code);
  if (outcome.status === "refused") return withNotice(outcome.notice);
  const isSame = (model: ModelFile): boolean => {
    const link = toLink(model);
    return link.status === "solved" && link.value === code;
  };
  const own = isEmbedded.peek()
    ? undefined
    : entries().find(({ stored }) => stored && isSame(stored.model));
  return own ? fromStorage(own.id) : new Workspace(outcome.value);
}

/** Without an id, the latest. */
function fromStorage(id: string | null): Workspace {
  const entry = id === null ? entries().find(({ stored }) => stored) : load(id);
  if (id === null && (!entry || isEmbedded.peek())) return new Workspace(blank());
  const known = opened.find((workspace) => entry && workspace.id === entry.id);
  if (known) return known;
  if (!entry) {
    return withNotice({
      en: "This address names a model that is not stored in this browser. To pass a model on, use Tools → Share.",
      de: "Diese Adresse nennt ein Modell, das in diesem Browser nicht gespeichert ist. Zum Weitergeben dient Werkzeuge → Teilen.",
    });
  }
  if (!entry.stored || readModel(JSON.stringify(entry.stored.model)).status === "refused") {
    return withNotice({
      en: "The stored model is damaged, or comes from a newer stepfem. It is left as it is: you can download it under My models.",
      de: "Das gespeicherte Modell ist beschädigt oder stammt aus einem neueren stepfem. Es bleibt unverändert: Unter Meine Modelle können Sie es herunterladen.",
    });
  }
  const workspace = new Workspace(entry.stored.model, entry.id);
  workspace.draft.value = entry.stored.draft;
  return workspace;
}

export function goTo(id: string): void {
  const query = changed(address.peek().query, {
    id,
    model: undefined,
    case: undefined,
    new: undefined,
  });
  visit({ lesson: "editor", query });
}

export function startSlab(): void {
  const kept = [...address.peek().query].filter(([name]) => name === "lang");
  visit({ lesson: "editor", query: new URLSearchParams([["new", "slab"], ...kept]) });
}

/** Opens a model beside the user's others. */
export function startWith(model: ModelFile): Workspace {
  const workspace = new Workspace(model, newId());
  workspace.source = sourceOf(workspace.id, undefined);
  opened.push(workspace);
  batch(() => {
    goTo(workspace.id ?? "");
    if (model.nodes || model.regions) workspace.keep();
  });
  return workspace;
}

export function close(id: string): void {
  opened.splice(0, opened.length, ...opened.filter((workspace) => workspace.id !== id));
}

// What another tab does to the same model arrives here as one more step that can be undone.
addEventListener("storage", ({ key }) => {
  const workspace = opened.find(({ id }) => id !== undefined && id === idOf(key));
  const model = workspace?.id && load(workspace.id)?.stored?.model;
  if (!workspace || !model || sameModel(model, workspace.model.peek())) return;
  batch(() => {
    workspace.past.value = [...workspace.past.peek(), workspace.model.peek()].slice(-MOST_UNDOS);
    workspace.model.value = model;
  });
});

addEventListener("beforeunload", (event) => {
  const isAtRisk = ({ isUnsaved, source }: Workspace): boolean =>
    isUnsaved.peek() && source.endsWith(" ");
  if (opened.some(isAtRisk)) event.preventDefault();
});
