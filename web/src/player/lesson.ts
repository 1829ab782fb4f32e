import type { ComponentChildren } from "preact";
import type { SolverPart } from "../engine/engine.ts";
import type { Subject } from "../engine/model.ts";
import type { Parameters } from "../navigation/parameters.ts";

export interface Step {
  /** What the tools take along, if no view on screen draws it. */
  subject?: Subject | Subject[];
  title: ComponentChildren;
  caption: ComponentChildren;
  scene: ComponentChildren;
  /** How long the clock runs for drawings that move. Cues extend it as they need. */
  seconds?: number;
  /** How long Play waits after the animation, if not the usual time to read a caption. */
  pause?: number;
  /** Parameters that belong to this step alone, and are dropped on leaving it. */
  ownParameters?: string[];
}

/** Parameters with the values that they take. Those that are only named take their usual ones. */
export type Settings = readonly string[] | Record<string, string | number | undefined>;

/** A step before it is built. Only the one on screen ever is. */
export interface StepPlan<Built = Step> {
  /** Unique in its stage. It keeps the student here when a control changes the number of steps. */
  id: string;
  build: (parameters: Parameters) => Built;
  /** What the step sets when it is entered. Every other choice lasts. */
  sets?: Settings;
}

export function step<Built = Step>(
  id: string,
  build: StepPlan<Built>["build"],
  sets?: Settings,
): StepPlan<Built> {
  return { id, build, sets };
}

export interface Stage {
  id: string;
  name: string;
  /** Stages of one group share a place in the stage bar until one of them is open. */
  group?: string;
  /** What is set on coming from another stage, where the same key may mean something else. */
  sets?: Settings;
  steps: StepPlan[];
  /** Set where listing its steps solves a model. They then set nothing, so a link needs no list. */
  isSolvedToList?: boolean;
}

export interface Script {
  stages: Stage[];
  /** Stands in the header, beside the lesson's name. */
  menu?: ComponentChildren;
}

export type Lesson = (parameters: Parameters) => Script;

export interface LessonEntry {
  id: string;
  name: () => string;
  summary: () => string;
  picture: () => ComponentChildren;
  /** The smallest part of the solver that can do all that the lesson asks. */
  solver: SolverPart;
  load: () => Promise<{ lesson: Lesson }>;
}
