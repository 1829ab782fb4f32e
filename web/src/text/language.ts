import languages from "virtual:languages";
import { computed, effect, signal } from "@preact/signals";
import { recall } from "../storage.ts";

export const LANGUAGES = languages.filter(({ isOffered }) => isOffered);

/** The course's language for a code such as "de" or "de-AT", if it has one. */
export function asLanguage(code: string | null | undefined): string | undefined {
  const asked = code?.toLowerCase() ?? "";
  const family = (own: string): string | undefined => own.split(/[-_]/)[0];
  const found =
    languages.find((own) => own.code.toLowerCase() === asked) ??
    LANGUAGES.find((own) => family(own.code) === family(asked));
  return found?.code;
}

/** What the user has asked for. It becomes `language` once its texts have arrived. */
export const wantedLanguage = signal(
  [recall("language"), ...navigator.languages].map(asLanguage).find(Boolean) ?? "en",
);

/** The language on screen. */
export const language = signal(wantedLanguage.peek());

export function usesDecimalComma(code: string): boolean {
  return languages.some((own) => own.code === code && own.hasDecimalComma);
}

export const hasDecimalComma = computed(() => usesDecimalComma(language.value));

effect(() => {
  document.documentElement.lang = language.value;
});
