// The models that are drawn right now. Each view names its own, so the tools cannot take another.

import { signal } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Subject } from "../engine/model.ts";

/** By view, in the order in which they came. */
export const drawnSubjects = signal(new Map<object, Subject | undefined>());

export function useSubject(name: string, subject: Subject | undefined): void {
  const view = useRef(null);
  const change = (how: (all: Map<object, Subject | undefined>) => void): void => {
    const all = new Map(drawnSubjects.peek());
    how(all);
    drawnSubjects.value = all;
  };
  useLayoutEffect(() => change((all) => all.set(view, subject && { name, ...subject })));
  useLayoutEffect(() => () => change((all) => all.delete(view)), []);
}
