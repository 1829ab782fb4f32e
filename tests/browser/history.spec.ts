// The browser's Back, Forward and reload, and the language on the way.

import { expect } from "@playwright/test";
import { choose, fileOf, fromFileMenu, openEditor, sharedLink, tap, useTool } from "./editor.ts";
import { cells, chooseLanguage, open, place, settle, table, test, title } from "./page.ts";

const next = (page) => page.keyboard.press("ArrowRight");
const speaks = (page, language) => expect(page.locator("html")).toHaveAttribute("lang", language);
const parameters = (page) => Object.fromEntries(new URLSearchParams(page.url().split("?")[1]));

test("Back and Forward keep a change to the model, also after a reload", async ({ page }) => {
  await open(page, "tapered-bar/assemble/1");
  await page.getByRole("link", { name: "Loads" }).click();
  await page.getByRole("link", { name: "Supports" }).click();
  await next(page);
  await page.getByRole("slider", { name: "Elements" }).fill("4");
  await page.reload();
  await expect(title(page)).toBeVisible();
  for (const earlier of ["supports/1", "loads/1"]) {
    await page.goBack();
    await expect(page).toHaveURL(new RegExp(`#/tapered-bar/${earlier}\\?count=4$`));
  }
  await page.getByRole("slider", { name: "Elements" }).fill("3");
  await page.goForward();
  await expect(page).toHaveURL(/supports\/1\?count=3$/);
});

test("Back restores what belonged to a step, another example, and a typed address", async ({
  page,
}) => {
  await open(page, "truss/loads/1?load2=3,4");
  await open(page, "truss/assemble/7?cell=1,2");
  await next(page);
  await table(page, "K").locator("td").nth(20).click();
  await page.goBack();
  await expect(page).toHaveURL(/assemble\/7\?cell=1,2$/);

  await page.locator(".menu summary", { hasText: "Example" }).click();
  await page.getByRole("link", { name: "bridge" }).click();
  await expect(page).toHaveURL(/example=bridge/);
  await page.goBack();
  await expect(page).toHaveURL(/assemble\/7\?cell=1,2$/);
  await page.goBack();
  expect((await cells(page, "F")).slice(2, 4)).toEqual([["3"], ["4"]]);
});

test("a change that was not yet written outlasts Back and a reload", async ({ page }) => {
  await page.clock.install();
  await page.goto("./");
  await open(page, "tapered-bar/assemble/1");
  await page.clock.pauseAt(Date.now() + 60_000);
  const slider = page.getByRole("slider", { name: "Elements" });
  // In the middle of a drag, there has been no release yet.
  const dragTo = (count) =>
    slider.evaluate((input, count) => {
      input.value = count;
      input.dispatchEvent(new Event("input", { bubbles: true }));
    }, count);
  await dragTo(4);
  expect(parameters(page)).toEqual({});
  await page.goBack();
  await page.goForward();
  await expect(page).toHaveURL(/count=4/);
  await dragTo(5);
  await page.reload();
  await expect(page).toHaveURL(/count=5/);
});

test("what is changed while a slow reload is on its way outlasts it", async ({ page }) => {
  await open(page, "tapered-bar/assemble/1");
  await page.route("**/folder/", async (route) => {
    await new Promise((done) => setTimeout(done, 1000));
    await route.continue();
  });
  await page.getByRole("slider", { name: "Elements" }).evaluate((slider) =>
    addEventListener("beforeunload", () =>
      setTimeout(() => {
        slider.value = "4";
        for (const type of ["input", "change"])
          slider.dispatchEvent(new Event(type, { bubbles: true }));
      }, 100),
    ),
  );
  await page.reload();
  await expect(page.getByRole("slider", { name: "Elements" })).toHaveValue("4");
  await expect(page).toHaveURL(/assemble\/1\?count=4$/);
});

