// The classes that a style sheet names, and those with which its rules begin.

import { type Node, parse } from "postcss";

export interface Sheet {
  /** Of the rules that are nested in no other. */
  outerSelectors: string[];
  classes: Set<string>;
}

const CLASS = /\.([a-z][\w-]*)/gi;

/** The class with which a selector begins. */
export function anchorOf(selector: string): string | undefined {
  return /^\.([a-z][\w-]*)/i.exec(selector)?.[1];
}

function isNested({ parent }: Node): boolean {
  return parent !== undefined && (parent.type === "rule" || isNested(parent));
}

export function readSheet(path: string, text: string): Sheet {
  const sheet: Sheet = { outerSelectors: [], classes: new Set() };
  parse(text, { from: path }).walkRules((rule) => {
    if (rule.parent && "name" in rule.parent && rule.parent.name === "keyframes") return;
    if (!isNested(rule)) sheet.outerSelectors.push(...rule.selectors);
    const withoutAttributes = rule.selector.replace(/\[.*?\]/g, "");
    for (const [name] of withoutAttributes.matchAll(CLASS)) sheet.classes.add(name.slice(1));
  });
  return sheet;
}
