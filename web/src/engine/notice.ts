// The solver's words inside a lesson, where there is no file whose paths they could name.

import { capital, say } from "../text/language.ts";

const PATH =
  /\b(loads|supports|springs|regions|cuts|probes|masses|constraints|nodes|elements)\[(\d+)\]/g;

function partName(list: string, place: number): string {
  const names: Record<string, string> = {
    loads: say(`load ${place}`, `Last ${place}`),
    supports: say(`support ${place}`, `Lager ${place}`),
    springs: say(`spring ${place}`, `Feder ${place}`),
    regions: say(`region ${place}`, `Bereich ${place}`),
    cuts: say(`cut ${place}`, `Schnitt ${place}`),
    probes: say(`probe ${place}`, `Messpunkt ${place}`),
    masses: say(`mass ${place}`, `Masse ${place}`),
    constraints: say(`constraint ${place}`, `Zwangsbedingung ${place}`),
    // These have ids, which need not be their places.
    nodes: say(`row ${place} of the nodes`, `Zeile ${place} der Knoten`),
    elements: say(`row ${place} of the elements`, `Zeile ${place} der Elemente`),
  };
  return names[list] ?? list;
}

/** With "load 2" for `loads[1]`. */
export function plainWords({ en, de }: { en: string; de: string }): string {
  return say(en, de).replace(PATH, (_, list: string, index: string, start: number) => {
    const name = partName(list, Number(index) + 1);
    return start === 0 ? capital(name) : name;
  });
}
