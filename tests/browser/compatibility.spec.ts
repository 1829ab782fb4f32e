// What users stored with a release opens, whole, in every later one. The fixtures never change.

import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { fileOf, upload } from "./editor.ts";
import { open, place, settle, test } from "./page.ts";

const MODELS = ["members", "wall", "slab"];
const fixture = (name) => JSON.parse(readFileSync(`tests/compatibility/v1/${name}.json`, "utf8"));

for (const name of MODELS) {
  test(`the file and the link of ${name} open whole`, async ({ page }) => {
    const model = fixture(name);
    await page.goto(`./#/editor?model=${fixture("links")[name]}`);
    expect(await fileOf(page)).toEqual(model);
    await upload(page, "model.json", JSON.stringify(model));
    await expect(page).toHaveURL(/id=/);
    expect(await fileOf(page)).toEqual(model);
  });
}

test("stored models, a draft and the preferences come back", async ({ page }) => {
  const stored = fixture("storage");
  await page.goto("./");
  await page.evaluate((stored) => Object.assign(localStorage, stored), stored);
  await page.reload();
  await expect(page.locator("html[lang=de][data-theme=dark]")).toBeAttached();
  for (const name of MODELS) {
    const { model, draft } = JSON.parse(stored[`stepfem.model.${name}`]);
    await page.goto(`./#/editor?id=${name}&tab=json&lang=en`);
    await expect(page.locator("h1")).toHaveText(model.title);
    if (draft) await expect(page.getByRole("textbox", { name: "Model file" })).toHaveValue(draft);
    else expect(await fileOf(page)).toEqual(model);
  }
});

test("every stage keeps its address and its steps @soak-only", async ({ page }) => {
  for (const address of fixture("addresses")) {
    await open(page, address);
    await expect(page.locator(".scene > .banner"), address).toHaveCount(0);
    await page.keyboard.press("ArrowLeft");
    await page.keyboard.press("ArrowRight");
    await settle(page);
    expect(place(page)).toBe(address.split("?")[0]);
  }
});
