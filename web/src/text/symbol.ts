/** A letter with an index, such as u₂. The index may be a user's id. */
export interface MathSymbol {
  letter: string;
  index?: string;
  /** Letters that stand in italics before the index, as the y in R_y3. */
  axis?: string;
  /** Marks a quantity measured along turned axes. */
  isTurned?: boolean;
}

export function plainSymbol({ letter, axis = "", index = "", isTurned }: MathSymbol): string {
  return `${letter}${isTurned ? "′" : ""}${axis}${index}`;
}

/** The mathematical italic characters, for places where MathML cannot go. */
export function italic(letters: string): string {
  const special: Record<string, string> = {
    h: "ℎ",
    α: "𝛼",
    σ: "𝜎",
    τ: "𝜏",
    ξ: "𝜉",
    ψ: "𝜓",
    κ: "𝜅",
    δ: "𝛿",
    ε: "𝜀",
    η: "𝜂",
    β: "𝛽",
    φ: "𝜑",
  };
  const shifted = (letter: string): string => {
    const base = letter < "a" ? 0x1d434 - 65 : 0x1d44e - 97;
    return /[A-Za-z]/.test(letter) ? String.fromCodePoint(base + letter.charCodeAt(0)) : letter;
  };
  return [...letters].map((letter) => special[letter] ?? shifted(letter)).join("");
}
