// Sections that change along their member.

import type { Element, ModelFile } from "../../engine/model.ts";
import { at } from "../../lists.ts";
import { withElement } from "./edits.ts";
import { freeName } from "./slab/usual.ts";

type Section = ModelFile["sections"][string];

/** The power of the depth in each property that can run, as the format defines a haunch. */
const POWERS = { A: 1, I: 3, h: 1 };

export function isTapered(section: Record<string, unknown> = {}): boolean {
  return Object.keys(POWERS).some((key) => Array.isArray(section[key]));
}

function changed(
  section: Section,
  change: (value: number | number[], power: number) => number | number[],
): Section {
  const runs = Object.entries(POWERS).flatMap(([key, power]) => {
    const value = section[key];
    return value === undefined || typeof value === "string" ? [] : [[key, change(value, power)]];
  });
  return { ...section, ...Object.fromEntries(runs) };
}

/** Twice as deep at the end. Other members keep the section as it is. */
export function withHaunch(model: ModelFile, { id, section }: Element): ModelFile {
  const users = [...(model.elements ?? []), ...(model.regions ?? [])];
  const isShared = users.filter((user) => user.section === section).length > 1;
  const name = isShared ? freeName(section, Object.keys(model.sections)) : section;
  const haunched = changed(model.sections[section] ?? {}, (value, power) =>
    Array.isArray(value) ? value : [value, value * 2 ** power],
  );
  return {
    ...withElement(model, id, (own) => ({ ...own, section: name })),
    sections: { ...model.sections, [name]: haunched },
  };
}

/** Each part of a tapered member gets a section of its own, with its part of the taper. */
export function splitSection(
  all: ModelFile["sections"],
  name: string,
  share: number,
): { sections: ModelFile["sections"]; names: [string, string] } {
  const whole = all[name];
  if (!whole || !isTapered(whole)) return { sections: all, names: [name, name] };
  const sections = { ...all };
  const added = (cutEnd: number): string => {
    const own = freeName(name, Object.keys(sections));
    sections[own] = changed(whole, (value, power) => {
      if (!Array.isArray(value)) return value;
      const [start, end] = [at(value, 0) ** (1 / power), at(value, -1) ** (1 / power)];
      return value.with(cutEnd, Number(((start + share * (end - start)) ** power).toPrecision(12)));
    });
    return own;
  };
  return { sections, names: [added(1), added(0)] };
}
