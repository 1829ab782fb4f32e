// The lessons on plates.

import { withSolver } from "../engine/engine.ts";
import type { LessonEntry } from "../player/lesson.ts";
import { say } from "../text/language.ts";
import {
  ColumnPicture,
  FloorPicture,
  FunnelPicture,
  PlatePicture,
  RaftPicture,
  RatesPicture,
} from "./plate-pictures.tsx";

export const PLATE_LESSONS: LessonEntry[] = [
  {
    id: "plate",
    name: () => say("Plate", "Platte"),
    summary: () =>
      say(
        "Curvatures and moments, 16 shape functions as surfaces, and the ten stages.",
        "Krümmungen und Momente, 16 Formfunktionen als Flächen und die zehn Abschnitte.",
      ),
    picture: () => <PlatePicture />,
    load: async () => (await withSolver(import("./plate/lesson.tsx"))).lesson,
  },
  {
    id: "plate-accuracy",
    name: () => say("Accuracy of plates", "Genauigkeit bei Platten"),
    summary: () =>
      say(
        "Deflection, moment and shear converge at different speeds; locking and its cure.",
        "Durchbiegung, Moment und Querkraft konvergieren verschieden schnell; Versteifung und Abhilfe.",
      ),
    picture: () => <RatesPicture />,
    load: async () => (await withSolver(import("./plate-accuracy/lesson.tsx"))).lesson,
  },
  {
    id: "point-load",
    name: () => say("Point load on a plate", "Einzellast auf einer Platte"),
    summary: () =>
      say(
        "Under a point the moment grows without limit, and under a patch it converges.",
        "Unter einem Punkt wächst das Moment unbegrenzt, unter einer Teilfläche konvergiert es.",
      ),
    picture: () => <FunnelPicture />,
    load: async () => (await withSolver(import("./point-load/lesson.tsx"))).lesson,
  },
  {
    id: "slab-supports",
    name: () => say("Supports of slabs", "Auflager von Decken"),
    summary: () =>
      say(
        "Columns, the end of a wall and downstand beams: rigid or on springs.",
        "Stützen, Wandenden und Unterzüge: starr oder federnd.",
      ),
    picture: () => <ColumnPicture />,
    load: async () => (await withSolver(import("./slab-supports/lesson.tsx"))).lesson,
  },
  {
    id: "bedding",
    name: () => say("Bedding", "Bettung"),
    summary: () =>
      say(
        "A raft on gravel and on loam, and what Winkler’s springs leave out.",
        "Eine Bodenplatte auf Kies und auf Lehm, und was Winklers Federn auslassen.",
      ),
    picture: () => <RaftPicture />,
    load: async () => (await withSolver(import("./bedding/lesson.tsx"))).lesson,
  },
  {
    id: "floor-slab",
    name: () => say("A floor slab", "Eine Geschossdecke"),
    summary: () =>
      say(
        "An exercise in four steps, with the hand checks beside the results.",
        "Eine Übung in vier Schritten, mit den Handkontrollen neben den Ergebnissen.",
      ),
    picture: () => <FloorPicture />,
    load: async () => (await withSolver(import("./floor-slab/lesson.tsx"))).lesson,
  },
];
