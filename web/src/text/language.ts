import { effect, signal } from "@preact/signals";
import { recall } from "../storage.ts";

export type Language = "en" | "de";

export function asLanguage(code: string | null | undefined): Language | undefined {
  const prefix = code?.slice(0, 2);
  return prefix === "en" || prefix === "de" ? prefix : undefined;
}

export const language = signal<Language>(
  [recall("language"), ...navigator.languages].map(asLanguage).find(Boolean) ?? "en",
);

effect(() => {
  document.documentElement.lang = language.value;
});

/** Both wordings stand side by side, so a missing one fails the type check. */
export function say<T>(english: T, german: T): T {
  return language.value === "de" ? german : english;
}

/** "1, 2 and 3". */
export function series(items: string[]): string {
  const last = items.at(-1) ?? "";
  return items.length < 2 ? last : `${items.slice(0, -1).join(", ")} ${say("and", "und")} ${last}`;
}

export function capital(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
