// Each model is stored once, and found again on every way back to it.

import { expect } from "@playwright/test";
import {
  choose,
  field,
  fromFileMenu,
  openEditor,
  openModel,
  storedModels,
  stroke,
  TRUSS,
  type,
  useTool,
} from "./editor.ts";
import { open, test } from "./page.ts";

const members = (page) => page.locator(".drawing .member");

test("a double click deletes no model, and only one row", async ({ page }) => {
  await openModel(page, TRUSS, "&tab=tables");
  await page.getByRole("button", { name: "Member 1: Delete" }).dblclick();
  await expect(members(page)).toHaveCount(2);
  await fromFileMenu(page, "My models…");
  await page.getByRole("dialog").getByRole("button", { name: "Delete" }).dblclick();
  expect(await storedModels(page)).toHaveLength(1);
  await choose(page, "Delete");
  await page.getByRole("button", { name: "Delete “Untitled” for good" }).click();
  await expect(members(page)).toHaveCount(0);
  expect(await storedModels(page)).toEqual([]);
});

test("the ten stages and Back lead to the same model, and a lesson to a fresh copy", async ({
  page,
}) => {
  const x = field(page, "Node 2, x");
  await open(page, "truss?example=two-bars");
  await useTool(page, "Edit this model");
  await page.getByRole("link", { name: "The ten stages" }).click();
  await page.getByRole("link", { name: "Edit the model" }).click();
  await choose(page, "Tables");
  await type(page, "Node 2, x", "5");
  await page.goBack();
  await page.getByRole("link", { name: "Edit the model" }).click();
  await choose(page, "Tables");
  await expect(x).toHaveValue("5");
  await page.goBack();
  await expect(page.locator(".narration")).toBeVisible();
  await page.goBack();
  await choose(page, "Tables");
  await expect(x).toHaveValue("5");
  await type(page, "Node 2, x", "6");
  expect(await storedModels(page)).toHaveLength(1);

  await page.goBack();
  await expect(page.locator(".narration")).toBeVisible();
  await useTool(page, "Edit this model");
  await choose(page, "Tables");
  await expect(x).toHaveValue("4");
});

test("a new model survives a reload, and Back finds the one before it", async ({ page }) => {
  await openEditor(page);
  await stroke(page, [0, 0], [4, 0]);
  await page.goto("./");
  await openEditor(page);
  await fromFileMenu(page, "New");
  await page.reload();
  await expect(page.locator(".notices")).toContainText(
    "Your earlier ones are under File → My models",
  );
  await expect(page.getByRole("alert")).toHaveCount(0);
  await tapTwoMembers(page);
  await page.goBack();
  await expect(members(page)).toHaveCount(1);
});

async function tapTwoMembers(page) {
  await stroke(page, [0, 0], [2, 2]);
  await stroke(page, [2, 2], [4, 0]);
  await expect(members(page)).toHaveCount(2);
}

test("a full storage is still named after a reload, until there is room again", async ({
  page,
}) => {
  await openEditor(page);
  await page.evaluate(() => {
    for (let size = 2 ** 23, key = 0; size >= 1; ) {
      try {
        localStorage.setItem(`ballast${key++}`, "x".repeat(size));
      } catch {
        size /= 2;
      }
    }
  });
  await tapTwoMembers(page);
  await page.reload();
  await expect(page.getByRole("alert")).toContainText("full or blocked");
  await page.getByRole("link", { name: "stepfem" }).click();
  await page.getByRole("link", { name: /Your own model/ }).click();
  await expect(members(page)).toHaveCount(2);

  await page.evaluate(() => localStorage.clear());
  await expect(page).toHaveURL(/unsaved=1/);
  await page.reload();
  await expect(page).toHaveURL(/editor\?id=\w+$/);
  await expect(page.getByRole("alert")).toHaveCount(0);
  expect((await storedModels(page))[0].elements).toHaveLength(2);
});

test("the browser is asked to keep the work, and the user to save it", async ({ page }) => {
  await page.addInitScript(() => {
    window.requests = 0;
    navigator.storage.persist = async () => ++window.requests < 0;
  });
  await openEditor(page);
  expect(await page.evaluate(() => window.requests)).toBe(0);
  await tapTwoMembers(page);
  expect(await page.evaluate(() => window.requests)).toBe(1);
  await expect(page.locator(".side-body")).toContainText("Safari does after seven days");
  const download = page.waitForEvent("download");
  await choose(page, "Save this one as a file");
  expect((await download).suggestedFilename()).toBe("model.json");
});
