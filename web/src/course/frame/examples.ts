import continuousBeam from "../../../../examples/continuous-beam.json";
import heatedFrame from "../../../../examples/heated-frame.json";
import portal from "../../../../examples/portal.json";
import struttedBeam from "../../../../examples/strutted-beam.json";
import threeHingedFrame from "../../../../examples/three-hinged-frame.json";
import type { Example } from "../../kit/models/example.ts";
import { say } from "../../text/messages.ts";

export interface FrameExample extends Example {
  /** The slider beside the girder's I. */
  knob: "q" | "settlement" | "heat";
  /** What a stiffer girder does. */
  answer: () => string;
}

export const EXAMPLES: FrameExample[] = [
  {
    id: "portal",
    name: () => say("portal"),
    model: portal,
    knob: "q",
    answer: () => say("stiffnessAttractsLoadStiffer"),
  },
  {
    id: "three-hinged",
    name: () => say("threeHingedFrame"),
    model: threeHingedFrame,
    knob: "q",
    answer: () => say("momentsDoNotChange"),
  },
  {
    id: "continuous-beam",
    name: () => say("continuousBeam"),
    model: continuousBeam,
    knob: "settlement",
    answer: () => say("momentsFromLoadsStay"),
  },
  {
    id: "struts",
    name: () => say("beamWithStruts"),
    model: struttedBeam,
    knob: "q",
    answer: () => say("strutsShortenUnderLoad"),
  },
  {
    id: "heated",
    name: () => say("heatedFrame"),
    model: heatedFrame,
    knob: "heat",
    answer: () => say("momentsGrowHeatingNot"),
  },
];
