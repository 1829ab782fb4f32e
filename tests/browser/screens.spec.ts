// Every step of every lesson, checked for what a glance at a screenshot would find.

import { expect } from "@playwright/test";
import { violations } from "./axe.ts";
import { blemishes } from "./blemishes.ts";
import { open, place, settle, test } from "./page.ts";

const PROJECTOR = { width: 1280, height: 720 };
const LAPTOP = { width: 1440, height: 900 };
const PHONE = { width: 390, height: 844 };
const LESSONS = [
  "tapered-bar",
  "galerkin",
  "gauss",
  "membrane",
  "beam",
  "frame",
  "vibration",
  "faulty-models",
  "wall",
  "isoparametric",
  "element-tests",
  "wall-elements",
  "bandwidth",
  "singularities",
  "wall-modelling",
  "plate",
  "plate-accuracy",
  "point-load",
  "slab-supports",
  "bedding",
  "floor-slab",
  "plate-elements",
  "mixed-hybrid",
  "folded-plate",
];
const FRAMES = ["three-hinged", "continuous-beam", "struts", "heated"];
const EXAMPLES = [
  "two-bars",
  "settlement",
  "inclined-roller",
  "spring-support",
  "heated-brace",
  "bridge",
];

async function forEveryStep(page, address, look) {
  await open(page, address);
  const found = [];
  for (let last = ""; place(page) !== last; await settle(page)) {
    last = place(page);
    found.push(...(await look()).map((fault) => `${last}: ${fault}`));
    await page.getByRole("button", { name: /^(Next|Weiter)$/ }).dispatchEvent("click");
  }
  return found;
}

const SAMPLES = [
  "truss/assemble/9?example=bridge",
  "truss?node3=0,1",
  "faulty-models/loose-node/1?guess=3",
  "faulty-models/unstable/3",
];

const TOURS = [
  ["truss", LAPTOP, 18],
  ["truss?lang=de&numbers=exact", PROJECTOR],
  ["truss?lang=de", PHONE],
  ...LESSONS.flatMap((lesson) => [
    [lesson, LAPTOP, 18],
    [`${lesson}?lang=de`, PROJECTOR],
    [`${lesson}?lang=de`, PHONE],
  ]),
  ["tapered-bar?A2=500&count=1&degree=1&numbers=exact", PROJECTOR],
  ["tapered-bar?count=5&degree=3&n=0.5", PROJECTOR],
  ["beam?axes=z-down&count=4&q1=0&numbers=multiples", PROJECTOR],
  ["vibration?mass=lumped&count=4", PROJECTOR],
  ...FRAMES.map((example) => [`frame?example=${example}&lang=de`, PROJECTOR]),
  ...EXAMPLES.map((example) => [`truss?example=${example}&lang=de`, PROJECTOR]),
];

for (const [address, viewport, leastMatrixType = 11] of TOURS) {
  test(`${address} is tidy at ${viewport.width} × ${viewport.height}`, async ({ page }) => {
    await page.setViewportSize(viewport);
    expect(
      await forEveryStep(page, address, () => page.evaluate(blemishes, leastMatrixType)),
    ).toEqual([]);
  });
}

for (const [colorScheme, viewport] of [
  ["light", LAPTOP],
  ["dark", PHONE],
]) {
  test.describe(`in the ${colorScheme} theme, axe finds no WCAG violation`, () => {
    test.use({ colorScheme, viewport });

    for (const lesson of ["truss", ...LESSONS]) {
      test(`in any step of ${lesson}`, async ({ page }) => {
        expect(await forEveryStep(page, lesson, () => violations(page))).toEqual([]);
      });
    }

    test("on the home page, in a pattern or in a refusal", async ({ page }) => {
      await page.goto("./");
      await expect(page.locator(".hero .drawing")).toBeVisible();
      expect(await violations(page)).toEqual([]);
      for (const address of SAMPLES) {
        await open(page, address);
        expect(await violations(page), address).toEqual([]);
      }
    });
  });
}
