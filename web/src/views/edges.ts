// The edges of what scrolls: they show that there is more, and they cut no number or control in two.

import { classes } from "./tint.ts";

/** In pixels, of the arrow that stands at such an edge. */
export const ARROW = 10;

function mark(element: Element, name: string, value: string | false): void {
  if (value === false) element.removeAttribute(name);
  else element.setAttribute(name, value);
}

/** Hides those of `parts` that reach into one of the `edges`, each given by its two sides. */
function hideCut(
  parts: Iterable<Element>,
  edges: [number, number][],
  most: number,
  isAcross: boolean,
): void {
  const cuts = [...parts].map((part) => {
    // A minus sign may stand apart from its digits.
    const before = part.previousElementSibling;
    const first = part.matches("mn") && before?.matches("mo") ? before : part;
    const { left, top } = first.getBoundingClientRect();
    const { right, bottom } = part.getBoundingClientRect();
    const [start, end] = isAcross ? [left, right] : [top, bottom];
    // What is nearly as large as the view could hardly ever be seen whole.
    const isCut = end - start < most && edges.some(([from, to]) => start < to && end > from);
    return [part, isCut] as const;
  });
  for (const [part, isCut] of cuts) mark(part, "data-cut", isCut && "");
}

export function markSides(frame: HTMLElement): void {
  const hidden = frame.scrollWidth - frame.clientWidth;
  if (hidden <= 1 && !frame.hasAttribute("data-more")) return;
  const { left, right, width } = frame.getBoundingClientRect();
  const [hasLeft, hasRight] = [frame.scrollLeft > 1, frame.scrollLeft < hidden - 1];
  mark(frame, "data-more", hidden > 1 && classes(hasLeft && "left", hasRight && "right"));
  const edges: [number, number][] = [];
  if (hasLeft) edges.push([left, left + ARROW]);
  if (hasRight) edges.push([right - ARROW, right]);
  hideCut(frame.querySelectorAll("td, th, mn, mtext"), edges, 0.7 * width, true);
}

const LINES = "tr, h2, p, .choice, .slider, .switch, .button, .check, .strip, .fitted .formula";

export function markEnds(scene: HTMLElement): void {
  const hidden = scene.scrollHeight - scene.clientHeight;
  if (hidden <= ARROW && !scene.hasAttribute("data-more")) return;
  const [hasAbove, hasBelow] = [scene.scrollTop > ARROW, scene.scrollTop < hidden - ARROW];
  mark(scene, "data-more", hidden > ARROW && classes(hasAbove && "above", hasBelow && "below"));
  const { bottom, height } = scene.getBoundingClientRect();
  const edges: [number, number][] = hasBelow ? [[bottom - ARROW, bottom]] : [];
  hideCut(scene.querySelectorAll(LINES), edges, 0.5 * height, false);
}
