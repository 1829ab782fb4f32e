// Every step of the two main lessons, played to its end. It prints figures.

import { expect } from "@playwright/test";
import { open, test } from "../browser/page.ts";
import { standing } from "../browser/tour.ts";
import { quantile } from "./wall.ts";

const FRAME_MS = 16;

test.use({ contextOptions: { reducedMotion: "no-preference" } });

/** Runs in the page. A frame lasts from its start until scripts, layout and painting are done. */
async function playAll() {
  const frame = () =>
    new Promise((done) =>
      requestAnimationFrame((start) => {
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () => done(performance.now() - start);
        port2.postMessage(0);
      }),
    );
  let changedAt = 0;
  const changes = { subtree: true, attributes: true, childList: true, characterData: true };
  new MutationObserver(() => {
    changedAt = performance.now();
  }).observe(document.body, changes);
  const isMoving = () =>
    performance.now() - changedAt < 50 ||
    document.getAnimations().some(({ playState }) => playState === "running");

  const times = [];
  for (let last = ""; location.hash !== last; ) {
    last = location.hash;
    await frame();
    document.body.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight", bubbles: true }));
    const end = performance.now() + 8000;
    do times.push(await frame());
    while (isMoving() && performance.now() < end);
  }
  return times;
}

for (const lesson of ["truss", "tapered-bar"]) {
  test(`The animations of ${lesson}`, async ({ page }) => {
    test.setTimeout(600_000);
    await open(page, lesson);
    const times = await page.evaluate(playAll);
    expect(await page.evaluate(standing, false)).toMatchObject({ isLast: true });
    expect(times.length).toBeGreaterThan(1000);
    const share = (100 * times.filter((time) => time <= FRAME_MS).length) / times.length;
    console.log(
      `${lesson}: ${share.toFixed(1)} % of ${times.length} frames within ${FRAME_MS} ms, 95th percentile ${quantile(times, 0.95).toFixed(1)} ms`,
    );
  });
}
