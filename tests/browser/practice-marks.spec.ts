// What the practice page accepts, what it says of that, and how answers get into it.

import { expect } from "@playwright/test";
import { linked, open, settle, test } from "./page.ts";
import { button, check, field, paste, remarks, type } from "./practice.ts";

const SEED = "seed=123&kind=truss";
/** That exercise's model, as it stands in the keys of the storage. */
const RELEASED_CODE =
  "1.eNp9UUEOgjAQ_MucK6ElatKbB69-wHgwUpSILaGt0RD-7raAogn20DQ7M7sz2xZ31djSaEjO4HXpLGSLSumzu0DiBobCNCdF7-sOHYNVJ0f8SLM83FtIkQ6HYQOZJmkqloErZnEe4OwPTLg2uaI5-xZlHv09CGR40t2xvihikSerWOaJGIEsAiJZDvwDg6rUTWn31dE96xDNNd5afCZmjB_eUQmnoJOJsyLxLRKYuJkR8V9RhuDV-ro2zeA1cPv_GaP3Ferq-5X4MWNljvlURG4Loiw47aEg0mJNtO4FGL6OGg";
const answer = (page) => page.locator(".entries input");
const texts = (page) => answer(page).evaluateAll((all) => all.map(({ value }) => value));

test("a force must be within the 1 % that the task states", async ({ page }) => {
  await open(page, "practice/reaction?seed=116&kind=beam");
  await expect(page.locator("main")).toContainText(/at least \d significant figures.*within 1\s%/);
  await answer(page).fill("20.59");
  await check(page, "The fixed-end part is missing.");
  await answer(page).fill("22.59");
  await check(page, "That is right.");

  await open(page, "practice/reaction?seed=346&kind=truss");
  for (const wrong of ["11", "19", "15.2"]) {
    await answer(page).fill("15");
    await check(page, "That is right.");
    await answer(page).fill(wrong);
    await check(page, "Not right yet.");
  }
});

test("two mistakes that give the same matrix are both offered, and neither is stated", async ({
  page,
}) => {
  await open(page, "practice/element?seed=5&kind=frame");
  // The column in its own axes, with EA = 4·10⁵, EI = 2·10⁴ and ℓ = 2.5.
  const unturned = [
    "160000 0 0 -160000 0 0",
    "15360 19200 0 -15360 19200",
    "32000 0 -19200 16000",
    "160000 0 0",
    "15360 -19200",
    "32000",
  ];
  await paste(page, "k(u1, u1)", unturned.join("\n"));
  await check(page, "More than one mistake gives this");
  await expect(remarks(page)).toContainText(
    /swapped in member\s\d\?.*global axes is missing in member\s\d\?/,
  );
});

test("a small term that is left out is not accepted", async ({ page }) => {
  const model = {
    sections: { s: { k: 1000 } },
    nodes: [
      { id: 1, x: 0 },
      { id: 2, x: 1 },
    ],
    elements: [{ id: 1, type: "spring", nodes: [1, 2], section: "s" }],
    supports: [{ node: 1, ux: 0 }],
    springs: [{ node: 2, ux: 6 }],
  };
  await open(page, `practice/reduced?model=${linked(model)}`);
  await button(page, "u1").click();
  await field(page, "K(u2, u2)").fill("1000");
  await check(page, /Close, but not accepted.*The spring is missing\?/);
  await field(page, "K(u2, u2)").fill("1010");
  await check(page, "That is right.");
});

test("stepfem's own exports of K can be pasted, from either language into either", async ({
  page,
}) => {
  const exported = [];
  for (const [lang, tools, entry] of [
    ["en", "Tools", /^Export/],
    ["de", "Werkzeuge", /^Export/],
  ]) {
    await open(page, `practice/matrix?${SEED}&lang=${lang}`);
    await page.getByText(tools, { exact: true }).click();
    await page.getByRole("button", { name: entry }).click();
    for (const format of lang === "en" ? ["CSV", "NumPy", "MATLAB"] : ["CSV"]) {
      const matrices = page.getByRole("region", { name: /^Matri/ });
      await matrices.getByRole("button", { name: format }).click();
      await settle(page);
      exported.push(await matrices.getByRole("textbox").inputValue());
    }
    await page.keyboard.press("Escape");
  }
  expect(new Set(exported).size).toBe(4);
  for (const [lang, right] of [
    ["en", "That is right."],
    ["de", "Das ist richtig."],
  ]) {
    await open(page, `practice/matrix?${SEED}&lang=${lang}`);
    for (const text of exported) {
      await paste(page, "K(u1, u1)", "7\t7\t7\t7\t7\t7\n".repeat(6));
      await expect(page.locator(".remark.right")).toHaveCount(0);
      await paste(page, "K(v2, u2)", `\ufeff${text}`);
      await field(page, "K(v2, u2)").press("Enter");
      await expect(page.locator(".remark"), text).toContainText(right);
    }
  }
});

