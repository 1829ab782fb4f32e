// A visitor downloads one language, and can change it whatever the network does.

import { expect } from "@playwright/test";
import { drawPortal, openEditor } from "./editor.ts";
import { cells, chooseLanguage, open, test, title } from "./page.ts";

const GERMAN = /\.de\.json$/;

function languagesFetched(page) {
  const codes = new Set();
  page.on("request", (request) =>
    codes.add(/assets\/.*\.([\w-]+)\.json$/.exec(request.url())?.[1]),
  );
  return () => [...codes].filter(Boolean);
}

test("only the visitor's language is downloaded, until another is chosen", async ({ page }) => {
  const fetched = languagesFetched(page);
  await open(page, "truss/assemble/3?lang=de");
  await expect(title(page)).toHaveText("Stab 3 addieren");
  expect(fetched()).toEqual(["de"]);
  const scripts = await page.evaluate(() =>
    Promise.all(
      performance
        .getEntriesByType("resource")
        .filter(({ name }) => /\.(js|wasm)$/.test(name))
        .map(async ({ name }) => (await fetch(name)).text()),
    ),
  );
  expect(scripts.join().match(/stiffness matrix|Steifigkeitsmatrix/)?.[0]).toBeUndefined();
  await chooseLanguage(page, "en");
  await expect(title(page)).toHaveText("Add bar 3");
  expect(fetched()).toEqual(["de", "en"]);
});

test.describe(() => {
  test.use({ locale: "de-AT" });

  test("a first visit whose language did not come says so in it, and tries again", async ({
    page,
  }) => {
    await page.route(GERMAN, (route) => route.abort());
    await page.goto("./#/truss/loads/1?load2=3,4");
    await expect(page.getByRole("alert")).toContainText("ließ sich nicht herunterladen");
    await page.unrouteAll();
    await page.getByRole("button", { name: "Erneut versuchen" }).click();
    expect((await cells(page, "F")).slice(2, 4)).toEqual([["3"], ["4"]]);
  });
});

for (const [mishap, answer] of [
  ["no network", (route) => route.abort()],
  ["a login page", (route) => route.fulfill({ contentType: "text/html", body: "<h1>Log in</h1>" })],
]) {
  test(`with ${mishap}, a change of language waits above the user's model`, async ({ page }) => {
    await openEditor(page);
    await drawPortal(page);
    await page.route(GERMAN, answer);
    const dialog = page.getByRole("dialog", { name: "Language" });
    await chooseLanguage(page, "de");
    await expect(dialog.getByRole("alert")).toContainText("could not be downloaded");
    await dialog.getByRole("button", { name: "Close" }).click();
    await expect(page).toHaveURL(/lang=en/);

    await chooseLanguage(page, "de");
    await expect(dialog).toBeVisible();
    await page.unrouteAll();
    await dialog.getByRole("button", { name: "Try again" }).click();
    await expect(page.getByRole("button", { name: "Rückgängig" })).toBeEnabled();
    await expect(dialog).toHaveCount(0);
  });
}

test("a lesson whose texts did not come opens at the next try", async ({ page }) => {
  await open(page, "truss");
  await page.route(/\.en\.json$/, (route) => route.abort());
  await page.goto("./#/gauss");
  await expect(page.getByRole("alert")).toContainText("could not be downloaded");
  await page.unrouteAll();
  await page.getByRole("button", { name: "Try again" }).click();
  await expect(title(page)).toBeVisible();
});

test("a catalogue's text never becomes markup", async ({ page }) => {
  const markup = '<img src="x"> $\\frac{1}{0}$ {count} &amp;';
  await page.route(GERMAN, async (route) => {
    const keys = Object.keys(await (await route.fetch()).json());
    await route.fulfill({ json: Object.fromEntries(keys.map((key) => [key, markup])) });
  });
  await open(page, "truss?lang=de");
  await expect(title(page)).toHaveText(markup);
  await expect(page.locator("img, .narration math")).toHaveCount(0);
});
