import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { type Address, address, changed, visit } from "../../navigation/address.ts";
import { say } from "../../text/language.ts";
import { Switch } from "../../views/controls/Switch.tsx";
import { type Draw, KINDS } from "./exercise.ts";

/** The first task of a generated exercise. A seed that cannot be used is reported there. */
export function addressOf(seed: number | string, kind: Draw["kind"]): Address {
  const query = changed(address.value.query, { model: undefined, case: undefined, seed, kind });
  return { lesson: "practice", query };
}

export function SeedChoice({ draw: { seed, kind } }: { draw: Draw }): JSX.Element {
  const [draft, setDraft] = useState<string>();
  useLayoutEffect(() => setDraft(undefined), [address.value]);
  const names = {
    truss: say("Truss", "Fachwerk"),
    beam: say("Beam", "Balken"),
    frame: say("Frame", "Rahmen"),
  };
  return (
    <>
      <input
        class="entry seed"
        style={{ "--digits": String(seed).length }}
        aria-label={say("Exercise number", "Aufgabennummer")}
        title={say(
          "Each number gives its own exercise.",
          "Jede Nummer ergibt eine eigene Aufgabe.",
        )}
        inputMode="numeric"
        autocomplete="off"
        value={draft ?? seed}
        onInput={(event) => setDraft(event.currentTarget.value)}
        onChange={(event) => {
          setDraft(undefined);
          visit(addressOf(event.currentTarget.value.trim(), kind));
        }}
      />
      <Switch
        label={say("Kind of structure", "Art des Tragwerks")}
        options={KINDS.map((value) => ({ value, content: names[value] }))}
        chosen={kind}
        choose={(chosen) => visit(addressOf(draft?.trim() ?? seed, chosen))}
      />
    </>
  );
}
