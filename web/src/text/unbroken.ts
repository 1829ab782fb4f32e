import { type ComponentChildren, toChildArray } from "preact";

const BEFORE_UNIT = /([\d⁰¹²³⁴⁵⁶⁷⁸⁹]) (?=(?:[cm]?m|k?Nm?|Hz|%|\d{3})(?![\p{L}\d]))/gu;

/** No line breaks between a number and its unit, or between its thousands. */
export function withWholeQuantities(sentence: ComponentChildren): ComponentChildren {
  const pieces: ComponentChildren[] = [""];
  for (const piece of toChildArray(sentence)) {
    if (typeof piece === "object") pieces.push(piece, "");
    else pieces.push(`${pieces.pop()}${piece}`);
  }
  return pieces.map((own) =>
    typeof own === "string" ? own.replace(BEFORE_UNIT, "$1\u00a0") : own,
  );
}
