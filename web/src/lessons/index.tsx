// The course. A lesson's code is fetched when it is opened.

import { loadTrussSolver, withSolver } from "../engine/engine.ts";
import { at } from "../lists.ts";
import type { LessonEntry } from "../player/lesson.ts";
import { say } from "../text/language.ts";
import { FURTHER_LESSONS } from "./further.tsx";
import {
  BeamPicture,
  FaultPicture,
  FramePicture,
  GalerkinPicture,
  GaussPicture,
  MembranePicture,
  TaperedBarPicture,
  VibrationPicture,
} from "./pictures.tsx";
import { PLATE_LESSONS } from "./plates.tsx";
import { EXAMPLES } from "./truss/examples.ts";
import { Outline } from "./truss/Outline.tsx";
import { WALL_LESSONS } from "./walls.tsx";

const METHOD_LESSONS: LessonEntry[] = [
  {
    id: "truss",
    name: () => say("Plane truss", "Ebenes Fachwerk"),
    summary: () =>
      say(
        "The whole method in ten stages, from one bar’s stiffness to the force in every bar.",
        "Die ganze Methode in zehn Abschnitten, von der Steifigkeit eines Stabs bis zur Kraft in jedem Stab.",
      ),
    picture: () => <Outline model={at(EXAMPLES, 0).model} />,
    load: async () =>
      (await Promise.all([import("./truss/lesson.tsx"), loadTrussSolver()]))[0].lesson,
  },
  {
    id: "tapered-bar",
    name: () => say("Tapered bar", "Verjüngter Stab"),
    summary: () =>
      say(
        "What an approximation is: linear against quadratic elements, and what refining buys.",
        "Was eine Näherung ist: lineare gegen quadratische Elemente, und was Verfeinern bringt.",
      ),
    picture: () => <TaperedBarPicture />,
    load: async () => (await withSolver(import("./tapered-bar/lesson.tsx"))).lesson,
  },
  {
    id: "galerkin",
    name: () => say("The weak form", "Die schwache Form"),
    summary: () =>
      say(
        "From the differential equation to Galerkin’s method, with the residual drawn.",
        "Von der Differentialgleichung zum Galerkin-Verfahren, mit sichtbarem Residuum.",
      ),
    picture: () => <GalerkinPicture />,
    load: async () => (await withSolver(import("./galerkin/lesson.tsx"))).lesson,
  },
  {
    id: "gauss",
    name: () => say("Gauss integration", "Gauß-Integration"),
    summary: () =>
      say(
        "How a few points integrate exactly, and what one point too few does to a matrix.",
        "Wie wenige Punkte exakt integrieren, und was ein Punkt zu wenig mit einer Matrix macht.",
      ),
    picture: () => <GaussPicture />,
    load: async () => (await withSolver(import("./gauss/lesson.tsx"))).lesson,
  },
  {
    id: "membrane",
    name: () => say("Round membrane", "Kreismembran"),
    summary: () =>
      say(
        "The same method on another problem: rings that converge to the exact dish.",
        "Dieselbe Methode an einem anderen Problem: Ringe, die gegen die exakte Mulde konvergieren.",
      ),
    picture: () => <MembranePicture />,
    load: async () => (await withSolver(import("./membrane/lesson.tsx"))).lesson,
  },
];

const FRAME_LESSONS: LessonEntry[] = [
  {
    id: "beam",
    name: () => say("Beam", "Balken"),
    summary: () =>
      say(
        "From the cubic to the element matrix, and why its shear force is a staircase.",
        "Vom kubischen Ansatz zur Elementmatrix, und warum die Querkraft eine Treppe wird.",
      ),
    picture: () => <BeamPicture />,
    load: async () => (await withSolver(import("./beam/lesson.tsx"))).lesson,
  },
  {
    id: "frame",
    name: () => say("Plane frame", "Ebener Rahmen"),
    summary: () =>
      say(
        "Bar and beam in one element, and the diagrams of N, V and M for five structures.",
        "Dehnstab und Balken in einem Element, und die Linien von N, V und M für fünf Tragwerke.",
      ),
    picture: () => <FramePicture />,
    load: async () => (await withSolver(import("./frame/lesson.tsx"))).lesson,
  },
  {
    id: "vibration",
    name: () => say("Vibration", "Schwingungen"),
    summary: () =>
      say(
        "The mass matrix, swinging modes, and consistent against lumped mass.",
        "Die Massenmatrix, schwingende Eigenformen, konsistente gegen konzentrierte Masse.",
      ),
    picture: () => <VibrationPicture />,
    load: async () => (await withSolver(import("./vibration/lesson.tsx"))).lesson,
  },
  {
    id: "faulty-models",
    name: () => say("Faulty models", "Fehlerhafte Modelle"),
    summary: () =>
      say(
        "Find the fault, read the diagnosis, and repair the model with one click.",
        "Den Fehler finden, die Diagnose lesen und das Modell mit einem Klick reparieren.",
      ),
    picture: () => <FaultPicture />,
    load: async () => (await withSolver(import("./faulty-models/lesson.tsx"))).lesson,
  },
];

export const CHAPTERS = [
  { name: () => say("The method", "Die Methode"), lessons: METHOD_LESSONS },
  { name: () => say("Beams and frames", "Balken und Rahmen"), lessons: FRAME_LESSONS },
  { name: () => say("Walls", "Scheiben"), lessons: WALL_LESSONS },
  { name: () => say("Plates", "Platten"), lessons: PLATE_LESSONS },
  { name: () => say("Further elements", "Weitere Elemente"), lessons: FURTHER_LESSONS },
];

export const LESSONS = CHAPTERS.flatMap(({ lessons }) => lessons);
