// "Practise on this model": each reduced system is worked by hand, from what its screen must show.

import { expect } from "@playwright/test";
import { linked, open, test } from "./page.ts";
import { button, check, field, remarks, TASKS } from "./practice.ts";

const nodes = (...points) => points.map(([x, y = 0], index) => ({ id: index + 1, x, y }));
const element = (id, type, more = {}) => ({ id, type, nodes: [id, id + 1], section: "s", ...more });

const EXERCISES = {
  "a beam with a force, weight, heat, a settlement and a spring": {
    model: {
      sections: { s: { E: 1000, I: 0.2, A: 0.1, rho: 3, alpha: 0.001, h: 0.5 } },
      nodes: nodes([0], [4]),
      elements: [element(1, "beam")],
      supports: [
        { node: 1, uy: 0, rz: 0 },
        { node: 2, uy: -0.012345 },
      ],
      springs: [{ node: 2, rz: 50.25 }],
      loads: [
        { element: 1, distance: 1, fy: -10 },
        { element: 1, dT_diff: 20 },
        { gravity: [0, -10] },
      ],
    },
    shown: [
      "E A I 1 1000 0.1 0.2",
      "ρ αT h 1 3 1·10⁻³ 0.5",
      "v2=−0.012345 kφ=50.25",
      "1 Fy=−10 1",
      "ΔTdiff=20",
      "gy=−10",
    ],
    struck: ["v1", "φ1", "v2"],
    // Fa²b/ℓ², qℓ²/12, EI·α·ΔT/h, and 6EI/ℓ² times the settlement.
    answers: { "K(φ2, φ2)": "200 + 50.25", M2: "10*3/16 + 3*16/12 + 8 - 75*0.012345" },
  },
  "a membrane under pressure": {
    model: {
      sections: { s: { tension: 5 } },
      nodes: nodes([0], [2], [4]),
      elements: [element(1, "membrane-ring"), element(2, "membrane-ring")],
      supports: [{ node: 3, uz: 0 }],
      loads: [{ pz: -3 }],
    },
    shown: ["S 1 1 → 2 5", "1 pz=−3 0 → 2 2 pz=−3 0 → 2", "x is the radius"],
    struck: ["w3"],
    // k = πS(r₁ + r₂)/ℓ, and a ring's first node gets 2πpℓ(2r₁ + r₂)/6.
    answers: {
      "K(w1, w1)": "5pi",
      "K(w1, w2)": "-5pi",
      "K(w2, w2)": "20pi",
      Fz1: "-4pi",
      Fz2: "-24pi",
    },
  },
  "a heated bar under snow on a turned roller, in a combination": {
    model: {
      sections: { s: { E: 1000, A: 1, alpha: 0.001 } },
      nodes: nodes([0, 0], [4, 3]),
      elements: [element(1, "truss")],
      supports: [
        { node: 1, ux: 0, uy: 0 },
        { node: 2, uy: 0, angle: 30 },
      ],
      loads: [
        { element: 1, qy: -2, axes: "projected", case: "snow" },
        { dT: 10, case: "heat" },
      ],
      combinations: { both: { snow: 1.5, heat: 1 } },
    },
    query: "&case=both",
    shown: ["qy=−2.4 0 → 5", "ΔT=10", "turned anticlockwise by 30°"],
    struck: ["u1", "v1", "v′2"],
    // The bar rises at 36.87°.
    answers: { "K(u′2, u′2)": "200*cos(6.87)^2", "F′x2": "10*cos(6.87) - 6*sin(30)" },
  },
  "a tapered bar on a line of springs, with a spring element and a partial load": {
    model: {
      sections: { s: { E: 1000, A: [2, 1], k: 40 } },
      nodes: nodes([0], [2], [3]),
      elements: [element(1, "bar-exact"), element(2, "spring")],
      supports: [
        { node: 1, ux: 0 },
        { node: 3, ux: 0 },
      ],
      springs: [
        {
          on: [
            [0, 0],
            [2, 0],
          ],
          ux: 300,
        },
      ],
      loads: [{ element: 1, qx: 6, from: 1, to: 2 }],
    },
    shown: [
      "1 1 → 2 exact bar 2 2 → 3 spring along x",
      "k E A 1 – 1000 2 → 1 2 40 – –",
      "qx=6 1 → 2",
      "kx=300 0 → 2",
    ],
    struck: ["u1", "u3"],
    // N₂ = log₂(2/A), whose square has the integral 0.5547, and which has 0.6878 from 1 to 2.
    answers: { "K(u2, u2)": "500/0.6931 + 40 + 300*0.5547", Fx2: "6*0.6878" },
  },
  "a hinged Timoshenko beam": {
    model: {
      sections: { s: { E: 1000, I: 0.2, GAs: 600 } },
      nodes: nodes([0], [2]),
      elements: [element(1, "beam", { hinges: ["end"] })],
      supports: [{ node: 1, uy: 0, rz: 0 }],
      loads: [{ node: 2, fy: -5 }],
    },
    shown: ["Hinge at 1 1 → 2 2", "E I GAs 1 1000 0.2 600"],
    struck: ["v1", "φ1", "φ2"],
    answers: { "K(v2, v2)": "1/(8/600 + 2/600)", Fy2: "-5" },
  },
  "a bedded beam at survey coordinates": {
    model: {
      sections: { s: { E: 1000, I: 0.2, bedding: 420 } },
      nodes: nodes([500000.125], [500002.125]),
      elements: [element(1, "beam")],
      supports: [
        { node: 1, uy: 0, rz: 0 },
        { node: 2, rz: 0 },
      ],
      loads: [{ element: 1, qy: [0, -10] }],
    },
    shown: ["500 000.125", "kB 1 1 → 2 1000 0.2 420", "qy=0 → −10 0 → 2"],
    struck: ["v1", "φ1", "φ2"],
    answers: { "K(v2, v2)": "300 + 2*156", Fy2: "-7/20*10*2" },
  },
};

