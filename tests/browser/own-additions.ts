// Models with releases, haunches, lack of fit, point masses and constraints.

import { readFileSync } from "node:fs";

const units = { length: "m", force: "kN" };
const sections = { s: { E: 2e8, A: 0.005, I: 8e-5, GJ: 4000, alpha: 1e-5 } };
const [PIN, CLAMP] = [
  { ux: 0, uy: 0 },
  { ux: 0, uy: 0, rz: 0 },
];

function reference(name) {
  const { model } = JSON.parse(readFileSync(`tests/reference/members/${name}.json`, "utf8"));
  return { units, ...model };
}

/** Nodes and elements are numbered from 1. An element is its two nodes, and any further keys. */
function model(type, places, members, rest) {
  return {
    units,
    sections,
    nodes: places.map(([x, y = 0], i) => ({ id: i + 1, x, y })),
    elements: members.map(([from, to, own], i) => ({
      id: i + 1,
      type,
      nodes: [from, to],
      section: "s",
      ...own,
    })),
    ...rest,
  };
}

const tie = (one, other, dof, rest = {}) => ({
  terms: [
    { node: one, [dof]: 1 },
    { node: other, [dof]: -1 },
  ],
  ...rest,
});

export const REFUSED = {
  contradiction: reference("constraints-contradict"),
  sliding: reference("released-element-slides"),
};

