// The lessons on beams, frames, vibration and faulty models.

import { expect } from "@playwright/test";
import { cells, column, enter, open, place, rows, stepTo, test, title } from "./page.ts";

const caption = (page) => page.locator(".words p");
const values = (page) => page.locator(".drawing .value").allTextContents();

test("beam: G and the Hermite functions", async ({ page }) => {
  await open(page, "beam/shape/3");
  expect(await cells(page, "G inverted")).toEqual(
    rows("1 0 0 0", "0 1 0 0", "−3/ℓ² −2/ℓ 3/ℓ² −1/ℓ", "2/ℓ³ 1/ℓ² −2/ℓ³ 1/ℓ²"),
  );
  await stepTo(page, "beam/shape/7");
  await expect(page.locator(".board")).toContainText("N3=3ξ2−2ξ3");
});

test("beam: z down flips every term with a single ℓ, through to the solution", async ({ page }) => {
  await open(page, "beam/matrix/5");
  expect(await cells(page, "In symbols")).toEqual(
    rows("12 6ℓ −12 6ℓ", "6ℓ 4ℓ² −6ℓ 2ℓ²", "−12 −6ℓ 12 −6ℓ", "6ℓ 2ℓ² −6ℓ 4ℓ²"),
  );
  await page.getByRole("button", { name: "z downwards" }).click();
  expect(await cells(page, "In symbols")).toEqual(
    rows("12 −6ℓ −12 −6ℓ", "−6ℓ 4ℓ² 6ℓ 2ℓ²", "−12 6ℓ 12 6ℓ", "−6ℓ 2ℓ² 6ℓ 4ℓ²"),
  );
  await stepTo(page, "beam/solve/8");
  // qL⁴/8EI and −qL³/6EI
  expect((await column(page, "u")).slice(-2)).toEqual(["18.75", "−5"]);
});

test("beam: a line load turns into forces and moments", async ({ page }) => {
  await open(page, "beam/line-load/4");
  expect(await column(page, "f")).toEqual(["−15", "−12.5", "−15", "12.5"]);
  await page.getByRole("slider", { name: "Load at the start" }).fill("0");
  // 3qℓ/20, qℓ²/30, 7qℓ/20, qℓ²/20
  expect(await column(page, "f")).toEqual(["−4.5", "−5", "−10.5", "7.5"]);
});

test("beam: the staircase converges, and the correction makes it exact", async ({ page }) => {
  await open(page, "beam/staircase/2");
  expect((await values(page)).slice(0, 2)).toEqual(["22.5", "7.5"]);
  await stepTo(page, "beam/staircase/4");
  // 1/2n and 1/6n²
  await expect(caption(page)).toContainText("off by 6.3 % and M by 0.26 %");
  await stepTo(page, "beam/staircase/6");
  expect(await column(page, "At the clamp, kN, kNm", 2)).toEqual(["30", "−75"]);
});

test("frame: a column's matrix is turned and added", async ({ page }) => {
  await open(page, "frame/element/2");
  expect((await cells(page, "T"))[1]).toEqual(["−1", "0", "0", "0", "0", "0"]);
  await stepTo(page, "frame/assemble/4");
  // Row u₂: 12EI/h³ + EA/L on the diagonal, and 6EI/h² towards the rotations.
  expect((await cells(page, "K"))[3]).toEqual(rows("−4.5 0 9 244.5 0 9 −240 0 0 0 0 0")[0]);
});

test("frame: the three-hinged frame's moments follow from statics alone", async ({ page }) => {
  await open(page, "frame/forces/7?example=three-hinged");
  // H = qL²/8f = 16 kN, on columns of 4 m.
  expect(await column(page, "Bending moment", 1)).toEqual(["−64", "0", "−64", "0"]);
  await page.getByRole("slider", { name: "Second moment of area" }).fill("50000");
  await page.getByRole("slider", { name: "Line load" }).fill("5");
  expect(await column(page, "Bending moment", 1)).toEqual(["−32", "0", "−32", "0"]);
});

test("frame: a settlement relieves the middle support", async ({ page }) => {
  await open(page, "frame/forces/4?example=continuous-beam");
  // −qL²/16 − 3FL/32 + 3EIδ/L²
  expect((await column(page, "Bending moment", 1))[0]).toBe("−22.5");
  await page.getByRole("slider", { name: "Settlement" }).fill("0");
  expect((await column(page, "Bending moment", 1))[0]).toBe("−37.5");
});

