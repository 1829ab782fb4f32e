export interface Vector {
  x: number;
  y: number;
}

export const ZERO: Vector = { x: 0, y: 0 };

/** `from` moved by `distance` times `direction`. */
export function along(from: Vector, direction: Vector, distance = 1): Vector {
  return { x: from.x + direction.x * distance, y: from.y + direction.y * distance };
}

export function scaled(vector: Vector, factor: number): Vector {
  return along(ZERO, vector, factor);
}

export function between(from: Vector, to: Vector): Vector {
  return along(to, from, -1);
}

export function lengthOf({ x, y }: Vector): number {
  return Math.hypot(x, y);
}

export function unit(vector: Vector): Vector {
  const length = lengthOf(vector);
  return length > 0 ? scaled(vector, 1 / length) : { x: 1, y: 0 };
}

export function dot(a: Vector, b: Vector): number {
  return a.x * b.x + a.y * b.y;
}

export function across({ x, y }: Vector): Vector {
  return { x: -y, y: x };
}

export function heading(degrees: number): Vector {
  const [x, y] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  // At right angles, round-off would leak into the other component.
  return degrees % 90 === 0 ? { x: Math.round(x), y: Math.round(y) } : { x, y };
}

export function degreesOf({ x, y }: Vector): number {
  return (Math.atan2(y, x) * 180) / Math.PI;
}

/** Between the model, where y points up, and the screen, where it points down. */
export function flipped({ x, y }: Vector): Vector {
  return { x, y: -y };
}

export function path(...points: Vector[]): string {
  return `M${points.map(({ x, y }) => `${x.toFixed(2)} ${y.toFixed(2)}`).join("L")}`;
}

export function bounds(points: Vector[]): {
  low: Vector;
  high: Vector;
  centre: Vector;
  size: Vector;
} {
  const corner = (of: typeof Math.min): Vector =>
    points.reduce((most, { x, y }) => ({ x: of(most.x, x), y: of(most.y, y) }), {
      x: of(),
      y: of(),
    });
  const [low, high] = [corner(Math.min), corner(Math.max)];
  return { low, high, centre: along(low, between(low, high), 0.5), size: between(low, high) };
}
