// The models that are drawn right now. Each view names its own, so the tools cannot take another.

import { signal } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Subject } from "../engine/model.ts";

type Asked = () => Subject | undefined;

/** By view, in the order in which they came. */
const views = signal(new Map<object, Asked>());

export function drawnSubjects(): Subject[] {
  return [...views.value.values()].flatMap((ask) => ask() ?? []);
}

/** A model that takes work to write out can be given as a function, which only the tools call. */
export function useSubject(name: string, subject: Subject | Asked | undefined): void {
  const view = useRef(null);
  const change = (how: (all: Map<object, Asked>) => void): void => {
    const all = new Map(views.peek());
    how(all);
    views.value = all;
  };
  const ask: Asked = () => {
    const own = typeof subject === "function" ? subject() : subject;
    return own && { name, ...own };
  };
  useLayoutEffect(() => change((all) => all.set(view, ask)));
  useLayoutEffect(() => () => change((all) => all.delete(view)), []);
}
