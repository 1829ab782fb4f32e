import { evaluate } from "../../engine/engine.ts";
import { noticeText } from "../../engine/notice.ts";
import { language } from "../../text/language.ts";

/** The value of what a person typed, or else the solver's words on why it has none. */
export function typedNumber(text: string): number | string {
  const outcome = evaluate(text, language.value);
  return outcome.status === "solved" ? outcome.value : noticeText(outcome.notice);
}
