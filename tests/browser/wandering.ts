// What a user may do next, chosen by a seed.

import { expect, type Page } from "@playwright/test";
import { centreOf, settle } from "./page.ts";
import type { Dice } from "./random-models.ts";

export interface Wanderer {
  page: Page;
  dice: Dice;
  isTouching: boolean;
}

/** Says what it did, or nothing if this screen does not offer it. */
type Move = (wanderer: Wanderer) => Promise<string | undefined>;

const USABLE = ":not(:disabled, [aria-disabled=true])";
/** The editor's tools and a pattern's magnifier are not part of the address. */
const SETTINGS = ":is(.player main, .editor .side > .switch)";

async function choose({ page, dice }: Wanderer, selector: string) {
  const all = page.locator(selector).filter({ visible: true });
  const count = await all.count();
  if (count === 0) return undefined;
  const chosen = all.nth(Math.floor(dice.between(0, count)));
  const name = await chosen.evaluate((part) => {
    part.scrollIntoView({ block: "center", inline: "center" });
    return (part.getAttribute("aria-label") ?? part.textContent).slice(0, 40);
  });
  await settle(page);
  return { name, ...(await centreOf(chosen)) };
}

/** With the real pointer, which then rests on whatever comes to lie below it. */
function press(selector: string): Move {
  return async (wanderer) => {
    const { page, isTouching } = wanderer;
    const part = await choose(wanderer, selector);
    if (!part) return undefined;
    await (isTouching ? page.touchscreen.tap(part.x, part.y) : page.mouse.click(part.x, part.y));
    return `press “${part.name}”`;
  };
}

function fromMenu(menu: string): Move {
  return async (wanderer) =>
    (await press(`${menu} > summary`)(wanderer)) && press(".menu[open] .choices > *")(wanderer);
}

function keys(key: string, most: number): Move {
  return async ({ page, dice }) => {
    if (!(await page.locator(".narration .transport .play").count())) return undefined;
    await page.evaluate(() => document.activeElement.blur());
    const count = Math.ceil(dice.between(0, most));
    for (let i = 0; i < count; i++) await page.keyboard.press(key);
    return `${count} × ${key}`;
  };
}

const useTool: Move = async (wanderer) => {
  const { page, dice } = wanderer;
  const before = page.url();
  const done = await fromMenu(".menu.tools:not(.languages)")(wanderer);
  if (!done) return undefined;
  const dialog = page.locator("dialog[open]:not(:has(.dialog-body > [role=status]))");
  await expect.poll(async () => page.url() !== before || (await dialog.count()) > 0).toBe(true);
  if (page.url() !== before) return done;
  if (dice.between(0, 1) < 0.3 && (await travel(-1)(wanderer))) return `${done}, Back`;
  // Presenting ends with the same key as a dialog.
  if (await press("dialog:has(.check) .primary")(wanderer)) await keys("PageDown", 3)(wanderer);
  await page.keyboard.press("Escape");
  await expect(page.locator("dialog, html.presenting, :fullscreen")).toHaveCount(0);
  return done;
};

const slide: Move = async ({ page, dice }) => {
  const sliders = page.locator("main input[type=range]:enabled").filter({ visible: true });
  const count = await sliders.count();
  if (count === 0) return undefined;
  const slider = sliders.nth(Math.floor(dice.between(0, count)));
  const [name, key] = [
    await slider.getAttribute("aria-label"),
    dice.pick(["Home", "End", "ArrowLeft", "ArrowRight", "PageUp"]),
  ];
  await slider.press(key);
  return `${key} on “${name}”`;
};

const dragHandle: Move = async (wanderer) => {
  const { page, dice } = wanderer;
  const handle = await choose(wanderer, ".player main :is(.movable, .handle)");
  if (!handle) return undefined;
  const [right, down] = [dice.between(-80, 80), dice.between(-80, 80)].map(Math.round);
  await page.mouse.move(handle.x, handle.y);
  await page.mouse.down();
  await page.mouse.move(handle.x + right, handle.y + down, { steps: 2 });
  await page.mouse.up();
  return `drag “${handle.name}” by ${right}, ${down}`;
};

const pointAt: Move = async (wanderer) => {
  const part = await choose(wanderer, "main :is(td, .node, .plot-area, .raster)");
  if (part) await wanderer.page.mouse.move(part.x, part.y);
  return part && `point at “${part.name}”`;
};

function travel(by: number): Move {
  return async ({ page }) => {
    const devtools = await page.context().newCDPSession(page);
    const { currentIndex, entries } = await devtools.send("Page.getNavigationHistory");
    await devtools.detach();
    if (!entries[currentIndex + by]?.url.includes("#")) return undefined;
    await (by < 0 ? page.goBack() : page.goForward());
    return by < 0 ? "Back" : "Forward";
  };
}

const reload: Move = async ({ page }) => {
  await page.reload();
  return "reload";
};

export const switchLanguage: Move = async (wanderer) => {
  // From three languages on, they stand in a menu.
  await press(".languages > summary")(wanderer);
  const done = await press("header button[lang][aria-pressed=false]")(wanderer);
  const isShown = () => location.hash.includes(`lang=${document.documentElement.lang}`);
  if (done) await wanderer.page.waitForFunction(isShown);
  return done && `${done} for the language`;
};

/** Each with how often it is chosen. */
const MOVES: [number, Move][] = [
  [4, keys("ArrowRight", 5)],
  [1, keys("ArrowLeft", 3)],
  [5, press("nav.stages a")],
  [3, fromMenu(".player .menu:not(.tools)")],
  [4, useTool],
  [1, press(".brand")],
  [12, press(".home a")],
  [3, press(`:is(main:not(.home), footer) a[href^='#']${USABLE}`)],
  [4, press(`${SETTINGS} button${USABLE}:not(.magnifying *)`)],
  [1, press(".player main .matrix td")],
  [3, slide],
  [2, dragHandle],
  [2, pointAt],
  [2, switchLanguage],
  [1, press(".preferences button:not([lang])")],
  [4, travel(-1)],
  [2, travel(1)],
  [0.3, reload],
];

/** Makes one move that the screen offers, and says which. */
export async function wander(wanderer: Wanderer): Promise<string> {
  const moves = MOVES.flatMap(([weight, move]) => Array(Math.round(weight * 10)).fill(move));
  for (;;) {
    const done = await wanderer.dice.pick(moves)(wanderer);
    if (done) return done;
  }
}
