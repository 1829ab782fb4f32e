// Whether the cost follows the input: ten times as much of one thing should take ten times as long.

import { expect } from "@playwright/test";
import { test } from "../browser/page.ts";
import { natively, quantile } from "./wall.ts";

const many = (count, entry) => Array.from({ length: count }, (_, i) => entry(i));
const sections = { s: { E: 2e8, A: 0.01, I: 1e-4, nu: 0.3, t: 0.1 } };
const clamp = { at: [0, 0], ux: 0, uy: 0, rz: 0 };
const probes = (count, x) => many(count, (i) => ({ name: `p${i}`, at: [x(i), 0] }));

function beam(length, divisions, rest) {
  const corners = [0, length].map((x) => [x, 0]);
  const regions = [{ type: "frame", section: "s", corners, divisions: [divisions] }];
  return { sections, regions, supports: [clamp], ...rest };
}

function continuousBeam(spans, rest) {
  const supports = [
    clamp,
    {
      on: [
        [0, 0],
        [spans, 0],
      ],
      uy: 0,
    },
  ];
  return beam(spans, spans, { supports, ...rest });
}

/** Unit squares in a row, each under a pressure of 1. */
function panels(count, type) {
  const outline = (x) => [
    [x, 0],
    [x + 1, 0],
    [x + 1, 1],
    [x, 1],
  ];
  return {
    sections,
    regions: many(count, (x) => ({ type, section: "s", outline: outline(x), size: 0.5 })),
    supports: many(count, (x) => ({ on: outline(x).slice(0, 2), ux: 0, uy: 0 })),
    loads: many(count, (x) => ({
      py: -1,
      within: [
        [x, 0],
        [x + 1, 1],
      ],
    })),
  };
}

/** Each gives a model whose loads add up to the count, and the smaller of the two counts. */
const INPUTS = {
  "Point loads and probes on one member": [
    2000,
    (count) =>
      beam(1, 1, {
        loads: many(count, (i) => ({ element: 1, distance: (i + 0.5) / count, fy: -1 })),
        probes: probes(count, (i) => (i + 0.25) / count),
      }),
  ],
  "Overlapping line loads on one member": [
    2000,
    (count) =>
      beam(2, 1, {
        loads: many(count, (i) => ({ element: 1, from: i / count, to: i / count + 1, qy: -1 })),
      }),
  ],
  "Settlement cases": [
    2000,
    (count) =>
      beam(1, 2, {
        supports: [clamp, ...many(count, (i) => ({ at: [1, 0], uy: -1e-6 * i, case: `c${i}` }))],
        loads: [{ at: [0.5, 0], fy: -count }],
      }),
  ],
  "Probes, with as many members": [
    2000,
    (count) =>
      continuousBeam(count, {
        loads: [
          {
            on: [
              [0, 0],
              [count, 0],
            ],
            qy: -1,
          },
        ],
        probes: probes(count, (i) => i + 0.5),
      }),
  ],
  "Loads by `on`, with as many members": [
    2000,
    (count) =>
      continuousBeam(count, {
        loads: many(count, (i) => ({
          on: [
            [i, 0],
            [i + 1, 0],
          ],
          qy: -1,
        })),
      }),
  ],
  "Constraints in one chain, with as many members": [
    2000,
    (count) => ({
      sections,
      nodes: many(2 * count, (i) => ({ id: i, x: Math.floor(i / 2), y: i % 2 })),
      elements: many(count, (i) => ({
        id: i,
        type: "frame",
        nodes: [2 * i, 2 * i + 1],
        section: "s",
      })),
      supports: many(count, (i) => ({ ...clamp, at: [i, 0] })),
      constraints: many(count - 1, (i) => ({
        terms: [
          { node: 2 * i + 1, uy: 1 },
          { node: 2 * i + 3, uy: -1 },
        ],
      })),
      loads: [{ node: 1, fy: -count }],
    }),
  ],
  "Polygons of triangles": [200, (count) => panels(count, "tri3")],
  "Polygons of rectangles": [200, (count) => panels(count, "quad4")],
  "Corners of one polygon": [
    100,
    (count) => {
      const radius = Math.sqrt(2 / Math.sin((2 * Math.PI) / count));
      const turns = many(count, (i) => (2 * Math.PI * i) / count);
      const outline = turns.map((turn) => [radius * Math.cos(turn), radius * Math.sin(turn)]);
      return {
        sections,
        regions: [{ type: "tri3", section: "s", outline, size: 0.5 }],
        supports: many(count, (i) => ({ on: [outline.at(i - 1), outline[i]], ux: 0, uy: 0 })),
        loads: [{ py: -1 }],
      };
    },
  ],
};

for (const [name, [count, model]] of Object.entries(INPUTS)) {
  test(name, () => {
    const [few, more] = [count, 10 * count].map((count) => {
      const text = JSON.stringify(model(count));
      const runs = [0, 1, 2].map(() => natively(text, ["solve"]));
      expect(runs[0].output.cases.default.equilibrium.fy.reactions / count).toBeCloseTo(1, 6);
      return quantile(runs.map(({ seconds }) => seconds));
    });
    console.log(
      `${name}: ${count} in ${few.toFixed(3)} s, ten times as many in ${more.toFixed(3)} s, ${(more / few).toFixed(1)} times`,
    );
  });
}
