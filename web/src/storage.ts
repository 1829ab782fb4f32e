// Preferences are a convenience: where storage is blocked, they last as long as the page.

export function recall(name: string): string | null {
  try {
    return localStorage.getItem(`stepfem.${name}`);
  } catch {
    return null;
  }
}

export function remember(name: string, value: string): void {
  try {
    localStorage.setItem(`stepfem.${name}`, value);
  } catch {}
}

let hasAsked = false;

/** For the user's own work. A browser may otherwise delete it to make room, and may still refuse. */
export function askToPersist(): void {
  if (hasAsked) return;
  hasAsked = true;
  navigator.storage?.persist?.().catch(() => {});
}