test("a pasted row fills a row, and a pasted number or sum stays one", async ({ page }) => {
  await open(page, `practice/element?${SEED}`);
  const firstRow = async (text) => {
    await paste(page, "k(u1, u1)", "\t\t\t\n".repeat(4));
    await paste(page, "k(u1, u1)", text);
    return (await texts(page)).slice(0, 4).join("|");
  };
  for (const [text, row] of [
    ["64000 48000 -64000 -48000", "64000|48000|-64000|-48000"],
    ["  640 480  640 480\n", "640|480|640|480"],
    ["0,64 0,48 −0,64", "0,64|0,48|−0,64|"],
    ["1/2 √2 2·10^5", "1/2|√2|2·10^5|"],
    ["64, 48, -64, -48", "64|48|-64|-48"],
    ["64.125,48,-64", "64.125|48|-64|"],
    ["64,125;48", "64.125|48||"],
  ]) {
    expect(await firstRow(text), text).toBe(row);
  }
  // These are left to the field, which ignores an event that is not the browser's own.
  for (const text of [
    "64 000",
    "1 250 000",
    "2,5",
    "-2,5",
    "1,234.5",
    "200 + 64",
    "10 sin 30",
    "2,1*3,5",
  ])
    expect(await firstRow(text), text).toBe("|||");

  await paste(page, "k(u1, u1)", "1 2 3 4\n5 6 7\n8 9\n10");
  expect((await texts(page)).join(" ")).toBe("1 2 3 4 2 5 6 7 3 6 8 9 4 7 9 10");

  await open(page, `practice/incidence?${SEED}`);
  await paste(page, "Bar 2, place 3", "5 6 3 4");
  expect((await texts(page)).join("")).toBe("5634");
  await expect(field(page, "Bar 2, place 1")).toHaveValue("5");

  await open(page, `practice/cells?${SEED}`);
  await paste(page, "K(u1, u1)", "264000 0 112000 -16000 -85333");
  expect(await texts(page)).toEqual(["264000", "0", "112000", "-16000", "-85333"]);
});

