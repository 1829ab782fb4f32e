import { h, type JSX } from "preact";
import type { MathSymbol } from "../text/symbol.ts";

/** A symbol in MathML. Tables hold many, so this does without a formula parser. */
export function Sym({ of }: { of: MathSymbol }): JSX.Element {
  const letter = h("mrow", null, h("mi", null, of.letter), of.isTurned && h("mtext", null, "′"));
  const index = h("mrow", null, of.axis && h("mi", null, of.axis), h("mtext", null, of.index));
  return h("math", null, h("msub", null, letter, index));
}
