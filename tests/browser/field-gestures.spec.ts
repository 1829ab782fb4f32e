// Zooming into a field, and dragging its cut.

import { expect } from "@playwright/test";
import { cells, centreOf, drag, open, settle, test } from "./page.ts";
import { PHONE } from "./tour.ts";

const EXPLORE = "wall/refine/9";
const CUT = "Integrals over the cut";

const button = (page, name) => page.getByRole("button", { name, exact: true });
const knob = (page, name) => button(page, name).locator(".knob");

/** The cut's two ends are the foot and the top of the wall, so they tell where it is drawn. */
async function wallOnScreen(page) {
  await settle(page);
  const [foot, top] = [
    await centreOf(knob(page, "Start of the cut")),
    await centreOf(knob(page, "End of the cut")),
  ];
  return { x: foot.x, y: foot.y, height: foot.y - top.y };
}

test("a cut stops at the wall's edge, however far it is dragged", async ({ page }) => {
  await open(page, `${EXPLORE}?cut=normal`);
  await drag(page, knob(page, "The whole cut"), 600, -200);
  // At midspan, 130 kN/m on 6 m give ql²/8.
  expect((await cells(page, CUT)).slice(0, 3).flat()).toEqual(["0 kN", "0 kN", "585 kNm"]);
  await drag(page, knob(page, "Start of the cut"), -900, 300);
  expect(new URL(page.url()).hash).toMatch(/along=0(,|%2C)0(,|%2C)3(,|%2C)3/);
});

test("a cut beside the wall says so, and can be fetched back", async ({ page }) => {
  await open(page, `${EXPLORE}?cut=normal&along=5,0,5,3`);
  await expect(page.locator("main")).toContainText("passes through no element");
  await expect(page.getByRole("table")).toHaveCount(0);
  await button(page, "Put the cut in the middle").click();
  // 130 kN/m on the 1.5 m up to midspan.
  expect((await cells(page, CUT))[1]).toEqual(["195 kN"]);
});

test("the zoom outlasts a mesh that is solved in the worker, and a reload", async ({ page }) => {
  await open(page, `${EXPLORE}?cut=normal`);
  const whole = await wallOnScreen(page);
  await button(page, "Zoom in").click();
  await drag(page, page.locator(".field-view > svg"), 40, 30);
  const close = await wallOnScreen(page);
  expect(close.height).toBeCloseTo(2 * whole.height, 0);
  await page.getByRole("slider", { name: "Mesh" }).fill("5");
  await expect(page.locator(".words")).toContainText(/has \d\d.\d{3} unknowns/);
  expect(await wallOnScreen(page)).toEqual(close);
  await page.reload();
  expect(await wallOnScreen(page)).toEqual(close);
});

test.describe("on a phone", () => {
  test.use({ viewport: PHONE, hasTouch: true, isMobile: true });

  test("two fingers zoom the field around their middle, and not the page", async ({ page }) => {
    await open(page, `${EXPLORE}?cut=normal`);
    const whole = await wallOnScreen(page);
    const y = whole.y - whole.height / 4;
    const device = await page.context().newCDPSession(page);
    const touch = (type, gap) =>
      device.send("Input.dispatchTouchEvent", {
        type,
        touchPoints: gap ? [-gap, gap].map((side, id) => ({ x: whole.x + side, y, id })) : [],
      });
    await touch("touchStart", 30);
    for (const gap of [40, 55, 70, 90]) await touch("touchMove", gap);
    await touch("touchEnd");
    const close = await wallOnScreen(page);
    expect(close.height / whole.height).toBeCloseTo(3, 1);
    expect(close.x).toBeCloseTo(whole.x, 0);
    expect((close.y - y) / (whole.y - y)).toBeCloseTo(3, 1);
    expect(await page.evaluate(() => visualViewport.scale)).toBe(1);
  });

  test("the zoom buttons stand beside the drawing", async ({ page }) => {
    await open(page, EXPLORE);
    const picture = await page.locator(".field-view > svg").boundingBox();
    for (const name of ["Zoom in", "Zoom out", "Show all"]) {
      await expect(button(page, name)).toBeInViewport({ ratio: 0.99 });
      const { x } = await button(page, name).boundingBox();
      expect(x).toBeGreaterThanOrEqual(picture.x + picture.width);
    }
  });
});