test("a link whose page loads only when it is reloaded keeps its address", async ({ page }) => {
  await open(page, "tapered-bar/assemble/1");
  await page.goto("about:blank");
  await page.route("**/folder/", (route) => route.fulfill({ contentType: "text/html", body: "" }), {
    times: 1,
  });
  await page.goto("./#/truss/loads/1");
  await page.reload();
  await expect(title(page)).toBeVisible();
  expect(place(page)).toBe("truss/loads/1");
});

test("the chosen language outlasts Back to a link in the other", async ({ page }) => {
  await open(page, "truss?lang=de");
  await page.getByRole("link", { name: "stepfem" }).click();
  await chooseLanguage(page, "en");
  await page.goBack();
  await expect(page.getByRole("button", { name: "Next" })).toBeVisible();
  await page.reload();
  await expect(page.getByRole("button", { name: "Next" })).toBeVisible();
});

test("every link, and a typed address, keeps the language of the address", async ({ page }) => {
  for (const start of ["", "truss/solve/1", "practice", "editor", "own"]) {
    await page.goto(`./#/${start}?lang=de`);
    await settle(page);
    await expect(page.locator("main:not([aria-busy=true])")).toBeVisible();
    const links = await page
      .locator("a[href^='#']")
      .evaluateAll((all) => all.map(({ hash }) => hash));
    expect(links.length).toBeGreaterThan(0);
    expect(links.filter((link) => !link.includes("lang=de"))).toEqual([]);
  }
  await open(page, "gauss");
  await page.reload();
  await speaks(page, "de");
});

test("a blank sheet follows the language, and a drawn one keeps its names", async ({ page }) => {
  await openEditor(page);
  await chooseLanguage(page, "de");
  await choose(page, "JSON");
  await expect(page.locator("textarea")).toHaveValue(/"Stahl"/);
  await tap(page, [0, 0], [0, 4]);
  await chooseLanguage(page, "en");
  expect((await fileOf(page)).elements).toMatchObject([{ section: "Stahl" }]);
});

test.describe("in a German browser", () => {
  test.use({ locale: "de-DE" });

  test("a shared link opens in German in an English one", async ({ page, browser }) => {
    await open(page, "truss/assemble/2");
    await useTool(page, "Teilen");
    const other = await browser.newPage({ locale: "en-GB" });
    await other.goto(await page.getByRole("textbox", { name: "Link" }).inputValue());
    await expect(other.getByRole("button", { name: "Weiter" })).toBeVisible();
    await other.close();
  });
});

test("Back closes a tool", async ({ page }) => {
  await open(page, "truss/assemble/2");
  await next(page);
  await useTool(page, "Share");
  await expect(page.getByRole("textbox", { name: "Link" })).toBeVisible();
  await page.goBack();
  await expect(page.getByRole("dialog")).toHaveCount(0);
});

test("Back closes the list of stored models", async ({ page }) => {
  await openEditor(page);
  await fromFileMenu(page, "New slab");
  await fromFileMenu(page, "My models…");
  await expect(page.getByRole("dialog")).toBeVisible();
  await page.goBack();
  await expect(page.getByRole("dialog")).toHaveCount(0);
});

test("Back out of a presentation leaves the full screen, and a step back does not", async ({
  page,
}) => {
  await page.goto("./");
  await open(page, "truss/assemble/2");
  await next(page);
  await useTool(page, "Present");
  await page.getByRole("button", { name: "Start presenting" }).click();
  await expect(page.locator(":fullscreen")).toHaveCount(1);
  await page.goBack();
  await expect(title(page)).toHaveText("Add bar 2");
  await expect(page.locator(".presenting:fullscreen")).toHaveCount(1);
  await page.goBack();
  await expect(page.locator(".presenting, :fullscreen")).toHaveCount(0);
});