export const MODELS = {
  ...Object.fromEntries(
    [
      "constraints",
      "haunched-beam",
      "haunched-region",
      "lack-of-fit",
      "point-masses-modes",
      "releases",
      "rigid-bar-on-hangers",
      "rigid-bracket-with-mass",
      "semi-rigid-ends",
    ].map((name) => [name, reference(name)]),
  ),
  "tight-truss": model(
    "truss",
    [[0], [2], [5]],
    [
      [1, 2],
      [2, 3],
    ],
    {
      supports: [
        { node: 1, ...PIN },
        { node: 2, uy: 0 },
        { node: 3, ...PIN },
      ],
      loads: [
        { element: 1, dL: 0.001 },
        { element: 2, dL: -0.0005 },
        { element: 2, dT: 20 },
      ],
    },
  ),
  "tight-bars": model(
    "bar2",
    [[0], [2], [5]],
    [
      [1, 2],
      [2, 3],
    ],
    {
      supports: [
        { node: 1, ux: 0 },
        { node: 3, ux: 0 },
      ],
      loads: [{ element: 1, dL: 0.001 }],
    },
  ),
  // u₃ = 2 u₂ + 0.01, and the support has moved.
  lever: model(
    "spring",
    [[0], [1], [2]],
    [
      [1, 2],
      [2, 3],
    ],
    {
      sections: { s: { k: 100 } },
      supports: [{ node: 1, ux: 0.02 }],
      loads: [{ node: 3, fx: 10 }],
      constraints: [
        {
          terms: [
            { node: 3, ux: 1 },
            { node: 2, ux: -2 },
          ],
          value: 0.01,
        },
      ],
    },
  ),
  "nothing-free": model("bar2", [[0], [2]], [[1, 2]], {
    supports: [{ node: 1, ux: 0 }],
    constraints: [tie(2, 1, "ux", { value: 0.001 })],
  }),
  "tied-roller": model(
    "truss",
    [[0], [4], [4, 3]],
    [
      [1, 2],
      [2, 3],
      [1, 3],
    ],
    {
      supports: [
        { node: 1, ux: 0, uy: -0.002 },
        { node: 2, uy: 0, angle: 30 },
      ],
      springs: [{ node: 3, uy: 50_000 }],
      loads: [{ node: 3, fx: 20, fy: -10 }],
      constraints: [tie(2, 3, "ux")],
    },
  ),
  "skew-release": model(
    "frame",
    [[0], [4, 3], [8, 6]],
    [
      [1, 2, { releases: { end: ["ux"] } }],
      [2, 3, { releases: { start: ["ux"] } }],
    ],
    {
      supports: [
        { node: 1, ...CLAMP },
        { node: 3, ...CLAMP },
      ],
      loads: [{ node: 2, fx: 6, fy: -8 }],
    },
  ),
  "semi-rigid-beam": model(
    "beam",
    [[0], [4], [8]],
    [
      [1, 2, { joints: { start: { rz: 8000 } } }],
      [2, 3, { releases: { start: ["uy"] } }],
    ],
    {
      supports: [
        { node: 1, uy: 0, rz: 0 },
        { node: 3, uy: 0, rz: 0 },
      ],
      loads: [
        { element: 2, qy: -5 },
        { node: 2, fy: -10 },
      ],
    },
  ),
  grillage: model(
    "grillage",
    [[0], [4], [4, 3], [5, 0]],
    [
      [1, 2, { releases: { end: ["rx"] } }],
      [2, 3, { joints: { end: { ry: 9000 } } }],
    ],
    {
      supports: [1, 3].map((node) => ({ node, uz: 0, rx: 0, ry: 0 })),
      loads: [
        { node: 4, fz: -10 },
        { element: 2, qz: -4 },
      ],
      constraints: [{ rigid: [2, 4] }],
    },
  ),
  "capped-wall": {
    units,
    sections: { c: { E: 3e7, nu: 0.2, t: 0.2 } },
    nodes: [
      [0, 2],
      [2, 2],
      [4, 2],
      [2, 3],
    ].map(([x, y], i) => ({ id: i + 1, x, y })),
    regions: [
      {
        type: "quad4",
        section: "c",
        corners: [
          [0, 0],
          [4, 0],
          [4, 2],
          [0, 2],
        ],
        divisions: [2, 2],
      },
    ],
    supports: [
      {
        on: [
          [0, 0],
          [4, 0],
        ],
        ...PIN,
      },
    ],
    loads: [{ node: 4, fx: 100, fy: -300 }],
    constraints: [{ rigid: [1, 2, 3, 4] }],
  },
  // The roller's own direction is the dependent one, and a spring acts on the same node.
  "driven-roller": model(
    "frame",
    [[0], [4], [4, 3]],
    [
      [1, 3],
      [2, 3],
    ],
    {
      supports: [
        { node: 1, ...CLAMP },
        { node: 2, uy: 0, angle: 30 },
      ],
      springs: [{ node: 2, ux: 2000 }],
      loads: [{ node: 3, fx: 20 }],
      constraints: [
        {
          terms: [
            { node: 2, ux: 10, uy: 5 },
            { node: 3, ux: -1 },
          ],
          value: 0.01,
        },
      ],
    },
  ),
  "repeated-support": model("bar2", [[0], [2]], [[1, 2]], {
    units: undefined,
    supports: [{ node: 1, ux: 0 }],
    loads: [{ node: 2, fx: 10 }],
    constraints: [{ terms: [{ node: 1, ux: 1 }] }],
  }),
  "plate-on-a-stamp": {
    units,
    sections: { c: { E: 3e7, nu: 0.2, t: 0.2, rho: 2.5 } },
    nodes: [
      [4, 0],
      [4, 2],
      [5, 1],
    ].map(([x, y], i) => ({ id: i + 1, x, y })),
    regions: [
      {
        type: "plate-mitc4",
        section: "c",
        corners: [
          [0, 0],
          [4, 0],
          [4, 2],
          [0, 2],
        ],
        divisions: [1, 1],
      },
    ],
    supports: [
      {
        on: [
          [0, 0],
          [0, 2],
        ],
        uz: 0,
        rx: 0,
        ry: 0,
      },
      { node: 3, uz: 0 },
    ],
    masses: [{ node: 3, m: 2 }],
    loads: [{ gravity: [0, 0, -10] }],
    constraints: [{ rigid: [1, 2, 3] }],
  },
};
