// Presenting: `present=1` in the address, and `veil=1` to hide each result until the next click.

import "./presenting.css";
import { computed, effect, signal } from "@preact/signals";
import { address, setParameters } from "./address.ts";

const isOn = (name: string): boolean => address.value.query.get(name) === "1";

export const isPresenting = computed(() => isOn("present"));
export const isVeiling = computed(() => isOn("veil"));
export const isEmbedded = computed(() => isOn("embed"));
const isBlank = signal(false);

export function startPresenting(isVeiled: boolean): void {
  setParameters({ present: 1, veil: isVeiled ? 1 : undefined });
  // Where full screen is not to be had, the window will do.
  document.documentElement.requestFullscreen?.().catch(() => {});
}

export function stopPresenting(): void {
  setParameters({ present: undefined, veil: undefined });
  isBlank.value = false;
}

/** Also after Back has ended the presentation, or Escape came before the full screen did. */
function leaveFullScreen(): void {
  if (!isPresenting.value && document.fullscreenElement) document.exitFullscreen().catch(() => {});
}
effect(leaveFullScreen);

effect(() => {
  const { classList } = document.documentElement;
  classList.toggle("presenting", isPresenting.value);
  classList.toggle("blank", isPresenting.value && isBlank.value);
});

document.addEventListener("fullscreenchange", () => {
  if (!document.fullscreenElement && isPresenting.value) stopPresenting();
  else leaveFullScreen();
});

addEventListener("keydown", (event) => {
  if (!isPresenting.value || (event.target as Element).matches("input:not([type=range])")) return;
  if (event.key === "Escape") stopPresenting();
  // Clickers send F5 to start a slide show, which would reload the page.
  if (event.key === "F5") event.preventDefault();
  isBlank.value = ["b", "B", "."].includes(event.key) && !isBlank.value;
});
addEventListener("pointerdown", () => {
  isBlank.value = false;
});
