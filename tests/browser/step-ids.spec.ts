// A control that changes the number of steps leaves the student on the same one.

import { expect } from "@playwright/test";
import { open, place, settle, test, title } from "./page.ts";

async function slide(page, ...keys) {
  for (const key of keys) {
    await page.getByRole("slider", { name: "Number of elements" }).press(key);
    await settle(page);
  }
}

test("more elements keep the deflection on screen, and the link names its new number", async ({
  page,
  context,
}) => {
  await open(page, "beam/solve/8");
  const deflection = await title(page).textContent();
  // n unknowns take n − 1 eliminations and n substitutions, and each element adds two.
  for (const [key, step] of [
    ["ArrowRight", 12],
    ["End", 16],
    ["Home", 4],
    ["ArrowRight", 8],
    ["ArrowRight", 12],
  ]) {
    await slide(page, key);
    await expect(title(page)).toHaveText(deflection);
    await expect.poll(() => place(page)).toBe(`beam/solve/${step}`);
  }
  const other = await context.newPage();
  await other.goto(page.url());
  await expect(title(other)).toHaveText(deflection);
});

test("a step that vanishes yields to the nearest earlier one, and returns on sliding back", async ({
  page,
}) => {
  await open(page, "beam/assemble/4?count=4");
  await expect(title(page)).toHaveText(/element\s4/i);
  await slide(page, "ArrowLeft", "ArrowLeft");
  await expect(title(page)).toHaveText(/element\s2/i);
  await expect.poll(() => place(page)).toBe("beam/assemble/2");
  await slide(page, "End");
  await expect(title(page)).toHaveText(/element\s4/i);
  await expect.poll(() => place(page)).toBe("beam/assemble/4");
});

test("stepping on starts from the step that is on screen", async ({ page }) => {
  await open(page, "beam/assemble/4?count=4");
  await slide(page, "Home");
  await page.getByRole("slider", { name: "Number of elements" }).blur();
  await page.keyboard.press("ArrowRight");
  await expect.poll(() => place(page)).toBe("beam/assemble/2");
  const complete = await title(page).textContent();
  await slide(page, "End");
  await expect(title(page)).toHaveText(complete);
  await expect.poll(() => place(page)).toBe("beam/assemble/5");
});
