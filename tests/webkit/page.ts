// A page in WebKit, on a server of its own, so that each test starts with empty storage.

import { test as base, expect } from "@playwright/test";
import { By, Key, until } from "selenium-webdriver";
import { host } from "../browser/site.ts";
import { launch } from "./launch.ts";

const PATIENCE = 120_000;
const KEYS = { ArrowRight: Key.ARROW_RIGHT };

/** Runs in the page, before all else. WebDriver tells of no errors, so they are noted here. */
function noteFaults() {
  sessionStorage.faults ??= "";
  const note = (fault) => {
    sessionStorage.faults += `${fault}\n`;
  };
  // A panic of the solver says why only here. What it throws is a bare trap.
  console.error = note;
  addEventListener("error", ({ message, error }) => note(`${message}\n${error?.stack}`));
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
      await driver.wait(until.elementLocated(By.css(awaited)), PATIENCE, awaited, 20);
      await driver.executeScript(() => document.fonts.ready.then(() => {}));
      return {
        evaluate: (script, ...values) => driver.executeScript(script, ...values),
        press: (key) => driver.actions().sendKeys(KEYS[key]).perform(),
      };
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

/** Retried, because the page may replace the element between finding and reading it. */
export function expectText(driver, selector) {
  const read = (selector) => document.querySelector(selector)?.textContent ?? "";
  return expect.poll(() => driver.executeScript(read, selector), { timeout: PATIENCE });
}

/** Runs in the page. Scrolls to an element, and gives its middle once nothing covers or moves it. */
async function reach(selector) {
  const element = selector.startsWith("/")
    ? document.evaluate(selector, document).iterateNext()
    : document.querySelector(selector);
  const middle = () => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return { x: Math.round(x + width / 2), y: Math.round(y + height / 2) };
  };
  if (!element) return null;
  element.scrollIntoView({ block: "center", inline: "nearest" });
  const { x, y } = middle();
  await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
  const isStill = middle().x === x && middle().y === y;
  return isStill && element.contains(document.elementFromPoint(x, y)) ? { x, y } : null;
}

/** WebDriver's own click does not wait. A selector that starts with a slash is an XPath. */
export async function click(driver, selector) {
  const middle = await driver.wait(
    () => driver.executeScript(reach, selector),
    PATIENCE,
    selector,
    20,
  );
  await clickAt(driver, middle);
}

export function clickAt(driver, { x, y }) {
  return driver.actions().move({ x, y, duration: 0 }).click().perform();
}

export function choose(driver, name) {
  const isNamed = `normalize-space() = "${name}" or @aria-label = "${name}"`;
  return click(driver, `//*[self::button or self::a][${isNamed}]`);
}

/** Replaces a field's text key by key. A tab in `keys` goes on to the next field. */
export async function type(driver, field, keys) {
  await click(driver, field);
  const actions = driver.actions().keyDown(Key.CONTROL).sendKeys("a").keyUp(Key.CONTROL);
  await actions.sendKeys(Key.BACK_SPACE, keys.replaceAll("\t", Key.TAB)).perform();
}

/** The parts of the page that are wider than their place, and whose text is therefore cut off. */
export function overflowing(driver) {
  return driver.executeScript(() =>
    [document.documentElement, ...document.querySelectorAll(".button, .toolbar button, .words")]
      .filter((part) => part.scrollWidth > part.clientWidth + 1)
      .map((part) => part.textContent.slice(0, 40)),
  );
}
