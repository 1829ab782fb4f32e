// Which model an address leads to, and the ways to another one.

import { batch, effect } from "@preact/signals";
import { decodeModel, readModel, toLink } from "../../engine/files.ts";
import type { ModelFile } from "../../engine/model.ts";
import { noticeText } from "../../engine/notice.ts";
import { address, type Changes, changed, visit } from "../../navigation/address.ts";
import { isEmbedded } from "../../navigation/presenting.ts";
import { language } from "../../text/language.ts";
import { say } from "../../text/messages.ts";
import { blankSlab } from "./slab/usual.ts";
import { entries, idOf, load, newId } from "./store.ts";
import { type Note, sourceOf, Workspace } from "./workspace.ts";

const MOST_OPENED = 10;

function blankFrame(): ModelFile {
  return {
    version: 1,
    units: { length: "m", force: "kN" },
    sections: {
      [say("steel")]: { E: 2.1e8, A: 0.005, I: 8e-5, rho: 7.85, alpha: 1.2e-5, h: 0.3 },
    },
  };
}

const BLANKS = new Map([
  ["frame", blankFrame],
  ["slab", blankSlab],
]);

/** The ones that were open in this tab, so that Back finds them with their history. */
let opened: Workspace[] = [];

/** The page of the address before the present one, and that of the present one. */
let pages: (string | undefined)[] = [];
effect(() => {
  pages = [pages.at(-1), address.value.lesson];
});

export function workspaceAt(query: URLSearchParams): Workspace {
  const [source, last] = [sourceOf(query), opened.at(-1)];
  const isNamed = query.has("id") || query.has("model");
  const known = opened.findLast((workspace) => workspace.source === source);
  // A blank sheet gets its id with its first change, so its address never leads to earlier work.
  const workspace = known && (isNamed || known === last) ? known : found(query);
  workspace.source = source;
  const others = opened.filter((other) => other !== workspace);
  const isKept = (other: Workspace, i: number): boolean =>
    other.isUnsaved.peek() || i > others.length - MOST_OPENED;
  opened = [...others.filter(isKept), workspace];
  return workspace;
}

function found(query: URLSearchParams): Workspace {
  const [id, code] = [query.get("id"), query.get("model")];
  if (code !== null) return fromLink(code);
  if (id !== null) return fromStorage(id);
  const blank = BLANKS.get(query.get("new") ?? "");
  return blank ? besideOthers(blank) : latest();
}

/** Until its first change, its sections are named in the language on screen. */
function blankSheet(blank: () => ModelFile): Workspace {
  const workspace = new Workspace(blank());
  language.subscribe(() => {
    if (workspace.id === undefined) workspace.model.value = blank();
  });
  return workspace;
}

function besideOthers(blank: () => ModelFile): Workspace {
  const workspace = blankSheet(blank);
  if (!isEmbedded.peek() && entries().length > 0) {
    workspace.notice.value = {
      words: () => say("newModelYourEarlier"),
      kind: "news",
    };
  }
  return workspace;
}

function latest(): Workspace {
  const last = opened.at(-1);
  if (last?.isUnsaved.peek()) return last;
  const entry = isEmbedded.peek() ? undefined : entries().find(({ stored }) => stored);
  return entry ? fromStorage(entry.id) : blankSheet(blankFrame);
}

function withNotice(notice: Note): Workspace {
  const workspace = blankSheet(blankFrame);
  workspace.notice.value = notice;
  return workspace;
}

function fromLink(code: string): Workspace {
  const stepped = opened.findLast(({ steppedLinks }) => steppedLinks.has(code));
  if (stepped && pages[0] === "own") return stepped;
  const outcome = decodeModel(code);
  if (outcome.status === "refused") return withNotice({ words: () => noticeText(outcome.notice) });
  const isSame = (model: ModelFile): boolean => {
    const link = toLink(model);
    return link.status === "solved" && link.value === code;
  };
  const own = isEmbedded.peek()
    ? undefined
    : entries().find(({ stored }) => stored && isSame(stored.model));
  return own ? fromStorage(own.id) : new Workspace(outcome.value);
}

function fromStorage(id: string): Workspace {
  const known = opened.find((workspace) => workspace.id === id);
  if (known) return known;
  const entry = load(id);
  if (!entry) {
    return withNotice({
      words: () => say("addressNamesModelNot"),
    });
  }
  if (!entry.stored || readModel(JSON.stringify(entry.stored.model)).status === "refused") {
    return withNotice({
      words: () => say("storedModelDamagedOr"),
    });
  }
  const { model, draft, draftBase } = entry.stored;
  const workspace = new Workspace(model, entry.id);
  if (typeof draft === "string") workspace.draft.value = { text: draft, base: draftBase };
  return workspace;
}

function goWith(changes: Changes): void {
  const none = { id: undefined, model: undefined, new: undefined, unsaved: undefined };
  const query = changed(address.peek().query, { ...none, case: undefined, ...changes });
  visit({ lesson: "editor", query });
}

export function goTo(id: string): void {
  goWith({ id });
}

export function startBlank(kind: "frame" | "slab"): void {
  const kept = [...address.peek().query].filter(([name]) => name === "lang");
  visit({ lesson: "editor", query: new URLSearchParams([["new", kind], ...kept]) });
}

/** Opens a model beside the user's others. */
export function startWith(model: ModelFile): Workspace {
  const id = newId();
  const workspace = new Workspace(model, id);
  workspace.source = sourceOf(new URLSearchParams({ id }));
  opened.push(workspace);
  batch(() => {
    goTo(id);
    workspace.keep();
  });
  return workspace;
}

export function close(id: string): void {
  opened = opened.filter((workspace) => workspace.id !== id);
}

addEventListener("storage", ({ key }) => {
  const workspace = opened.find(({ id }) => id !== undefined && id === idOf(key));
  const model = workspace?.id && load(workspace.id)?.stored?.model;
  if (model) workspace.follow(model);
});

// Work that is neither stored nor in the address would go with the page.
addEventListener("beforeunload", (event) => {
  const { query } = address.peek();
  const isAtRisk = ({ isUnsaved, source, draft }: Workspace): boolean =>
    isUnsaved.peek() &&
    (source === sourceOf(query)
      ? !query.has("model") || draft.peek() !== undefined
      : !isEmbedded.peek());
  if (opened.some(isAtRisk)) event.preventDefault();
});
