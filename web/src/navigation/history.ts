// The browser's history. Browsers ration writing to it: Safari throws after 100 writes in 10 s,
// and Chrome ignores what goes beyond 200. So the screen never waits for a write.

/** What the page notes on each entry of the history. */
export interface Entry {
  key: string;
  /** The same for entries that were reached from one another by stepping through a lesson. */
  run: string;
}

/** In milliseconds. */
const PAUSE = 350;

let unwritten: { hash: string; entry: Entry; isNew: boolean } | undefined;
let timer: number | undefined;
/** Where the browser stood when we last looked. Nothing while we move it ourselves. */
let known: string | undefined;

export function newEntry(run?: string): Entry {
  const key = Math.random().toString(36).slice(2);
  return { key, run: run ?? key };
}

/** Nothing on an entry that a link or a typed address has just made. */
export function presentEntry(): Entry | undefined {
  return history.state?.key ? history.state : undefined;
}

/** What could not be written yet waits in the tab's storage, for a reload or for Forward. */
function note(entry: Entry | undefined, hash?: string): void {
  if (!entry) return;
  try {
    if (hash) sessionStorage.setItem(`stepfem.address.${entry.key}`, hash);
    else sessionStorage.removeItem(`stepfem.address.${entry.key}`);
  } catch {}
}

export function presentHash(): string {
  try {
    return sessionStorage.getItem(`stepfem.address.${presentEntry()?.key}`) ?? location.hash;
  } catch {
    return location.hash;
  }
}

function urlOf(hash: string): string {
  return new URL(location.href.split("#")[0] + hash).href;
}

/**
 * A reload opens the address at which it began, without its entry if that was written to meanwhile.
 * So a page hands its last address over to the one that replaces it.
 */
function takeOverAddress(): void {
  const name = "stepfem.last-address";
  addEventListener("pagehide", () => {
    try {
      sessionStorage.setItem(name, JSON.stringify({ hash: presentHash(), time: Date.now() }));
    } catch {}
  });
  try {
    const last: { hash: string; time: number } | null = JSON.parse(
      `${sessionStorage.getItem(name)}`,
    );
    sessionStorage.removeItem(name);
    const [load] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
    // A page that went before this load began is not the one that was reloaded.
    if (load?.type !== "reload" || !last || last.time < performance.timeOrigin) return;
    if (last.hash !== presentHash()) history.replaceState(null, "", urlOf(last.hash));
  } catch {}
}

takeOverAddress();

function whereabouts(): string {
  return `${presentEntry()?.key}${location.hash}`;
}

/** Writes after a pause, because that is slow, or with the next `write`. */
export function plan(hash: string, entry: Entry, isNew = false): void {
  unwritten = { hash, entry, isNew: isNew || unwritten?.isNew === true };
  note(presentEntry(), hash);
  clearTimeout(timer);
  timer = window.setTimeout(write, PAUSE);
}

export function write(): void {
  if (!unwritten) return;
  const { hash, entry, isNew } = unwritten;
  const [url, left] = [urlOf(hash), presentEntry()];
  known = undefined;
  try {
    history[isNew ? "pushState" : "replaceState"](entry, "", url);
  } catch {
    try {
      // Safari does not count these, but they cannot note anything on the entry.
      if (location.href !== url) location[isNew ? "assign" : "replace"](url);
    } catch {}
  }
  known = whereabouts();
  unwritten = undefined;
  const hasMoved = location.href === url;
  if (hasMoved) note(left);
  if (!hasMoved || presentEntry()?.key !== entry.key) plan(hash, entry, isNew && !hasMoved);
}

/** Calls `arrive` when a link, a typed address, Back or Forward has moved the browser. */
export function onArrival(arrive: () => void): void {
  known = whereabouts();
  for (const type of ["popstate", "hashchange"]) {
    addEventListener(type, () => {
      if (known === undefined || known === whereabouts()) return;
      known = whereabouts();
      unwritten = undefined;
      arrive();
    });
  }
}

// The end of a gesture is written at once, before a link can leave the entry.
for (const gestureEnd of ["pointerup", "keyup", "click"]) addEventListener(gestureEnd, write);
// A key that is held on a slider changes it thirty times a second, and ends with its release.
let isHeld = false;
for (const type of ["keydown", "keyup"] as const) {
  addEventListener(type, ({ repeat }) => {
    isHeld = repeat;
  });
}
addEventListener("change", () => isHeld || write());
