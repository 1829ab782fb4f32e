import { readFile } from "node:fs/promises";
import { expect } from "@playwright/test";
import { open, test } from "./page.ts";

async function openExport(page, address, [tools, entry] = ["Tools", "Export…"]) {
  await open(page, address);
  await page.locator("summary", { hasText: tools }).click();
  await page.getByRole("button", { name: entry }).click();
  await expect(page.getByRole("dialog")).toBeVisible();
}

function press(within, name) {
  return within.getByRole("button", { name, exact: true }).click();
}

async function saved(page, within, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), press(within, name)]);
  return readFile(await download.path());
}

async function matrixAs(page, format, label?) {
  const section = page.getByRole("region", { name: "Matrices" });
  if (label) await section.getByRole("combobox").selectOption({ label });
  await press(section, format);
  return String(await saved(page, section, "Download"));
}

function numbers(csv) {
  return csv
    .trim()
    .split("\n")
    .map((line) => line.split(",").map(Number));
}

// The braced square: EA/ℓ = 2.8·10⁵, and the diagonals add √2/4 of that.
const K11 = 2.8e5 * (1 + Math.SQRT2 / 4);

test("the worked solution and the results come in the page's language", async ({ page }) => {
  await openExport(page, "truss/model/1?lang=de", ["Werkzeuge", "Exportieren …"]);
  const section = page.getByRole("region", { name: "Der ganze Lösungsweg" });
  expect(String(await saved(page, section, "LaTeX"))).toContain("\\section{Inzidenztafel}");
  // A diagonal carries 5√2.
  expect(String(await saved(page, section, "Markdown"))).toContain("| 5 | 7,0711 | 7,0711 |");
  const csv = String(await saved(page, section, "Ergebnisse als CSV"));
  const reaction = /Auflagerkräfte;4;fx;;([^;]+);kN/.exec(csv)[1];
  expect(Number(reaction.replace(",", "."))).toBeCloseTo(-10, 9);
});

test("printing works offline", async ({ page, context }) => {
  await openExport(page, "truss/model/1");
  await page.evaluate(() => {
    const listen = ({ target }) =>
      target.contentWindow?.addEventListener("beforeprint", () => {
        document.body.dataset.printed = target.contentDocument.body.textContent;
      });
    document.addEventListener("load", listen, true);
  });
  await context.setOffline(true);
  await press(page, "Print…");
  await expect(page.locator("body")).toHaveAttribute("data-printed", /Incidence table.*7\.0711/s);
});

test("a matrix keeps its factor, and the solver's has full precision", async ({ page }) => {
  await openExport(page, "truss/assemble/7");
  expect(numbers(await matrixAs(page, "CSV", "K"))[0][0] / K11).toBeCloseTo(1, 2);
  expect(await matrixAs(page, "NumPy")).toContain("2.8*10**5 * np.array([");
  const exact = numbers(await matrixAs(page, "CSV", "K, system stiffness matrix"));
  expect(exact[0][0] / K11).toBeCloseTo(1, 14);
  expect(await matrixAs(page, "MATLAB", "Element 1: k, local")).toBe(
    "k_local = [\n    280000, -280000;\n    -280000, 280000\n];\n",
  );
});

test("a pattern is exported whole", async ({ page }) => {
  await openExport(page, "truss/assemble/99?example=bridge");
  await expect(page.locator(".pattern")).toBeVisible();
  const shown = numbers(await matrixAs(page, "CSV", "K"));
  expect(shown.length).toBeGreaterThan(16);
  expect(shown[0][0]).toBeGreaterThan(0);
  expect(shown).toEqual(shown.map((_, i) => shown.map((row) => row[i])));
});

test("a figure stands alone, in light colours even from the dark theme", async ({ page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await openExport(page, "truss/model/1");
  const figure = page.getByRole("region", { name: "Figures on screen" }).getByRole("group").first();
  const svg = String(await saved(page, figure, "SVG"));
  expect(svg).toContain("rgb(28, 34, 48)");
  expect(svg).toContain(";base64,");
  expect(svg).not.toMatch(/rgb\(236, 238, 242\)|var\(|class=/);
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");

  const png = await saved(page, figure, "PNG");
  expect(png.toString("latin1", 1, 4)).toBe("PNG");
  expect(png.readUInt32BE(16)).toBe(3 * Number(/ width="(\d+)"/.exec(svg)[1]));
});
