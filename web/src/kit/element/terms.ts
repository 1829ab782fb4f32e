import "./terms.css";
import type { Monomial } from "../../engine/fields.ts";
import type { Tex } from "../../text/formula.tsx";
import { tex } from "../../text/formula.tsx";

export function termTex([x, y]: Monomial["powers"]): Tex {
  const power = (base: Tex, exponent: number): Tex =>
    exponent > 1 ? tex`${base}^${exponent}` : exponent ? base : tex``;
  return x + y ? tex`${power(tex`x`, x)}${power(tex`y`, y)}` : tex`1`;
}
