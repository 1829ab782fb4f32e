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

const CONTROL = "a, button, input, select, summary, textarea";

/** What a finger touched as it committed a value. */
let aim: Element | undefined;

function press({ target, pointerType }: PointerEvent): void {
  aim = undefined;
  if (!pending || target === pending.field) return;
  if (pointerType === "touch" && target instanceof Element) aim = target.closest(CONTROL) ?? target;
  commitTyped();
}

/** A tap goes to what lies under the finger as it lifts, but the commit may have moved the page. */
function followAim(event: MouseEvent): void {
  const [meant, hit] = [aim, event.target];
  // A click by a key or a script has no count.
  if (!meant || event.detail === 0) return;
  if (event.type === "click") aim = undefined;
  if (!(hit instanceof Element) || hit.contains(meant) || hit.closest(CONTROL) === meant) return;
  event.preventDefault();
  event.stopPropagation();
  if (event.type !== "click" || !(meant instanceof HTMLElement) || !meant.isConnected) return;
  meant.focus();
  meant.click();
}

// These capture at the window, and the page is drawn anew between two listeners. So whatever the
// event is meant for already sees the committed value.
addEventListener("pointerdown", press, true);
for (const type of ["mousedown", "click"] as const) addEventListener(type, followAim, true);
addEventListener("keydown", (event) => isCommand(event) && commitTyped(), true);
for (const type of ["drop", "beforeunload", "pagehide", "visibilitychange"])
  addEventListener(type, commitTyped, true);
