// The unit of a quantity, from its dimension and the model's units of force and length.

export interface Units {
  length?: string;
  force?: string;
  time?: string;
  temperature?: string;
}

/** The powers of force and of length. */
type Powers = readonly [force: 0 | 1, length: number];

const DIMENSIONS = {
  length: [0, 1],
  area: [0, 2],
  secondMoment: [0, 4],
  force: [1, 0],
  moment: [1, 1],
  bendingStiffness: [1, 2],
  forcePerLength: [1, -1],
  stress: [1, -2],
  forcePerVolume: [1, -3],
} as const satisfies Record<string, Powers>;

export type Dimension = keyof typeof DIMENSIONS | "momentPerLength" | Powers;

const RAISED = ["", "", "²", "³", "⁴"];

/** Such as "kN/m²". There is none if the model does not name the units that it takes. */
export function unitName(units: Units | undefined, dimension: Dimension): string | undefined {
  const { force, length } = units ?? {};
  // By its dimension this is a force, but it is written as what it is.
  if (dimension === "momentPerLength")
    return force && length && `${unitName(units, "moment")}/${length}`;
  const [forces, lengths] = typeof dimension === "string" ? DIMENSIONS[dimension] : dimension;
  if ((forces && !force) || (lengths && !length)) return undefined;
  if (!lengths) return forces ? force : undefined;
  const raised = `${length}${RAISED[Math.abs(lengths)]}`;
  if (lengths < 0) return `${forces ? force : 1}/${raised}`;
  // Newtons join a length without a sign, as in kNm. Other forces need one, as in kip·ft.
  return forces ? `${force}${force?.endsWith("N") ? "" : "·"}${raised}` : raised;
}

/** The units in a table, each once. There are none if one of them is unknown. */
export function listedUnits(names: (string | undefined)[]): string | undefined {
  return names.every(Boolean) ? [...new Set(names)].join(", ") : undefined;
}

/** Few models name it. One in feet or inches is in Fahrenheit, as for the columns of its tables. */
export function degreeName(units: Units | undefined): string {
  return units?.temperature ?? (/^\s*(f[eo]*t|in)/i.test(units?.length ?? "") ? "°F" : "K");
}

export function timeName(units: Units | undefined): string {
  return units?.time ?? "s";
}

const SECONDS: [RegExp, number][] = [
  [/^\s*(ms|milli)/i, 1e-3],
  [/^\s*([µμu]s|mi[ck]ro)/i, 1e-6],
  [/^\s*min/i, 60],
];

/** The model's unit of time, in seconds. */
export function secondsOf(units: Units | undefined): number {
  return SECONDS.find(([name]) => name.test(timeName(units)))?.[1] ?? 1;
}
