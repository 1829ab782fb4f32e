// The tutorial, followed to the letter, and the other pictures of the editor and the exercises.

import { expect } from "@playwright/test";
import {
  choose,
  drawPortal,
  openEditor,
  openModel,
  SLAB,
  tap,
  useTool,
} from "../browser/editor.ts";
import { test, title } from "../browser/page.ts";
import { savePicture, shot } from "./save.ts";

test("the tutorial", async ({ page }) => {
  await openEditor(page);
  await choose(page, "Truss");
  await tap(page, [0, 0], [8, 0], [4, 3], [0, 0]);
  await page.keyboard.press("Escape");
  await choose(page, "Support");
  await tap(page, [0, 0], [8, 0], [8, 0]);
  await choose(page, "Load");
  await tap(page, [4, 3]);
  await savePicture("tutorial-drawing", await shot(page));

  await choose(page, "Results");
  await savePicture("tutorial-results", await shot(page));

  await page.getByText("The ten stages", { exact: true }).click();
  await page.getByRole("link", { name: "Assemble" }).click();
  for (const _ of [2, 3]) await page.getByRole("button", { name: "Next" }).click();
  await expect(title(page)).toHaveText("Add bar 3");
  await savePicture("tutorial-assembly", await shot(page));

  await useTool(page, "Export");
  await expect(page.locator(".export-figures")).toBeVisible();
  await savePicture("tutorial-export", await shot(page));
});

test("a frame", async ({ page }) => {
  await openEditor(page);
  await drawPortal(page);
  await savePicture("editor-frame", await shot(page));
});

test("a slab", async ({ page }) => {
  await openModel(page, SLAB);
  await expect(page.locator(".raster")).toBeVisible();
  await savePicture("editor-slab", await shot(page));
});

test("an exercise", async ({ page }) => {
  await page.goto("./#/practice?seed=7");
  await expect(page.locator(".entry").first()).toBeVisible();
  await savePicture("practice", await shot(page));
});
