// The main job on an unpacked site: the folder in SITE, or else dist/.

import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "@playwright/test";
import { table, watchFaults } from "../browser/page.ts";
import { host } from "../browser/site.ts";

const SITE = resolve(process.env.SITE ?? "dist");

async function mainJob(page, address) {
  const faults = await watchFaults(page, address);
  await page.goto(address);
  await page.getByRole("link", { name: "Start with the truss" }).click();
  await page.getByRole("link", { name: "Assemble" }).click();
  for (let bar = 0; bar < 5; bar++) await page.keyboard.press("ArrowRight");
  // 1 + √2/4
  await expect(table(page, "K")).toContainText("1.35");
  await page.goto(`${address}#/tapered-bar/refine/1`);
  await expect(page.locator(".plot-area svg").first()).toBeVisible();
  expect(faults).toEqual([]);
}

test("the site runs from a sub-folder", async ({ page }) => {
  const server = await host(SITE);
  await mainJob(page, server.address).finally(server.close);
});

test("stepfem.html runs from a disk", ({ page }) =>
  mainJob(page, pathToFileURL(`${SITE}/stepfem.html`).href));
