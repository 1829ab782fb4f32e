const COLOURS = 8;

/** The class that gives an element its colour, the same in every view. */
export function elementTint(element: number): string {
  return `tint-${(element % COLOURS) + 1}`;
}

export function classes(...names: (string | false | undefined)[]): string {
  return names.filter(Boolean).join(" ");
}