const squeezed = (text) => text.normalize("NFKC").replace(/[\s\u200b\u2061-\u2064]/g, "");

for (const [name, { model, query = "", shown, struck, answers }] of Object.entries(EXERCISES)) {
  test(`the screen gives all that is needed for ${name}`, async ({ page }) => {
    const address = (task) => `practice/${task}?model=${linked(model)}${query}`;
    await open(page, address("reduced"));
    const given = await page.getByRole("region", { name: "Given values" }).textContent();
    for (const words of shown) expect(squeezed(given)).toContain(squeezed(words));
    for (const dof of struck) await button(page, dof).click();
    for (const [cell, answer] of Object.entries(answers)) await field(page, cell).fill(answer);
    await check(page, "That is right.");

    await page.setViewportSize({ width: 390, height: 844 });
    for (const task of TASKS.filter((own) => ["element", "reaction", "force"].includes(own))) {
      await open(page, address(task));
      if (await page.getByRole("alert").count()) continue;
      for (const hint of [1, 2, 3]) await button(page, `Hint ${hint} of 3`).click();
      await expect(page.locator(".player")).not.toContainText(/NaN|undefined|\[object|[$\\]/);
      const spill = await page
        .locator(".scene")
        .evaluate((own) => own.scrollWidth - own.clientWidth);
      expect(spill, task).toBe(0);
      await button(page, "Show solution").click();
      const fields = page.locator(".entries input");
      const solution = await fields.evaluateAll((all) => all.map(({ value }) => value));
      await button(page, "Hide solution").click();
      for (const [place, text] of solution.entries()) await fields.nth(place).fill(text);
      await button(page, "Check").click();
      await expect(remarks(page), `the solution of ${task}`).toContainText("That is right.");
    }
  });
}

test("self-weight is in view without scrolling the given values", async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await open(page, `practice/reduced?model=${linked(Object.values(EXERCISES)[0].model)}`);
  await expect(page.getByText("Self-weight adds")).toBeInViewport({ ratio: 1 });
});

test("the hints give the fixed-end forces of a member with a hinge", async ({ page }) => {
  const model = {
    sections: { s: { E: 1000, I: 0.2 } },
    nodes: nodes([0], [4], [10]),
    elements: [element(1, "beam"), element(2, "beam", { hinges: ["end"] })],
    supports: [1, 2, 3].map((node) => ({ node, uy: 0 })),
    loads: [{ element: 2, qy: -10 }],
  };
  await page.goto(`./#/practice/reduced?model=${linked(model)}`);
  for (const hint of [1, 2]) await button(page, `Hint ${hint} of 3`).click();
  await expect(remarks(page)).toContainText("propped cantilever");
});
