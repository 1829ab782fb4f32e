// Every step of every lesson, checked for what a glance at a screenshot would find.

import { expect } from "@playwright/test";
import { violations } from "./axe.ts";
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

/** Runs in the page. */
function blemishes(leastMatrixType) {
  const found = [];
  const all = (selector) => [...document.querySelectorAll(selector)];
  const isPhone = innerWidth < 900;
  const overflows = (element) => element.scrollWidth > element.clientWidth + 1;
  const spills = (element) => element.scrollHeight > element.clientHeight + 1;

  if (overflows(document.documentElement) || spills(document.documentElement))
    found.push("the page scrolls");
  if (all(".scene").some(overflows)) found.push("the scene scrolls sideways");
  if (!isPhone && all(".scene, .fit, .panel").some((part) => spills(part) || overflows(part)))
    found.push("a panel overflows");
  if (document.querySelector(".words").getBoundingClientRect().bottom > innerHeight)
    found.push("the caption is cut off");
  const text = document.querySelector(".player").textContent;
  const noise = text.match(/NaN|Infinity|undefined|\[object|\de[-+]\d|−0(?![.,]\d*[1-9])|[$\\]/);
  if (noise) found.push(`the text holds ${noise[0]}`);
  if (document.querySelector(".words p").textContent.split(" ").length > 55)
    found.push("the caption is long");

  const sizes = all(".board .matrix td").map((cell) =>
    Number.parseFloat(getComputedStyle(cell).fontSize),
  );
  if (Math.min(...sizes) < leastMatrixType)
    found.push(`matrix entries of ${Math.min(...sizes)} px`);

  const labels = all(
    ".drawing .label, .drawing .tag > rect:first-child, .drawing .disc, .plot-area text",
  ).map((label) => {
    const { left, right, top, bottom, height } = label.getBoundingClientRect();
    // A text's box includes its line spacing.
    const slack = label.matches("text") ? 0.25 * height : 2;
    return {
      left: left + 2,
      right: right - 2,
      top: top + slack,
      bottom: bottom - slack,
      name: (label.textContent || label.parentNode.textContent).trim(),
    };
  });
  for (const [index, a] of labels.entries()) {
    for (const b of labels.slice(0, index)) {
      if (a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom)
        found.push(`${a.name} overlaps ${b.name}`);
    }
  }
  return found;
}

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
      test(`in the second step of any stage of ${lesson}`, async ({ page }) => {
        const look = () =>
          /\/2$|predict\/1$/.test(place(page)) || process.env.EVERY_STEP ? violations(page) : [];
        expect(await forEveryStep(page, lesson, look)).toEqual([]);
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
