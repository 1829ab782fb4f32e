// Choosing the marks that go into the record of a release.

import type { Marks } from "./marks.ts";

/** A step's marks in each language and window in which it was seen. */
export type Sightings = Marks[];

/** Only what every sighting has can outlast new words and a new layout. */
function lasting(sightings: Sightings, rank: keyof Marks): string[] {
  const sets = sightings.map((marks) => new Set(marks[rank]));
  return [...sets[0]].filter((mark) => sets.every((set) => set.has(mark)));
}

/** All plain marks of each step, and no more fine ones than it takes to tell any two apart. */
export function chooseMarks(steps: Sightings[]): string[][] {
  const candidates = steps.map((sightings) => ({
    chosen: lasting(sightings, "plain"),
    fine: lasting(sightings, "fine"),
    seen: new Set(sightings.flatMap(({ plain, fine }) => [...plain, ...fine])),
  }));
  for (const [index, step] of candidates.entries()) {
    for (const other of candidates.slice(0, index)) {
      const pairs = [
        [step, other],
        [other, step],
      ];
      if (pairs.some(([a, b]) => a.chosen.some((mark) => !b.seen.has(mark)))) continue;
      const [best] = pairs
        .flatMap(([a, b]) =>
          a.fine.filter((mark) => !b.seen.has(mark)).map((mark) => ({ a, mark })),
        )
        .sort((first, second) => rankOf(first.mark) - rankOf(second.mark));
      best?.a.chosen.push(best.mark);
    }
  }
  return candidates.map(({ chosen }) => chosen);
}

/** From the mark that is most likely to last to the least. */
const RANKS = ["@", "chosen:", "#", "beside:", "shape:", "axis:", "said:", "ink:"];

function rankOf(mark: string): number {
  return RANKS.findLastIndex((sign) => mark.includes(sign));
}
