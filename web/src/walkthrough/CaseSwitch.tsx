import type { JSX } from "preact";
import type { Walkthrough } from "../engine/engine.ts";
import { setParameters } from "../navigation/address.ts";
import { say } from "../text/messages.ts";
import { Switch } from "../views/controls/Switch.tsx";

export function CaseSwitch({ steps }: { steps: Walkthrough }): JSX.Element | null {
  return <CaseChoice cases={steps.details.cases} chosen={steps.case} />;
}

export function CaseChoice({
  cases,
  chosen,
}: {
  cases: string[];
  chosen: string;
}): JSX.Element | null {
  const label = say("loadCase");
  if (cases.length < 2) return null;
  return (
    <div class="choice wide">
      <span>{label}</span>
      <Switch
        label={label}
        options={cases.map((value) => ({ value, content: value }))}
        chosen={chosen}
        choose={(value) => setParameters({ case: value })}
      />
    </div>
  );
}
