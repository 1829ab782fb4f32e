// One rule for every field: what is typed commits to its own part before anything else happens.

let pending: { field: Element; commit: () => void } | undefined;

/** Only the field with the focus can hold typed text, so there is one at most. */
export function awaitCommit(field: Element, commit: () => void): void {
  pending = { field, commit };
}

export function cancelCommit(field: Element | null): void {
  if (pending?.field === field) pending = undefined;
}

export function commitTyped(): void {
  const commit = pending?.commit;
  pending = undefined;
  commit?.();
}

/** Saving, printing, reloading and redoing, as against the keys that edit text. */
function isCommand({ key, ctrlKey, metaKey }: KeyboardEvent): boolean {
  return key === "F5" || ((ctrlKey || metaKey) && /^[spry]$/i.test(key));
}

/** In pixels. A pointer that went further was dragged off on purpose. */
const MOST_SLIP = 30;

/** What was pressed as a value was committed, and where. */
let aim: { part: Element; x: number; y: number } | undefined;

function partAt({ target }: Event): Element | undefined {
  if (!(target instanceof Element)) return undefined;
  return target.closest("a, button, input, select, summary, textarea") ?? target;
}

function press(event: PointerEvent): void {
  aim = undefined;
  if (!pending || event.target === pending.field) return;
  const part = partAt(event);
  aim = part && { part, x: event.clientX, y: event.clientY };
  commitTyped();
}

/** A click goes to what lies under the pointer as it lifts, but the commit may have moved the page. */
function followAim(event: MouseEvent): void {
  // A click by a key or a script has no count.
  if (!aim || event.detail === 0) return;
  const { part, x, y } = aim;
  if (event.type === "click") aim = undefined;
  if (partAt(event) === part || Math.hypot(event.clientX - x, event.clientY - y) > MOST_SLIP)
    return;
  event.preventDefault();
  event.stopPropagation();
  if (event.type !== "click" || !(part instanceof HTMLElement) || !part.isConnected) return;
  part.focus();
  part.click();
}

// These capture at the window, and the page is drawn anew between two listeners. So whatever the
// event is meant for already sees the committed value.
addEventListener("pointerdown", press, true);
for (const type of ["mousedown", "click"] as const) addEventListener(type, followAim, true);
addEventListener("keydown", (event) => isCommand(event) && commitTyped(), true);
for (const type of ["drop", "beforeunload", "pagehide", "visibilitychange"])
  addEventListener(type, commitTyped, true);
