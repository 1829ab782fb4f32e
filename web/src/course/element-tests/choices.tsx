// Switches whose state is in the address.

import type { ElementType } from "../../kit/models/walls.ts";
import type { Chosen } from "../../kit/parameter.tsx";
import { at } from "../../lists.ts";
import { setParameters } from "../../navigation/address.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import { say } from "../../text/messages.ts";
import { Switch } from "../../views/controls/Switch.tsx";

interface Options<T> {
  key: string;
  label: string;
  values: readonly T[];
  /** Otherwise the first. */
  usual?: T;
  nameOf?: (value: T) => string;
  /** A parameter that loses its meaning with another choice. */
  drops?: string;
}

export function chosenOption<T extends string>(
  parameters: Parameters,
  { key, label, values, usual = at(values, 0), nameOf = String, drops }: Options<T>,
): Chosen<T> {
  const value = parameters.choice(key, values) ?? usual;
  const control = (
    <Switch
      label={label}
      options={values.map((own) => ({ value: own, content: nameOf(own) }))}
      chosen={value}
      choose={(own) => setParameters({ [key]: own, ...(drops && { [drops]: undefined }) })}
    />
  );
  return { value, control };
}

export function chosenAmong(
  parameters: Parameters,
  values: readonly ElementType[],
  usual: ElementType,
): Chosen<ElementType> {
  const label = say("elementType");
  return chosenOption(parameters, { key: "type", label, values, usual, drops: "mode" });
}

export type Integration = "full" | "reduced";

export function integrationName(integration: Integration): string {
  return integration === "full" ? say("full") : say("reduced");
}

export function chosenIntegration(parameters: Parameters, usual: Integration): Chosen<Integration> {
  return chosenOption<Integration>(parameters, {
    key: "integration",
    label: "Integration",
    values: ["full", "reduced"],
    usual,
    nameOf: integrationName,
  });
}
