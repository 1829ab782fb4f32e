// How long a slider move takes, from the input event until the page is laid out again.
// It prints figures and fails only if a move changed nothing.

import { expect } from "@playwright/test";
import { open, test } from "../browser/page.ts";

const FRAME_MS = 16;
const FINE = "countA=64&countB=64&equal=0";
const MOVES = [
  ["Compare, as it opens", "tapered-bar/compare/1", "Area at the tip"],
  ["Compare, 64 linear and 64 quadratic", `tapered-bar/compare/1?${FINE}`, "Area at the tip"],
  ["Compare, both quartic", `tapered-bar/compare/1?${FINE}&degreeA=4&degreeB=4`, "Area at the tip"],
  [
    "Compare, both adaptive",
    `tapered-bar/compare/1?${FINE}&sizesA=adaptive&sizesB=adaptive`,
    "Area at the tip",
  ],
  ["Refine, 64 elements and both curves", `tapered-bar/refine/7`, "Area at the tip"],
  ["Frame, assembling K", "frame/assemble/2", "Second moment of area of the girder"],
  ["Truss, assembling K", "truss/assemble/5", "Young’s modulus E"],
];

/** Runs in the page. Every move is to a value whose answer is no longer remembered. */
async function sweep(slider) {
  const nextFrame = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  const times = [];
  const screens = new Set();
  for (let move = 0; move < 240; move++) {
    await nextFrame();
    slider.valueAsNumber = Number(slider.min) + (move % 40) * Number(slider.step);
    const start = performance.now();
    slider.dispatchEvent(new Event("input", { bubbles: true }));
    // Rendering is queued as microtasks, and reading a size forces the layout.
    for (let turn = 0; turn < 10; turn++) await Promise.resolve();
    document.body.getBoundingClientRect();
    times.push(performance.now() - start);
    if (move < 40) screens.add(document.querySelector(".board, .lab .wider").innerHTML);
  }
  // The first two sweeps warm the compilers up.
  return { times: times.slice(80).sort((a, b) => a - b), screens: screens.size };
}

for (const [name, address, control] of MOVES) {
  test(name, async ({ page }) => {
    await open(page, address);
    const { times, screens } = await page.getByRole("slider", { name: control }).evaluate(sweep);
    expect(screens).toBe(40);
    const [median, slow] = [0.5, 0.95].map((share) => times[Math.floor(share * times.length)]);
    const share = (100 * times.filter((time) => time <= FRAME_MS).length) / times.length;
    console.log(
      `${name}: median ${median.toFixed(1)} ms, 95th percentile ${slow.toFixed(1)} ms, ${share.toFixed(0)} % within ${FRAME_MS} ms`,
    );
  });
}
