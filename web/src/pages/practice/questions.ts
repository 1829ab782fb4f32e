// What each task is called and asks, and where the ten stages show it.

import type { ComponentChildren } from "preact";
import type { Task } from "../../engine/practice.ts";
import { at } from "../../lists.ts";
import { address, changed, href } from "../../navigation/address.ts";
import { symbolTex, text } from "../../text/formula.tsx";
import { say } from "../../text/language.ts";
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
    incidence: say("Incidence", "Inzidenz"),
    element: say("Element matrix", "Elementmatrix"),
    cells: say("Cells of K", "Einträge von K"),
    reduced: say("Reduced system", "Reduziertes System"),
    reaction: say("Reaction", "Auflagerreaktion"),
    force: say("Bar force", "Stabkraft"),
    moment: say("End moment", "Stabendmoment"),
    matrix: say("Your whole K", "Ihr ganzes K"),
  }[kind];
}

export function questionOf(walk: Walk, task: Task): { title: string; caption: ComponentChildren } {
  const { springs, idle } = walk.details.supports;
  const noSprings =
    springs.length > 0 &&
    say(" Springs to the ground count as supports.", " Federn zum Boden zählen zu den Auflagern.");
  switch (task.kind) {
    case "incidence": {
      const kinds = walk.details.dofs.map(([, kind]) => kind);
      const letters = (["ux", "uy", "uz", "rz"] as const).filter((kind) => kinds.includes(kind));
      const all = letters.map((kind, i) => [
        i > 0 && ", ",
        text`${symbolTex({ letter: DOFS[kind].letter })}`,
      ]);
      const order =
        letters.length > 1 && say(text`, in the order ${all}`, text`, in der Reihenfolge ${all}`);
      return {
        title: say("Fill in the incidence table", "Füllen Sie die Inzidenztafel aus"),
        caption: say(
          text`Number the unknowns node by node, held ones too, starting with 1 for ${walk.dofTex(0)}${order}. Then list for each element the numbers of its unknowns, from its first node to its last.`,
          text`Nummerieren Sie die Unbekannten knotenweise, auch die gehaltenen, beginnend mit 1 für ${walk.dofTex(0)}${order}. Tragen Sie dann für jedes Element die Nummern seiner Unbekannten ein, vom ersten Knoten zum letzten.`,
        ),
      };
    }
    case "element":
      return {
        title: say(
          `Set up the matrix of ${walk.name(task.element)}`,
          `Stellen Sie die Matrix von ${walk.name(task.element)} auf`,
        ),
        caption: say(
          "Give it in global axes. Zeros may stay blank. You can take out a common factor, and every field works out expressions such as 2.1e8*0.002/5.",
          "Gesucht ist sie in globalen Achsen. Nullen dürfen leer bleiben. Sie können einen Faktor ausklammern, und jedes Feld rechnet Ausdrücke wie 2,1e8*0,002/5 aus.",
        ),
      };
    case "cells":
      return {
        title: say("Assemble some cells of K", "Bestimmen Sie einige Einträge von K"),
        caption: say(
          text`Find these cells of the system matrix $K$, before any support is applied.${noSprings} The first unknown names the row and the second the column. You may type a sum.`,
          text`Addieren Sie die Beiträge der Elemente zur Systemmatrix $K$, noch ohne Auflager.${noSprings} Die erste Unbekannte nennt die Zeile, die zweite die Spalte. Sie dürfen eine Summe eintippen.`,
        ),
      };
    case "reduced":
      return {
        title: say("Set up the reduced system", "Stellen Sie das reduzierte System auf"),
        caption: say(
          `Apply the supports: strike each held unknown, and its row and column go.${idle.length > 0 ? " So does the rotation of a node with only hinges." : ""} Then fill in the matrix and the right-hand side that remain. The factor applies to the matrix only.`,
          `Bauen Sie die Auflager ein: Streichen Sie jede gehaltene Unbekannte samt Zeile und Spalte${idle.length > 0 ? ", ebenso die Drehung eines Vollgelenks" : ""}. Tragen Sie dann die verbleibende Matrix und die rechte Seite ein. Der Faktor gilt nur für die Matrix.`,
        ),
      };
    case "reaction": {
      const [symbol, node] = [
        symbolTex(soughtSymbol(walk, task)),
        walk.nodeId(at(walk.details.dofs, task.dof)[0]),
      ];
      return {
        title: say(
          `Find a reaction at node ${node}`,
          `Bestimmen Sie eine Auflagerreaktion am Knoten ${node}`,
        ),
        caption: say(
          text`${symbol} is what the support exerts on the structure. It counts as positive the way its arrow points.`,
          text`${symbol} wirkt vom Auflager auf das Tragwerk und zählt in Richtung des Pfeils positiv.`,
        ),
      };
    }
    case "force": {
      const { kind, hasInnerForces } = at(walk.details.elements, task.element);
      // In these, the element's own strain would give another value.
      const route =
        (hasInnerForces || kind.startsWith("bar")) &&
        say(text`, as the end force $k u - f$`, text`, als Endkraft $k u - f$`);
      return {
        title: say(
          `Find the force in ${walk.name(task.element)}`,
          `Bestimmen Sie die Kraft in ${walk.name(task.element)}`,
        ),
        caption: say(
          text`Work out its normal force at node ${at(walk.nodeIds(task.element), -1)} from the displacements${route}. Tension is positive.`,
          text`Berechnen Sie aus den Verschiebungen seine Normalkraft am Knoten ${at(walk.nodeIds(task.element), -1)}${route}. Zug ist positiv.`,
        ),
      };
    }
    case "moment": {
      const [name, node] = [walk.name(task.element), at(walk.nodeIds(task.element), task.end)];
      return {
        title: say(
          `Find the moment in ${name} at node ${node}`,
          `Bestimmen Sie das Moment in ${name} am Knoten ${node}`,
        ),
        caption: say(
          `Work out from the displacements the moment that node ${node} exerts on the end of ${name}. Anticlockwise is positive.`,
          `Berechnen Sie aus den Verschiebungen das Moment, das Knoten ${node} auf das Ende von ${name} ausübt. Gegen den Uhrzeigersinn ist positiv.`,
        ),
      };
    }
    case "matrix":
      return {
        title: say("Check your whole K", "Prüfen Sie Ihr ganzes K"),
        caption: say(
          text`This one is optional. Type your system matrix $K$ before supports, or paste it from a spreadsheet, and see which cells differ and why. Zeros may stay blank.${noSprings}`,
          text`Dieser Teil ist freiwillig. Tippen Sie Ihre Systemmatrix $K$ ohne Auflager ein oder fügen Sie sie aus einer Tabelle ein. Sie sehen dann, welche Einträge abweichen und warum. Nullen dürfen leer bleiben.${noSprings}`,
        ),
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
        (build) => build().drawing.member?.(task.element).emphasis === "active",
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
