// The course: its chapters, and the order of their lessons.

import { say } from "../text/messages.ts";
import { entry as bandwidth } from "./bandwidth/entry.tsx";
import { entry as beam } from "./beam/entry.tsx";
import { entry as bedding } from "./bedding/entry.tsx";
import { entry as elementTests } from "./element-tests/entry.tsx";
import { entry as faultyModels } from "./faulty-models/entry.tsx";
import { entry as floorSlab } from "./floor-slab/entry.tsx";
import { entry as foldedPlate } from "./folded-plate/entry.tsx";
import { entry as frame } from "./frame/entry.tsx";
import { entry as galerkin } from "./galerkin/entry.tsx";
import { entry as gauss } from "./gauss/entry.tsx";
import { entry as isoparametric } from "./isoparametric/entry.tsx";
import { entry as membrane } from "./membrane/entry.tsx";
import { entry as mixedHybrid } from "./mixed-hybrid/entry.tsx";
import { entry as plate } from "./plate/entry.tsx";
import { entry as plateAccuracy } from "./plate-accuracy/entry.tsx";
import { entry as plateElements } from "./plate-elements/entry.tsx";
import { entry as pointLoad } from "./point-load/entry.tsx";
import { entry as singularities } from "./singularities/entry.tsx";
import { entry as slabSupports } from "./slab-supports/entry.tsx";
import { entry as taperedBar } from "./tapered-bar/entry.tsx";
import { entry as truss } from "./truss/entry.tsx";
import { entry as vibration } from "./vibration/entry.tsx";
import { entry as wall } from "./wall/entry.tsx";
import { entry as wallElements } from "./wall-elements/entry.tsx";
import { entry as wallModelling } from "./wall-modelling/entry.tsx";

export const CHAPTERS = [
  {
    name: () => say("theMethod"),
    lessons: [truss, taperedBar, galerkin, gauss, membrane],
  },
  {
    name: () => say("beamsAndFrames"),
    lessons: [beam, frame, vibration, faultyModels],
  },
  {
    name: () => say("walls"),
    lessons: [
      wall,
      isoparametric,
      elementTests,
      wallElements,
      bandwidth,
      singularities,
      wallModelling,
    ],
  },
  {
    name: () => say("plates"),
    lessons: [plate, plateAccuracy, pointLoad, slabSupports, bedding, floorSlab],
  },
  {
    name: () => say("furtherElements"),
    lessons: [plateElements, mixedHybrid, foldedPlate],
  },
];

export const LESSONS = CHAPTERS.flatMap(({ lessons }) => lessons);
