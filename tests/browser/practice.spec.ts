// Exercise 123, worked by hand. Node 1 at (0, 0) rolls, node 3 at (2.5, 0) is pinned, and node 2 at
// (1.6, 1.2) carries (−15, −70) kN.
//
//   bar   nodes   EA/ℓ      c      s
//   1     3 → 1   200 000   −1     0
//   2     3 → 2   133 333   −0.6   0.8
//   3     1 → 2   100 000   0.8    0.6

import { expect } from "@playwright/test";
import { violations } from "./axe.ts";
import { open, place, test, title } from "./page.ts";
import { button, check, field, paste, remarks, TASKS, type } from "./practice.ts";

const SEED = "seed=123&kind=truss";

async function pass(page, next) {
  await check(page, "That is right.");
  await page.getByRole("link", { name: "Next" }).click();
  await expect(title(page)).toHaveText(next);
}

test("an exercise is finished, with one mistake recognised on the way", async ({ page }) => {
  await open(page, `practice?${SEED}`);
  await type(page, "Bar 1, place 1", "5 6 1 2 5 6 3 4 1 2 3 4");
  await pass(page, "Set up the matrix of bar 3");

  await field(page, "Common factor").fill("2·10^8*0,001/2");
  await type(page, "k(u1, u1)", ".36 .48 -.36 -.48 .64 -.48 -.64 .36 .48 .64");
  await check(page, "Sine and cosine are swapped in bar 3.");
  await expect(page.locator('[aria-invalid="true"]')).toHaveCount(8);
  await type(page, "k(u1, u1)", ".64 .48 -.64 -.48 .36 -.48 -.36 .64 .48 .36");
  await pass(page, "Assemble some cells of K");

  await field(page, "K(u1, u1)").fill("200000 + 64000");
  await field(page, "K(u2, u2)").fill("1.12e5");
  await field(page, "K(u2, v2)").fill("-15900");
  await field(page, "K(v2, v3)").fill("-85300");
  await pass(page, "Set up the reduced system");

  for (const held of ["v1", "u3", "v3"]) await button(page, held).click();
  await type(page, "Common factor", "1000 264 -64 -48 112 -16 121 0 -15 -70");
  await pass(page, "Find a reaction at node 1");

  // Moments about node 3: 2.5·R = 0.9·70 + 1.2·15.
  await field(page, "Ry1").fill("32.4");
  await pass(page, "Find the force in bar 3");

  // At node 1, 0.6·N balances that reaction.
  await field(page, "N3").fill("-54");
  await page.keyboard.press("Enter");
  await expect(remarks(page)).toContainText("You solved 6 of 6 tasks");
});

test("a pasted K is told which cells differ and why", async ({ page }) => {
  await open(page, `practice/matrix?${SEED}`);
  // Without bar 1, and only above the diagonal.
  const upper = [
    "64;48;-64;-48;;",
    ";36;-48;-36;;",
    ";;112;-16;-48;64",
    ";;;121,3;64;-85,3",
    ";;;;48;-64",
    ";;;;;70",
  ];
  await paste(page, "K(u2, u2)", `${upper.join("\r\n").replaceAll(";", "\t")}\r\n`);
  await field(page, "Common factor").fill("1000");
  await check(page, "The share of bar 1 is missing.");
  await expect(remarks(page)).toContainText("K(u1, u1); K(u1, u3); K(u3, u1); K(u3, u3)");
  await expect(remarks(page)).toContainText("K(v3, v3) (made of: bar 2)");
  await expect(page.locator('[aria-invalid="true"]')).toHaveCount(5);

  await paste(page, "K(v3, v3)", "1\t2");
  await expect(remarks(page)).toContainText("does not fit");
  await expect(field(page, "K(v3, v3)")).toHaveValue("70");
});

