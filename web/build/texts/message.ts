// One message: ICU's MessageFormat, in which `$…$` is a formula.

import {
  type MessageFormatElement as Element,
  parse,
  TYPE,
} from "@formatjs/icu-messageformat-parser";

const FORMULA = /\$([^$]+)\$/g;
/** Stands for a formula while the rest is parsed, because TeX's braces are not ICU's. */
const GAP = "\ufffc";

/** Plain words stay a string, which is shorter to download. */
export type Compiled = string | Element[];

export function formulasOf(message: string): string[] {
  return Array.from(message.matchAll(FORMULA), ([, source = ""]) => source);
}

/** Gives each run of words to `change`, in the order in which they are written. */
function withWords(elements: Element[], change: (words: string) => Element[]): Element[] {
  return elements.flatMap((element): Element[] => {
    if (element.type === TYPE.literal) return change(element.value);
    if (element.type === TYPE.argument || element.type === TYPE.pound || element.type === TYPE.tag)
      return [element];
    if (element.type !== TYPE.select && element.type !== TYPE.plural)
      throw new Error(`{${element.value}} has a format, but only plural and select are possible`);
    const options = Object.entries(element.options).map(([name, { value }]) => [
      name,
      { value: withWords(value, change) },
    ]);
    return [{ ...element, options: Object.fromEntries(options) }];
  });
}

const literal = (value: string): Element[] => (value ? [{ type: TYPE.literal, value }] : []);

const ADVICE: Record<string, string> = {
  MISSING_OTHER_CLAUSE: "a plural or a select needs the case other {…}",
  INVALID_ARGUMENT_TYPE:
    "after a placeholder's name and a comma, write plural or select, in English",
};

function icuElements(words: string): Element[] {
  try {
    return parse(words, { ignoreTag: true });
  } catch (error) {
    const usual = "a brace is not closed, or what stands in it is no placeholder such as {name}";
    throw new Error(ADVICE[(error as Error).message] ?? usual);
  }
}

/** Only a formula becomes a tag. Angle brackets are words like any others. */
function parsed(message: string): Element[] {
  const formulas = formulasOf(message);
  const words = message.replace(FORMULA, GAP);
  if (words.includes("$")) throw new Error("a formula is opened with $ but not closed");
  return withWords(icuElements(words), (run) =>
    run.split(GAP).flatMap((piece, index): Element[] => {
      if (index === 0) return literal(piece);
      const children = literal(formulas.shift() ?? "");
      return [{ type: TYPE.tag, value: "$", children }, ...literal(piece)];
    }),
  );
}

export function compiled(message: string): Compiled {
  const elements = parsed(message);
  const [first] = elements;
  return elements.length === 1 && first?.type === TYPE.literal ? first.value : elements;
}

export interface Anatomy {
  all: Set<string>;
  /** The placeholders whose value is printed, and does not only choose among wordings. */
  shown: Set<string>;
  /** The cases of its selects, each as "placeholder keyword", and those of its plurals. */
  keywords: Set<string>;
  pluralForms: Set<string>;
  /** All that is printed as it stands. */
  words: string;
}

export function anatomyOf(message: string): Anatomy {
  const found: Anatomy = {
    all: new Set(),
    shown: new Set(),
    keywords: new Set(),
    pluralForms: new Set(),
    words: "",
  };
  const visit = (elements: Element[], counted?: string): void => {
    for (const element of elements) {
      if (element.type === TYPE.literal) found.words += element.value;
      if (element.type === TYPE.pound && counted) found.shown.add(counted);
      if (element.type === TYPE.argument) found.shown.add(element.value);
      if (element.type !== TYPE.select && element.type !== TYPE.plural) continue;
      found.all.add(element.value);
      for (const [name, { value }] of Object.entries(element.options)) {
        if (element.type === TYPE.plural) found.pluralForms.add(name);
        else if (name !== "other") found.keywords.add(`${element.value} ${name}`);
        visit(value, element.value);
      }
    }
  };
  visit(parsed(message));
  return { ...found, all: new Set([...found.all, ...found.shown]) };
}

/** Not offered in the header. It shows which words miss the catalogues, and which lack room. */
export const PSEUDO = "en-XA";
const PSEUDO_GROWTH = 0.4;
const ACCENTS = new Map([..."aeiouyAEIOUY"].map((vowel, index) => [vowel, "áéíóúýÁÉÍÓÚÝ"[index]]));

/** Every vowel gets an accent, and is repeated until the words are 40 % longer. */
export function pseudoCompiled(message: string): Compiled {
  const elements = parsed(message);
  let all = "";
  withWords(elements, (words) => {
    all += words;
    return [];
  });
  const perVowel = (PSEUDO_GROWTH * all.length) / [...all].filter((own) => ACCENTS.has(own)).length;
  let owed = 0.5;
  const stretched = (letter: string): string => {
    const accented = ACCENTS.get(letter);
    if (!accented) return letter;
    const repeats = Math.floor(owed + perVowel);
    owed += perVowel - repeats;
    return accented + accented.toLowerCase().repeat(repeats);
  };
  return withWords(elements, (words) => literal([...words].map(stretched).join("")));
}
