import type { JSX } from "preact";
import type { Walkthrough } from "../../engine/engine.ts";
import type { ModelFile } from "../../engine/model.ts";
import { setParameters } from "../../navigation/address.ts";
import { say } from "../../text/messages.ts";
import { scientific } from "../../text/numbers.ts";
import { Slider } from "../../views/controls/Slider.tsx";
import { Sym } from "../../views/Sym.tsx";
import { CaseSwitch } from "../../walkthrough/CaseSwitch.tsx";
import { Quantities } from "../../walkthrough/quantities.ts";
import { type Property, property } from "./section.ts";

export function Controls({ model, steps }: { model: ModelFile; steps: Walkthrough }): JSX.Element {
  const quantities = new Quantities(steps);
  const slider = (
    letter: Property,
    name: string,
    unit: string | undefined,
    step: number,
    max: number,
  ): JSX.Element => (
    <Slider
      label={<Sym of={{ letter }} />}
      name={name}
      value={property(model, letter)}
      shown={scientific(property(model, letter))}
      unit={unit}
      stops={{ min: step, max, step }}
      change={(value) => setParameters({ [letter]: value })}
    />
  );
  return (
    <>
      <CaseSwitch steps={steps} />
      {slider("E", say("youngsModulusE"), quantities.unit("stress"), 1e7, 4.2e8)}
      {slider("A", say("areaA"), quantities.unit("area"), 5e-4, 0.01)}
    </>
  );
}
