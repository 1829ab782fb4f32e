import { effect, signal } from "@preact/signals";
import { recall, remember } from "../storage.ts";

const systemDark = matchMedia("(prefers-color-scheme: dark)");

function preferred(): boolean {
  const chosen = recall("theme");
  return chosen ? chosen === "dark" : systemDark.matches;
}

export const isDark = signal(preferred());

systemDark.addEventListener("change", () => {
  isDark.value = preferred();
});

effect(() => {
  document.documentElement.dataset.theme = isDark.value ? "dark" : "light";
});

export function toggleTheme(): void {
  isDark.value = !isDark.value;
  remember("theme", isDark.value ? "dark" : "light");
}
