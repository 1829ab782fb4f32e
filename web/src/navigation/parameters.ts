import { evaluate } from "../engine/engine.ts";
import { say } from "../text/messages.ts";
import { figure } from "../text/numbers.ts";
import type { Changes } from "./address.ts";

export interface Limits {
  /** What the user calls it. */
  name: string;
  least: number;
  most: number;
  isWhole?: boolean;
}

/** An address means the same in both languages. */
function parseNumber(text: string): number | undefined {
  const outcome = evaluate(text, "en");
  return outcome.status === "solved" ? outcome.value : undefined;
}

/** Reads the address's parameters. A bad one is reported, and its last good value stays. */
export class Parameters {
  readonly faults = new Set<string>();
  readonly keysRead = new Set<string>();
  #assumed: Changes = {};
  readonly #query: URLSearchParams;
  readonly #lastGood: Map<string, unknown>;

  constructor(query: URLSearchParams, lastGood: Map<string, unknown>) {
    this.#query = query;
    this.#lastGood = lastGood;
  }

  /** The values that the step sets. They hold until the address names others. */
  assume(values: Changes): void {
    this.#assumed = values;
  }

  /** Whether the user has chosen it. */
  has(key: string): boolean {
    return this.#query.has(key);
  }

  number(key: string): number | undefined {
    return this.#read(key, parseNumber, unreadable(key, say("aNumber")));
  }

  within(key: string, { name, least, most, isWhole }: Limits): number | undefined {
    const parse = (text: string): number | undefined => {
      const value = parseNumber(text) ?? Number.NaN;
      const fits = value >= least && value <= most && (!isWhole || Number.isInteger(value));
      return fits ? value : undefined;
    };

    return this.#read(key, parse, (text) =>
      say("cannotBeUsedGive", { name, text, isWhole, least: figure(least), most: figure(most) }),
    );
  }

  /** `rule` is their count, or a test with its description. */
  numbers(
    key: string,
    rule: number | { fits: (values: number[]) => boolean; words: string },
  ): number[] | undefined {
    const { fits, words } =
      typeof rule === "number"
        ? {
            fits: (values: number[]) => values.length === rule,
            words: say("ruleNumbers", { rule }),
          }
        : rule;
    const parse = (text: string): number[] | undefined => {
      const values = text.split(",").map(parseNumber);
      return values.every((value) => value !== undefined) && fits(values) ? values : undefined;
    };
    return this.#read(key, parse, unreadable(key, words));
  }

  choice<T extends string>(key: string, options: readonly T[]): T | undefined {
    const parse = (text: string): T | undefined => options.find((option) => option === text);
    const chosen = this.#read(key, parse, unreadable(key, options.join(", ")));
    return chosen && parse(chosen);
  }

  /** Reports the keys that match the pattern but name nothing in this model. */
  expect(pattern: RegExp, known: string[]): void {
    for (const [key, text] of this.#query) {
      if (pattern.test(key) && !known.includes(key))
        this.faults.add(unreadable(key.slice(0, 40), known.join(", "))(text.slice(0, 40)));
    }
  }

  #read<T>(
    key: string,
    parse: (text: string) => T | undefined,
    fault: (text: string) => string,
  ): T | undefined {
    this.keysRead.add(key);
    const text = this.#query.get(key) ?? this.#assumed[key]?.toString() ?? null;
    const value = text === null ? undefined : parse(text);
    if (text !== null && value === undefined) this.faults.add(fault(text.slice(0, 40)));
    else this.#lastGood.set(key, value);
    return this.#lastGood.get(key) as T | undefined;
  }
}

function unreadable(key: string, expected: string): (text: string) => string {
  return (text) => say("addressWasIgnoredExpected", { key, text, expected });
}
