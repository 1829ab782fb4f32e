// How the element types for walls are named, coloured and chosen.

import type { JSX } from "preact";
import type { Parameters } from "../../navigation/parameters.ts";
import { say } from "../../text/messages.ts";
import { type Choice, type Chosen, choice } from "../parameter.tsx";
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

export function chosenType(
  parameters: Parameters,
  usual: ElementType,
  more?: Partial<Pick<Choice<ElementType>, "options" | "clears">>,
): Chosen<ElementType> {
  const name = say("elementType");
  return choice(parameters, { key: "type", name, usual, options: TYPES, ...more });
}
