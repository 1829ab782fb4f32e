import { useLayoutEffect } from "preact/hooks";

const STEPS: Record<string, number> = {
  ArrowRight: 1,
  " ": 1,
  PageDown: 1,
  ArrowLeft: -1,
  PageUp: -1,
};

/** A clicker's keys work wherever the focus is, except in a field or a slider. */
export function useStepKeys(move: (by: number, isWholeStage: boolean) => void): void {
  useLayoutEffect(() => {
    const stepOf = (event: KeyboardEvent): number | undefined => {
      const isModified =
        event.altKey ||
        event.ctrlKey ||
        event.metaKey ||
        (event.shiftKey && !event.key.startsWith("Page"));
      const isTyping =
        event.target instanceof Element &&
        event.target.matches("input:not([type=checkbox]), textarea, select, dialog, dialog *");
      return isModified || isTyping ? undefined : STEPS[event.key];
    };
    const onKey = (event: KeyboardEvent): void => {
      const by = stepOf(event);
      if (by === undefined) return;
      // Also on release, when Space would press the focused button.
      event.preventDefault();
      if (event.type === "keydown") move(by, event.shiftKey);
    };
    const listening = new AbortController();
    addEventListener("keydown", onKey, { signal: listening.signal });
    addEventListener("keyup", onKey, { signal: listening.signal });
    return () => listening.abort();
  }, [move]);
}
