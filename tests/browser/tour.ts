// Walking through a lesson, step by step.

import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { open } from "./page.ts";

export const PROJECTOR = { width: 1280, height: 720 };
export const LAPTOP = { width: 1440, height: 900 };
/** An `<iframe>` in a course page. */
export const FRAME = { width: 800, height: 640 };
export const PHONE = { width: 390, height: 844 };

/** The last step of each stage, in the order of the course. */
const STAGE_ENDS: string[] = JSON.parse(
  readFileSync("tests/compatibility/v1/addresses.json", "utf8"),
);

export interface Standing {
  /** Such as `truss/model/1`. */
  place: string;
  /** The stage's number of steps, as the footer gives it. */
  count: number;
  isLast: boolean;
  isRefused: boolean;
}

/** Runs in the page. Tells where the lesson stands once it is drawn, after Next if `goesOn`. */
export async function standing(goesOn = false): Promise<Standing> {
  const frame = () => new Promise(requestAnimationFrame);
  const next = () => document.querySelector("footer .transport > button:last-child");
  if (goesOn) next().click();
  do {
    await frame();
    await document.fonts.ready;
    await frame();
  } while (document.querySelector("main progress"));
  if (!next()) throw new Error(`${location.hash} is no step: ${document.body.textContent}`);
  const [number, count] = document.querySelector("footer .count").textContent.match(/\d+/g);
  const [lesson, stage] = document
    .querySelector("nav [aria-current=step]")
    .hash.slice(2)
    .split("/");
  const place = `${lesson}/${stage}/${number}`;
  if (goesOn && location.hash.slice(2).split("?")[0] !== place)
    throw new Error(`${location.hash} shows ${place}`);
  return {
    place,
    count: Number(count),
    isLast: next().getAttribute("aria-disabled") === "true",
    isRefused: document.querySelector(".refusal") !== null,
  };
}

/** Fails unless the walk took every step of every stage, from where it began to the lesson's end. */
export function expectWholeWalk(walk: Standing[]): void {
  const [lesson, firstStage, firstStep] = walk[0].place.split("/");
  const counts = new Map(walk.map(({ place, count }) => [place.split("/")[1], count]));
  const everyStep = [...counts].flatMap(([stage, count]) =>
    Array.from({ length: count }, (_, step) => `${lesson}/${stage}/${step + 1}`),
  );
  expect(walk.map(({ place }) => place)).toEqual(everyStep.slice(Number(firstStep) - 1));
  expect(walk.at(-1).isLast, `${walk.at(-1).place} is the last step`).toBe(true);

  // A user's model has the ten stages of the truss. Stages may be added to the recorded ones.
  const prefix = `${lesson === "own" ? "truss" : lesson}/`;
  const stages = STAGE_ENDS.filter((end) => end.startsWith(prefix)).map((end) => end.split("/")[1]);
  expect([...counts.keys()].filter((stage) => stages.includes(stage))).toEqual(
    stages.slice(Math.max(0, stages.indexOf(firstStage))),
  );
  // A refusal stands in for all ten stages, so a walk through it would have seen none of them.
  expect(walk.filter(({ place, isRefused }) => isRefused && place.includes("/forces/"))).toEqual(
    [],
  );
}

/** Yields the place of each step while that is on screen. `goOn` takes the place of Next. */
export async function* stepsFromHere(page, goOn?: () => Promise<unknown>) {
  const walk: Standing[] = [await page.evaluate(standing, false)];
  yield walk[0].place;
  while (!walk.at(-1).isLast) {
    await goOn?.();
    const here = await page.evaluate(standing, !goOn);
    expect(here.place, "the walk goes on").not.toBe(walk.at(-1).place);
    walk.push(here);
    yield here.place;
  }
  expectWholeWalk(walk);
}

export async function* steps(page, address) {
  await open(page, address);
  yield* stepsFromHere(page);
}
