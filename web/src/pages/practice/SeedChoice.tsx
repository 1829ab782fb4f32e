import "./Grid.css";
import "./SeedChoice.css";
import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { type Address, address, changed, visit } from "../../navigation/address.ts";
import { say } from "../../text/messages.ts";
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
    truss: say("truss"),
    beam: say("seedChoice.beam"),
    frame: say("frame"),
  };
  return (
    <>
      <input
        class="entry seed"
        style={{ "--digits": String(seed).length }}
        aria-label={say("exerciseNumber")}
        title={say("eachNumberGivesOwn")}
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
        label={say("kindOfStructure")}
        options={KINDS.map((value) => ({ value, content: names[value] }))}
        chosen={kind}
        choose={(chosen) => visit(addressOf(draft?.trim() ?? seed, chosen))}
      />
    </>
  );
}
