// A first visit on a slow phone in a crowded hall. It prints figures.

import { expect, test } from "@playwright/test";
import { table } from "../browser/page.ts";
import { host } from "../browser/site.ts";
import { quantile } from "./wall.ts";

const NETWORK = {
  offline: false,
  latency: 40,
  downloadThroughput: 4e6 / 8,
  uploadThroughput: 1e6 / 8,
};
const VISITS = [
  ["The home page", "", ".hero .drawing"],
  ["The truss's first step", "#/truss", ".scene .drawing"],
  ["The tapered bar's first step", "#/tapered-bar", ".narration"],
  ["The wall's first step", "#/wall", ".narration"],
];

/** Runs in the page: notes the end of the first frame that shows the part. */
function watchFor(selector) {
  const look = () => {
    if (!document.querySelector(selector)) return requestAnimationFrame(look);
    setTimeout(() => {
      window.shownAt = performance.now();
    });
  };
  look();
}

for (const [name, address, selector] of VISITS) {
  test(name, async ({ browser }) => {
    const site = await host("dist");
    const times = [];
    for (let run = 0; run < 5; run++) {
      const page = await browser.newPage({ viewport: { width: 390, height: 844 } });
      const devtools = await page.context().newCDPSession(page);
      await devtools.send("Network.emulateNetworkConditions", NETWORK);
      await devtools.send("Emulation.setCPUThrottlingRate", { rate: 4 });
      await page.addInitScript(watchFor, selector);
      await page.goto(site.address + address);
      times.push(await (await page.waitForFunction(() => window.shownAt)).jsonValue());
      await page.close();
    }
    site.close();
    console.log(
      `${name}, at 4 Mbit/s and a quarter of the speed: ${(quantile(times) / 1000).toFixed(2)} s`,
    );
  });
}

test("The download until K", async ({ page }) => {
  const site = await host("dist");
  await page.goto(site.address);
  await page.getByRole("link", { name: "Start with the truss" }).click();
  await page.getByRole("link", { name: "Assemble" }).click();
  await expect(table(page, "K")).toBeVisible();
  await page.waitForLoadState("networkidle");
  const sizes = await page.evaluate(() =>
    performance.getEntries().map((entry) => entry.encodedBodySize ?? 0),
  );
  site.close();
  console.log(`Until K: ${(sizes.reduce((sum, size) => sum + size) / 1000).toFixed(0)} kB`);
});
