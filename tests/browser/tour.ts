// Walking through a lesson, step by step.

import { open } from "./page.ts";

export const PROJECTOR = { width: 1280, height: 720 };
export const LAPTOP = { width: 1440, height: 900 };
export const PHONE = { width: 390, height: 844 };

/** Runs in the page. Gives the place once it is drawn, and nothing after the last step. */
async function stepOn(isFirst) {
  const frame = () => new Promise(requestAnimationFrame);
  const before = location.hash;
  if (!isFirst) {
    const buttons = [...document.querySelectorAll("footer button")];
    buttons.find(({ textContent }) => /^(Next|Weiter)$/.test(textContent)).click();
    if (location.hash === before) return undefined;
  }
  do {
    await frame();
    await document.fonts.ready;
    await frame();
  } while (document.querySelector("main progress"));
  const place = location.hash.slice(2).split("?")[0];
  if (place.includes("/")) return place;
  // The address of a lesson's first step may leave out the stage.
  return document.querySelector("nav [aria-current=step]").hash.slice(2).split("?")[0];
}

/** Yields the place of each step, such as `truss/model/1`, while that is on screen. */
export async function* steps(page, address) {
  await open(page, address);
  for (let place = await page.evaluate(stepOn, true); place; place = await page.evaluate(stepOn))
    yield place;
}