test.describe("where the history takes only 100 writes in 10 s, as in Safari", () => {
  test.beforeEach(({ page }) =>
    page.addInitScript(() => {
      // The test says when the ten seconds are over.
      Object.assign(window, { writes: 0 });
      for (const name of ["pushState", "replaceState"]) {
        const write = history[name].bind(history);
        history[name] = (...rest) => {
          if (++window.writes > 100) throw new DOMException("Too many", "SecurityError");
          write(...rest);
        };
      }
    }),
  );
  const writes = (page) => page.evaluate(() => window.writes);

  test("the address follows the screen, for Share, Back and a reload", async ({ page }) => {
    await open(page, "truss/loads/1");
    await page.evaluate(() => {
      for (let i = 0; i < 60; i++)
        for (const lang of ["de", "en"]) document.querySelector(`button[lang=${lang}]`).click();
    });
    expect(await writes(page)).toBeGreaterThan(100);
    await next(page);
    await next(page);
    await expect.poll(() => place(page)).toBe("truss/loads/3");
    await page.goBack();
    await expect.poll(() => place(page)).toBe("truss/loads/2");
    await page.getByRole("button", { name: "exact values" }).click();
    await expect(page).toHaveURL(/loads\/2\?lang=en&numbers=exact$/);
    expect(await sharedLink(page)).toBe(page.url());
    const shown = await page.locator(".player").innerText();
    await page.reload();
    await expect(page.locator(".player")).toHaveText(shown, { useInnerText: true });
  });

  test("once writes are taken again, Back keeps a change as ever", async ({ page }) => {
    await open(page, "tapered-bar/loads/1");
    await page.evaluate(() => Object.assign(window, { writes: 100 }));
    await next(page);
    await page.getByRole("slider", { name: "Elements" }).fill("4");
    await page.evaluate(() => Object.assign(window, { writes: 0 }));
    await expect.poll(() => writes(page)).toBe(1);
    await page.goBack();
    await expect(page).toHaveURL(/loads\/1\?count=4$/);
  });

  test("a key that is held on a slider uses up few of them", async ({ page }) => {
    await page.clock.install();
    await open(page, "tapered-bar/exact/1");
    await page.clock.pauseAt(Date.now() + 60_000);
    await page.getByRole("slider").first().focus();
    for (let i = 0; i < 12; i++) await page.keyboard.down("ArrowRight");
    await page.keyboard.up("ArrowRight");
    // On opening, at the first press, and at the release.
    expect(await writes(page)).toBe(3);
  });
});

test("where the browser ignores a write, as Chrome does in a flood, it is made later", async ({
  page,
}) => {
  await open(page, "truss/assemble/1");
  await page.evaluate(() => {
    history.pushState = () => {};
  });
  await next(page);
  await next(page);
  await expect(title(page)).toHaveText("Add bar 3");
  expect(place(page)).toBe("truss/assemble/1");
  await page.evaluate(() => delete history.pushState);
  await expect.poll(() => place(page)).toBe("truss/assemble/3");
  await page.goBack();
  await expect(title(page)).toHaveText("Add bar 1");
});

test.describe("a cell that vanishes under the pointer", () => {
  for (const [tool, awaited] of [
    ["Edit this model", ".sheet .grid"],
    ["Practise on this model", ".player:has(.entry)"],
  ]) {
    test(`does not follow into “${tool}”`, async ({ page }) => {
      await open(page, "truss/assemble/3");
      await page.locator(".menu.tools:not(.languages) summary").click();
      await table(page, "K").locator("td").last().hover();
      await page.getByRole("button", { name: tool }).press("Enter");
      await expect(page.locator(awaited)).toBeVisible();
    });
  }

  test("is forgotten when the matrix shrinks", async ({ page }) => {
    await open(page, "tapered-bar/assemble/9?count=6&degree=1");
    await page.getByRole("slider", { name: "Elements" }).focus();
    await table(page, "K").locator("td").last().hover();
    await page.keyboard.press("Home");
    await expect(table(page, "K").locator("tbody td")).toHaveCount(4);
  });
});
