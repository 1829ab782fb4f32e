// The words for a member whose matrix is not the textbook's: released, semi-rigid or haunched.

import type { ComponentChildren } from "preact";
import type { Walkthrough } from "../../../engine/engine.ts";
import { at } from "../../../lists.ts";
import { text } from "../../../text/formula.tsx";
import { capital, say } from "../../../text/language.ts";
import type { Slide, Walk } from "../../walk.ts";

type Element = Walkthrough["details"]["elements"][number];

export function isHaunched({ figures }: Element): boolean {
  return "endEI" in figures || "endEA" in figures;
}

/** A hinge does not count: its matrix is in every textbook too. */
export function isIrregular(element: Element): boolean {
  return isHaunched(element) || element.joints.length > 0;
}

/** The opening caption, if there is such a member. */
export function irregularModel({ details: { elements } }: Walk): string | undefined {
  if (!elements.some(isIrregular)) return undefined;
  const joints = elements.some(({ joints }) => joints.length > 0)
    ? say(
        " A member’s end moves with its node, unless it is released or semi-rigid.",
        " Ein Stabende folgt seinem Knoten, sofern es nicht gelöst oder nachgiebig angeschlossen ist.",
      )
    : "";
  const haunch = elements.some(isHaunched)
    ? say(
        " A haunch changes its depth, so the table gives its stiffness at both ends.",
        " Eine Voute ändert ihre Höhe, die Tafel nennt daher die Steifigkeit beider Enden.",
      )
    : "";
  return `${say("One element per member is enough, even with loads along it.", "Ein Element je Stab genügt, auch mit Lasten im Feld.")}${joints}${haunch}`;
}

/** How its matrix comes about. */
function derivation(element: Element, hasFactor: boolean): ComponentChildren {
  const { joints, hinges } = element;
  const isReleased = joints.some(({ stiffness }) => stiffness === 0);
  const isSprung = joints.some(({ stiffness }) => stiffness > 0);
  if (isHaunched(element)) {
    const ends =
      (joints.length > 0 || hinges.includes(true)) &&
      say(
        " Released or semi-rigid ends are then condensed out.",
        " Gelöste oder nachgiebige Enden werden dann kondensiert.",
      );
    const start =
      hasFactor &&
      say(
        " The index 0 marks the section at its start.",
        " Der Index 0 meint den Querschnitt am Anfang.",
      );
    return say(
      text`Its section varies, so the textbook’s entries do not hold. We integrate its flexibility along its length and invert that, which is exact.${ends}${start}`,
      text`Sein Querschnitt ändert sich, die Einträge aus dem Lehrbuch gelten also nicht. Wir integrieren seine Nachgiebigkeit über die Länge und invertieren sie, was exakt ist.${ends}${start}`,
    );
  }
  const result = !isSprung
    ? say(
        "The released force is zero, and so are its row and column.",
        "Die gelöste Schnittgröße ist null, ebenso ihre Zeile und Spalte.",
      )
    : isReleased
      ? say(
          "A release leaves zeros, and a spring leaves smaller entries.",
          "Eine gelöste Bindung hinterlässt Nullen, eine Feder kleinere Einträge.",
        )
      : say(
          "Spring and member act in series, so the end is softer than a rigid one.",
          "Feder und Stab wirken in Reihe, das Ende ist also weicher als ein starres.",
        );
  return say(
    `The end can move apart from its node, so it has a degree of freedom of its own. We eliminate that inside the element, which is called static condensation. ${result}`,
    `Das Stabende kann sich gegen seinen Knoten bewegen, hat also einen eigenen Freiheitsgrad. Wir eliminieren ihn im Element: Das ist die statische Kondensation. ${result}`,
  );
}

/** In place of the words for the textbook's matrix. `hasFactor` says that EI/ℓ³ stands before it. */
export function irregularMatrix(walk: Walk, index: number, hasFactor = true): Partial<Slide> {
  const element = at(walk.details.elements, index);
  if (!isIrregular(element)) return {};
  const name = capital(walk.name(index));
  const title = isHaunched(element)
    ? say(`${name} is haunched`, `${name} hat eine Voute`)
    : element.joints.every(({ stiffness }) => stiffness === 0)
      ? say(`${name} has a release`, `${name} hat eine gelöste Bindung`)
      : say(`${name} has a semi-rigid end`, `${name} ist nachgiebig angeschlossen`);
  return { title, caption: derivation(element, hasFactor), pause: undefined };
}