for (const [example, sign] of [
  ["portal", -1],
  ["three-hinged", 0],
  ["struts", -1],
  ["heated", 1],
]) {
  test(`frame: the answer for ${example} agrees with its numbers`, async ({ page }) => {
    await open(page, `frame/forces/99?example=${example}`);
    const [before, after] = (await cells(page, "Your turn: predict"))[1].map((text) =>
      Number.parseFloat(text.slice(1)),
    );
    expect(Math.sign(after - before)).toBe(sign);
    await expect(caption(page)).toContainText(
      [/moments? (over it |from its line load )?fall/, /do not change/, /moments grow/][sign + 1],
    );
  });
}

test("frame: three hinges in line are diagnosed, and undone", async ({ page }) => {
  await open(page, "frame/model/1?example=three-hinged");
  await enter(page, "Node 3, y", "0");
  await expect(page.getByRole("alert")).toContainText("mechanism");
  await expect(page.locator(".refusal")).toContainText("Enough by count");
  await page.getByRole("button", { name: "Back to the original model" }).click();
  await expect(title(page)).toContainText("A frame");
});

test("vibration: M is assembled like K", async ({ page }) => {
  await open(page, "vibration/mass/1");
  expect((await cells(page, "In symbols"))[0]).toEqual(["156", "22ℓ", "54", "−13ℓ"]);
  await stepTo(page, "vibration/assemble/4");
  expect((await cells(page, "M"))[2]).toEqual(rows("54 26 312 0 54 −26 0 0")[0]);
  await page.getByRole("button", { name: "lumped" }).click();
  expect((await cells(page, "M"))[2]).toEqual(rows("0 0 420 0 0 0 0 0")[0]);
});

test("vibration: one element brackets the exact frequency", async ({ page }) => {
  await open(page, "vibration/converge/1");
  // 3.516, against 3.533 and √6, times √(EI/ρA)/2πL²
  expect((await cells(page, "Errors"))[0]).toEqual(["1.875", "11.32", "+0.48 %", "−30 %"]);
  await page.getByRole("slider", { name: "Length" }).fill("12");
  expect((await cells(page, "Errors"))[0]).toEqual(["1.875", "2.831", "+0.48 %", "−30 %"]);
});

test("vibration: a mode swings until it is held", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await open(page, "vibration/modes/2");
  const tip = () =>
    page
      .locator(".swinging")
      .last()
      .evaluate((path) => path.getBBox().y);
  const start = await tip();
  await expect.poll(tip).not.toBe(start);
  await page.getByRole("button", { name: "Hold the motion" }).click();
  await expect
    .poll(() => page.locator(".canvas > svg").evaluate((svg) => svg.animationsPaused()))
    .toBe(true);
});

test("faulty models: the idle load is guessed, diagnosed and repaired", async ({ page }) => {
  await open(page, "faulty-models");
  await page.getByRole("button", { name: "Two clamps" }).click();
  await expect(page.getByRole("status")).toContainText("No.");
  await page.getByRole("button", { name: "No member joins" }).click();
  await expect(page.getByRole("status")).toContainText("Right.");
  await page.keyboard.press("ArrowRight");
  await expect(page.getByRole("alert")).toContainText("Node 5 is loaded but belongs to no element");

  await page.getByRole("link", { name: "Split the girder" }).click();
  const reactions = await cells(page, "Reactions");
  expect(Number(reactions[0][1]) + Number(reactions[1][1])).toBeCloseTo(10, 2);
  await page.getByRole("link", { name: "Put the load on member 2" }).click();
  await expect(caption(page)).toContainText("needs no node");
  expect(await cells(page, "Reactions")).toEqual(reactions);
});

test("faulty models: the unstable frame shows its motion, pivot and count", async ({ page }) => {
  await open(page, "faulty-models/unstable/2");
  await expect(page.locator(".ring.fault")).toHaveCount(2);
  await expect(page.locator(".wobble")).toHaveCount(3);
  await page.keyboard.press("ArrowRight");
  await expect(page.locator("tr.fault")).toHaveText("φ40");
  await page.keyboard.press("ArrowRight");
  await expect(page.locator(".board")).toContainText("n=4+7−12=−1");
  await page.getByRole("link", { name: "Clamp node 1" }).click();
  // The cantilever takes 5 kN at 4 m.
  expect((await cells(page, "Reactions"))[0]).toEqual(["−5", "18", "20"]);
  expect(place(page)).toBe("faulty-models/unstable/5");
});
