/** The item at an index that is known to exist. */
export function at<T>(list: readonly T[], index: number): T {
  const item = list.at(index);
  if (item === undefined) throw new RangeError(`no item ${index} among ${list.length}`);
  return item;
}

export function entry(matrix: readonly (readonly number[])[], row: number, column: number): number {
  return at(at(matrix, row), column);
}

export function range(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}

export function largest(values: readonly number[]): number {
  return values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
}

/** The first item with the lowest score. */
export function best<T>(items: readonly T[], score: (item: T, index: number) => number): T {
  const scores = items.map(score);
  return at(items, Math.max(0, scores.indexOf(Math.min(...scores))));
}

export function clamp(value: number, low: number, high: number): number {
  return Math.min(high, Math.max(low, value));
}

/** A value that the solver lacks is an error. Taking it as 0 would show a wrong number. */
export function given<T>(value: T | undefined, what: string): T {
  if (value === undefined) throw new Error(`the solver gives no ${what}`);
  return value;
}
