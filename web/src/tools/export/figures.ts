// The figures on screen, as SVG files that need nothing from the page, and as PNG.

import { say } from "../../text/messages.ts";
import { rasters } from "../../views/field/rasters.ts";
import { countOf, patternGrids } from "../../views/matrix/grid.ts";
import { embeddedFonts } from "./fonts.ts";
import { distinct, shown } from "./shown.ts";

export interface Picture {
  label: string;
  svg: string;
  /** In pixels. */
  width: number;
  height: number;
}

const SVG = "http://www.w3.org/2000/svg";
const MARGIN = 10;
const PNG_SCALE = 3;

const INHERITED = `fill fill-opacity fill-rule stroke stroke-width stroke-opacity stroke-dasharray
  stroke-dashoffset stroke-linecap stroke-linejoin paint-order font-family font-size font-style
  font-weight text-anchor dominant-baseline visibility`.split(/\s+/);
/** What each element has for itself, with the value that needs no mention. */
const OWN = { opacity: "1", "vector-effect": "none" };

export async function shownPictures(): Promise<Picture[]> {
  const fonts = await embeddedFonts();
  const figures = shown(
    "svg.drawing:not(.overlay, [aria-hidden]), .plot-area > [role=img] > svg, .pattern > svg",
  );
  return distinct(inLightTheme(() => figures.map((svg) => picture(svg as SVGSVGElement, fonts))));
}

/** Nothing is painted in between, so the screen does not flash. */
function inLightTheme<T>(read: () => T): T {
  const { dataset } = document.documentElement;
  const { theme } = dataset;
  const switchTo = (name: string | undefined): void => {
    dataset.theme = name;
    // Parts that are still entering, and colours that are still changing, jump to their end.
    for (const animation of document.getAnimations())
      if (animation.effect?.getComputedTiming().endTime !== Infinity) animation.finish();
  };
  switchTo("light");
  try {
    return read();
  } finally {
    switchTo(theme);
  }
}

function create(name: string, attributes: Record<string, string | number>, text = ""): SVGElement {
  const element = document.createElementNS(SVG, name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, String(value));
  element.textContent = text;
  return element;
}

function picture(svg: SVGSVGElement, fonts: string): Picture {
  const grid = svg.parentElement && patternGrids.get(svg.parentElement);
  const label = grid?.label ?? svg.closest("[aria-label]")?.ariaLabel ?? say("figure");
  const plot = svg.closest(".plot");
  const layers = [svg, ...(plot?.querySelectorAll<SVGSVGElement>("svg.overlay") ?? [])];
  const frame = svg.getBoundingClientRect();
  const raster = svg.previousElementSibling;
  const painted = raster && rasters.get(raster)?.();
  const box =
    plot || painted
      ? new DOMRect(0, 0, frame.width, frame.height)
      : drawnPart(svg, grid ? countOf(grid.rows) : undefined);

  // What the page writes beside a figure belongs to it: a plot's quantity, a drawing's magnification.
  const beside = plot?.querySelector("h2") ?? svg.closest(".canvas")?.querySelector(".canvas-note");
  const note = beside?.textContent.trim();
  const [top, bottom] = [note && plot ? 26 : 0, note && !plot ? 26 : 0];
  const width = Math.ceil(Math.max(box.width, 7 * (note?.length ?? 0)) + 2 * MARGIN);
  const height = Math.ceil(box.height + top + bottom + 2 * MARGIN);

  const root = create("svg", { width, height, viewBox: `0 0 ${width} ${height}`, role: "img" });
  root.append(create("title", {}, label), create("style", {}, fonts));
  root.append(create("rect", { width, height, fill: "#fff" }));
  if (painted) {
    const place = { x: (width - box.width) / 2, y: MARGIN + top };
    root.append(
      create("image", {
        href: painted,
        ...place,
        width: raster.clientWidth,
        height: raster.clientHeight,
      }),
    );
  }
  for (const layer of layers) {
    const { a, d, e, f } = layer.getScreenCTM() ?? new DOMMatrix();
    const [x, y] = [
      e - frame.x - box.x + (width - box.width) / 2,
      f - frame.y - box.y + MARGIN + top,
    ];
    const group = styled(layer, create("g", { transform: `matrix(${a} 0 0 ${d} ${x} ${y})` }));
    root.append(group);
  }
  if (grid)
    root.append(
      create("rect", {
        x: MARGIN,
        y: MARGIN,
        width: box.width,
        height: box.height,
        fill: "none",
        stroke: "#1c2230",
      }),
    );
  if (note && beside) {
    const { color, fontFamily } = getComputedStyle(beside);
    const place = { x: width / 2, y: plot ? MARGIN + 14 : height - MARGIN - 4 };
    const look = {
      fill: color,
      "font-family": `"stepfem text", ${fontFamily}`,
      "font-size": 13,
      "text-anchor": "middle",
    };
    root.append(create("text", { ...place, ...look }, note));
  }
  // An id may hold characters that XML forbids.
  const text = new XMLSerializer()
    .serializeToString(root)
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ");
  return { label, width, height, svg: `<?xml version="1.0" encoding="UTF-8"?>\n${text}\n` };
}

/** In pixels from the corner of its frame. A pattern of `side` rows counts whole, even if zoomed. */
function drawnPart(svg: SVGSVGElement, side: number | undefined): DOMRect {
  const { x, y, width, height } = side ? new DOMRect(0, 0, side, side) : svg.getBBox();
  const { a, d, e, f } = svg.getScreenCTM() ?? new DOMMatrix();
  const frame = svg.getBoundingClientRect();
  return new DOMRect(a * x + e - frame.x, d * y + f - frame.y, a * width, d * height);
}

/** Gives `copy` the looks and the children of `source`. Looks become attributes, which every editor reads. */
function styled(source: Element, copy: Element, outer?: CSSStyleDeclaration): Element {
  const style = getComputedStyle(source);
  const inherited = INHERITED.map((name) => [name, outer?.getPropertyValue(name)] as const);
  for (const [name, unsaid] of [...inherited, ...Object.entries(OWN)]) {
    const value = style.getPropertyValue(name);
    if (value === unsaid) copy.removeAttribute(name);
    else copy.setAttribute(name, value === "rgba(0, 0, 0, 0)" ? "none" : value);
  }
  for (const child of source.childNodes) {
    if (child instanceof Text) copy.append(child.data);
    if (!(child instanceof SVGElement) || child.matches(".lens, .probe, .grip, .knob")) continue;
    if (getComputedStyle(child).display === "none") continue;
    const shape = child.cloneNode() as Element;
    for (const name of shape.getAttributeNames())
      if (/^(class|style|role|tabindex|aria-|data-)/.test(name)) shape.removeAttribute(name);
    copy.append(styled(child, shape, style));
  }
  return copy;
}

export function addressOf({ svg }: Picture): string {
  return `data:image/svg+xml,${encodeURIComponent(svg)}`;
}

export async function asPng(picture: Picture): Promise<Blob> {
  const image = new Image();
  image.src = addressOf(picture);
  await image.decode();
  const canvas = new OffscreenCanvas(picture.width * PNG_SCALE, picture.height * PNG_SCALE);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: "image/png" });
}
