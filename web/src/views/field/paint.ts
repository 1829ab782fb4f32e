// Filled contours with isolines, pixel by pixel. That needs no graphics card, and its time hardly
// grows with the mesh.

import { type Bands, coloursOf } from "./bands.ts";
import { unhidden } from "./hidden-lines.ts";

export interface Painting {
  /** x and y of each vertex, in CSS pixels. */
  points: ArrayLike<number>;
  triangles: ArrayLike<number>;
  /** In space: how far behind the screen each vertex lies, in CSS pixels. */
  depths?: ArrayLike<number>;
  /** Without them, the triangles get one plain colour. */
  contours?: { values: ArrayLike<number>; bands: Bands };
  /** Pairs of vertices, drawn thin and bold. */
  edges?: ArrayLike<number>;
  outline?: ArrayLike<number>;
  /** Likewise, and bolder still. */
  supports?: ArrayLike<number>;
  /** Of the thin lines, from 0 to 1. */
  edgeStrength?: number;
}

/** For each pixel: 0 outside, or else 1 + its band. `nearest` gets the depth of what is seen there. */
function bandMap(
  { points, triangles, contours, depths }: Painting,
  width: number,
  height: number,
  zoom: number,
  nearest?: Float32Array,
): Uint8Array {
  const map = new Uint8Array(width * height);
  const { first = 0, count = 1, step = 1 } = contours?.bands ?? {};
  const level = (vertex: number): number =>
    contours ? (contours.values[vertex] as number) / step - first + 1 : 1;
  const x = (vertex: number): number => (points[2 * vertex] as number) * zoom - 0.5;
  const y = (vertex: number): number => (points[2 * vertex + 1] as number) * zoom - 0.5;
  for (let i = 0; i < triangles.length; i += 3) {
    let a = triangles[i] as number;
    let b = triangles[i + 1] as number;
    let c = triangles[i + 2] as number;
    if (y(a) > y(b)) [a, b] = [b, a];
    if (y(b) > y(c)) [b, c] = [c, b];
    if (y(a) > y(b)) [a, b] = [b, a];
    const ax = x(a);
    const ay = y(a);
    const bx = x(b) - ax;
    const by = y(b) - ay;
    const cx = x(c) - ax;
    const cy = y(c) - ay;
    const area = bx * cy - by * cx;
    const base = level(a);
    // A plate lacks the stresses of a wall that shares its place, and must not hide them.
    if (!area || Number.isNaN(base)) continue;
    const slopeX = ((level(b) - base) * cy - (level(c) - base) * by) / area;
    const slopeY = ((level(c) - base) * bx - (level(b) - base) * cx) / area;
    const depth = depths?.[a] ?? 0;
    const [toB, toC] = [(depths?.[b] ?? 0) - depth, (depths?.[c] ?? 0) - depth];
    const [deeperX, deeperY] = [(toB * cy - toC * by) / area, (toC * bx - toB * cx) / area];
    const lastRow = Math.min(height - 1, ay + cy);
    for (let row = Math.max(0, Math.ceil(ay)); row <= lastRow; row++) {
      const down = row - ay;
      const long = (cx * down) / cy;
      const short =
        down < by || cy === by ? (bx * down) / by : bx + ((cx - bx) * (down - by)) / (cy - by);
      // A little overlap, so that round-off leaves no seam.
      const from = Math.max(0, Math.ceil(ax + Math.min(long, short) - 0.01));
      const to = Math.min(width - 1, ax + Math.max(long, short) + 0.01);
      let own = base + slopeY * down + slopeX * (from - ax);
      for (let column = from; column <= to; column++, own += slopeX) {
        const pixel = row * width + column;
        if (nearest) {
          const here = depth + deeperY * down + deeperX * (column - ax);
          if (here > (nearest[pixel] as number)) continue;
          nearest[pixel] = here;
        }
        map[pixel] = own < 1 ? 1 : Math.min(own, count);
      }
    }
  }
  return map;
}

