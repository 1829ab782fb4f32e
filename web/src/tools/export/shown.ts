// Finding what is on screen.

import type { Subject } from "../../engine/model.ts";

/** Those behind the dialog that take up room. */
export function shown(selector: string): Element[] {
  return [...document.querySelectorAll(selector)].filter(
    (element) => !element.closest("dialog") && element.getBoundingClientRect().width > 0,
  );
}

/** Numbers the labels that occur more than once, so that a list can tell them apart. */
export function distinct<T extends { label: string }>(items: T[]): T[] {
  return items.map((item) => {
    const alike = items.filter(({ label }) => label === item.label);
    return alike.length > 1
      ? { ...item, label: `${item.label} (${alike.indexOf(item) + 1})` }
      : item;
  });
}

/** A model that is drawn twice counts once. */
export function differentSubjects(subjects: Subject[]): (Subject & { label: string })[] {
  const keys = subjects.map((subject) => JSON.stringify({ ...subject, name: undefined }));
  const firsts = subjects.filter((_, index) => keys.indexOf(keys[index] ?? "") === index);
  return distinct(firsts.map((subject) => ({ ...subject, label: subject.name ?? "" })));
}
