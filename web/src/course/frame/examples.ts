import continuousBeam from "../../../../examples/continuous-beam.json";
import heatedFrame from "../../../../examples/heated-frame.json";
import portal from "../../../../examples/portal.json";
import struttedBeam from "../../../../examples/strutted-beam.json";
import threeHingedFrame from "../../../../examples/three-hinged-frame.json";
import type { Example } from "../../kit/models/example.ts";
import { say } from "../../text/messages.ts";

export interface FrameExample extends Example {
  id: "portal" | "three-hinged" | "continuous-beam" | "struts" | "heated";
  /** The slider beside the girder's I. */
  action: "q" | "settlement" | "heat";
}

export const EXAMPLES: FrameExample[] = [
  {
    id: "portal",
    name: () => say("portal"),
    model: portal,
    action: "q",
  },
  {
    id: "three-hinged",
    name: () => say("threeHingedFrame"),
    model: threeHingedFrame,
    action: "q",
  },
  {
    id: "continuous-beam",
    name: () => say("continuousBeam"),
    model: continuousBeam,
    action: "settlement",
  },
  {
    id: "struts",
    name: () => say("beamWithStruts"),
    model: struttedBeam,
    action: "q",
  },
  {
    id: "heated",
    name: () => say("heatedFrame"),
    model: heatedFrame,
    action: "heat",
  },
];
