// The lessons on the remaining families of elements, with their emblems.

import { withSolver } from "../engine/engine.ts";
import type { LessonEntry } from "../player/lesson.ts";
import { say } from "../text/language.ts";
import { Emblem } from "./pictures.tsx";

export const FURTHER_LESSONS: LessonEntry[] = [
  {
    id: "plate-elements",
    name: () => say("Plate elements", "Plattenelemente"),
    summary: () =>
      say(
        "Six types: their polynomials, their seams, and a race on a square and a skew plate.",
        "Sechs Typen: ihre Polynome, ihre Nähte und ein Vergleich an Quadrat und Raute.",
      ),
    picture: () => (
      <Emblem>
        <path class="solid tint-3" d="M12 68h76L40 10z" />
        <path class="body" d="M50 60v16M58 44l12-10M19 36l14 6" stroke-width={2.4} />
      </Emblem>
    ),
    load: async () => (await withSolver(import("./plate-elements/lesson.tsx"))).lesson,
  },
  {
    id: "mixed-hybrid",
    name: () => say("Mixed and hybrid", "Gemischt und hybrid"),
    summary: () =>
      say(
        "Elements that assume forces as well as displacements, and what that buys.",
        "Elemente, die neben Verschiebungen auch Kräfte ansetzen, und was das einbringt.",
      ),
    picture: () => (
      <Emblem>
        <path class="solid tint-5" d="M20 10h22v22H20z" />
        <path class="solid tint-1" d="M46 10h34v22H46zM20 36h22v34H20z" />
        <path class="thin quiet" d="M46 36h34v34H46z" />
      </Emblem>
    ),
    load: async () => (await withSolver(import("./mixed-hybrid/lesson.tsx"))).lesson,
  },
  {
    id: "folded-plate",
    name: () => say("Folded plates", "Faltwerke"),
    summary: () =>
      say(
        "Wall and plate in one: a T-beam, its effective width, and a folded roof.",
        "Scheibe und Platte zugleich: ein Plattenbalken, seine mitwirkende Breite und ein Faltdach.",
      ),
    picture: () => (
      <Emblem>
        <path
          class="solid tint-4"
          d="M6 68l16-18 16 18 16-18 16 18 24-34-16-18-16 18-16-18-16 18z"
        />
        <path class="thin tint-4" d="M22 50l24-34M38 68l24-34M54 50l24-34" />
      </Emblem>
    ),
    load: async () => (await withSolver(import("./folded-plate/lesson.tsx"))).lesson,
  },
];
