// The faulty models, each with what one might suspect and what mends it.

import type { ModelFile } from "../../engine/model.ts";
import { say } from "../../text/messages.ts";

export interface Guess {
  text: string;
  /** Why it is wrong. The right one has none. */
  objection?: string;
}

export interface Repair {
  id: string;
  name: string;
  model: ModelFile;
  /** What the results then show. */
  outcome: string;
}

export interface Case {
  id: string;
  name: string;
  model: ModelFile;
  question: string;
  guesses: Guess[];
  finding: { title: string; caption: string };
  repairs: Repair[];
}

type Members = [number, number, string[]?][];

const PIN = { ux: 0, uy: 0 };
const CLAMP = { ...PIN, rz: 0 };

function members(list: Members): ModelFile["elements"] {
  return list.map(([start, end, hinges], i) => ({
    id: i + 1,
    type: "frame",
    nodes: [start, end],
    section: "steel",
    hinges,
  }));
}

function frame(
  points: [number, number][],
  list: Members,
  rest: Pick<ModelFile, "supports" | "loads">,
): ModelFile {
  return {
    units: { length: "m", force: "kN" },
    sections: { steel: { E: 2e8, A: 0.006, I: 1.2e-4 }, brace: { E: 2e8, A: 0.001 } },
    nodes: points.map(([x, y], i) => ({ id: i + 1, x, y })),
    elements: members(list),
    ...rest,
  };
}

function looseNode(): Case {
  const model = frame(
    [
      [0, 0],
      [0, 5],
      [10, 5],
      [10, 2],
      [5, 5],
    ],
    [
      [1, 2],
      [2, 3],
      [3, 4],
    ],
    {
      supports: [1, 4].map((node) => ({ node, ...CLAMP })),
      loads: [{ node: 5, fy: -10 }],
    },
  );
  return {
    id: "loose-node",
    name: say("theLostLoad"),
    model,
    question: say("clampedFrameKnMiddle"),
    guesses: [
      {
        text: say("columnsDifferLength"),
        objection: say("onlyMakesFrameLean"),
      },
      {
        text: say("twoClampsHoldToo"),
        objection: say("moreSupportsThanNeeded"),
      },
      { text: say("noMemberJoinsNode") },
    ],
    finding: {
      title: say("looseNode.title"),
      caption: say("looseNode.caption"),
    },
    repairs: [
      {
        id: "split",
        name: say("splitGirderNode"),
        model: {
          ...model,
          elements: members([
            [1, 2],
            [2, 5],
            [5, 3],
            [3, 4],
          ]),
        },
        outcome: say("twoMembersNowEnd"),
      },
      {
        id: "on-member",
        name: say("putLoadMember"),
        model: {
          ...model,
          nodes: model.nodes?.slice(0, 4),
          loads: [{ element: 2, distance: 5, fy: -10 }],
        },
        outcome: say("loadMemberNeedsNo"),
      },
    ],
  };
}

function unstable(): Case {
  const model = frame(
    [
      [0, 0],
      [0, 4],
      [6, 4],
      [6, 0],
    ],
    [
      [1, 2],
      [2, 3, ["start", "end"]],
      [3, 4],
    ],
    {
      supports: [1, 4].map((node) => ({ node, ...PIN })),
      loads: [
        { node: 2, fx: 5 },
        { element: 2, qy: -6 },
      ],
    },
  );
  const brace = { id: 4, type: "truss", nodes: [1, 3], section: "brace" };
  return {
    id: "unstable",
    name: say("theUnstableFrame"),
    model,
    question: say("girderLaidTwoColumns"),
    guesses: [
      {
        text: say("membersTooSlender"),
        objection: say("noSectionHoweverStiff"),
      },
      { text: say("thereTooManyHinges") },
      {
        text: say("sidewaysLoadBlame"),
        objection: say("matrixSingularWithoutAny"),
      },
    ],
    finding: {
      title: say("unstable.title"),
      caption: say("unstable.caption"),
    },
    repairs: [
      {
        id: "corner",
        name: say("makeCornerRigid"),
        model: {
          ...model,
          elements: members([
            [1, 2],
            [2, 3, ["end"]],
            [3, 4],
          ]),
        },
        outcome: say("threeHingesLeftThey"),
      },
      {
        id: "clamp",
        name: say("clampNode"),
        model: {
          ...model,
          supports: [
            { node: 1, ...CLAMP },
            { node: 4, ...PIN },
          ],
        },
        outcome: say("leftColumnNowCantilever"),
      },
      {
        id: "brace",
        name: say("addADiagonal"),
        model: { ...model, elements: [...(model.elements ?? []), brace] },
        outcome: say("diagonalMakesTwoTriangles"),
      },
    ],
  };
}

function inLine(): Case {
  const model = frame(
    [
      [0, 0],
      [4, 0],
      [8, 0],
    ],
    [
      [1, 2, ["end"]],
      [2, 3],
    ],
    {
      supports: [1, 3].map((node) => ({ node, ...PIN })),
      loads: [{ node: 2, fy: -10 }],
    },
  );
  return {
    id: "predict",
    name: say("yourTurn"),
    model,
    question: say("twoPinsOneHinge"),
    guesses: [
      {
        text: say("yesByBending"),
        objection: say("neitherEndEitherMember"),
      },
      {
        text: say("yesByTension"),
        objection: say("levelForceHasNo"),
      },
      { text: say("noMechanism") },
    ],
    finding: {
      title: say("inLine.title"),
      caption: say("inLine.caption"),
    },
    repairs: [
      {
        id: "raise",
        name: say("raiseTheHinge"),
        model: {
          ...model,
          nodes: model.nodes?.map((node) => (node.id === 2 ? { ...node, y: 1 } : node)),
        },
        outcome: say("archStandsPureCompression"),
      },
      {
        id: "close",
        name: say("removeTheHinge"),
        model: {
          ...model,
          elements: members([
            [1, 2],
            [2, 3],
          ]),
        },
        outcome: say("nowSimpleBeamCounts"),
      },
    ],
  };
}

export function cases(): Case[] {
  return [looseNode(), unstable(), inLine()];
}
