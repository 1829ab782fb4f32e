// Changing the slides that a family gives.

import type { ComponentChildren } from "preact";
import type { Slide, Slides, Walk } from "./walk.ts";

/** By stage. */
export type Revision = Partial<Record<string, (usual: Slides, walk: Walk) => Slides>>;

type Change = (usual: Slide) => Partial<Slide>;

/** A negative place counts from the end. */
export function changed(slides: Slides, place: number, change: Change): Slides {
  return slides.map((build, index) => {
    if (index !== place && index !== place + slides.length) return build;
    return () => {
      const usual = build();
      return { ...usual, ...change(usual) };
    };
  });
}

export function remark(words: ComponentChildren): Change {
  return ({ caption }) => ({ caption: [caption, " ", words] });
}

/** In stage 7: the places after the rigid-body motions and the springs, and after any turned axes. */
export function supportPlaces({ details }: Walk): { turning: number; striking: number } {
  const turning = details.rigidMotions.length + Math.min(1, details.supports.springs.length);
  return { turning, striking: turning + Math.min(1, details.supports.turns.length) };
}
