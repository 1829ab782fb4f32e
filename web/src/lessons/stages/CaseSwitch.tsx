import type { JSX } from "preact";
import type { Walkthrough } from "../../engine/engine.ts";
import { setParameters } from "../../player/address.ts";
import { say } from "../../text/language.ts";
import { Switch } from "../../views/controls/Switch.tsx";

export function CaseSwitch({ steps }: { steps: Walkthrough }): JSX.Element | null {
  const { cases } = steps.details;
  const label = say("Load case", "Lastfall");
  if (cases.length < 2) return null;
  return (
    <div class="choice wide">
      <span>{label}</span>
      <Switch
        label={label}
        options={cases.map((value) => ({ value, content: value }))}
        chosen={steps.case}
        choose={(value) => setParameters({ case: value })}
      />
    </div>
  );
}
