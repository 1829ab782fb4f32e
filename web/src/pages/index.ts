// The pages beside the lessons. A page's code is fetched when it is opened.

import type { ComponentType } from "preact";
import { withSolver } from "../engine/engine.ts";
import { say } from "../text/language.ts";
import type { IconName } from "../views/controls/Icon.tsx";

export interface Page {
  id: string;
  /** For a page that has a card on the home page. */
  card?: { name: () => string; summary: () => string; icon: IconName };
  load: () => Promise<ComponentType>;
}

export const PAGES: Page[] = [
  {
    id: "editor",
    card: {
      name: () => say("Your own model", "Eigenes Modell"),
      summary: () =>
        say(
          "Draw a truss, frame or slab, see its forces at once, and step through its matrices.",
          "Fachwerk, Rahmen oder Decke zeichnen, sofort die Schnittgrößen sehen und alle Matrizen durchgehen.",
        ),
      icon: "pencil",
    },
    load: async () => (await withSolver(import("./editor/Editor.tsx"))).Editor,
  },
  {
    id: "practice",
    card: {
      name: () => say("Practise", "Üben"),
      summary: () =>
        say(
          "Work a small model by hand. Each step is checked, and the usual mistakes are named.",
          "Ein kleines Modell von Hand rechnen. Jeder Schritt wird geprüft, typische Fehler werden benannt.",
        ),
      icon: "tick",
    },
    load: async () => (await withSolver(import("./practice/Practice.tsx"))).Practice,
  },
  { id: "own", load: async () => (await withSolver(import("./own/Own.tsx"))).Own },
];
