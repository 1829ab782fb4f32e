// A user's own wall in the field view.

import { deflateSync } from "node:zlib";
import { expect } from "@playwright/test";
import { cells, centreOf, column, drag, test } from "./page.ts";

/** 4 × 2 m and 0.5 m thick. The stress runs from 160 kN/m² at the bottom to −80 at the top. */
function bent(divisions, type = "quad8") {
  return {
    units: { length: "m", force: "kN" },
    sections: { s: { E: 3e7, nu: 0.2, t: 0.5 } },
    regions: [
      {
        type,
        section: "s",
        corners: [
          [0, 0],
          [4, 0],
          [4, 2],
          [0, 2],
        ],
        divisions,
      },
    ],
    supports: [
      {
        on: [
          [0, 0],
          [0, 2],
        ],
        ux: 0,
      },
      { at: [0, 0], uy: 0 },
    ],
    loads: [
      {
        on: [
          [4, 0],
          [4, 2],
        ],
        qx: [80, -40],
      },
    ],
  };
}

function linkTo(model, rest = "") {
  return `./#/editor?model=1.${deflateSync(JSON.stringify(model)).toString("base64url")}${rest}`;
}

const INTEGRALS = ["40 kN", "0 kN", "40 kNm", "53.33 kN"];

async function valueAt(page, { x, y }) {
  await page.mouse.move(x, y);
  const text = await page.locator(".field-view .tooltip").textContent();
  return Number(
    text
      .split("=")[1]
      .replace("−", "-")
      .match(/-?[\d.]+/)[0],
  );
}

/** The colours of the picture's middle column, from the top down. */
function colours(page) {
  return page.locator(".raster").evaluate((canvas) => {
    const { data } = canvas.getContext("2d").getImageData(canvas.width * 0.45, 0, 1, canvas.height);
    const pixels = Array.from({ length: canvas.height }, (_, i) => [
      ...data.slice(4 * i, 4 * i + 4),
    ]);
    return pixels.filter((pixel) => pixel[3] === 255);
  });
}

test("a wall opens from a file, with contours, a legend and values under the pointer", async ({
  page,
}) => {
  await page.goto("./#/editor");
  const file = {
    name: "wall.json",
    mimeType: "application/json",
    buffer: Buffer.from(JSON.stringify(bent([4, 2]))),
  };
  await page.locator("input[type=file]").setInputFiles(file);
  await expect(page.locator(".canvas-note")).toHaveText(/−80 … 160.kN\/m²/);
  await expect(page.getByRole("img", { name: "Colour scale: −80 … 160" })).toBeVisible();
  const pixels = await colours(page);
  const [top, bottom] = [pixels.at(12), pixels.at(-12)];
  expect(top[0], "compression is red").toBeGreaterThan(top[2] + 20);
  expect(bottom[2], "tension is blue").toBeGreaterThan(bottom[0] + 20);
  expect((await cells(page, "Reactions"))[0]).toEqual(["−40", "–"]);

  await page.getByRole("button", { name: /Normal stress on a cut/ }).click();
  const middle = await centreOf(page.getByRole("button", { name: "The whole cut" }));
  expect(Math.abs((await valueAt(page, { x: middle.x - 90, y: middle.y })) - 40)).toBeLessThan(1.5);
});

test("a cut can be dragged, and its integrals are those of statics", async ({ page }) => {
  await page.goto(linkTo(bent([4, 2]), "&cut=normal"));
  expect(await column(page, "Integrals over the cut")).toEqual(INTEGRALS);
  await drag(page, page.getByRole("button", { name: "The whole cut" }), 60, 0);
  await expect(page).toHaveURL(/along=2\.\d+,0,2\.\d+,2/);
  expect(await column(page, "Integrals over the cut")).toEqual(INTEGRALS);
  // The lower half alone carries a mean stress of 100 kN/m².
  await page.goto(linkTo(bent([4, 2]), "&cut=normal&along=1,0,1,1"));
  await expect
    .poll(() => column(page, "Integrals over the cut"))
    .toEqual(["50 kN", "0 kN", "5 kNm", "50 kN"]);
});

test("typing a wall into the JSON view shows it, and a folded element is named", async ({
  page,
}) => {
  await page.goto("./#/editor?tab=json&field=trajectories");
  const text = page.getByRole("textbox", { name: "Model file" });
  await text.fill(JSON.stringify(bent([2, 1])));
  await expect(page.locator(".trajectory.tension[d^=M]").first()).toBeAttached();
  await expect(text).toBeFocused();
  await text.fill(JSON.stringify(bent([1, 1])).replace("[4,2],[0,2]]", "[0,2],[4,2]]"));
  await expect(page.locator(".status")).toContainText("Element 1 is folded or flat");
});

test("a large wall is solved in the worker, which can be cancelled", async ({ page }) => {
  // Holding back the worker's solver keeps it at work for as long as the test needs.
  let release = () => {};
  const released = new Promise((done) => {
    release = done;
  });
  await page.goto("./#/editor?tab=json&cut=normal");
  const text = page.getByRole("textbox", { name: "Model file" });
  await expect(text).toBeVisible();
  await page.evaluate(() => {
    const { fetch } = window;
    window.fetch = async (...call) => {
      await window.released();
      return fetch(...call);
    };
  });
  await page.exposeFunction("released", () => released);
  await text.fill(JSON.stringify(bent([120, 60], "quad4-hybrid")));
  await expect(page.getByRole("progressbar", { name: "Solving" })).toBeVisible();
  await page.getByRole("button", { name: "Cancel" }).click();
  await expect(page.locator(".field-progress")).toContainText("cancelled");

  release();
  await page.getByRole("button", { name: "Solve again" }).click();
  await expect(page.locator(".status")).toContainText(/7200 elements, 14.700 unknowns/, {
    timeout: 90_000,
  });
  await page.getByRole("button", { name: "Results" }).click();
  expect(await column(page, "Integrals over the cut")).toEqual(INTEGRALS);
});

test("an exported figure holds the contours", async ({ page }) => {
  await page.goto(linkTo(bent([4, 2])));
  await page.getByText("Tools").click();
  await page.getByRole("button", { name: /^Export/ }).click();
  const source = await page.locator("dialog img").first().getAttribute("src");
  expect(decodeURIComponent(source)).toMatch(/<image href="data:image\/png/);
});
