// Changing the slides that a family gives.

import type { ComponentChildren } from "preact";
import { at } from "../lists.ts";
import { sentences } from "../text/formula.tsx";
import type { Slide, Slides, Walk } from "./walk.ts";

/** By stage. */
export type Revision = Partial<Record<string, (usual: Slides, walk: Walk) => Slides>>;

type Change = (usual: Slide) => Partial<Slide>;

/** The place of a slide in its stage. */
export function placeOf(slides: Slides, id: string): number {
  const place = slides.findIndex((slide) => slide.id === id);
  if (place < 0) throw new Error(`the stage has no slide "${id}"`);
  return place;
}

export function slideOf(slides: Slides, id: string): Slides[number] {
  return at(slides, placeOf(slides, id));
}

export function allChanged(slides: Slides, change: Change): Slides {
  return slides.map((plan) => ({
    ...plan,
    build(parameters) {
      const usual = plan.build(parameters);
      return { ...usual, ...change(usual) };
    },
  }));
}

export function changed(slides: Slides, id: string, change: Change): Slides {
  return slides.toSpliced(placeOf(slides, id), 1, ...allChanged([slideOf(slides, id)], change));
}

export function insertedBefore(slides: Slides, id: string, ...added: Slides): Slides {
  return slides.toSpliced(placeOf(slides, id), 0, ...added);
}

export function remark(words: ComponentChildren): Change {
  return ({ caption }) => ({ caption: sentences(caption, words) });
}
