// Every step of every lesson, checked for what a glance at a screenshot would find. A walk takes
// time, so the same ones also run axe and compare the steps with the release's.

import { expect } from "@playwright/test";
import { newViolations, violations } from "./axe.ts";
import { blemishes, misplacements } from "./blemishes.ts";
import { type Marks, marks } from "./marks.ts";
import { LESSONS } from "./offers.ts";
import { open, test } from "./page.ts";
import { departures, recorded } from "./release.ts";
import { FRAME, LAPTOP, PHONE, PROJECTOR, steps } from "./tour.ts";

/** On no screen may one of their boards scroll, or a drawing leave the view. */
const FIRST_LESSONS = ["truss", "tapered-bar"];
const FRAMES = ["three-hinged", "continuous-beam", "struts", "heated"];
const EXAMPLES = [
  "two-bars",
  "settlement",
  "inclined-roller",
  "spring-support",
  "heated-brace",
  "bridge",
];

const SAMPLES = [
  "truss/assemble/9?example=bridge",
  "truss?node3=0,1",
  "faulty-models/loose-node/1?guess=3",
  "faulty-models/unstable/3",
];

interface Tour {
  address: string;
  viewport: { width: number; height: number };
  leastMatrixType?: number;
  /** The theme in which axe looks at it. */
  theme?: "light" | "dark";
  /** Its name in the record of the release. */
  release?: string;
}

const projected = (address: string): Tour => ({ address, viewport: PROJECTOR });

const TOURS: Tour[] = [
  ...LESSONS.flatMap((lesson): Tour[] => [
    { address: lesson, viewport: LAPTOP, leastMatrixType: 18, theme: "light", release: lesson },
    projected(lesson === "truss" ? "truss?lang=de&numbers=exact" : `${lesson}?lang=de`),
    { address: `${lesson}?lang=de`, viewport: PHONE, theme: "dark" },
  ]),
  ...FIRST_LESSONS.map((lesson) => ({ address: `${lesson}?embed=1`, viewport: FRAME })),
  projected("tapered-bar?A2=500&count=1&degree=1&numbers=exact"),
  projected("tapered-bar?count=5&degree=3&n=0.5"),
  projected("beam?axes=z-down&count=4&q1=0&numbers=multiples"),
  projected("vibration?mass=lumped&count=4"),
  ...[
    ...FRAMES.map((example) => `frame?example=${example}`),
    ...EXAMPLES.map((example) => `truss?example=${example}`),
  ].map((release) => ({ ...projected(`${release}&lang=de`), release })),
];

for (const { address, viewport, leastMatrixType = 11, theme, release } of TOURS) {
  const isReleased = release in recorded();
  const claims = ["tidy", theme && `accessible when ${theme}`, isReleased && "as released"];
  const size = `${viewport.width} × ${viewport.height}`;
  const isStrict = FIRST_LESSONS.includes(address.split("?")[0]);
  test.describe(() => {
    test.use({ viewport, hasTouch: viewport === PHONE });
    test(`${address} at ${size} is ${claims.filter(Boolean).join(", ")}`, async ({ page }) => {
      await page.emulateMedia({ colorScheme: theme });
      const [found, shown] = [[], new Map<string, Marks>()];
      for await (const place of steps(page, address)) {
        const faults = await page.evaluate(blemishes, leastMatrixType);
        faults.push(...(await page.evaluate(misplacements, isStrict)));
        if (isReleased) shown.set(place, await page.evaluate(marks));
        if (theme) faults.push(...(await newViolations(page)));
        found.push(...faults.map((fault) => `${place}: ${fault}`));
      }
      if (isReleased) found.push(...departures(release, shown));
      expect(found).toEqual([]);
    });
  });
}

test("the tours pass through every lesson and example of the release", () => {
  const toured = TOURS.map(({ release }) => release);
  const left = Object.keys(recorded()).filter((tour) => !toured.includes(tour));
  expect(left).toEqual(["own", "practice", "editor"]);
});

test("axe examines a new part of a screen that it has seen", async ({ page }) => {
  await open(page, "truss");
  expect(await newViolations(page)).toEqual([]);
  await page.locator("main").evaluate((main) => main.append(document.createElement("button")));
  await page.getByRole("button", { name: "Next" }).evaluate((next) => {
    next.style.color = getComputedStyle(next).backgroundColor.replace(/\d+/, "40");
  });
  const rules = (await newViolations(page)).map((violation) => violation.split(":")[0]);
  expect(rules).toEqual(expect.arrayContaining(["button-name", "color-contrast"]));
});

for (const [colorScheme, viewport] of [
  ["light", LAPTOP],
  ["dark", PHONE],
]) {
  test.describe(`in the ${colorScheme} theme, axe finds no WCAG violation`, () => {
    test.use({ colorScheme, viewport });

    for (const lesson of LESSONS) {
      test(`in any step of ${lesson} @soak-only`, async ({ page }) => {
        for await (const place of steps(page, lesson))
          expect.soft(await violations(page), place).toEqual([]);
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
