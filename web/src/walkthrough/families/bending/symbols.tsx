// The solver's matrices, written in powers of ℓ as in a textbook.

import type { ComponentChildren, JSX } from "preact";
import { at, entry } from "../../../lists.ts";
import type { Tex } from "../../../text/formula.tsx";
import { say } from "../../../text/messages.ts";
import { cleaned, figure } from "../../../text/numbers.ts";
import type { MathSymbol } from "../../../text/symbol.ts";
import type { Cell, Grid, Head, Term } from "../../../views/matrix/grid.ts";
import { Matrix } from "../../../views/matrix/Matrix.tsx";

/** Such as −6ℓ, 4ℓ² or 2/ℓ³. */
export function inLengths(value: number, length: number, power: number): ComponentChildren {
  const number = figure(cleaned(value / length ** power, 1), 4);
  if (number === "0" || power === 0) return number;
  return [
    power < 0 ? `${number}/` : number.replace(/^(−?)1$/, "$1"),
    <span key="length" class="letter">
      ℓ
    </span>,
    at(["", "²", "³"], Math.abs(power) - 1),
  ];
}

export function beamSymbols(isZDown: boolean, ids = ["1", "2"]): MathSymbol[] {
  const letters = isZDown ? ["w", "β"] : ["v", "φ"];
  return ids.flatMap((index) => letters.map((letter) => ({ letter, index })));
}

export function headsOf(symbols: MathSymbol[]): Head[] {
  return symbols.map((symbol, dof) => ({ symbol, dof }));
}

interface Props extends Partial<Omit<Grid, "cell">> {
  /** With rows and columns for v₁ φ₁ v₂ φ₂. */
  matrix: number[][];
  /** The value of the factor that `prefix` ends in. */
  factor: number;
  prefix: Tex;
  length: number;
  look?: (row: number, column: number) => Partial<Term> & Pick<Cell, "shade">;
}

/** Each rotation brings one ℓ. */
export function BeamMatrix({ matrix, factor, length, look, ...grid }: Props): JSX.Element {
  const cell = (i: number, j: number): Cell => {
    const { shade, ...term } = look?.(i, j) ?? {};
    const content = inLengths(entry(matrix, i, j) / factor, length, (i % 2) + (j % 2));
    return { terms: [{ content, ...term }], shade };
  };
  const label = say("inSymbols");
  return <Matrix label={label} rows={4} columns={4} width={2.8} {...grid} cell={cell} />;
}
