import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

const SOURCE = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");
const TAGS = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

/** What axe-core finds against WCAG 2.2 AA on the present screen. */
export function violations(page) {
  return examine(page, false);
}

/** The same, but only in parts unlike any that it has examined since the page was loaded. */
export function newViolations(page) {
  return examine(page, true);
}

async function examine(page, isOnlyNew: boolean) {
  if (await page.evaluate(() => !window.axe)) await page.evaluate(SOURCE);
  return page.evaluate(runAxe, [TAGS, isOnlyNew]);
}

/** Runs in the page. */
async function runAxe([runOnly, isOnlyNew]) {
  window.examined ??= new Set();
  /** Two parts are alike if they agree in their markup but for its values, and so do their ancestors. */
  const newParts = (element, around) => {
    const { localName, classList, attributes, children, textContent } = element;
    const path = `${around}>${localName}.${classList}[${element.role}]`;
    const { width, height } = element.tabIndex < 0 ? {} : element.getBoundingClientRect();
    const likeness = [
      path,
      [...attributes].map(({ name, value }) => name + Boolean(value)),
      [...new Set([...children].map((child) => child.localName))],
      Boolean(textContent.trim()),
      Math.min(width, height) < 24,
      element.scrollWidth > element.clientWidth || element.scrollHeight > element.clientHeight,
    ].join(" ");
    const isNew = !window.examined.has(likeness);
    window.examined.add(likeness);
    const inside = [...children].flatMap((child) => newParts(child, path));
    return isNew ? [element] : inside;
  };
  const parts = isOnlyNew ? newParts(document.documentElement, "") : [document.documentElement];
  if (parts.length === 0) return [];
  const context = parts[0] === document.documentElement ? document : parts;
  const options = { runOnly, resultTypes: ["violations"], preload: false };
  const { violations } = await window.axe.run(context, options);
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}
