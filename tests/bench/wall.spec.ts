// A wall of 100,800 unknowns from model to displacements, side by side with scikit-fem.
// It prints figures and fails only if the answers differ.

import { execFileSync } from "node:child_process";
import { deflateSync } from "node:zlib";
import { expect } from "@playwright/test";
import { test } from "../browser/page.ts";

const DIVISIONS = 224;
const RUNS = 5;
const MODEL = JSON.stringify({
  sections: { s: { E: 1, nu: 0.3, t: 1 } },
  regions: [
    {
      type: "quad4",
      section: "s",
      corners: [
        [0, 0],
        [1, 0],
        [1, 1],
        [0, 1],
      ],
      divisions: [DIVISIONS, DIVISIONS],
    },
  ],
  supports: [
    {
      on: [
        [0, 0],
        [0, 1],
      ],
      ux: 0,
      uy: 0,
    },
  ],
  loads: [
    {
      on: [
        [1, 0],
        [1, 1],
      ],
      qy: 1,
    },
  ],
  probes: [{ name: "tip", at: [1, 0.5] }],
});

function median(values) {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
}

/** Each run has a fresh page, and so starts with a cold compiler and empty memory. */
async function inChromium(page) {
  await page.goto("./icon.svg");
  return page.evaluate(async (model) => {
    const solver = await import("./generated/course.js");
    const { memory } = await solver.default({ module_or_path: "generated/course_bg.wasm" });
    const start = performance.now();
    const { uy } = solver.solveProbes(model).tip;
    return {
      seconds: (performance.now() - start) / 1000,
      uy,
      megabytes: memory.buffer.byteLength / 1e6,
    };
  }, MODEL);
}

function natively() {
  const start = performance.now();
  const call = ["solve", "-", "--only", "probes", "--json"];
  const output = execFileSync("target/release/stepfem", call, { input: MODEL });
  return {
    seconds: (performance.now() - start) / 1000,
    uy: JSON.parse(output).cases.default.probes.tip.uy,
  };
}

test("A wall from model to displacements", async ({ page }) => {
  await page.route("**/generated/*", (route) =>
    route.fulfill({ path: `web/src/engine/generated/${route.request().url().split("/").at(-1)}` }),
  );
  const runs = { "scikit-fem": [], Chromium: [], native: [] };
  for (let run = 0; run < RUNS; run++) {
    runs["scikit-fem"].push(
      JSON.parse(execFileSync(process.env.PYTHON, ["tests/bench/wall_skfem.py", DIVISIONS])),
    );
    runs.Chromium.push(await inChromium(page));
    runs.native.push(natively());
  }
  const peer = median(runs["scikit-fem"].map(({ seconds }) => seconds));
  for (const [name, own] of Object.entries(runs)) {
    expect(own[0].uy).toBeCloseTo(runs["scikit-fem"][0].uy, 7);
    const seconds = median(own.map(({ seconds }) => seconds));
    const memory = own[0].megabytes ? `, ${own[0].megabytes.toFixed(0)} MB` : "";
    console.log(
      `${name}: ${seconds.toFixed(2)} s, ${(peer / seconds).toFixed(1)} times scikit-fem's speed${memory}`,
    );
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
  await page.goto(`./#/editor?model=1.${deflateSync(MODEL).toString("base64url")}&cut=normal`);
  await expect(page.locator(".cut-diagram")).toBeVisible();
  console.log(`From the link to the picture: ${((performance.now() - start) / 1000).toFixed(1)} s`);
  for (const kind of ["Pointing", "Moving the cut", "Zooming"])
    console.log(`${kind}: median ${median(await page.evaluate(framesWhile, kind)).toFixed(0)} ms`);
});
