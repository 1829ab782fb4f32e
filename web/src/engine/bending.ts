// The studies of beams and of vibration. Importing this waits for the full solver.

import "./studies.ts";
import { remembering } from "./engine.ts";
import * as wasm from "./generated/course.js";
import type { ModelFile } from "./model.ts";

export type { BeamElement, Course, FrequencySeries, Mode, ModeStudy } from "./generated/course.js";

const answers = remembering<unknown>(24);

function remembered<Rest extends unknown[], T>(
  name: string,
  ask: (model: string, ...rest: Rest) => T,
): (model: ModelFile, ...rest: Rest) => T {
  return (model, ...rest) => {
    const text = JSON.stringify(model);
    return answers(`${name} ${rest} ${text}`, () => ask(text, ...rest)) as T;
  };
}

export const walkthroughZDown = remembered("z down", wasm.walkthroughZDown);
export const beamElement = remembered("element", wasm.beamElement);
export const rawErrors = remembered("errors", wasm.rawErrors);
export const modeStudy = remembered("modes", wasm.modeStudy);
export const cantileverSeries = remembered("series", wasm.cantileverSeries);
