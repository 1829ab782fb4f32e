// The studies of beams and of vibration.

import { remembered } from "./engine.ts";
import { solver } from "./parts.ts";

export type { BeamElement, Course, FrequencySeries, Mode, ModeStudy } from "./generated/whole.js";

export const walkthroughZDown = remembered("z down", solver.walkthroughZDown);
export const beamElement = remembered("element", solver.beamElement);
export const rawErrors = remembered("errors", solver.rawErrors);
export const modeStudy = remembered("modes", solver.modeStudy);
export const cantileverSeries = remembered("series", solver.cantileverSeries);
