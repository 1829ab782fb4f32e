// Formulas and captions. Only the fixed parts of a template are markup: whatever is put into
// one stays text.

import "./formula.css";
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import temml from "temml";
import { partsOf } from "./messages.ts";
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

type Part = Tex | ComponentChildren;

/** A comma or a hyphen after a formula must not start the next line. */
function sentence(parts: Part[]): ComponentChildren {
  const attached = (index: number): string => {
    const [before, words] = [parts[index - 1], parts[index]];
    const isAttached = before instanceof Tex && typeof words === "string";
    return isAttached ? words.replace(/\s.*/s, "") : "";
  };
  return parts.map((part, index) => {
    if (typeof part === "string") return part.slice(attached(index).length);
    if (!(part instanceof Tex)) return part;
    return (
      <span key={index} class="unbroken">
        <Formula of={part} isInline />
        {attached(index + 1)}
      </span>
    );
  });
}

/** As `say`, for a text with formulas, or whose values are formulas or other content. */
export const prose = (id: string, values: Record<string, Part> = {}): ComponentChildren =>
  sentence(partsOf<Part>(id, values, (source) => new Tex(source)));

/** Symbols and numbers without any words, in which `$…$` marks a formula. */
export function text(fixed: TemplateStringsArray, ...parts: Part[]): ComponentChildren {
  const pieces = (own: string): Part[] =>
    own.split("$").map((piece, i) => (i % 2 ? new Tex(piece) : piece));
  return sentence(fixed.raw.flatMap((own, index) => [...pieces(own), parts[index]]));
}

/** Whole sentences, one after the other. Those that do not apply are left out. */
export function sentences(...all: ComponentChildren[]): ComponentChildren {
  return all.filter(Boolean).flatMap((own, index) => (index ? [" ", own] : [own]));
}
