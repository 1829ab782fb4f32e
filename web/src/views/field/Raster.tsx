import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { clamp } from "../../lists.ts";
import { isDark as darkness } from "../theme.ts";
import { type Painting, paint } from "./paint.ts";
import { rasters } from "./rasters.ts";

const MOST_PIXELS = 4e6;
const REST_MS = 120;

interface Props {
  painting: Painting;
  size: { width: number; height: number };
}

/** Lies below the SVG that follows it. It is coarse while it changes, and sharp once it rests. */
export function Raster({ painting, size }: Props): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const isDark = darkness.value;
  useLayoutEffect(() => {
    const target = canvas.current;
    if (!target) return;
    const sharp = clamp(
      Math.sqrt(MOST_PIXELS / (size.width * size.height)),
      1,
      Math.max(2, devicePixelRatio),
    );
    paint(target, painting, size, 1, isDark);
    rasters.set(target, () => {
      const copy = document.createElement("canvas");
      paint(copy, painting, size, 3, false);
      return copy.toDataURL();
    });
    const timer = setTimeout(() => paint(target, painting, size, sharp, isDark), REST_MS);
    return () => clearTimeout(timer);
  }, [painting, size.width, size.height, isDark]);
  return (
    <canvas
      ref={canvas}
      class="raster"
      style={{ width: `${size.width}px`, height: `${size.height}px` }}
    />
  );
}
