import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { clamp } from "../lists.ts";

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
  useLayoutEffect(() => fit(frame.current));
  useLayoutEffect(() => {
    const refit = (): void => fit(frame.current);
    const observer = new ResizeObserver(() => requestAnimationFrame(refit));
    if (frame.current) observer.observe(frame.current);
    document.fonts.addEventListener("loadingdone", refit);
    return () => {
      observer.disconnect();
      document.fonts.removeEventListener("loadingdone", refit);
    };
  }, []);
  return (
    <section ref={frame} class="fit" aria-label={label}>
      <div class="fitted">{children}</div>
    </section>
  );
}

function fit(frame: HTMLElement | null): void {
  const content = frame?.firstElementChild;
  if (!frame || !(content instanceof HTMLElement)) return;
  content.style.fontSize = "";
  content.style.removeProperty("--row-stretch");
  let size = Number.parseFloat(getComputedStyle(content).fontSize);
  // Rounding to pixels makes the content not quite proportional to its type.
  for (let round = 0; round < 3 && size > SMALLEST_PIXELS; round++) {
    const room = Math.min(
      frame.offsetWidth / content.offsetWidth,
      frame.offsetHeight / content.offsetHeight,
    );
    if (!(room < 1)) break;
    size = Math.max(SMALLEST_PIXELS, Math.floor(size * room * 0.99 * 4) / 4);
    content.style.fontSize = `${size}px`;
  }
  // A wide matrix spreads its rows over the height that is left.
  const spare = frame.offsetHeight / content.offsetHeight;
  content.style.setProperty("--row-stretch", String(clamp(Math.floor(spare * 9.5) / 10, 1, 1.4)));
  // A keyboard must be able to reach what scrolls.
  if (content.offsetWidth > frame.offsetWidth) frame.tabIndex = 0;
  else frame.removeAttribute("tabindex");
}
