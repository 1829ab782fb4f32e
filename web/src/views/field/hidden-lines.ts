// The parts of lines in space that no surface hides.

/** In CSS pixels: the length of the parts, and how far behind a surface a line still lies on it. */
const PART = 4;
const SLACK = 2;

interface Lines {
  points: ArrayLike<number>;
  pairs: ArrayLike<number>;
}

interface Screen {
  /** The depth of what each pixel shows. */
  nearest: Float32Array;
  width: number;
  zoom: number;
}

export function unhidden(
  { points, depths, pairs }: Lines & { depths: ArrayLike<number> },
  { nearest, width, zoom }: Screen,
): Lines {
  const kept: number[] = [];
  const around = [0, -1, 1, -width, width];
  for (let i = 0; i < pairs.length; i += 2) {
    const [a, b] = [pairs[i] as number, pairs[i + 1] as number];
    const [x, y, depth] = [
      points[2 * a] as number,
      points[2 * a + 1] as number,
      depths[a] as number,
    ];
    const [dx, dy, deeper] = [
      (points[2 * b] as number) - x,
      (points[2 * b + 1] as number) - y,
      (depths[b] as number) - depth,
    ];
    const parts = Math.ceil(Math.hypot(dx, dy) / PART);
    let wasSeen = false;
    for (let part = 0; part < parts; part++) {
      const [from, middle, to] = [part / parts, (part + 0.5) / parts, (part + 1) / parts];
      const pixel =
        Math.floor((y + middle * dy) * zoom) * width + Math.floor((x + middle * dx) * zoom);
      // A steep surface changes its depth by a lot within one pixel, so the neighbours count too.
      const isSeen = around.some(
        (step) =>
          depth + middle * deeper - SLACK <= (nearest[pixel + step] ?? Number.POSITIVE_INFINITY),
      );
      if (isSeen && wasSeen) kept.length -= 2;
      else if (isSeen) kept.push(x + from * dx, y + from * dy);
      if (isSeen) kept.push(x + to * dx, y + to * dy);
      wasSeen = isSeen;
    }
  }
  return { points: kept, pairs: Uint32Array.from({ length: kept.length / 2 }, (_, i) => i) };
}
