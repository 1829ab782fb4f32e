// The meshes of the stage "refine": their slider and their picture.

import type { JSX } from "preact";
import { solved } from "../../engine/engine.ts";
import { type Field, fieldOf } from "../../engine/fields.ts";
import type { Chosen } from "../../kit/parameter.tsx";
import { slider } from "../../kit/parameter.tsx";
import type { Parameters } from "../../navigation/parameters.ts";
import { say } from "../../text/messages.ts";
import { type FieldLook, FieldView } from "../../views/field/FieldView.tsx";
import { refined } from "./model.ts";

export const DOUBLINGS = [1, 2, 4, 8, 16];
export const FINE = 16;
/** The last has about 100,000 unknowns. */
export const ALL_PARTS = [...DOUBLINGS, 32, 64, 91];
/** One scale for all meshes, which the peak at the support does not stretch. */
export const SIGMA_X: FieldLook = { shows: "sxx", range: [-1200, 1200] };

export function wallName(): string {
  return say("halfDeepBeam");
}

export function fieldFor(parts: number): Field {
  return solved(fieldOf(refined(parts)));
}

export function view(parts: number, look: FieldLook): JSX.Element {
  return <FieldView label={wallName()} field={fieldFor(parts)} {...look} />;
}

export function chosenMesh(parameters: Parameters, stops: number[], usual: number): Chosen<number> {
  const shown = (parts: number): string => `${3 * parts} × ${2 * parts}`;
  return slider(parameters, { key: "parts", name: say("mesh"), stops, usual, shown });
}
