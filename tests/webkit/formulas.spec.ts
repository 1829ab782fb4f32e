// WebKit knows less of MathML than the others, which styles/formula.css makes up for.

import { expect } from "@playwright/test";
import { test } from "./page.ts";

/** Runs in the page. An element's children, measured in its own em. */
function partsOf(selector) {
  const size = (part) => Number.parseFloat(getComputedStyle(part).fontSize);
  const whole = document.querySelector(selector);
  return Array.from(whole.children, (part) => {
    const { top, bottom } = part.getBoundingClientRect();
    const em = size(whole);
    return { size: size(part) / em, top: top / em, bottom: bottom / em };
  });
}

test("a hat has its full size, and sits on its letter", async ({ visit }) => {
  const page = await visit("vibration/modes/1");
  const [letter, hat] = await page.evaluate(partsOf, ".fitted mover");
  expect(hat.size).toBe(1);
  // In a typeface, û is taller than u by about half the height of u.
  const share = (letter.top - hat.top) / (letter.bottom - letter.top);
  expect(share).toBeGreaterThan(0.3);
  expect(share).toBeLessThan(0.7);
});

test("a fraction is small in a line of text, and large on its own", async ({ visit }) => {
  for (const [address, selector, size] of [
    ["wall/element/1", "[displaystyle=false] > mfrac", 0.7],
    ["truss/element/1", ".fitted [displaystyle=true] mfrac", 1],
  ]) {
    const page = await visit(address, selector);
    expect((await page.evaluate(partsOf, selector))[0].size).toBeCloseTo(size);
  }
});

test("a formula stands on the line of its caption", async ({ visit }) => {
  const page = await visit("truss/reactions/1");
  const rise = await page.evaluate(() => {
    const letter = Array.from(document.querySelectorAll(".words p mi")).find(
      (letter) => letter.textContent === "u",
    );
    // An empty inline block marks the baseline.
    const mark = document.createElement("span");
    mark.style.display = "inline-block";
    letter.closest(".formula").before(mark);
    return mark.getBoundingClientRect().bottom - letter.getBoundingClientRect().bottom;
  });
  expect(Math.abs(rise)).toBeLessThan(2);
});
