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

// These capture at the window, and the page is drawn anew between two listeners. So whatever the
// event is meant for already sees the committed value.
addEventListener("pointerdown", ({ target }) => target !== pending?.field && commitTyped(), true);
addEventListener("keydown", (event) => isCommand(event) && commitTyped(), true);
for (const type of ["drop", "beforeunload", "pagehide", "visibilitychange"])
  addEventListener(type, commitTyped, true);
