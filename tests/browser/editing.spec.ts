// Changing the truss, and recovering from a bad one.

import { expect } from "@playwright/test";
import { centreOf, column, drag, open, place, test, title } from "./page.ts";

const node = (page, id) => page.getByRole("button", { name: `Node ${id}.` });

test("the home page's load can be dragged", async ({ page }) => {
  await page.goto("./");
  const post = page.locator(".hero .tag").nth(1);
  await expect(post).toHaveText("2−15");
  await drag(page, page.getByRole("button", { name: "Load on node 2" }), -60, -60);
  await expect(post).toContainText("2+");
});

test("twice the modulus halves the displacements, and keeps the place", async ({ page }) => {
  await open(page, "truss/solve/10");
  await page.getByRole("slider", { name: "modulus" }).fill("420000000");
  expect((await column(page, "u"))[2]).toBe("52.04");
  await page.getByRole("slider", { name: "Area" }).fill("0.002");
  expect((await column(page, "u"))[2]).toBe("0.1041");
  await page.keyboard.press("ArrowRight");
  expect(place(page)).toBe("truss/solve/10");
});

test("a load moves by keyboard, and the address keeps it", async ({ page }) => {
  await open(page, "truss/loads/1");
  await page.getByRole("button", { name: "Load on node 2" }).focus();
  await page.keyboard.press("Shift+ArrowRight");
  await page.reload();
  expect((await column(page, "F")).slice(2, 4)).toEqual(["11", "−10"]);
});

test("coordinates can be typed, and nonsense changes nothing", async ({ page }) => {
  await open(page, "truss");
  const field = page.getByRole("textbox", { name: "Node 2, x" });
  await field.fill("4,0");
  await field.press("Enter");
  expect((await column(page, "Bars", 1))[4]).toBe("5");
  await field.fill("four");
  await field.press("Enter");
  await expect(field).toHaveAttribute("aria-invalid", "true");
  expect((await column(page, "Bars", 1))[4]).toBe("5");
});

test("dragging into a mechanism shows the message, and dragging on recovers", async ({ page }) => {
  await open(page, "truss/assemble/7");
  const [one, three, four] = await Promise.all([1, 3, 4].map((id) => centreOf(node(page, id))));
  await page.mouse.move(three.x, three.y);
  await page.mouse.down();
  // The roller straight above the pin cannot stop a turn.
  await page.mouse.move(four.x, (one.y + four.y) / 2, { steps: 5 });
  await expect(page.getByRole("alert")).toContainText("rigid body (nodes 1, 2 and 3)");
  await page.mouse.move(four.x, four.y, { steps: 5 });
  await expect(page.getByRole("alert")).toContainText("Element 3 has no length");
  await page.mouse.move(three.x, three.y, { steps: 5 });
  await page.mouse.up();
  await expect(title(page)).toContainText("is complete");
  expect((await column(page, "K"))[0]).toBe("1.35");
});

test("a finger drags a node without scrolling the page", async ({ browser }) => {
  const phone = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };
  const page = await (await browser.newContext(phone)).newPage();
  await open(page, "truss");
  const { x, y } = await centreOf(node(page, 3));
  const touch = await page.context().newCDPSession(page);
  for (const up of [0, 10, 30, 50, 70]) {
    const type = up ? "touchMove" : "touchStart";
    await touch.send("Input.dispatchTouchEvent", { type, touchPoints: [{ x, y: y - up }] });
  }
  await touch.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await expect(page).toHaveURL(/node3=3,1\.[2-9]/);
  expect(await page.locator(".scene").evaluate((scene) => scene.scrollTop)).toBe(0);
});

test("a refused value names its cause, and one click undoes it", async ({ page }) => {
  await open(page, "truss/assemble/5?E=-1");
  await expect(page.getByRole("alert")).toContainText("E = -1");
  await page.getByRole("button", { name: "Back to the original model" }).click();
  await expect(title(page)).toHaveText("Add bar 5");
});

test("a damaged address gets a message, and its text stays text", async ({ page }) => {
  await open(page, "truss/assemble/5?A=<b>x</b>&node2=1");
  await expect(page.getByRole("alert")).toContainText("“A=<b>x</b>” in the address was ignored");
  await expect(title(page)).toHaveText("Add bar 5");
  await open(page, "truss/nowhere/3");
  await expect(page.getByRole("alert")).toContainText("no stage “nowhere”");
  await page.goto("./#/nothing");
  await expect(page.getByRole("alert")).toContainText("no lesson “nothing”");
});
