// Every part that is fetched on demand, when the network has gone and when it is back.

import { expect } from "@playwright/test";
import { drawPortal, openEditor, useTool } from "./editor.ts";
import { cells, open, test, title } from "./page.ts";

const everything = () => true;
const cutOff = (page, files = everything) => page.route(files, (route) => route.abort());

/** Tries again in vain, and then with the network. The page is never reloaded. */
async function recover(page) {
  await page.evaluate(() => Object.assign(window, { isSamePage: true }));
  await expect(page.getByRole("alert")).toContainText("could not be downloaded");
  const tried = page.waitForEvent("requestfailed");
  await page.getByRole("button", { name: "Try again" }).click();
  await tried;
  await expect(page.getByRole("alert")).toContainText("could not be downloaded");
  await page.unrouteAll();
  await page.getByRole("button", { name: "Try again" }).click();
  await expect(page.locator(".setback")).toHaveCount(0);
  expect(await page.evaluate(() => window.isSamePage)).toBe(true);
}

/** A sheet that failed has no rules to read. */
function lostSheets(page) {
  return page.locator("link[rel=stylesheet]").evaluateAll((links) =>
    links
      .filter(({ sheet }) => {
        try {
          return !sheet.cssRules.length;
        } catch {
          return true;
        }
      })
      .map(({ href }) => href),
  );
}

for (const [tool, awaited] of [
  ["Share", ".qr"],
  ["Export", ".export-figures"],
  ["Present", ".dialog .check"],
  ["Edit this model", ".sheet .grid"],
  ["Practise on this model", ".player:has(.entry)"],
]) {
  test(`“${tool}” waits for the network above the lesson`, async ({ page }) => {
    await open(page, "truss/assemble/3?load2=3,4");
    await cutOff(page);
    await useTool(page, tool);
    await expect(page.getByRole("dialog", { name: tool }).getByRole("alert")).toBeVisible();
    await expect(title(page)).toHaveText("Add bar 3");
    await recover(page);
    await expect(page.locator(awaited)).toBeVisible();
    expect(await lostSheets(page)).toEqual([]);
  });
}

test("Share in the editor keeps the drawing and its undo", async ({ page }) => {
  await openEditor(page);
  await drawPortal(page);
  await cutOff(page);
  await useTool(page, "Share");
  await recover(page);
  await expect(page.getByRole("textbox", { name: "Link" })).toHaveValue(/model=1\./);
  await page.keyboard.press("Escape");
  await expect(page.getByRole("button", { name: "Undo" })).toBeEnabled();
});

for (const [kind, files] of [
  ["solver", /\.wasm$/],
  ["style sheets", /\.css$/],
  ["code", /\.js$/],
]) {
  test(`a lesson whose ${kind} did not come opens at the next try`, async ({ page }) => {
    await open(page, "truss");
    await cutOff(page, files);
    await page.goto("./#/wall/model/1");
    await expect(page.getByRole("heading")).toBeVisible();
    await recover(page);
    await expect(title(page)).toBeVisible();
    expect(await lostSheets(page)).toEqual([]);
  });
}

test("without its solver the home page still lists the lessons", async ({ page }) => {
  await cutOff(page, /\.wasm$/);
  await page.goto("./");
  await expect(page.getByRole("link", { name: "Tapered bar" })).toBeVisible();
  await recover(page);
  await expect(page.locator(".hero .drawing")).toBeVisible();
});

test("Back leaves a lesson that did not come, and it opens with the network", async ({
  page,
  context,
}) => {
  await open(page, "truss/assemble/3");
  await context.setOffline(true);
  await page.goto("./#/gauss");
  await expect(page.getByRole("alert")).toBeVisible();
  await page.goBack();
  await expect(title(page)).toHaveText("Add bar 3");
  await page.goForward();
  await expect(page.getByRole("alert")).toBeVisible();
  await context.setOffline(false);
  await expect(title(page)).toBeVisible();
});

test("a file that a new release has replaced asks for a reload, but a login page does not", async ({
  page,
}) => {
  await open(page, "truss/loads/1?load2=3,4");
  await page.route(everything, (route) =>
    route.fulfill({ contentType: "text/html", body: "<title>Campus login</title>" }),
  );
  await useTool(page, "Present");
  const probed = page.waitForResponse(/folder\/$/);
  await page.getByRole("button", { name: "Try again" }).click();
  await probed;
  await expect(page.getByRole("alert")).toContainText("log in to the network");
  await expect(page.getByRole("button", { name: "Reload the page" })).toHaveCount(0);

  await page.unrouteAll();
  await page.route(/PresentDialog/, (route) => route.fulfill({ status: 404 }));
  await page.getByRole("button", { name: "Try again" }).click();
  await page.getByRole("button", { name: "Reload the page" }).click();
  await expect(page.getByRole("dialog")).toHaveCount(0);
  expect((await cells(page, "F")).slice(2, 4)).toEqual([["3"], ["4"]]);
});

test("a slow tool says so, and does nothing once it is cancelled", async ({ page }) => {
  await open(page, "truss/assemble/3");
  const held = [];
  await page.route(/\.wasm$/, (route) => held.push(route));
  await useTool(page, "Edit this model");
  await expect(page.getByRole("dialog")).toContainText("Loading…");
  await page.getByRole("button", { name: "Close" }).click();
  await expect.poll(() => held.length).toBe(1);
  await held[0].continue();
  // Export needs the same solver, so it has arrived by the time that opens.
  await useTool(page, "Export");
  await expect(page.locator(".export-figures")).toBeVisible();
  await expect(title(page)).toHaveText("Add bar 3");
});
