// A page in WebKit, on a server of its own, so that each test starts with empty storage.

import { test as base, expect } from "@playwright/test";
import { By, until } from "selenium-webdriver";
import { host } from "../browser/site.ts";
import { launch } from "./launch.ts";

const PATIENCE = 120_000;

/** Runs in the page, before all else. WebDriver tells of no errors, so they are noted here. */
function noteFaults() {
  sessionStorage.faults ??= "";
  const note = (fault) => {
    sessionStorage.faults += `${fault}\n`;
  };
  addEventListener("error", ({ message }) => note(message));
  addEventListener("unhandledrejection", ({ reason }) => note(reason));
  addEventListener("securitypolicyviolation", ({ effectiveDirective, blockedURI }) =>
    note(`${effectiveDirective} blocks ${blockedURI}`),
  );
}

export const test = base.extend({
  driver: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads the fixtures from the pattern
    async ({}, use) => {
      const { driver, close } = await launch();
      await use(driver);
      await close();
    },
    { scope: "worker", timeout: 2 * PATIENCE },
  ],
  /** `site.hold(pattern)` keeps such files back until its result is called. */
  // biome-ignore lint/correctness/noEmptyPattern: as above
  site: async ({}, use) => {
    let held = { pattern: /^$/, until: undefined };
    const server = await host("dist", async (name, content) => {
      if (held.pattern.test(name)) await held.until;
      // Storing the whole site would only take time.
      if (name === "sw.js") return undefined;
      return /^assets\/index-.*\.js$/.test(name) ? `(${noteFaults})();${content}` : content;
    });
    const hold = (pattern) => {
      let release: () => void;
      held = { pattern, until: new Promise((done) => (release = done)) };
      return release;
    };
    await use({ address: server.address, hold });
    server.close();
  },
  /** Opens an address. The test also fails on an error in the page. */
  visit: async ({ driver, site, viewport }, use) => {
    await resize(driver, viewport);
    await use(async (address, awaited = ".narration") => {
      await driver.get(`${site.address}#/${address}`);
      await find(driver, awaited);
      await driver.executeScript(() => document.fonts.ready.then(() => {}));
      return { evaluate: (script, ...values) => driver.executeScript(script, ...values) };
    });
    const faults = await driver.executeScript(() => sessionStorage.faults);
    await driver.get("about:blank");
    expect(faults).toBe("");
  },
});

async function resize(driver, { width, height }) {
  const inner = () => driver.executeScript(() => [innerWidth, innerHeight]);
  const window = driver.manage().window();
  await expect(async () => {
    const [outer, [innerWidth, innerHeight]] = [await window.getRect(), await inner()];
    await window.setRect({
      width: outer.width + width - innerWidth,
      height: outer.height + height - innerHeight,
    });
    expect(await inner()).toEqual([width, height]);
  }).toPass({ timeout: PATIENCE });
}

/** Waits for an element. A selector that starts with a slash is an XPath. */
export function find(driver, selector) {
  const locator = selector.startsWith("/") ? By.xpath(selector) : By.css(selector);
  return driver.wait(until.elementLocated(locator), PATIENCE, selector, 20);
}