const known = new Map<string, number>();

/** As one pixel of image data. */
function pixelOf(colour: string): number {
  if (!known.has(colour)) {
    const context = new OffscreenCanvas(1, 1).getContext("2d", { willReadFrequently: true });
    if (!context) return 0;
    context.fillStyle = colour;
    context.fillRect(0, 0, 1, 1);
    known.set(colour, new Uint32Array(context.getImageData(0, 0, 1, 1).data.buffer)[0] ?? 0);
  }
  return known.get(colour) ?? 0;
}

function stroke(
  context: CanvasRenderingContext2D,
  points: ArrayLike<number>,
  pairs: ArrayLike<number>,
): void {
  const { width, height } = context.canvas;
  // Short paths are drawn far faster than one long one.
  for (let start = 0; start < pairs.length; start += 400) {
    context.beginPath();
    for (let i = start; i < Math.min(pairs.length, start + 400); i += 2) {
      const [a, b] = [2 * (pairs[i] as number), 2 * (pairs[i + 1] as number)];
      const [ax, ay, bx, by] = [points[a], points[a + 1], points[b], points[b + 1]] as [
        number,
        number,
        number,
        number,
      ];
      if (
        Math.max(ax, bx) < 0 ||
        Math.max(ay, by) < 0 ||
        Math.min(ax, bx) > width ||
        Math.min(ay, by) > height
      )
        continue;
      context.moveTo(ax, ay);
      context.lineTo(bx, by);
    }
    context.stroke();
  }
}

/** `zoom` is the canvas's pixels per CSS pixel, and at least 1. */
export function paint(
  canvas: HTMLCanvasElement,
  painting: Painting,
  size: { width: number; height: number },
  zoom: number,
  isDark: boolean,
): void {
  const [width, height] = [Math.ceil(size.width * zoom), Math.ceil(size.height * zoom)];
  const context = Object.assign(canvas, { width, height }).getContext("2d");
  if (!context || !width || !height) return;
  const ink = isDark ? "#eceef2" : "#1c2230";
  const colours = painting.contours
    ? coloursOf(painting.contours.bands, isDark)
    : [isDark ? "#262c38" : "#f2f0e9"];
  const fills = new Uint32Array([0, ...colours.map(pixelOf)]);
  const lines = new Uint32Array([
    0,
    ...colours.map((own) =>
      pixelOf(`color-mix(in oklab, ${own}, ${ink} ${zoom < 1.5 ? 16 : 32}%)`),
    ),
  ]);

  const nearest =
    painting.depths && new Float32Array(width * height).fill(Number.POSITIVE_INFINITY);
  const map = bandMap(painting, width, height, zoom, nearest);
  const image = context.createImageData(width, height);
  const pixels = new Uint32Array(image.data.buffer);
  for (let i = 0; i < map.length - width; i++) {
    const band = map[i] as number;
    if (band === 0) continue;
    const isOnLine = (map[i + 1] || band) !== band || (map[i + width] || band) !== band;
    pixels[i] = (isOnLine ? lines : fills)[band] as number;
  }
  context.putImageData(image, 0, 0);

  const draw = (pairs: ArrayLike<number>): void => {
    const { points, depths } = painting;
    const seen = depths && nearest && unhidden({ points, depths, pairs }, { nearest, width, zoom });
    stroke(context, seen?.points ?? points, seen?.pairs ?? pairs);
  };
  context.scale(zoom, zoom);
  Object.assign(context, {
    strokeStyle: ink,
    lineWidth: 0.8,
    globalAlpha: 0.4 * (painting.edgeStrength ?? 1),
  });
  if (painting.edges && context.globalAlpha > 0) draw(painting.edges);
  Object.assign(context, { lineWidth: 1.6, lineCap: "round", globalAlpha: 1 });
  if (painting.outline) draw(painting.outline);
  context.lineWidth = 5;
  if (painting.supports) draw(painting.supports);
}
