// #/LESSON/STAGE/STEP?parameters. The address is the only state that a screen depends on.

import { signal } from "@preact/signals";
import { asLanguage, language } from "../text/language.ts";

export interface Address {
  lesson?: string;
  stage?: string;
  step?: string;
  query: URLSearchParams;
}

export type Changes = Record<string, string | number | undefined>;

function read(): Address {
  const [, path = "", search = ""] = /^#?([^?]*)\??(.*)$/s.exec(location.hash) ?? [];
  const [lesson, stage, step] = path.split("/").filter(Boolean);
  const query = new URLSearchParams(search);
  language.value = asLanguage(query.get("lang")) ?? language.peek();
  return { lesson, stage, step, query };
}

export const address = signal(read());

export function href({ lesson, stage, step, query }: Address): string {
  const search = query.toString().replaceAll("%2C", ",");
  return `#/${[lesson, stage, step].filter(Boolean).join("/")}${search && `?${search}`}`;
}

export function changed(query: URLSearchParams, changes: Changes): URLSearchParams {
  const next = new URLSearchParams(query);
  for (const [name, value] of Object.entries(changes)) {
    if (value === undefined) next.delete(name);
    else next.set(name, String(value));
  }
  return next;
}

let pendingWrite: number | undefined;

function write(): void {
  if (pendingWrite !== undefined) history.replaceState(null, "", href(address.peek()));
  forgetWrite();
}

function forgetWrite(): void {
  clearTimeout(pendingWrite);
  pendingWrite = undefined;
}

/** Goes to a screen that Back returns from. */
export function visit(next: Address): void {
  write();
  address.value = next;
  location.hash = href(next);
}

/** Changes the screen in place. Rewriting the address is slow, so that waits for a pause. */
export function replace(next: Address): void {
  address.value = next;
  clearTimeout(pendingWrite);
  pendingWrite = window.setTimeout(write, 350);
}

export function setParameters(changes: Changes): void {
  replace({ ...address.peek(), query: changed(address.peek().query, changes) });
}

export function restart(): void {
  write();
  location.reload();
}

addEventListener("hashchange", () => {
  forgetWrite();
  if (href(read()) !== href(address.peek())) address.value = read();
});
// The end of a gesture is written at once, before a reload or a link can lose it.
for (const gestureEnd of ["pointerup", "keyup", "click", "change"])
  addEventListener(gestureEnd, write);
