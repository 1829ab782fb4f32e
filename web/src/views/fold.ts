// On a small screen the scene scrolls. What a step is about must then lie above its lower edge.

import type { RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { at } from "../lists.ts";
import { ARROW, markEnds, markSides } from "./edges.ts";
import { refit } from "./Fit.tsx";

/** Where the panels stack and scroll. */
export const stacked = matchMedia("(max-width: 899px), (max-height: 499px)");

/** The shares of their usual size that pictures and the type of boards get, from roomy to tight. */
const SHARES = [
  [1, 1],
  [0.9, 0.85],
  [0.8, 0.75],
  [0.7, 0.68],
  [0.62, 0.68],
] as const;

const RESULTS = ".panel:not(.settings, .controls, .secondary)";
/** Controls that the step is about. */
const KEY_CONTROLS = ".lab:has(.secondary) .mesh, .walk:has(.refusal) .controls";
const FIRST_SETTING = ".settings > :first-child";

function bottomOf(scene: HTMLElement, selector: string): number {
  const bottoms = [...scene.querySelectorAll(selector)].map((panel) => {
    // In two columns, a panel is as tall as its neighbour.
    const parts = [...panel.children].map((part) => part.getBoundingClientRect().bottom);
    return Math.max(0, ...parts);
  });
  return Math.max(0, ...bottoms) + scene.scrollTop - scene.getBoundingClientRect().top;
}

/** What is in view: 3 for all, 2 for the results and the first setting, 1 for the results. */
function reach(scene: HTMLElement): number {
  if (scene.scrollHeight <= scene.clientHeight) return 3;
  const fits = (parts: string): boolean => bottomOf(scene, parts) <= scene.clientHeight - ARROW;
  return fits(`${RESULTS}, ${KEY_CONTROLS}`) ? 1 + Number(fits(FIRST_SETTING)) : 0;
}

function setPictures(scene: HTMLElement, level: number): void {
  scene.style.setProperty("--picture-share", String(at(SHARES, level)[0]));
}

function setShares(scene: HTMLElement, level: number): void {
  setPictures(scene, level);
  scene.style.setProperty("--type-share", String(at(SHARES, level)[1]));
  for (const frame of scene.querySelectorAll<HTMLElement>(".fit")) refit(frame);
}

/** Takes the roomiest shares, from `least` on, that bring the most into view. Gives their place. */
function squeeze(scene: HTMLElement, least: number): number {
  // Settings are worth some room in a lab, but little in the ten stages.
  const lastForSettings = scene.querySelector(".lab, .bench") ? 3 : 1;
  const last = SHARES.length - 1;
  let [chosen, most, tried] = [last, 0, least];
  for (let level = least; level <= (most ? lastForSettings : last) && most < 3; level++) {
    setShares(scene, level);
    tried = level;
    const reached = Math.min(reach(scene), level > lastForSettings ? 1 : 3);
    if (reached > most) [chosen, most] = [level, reached];
  }
  if (chosen !== tried) setShares(scene, chosen);
  // Smaller type may have put two parts side by side, which gives the pictures their room back.
  for (let level = least; most > 0 && level <= chosen; level++) {
    setPictures(scene, level);
    if (reach(scene) >= most) break;
  }
  return chosen;
}

/** If even that is too little room, a board that can be seen whole goes before the drawing. */
function reveal(scene: HTMLElement): void {
  const board = scene.querySelector(".walk:not(.pictorial) > .board");
  scene.scrollTop = 0;
  if (!board) return;
  const [own, room] = [board.getBoundingClientRect(), scene.getBoundingClientRect()];
  if (own.bottom > room.bottom && own.height <= room.height)
    scene.scrollTop = Math.min(own.bottom - room.bottom + ARROW, own.top - room.top);
  const frame = board.querySelector<HTMLElement>(".fit[tabindex]");
  if (!frame) return;
  const cell = frame.querySelector(".selected")?.getBoundingClientRect();
  frame.scrollLeft = cell ? frame.scrollLeft + cell.right - own.right + 3 * ARROW : 0;
  markSides(frame);
}

/** Arranges the scene for each step. Within one it only gets tighter, and never under a finger. */
export function useFold(scene: RefObject<HTMLElement | null>, step: string): void {
  const state = useRef({ level: 0, extent: "", start: 0, isPressed: false }).current;
  const arrange = (isAnew: boolean): void => {
    const box = scene.current;
    if (!box || !(stacked.matches || box.hasAttribute("data-more"))) return;
    // A fault that appears above must not push its field out of view.
    const start = (box.lastElementChild as HTMLElement | null)?.offsetTop ?? 0;
    if (box.scrollTop > 0) box.scrollTop += start - state.start;
    state.start = start;
    const extent = (): string => `${box.scrollHeight} ${box.clientHeight}`;
    if (isAnew || (extent() !== state.extent && !state.isPressed && box.scrollTop === 0)) {
      state.level = squeeze(box, isAnew ? 0 : state.level);
      if (isAnew) reveal(box);
      state.extent = extent();
    }
    markEnds(box);
  };
  const arranged = useRef("");
  useLayoutEffect(() => {
    const isAnew = arranged.current !== step;
    arranged.current = step;
    queueMicrotask(() => arrange(isAnew));
  });
  useLayoutEffect(() => {
    const listening = new AbortController();
    const on = (target: EventTarget | null, type: string, listener: () => void): void =>
      target?.addEventListener(type, listener, { signal: listening.signal });
    let width = innerWidth;
    on(window, "resize", () => {
      // A phone's keyboard changes only the height.
      const isTyping = width === innerWidth && document.activeElement?.matches("input");
      width = innerWidth;
      if (!isTyping) arrange(true);
    });
    on(document.fonts, "loadingdone", () => arrange(true));
    on(scene.current, "scroll", () => scene.current && markEnds(scene.current));
    on(scene.current, "pointerdown", () => (state.isPressed = true));
    for (const end of ["pointerup", "pointercancel"])
      on(window, end, () => {
        state.isPressed = false;
        // The click that follows must still find its target in place.
        setTimeout(() => arrange(false));
      });
    return () => listening.abort();
  }, []);
}
