// The solver is built in parts, so that a lesson downloads only what it needs.

import { withTexts } from "../text/catalogues.ts";
import type * as wasm from "./generated/whole.js";

type Solver = typeof wasm;

/** Each part with the others that can do its work. The more capable come first. */
const COVERED_BY = {
  whole: [],
  surfaces: ["whole"],
  members: ["whole"],
  truss: ["whole", "surfaces", "members"],
} as const;

type Part = keyof typeof COVERED_BY;

/** What a lesson can ask for. docs/architecture.md lists what each part holds. */
export type SolverPart = Exclude<Part, "whole">;

/** `cargo xtask serve` and stepfem.html have only the whole solver. */
const IS_SPLIT = import.meta.env.MODE === "production";

const SCRIPTS = IS_SPLIT
  ? import.meta.glob<Solver>("./generated/{truss,members,surfaces,whole}.js")
  : import.meta.glob<Solver>("./generated/whole.js");

const ADDRESSES = IS_SPLIT
  ? import.meta.glob<string>("./generated/{truss,members,surfaces,whole}_bg.wasm", {
      query: "?url",
      import: "default",
      eager: true,
    })
  : import.meta.glob<string>("./generated/whole_bg.wasm", {
      query: "?url",
      import: "default",
      eager: true,
    });

function built<T>(files: Record<string, T>, name: string): T {
  const file = files[`./generated/${name}`];
  if (!file) throw new Error(`${name} has not been built`);
  return file;
}

export function addressOf(part: Part): string {
  return built(ADDRESSES, `${part}_bg.wasm`);
}

const loaded: Partial<Record<Part, Solver>> = {};
const downloads = new Map<Part, Promise<void>>();

async function start(part: Part): Promise<void> {
  const [response, script] = await Promise.all([
    fetch(addressOf(part)),
    built(SCRIPTS, `${part}.js`)(),
    (part === "surfaces" || part === "whole") && withTexts(import("./all-messages.ts")),
  ]);
  await script.default({ module_or_path: response });
  loaded[part] = script;
}

/** All who ask share one download. After a failure, the next call tries anew. */
function download(part: Part): Promise<void> {
  const running = downloads.get(part) ?? start(part).finally(() => downloads.delete(part));
  downloads.set(part, running);
  return running;
}

/** Starts a part that the service worker has kept from an earlier visit. It may be the faster one, too. */
async function startStored(parts: readonly Part[]): Promise<void> {
  if (!navigator.serviceWorker?.controller) return;
  for (const part of parts) if (await caches.match(addressOf(part))) return download(part);
}

/** Fetches a part of the solver, unless one that covers it is here already. */
export async function loadSolver(needed: Part): Promise<void> {
  const part = IS_SPLIT ? needed : "whole";
  const isCovered = (): boolean => [part, ...COVERED_BY[part]].some((own) => loaded[own]);
  if (!isCovered()) await startStored(COVERED_BY[part]).catch(() => {});
  if (!isCovered()) await download(part);
}

type Export = ((...values: unknown[]) => unknown) & (new (...values: unknown[]) => unknown);

function exported(name: keyof Solver): Export {
  for (const part of Object.keys(COVERED_BY) as Part[]) {
    const own = loaded[part]?.[name];
    if (own) return own as Export;
  }
  throw new Error(`${name} is not in the solver's part "${Object.keys(loaded)}"`);
}

/** The solver's functions and classes. Each call goes to the most capable part that is here by then. */
export const solver = new Proxy({} as Solver, {
  get: (_, name: keyof Solver) =>
    function (...values: unknown[]) {
      return new.target ? new (exported(name))(...values) : exported(name)(...values);
    },
});
