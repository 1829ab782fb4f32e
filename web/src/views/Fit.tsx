import "./Fit.css";
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { clamp } from "../lists.ts";
import { markSides } from "./edges.ts";

const SMALLEST_PIXELS = 11.5;

/** Shrinks the type until the content fits. What is still too wide scrolls in here. */
export function Fit({
  label,
  children,
}: {
  label: string;
  children: ComponentChildren;
}): JSX.Element {
  const frame = useRef<HTMLElement>(null);
  // After all views have rendered, so that they share one layout.
  useLayoutEffect(() => queueMicrotask(() => check(frame.current)));
  useLayoutEffect(() => {
    const recheck = (): void => check(frame.current);
    const observer = new ResizeObserver(() => requestAnimationFrame(recheck));
    if (frame.current) observer.observe(frame.current);
    document.fonts.addEventListener("loadingdone", recheck);
    return () => {
      observer.disconnect();
      document.fonts.removeEventListener("loadingdone", recheck);
    };
  }, []);
  return (
    <section
      ref={frame}
      class="fit"
      aria-label={label}
      onScroll={({ currentTarget }) => markSides(currentTarget)}
    >
      <div class="fitted">{children}</div>
    </section>
  );
}

/** The frame's width and height, and the content's, when it was last fitted. */
const fitted = new WeakMap<HTMLElement, number[]>();

function measure(frame: HTMLElement, content: HTMLElement): number[] {
  return [frame, content].flatMap((box) => [box.offsetWidth, box.offsetHeight]);
}

/** Whether a slider or a handle is on the move. */
let isAdjusting = false;
for (const type of ["input", "pointermove", "pointerup", "pointercancel", "keyup"]) {
  const follow = (event: Event): void => {
    const wasAdjusting = isAdjusting;
    isAdjusting =
      type === "input" || (type === "pointermove" && (event as PointerEvent).buttons > 0);
    if (wasAdjusting && !isAdjusting) document.querySelectorAll<HTMLElement>(".fit").forEach(check);
  };
  addEventListener(type, follow, true);
}

/**
 * Fitting takes several layouts, so digits that merely change under a slider do not start it before
 * the release. At rest, the size does not depend on what was shown before.
 */
function check(frame: HTMLElement | null): void {
  const content = frame?.firstElementChild;
  if (!frame || !(content instanceof HTMLElement)) return;
  const [width = 0, height = 0, contentWidth = 0, contentHeight = 0] = measure(frame, content);
  const [lastWidth, lastHeight, lastContentWidth = 0, lastContentHeight] = fitted.get(frame) ?? [];
  const isSameFrame =
    width === lastWidth && height === lastHeight && contentHeight === lastContentHeight;
  const isClose =
    contentWidth <= Math.max(width, lastContentWidth) && contentWidth > 0.88 * lastContentWidth;
  if (isSameFrame && (isAdjusting ? isClose : contentWidth === lastContentWidth)) markSides(frame);
  else refit(frame);
}

export function refit(frame: HTMLElement): void {
  const content = frame.firstElementChild as HTMLElement;
  const isTooWide = (): boolean => frame.scrollWidth > frame.clientWidth;
  frame.removeAttribute("data-narrow");
  shrink(frame, content);
  if (isTooWide()) {
    frame.setAttribute("data-narrow", "");
    shrink(frame, content);
  }
  // A keyboard must be able to reach what scrolls.
  if (isTooWide()) frame.tabIndex = 0;
  else frame.removeAttribute("tabindex");
  // A wide matrix spreads its rows over the height that is left.
  const spare = frame.offsetHeight / content.offsetHeight;
  content.style.setProperty("--row-stretch", String(clamp(Math.floor(spare * 9.5) / 10, 1, 1.4)));
  fitted.set(frame, measure(frame, content));
  markSides(frame);
}

function shrink(frame: HTMLElement, content: HTMLElement): void {
  content.style.fontSize = "";
  content.style.removeProperty("--row-stretch");
  let size = Number.parseFloat(getComputedStyle(content).fontSize);
  // Rounding to pixels makes the content not quite proportional to its type.
  for (let round = 0; round < 3 && size > SMALLEST_PIXELS; round++) {
    const room = Math.min(
      frame.clientWidth / frame.scrollWidth,
      frame.offsetHeight / content.offsetHeight,
    );
    if (!(room < 1)) break;
    size = Math.max(SMALLEST_PIXELS, Math.floor(size * room * 0.99 * 4) / 4);
    content.style.fontSize = `${size}px`;
  }
}
