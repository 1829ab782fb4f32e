// Wrong numbers that the release showed, each with the one that has replaced it, by tour and place.
//
// Unless a comment says otherwise, they are forces in a cut. The release summed the elements'
// stresses, which miss equilibrium.

const ROTATIONS = "-14.7→-0.01471 30.5→0.03053";

/** As a place, it stands for every step of a tour. */
export const EVERYWHERE = "*";

export const CORRECTIONS: Record<string, Record<string, string>> = {
  // Beside rotations, a small displacement had too few digits for the sums in which it is printed.
  frame: { [EVERYWHERE]: "-0.089→-0.0889" },
  "frame?example=heated": {
    [EVERYWHERE]: "-0.018→-0.0183",
    // The question is about the girder, but this moment was the column's. The girder ends at a pin.
    "frame/forces/7": "22.7→0",
  },
  "frame?example=struts": {
    [EVERYWHERE]: "0.081→0.0813",
    // Here it is the multiple of a row, which stays.
    "frame/solve/3": "0.081→0.081",
  },
  "frame?example=three-hinged": {
    [EVERYWHERE]: "-0.13→-0.133",
    // Round-off counted as a load, and its row pushed out that of a real one.
    "frame/loads/3": "0→-20",
  },
  wall: {
    // The terms of this reaction had too few digits to add up to it.
    "wall/reactions/3": "-3.6806→-3.681 -31.2→-31.24 -11.3889→-11.39 1.6→1.606 25.7→25.66",
    "wall/refine/8": "78.0→78 561.3→561.6",
  },
  singularities: {
    "singularities/point-load/2": "100.1→100",
    "singularities/point-load/4": "100.1→100",
    "singularities/point-load/5": "99.86→100",
    "singularities/moment/2": "20.2→20 20.1→20 19.9→20",
    "singularities/corner/1": "99.96→100",
    // The peak of the cut's diagram also lacked the sign of the field.
    "singularities/corner/2": "99.96→100 5410→-5410",
    "singularities/supports/2": "100.1→100",
    "singularities/supports/3": "101.4→100",
  },
  "wall-modelling": {
    "wall-modelling/joint/3": "-147.4→-147.1 85.3→85.1",
    "wall-modelling/joint/4": "-147.4→-147.1 85.3→85.1",
    "wall-modelling/joint/5": "-147.4→-147.1 85.3→85.1",
    "wall-modelling/springs/1": "341→343",
    "wall-modelling/springs/2": "341→343 521→523",
    "wall-modelling/line-support/1": "888→891 528→529",
    "wall-modelling/line-support/2": "824→827",
    "wall-modelling/predict/1": "341→343",
    "wall-modelling/predict/2": "341→343 1059→1060",
  },
  "slab-supports": { "slab-supports/column/5": "45.3→45.0 45.2→44.9 43.9→43.6 -76.6→-78.2" },
  // In a model without units, rotations stood in mrad beside displacements that were not scaled, and
  // nothing said so.
  own: {
    "own/solve/4": "30.5→0.03053",
    "own/solve/5": ROTATIONS,
    "own/solve/6": ROTATIONS,
    "own/solve/7": ROTATIONS,
  },
  // Four digits were too few to tell this moment from that of a mistake.
  practice: {
    "practice/force?seed=123&kind=frame": "4.549→4.5488 -2.864→-2.8645 -2.493→-2.4930 6.943→6.9431",
  },
  editor: {
    "editor?tab=results with frame.json": ROTATIONS,
    "editor?tab=results with wall.json": "-12.47→-16.56",
    "editor?tab=results with slab.json": "2.214→3.939 -1.870→-0.8591",
  },
};
