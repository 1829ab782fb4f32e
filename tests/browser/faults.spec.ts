// What can go wrong in front of a hall.

import { readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import { expect } from "@playwright/test";
import { openEditor, stroke, type } from "./editor.ts";
import { open, settle, test } from "./page.ts";

function wall(divisions) {
  const model = readFileSync("examples/cook.json", "utf8").replace("[2, 2]", `[${divisions}]`);
  return `./#/editor?model=1.${deflateSync(model).toString("base64url")}`;
}

const DEATHS = {
  "cannot be fetched": (route) => route.abort(),
  "runs out of memory": afterStart("throw new RangeError('out of memory')"),
  "dies without a word": afterStart("close()"),
};

/** The real worker, which meets its end when it is about to compile the solver. */
function afterStart(end) {
  return async (route) => {
    const source = await (await route.fetch()).text();
    const body = `WebAssembly.instantiate = () => { ${end}; return new Promise(() => {}); };${source}`;
    await route.fulfill({ contentType: "text/javascript", body });
  };
}

test.describe("with requests that fail", () => {
  for (const [death, answer] of Object.entries(DEATHS)) {
    test(`a worker that ${death} is reported, and solving again works`, async ({
      page,
      context,
    }) => {
      await context.route("**/field-worker*", answer);
      await page.goto(wall([70, 70]));
      await expect(page.locator(".field-progress")).toContainText("broke off");
      await context.unrouteAll();
      await page.getByRole("button", { name: "Solve again" }).click();
      await expect(page.locator(".raster")).toBeVisible({ timeout: 90_000 });
    });
  }
});

test("a model past the limit is refused, and stays editable", async ({ page }) => {
  await page.goto(`${wall([1e9, 1e9])}&tab=json`);
  await expect(page.locator(".status")).toContainText(/more than 700.?000 unknowns/);
  await expect(page.getByRole("textbox", { name: "Model file" })).toHaveValue(/1e9/);
});

test("with storage that cannot even be read, everything still works", async ({ page }) => {
  await page.addInitScript(() => {
    const refuse = () => {
      throw new DOMException("denied", "SecurityError");
    };
    for (const name of ["localStorage", "sessionStorage"])
      Object.defineProperty(window, name, { get: refuse });
  });
  await open(page, "truss");
  await page.getByRole("button", { name: "Dark theme" }).click();
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  await page.goto("./#/practice");
  await expect(page.locator(".panel").first()).toBeVisible();
  await openEditor(page);
  await stroke(page, [0, 0], [4, 0]);
  await expect(page.getByRole("alert")).toContainText("full or blocked");
});

test("two tabs that edit in turn lose neither change", async ({ page, context }) => {
  await openEditor(page);
  await stroke(page, [0, 0], [4, 0]);
  const second = await context.newPage();
  await second.goto(`${page.url().split("#")[0]}#/editor?tab=tables`);
  await type(second, "Title", "<b>$x$</b>");
  await expect(page.locator("h1")).toHaveText("<b>$x$</b>");
  await stroke(page, [4, 0], [4, 3]);
  await expect(second.locator(".drawing .member")).toHaveCount(2);
  await second.reload();
  await expect(second.locator("h1")).toHaveText("<b>$x$</b>");
  await expect(second.locator(".drawing .member")).toHaveCount(2);
});

test("the policy stops foreign code", async ({ browser, baseURL }) => {
  const page = await browser.newPage({ baseURL });
  await open(page, "truss");
  const blocked = await page.evaluate(
    () =>
      new Promise((done) => {
        addEventListener("securitypolicyviolation", (event) => done(event.effectiveDirective));
        document.body.append(Object.assign(document.createElement("script"), { text: "ran = 1" }));
      }),
  );
  expect([blocked, await page.evaluate(() => "ran" in window)]).toEqual(["script-src-elem", false]);
  await page.close();
});

test.describe("with motion", () => {
  test.use({ contextOptions: { reducedMotion: "no-preference" } });

  /** Runs in the page: 25 steps on and 25 back, each cut short after one frame. */
  async function pace(steps) {
    for (let step = 0; step < steps; step++) {
      const key = step % 50 < 25 ? "ArrowRight" : "ArrowLeft";
      const before = location.hash;
      document.body.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
      await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
      if (location.hash === before) throw new Error(`${key} does not lead on from ${before}`);
    }
  }

  for (const [lesson, warmUp, count, tag] of [
    ["truss/expand/1", 50, 50, []],
    ["tapered-bar/forces/1", 50, 50, []],
    ["truss/expand/1", 200, 1000, "@soak-only"],
    ["tapered-bar/forces/1", 200, 1000, "@soak-only"],
  ]) {
    test(`${count} steps from ${lesson} leave nothing behind`, { tag }, async ({ page }) => {
      await page.addInitScript(() => {
        const { instantiateStreaming } = WebAssembly;
        WebAssembly.instantiateStreaming = async (...call) => {
          const made = await instantiateStreaming(...call);
          window.memory = made.instance.exports.memory;
          return made;
        };
      });
      await open(page, lesson);
      const devtools = await page.context().newCDPSession(page);
      const held = async (steps) => {
        await page.evaluate(pace, steps);
        await settle(page);
        for (let round = 0; round < 2; round++) await devtools.send("HeapProfiler.collectGarbage");
        const { usedSize } = await devtools.send("Runtime.getHeapUsage");
        const solver = await page.evaluate(() => window.memory.buffer.byteLength);
        return { ...(await devtools.send("Memory.getDOMCounters")), usedSize, solver };
      };
      const [before, after] = [await held(warmUp), await held(count)];
      expect(after.nodes).toBeLessThanOrEqual(before.nodes);
      expect(after.jsEventListeners).toBeLessThanOrEqual(before.jsEventListeners);
      expect(after.solver).toBe(before.solver);
      // The engine's compiled code is part of the heap, and still grows a little.
      expect(after.usedSize - before.usedSize).toBeLessThan(1_000_000);
    });
  }
});
