// How time and memory grow, and where they end. It prints figures and fails only on a wrong answer.

import { truncateSync, writeFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { test } from "../browser/page.ts";
import { byCholmod, inEditor, natively, quantile, wall } from "./wall.ts";

test("Ten times the unknowns", () => {
  const tip = byCholmod().uy;
  const [small, large] = [1, 10].map((factor) => {
    const runs = [0, 1, 2].map(() => natively(wall(factor)));
    expect(runs[0].uy).toBeCloseTo(tip, 2);
    return { ...runs[0], seconds: quantile(runs.map(({ seconds }) => seconds)) };
  });
  const growth = (key) => (large[key] / small[key]).toFixed(1);
  const unknowns = (large.output.dofs.free / small.output.dofs.free).toFixed(1);
  console.log(
    `${unknowns} times the unknowns: ${growth("seconds")} times the time, ${growth("megabytes")} times the memory`,
  );
});

test("Two million unknowns natively", () => {
  const { uy, seconds, megabytes, output } = natively(wall(20));
  expect(uy).toBeCloseTo(byCholmod().uy, 2);
  console.log(`${output.dofs.free} unknowns: ${seconds.toFixed(1)} s, ${megabytes.toFixed(0)} MB`);
});

test("Half a million unknowns on the page", async ({ page }) => {
  const start = performance.now();
  await page.goto(inEditor(wall(5).replace('"E": 1,', '"E": 1000,')));
  await expect(page.locator(".raster")).toBeVisible({ timeout: 200_000 });
  await expect(page.locator(".status")).toContainText(/502.632 unknowns/);
  console.log(`From the link to the picture: ${((performance.now() - start) / 1000).toFixed(1)} s`);
});

test("Refusals", () => {
  const file = test.info().outputPath("large.json");
  writeFileSync(file, "");
  truncateSync(file, 1e9);
  const requests = {
    "10¹⁸ elements": [wall(2e13)],
    "4.5 million unknowns": [wall(45)],
    "The steps of 2 million unknowns": [wall(20), ["steps"]],
    "A million brackets": ["[".repeat(1e6)],
    "A file of 1 GB": ["", ["solve"], file],
  };
  for (const [name, call] of Object.entries(requests)) {
    const { seconds, megabytes, output } = natively(...call);
    expect(output.error.code).toBe("too-large");
    console.log(
      `${name}: refused in ${(1000 * seconds).toFixed(0)} ms, ${megabytes.toFixed(0)} MB`,
    );
  }
});
