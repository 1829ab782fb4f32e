// Untidy small models of every family, from a seed.

const UNITS = [
  { length: "m", force: "kN", metre: 1, kilonewton: 1 },
  { length: "mm", force: "N", metre: 1000, kilonewton: 1000 },
  { length: "ft", force: "kip", metre: 3.28, kilonewton: 0.225 },
];

/** Chance, and amounts in the units that it has chosen. */
export class Dice {
  #state: number;
  readonly units: (typeof UNITS)[number];

  constructor(seed: number) {
    this.#state = 1 + ((seed * 7919 + 104729) % 2147483646);
    this.between(0, 1);
    this.units = UNITS[seed % UNITS.length];
  }

  /** Park and Miller's generator. */
  between(low: number, high: number): number {
    this.#state = (this.#state * 48271) % 2147483647;
    return low + ((high - low) * this.#state) / 2147483647;
  }

  pick<T>(options: T[]): T {
    return options[Math.floor(this.between(0, options.length))];
  }

  /** In kN times this power of m. */
  force(low: number, high: number, power = 0): number {
    return this.between(low, high) * this.units.kilonewton * this.units.metre ** power;
  }

  length(low: number, high: number, power = 1): number {
    return this.between(low, high) * this.units.metre ** power;
  }
}

function steel(dice: Dice, stiffening = 1) {
  return {
    E: stiffening * dice.force(1e8, 2e8, -2),
    A: dice.length(1e-3, 5e-3, 2),
    I: dice.length(1e-4, 4e-4, 4),
    h: dice.length(0.2, 0.4),
    GJ: dice.force(5e3, 2e4, 2),
    k: stiffening * dice.force(1e4, 1e5, -1),
    tension: dice.force(200, 400, -1),
    alpha: 1.2e-5,
  };
}

/** `types` has one for each pair of nodes. The second member may be far stiffer than the rest. */
function members(dice: Dice, points: number[][], pairs: number[][], types: string[]) {
  return {
    sections: { soft: steel(dice), stiff: steel(dice, dice.pick([1, 1e3, 1e8])) },
    nodes: points.map(([x, y = 0], i) => ({ id: i + 1, x, y })),
    elements: pairs.map((nodes, i) => ({
      id: i + 1,
      type: types[i],
      nodes: dice.pick([nodes, nodes.toReversed()]),
      section: i === 1 ? "stiff" : "soft",
    })),
  };
}

function chain(dice: Dice, types: string[]) {
  const points = [0, 2, 4, 6].map((x) => [x && dice.length(x, x + 1)]);
  const pairs = [1, 2, 3].map((first) => [first, first + 1]);
  return members(dice, points, pairs, types);
}

function portal(dice: Dice, types: string[]) {
  const corners = [0, 5].map((x) => [dice.length(x, x + 1), dice.length(3, 4)]);
  const points = [[0, 0], ...corners, [dice.length(5, 7), 0]];
  const pairs = [1, 2, 3].map((first) => [first, first + 1]);
  return members(dice, points, [...pairs, [1, 3], [2, 4]].slice(0, types.length), types);
}

/** A line load's values at both ends. */
function run(dice: Dice): number[] {
  return [dice.force(-8, 8, -1), dice.force(-8, 8, -1)];
}

function settlement(dice: Dice): number {
  return dice.pick([0, dice.length(-0.005, 0.005)]);
}

function rectangle(dice: Dice, types: string[]) {
  const [a, b] = [dice.length(4, 6), dice.length(2, 4)];
  const corners = [
    [0, 0],
    [a, 0],
    [a, b],
    [0, b],
  ];
  const concrete = { E: dice.force(2e7, 4e7, -2), nu: 0.2, t: dice.length(0.15, 0.3) };
  const model = {
    sections: { concrete, soft: steel(dice) },
    regions: [{ type: dice.pick(types), section: "concrete", corners, divisions: [2, 2] }],
    probes: [{ name: "inside", at: [0.3 * a, 0.6 * b] }],
    cuts: [{ name: "across", on: [0, b].map((y) => [0.3 * a, y]) }],
  };
  return { corners, model };
}

const FAMILIES = {
  springs: (dice: Dice) => ({
    ...chain(dice, ["spring", "spring", "spring"]),
    supports: [1, 4].map((node) => ({ node, ux: settlement(dice) })),
    loads: [{ node: 2, fx: dice.force(5, 50) }],
  }),
  bars: (dice: Dice) => {
    const [type, end] = [dice.pick(["bar2", "bar3", "bar4", "bar-exact"]), dice.length(4, 6)];
    const line = [0, end].map((x) => [x, 0]);
    return {
      sections: { soft: { ...steel(dice), A: [4e-3, 2e-3].map((A) => dice.length(A, 2 * A, 2)) } },
      regions: [{ type, section: "soft", corners: line, divisions: [2] }],
      supports: line.map((at) => ({ at, ux: settlement(dice) })),
      loads: [
        { element: 1, qx: run(dice) },
        { element: 2, dT: dice.between(-20, 20) },
        { at: [0.7 * end, 0], fx: dice.force(5, 50) },
      ],
    };
  },
  truss: (dice: Dice) => ({
    ...portal(dice, Array(5).fill("truss")),
    supports: [1, 4].map((node) => ({ node, ux: settlement(dice), uy: 0 })),
    loads: [
      { node: 2, fx: dice.force(5, 50) },
      { element: 4, qx: run(dice), axes: "local" },
      { element: 2, dT: dice.pick([0, 20]) },
    ],
  }),
  beam: (dice: Dice) => ({
    ...chain(dice, Array(3).fill("beam")),
    supports: [
      { node: 1, uy: 0, rz: 0 },
      { node: 3, uy: settlement(dice) },
    ],
    springs: [{ node: 4, uy: dice.force(1e3, 1e4, -1) }],
    loads: [
      { element: 1, qy: run(dice) },
      { element: 3, distance: dice.length(0.2, 0.9), fy: dice.force(-40, -5) },
      { node: 2, mz: dice.force(5, 20, 1) },
    ],
  }),
  frame: (dice: Dice) => ({
    ...portal(dice, ["frame", "frame", "frame", "truss"]),
    supports: [
      { node: 1, ux: 0, uy: settlement(dice), rz: 0 },
      { node: 4, uy: settlement(dice), angle: dice.pick([0, 20]) },
    ],
    loads: [
      { element: 2, qy: run(dice) },
      { element: 4, qy: run(dice) },
      { element: 2, dT: dice.pick([0, 20]), dT_diff: dice.pick([0, 10]) },
      { node: 2, fx: dice.force(5, 50) },
    ],
  }),
  "mixed beam": (dice: Dice) => ({
    ...chain(dice, Array(3).fill("beam-mixed")),
    sections: { soft: steel(dice), stiff: steel(dice) },
    supports: [
      { node: 1, uy: 0, rz: 0 },
      { node: 4, uy: settlement(dice) },
    ],
    loads: [{ element: 2, qy: run(dice) }],
  }),
  membrane: (dice: Dice) => ({
    ...chain(dice, Array(3).fill("membrane-ring")),
    supports: [{ node: 4, uz: 0 }],
    loads: [{ pz: dice.force(-2, -1, -2) }],
  }),
  grillage: (dice: Dice) => ({
    ...portal(dice, Array(3).fill("grillage")),
    supports: [1, 4].map((node) => ({ node, uz: settlement(dice), rx: 0, ry: 0 })),
    loads: [{ element: 2, qz: run(dice) }],
  }),
  wall: (dice: Dice) => {
    const { corners, model } = rectangle(dice, ["tri3", "tri6", "quad4", "quad4-hybrid", "quad8"]);
    const [A, B, C, D] = corners;
    const post = [C, [C[0], 2 * C[1]]];
    return {
      ...model,
      regions: [
        ...model.regions,
        { type: "truss", section: "soft", corners: post, divisions: [1] },
      ],
      supports: [
        { on: [A, D], ux: 0, uy: 0 },
        { at: B, uy: settlement(dice) },
        { at: post[1], ux: 0, uy: 0 },
      ],
      loads: [
        { on: [D, C], qy: run(dice) },
        { on: post, qy: run(dice) },
      ],
    };
  },
  plate: (dice: Dice) => {
    const types = ["bfs", "mitc4", "mindlin", "hybrid", "bell", "argyris"];
    const { corners, model } = rectangle(
      dice,
      types.map((type) => `plate-${type}`),
    );
    const [A, B, C, D] = corners;
    const beam = { type: "grillage", section: "soft", corners: [B, C], divisions: "mesh" };
    return {
      ...model,
      regions: [...model.regions, beam],
      supports: [
        { on: [A, D], edge: "clamped" },
        ...[B, C].map((at) => ({ at, uz: settlement(dice) })),
      ],
      loads: [{ pz: dice.force(-10, -2, -2) }],
    };
  },
  shell: (dice: Dice) => {
    const { corners, model } = rectangle(dice, ["shell4"]);
    const [A, , C, D] = corners;
    return {
      ...model,
      supports: [{ on: [A, D], edge: "clamped" }],
      loads: [{ at: C, fy: dice.force(5, 50), fz: dice.force(-5, -1) }],
    };
  },
};

export const FAMILY_NAMES = Object.keys(FAMILIES);

export function randomModel(family: string, round: number) {
  const dice = new Dice(round + 100 * FAMILY_NAMES.indexOf(family));
  const { length, force } = dice.units;
  return { units: { length, force }, ...FAMILIES[family](dice) };
}
