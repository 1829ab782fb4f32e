// Formulas and captions. Only the fixed parts of a template are markup: whatever is put into
// one stays text.

import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import temml from "temml";
import type { MathSymbol } from "./symbol.ts";

export class Tex {
  readonly source: string;
  constructor(source: string) {
    this.source = source;
  }
}

export type TexPart = Tex | string | number;

function sourceOf(part: TexPart): string {
  if (part instanceof Tex) return part.source;
  const code = (character: string): string => `\\char${character.codePointAt(0)}{}`;
  return `\\text{${String(part).replace(/[^A-Za-z0-9.,]/gu, code)}}`;
}

export function tex(fixed: TemplateStringsArray, ...parts: TexPart[]): Tex {
  return new Tex(String.raw(fixed, ...parts.map((part) => `{${sourceOf(part)}}`)));
}

export function joined(parts: TexPart[], separator: Tex): Tex {
  return new Tex(parts.map(sourceOf).join(` ${separator.source} `));
}

/** `tint` is a class that sets a colour. */
export function tinted(tint: string, part: TexPart): Tex {
  return new Tex(`\\class{${tint}}{${sourceOf(part)}}`);
}

export function symbolTex({ letter, axis = "", index, isTurned }: MathSymbol): Tex {
  const below = index === undefined ? axis : `${axis}${sourceOf(index)}`;
  return new Tex(`${letter}${isTurned ? "'" : ""}${below && `_{${below}}`}`);
}

const rendered = new Map<string, Node>();

export function mathml(source: string): Node {
  if (rendered.size > 1000) rendered.clear();
  let node = rendered.get(source);
  if (!node) {
    const holder = document.createElement("span");
    const trust = ({ command }: { command: string }): boolean => command === "\\class";
    // Browsers raise a prime that is raised already, so it is set as plain text.
    temml.render(source.replaceAll("'", "\\text{\\char8242{}}"), holder, {
      trust,
      throwOnError: true,
      wrap: "none",
    });
    node = holder.firstChild ?? holder;
    rendered.set(source, node);
  }
  return node.cloneNode(true);
}

export function Formula({ of, isInline }: { of: Tex; isInline?: boolean }): JSX.Element {
  const holder = useRef<HTMLSpanElement>(null);
  const source = isInline ? of.source : `\\displaystyle ${of.source}`;
  useLayoutEffect(() => holder.current?.replaceChildren(mathml(source)), [source]);
  return <span ref={holder} class="formula" />;
}

/** A sentence in which `$…$` marks a formula. */
export function text(
  fixed: TemplateStringsArray,
  ...parts: (Tex | ComponentChildren)[]
): ComponentChildren {
  const shown = (part: Tex | ComponentChildren): ComponentChildren =>
    part instanceof Tex ? <Formula of={part} isInline /> : part;
  return fixed.raw.flatMap((words, index) => [
    ...words.split(/\$([^$]*)\$([^\s$]*)/).map((piece, i, pieces) => {
      if (i % 3 !== 1) return i % 3 ? undefined : piece;
      // A comma or a hyphen must not start the next line.
      return (
        <span key={i} class="unbroken">
          {shown(new Tex(piece))}
          {pieces[i + 1]}
        </span>
      );
    }),
    shown(parts[index]),
  ]);
}
