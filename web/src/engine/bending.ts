// The studies of beams and of vibration. Needs the full solver.

import { remembered } from "./engine.ts";
import * as wasm from "./generated/course.js";

export type { BeamElement, Course, FrequencySeries, Mode, ModeStudy } from "./generated/course.js";

export const walkthroughZDown = remembered("z down", wasm.walkthroughZDown);
export const beamElement = remembered("element", wasm.beamElement);
export const rawErrors = remembered("errors", wasm.rawErrors);
export const modeStudy = remembered("modes", wasm.modeStudy);
export const cantileverSeries = remembered("series", wasm.cantileverSeries);
