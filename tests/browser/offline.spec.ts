// The product without a network: as one file on a disk, and as a site that was visited once.

import { copyFileSync, readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { deflateSync } from "node:zlib";
import { expect, test } from "@playwright/test";
import { choose, drawPortal } from "./editor.ts";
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

test("the site works offline after one visit, and picks up a new release", async ({ page }) => {
  let release = "first";
  const server = await host("dist", (name, content) => {
    if (!release || !["index.html", "sw.js"].includes(name)) return release && content;
    return String(content)
      .replace("<body>", `<body id="${release}">`)
      .replace('RELEASE = "', `$&${release}`);
  });
  const site = server.address;
  const isKept = (name) =>
    expect
      .poll(
        () =>
          page.evaluate(() => navigator.serviceWorker.ready.then(() => caches.keys()).then(String)),
        { timeout: 60_000 },
      )
      .toContain(name);

  await page.goto(site);
  await isKept("first");
  release = undefined;
  await page.goto(`${site}?again#/frame/forces/6`);
  await expect(title(page)).toHaveText("The bending moment diagram");

  release = "second";
  await page.reload();
  await expect(page.locator("#second")).toBeAttached();
  await isKept("second");
  const isSettled = async () => {
    const { installing, waiting, active } = await navigator.serviceWorker.ready;
    return !installing && !waiting && active.state === "activated";
  };
  await expect.poll(() => page.evaluate(isSettled), { timeout: 60_000 }).toBe(true);
  release = undefined;
  await page.reload();
  await expect(page.locator("#second .narration")).toBeVisible();
  server.close();
});
