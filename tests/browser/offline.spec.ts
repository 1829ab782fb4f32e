// The product without a network: as one file on a disk, and as a site that was visited once.

import { copyFileSync, readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { deflateSync } from "node:zlib";
import { expect, test } from "@playwright/test";
import { choose, drawPortal, useTool } from "./editor.ts";
import { cells, title, watchFaults } from "./page.ts";
import { host } from "./site.ts";

test.use({ serviceWorkers: "allow" });

test("stepfem.html runs the whole product from disk", async ({ page, context }, info) => {
  const file = info.outputPath("alone.html");
  copyFileSync("dist/stepfem.html", file);
  const address = pathToFileURL(file).href;
  const faults = await watchFaults(page, address);
  await context.setOffline(true);

  await page.goto(address);
  await expect(page.locator(".hero .drawing")).toBeVisible();
  for (const card of await page
    .locator(".cards:not(.small) .card")
    .evaluateAll((cards) => cards.map(({ hash }) => hash))) {
    await page.goto(address + card);
    await expect(page.locator(".panel").first(), card).toBeVisible();
    await expect(page.locator(".home, .message")).toHaveCount(0);
  }
  await page.goto(`${address}#/editor`);
  await drawPortal(page);
  await page.reload();
  await choose(page, "Results");
  expect((await cells(page, "Bending moment"))[1][0]).toBe("10");
  // A large wall needs the worker, which has to start from inside the file too.
  const wall = readFileSync("examples/cook.json", "utf8").replace("[2, 2]", "[70, 70]");
  await page.goto(`${address}#/editor?model=1.${deflateSync(wall).toString("base64url")}`);
  await expect(page.locator(".raster")).toBeVisible({ timeout: 60_000 });
  expect(faults).toEqual([]);
});

/** A site whose release can be changed, and that is down without one. */
async function releasedSite(page) {
  const site = { release: "first", requests: [] as string[], refuses: /^$/ };
  const server = await host("dist", (name, content) => {
    site.requests.push(name);
    if (!site.release || site.refuses.test(name)) return undefined;
    if (!["index.html", "sw.js"].includes(name)) return content;
    return String(content)
      .replace("<body>", `<body id="${site.release}">`)
      .replace('RELEASE = "', `$&${site.release}`);
  });
  await page.context().setExtraHTTPHeaders({ "accept-encoding": "identity" });
  return Object.assign(site, server);
}

/** Runs in the page: whether the worker of that release has stored all that the page downloaded. */
async function hasKept(release: string) {
  const { installing, waiting, active } = await navigator.serviceWorker.ready;
  const name = (await caches.keys()).find((own) => own.includes(release));
  if (!name || installing || waiting || active.state !== "activated") return false;
  const stored = (await (await caches.open(name)).keys()).map(({ url }) => url);
  const assets = performance
    .getEntriesByType("resource")
    .filter((own) => own.name.includes("/assets/"));
  return assets.every((own) => stored.includes(own.name));
}

const untilKept = (page, release) =>
  expect.poll(() => page.evaluate(hasKept, release), { timeout: 60_000 }).toBe(true);
const READY = "The whole course is ready for use without a network, in English.";

async function visitAnew(page, site, address) {
  await page.goto("about:blank");
  await page.goto(`${site.address}#/${address}`);
}

test("a visit keeps its lesson and no other, also through a new release", async ({ page }) => {
  const site = await releasedSite(page);
  await visitAnew(page, site, "frame/forces/1");
  await expect(title(page)).toBeVisible();
  await untilKept(page, "first");
  const assets = site.requests.filter((name) => name.startsWith("assets/"));
  expect(assets, "nothing comes twice").toEqual([...new Set(assets)]);
  expect(assets.filter((name) => /wall|Editor|\.de\.json/.test(name))).toEqual([]);

  site.release = "second";
  await visitAnew(page, site, "");
  await expect(page.locator("#second .hero .drawing")).toBeVisible();
  await untilKept(page, "second");
  await page.evaluate(async () => caches.delete((await caches.keys())[0]));

  site.release = undefined;
  await page.context().route(/^never/, () => {}); // Routing switches the browser's own cache off.
  await visitAnew(page, site, "frame/forces/6");
  await expect(page.locator("#second .narration h1")).toHaveText("The bending moment diagram");
  await visitAnew(page, site, "wall");
  await expect(page.getByRole("alert")).toContainText("could not be downloaded");
  site.close();
});

test("the whole course comes when it is asked for, and stays whole in the next release", async ({
  page,
}) => {
  const site = await releasedSite(page);
  await visitAnew(page, site, "truss");
  site.refuses = /bedding/;
  await useTool(page, "Use offline");
  const dialog = page.getByRole("dialog");
  await dialog.getByRole("button", { name: "Download the whole course" }).click();
  await expect(dialog).toContainText("Not all of the course could be stored", { timeout: 60_000 });
  site.refuses = /^$/;
  await dialog.getByRole("button", { name: "Download the whole course" }).click();
  await page.keyboard.press("Escape");
  await expect(page.getByRole("status").filter({ hasText: READY })).toBeVisible({
    timeout: 60_000,
  });
  expect(site.requests.filter((name) => /\.(de|en-XA)\.json/.test(name))).toEqual([]);

  site.release = "second";
  await visitAnew(page, site, "");
  await untilKept(page, "second");
  await page.evaluate(async () => caches.delete((await caches.keys())[0]));
  site.release = undefined;
  await visitAnew(page, site, "");
  await expect(page.locator("#second .home")).toContainText(READY);
  await visitAnew(page, site, "bedding");
  await expect(title(page)).toBeVisible();
  await visitAnew(page, site, "editor");
  await drawPortal(page);
  site.close();
});

test("installing the page fetches the whole course", async ({ page }) => {
  const site = await releasedSite(page);
  await visitAnew(page, site, "truss");
  await expect(title(page)).toBeVisible();
  await page.evaluate(() => dispatchEvent(new Event("appinstalled")));
  await expect(page.getByRole("status").filter({ hasText: READY })).toBeVisible({
    timeout: 60_000,
  });
  site.release = undefined;
  await visitAnew(page, site, "wall");
  await expect(title(page)).toBeVisible();
  site.close();
});
