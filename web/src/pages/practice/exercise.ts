// From the address to an exercise, or to the reason why there is none.

import { type Notice, walkthrough } from "../../engine/engine.ts";
import { decodeModel, encodeModel, explicit } from "../../engine/files.ts";
import { hasSurfaces, type ModelFile } from "../../engine/model.ts";
import { noticeText } from "../../engine/notice.ts";
import {
  type Givens,
  generated,
  type StructureKind,
  type WorkedTask,
  worksheet,
} from "../../engine/practice.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import { say } from "../../text/messages.ts";
import { familyOf } from "../../walkthrough/families/any/family.tsx";
import { Walk } from "../../walkthrough/walk.ts";

export const KINDS = ["truss", "beam", "frame"] as const;
export const LAST_SEED = 1e9;

export interface Draw {
  seed: number;
  kind: StructureKind;
}

export interface Exercise {
  /** With every node and element listed. */
  model: ModelFile;
  /** The model as it stands in an address. */
  code: string;
  walk: Walk;
  tasks: WorkedTask[];
  givens: Givens;
  /** Set where the model comes from a seed. */
  draw?: Draw;
}

export interface Obstacle {
  words: string;
  /** Whether the editor can open the model. */
  isReadable: boolean;
}

function refusal(notice: Notice, isReadable = true): Obstacle {
  return { words: noticeText(notice), isReadable };
}

export function openExercise(code: string | null, parameters: Parameters): Exercise | Obstacle {
  if (code !== null) {
    const opened = decodeModel(code);
    if (opened.status === "refused") return refusal(opened.notice, false);
    if (hasSurfaces(opened.value)) {
      const words = say("exercisesSetTrussesBeams");
      return { words, isReadable: true };
    }
    const plain = explicit(opened.value);
    if (plain.status === "refused") return refusal(plain.notice);
    const { elements = [], regions = [] } = plain.value;
    if ([...elements, ...regions].some(({ type }) => type === "grillage")) {
      const words = say("exercisesSetPlaneTrusses");
      return { words, isReadable: true };
    }
    if (elements.some(({ type }) => type === "beam-mixed")) {
      const words = say("exercisesSetDisplacementMethod");
      return { words, isReadable: true };
    }
    return set(plain.value, code, parameters);
  }
  const name = say("exerciseNumber");
  const seed = parameters.within("seed", { name, least: 0, most: LAST_SEED, isWhole: true }) ?? 1;
  const kind = parameters.choice("kind", KINDS) ?? "truss";
  const model = generated(seed, kind);
  return set(model, encodeModel(model), parameters, { seed, kind });
}

/** A beam has no u to hold, but its fixed end is drawn as in a textbook only if that is held too. */
function withFixedEnds(model: ModelFile): ModelFile {
  const supports = model.supports?.map((held) => (held.rz === 0 ? { ...held, ux: 0 } : held));
  return { ...model, supports };
}

function set(
  model: ModelFile,
  code: string,
  parameters: Parameters,
  draw?: Draw,
): Exercise | Obstacle {
  const sheetOf = (loadCase?: string): Pick<Exercise, "tasks" | "givens"> | Obstacle => {
    const sheet = worksheet(model, loadCase);
    if (sheet.status === "refused") return refusal(sheet.notice);
    if (sheet.value.kind === "ready") return sheet.value;
    const { size, most } = sheet.value;
    const words = say("modelHasUnknownsElements", {
      dofs: size.dofs,
      elements: size.elements,
      mostDofs: most.dofs,
      mostElements: most.elements,
    });
    return { words, isReadable: true };
  };
  // The size is checked before any matrix is written out.
  const trial = sheetOf();
  if ("words" in trial) return trial;
  const first = walkthrough(model);
  const cases = first.status === "solved" ? first.value.details.cases : [];
  const loadCase = parameters.choice("case", cases);
  const [sheet, outcome] = [sheetOf(loadCase), walkthrough(model, loadCase)];
  if ("words" in sheet) return sheet;
  if (outcome.status === "refused") return refusal(outcome.notice);
  const { value: steps, warnings } = outcome;
  const walk = new Walk({
    family: familyOf(draw ? withFixedEnds(model) : model, steps),
    steps,
    original: steps,
    warnings,
    parameters,
  });
  return { model, code, walk, tasks: sheet.tasks, givens: sheet.givens, draw };
}
