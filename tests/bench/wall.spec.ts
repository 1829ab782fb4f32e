// A wall of 100,800 unknowns from model to displacements, side by side with CHOLMOD.
// It prints figures and fails only if the answers differ.

import { expect } from "@playwright/test";
import { test } from "../browser/page.ts";
import { byCholmod, inEditor, natively, quantile, wall } from "./wall.ts";

const RUNS = 9;
const MODEL = wall();

/** Each run has a fresh page, and so starts with a cold compiler and empty memory. */
async function inChromium(page) {
  await page.goto("./icon.svg");
  return page.evaluate(async (model) => {
    const solver = await import("./generated/whole.js");
    const { memory } = await solver.default({ module_or_path: "generated/whole_bg.wasm" });
    const start = performance.now();
    const { uy } = solver.solveProbes(model).tip;
    return {
      seconds: (performance.now() - start) / 1000,
      uy,
      megabytes: memory.buffer.byteLength / 1e6,
    };
  }, MODEL);
}

test("A wall from model to displacements", async ({ page }) => {
  await page.route("**/generated/*", (route) =>
    route.fulfill({ path: `web/src/engine/generated/${route.request().url().split("/").at(-1)}` }),
  );
  const programs = {
    CHOLMOD: byCholmod,
    Chromium: () => inChromium(page),
    native: () => natively(MODEL),
  };
  const runs = [];
  for (let round = 0; round < RUNS; round++)
    for (const [name, run] of Object.entries(programs)) runs.push({ name, ...(await run()) });
  for (const { name, uy } of runs) expect(uy, name).toBeCloseTo(runs[0].uy, 7);

  const figure = (name, key, share) =>
    quantile(
      runs.filter((run) => run.name === name).map((run) => run[key]),
      share,
    );
  for (const name of Object.keys(programs)) {
    const times = Object.entries({ median: 0.5, best: 0 }).map(([which, share]) => {
      const peer = figure("CHOLMOD", "seconds", share);
      const seconds = figure(name, "seconds", share);
      return `${which} ${seconds.toFixed(3)} s, ${(peer / seconds).toFixed(2)} times as fast as CHOLMOD`;
    });
    const megabytes = figure(name, "megabytes");
    console.log(`${name}: ${times.join("; ")}${megabytes ? `; ${megabytes.toFixed(0)} MB` : ""}`);
  }
});

/** Runs in the page. The time from each event until the frame after it. */
async function framesWhile(kind) {
  const picture = document.querySelector(".field-view svg");
  const { x, y, width, height } = picture.getBoundingClientRect();
  const nextFrame = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  const times = [];
  for (let move = 0; move < 30; move++) {
    await nextFrame();
    const place = {
      clientX: x + width * (0.4 + move / 200),
      clientY: y + height / 2,
      bubbles: true,
    };
    const start = performance.now();
    if (kind === "Pointing") picture.dispatchEvent(new PointerEvent("pointermove", place));
    if (kind === "Zooming")
      picture.dispatchEvent(new WheelEvent("wheel", { ...place, deltaY: move % 2 ? 20 : -30 }));
    if (kind === "Moving the cut") {
      const key = new KeyboardEvent("keydown", {
        key: "ArrowRight",
        shiftKey: true,
        bubbles: true,
      });
      picture.querySelector("[aria-label='The whole cut']").dispatchEvent(key);
    }
    for (let turn = 0; turn < 10; turn++) await Promise.resolve();
    document.body.getBoundingClientRect();
    times.push(performance.now() - start);
  }
  return times;
}

test("The same wall in the field view", async ({ page }) => {
  const start = performance.now();
  await page.goto(`${inEditor(MODEL)}&cut=normal`);
  await expect(page.locator(".cut-diagram")).toBeVisible();
  console.log(`From the link to the picture: ${((performance.now() - start) / 1000).toFixed(1)} s`);
  for (const kind of ["Pointing", "Moving the cut", "Zooming"])
    console.log(
      `${kind}: median ${quantile(await page.evaluate(framesWhile, kind)).toFixed(0)} ms`,
    );
});
