// Sections that change along their member.

import type { Element, ModelFile } from "../../engine/model.ts";
import { deepened, haunchValue } from "../../engine/theory.ts";
import { at } from "../../lists.ts";
import { withElement } from "./edits.ts";
import { freeName } from "./slab/usual.ts";

type Section = ModelFile["sections"][string];

/** The properties that change along a haunch. */
const TAPERED = ["A", "I", "h"] as const;

export function isTapered(section: Record<string, unknown> = {}): boolean {
  return TAPERED.some((key) => Array.isArray(section[key]));
}

function changed(
  section: Section,
  change: (value: number | number[], key: string) => number | number[],
): Section {
  const runs = TAPERED.flatMap((key) => {
    const value = section[key];
    return value === undefined || typeof value === "string" ? [] : [[key, change(value, key)]];
  });
  return { ...section, ...Object.fromEntries(runs) };
}

/** Twice as deep at the end. Other members keep the section as it is. */
export function withHaunch(model: ModelFile, { id, section }: Element): ModelFile {
  const users = [...(model.elements ?? []), ...(model.regions ?? [])];
  const isShared = users.filter((user) => user.section === section).length > 1;
  const name = isShared ? freeName(section, Object.keys(model.sections)) : section;
  const haunched = changed(model.sections[section] ?? {}, (value, key) =>
    Array.isArray(value) ? value : [value, deepened({ key, value, factor: 2 })],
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
  fraction: number,
): { sections: ModelFile["sections"]; names: [string, string] } {
  const whole = all[name];
  if (!whole || !isTapered(whole)) return { sections: all, names: [name, name] };
  const sections = { ...all };
  const added = (cutEnd: number): string => {
    const own = freeName(name, Object.keys(sections));
    sections[own] = changed(whole, (value, key) => {
      if (!Array.isArray(value)) return value;
      const atCut = haunchValue({ key, ends: [at(value, 0), at(value, -1)], fraction });
      return value.with(cutEnd, Number(atCut.toPrecision(12)));
    });
    return own;
  };
  return { sections, names: [added(1), added(0)] };
}
