import { say } from "../text/language.ts";
import { parseNumber } from "../text/numbers.ts";

/** Reads the address's parameters. One that cannot be read is reported, and its default used. */
export class Parameters {
  readonly faults = new Set<string>();
  readonly #query: URLSearchParams;

  constructor(query: URLSearchParams) {
    this.#query = query;
  }

  has(name: string): boolean {
    return this.#query.has(name);
  }

  number(name: string): number | undefined {
    return this.#read(name, parseNumber, say("a number", "eine Zahl"));
  }

  whole(name: string, least: number, most: number): number | undefined {
    const parse = (text: string): number | undefined => {
      const value = parseNumber(text) ?? Number.NaN;
      return Number.isInteger(value) && value >= least && value <= most ? value : undefined;
    };
    const [en, de] = [
      `a whole number from ${least} to ${most}`,
      `eine ganze Zahl von ${least} bis ${most}`,
    ];
    return this.#read(name, parse, say(en, de));
  }

  numbers(name: string, count?: number): number[] | undefined {
    const parse = (text: string): number[] | undefined => {
      const values = text.split(",").map(parseNumber);
      const isWhole = values.every((value) => value !== undefined);
      return isWhole && values.length === (count ?? values.length) ? values : undefined;
    };
    const many = count ? `${count} ` : "";
    return this.#read(
      name,
      parse,
      say(`${many}numbers with commas between`, `${many}Zahlen, durch Kommas getrennt`),
    );
  }

  choice<T extends string>(name: string, options: readonly T[]): T | undefined {
    const parse = (text: string): T | undefined => options.find((option) => option === text);
    return this.#read(name, parse, `${say("one of", "eines von")}: ${options.join(", ")}`);
  }

  #read<T>(name: string, parse: (text: string) => T | undefined, expected: string): T | undefined {
    const text = this.#query.get(name);
    const value = text === null ? undefined : parse(text);
    if (text !== null && value === undefined) {
      const given = `${name}=${text.slice(0, 40)}`;
      this.faults.add(
        say(
          `“${given}” in the address was ignored. Expected: ${expected}.`,
          `„${given}“ in der Adresse wurde übergangen. Erwartet: ${expected}.`,
        ),
      );
    }
    return value;
  }
}
