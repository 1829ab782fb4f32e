// Meshes along a line, and the two that a lesson compares.

import type { Mesh } from "../../engine/studies.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import { say } from "../../text/messages.ts";
import { type ChosenNumber, slider } from "../parameter.tsx";

export const SIDES = ["A", "B"] as const;
export type Side = (typeof SIDES)[number];
export type Pair<T> = Record<Side, T>;
export const COLOURS: Pair<number> = { A: 1, B: 5 };
export const DEGREES = [1, 2, 3, 4];

export function evenMesh(count: number, degree: number): Mesh {
  return { count, degree, sizing: "even" };
}

/** The number of elements. An address may also name one between the slider's stops. */
export function elementCount(
  parameters: Parameters,
  scale: { key: string; usual: number; stops: number[] },
): ChosenNumber {
  return slider(parameters, {
    ...scale,
    name: say("numberOfElements"),
    label: say("elements"),
    limits: { isWhole: true },
    shown: String,
  });
}
