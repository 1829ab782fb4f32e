// Styles belong to their component, and the order in which sheets arrive changes nothing.

import { expect, test } from "@playwright/test";
import { type Sources, sourcesIn, styleFaults } from "../../web/build/styles/check.ts";
import { differences, looks } from "./looks.ts";
import { PHONE, PROJECTOR, steps } from "./tour.ts";

const SOURCES = sourcesIn("web/src");

test("every style sheet of the page belongs to its component", () => {
  expect(styleFaults(SOURCES)).toEqual([]);
});

const SOUND: Sources = {
  "styles/theme.css": "@layer shared { p { margin: 0 } .button, .tint-1 { color: red } }",
  "views/Card.css": `.card { & .title { top: 0 } .home & { top: 1px } }
    @media (max-width: 899px) { .card [href=".pdf"] { top: 2px } }`,
  "views/Card.tsx": `import "./Card.css";
    export const Card = ({ n }) => <a class="card button"><b class={\`title tint-\${n}\`} /></a>;`,
  "Home.tsx": `export const Home = ({ kind }) => <p class={kind === "card" ? "home" : ""} />;`,
};

const faultsWith = (files: Sources) => styleFaults({ ...SOUND, ...files });
const withRule = (rule: string) => ({ "views/Card.css": SOUND["views/Card.css"] + rule });

test("the check allows nested rules, shared classes and names that are completed later", () => {
  expect(faultsWith({})).toEqual([]);
});

for (const selector of ["p", "main .card", ":not(.card)"])
  test(`the check refuses the rule “${selector}”, which begins with no class`, () => {
    expect(faultsWith(withRule(`@media print { .card, ${selector} { top: 0 } }`))).toEqual([
      `views/Card.css: “${selector}” must begin with a class of this sheet's own`,
    ]);
  });

test("the check refuses a rule that begins with another sheet's class", () => {
  expect(faultsWith(withRule(".button.card { top: 0 }"))).toEqual([
    "styles/theme.css and views/Card.css: only one sheet may begin rules with .button",
  ]);
});

for (const use of ['class="card"', 'look={a ? "card" : b}', 'class={classes("x", a && "card")}'])
  test(`the check refuses ${use} in a module that does not import the sheet`, () => {
    const module = `export const Other = ({ a, b }) => <p ${use} />;`;
    expect(faultsWith({ "pages/Other.tsx": module })).toEqual([
      "pages/Other.tsx: .card belongs to views/Card.css. Import that, or choose another name",
    ]);
    expect(faultsWith({ "pages/Other.tsx": `import "../views/Card.css";${module}` })).toEqual([]);
  });

test("the check finds classes that nothing uses, and a word elsewhere saves no owned class", () => {
  expect(faultsWith(withRule(".card .gone { top: 0 } .home { top: 0 }")).slice(0, 2)).toEqual([
    "views/Card.css: nothing uses .home",
    "views/Card.css: nothing uses .gone",
  ]);
  expect(faultsWith({ "styles/more.css": ".gone { top: 0 }" })).toEqual([
    "styles/more.css: nothing uses .gone",
  ]);
});

test("the check refuses a sheet without a component", () => {
  const files = {
    "loose.css": ".home { top: 0 }",
    "Home.tsx": `import "./loose.css";${SOUND["Home.tsx"]}`,
  };
  expect(faultsWith(files)).toEqual([
    "loose.css: no module of the same name stands beside it and imports it",
  ]);
});

const COMPONENT_SHEETS = Object.entries(SOURCES)
  .filter(([path]) => path.endsWith(".css") && !path.startsWith("styles/"))
  .map(([, text]) => text);

/** Runs in the page. These come after the page's own, so their order decides every tie. */
function adopt(texts: string[]) {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(texts.join("\n"));
  document.adoptedStyleSheets = [sheet];
}

async function expectNoTies(page, place: string) {
  await page.evaluate(adopt, COMPONENT_SHEETS);
  const forwards = await page.evaluate(looks);
  await page.evaluate(adopt, COMPONENT_SHEETS.toReversed());
  expect.soft(differences(await page.evaluate(looks), forwards), place).toEqual([]);
}

for (const viewport of [PROJECTOR, PHONE])
  test.describe(`at a width of ${viewport.width}`, () => {
    test.use({ viewport });

    test("screens look the same with their sheets in reverse order", async ({ page }) => {
      for (const address of [
        ...["", "truss/assemble/3", "tapered-bar", "beam", "plate", "wall/assemble/2", "bandwidth"],
        ...["practice/element", "editor?tab=tables", "editor?new=slab"],
      ]) {
        await page.goto(`./#/${address}`);
        await expectNoTies(page, address);
      }
    });

    test("so does every step of every lesson @soak-only", async ({ page }) => {
      test.setTimeout(0);
      const entries = Object.keys(SOURCES).map((path) => /^course\/(.+)\/entry\./.exec(path));
      for (const lesson of entries.flatMap((match) => match?.[1] ?? []))
        for await (const place of steps(page, lesson)) await expectNoTies(page, place);
    });
  });
