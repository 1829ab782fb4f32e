// What the addresses of release 0.1.0 showed, and how a screen departs from that.
//
// A failure means that a link on someone's slides now shows something else. Mend the page.

import { readFileSync } from "node:fs";
import { CORRECTIONS, EVERYWHERE } from "./corrections.ts";
import type { Marks } from "./marks.ts";

export const RECORD = "tests/compatibility/0.1.0/screens.json";

/** By tour and place: the release's title, and the marks that the screen must keep. */
export type Screens = Record<string, Record<string, [title: string, marks: string]>>;

let screens: Screens | undefined;

export function recorded(): Screens {
  screens ??= JSON.parse(readFileSync(RECORD, "utf8"));
  return screens;
}

export function wantedAt(tour: string, place: string): string[] {
  const [, marks] = recorded()[tour][place];
  const pairs = [EVERYWHERE, place].flatMap((own) => CORRECTIONS[tour]?.[own]?.split(" ") ?? []);
  const corrected = Object.fromEntries(pairs.map((pair) => pair.split("→")));
  return marks.split(" ").map((mark) => corrected[mark] ?? mark);
}

/** More steps, and more on a screen, are no departure. */
export function departures(
  tour: string,
  shown: Map<string, Marks>,
  places = Object.keys(recorded()[tour]),
): string[] {
  return places.flatMap((place) => {
    const [title] = recorded()[tour][place];
    const step = `${place} was “${title}” in the release`;
    if (!shown.has(place)) return [`${step}, and is gone`];
    const present = new Set(Object.values(shown.get(place)).flat());
    const lost = wantedAt(tour, place).filter((mark) => !present.has(mark));
    return lost.length ? [`${step}, and now lacks ${lost.join(" ")}`] : [];
  });
}
