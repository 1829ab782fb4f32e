// The ways of joining the beam, and what is shown of each: its picture, moment line and table row.

import type { JSX } from "preact";
import { summaryOf } from "../../engine/fields.ts";
import type { ModelFile } from "../../engine/model.ts";
import type { Curve, Layer } from "../../engine/studies.ts";
import { joined } from "../../kit/curves.tsx";
import { Results } from "../../kit/Lab.tsx";
import { loading } from "../../kit/loading.ts";
import { endsOf, line } from "../../kit/models/shapes.ts";
import { fieldFor, ratioOf, ratioText } from "../../kit/readings.ts";
import type { Tile } from "../../kit/Tiles.tsx";
import { at, given } from "../../lists.ts";
import { measuredIn, say } from "../../text/messages.ts";
import { fixed } from "../../text/numbers.ts";
import { italic } from "../../text/symbol.ts";
import { Plot } from "../../views/plot/Plot.tsx";
import {
  allWall,
  atOneNode,
  BEAM,
  extended,
  fullyFixed,
  STATIONS,
  withEndPlate,
} from "./models.ts";

const USUAL_SIZE = 0.15;
const MAGNIFICATION = 150;

export interface Joint {
  name: string;
  colour: number;
  model: ModelFile;
  look?: Layer["look"];
}

export const JOINTS = {
  fixed: (): Joint => ({
    name: say("fullFixity"),
    colour: 0,
    model: fullyFixed(0.3),
    look: "dashed",
  }),
  node: (): Joint => ({
    name: say("oneNode"),
    colour: 5,
    model: atOneNode(USUAL_SIZE),
  }),
  wall: (): Joint => ({
    name: say("wallElements"),
    colour: 1,
    model: allWall(),
    look: "dots",
  }),
  extended: (length: number, size = USUAL_SIZE): Joint => ({
    name: say("extended"),
    colour: 3,
    model: extended(size, length),
  }),
  plate: (size = USUAL_SIZE): Joint => ({
    name: say("endPlate"),
    colour: 2,
    model: withEndPlate(size),
  }),
};

/** Where the beam meets the wall. */
export function endMoment({ model }: Joint): number {
  const { members, cuts } = summaryOf(model);
  return given(members.length ? members[0]?.forces.M?.[0] : cuts["cut 0"]?.M, "moment");
}

export function fixity(joint: Joint): string {
  return ratioText(ratioOf(endMoment(joint), endMoment(JOINTS.fixed())));
}

/** From the members on the beam's axis, or else from the cuts. */
function momentLine({ model }: Joint): Curve[] {
  const { members, cuts } = summaryOf(model);
  if (!members.length)
    return [{ x: STATIONS, y: Object.values(cuts).map(({ M }) => given(M, "moment")) }];
  const curves = members
    .filter(({ points }) => points.every(([, y]) => Math.abs(y) < 1e-9))
    .map(({ points, forces }) => ({ x: points.map(([x]) => x), y: given(forces.M, "moment") }));
  return joined(curves.toSorted((a, b) => at(a.x, 0) - at(b.x, 0)));
}

/** One frame, magnification and scale for all joints, so that they can be compared by eye. */
export function pictureOf({ model }: Joint, label: string): Tile {
  return {
    label,
    field: fieldFor(model),
    shows: "sxx",
    isSmooth: true,
    range: [-6000, 6000],
    deformed: MAGNIFICATION,
    share: loading,
    window: endsOf(line(-2.4, -1.8, BEAM.span, 1.8)),
    margin: { x: 1.2, y: 0.9 },
    note: say("magnified", { factor: MAGNIFICATION }),
  };
}

/** The first joint is the step's own, and enters last. */
export function compared(joints: Joint[]): JSX.Element[] {
  const name = say("momentInTheBeam");
  const layers = joints.map(
    (joint): Layer => ({
      curves: momentLine(joint),
      colour: joint.colour,
      look: joint.look,
      label: joint.name,
    }),
  );
  const { colour } = at(joints, 0);
  return [
    <Plot
      key="plot"
      title={`${name}, kNm`}
      name={name}
      x={{ title: measuredIn(italic("x"), "m") }}
      y={{ include: [-180, 180], isReversed: true }}
      layers={layers.toReversed()}
      entrances={colour ? { [colour]: 0.9 } : undefined}
    />,
    momentTable(joints),
  ];
}

export function momentTable(joints: Joint[]): JSX.Element {
  const rows = joints.map((joint) => ({
    cells: [joint.name, fixed(endMoment(joint), 1), fixity(joint)],
    tint: joint.colour ? `tint-${joint.colour}` : undefined,
  }));
  return (
    <Results
      key="table"
      label={say("momentAtTheWall")}
      heads={[say("atTheWall"), "kNm", say("share")]}
      rows={rows}
    />
  );
}
