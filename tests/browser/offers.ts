// What the export dialog offers on a screen.

import { readdirSync } from "node:fs";

/** Every folder with a lesson in it. */
export const LESSONS = readdirSync("web/src/course", { recursive: true, encoding: "utf8" })
  .filter((path) => path.endsWith("/lesson.tsx"))
  .map((path) => path.split("/")[0]);

/**
 * Runs in the page, and leaves it as it was. `wanted` names the formats to read, and the labels of
 * the solver's matrices to read them for. Of several models, it reads the one at `wanted.model`.
 */
export async function readOffers({ formats, ofSolver, model = 0 }) {
  const all = (selector, within = document) => [...within.querySelectorAll(selector)];
  const drawn = () => new Promise((done) => setTimeout(done));
  const choose = async (select, value) => {
    select.value = value;
    select.dispatchEvent(new Event("change", { bubbles: true }));
    await drawn();
  };
  document.querySelector(".tools:not(.languages) summary").click();
  await drawn();
  const tools = all(".tools:not(.languages) button");
  tools.find(({ textContent }) => textContent.startsWith("Export")).click();
  while (!document.querySelector("dialog .export")) {
    if (!tools[0].isConnected) throw new Error(document.body.textContent);
    await new Promise(requestAnimationFrame);
  }
  const dialog = document.querySelector("dialog");
  const models = dialog.querySelector("label select");
  if (model) await choose(models, model);

  const read = async (name) => {
    const select = dialog.querySelector(name);
    const section = select?.closest("section");
    const items = [];
    for (const { text: label, value, parentElement } of select?.options ?? []) {
      const isSolvers = /solver|Löser/.test(parentElement.label);
      const item = { label, isSolvers, texts: {} };
      items.push(item);
      if (isSolvers && !new RegExp(ofSolver).test(label)) continue;
      await choose(select, value);
      for (const button of all("button", section)) {
        if (!formats.includes(button.textContent)) continue;
        button.click();
        await drawn();
        const { value: text } = section.querySelector("textarea");
        // The preview of a long text is cut off.
        if (!text.endsWith("…")) item.texts[button.textContent] = text;
      }
    }
    return items;
  };
  const offers = {
    tools: tools.map(({ textContent }) => textContent),
    models: [...(models?.options ?? [])].map(({ text }) => text),
    solution: dialog.querySelector("[aria-label*=solution], [aria-label*=Lösungsweg]")?.textContent,
    matrices: await read("select[aria-label=Matrix]"),
    tables: await read("select[aria-label^=Tab]"),
  };
  dialog.close();
  while (dialog.isConnected) await drawn();
  return offers;
}

/** Of an English CSV. What is no number is NaN. */
export function numbers(csv) {
  return csv
    .trim()
    .split("\n")
    .map((line) => line.split(",").map(Number));
}
