// The envelope that the editor keeps: every permanent load case, and any choice of the variable ones.

import type { ModelFile } from "../../../engine/model.ts";
import { say } from "../../../text/messages.ts";
import { casesOf } from "../cases.ts";

/** The combination that stands for several permanent cases. */
export const PERMANENT = "Σ G";

export function envelopeName({ envelopes = {} }: ModelFile): string {
  return Object.keys(envelopes)[0] ?? say("envelope.envelope");
}

/** Without variable cases there is no envelope. */
export function withVariable(model: ModelFile, wanted: string[]): ModelFile {
  const once = (names: string[]): Record<string, number> =>
    Object.fromEntries(names.map((name) => [name, 1]));
  const variable = casesOf(model).filter((name) => wanted.includes(name));
  const permanent = casesOf(model).filter((name) => !wanted.includes(name));
  const isSummed = variable.length > 0 && permanent.length > 1;
  const { [PERMANENT]: _, ...others } = model.combinations ?? {};
  const combinations = isSummed ? { ...others, [PERMANENT]: once(permanent) } : others;
  const one_of = isSummed ? [PERMANENT] : permanent.length ? permanent : undefined;
  return {
    ...model,
    combinations: Object.keys(combinations).length ? combinations : undefined,
    envelopes: variable.length
      ? { [envelopeName(model)]: { one_of, any_of: once(variable) } }
      : undefined,
  };
}

/** Undefined where the file has envelopes of another make, which the editor then leaves alone. */
export function variableCases(model: ModelFile): string[] | undefined {
  const gist = ({ envelopes = {}, combinations }: ModelFile): string =>
    JSON.stringify([
      Object.values(envelopes).map(({ one_of = [], any_of = {} }) => [
        one_of,
        Object.entries(any_of).sort(),
      ]),
      Object.entries(combinations?.[PERMANENT] ?? {}).sort(),
    ]);
  const variable = Object.keys(Object.values(model.envelopes ?? {})[0]?.any_of ?? {});
  return gist(withVariable(model, variable)) === gist(model) ? variable : undefined;
}
