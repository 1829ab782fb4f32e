// The lessons on walls.

import { withSolver } from "../engine/engine.ts";
import type { LessonEntry } from "../player/lesson.ts";
import { say } from "../text/language.ts";
import {
  BandPicture,
  CookPicture,
  HourglassPicture,
  JointPicture,
  MappingPicture,
  PeakPicture,
  WallPicture,
} from "./wall-pictures.tsx";

export const WALL_LESSONS: LessonEntry[] = [
  {
    id: "wall",
    name: () => say("Wall", "Scheibe"),
    summary: () =>
      say(
        "The ten stages in two dimensions: a deep beam in 2 × 2 blocks, and then refined.",
        "Die zehn Abschnitte in zwei Dimensionen: ein wandartiger Träger in 2 × 2-Blöcken, dann verfeinert.",
      ),
    picture: () => <WallPicture />,
    load: async () => (await withSolver(import("./wall/lesson.tsx"))).lesson,
  },
  {
    id: "isoparametric",
    name: () => say("Isoparametric elements", "Isoparametrische Elemente"),
    summary: () =>
      say(
        "Drag an element out of shape, and watch J, B and the Gauss sum follow.",
        "Ein Element verzerren und zusehen, wie J, B und die Gauß-Summe folgen.",
      ),
    picture: () => <MappingPicture />,
    load: async () => (await withSolver(import("./isoparametric/lesson.tsx"))).lesson,
  },
  {
    id: "element-tests",
    name: () => say("Element tests", "Elementtests"),
    summary: () =>
      say(
        "Rigid and hourglass modes, the patch test, Pascal’s triangle and conformity.",
        "Starrkörper- und Sanduhrformen, Patch-Test, Pascalsches Dreieck und Konformität.",
      ),
    picture: () => <HourglassPicture />,
    load: async () => (await withSolver(import("./element-tests/lesson.tsx"))).lesson,
  },
  {
    id: "wall-elements",
    name: () => say("Wall elements compared", "Scheibenelemente im Vergleich"),
    summary: () =>
      say(
        "Five types at equal cost: locking, convergence, and what smoothing hides.",
        "Fünf Typen bei gleichem Aufwand: Versteifung, Konvergenz und was das Glätten verbirgt.",
      ),
    picture: () => <CookPicture />,
    load: async () => (await withSolver(import("./wall-elements/lesson.tsx"))).lesson,
  },
  {
    id: "bandwidth",
    name: () => say("Bandwidth", "Bandbreite"),
    summary: () =>
      say(
        "How the numbering of the nodes decides band, fill-in and the cost of solving.",
        "Wie die Knotennummern über Band, Auffüllung und Rechenaufwand entscheiden.",
      ),
    picture: () => <BandPicture />,
    load: async () => (await withSolver(import("./bandwidth/lesson.tsx"))).lesson,
  },
  {
    id: "singularities",
    name: () => say("Singularities", "Singularitäten"),
    summary: () =>
      say(
        "Under a point load and at a corner, the peak grows while the integral converges.",
        "Unter einer Einzellast und an einer Ecke wächst die Spitze, doch das Integral konvergiert.",
      ),
    picture: () => <PeakPicture />,
    load: async () => (await withSolver(import("./singularities/lesson.tsx"))).lesson,
  },
  {
    id: "wall-modelling",
    name: () => say("Modelling walls", "Scheiben modellieren"),
    summary: () =>
      say(
        "Joining a beam, choosing supports and springs, and adding a flange.",
        "Einen Balken anschließen, Auflager und Federn wählen, einen Gurt abbilden.",
      ),
    picture: () => <JointPicture />,
    load: async () => (await withSolver(import("./wall-modelling/lesson.tsx"))).lesson,
  },
];
