// The words for each mistake that the checker recognises.

import type { ComponentChildren } from "preact";
import type { LengthSource, Mistake, Task } from "../../engine/practice.ts";
import { text } from "../../text/formula.tsx";
import { say, series } from "../../text/language.ts";
import { powerOfTen } from "../../text/numbers.ts";
import { plainSymbol } from "../../text/symbol.ts";
import type { Walk } from "../../walkthrough/walk.ts";

/** What seems to have happened, and how to mend it. */
export type Words = [string, ComponentChildren];

/** Several wrong lengths of one element are one mistake, whichever of them was taken. */
export function wordsForEach(walk: Walk, task: Task, mistakes: Mistake[]): Words[] {
  const all = mistakes.map((mistake) => wordsFor(walk, task, mistake, mistakes));
  return all.filter(([what], index) => all.findIndex(([other]) => other === what) === index);
}

function wordsFor(walk: Walk, task: Task, mistake: Mistake, all: Mistake[]): Words {
  const element = "element" in mistake ? mistake.element : undefined;
  const name =
    typeof element === "number" ? walk.name(element) : say("every element", "jedem Element");
  switch (mistake.kind) {
    case "sign":
      return [say("The sign is wrong.", "Das Vorzeichen ist falsch."), signAdvice(task)];
    case "powerOfTen": {
      const factor = Math.abs(mistake.power) === 1 ? "10" : powerOfTen(Math.abs(mistake.power));
      return [
        mistake.power > 0
          ? say(`Too large by a factor of ${factor}.`, `Um den Faktor ${factor} zu groß.`)
          : say(`Too small by a factor of ${factor}.`, `Um den Faktor ${factor} zu klein.`),
        say(
          "The digits are right. Check the units and the powers of ten.",
          "Die Ziffern stimmen. Prüfen Sie Einheiten und Zehnerpotenzen.",
        ),
      ];
    }
    case "omitted":
      return [
        say("Something is missing.", "Hier fehlt etwas."),
        say(
          "A blank counts as zero, and this is not zero.",
          "Ein leeres Feld zählt als null, und das ist hier nicht richtig.",
        ),
      ];
    case "swappedSineCosine":
      return [
        say(
          `Sine and cosine are swapped in ${name}.`,
          `Sinus und Kosinus sind bei ${name} vertauscht.`,
        ),
        say(
          text`The angle counts from the $x$ axis: $c = \Delta x / \ell$ and $s = \Delta y / \ell$.`,
          text`Der Winkel zählt von der $x$-Achse aus: $c = \Delta x / \ell$ und $s = \Delta y / \ell$.`,
        ),
      ];
    case "signOfSine":
      return [
        say(
          `Sine or cosine has the wrong sign in ${name}.`,
          `Sinus oder Kosinus hat bei ${name} das falsche Vorzeichen.`,
        ),
        say(
          text`Take both $\Delta x$ and $\Delta y$ from the first node to the last, and keep their signs.`,
          text`Nehmen Sie $\Delta x$ und $\Delta y$ beide vom ersten Knoten zum letzten, mit Vorzeichen.`,
        ),
      ];
    case "notTurned":
      return [
        say(
          `The turn to global axes is missing in ${name}.`,
          `Bei ${name} fehlt die Drehung in globale Achsen.`,
        ),
        say(
          text`These values belong to an element that lies along $x$.`,
          text`Diese Werte gehören zu einem Element, das in $x$-Richtung liegt.`,
        ),
      ];
    case "wrongLength": {
      const sources = all.flatMap((other) =>
        other.kind === "wrongLength" && other.element === element ? [other.source] : [],
      );
      return [
        say(`The length is wrong in ${name}.`, `Die Länge ist bei ${name} falsch.`),
        lengthAdvice(walk, sources),
      ];
    }
    case "reversedNodes": {
      const order = walk.nodeIds(mistake.element).join(" → ");
      return [
        say(
          `The nodes of ${name} are in reverse order.`,
          `Die Knoten von ${name} stehen in umgekehrter Reihenfolge.`,
        ),
        say(`It runs ${order}.`, `Richtig ist ${order}.`),
      ];
    }
    case "ignoredHinge":
      return [
        say(`The hinge of ${name} is missing.`, `Das Gelenk von ${name} fehlt.`),
        say("A hinged end passes on no moment.", "Ein gelenkiges Ende gibt kein Moment weiter."),
      ];
    case "missingElement":
      return [
        say(`The share of ${name} is missing.`, `Der Beitrag von ${name} fehlt.`),
        say(
          "Every element that has both unknowns of a cell adds to it.",
          "Jedes Element, das beide Unbekannten eines Eintrags hat, trägt zu ihm bei.",
        ),
      ];
    case "doubledElement":
      return [
        say(
          `The share of ${name} is counted twice.`,
          `Der Beitrag von ${name} ist doppelt gezählt.`,
        ),
        say("Each element is added once.", "Jedes Element wird einmal addiert."),
      ];
    case "forgottenFactor":
      return [
        say("The common factor is missing.", "Der gemeinsame Faktor fehlt."),
        say(
          `The values are right as multiples of the stiffness of ${name}. Multiply by it.`,
          `Als Vielfache der Steifigkeit von ${name} stimmen die Werte. Multiplizieren Sie damit.`,
        ),
      ];
    case "wrongRows":
      return [
        say("The wrong rows are struck.", "Die falschen Zeilen sind gestrichen."),
        rowAdvice(walk, mistake.kept, mistake.struck),
      ];
    case "forgottenFixedEnd":
      return [
        say("The fixed-end part is missing.", "Der Anteil aus der Volleinspannung fehlt."),
        say(
          "A load or heat inside an element acts on its nodes even while they do not move.",
          "Last oder Wärme im Element wirkt auch dann auf seine Knoten, wenn sie sich nicht bewegen.",
        ),
      ];
    case "signOfFixedEnd":
      return [
        say(
          "The fixed-end part has the wrong sign.",
          "Der Anteil aus der Volleinspannung hat das falsche Vorzeichen.",
        ),
        say(
          "The load vector holds what the element does to its nodes. For reactions and end forces, that is subtracted.",
          "Im Lastvektor steht, was das Element auf seine Knoten ausübt. Bei Reaktionen und Stabendkräften wird das abgezogen.",
        ),
      ];
    case "forgottenNodalLoad":
      return [
        say("The load on the node is missing.", "Die Last am Knoten fehlt."),
        say(
          text`It belongs in $F$, at a held unknown too.`,
          text`Sie gehört in $F$, auch bei einer gehaltenen Unbekannten.`,
        ),
      ];
    case "forgottenSettlement":
      return [
        say("The settlement is missing.", "Die Lagerverschiebung fehlt."),
        say(
          "Subtract it, times its struck column, from the right-hand side.",
          "Ziehen Sie sie, mal ihrer gestrichenen Spalte, von der rechten Seite ab.",
        ),
      ];
    case "forgottenSpring":
      return [
        say("The spring is missing.", "Die Feder fehlt."),
        say(
          "Its stiffness adds to the cells of its node.",
          "Ihre Steifigkeit kommt zu den Einträgen ihres Knotens hinzu.",
        ),
      ];
    case "countedFromZero":
      return [
        say("The count starts at 0.", "Die Zählung beginnt bei 0."),
        say(
          "Here the first unknown has the number 1.",
          "Hier hat die erste Unbekannte die Nummer 1.",
        ),
      ];
    case "countedOnlyFree":
      return [
        say("Only the free unknowns are counted.", "Nur die freien Unbekannten sind gezählt."),
        say(
          "Held ones get a number too. They are struck later.",
          "Auch die gehaltenen bekommen eine Nummer. Gestrichen wird später.",
        ),
      ];
    case "countedByDirection":
      return [
        say(
          "The unknowns are counted direction by direction.",
          "Die Unbekannten sind richtungsweise gezählt.",
        ),
        say(
          "Count all of one node before the next.",
          "Zählen Sie erst alle eines Knotens, dann die des nächsten.",
        ),
      ];
  }
}

