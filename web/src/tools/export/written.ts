// What the page shows, as lines of text that the solver's exporter reads.

/** MathML in one line, such as "(EA)/(ℓ^(3))". */
export function written(node: Node): string {
  if (!(node instanceof Element)) return upright(node.textContent ?? "");
  if (node instanceof HTMLInputElement) return node.value;
  const [first = "", second = "", third = ""] = [...node.children].map(written);
  const lowered = (): string => {
    const index = upright(node.children[1]?.textContent ?? "").replace(/[{}]/g, "");
    return index ? `${first}_{${index}}` : first;
  };
  const raised = (power: string): string => (power === "′" ? power : `^(${power})`);
  switch (node.localName) {
    case "mfrac":
      return `((${first})/(${second}))`;
    case "msqrt":
      return `√(${[...node.children].map(written).join("")})`;
    case "msub":
      return lowered();
    case "msup":
      return first + raised(second);
    case "msubsup":
      return third === "′" ? lowered().replace("_{", "′_{") : lowered() + raised(third);
    case "mover":
      return first;
    default:
      return [...node.childNodes]
        .map((child) => (standsApart(child) ? ` ${written(child)} ` : written(child)))
        .join("");
  }
}

/** Lines, and the items of a row, which only the style sheet keeps from running together. */
function standsApart(node: Node): boolean {
  if (!(node instanceof HTMLElement)) return false;
  return node.localName === "br" || getComputedStyle(node).display !== "inline";
}

/** Turns mathematical italics into plain letters, and drops invisible operators. */
export function upright(text: string): string {
  return text
    .replace(/[\u{1d400}-\u{1d7ff}ℎ]/gu, (letter) => letter.normalize("NFKC"))
    .replace(/[\u200b\u2061-\u2064]/g, "");
}
