// How the element types for walls are named, coloured and chosen.

import type { JSX } from "preact";
import { setParameters } from "../../navigation/address.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import { say } from "../../text/messages.ts";
import { Switch } from "../../views/controls/Switch.tsx";
import type { Chosen } from "../parameter.tsx";
import type { ElementType } from "./walls.ts";
import { TYPES } from "./walls.ts";

export function colourOf(type: ElementType): number {
  return { tri3: 5, quad4: 1, "quad4-hybrid": 2, tri6: 4, quad8: 3 }[type];
}

export function tintOf(type: ElementType): string {
  return `tint-${colourOf(type)}`;
}

export function named(type: ElementType): JSX.Element {
  return <b class={tintOf(type)}>{type}</b>;
}

export function chosenType(parameters: Parameters, usual: ElementType): Chosen<ElementType> {
  const value = parameters.choice("type", TYPES) ?? usual;
  const control = (
    <Switch
      label={say("elementType")}
      options={TYPES.map((type) => ({ value: type, content: type }))}
      chosen={value}
      choose={(type) => setParameters({ type })}
    />
  );
  return { value, control };
}
