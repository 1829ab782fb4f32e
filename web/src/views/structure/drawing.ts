// What a structure is drawn from. Vectors are in the model's axes, with y up.

import type { ComponentChildren } from "preact";
import type { Subject } from "../../engine/model.ts";
import type { Cue } from "../../motion/cues.ts";
import type { MathSymbol } from "../../text/symbol.ts";
import type { Arrow } from "./marks.tsx";
import type { Sheet } from "./sheet.ts";
import type { Vector } from "./vector.ts";

/** Draws what only some lessons need, so that the others do not have to fetch it. */
export type Layer = (sheet: Sheet) => ComponentChildren;

/** Shapes below and above the members. Their labels come later, and take what room is left. */
export interface Parts {
  below?: ComponentChildren;
  above?: ComponentChildren;
  labels?: () => ComponentChildren;
}

/** The point in the middle of the picture, and the pixels per unit of length. */
export interface Camera {
  centre: Vector;
  scale: number;
}

export interface Geometry {
  /** The model that this is a picture of. */
  subject?: Subject;
  /** Without one, the picture fits the structure. */
  camera?: Camera;
  nodes: (Vector & { id: string })[];

  elements: Member[];
  supports: Support[];
  loads: Load[];
  /** Each DOF's node, direction and symbol. */
  dofs: DofArrow[];
  /** The load that is drawn at the usual length. */
  usualLoad: number;
  /** Points to keep in view, so that the picture holds still while nodes move. */
  frame: Vector[];
  lengthUnit?: string;
  /** Set where all nodes lie on the x axis, so that arrows along it need lanes of their own. */
  isLine?: boolean;
  /** Loads between the nodes. */
  memberLoads?: Layer;
  /** Releases, haunches, masses and constraints. */
  extras?: (sheet: Sheet) => Parts;
  /** The outlines of rigid bodies. Symbols keep clear of them as of members. */
  rigidEdges?: Member[];
  /** Moments on nodes. */
  couples?: Force[];
  /** Set where members bend. An open circle then means a hinge, so nodes are dots. */
  hasRigidJoints?: boolean;
  isZDown?: boolean;
  /** Set where a level structure is seen from the side and above, so its supports stand below it. */
  isOblique?: boolean;
  /** Moves the picture up, in em, where all that is drawn hangs on one side. */
  lift?: number;
  /** In em, where labels need more than usual. */
  sideRoom?: number;
  /** Whether the first node lies on an axis of rotation. */
  hasAxis?: boolean;
}

export interface Member {
  id: string;
  nodes: number[];
  /** Stands beside the id wherever loads are shown. */
  loadText?: string;
  hinges?: [boolean, boolean];
  /** For a body instead of a line: its depth at the start and the end, as shares of the largest. */
  depths?: [number, number];
  /** For a surface: its nodes in order around it, with the first again at the end. */
  ring?: number[];
}

export interface Support {
  node: number;
  kind: "pin" | "roller" | "spring" | "wall" | "clamp" | "guide" | "lock" | "coil";
  /** The direction in which it acts; a pin has none. */
  axis?: Vector;
  note?: string;
}

export interface Load {
  node: number;
  force: Vector;
  text: string;
  /** Whether the arrow ends at the node, instead of starting there. */
  pushes: boolean;
}

export interface DofArrow {
  node: number;
  direction: Vector;
  /** For a rotation or a moment, which has no direction: 1 if anticlockwise, or −1. */
  turn?: number;
  /** In place of the plain arrow. */
  shape?: typeof Arrow;
  symbol: MathSymbol;
}

export interface Force extends Omit<DofArrow, "symbol"> {
  symbol?: MathSymbol;
  text?: string;
  tint: string;
  /** Starts at its node, where it would otherwise end there. */
  isPulling?: boolean;
  /** The name that numbers fly from, if not the one of its place in the list. */
  key?: string;
  cue?: Cue;
}

export interface MemberLook {
  emphasis?: "active" | "faded" | "pending";
  /** Replaces the element's own colour by the sign of its force. */
  sense?: "tension" | "compression" | "slack";
  /** From 0 to 1: its force beside the largest. */
  weight?: number;
  text?: string;
  cue?: Cue;
}

export interface Motion {
  /** Per node, as drawn at the end of the step. */
  shifts: Vector[];
  /** Per member that bends: the shifts of evenly spaced points; of a surface, edge after edge. */
  members?: (Vector[] | undefined)[];
  /** The share of the shifts at a time. */
  share: (time: number) => number;
}

/** Swings to and fro beside the structure, which itself stays put. */
export interface Wobble {
  /** Per member, and then perhaps per rigid edge: the shifts of evenly spaced points. */
  members: Vector[][];
  /** Of one swing. A mode has one, and keeps its members' colours. */
  seconds?: number;
}

/** What one step shows of a geometry. */
export interface Drawing {
  member?: (element: number) => MemberLook;
  nodeCue?: (node: number) => Cue;
  supports?: "shown" | "faded" | "hidden";
  supportCue?: Cue;
  showsLoads?: boolean;
  loadCue?: Cue;
  showsDimensions?: boolean;
  showsAxes?: boolean;
  dofs?: { dof: number; tint?: string; cue?: Cue; text?: string }[];
  forces?: Force[];
  motion?: Motion;
  wobble?: Wobble;
  /** Below the members. With `seconds` on the step, it may read the sheet's time. */
  layer?: Layer;
  /** Those of the nodes, or those of the members too. */
  hidesNumbers?: "nodes" | "all";
  /** Nodes with a ring: cut free, or at fault. */
  ringed?: { nodes: number[]; tint: string };
  /** A line below the picture, such as the magnification. */
  note?: string;
}

/** Given where dragging is allowed. */
export interface Editing {
  moveNode?: (node: number, to: Vector) => void;
  changeLoad?: (load: number, force: Vector) => void;
}
