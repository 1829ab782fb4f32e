// Numbers as on a blackboard: a true minus sign, no "-0", no "1e-17", and the language's comma.

import { hasDecimalComma } from "./language.ts";

const THIN_SPACE = "\u202f";

/** At most `decimals` places. Trailing zeros stay only where they result from rounding. */
export function fixed(value: number, decimals: number): string {
  const places = Math.max(0, Math.min(decimals, 20));
  // Round-off must not decide which way 18.75 goes.
  const nudge = Math.min(1e-13 * Math.abs(value), 10 ** (-places - 2));
  const digits = (Math.abs(value) + nudge).toFixed(places);
  const isRound = Math.abs(Number(digits) - Math.abs(value)) <= 1e-10 * Math.abs(value);
  if (Number(digits) === 0) return "0";
  const [whole = "", fraction = ""] = digits.split(".");
  const kept = isRound ? fraction.replace(/0+$/, "") : fraction;
  const grouped = whole.length > 4 ? whole.replace(/\B(?=(\d{3})+$)/g, THIN_SPACE) : whole;
  return (value < 0 ? "−" : "") + grouped + (kept && (hasDecimalComma.value ? "," : ".") + kept);
}

export function exponentOf(value: number, digits = 12): number {
  return value === 0 ? 0 : Number(value.toExponential(digits - 1).split("e")[1]);
}

export function powerOfTen(exponent: number): string {
  const raised = [...String(exponent)].map((digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)] ?? "⁻");
  return `10${raised.join("")}`;
}

/** Such as 2.8·10⁵. */
export function scientific(value: number, digits = 3): string {
  const exponent = exponentOf(value, digits);
  if (exponent > -3 && exponent < 4) return figure(value, digits);
  return `${fixed(value / 10 ** exponent, digits - 1)}·${powerOfTen(exponent)}`;
}

/** To `digits` significant figures, but with every digit before the point. */
export function figure(value: number, digits = 3): string {
  const exponent = exponentOf(value, digits);
  if (exponent < -4 || exponent > 6) return scientific(value, digits);
  return fixed(value, digits - 1 - exponent);
}

/** Zero for what is only round-off beside `scale`. */
export function cleaned(value: number, scale: number): number {
  return Math.abs(value) <= 1e-10 * scale ? 0 : value;
}

export function signed(text: string): string {
  return text === "0" || text.startsWith("−") ? text : `+${text}`;
}

/** In brackets if it could be misread as a factor. */
export function bracketed(text: string): string {
  return /[−+≈/]/.test(text) ? `(${text})` : text;
}

export function withUnit(text: string, unit: string | undefined): string {
  return unit ? `${text}\u00a0${unit}` : text;
}

/** The largest of 1, 2, 5, 10, 20, … that does not exceed the value. */
export function roundDown(value: number): number {
  const exponent = exponentOf(value);
  const leading = [5, 2, 1].find((step) => step * 10 ** exponent <= value * (1 + 1e-9)) ?? 1;
  return Number(`${leading}e${exponent}`);
}

export function snapped(value: number, step: number): number {
  return Number((Math.round(value / step) * step).toPrecision(10)) + 0;
}

/** Survey coordinates differ only in their last digits, so they keep three decimals. */
export function coordinate(value: number): string {
  return Math.abs(value) < 1e4 ? figure(value, 4) : fixed(value, 3);
}

/** A point, or the two ends of a line. */
export function placeName(ends: number[][]): string {
  const names = ends.map(
    (end) => `(${end.map(coordinate).join(hasDecimalComma.value ? "; " : ", ")})`,
  );
  return [...new Set(names)].join(" – ");
}
