// The manual's recipes for a lesson and for a language, followed in a copy of the page's source.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "@playwright/test";
import { BEAM_STEP, FILES, projectWithLesson } from "./example-lesson.ts";
import { LESSONS } from "./offers.ts";
import { title } from "./page.ts";
import { host } from "./site.ts";
import { PHONE } from "./tour.ts";

const PASSES = { passes: true };
const GERMAN = "web/src/course/corbel/texts/de.po";

test("the manual's lesson and the start of a language work as it says", async ({ page }, info) => {
  expect(Object.values(FILES).join("").split("\n").length).toBeLessThan(150);
  const { write, edit, run, copyEnglish, site } = projectWithLesson(info.outputPath("project"));

  write("web/src/course/corbel/beam.tsx", BEAM_STEP);
  edit("web/src/course/corbel/lesson.tsx", (lesson) =>
    lesson
      .replace("\n\nexport", '\nimport { simpleSpan } from "./beam.tsx";$&')
      .replace("longer),", '$&\n    step("span", simpleSpan),'),
  );
  const entries = ["title", "caption", "force"].map(
    (part) => `msgctxt "span.${part}"\nmsgid "A ${part}"\nmsgstr ""\n`,
  );
  edit("web/src/course/corbel/texts/en.pot", (texts) => texts + entries.join(""));

  expect(run("npm run texts").output).toContain("loaded.title: the translation is missing");
  expect(run("npx vite build").output).toContain("the translation is missing");
  copyEnglish(GERMAN);
  expect(run("npm run texts ia")).toMatchObject(PASSES);
  edit("web/src/course/corbel/texts/ia.po", (po) =>
    po.replace(
      /(other \{# layers.*\nmsgstr )""/,
      '$1"{layers} <b>stratos</b> → {deflection} mm, ŵ"',
    ),
  );
  expect(run("npx biome check --vcs-enabled=false web/src/course/corbel")).toMatchObject(PASSES);
  expect(run("npx tsc --project web")).toMatchObject(PASSES);
  expect(run("npx vite build")).toMatchObject(PASSES);

  const server = await host(site);
  await page.goto(server.address);
  await page.getByRole("link", { name: "A corbel" }).click();
  const caption = page.locator(".narration p");
  const next = () => page.getByRole("button", { name: "Next" }).click();
  await expect(title(page)).toHaveText("Three elements carry 100 kN");
  await next();
  // Timoshenko's beam gives Fℓ³/3EI + Fℓ/κGA = 1.8 + 0.144 mm.
  await expect(caption).toHaveText(/^With 8 layers, the deflection is 1\.9\d\smm\.$/);

  await page.locator(".languages summary").click();
  await page.getByRole("button", { name: "Interlingua" }).click();
  await expect(caption).toHaveText(/^8 <b>stratos<\/b> → 1,9\d\smm, ŵ$/);
  await expect(title(page)).toHaveText("Refining the mesh");

  await next();
  await page.getByRole("button", { name: "tri3" }).click();
  await caption.getByRole("button", { name: "Back to the step’s setting" }).click();
  await expect(caption).toContainText("This type is less stiff");

  await page.setViewportSize(PHONE);
  await page.goto(`${server.address}#/corbel/wall/6?lang=en`);
  // F/2 and Fℓ/4, for 42 kN on 6 m.
  await expect(page.locator(".fitted math")).toHaveText([/21\s*kN$/, /63\s*kNm$/]);
  await expect(page.locator(".scene .drawing")).toContainText("63");
  expect((await page.locator(".scene .drawing").boundingBox()).height).toBeGreaterThan(100);
  server.close();

  write("web/src/course/corbel/borrowed.ts", 'export { lesson } from "../wall/lesson.tsx";\n');
  write("web/src/kit/borrowed.ts", 'export { LESSONS } from "../course/index.ts";\n');
  const { output } = run(
    "npx biome lint --vcs-enabled=false web/src/course/corbel web/src/kit/borrowed.ts",
  );
  expect(output).toContain("never another lesson");
  expect(output).toContain("Imports point down");
});

test("the catalogue has every lesson, and every link and picture of the manual exists", () => {
  const catalogue = readFileSync("docs/lessons.md", "utf8");
  expect(LESSONS.filter((id) => !catalogue.includes(`(\`${id}\`)`))).toEqual([]);

  const pages = [
    "README.md",
    ...readdirSync("docs")
      .filter((name) => name.endsWith(".md"))
      .map((name) => `docs/${name}`),
  ];
  const anchorsOf = (file) =>
    Array.from(readFileSync(file, "utf8").matchAll(/^#+ (.*)/gm), ([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\p{L}\d -]/gu, "")
        .replaceAll(" ", "-"),
    );
  const broken = pages.flatMap((file) =>
    Array.from(
      readFileSync(file, "utf8").matchAll(/(?:\]\(|src=")(?!https?:)([^)"#\s]*)#?([^)"\s]*)[)"]/g),
    )
      .filter(([, path, anchor]) => {
        const target = path ? join(dirname(file), path) : file;
        return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
      })
      .map(([link]) => `${file}: ${link}`),
  );
  expect(broken).toEqual([]);
});