test("wrong rows and unreadable numbers are named, and answers outlast a reload", async ({
  page,
}) => {
  await open(page, `practice/reduced?${SEED}`);
  await check(page, "Nothing has been entered yet.");
  for (const held of ["u1", "u3", "v3"]) await button(page, held).click();
  await check(page, "Not free, but still in your system: v1. Free, but struck: u1.");
  await field(page, "K(u2, v2)").fill("<b>16");
  await check(page, /K\(u2, v2\): .*<b>16/);
  await field(page, "K(u2, v2)").press("ArrowDown");
  await expect(field(page, "K(v2, v2)")).toBeFocused();

  await page.getByRole("link", { name: "Next" }).click();
  await page.reload();
  await page.getByRole("link", { name: "Reduced system" }).click();
  await expect(field(page, "K(v2, u2)")).toHaveValue("<b>16");
  await field(page, "Exercise number").fill("124");
  await page.keyboard.press("Enter");
  await page.getByRole("link", { name: "Reduced system" }).click();
  await expect(button(page, "u1")).toHaveAttribute("aria-pressed", "false");
});

test("hints come before the solution, which leads to the ten stages", async ({ page }) => {
  await open(page, `practice/element?${SEED}`);
  for (const hint of [1, 2, 3]) {
    await expect(button(page, "Show solution")).toHaveCount(0);
    await button(page, `Hint ${hint} of 3`).click();
  }
  await field(page, "k(u1, u1)").fill("7");
  await button(page, "Show solution").click();
  await expect(field(page, "k(u1, u1)")).toHaveValue(/^64\s000$/);
  await button(page, "Your answer").click();
  await expect(field(page, "k(u1, u1)")).toHaveValue("7");
  await page.getByRole("link", { name: "See this step in the ten stages" }).click();
  await expect(title(page)).toContainText(/bar\s3/i);
  expect(place(page)).toMatch(/^own\/element\//);
});

async function practiseOn(page, lesson) {
  await open(page, lesson);
  await page.getByText("Tools", { exact: true }).click();
  await button(page, "Practise on this model").click();
}

test("a lesson's model can be practised on, unless it is too large", async ({ page }) => {
  await practiseOn(page, "truss?example=two-bars");
  await expect(title(page)).toHaveText("Fill in the incidence table");
  await expect(
    page.getByRole("table", { name: "Incidence table" }).getByRole("textbox"),
  ).toHaveCount(8);
  await practiseOn(page, "truss?example=bridge");
  await expect(page.getByRole("alert")).toContainText("at most 18 unknowns");
});

test("a bad address gets a message", async ({ page }) => {
  await open(page, "practice/nothing?seed=1.5");
  await expect(page.getByRole("alert")).toContainText(/no task “nothing”.*“1.5” cannot be used/);
  await page.goto("./#/practice?model=broken");
  await expect(page.getByRole("heading")).toHaveText("This model gives no exercise");
});

for (const [kind, colorScheme, width, height] of [
  ["truss", "light", 1280, 720],
  ["beam", "dark", 1440, 900],
  ["frame", "light", 390, 844],
]) {
  test(`every task on a ${kind} fits ${width} × ${height} and passes axe`, async ({ page }) => {
    await page.setViewportSize({ width, height });
    await page.emulateMedia({ colorScheme });
    const faults = async () =>
      page.evaluate(
        (found) => {
          const parts = [...document.querySelectorAll("html, .scene, .panel")];
          if (parts.some((part) => part.scrollWidth > part.clientWidth + 1)) found.push("too wide");
          return [
            ...found,
            ...(document.body.textContent.match(/NaN|undefined|\[object|[$\\]/) ?? []),
          ];
        },
        await violations(page),
      );
    for (const task of TASKS) {
      await open(page, `practice/${task}?seed=7&kind=${kind}`);
      if (task === "reduced") await button(page, "v1").click();
      await page.locator(".entries input").first().fill("99");
      await button(page, "Check").click();
      for (const hint of [1, 2, 3]) await button(page, `Hint ${hint} of 3`).click();
      expect(await faults(), task).toEqual([]);
      await button(page, "Show solution").click();
      expect(await faults(), `the solution of ${task}`).toEqual([]);
    }
  });
}
