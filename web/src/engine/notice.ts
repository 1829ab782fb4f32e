// The solver's words inside a lesson, where there is no file whose paths they could name.

import { language } from "../text/language.ts";
import { capital, say } from "../text/messages.ts";
import type { Notice } from "./engine.ts";

const PATH =
  /\b(loads|supports|springs|regions|cuts|probes|masses|constraints|nodes|elements)\[(\d+)\]/g;

function partName(list: string, place: number): string {
  const names: Record<string, string> = {
    loads: say("loadPlace", { place }),
    supports: say("supportPlace", { place }),
    springs: say("springPlace", { place }),
    regions: say("regionPlace", { place }),
    cuts: say("cutPlace", { place }),
    probes: say("probePlace", { place }),
    masses: say("massPlace", { place }),
    constraints: say("constraintPlace", { place }),
    // These have ids, which need not be their places.
    nodes: say("rowOfTheNodes", { place }),
    elements: say("rowOfTheElements", { place }),
  };
  return names[list] ?? list;
}

export function noticeText({ en, de }: Notice): string {
  return language.value === "de" ? de : en;
}

/** With "load 2" for `loads[1]`. */
export function plainWords(notice: Notice): string {
  return noticeText(notice).replace(PATH, (_, list: string, index: string, start: number) => {
    const name = partName(list, Number(index) + 1);
    return start === 0 ? capital(name) : name;
  });
}
