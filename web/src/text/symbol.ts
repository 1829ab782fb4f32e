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
  // Unicode lists each alphabet anew in italics, but for the h that it had already.
  const alphabets: [RegExp, string, number][] = [
    [/h/, "h", 0x210e],
    [/[A-Z]/, "A", 0x1d434],
    [/[a-z]/, "a", 0x1d44e],
    [/[α-ω]/, "α", 0x1d6fc],
    [/∂/, "∂", 0x1d715],
  ];
  const slanted = (letter: string): string => {
    const [, first, start] = alphabets.find(([pattern]) => pattern.test(letter)) ?? [];
    return first && start
      ? String.fromCodePoint(start + letter.charCodeAt(0) - first.charCodeAt(0))
      : letter;
  };
  return [...letters].map(slanted).join("");
}
