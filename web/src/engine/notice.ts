// The solver gives a message as an id with values. Here it gets the words of the page's language.

import "../../../crates/stepfem/texts/en.pot?only=common,field,parts,whole";
import { hasDecimalComma } from "../text/language.ts";
import { capital, say, worded } from "../text/messages.ts";
import type { Notice } from "./engine.ts";

type Message = Notice["message"];
/** What to call a place in the model file, such as `loads[1]`. */
type Naming = (path: string) => string;

const ENTRY = /^(\w+)\[(\d+)\](?:\.\S+)?(.*)/;

/** From the catalogue of one of the solver's crates. */
export function messageText(
  crate: string,
  { id, values }: Message,
  naming: Naming = String,
): string {
  const written = (value: Message["values"][string]): string | number => {
    if (typeof value !== "object") return value;
    if ("message" in value) return messageText(crate, value.message, naming);
    if ("path" in value) return naming(value.path);
    return hasDecimalComma.value ? value.figure.replace(".", ",") : value.figure;
  };
  const all = Object.entries(values).map(([name, value]) => [name, written(value)]);
  return worded(crate, id, Object.fromEntries(all));
}

export function noticeText({ message }: Notice): string {
  return messageText("stepfem", message);
}

function partName(list: string, place: number): string | undefined {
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
  return names[list];
}

/** For a lesson, which has no file whose paths it could name: with "load 2" for `loads[1]`. */
export function plainWords({ message }: Notice): string {
  const naming: Naming = (path) => {
    const [, list = "", index, rest] = path.match(ENTRY) ?? [];
    const name = partName(list, Number(index) + 1);
    return name ? name + rest : path;
  };
  return capital(messageText("stepfem", message, naming));
}
