// Working the practice page as a student does.

import { expect } from "@playwright/test";

export const TASKS = ["incidence", "element", "cells", "reduced", "reaction", "force", "matrix"];

export const field = (page, name) => page.getByRole("textbox", { name, exact: true });
export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const remarks = (page) => page.getByRole("region", { name: "Check and hints" });

/** Fills a field and those that Tab leads to. */
export async function type(page, first, line) {
  await field(page, first).focus();
  for (const text of line.split(" ")) {
    await page.keyboard.press("ControlOrMeta+a");
    await page.keyboard.insertText(text);
    await page.keyboard.press("Tab");
  }
}

export function paste(page, name, text) {
  return field(page, name).evaluate((input, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    input.dispatchEvent(new ClipboardEvent("paste", { clipboardData, cancelable: true }));
  }, text);
}

export async function check(page, words) {
  await button(page, "Check").click();
  await expect(remarks(page)).toContainText(words);
}