test("progress that the release stored still opens, and a tick outlasts a change of language", async ({
  page,
}) => {
  await open(page, `practice/reaction?${SEED}`);
  await answer(page).fill("32.400");
  await check(page, "That is right.");
  await open(page, `practice/reaction?${SEED}&lang=de`);
  await expect(page.getByRole("link", { name: "Auflagerreaktion ✓" })).toBeVisible();

  // As the release wrote them. It took −55 for −54, which is more than 1 % off.
  await page.evaluate((code) => {
    for (const [task, force] of [
      [4, "32.4"],
      [5, "-55"],
    ]) {
      const checked = { texts: { force }, struck: [] };
      const attempt = {
        ...checked,
        isMirrored: true,
        hints: 1,
        isSolved: true,
        hasPeeked: false,
        checked,
      };
      sessionStorage.setItem(`stepfem.practice.${task}.default.${code}`, JSON.stringify(attempt));
    }
  }, RELEASED_CODE);
  await open(page, `practice/reaction?${SEED}&lang=en`);
  await page.reload();
  await expect(answer(page)).toHaveValue("32.4");
  await expect(remarks(page)).toContainText("That is right.");
  await page.getByRole("link", { name: "Bar force", exact: true }).click();
  await expect(answer(page)).toHaveValue("-55");
  await expect(remarks(page)).toContainText(/Not right yet.*Hint 1/);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("an answer typed without Enter stays in its own field", async ({ page }) => {
    await open(page, `practice/cells?${SEED}`);
    await field(page, "K(u1, u1)").tap();
    await page.keyboard.type("12");
    await field(page, "K(u2, u2)").tap();
    await button(page, "−").tap();
    await page.keyboard.type("34");
    await page.getByRole("link", { name: "Next" }).tap();
    await button(page, "v1").tap();
    expect((await texts(page)).join("")).toBe("");
    await field(page, "K(u1, v2)").tap();
    await page.keyboard.type("56");
    await button(page, "u3").tap();
    await page.getByRole("checkbox", { name: "Mirror" }).focus();
    await button(page, "√").tap();
    await page.reload();
    await expect(field(page, "K(u1, v2)")).toHaveValue("56");
    await page.goBack();
    await expect(field(page, "K(u2, u2)")).toHaveValue("−34");
    expect(await texts(page)).toEqual(["12", "", "−34", "", ""]);

    await field(page, "Exercise number").fill("124");
    await button(page, "√").tap();
    await button(page, "Beam").tap();
    await expect(page).toHaveURL(/seed=124&kind=beam/);
    await open(page, `practice/cells?${SEED}`);
    expect(await texts(page)).toEqual(["12", "", "−34", "", ""]);
  });

  test("no field is small enough for Safari to zoom in, or hides a digit", async ({ page }) => {
    for (const task of ["incidence", "element", "cells", "reaction", "matrix"]) {
      await open(page, `practice/${task}?seed=7&kind=frame`);
      await answer(page)
        .first()
        .fill(task === "incidence" ? "12" : "-4.3859412e6");
      const faults = await page
        .locator("main input:not([type])")
        .evaluateAll((all) =>
          all
            .filter(
              (own) =>
                Number.parseFloat(getComputedStyle(own).fontSize) < 16 ||
                own.scrollWidth > own.clientWidth + 1,
            )
            .map((own) => own.ariaLabel),
        );
      expect(faults, task).toEqual([]);
    }
  });
});

test("switching Mirror on completes a triangle that is typed already", async ({ page }) => {
  await open(page, `practice/element?${SEED}`);
  await page.getByRole("checkbox", { name: "Mirror" }).uncheck();
  await type(page, "k(u1, u1)", "1 2 3 4 9");
  await page.getByRole("checkbox", { name: "Mirror" }).check();
  expect((await texts(page)).join(",")).toBe("1,2,3,4,9,,,,3,,,,4,,,");
});

// stepfem.html holds the styles of every page, so any that reach into this one show there.
test("the practice page looks the same after the editor, and in stepfem.html", async ({ page }) => {
  const looks = async (file, task) => {
    await page.goto(`./${file}#/practice/${task}?seed=7&kind=frame`);
    await expect(page.locator(".stages [aria-current]")).toHaveAttribute("href", new RegExp(task));
    await page.evaluate(() => document.fonts.ready);
    await settle(page);
    return page.locator(".practice, .practice :not(svg *, math *)").evaluateAll((all) =>
      all.map((part) => {
        const { x, y, width, height } = part.getBoundingClientRect();
        const { display, color, backgroundColor, fontSize, overflow } = getComputedStyle(part);
        const box = [x, y, width, height].map(Math.round);
        return [
          part.getAttribute("class"),
          box,
          display,
          color,
          backgroundColor,
          fontSize,
          overflow,
        ].join(" ");
      }),
    );
  };
  const all = async (file) => {
    const found = [];
    for (const width of [1280, 390]) {
      await page.setViewportSize({ width, height: 720 });
      for (const task of ["incidence", "element", "reaction"]) found.push(await looks(file, task));
    }
    return found;
  };
  const fresh = await all("");
  await page.goto("./#/editor");
  await expect(page.locator(".editor")).toBeVisible();
  expect(await all("")).toEqual(fresh);
  expect(await all("stepfem.html")).toEqual(fresh);
});

test("Ctrl+Z takes back a block that was pasted over an answer", async ({ page }) => {
  await open(page, `practice/element?${SEED}`);
  await field(page, "k(u1, u1)").fill("640");
  const typed = await texts(page);
  await paste(page, "k(u1, u1)", "7\t7\t7\t7\n".repeat(4));
  await expect(field(page, "k(u1, u1)")).toHaveValue("7");
  await field(page, "k(u1, u1)").press("ControlOrMeta+z");
  expect(await texts(page)).toEqual(typed);
});
