// Each example has a single section, whose E and A the user can change.

import type { JSX } from "preact";
import type { ModelFile } from "../../engine/model.ts";
import { type ChosenNumber, slider } from "../../kit/parameter.tsx";
import type { Parameters } from "../../navigation/parameters.ts";
import { say } from "../../text/messages.ts";
import { scientific } from "../../text/numbers.ts";
import { type Dimension, unitName } from "../../text/units.ts";
import { Sym } from "../../views/Sym.tsx";

type Property = "E" | "A";

export function property(model: ModelFile, name: Property): number {
  return Number(Object.values(model.sections)[0]?.[name]);
}

export function withSection(
  model: ModelFile,
  values: Partial<Record<Property, number>>,
): ModelFile {
  const sections = Object.entries(model.sections).map(([id, own]) => [id, { ...own, ...values }]);
  return { ...model, sections: Object.fromEntries(sections) };
}

export function chosenSection(
  model: ModelFile,
  parameters: Parameters,
): { tuned: ModelFile; controls: JSX.Element[] } {
  const chosen = (
    key: Property,
    name: string,
    of: Dimension,
    step: number,
    max: number,
  ): ChosenNumber =>
    slider(parameters, {
      key,
      name,
      label: <Sym of={{ letter: key }} />,
      usual: property(model, key),
      stops: { min: step, max, step },
      // The solver explains what is wrong with a value.
      limits: "none",
      unit: unitName(model.units, of),
      shown: scientific,
    });
  const modulus = chosen("E", say("youngsModulusE"), "stress", 1e7, 4.2e8);
  const area = chosen("A", say("areaA"), "area", 5e-4, 0.01);
  return {
    tuned: withSection(model, { E: modulus.value, A: area.value }),
    controls: [modulus.control, area.control],
  };
}