function signAdvice({ kind }: Task): string {
  if (kind === "force") return say("Tension is positive.", "Zug ist positiv.");
  if (kind === "moment")
    return say(
      "Anticlockwise on the member’s end is positive.",
      "Gegen den Uhrzeigersinn am Stabende ist positiv.",
    );
  if (kind === "reaction")
    return say(
      "The reaction acts on the structure, and is positive along its arrow.",
      "Die Reaktion wirkt auf das Tragwerk und ist in Pfeilrichtung positiv.",
    );
  return say(
    "The size is right. Positive is to the right, up and anticlockwise.",
    "Der Betrag stimmt. Positiv ist nach rechts, nach oben und gegen den Uhrzeigersinn.",
  );
}

function lengthAdvice(walk: Walk, sources: LengthSource[]): ComponentChildren {
  const used = sources.map((source, index) => [
    index > 0 && say(" or ", " oder "),
    lengthName(walk, source),
  ]);
  return say(
    text`These values follow from ${used}. Each element has its own $\ell = \sqrt{\Delta x^2 + \Delta y^2}$.`,
    text`Diese Werte ergeben sich mit ${used}. Jedes Element hat sein eigenes $\ell = \sqrt{\Delta x^2 + \Delta y^2}$.`,
  );
}

function lengthName(walk: Walk, source: LengthSource): ComponentChildren {
  return {
    width: say(text`its projection $\Delta x$`, text`der Projektion $\Delta x$`),
    height: say(text`its projection $\Delta y$`, text`der Projektion $\Delta y$`),
    square: say("the sum of squares without its root", "der Quadratsumme ohne Wurzel"),
    one: say("a length of 1, as if it had been left out", "der Länge 1, als wäre sie weggelassen"),
    other:
      source.kind === "other" &&
      say(
        `the length of ${walk.name(source.element)}`,
        `der Länge von ${walk.name(source.element)}`,
      ),
  }[source.kind];
}

function rowAdvice(walk: Walk, kept: number[], struck: number[]): string {
  const names = (dofs: number[]): string =>
    series(dofs.map((dof) => plainSymbol(walk.symbol(dof, "supports"))));
  const advice = [
    kept.length > 0 &&
      say(
        `Not free, but still in your system: ${names(kept)}.`,
        `Nicht frei, aber noch in Ihrem System: ${names(kept)}.`,
      ),
    struck.length > 0 &&
      say(`Free, but struck: ${names(struck)}.`, `Frei, aber gestrichen: ${names(struck)}.`),
  ];
  return advice.filter(Boolean).join(" ");
}
