// The lesson that the manual writes out.

import { expect, test } from "@playwright/test";
import { projectWithLesson } from "../browser/example-lesson.ts";
import { host } from "../browser/site.ts";
import { savePicture, shot } from "./save.ts";

test("the example of a lesson", async ({ page }, info) => {
  const { run, copyEnglish, site } = projectWithLesson(info.outputPath("project"));
  run("npm run texts");
  copyEnglish("web/src/course/corbel/texts/de.po");
  expect(run("npx vite build")).toMatchObject({ passes: true });
  const server = await host(site);
  await page.goto(`${server.address}#/corbel/wall/3`);
  await expect(page.locator(".raster")).toBeVisible();
  await savePicture("example-lesson", await shot(page));
  server.close();
});
