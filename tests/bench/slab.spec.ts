// How long a slab in the editor takes to follow its thickness, from the input event until it is
// solved, painted and laid out again. It prints figures and fails only if a move changed nothing.

import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { openEditor, type, upload } from "../browser/editor.ts";
import { test } from "../browser/page.ts";

const STOPS = 20;
const MESHES = [
  ["Kirchhoff (BFS)", "0.25"],
  ["Mindlin (MITC4)", "0.22"],
];

/** Runs in the page. Every move is to a value whose answer is no longer remembered. */
async function sweep(slider, stops) {
  const nextFrame = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  const times = [];
  const screens = new Set();
  for (let move = 0; move < 4 * stops; move++) {
    await nextFrame();
    slider.valueAsNumber = Number(slider.max) - (move % stops) * Number(slider.step);
    const start = performance.now();
    slider.dispatchEvent(new Event("input", { bubbles: true }));
    // Rendering is queued as microtasks, and reading a size forces the layout.
    for (let turn = 0; turn < 10; turn++) await Promise.resolve();
    document.body.getBoundingClientRect();
    times.push(performance.now() - start);
    if (move < stops) screens.add(document.querySelector(".sheet .canvas-note").textContent);
  }
  // The first sweep warms the compilers up.
  return { times: times.slice(stops).sort((a, b) => a - b), screens: screens.size };
}

for (const [element, size] of MESHES) {
  test(`A floor slab of ${element}`, async ({ page }) => {
    await openEditor(page);
    await upload(page, "floor-slab.json", readFileSync("examples/floor-slab.json"));
    await page.getByRole("combobox", { name: "Element" }).selectOption({ label: element });
    await type(page, "Whole slab, Mesh size", size);
    const [count] = (await page.locator(".status p").textContent()).match(/\d[\d\s]*unknowns/);
    const slider = page.getByRole("slider", { name: "Thickness" });
    const { times, screens } = await slider.evaluate(sweep, STOPS);
    expect(screens).toBe(STOPS);
    const [median, slow] = [0.5, 0.95].map((share) => times[Math.floor(share * times.length)]);
    console.log(
      `Slab, ${element}, ${count}: median ${median.toFixed(1)} ms, 95th percentile ${slow.toFixed(1)} ms`,
    );
  });
}
