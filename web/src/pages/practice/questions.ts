// What each task is called and asks, and where the ten stages show it.

import type { ComponentChildren } from "preact";
import type { Task } from "../../engine/practice.ts";
import { at } from "../../lists.ts";
import { address, changed, href } from "../../navigation/address.ts";
import { prose, sentences, symbolTex, text } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { DOFS } from "../../walkthrough/geometry.ts";
import { supportSlides } from "../../walkthrough/supports.tsx";
import type { Walk } from "../../walkthrough/walk.ts";
import type { Exercise } from "./exercise.ts";
import { soughtSymbol } from "./fields.ts";

/** In the address. An end moment stands where a truss has its bar force. */
export function stageOf({ kind }: Task): string {
  return kind === "moment" ? "force" : kind;
}

export function nameOf({ kind }: Task): string {
  return {
    incidence: say("incidence"),
    element: say("elementMatrix"),
    cells: say("cellsOfK"),
    reduced: say("reducedSystem"),
    reaction: say("reaction"),
    force: say("barForce"),
    moment: say("endMoment"),
    matrix: say("yourWholeK"),
  }[kind];
}

export function questionOf(walk: Walk, task: Task): { title: string; caption: ComponentChildren } {
  const { springs, idle } = walk.details.supports;
  const noSprings = springs.length > 0 && say("springsGroundCountSupports");
  switch (task.kind) {
    case "incidence": {
      const kinds = walk.details.dofs.map(([, kind]) => kind);
      const letters = (["ux", "uy", "uz", "rz"] as const).filter((kind) => kinds.includes(kind));
      const order = letters.map((kind, i) => [
        i > 0 && ", ",
        text`${symbolTex({ letter: DOFS[kind].letter })}`,
      ]);
      return {
        title: say("incidenceTask.title"),
        caption: prose("incidenceTask.caption", {
          dof: walk.dofTex(0),
          hasOrder: letters.length > 1,
          order,
        }),
      };
    }
    case "element":
      return {
        title: say("elementTask.title", { kind: walk.kind, id: walk.id(task.element) }),
        caption: say("elementTask.caption"),
      };
    case "cells":
      return {
        title: say("assembleSomeCellsK"),
        caption: sentences(prose("findTheseCellsSystem"), noSprings, say("firstUnknownNamesRow")),
      };
    case "reduced":
      return {
        title: say("setUpReducedSystem"),
        caption: say("applySupportsStrikeEach", { hasHingedNode: idle.length > 0 }),
      };
    case "reaction": {
      const [symbol, node] = [
        symbolTex(soughtSymbol(walk, task)),
        walk.nodeId(at(walk.details.dofs, task.dof)[0]),
      ];
      return {
        title: say("findReactionNode", { node }),
        caption: prose("whatSupportExertsStructure", { symbol }),
      };
    }
    case "force": {
      const { kind, hasInnerForces } = at(walk.details.elements, task.element);
      // In these, the element's own strain would give another value.
      const isEndForce = hasInnerForces || kind.startsWith("bar");
      return {
        title: say("findTheForceIn", { kind: walk.kind, id: walk.id(task.element) }),
        caption: prose("workOutNormalForce", {
          node: at(walk.nodeIds(task.element), -1),
          isEndForce,
        }),
      };
    }
    case "moment": {
      const [id, node] = [walk.id(task.element), at(walk.nodeIds(task.element), task.end)];
      return {
        title: say("findMomentNode", { kind: walk.kind, id, node }),
        caption: say("workOutFromDisplacements", { kind: walk.kind, id, node }),
      };
    }
    case "matrix":
      return {
        title: say("checkYourWholeK"),
        caption: sentences(prose("oneOptionalTypeYour"), noSprings),
      };
  }
}

/** The stage, and the step from 1. */
function matchingStep(walk: Walk, task: Task): [string, number] {
  switch (task.kind) {
    case "incidence":
      return ["dofs", 2];
    case "element": {
      const slides = walk.setting.family.elementSlides(walk);
      const last = slides.findLastIndex(
        ({ build }) =>
          build(walk.setting.parameters).drawing.member?.(task.element).emphasis === "active",
      );
      return ["element", Math.max(1, last + 1)];
    }
    case "cells":
    case "matrix":
      return ["assemble", walk.elements.length + 1];
    case "reduced":
      return ["supports", supportSlides(walk).length - 1];
    case "reaction":
      return ["reactions", walk.details.supports.held.indexOf(task.dof) + 1];
    default:
      return ["forces", task.element + 1];
  }
}

export function lessonLink({ walk, code }: Exercise, task: Task): string {
  const [stage, step] = matchingStep(walk, task);
  const query = changed(address.value.query, { seed: undefined, kind: undefined, model: code });
  return href({ lesson: "own", stage, step: String(step), query });
}
