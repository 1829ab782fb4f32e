// A beam that meets a wall: at one node, extended into it, or with an end plate.

import type { JSX } from "preact";
import { level, marked } from "../../kit/curves.tsx";
import { Lab } from "../../kit/Lab.tsx";
import { LOADING_SECONDS } from "../../kit/loading.ts";
import { endsOf, line } from "../../kit/models/shapes.ts";
import { slider } from "../../kit/parameter.tsx";
import { playing } from "../../kit/playing.tsx";
import { prediction } from "../../kit/prediction.tsx";
import { type Tile, Tiles } from "../../kit/Tiles.tsx";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { step } from "../../player/lesson.ts";
import { prose } from "../../text/formula.tsx";
import { measuredIn, say } from "../../text/messages.ts";
import { figure, fixed } from "../../text/numbers.ts";
import { Plot } from "../../views/plot/Plot.tsx";
import {
  compared,
  endMoment,
  fixity,
  JOINTS,
  type Joint,
  momentTable,
  pictureOf,
} from "./joints.tsx";
import { BEAM } from "./models.ts";

const LENGTHS = [0.15, 0.3, 0.45, 0.6, 0.9, 1.2, 1.8];
const SIZES = [0.075, 0.1, 0.15, 0.3];

export function jointStage(): Stage {
  return {
    id: "joint",
    name: say("beamJoint"),
    steps: [
      ...prediction("one-node", (_, isAnswered) => (isAnswered ? hinge() : question())),
      step("reference", reference),
      step("extension", extension),
      step("end-plate", endPlate),
      step("refinement", refinement, ["size"]),
    ],
  };
}

function moment(joint: Joint): string {
  return fixed(endMoment(joint), 1);
}

function metres(value: number): string {
  return `${figure(value)}\u00a0m`;
}

function shown(
  joint: Joint,
  label: string,
  others: Joint[],
  control?: JSX.Element,
): Pick<Step, "scene" | "seconds"> {
  const main = (
    <Tiles tiles={[pictureOf(joint, label)]} phone={{ height: 17 }}>
      {control}
    </Tiles>
  );
  return {
    seconds: LOADING_SECONDS,
    scene: <Lab main={main} side={compared([joint, ...others, JOINTS.fixed()])} />,
  };
}

function question(): Step {
  const [joint, clamped] = [JOINTS.node(), JOINTS.fixed()];
  const label = say("beamWallBetweenTwo");
  const tile: Tile = { ...pictureOf(joint, label), shows: undefined, deformed: false, note: "" };
  return {
    title: say("question.title"),
    caption: prose("question.caption", {
      span: metres(BEAM.span),
      depth: metres(BEAM.depth),
      moment: moment(clamped),
    }),
    scene: <Lab main={<Tiles tiles={[tile]} />} side={compared([clamped])} />,
  };
}

function hinge(): Step {
  const joint = JOINTS.node();
  return {
    title: say("hinge.title"),
    caption: prose("hinge.caption", { moment: moment(joint) }),
    ...shown(joint, say("joinedAtOneNode"), []),
  };
}

function reference(): Step {
  const joint = JOINTS.wall();
  return {
    title: say("reference.title"),
    caption: say("reference.caption", { moment: moment(joint), fixity: fixity(joint) }),
    ...shown(joint, say("beamWallElements"), []),
  };
}

function extension(parameters: Parameters): Step {
  const length = slider(parameters, {
    key: "length",
    name: say("lengthInsideTheWall"),
    stops: LENGTHS,
    usual: 0.3,
    shown: metres,
  });
  const [joint, wall] = [JOINTS.extended(length.value), JOINTS.wall()];
  const longest = JOINTS.extended(Math.max(...LENGTHS));
  return {
    title: say("extension.title"),
    caption: say("extension.caption", {
      length: metres(length.value),
      moment: moment(joint),
      limit: moment(longest),
      reference: moment(wall),
    }),
    ...shown(joint, say("extendedIntoTheWall"), [wall], length.control),
  };
}

function endPlate(): Step {
  const [joint, wall] = [JOINTS.plate(), JOINTS.wall()];
  return {
    title: say("endPlate.title"),
    caption: prose("endPlate.caption", { moment: moment(joint), reference: moment(wall) }),
    ...shown(joint, say("withAnEndPlate"), [wall]),
  };
}

function byOneElement(size: number): Joint {
  return { ...JOINTS.extended(size, size), name: say("oneElementIn") };
}

function refinement(parameters: Parameters): Step {
  const name = say("elementSize");
  const [finest, coarsest] = [Math.min(...SIZES), Math.max(...SIZES)];
  const size = slider(parameters, {
    key: "size",
    name,
    stops: SIZES,
    usual: finest,
    shown: metres,
  });
  const ways = [byOneElement, JOINTS.plate];
  const wall = JOINTS.wall();
  const title = say("momentAtTheWall");
  return {
    title: say("refinement.title"),
    caption: say("refinement.caption", {
      shortCoarse: moment(byOneElement(coarsest)),
      shortFine: moment(byOneElement(finest)),
      plateCoarse: moment(JOINTS.plate(coarsest)),
      plateFine: moment(JOINTS.plate(finest)),
    }),
    ...playing(
      size,
      (present, control) => {
        const joints = ways.map((way) => way(present));
        const tiles = joints.map(
          (joint): Tile => ({
            ...pictureOf(joint, joint.name),
            share: undefined,
            window: endsOf(line(-0.9, -0.9, 0.6, 0.9)),
            margin: { x: 0, y: 0.2 },
            marks: "none",
          }),
        );
        const layers = ways.flatMap((way) => {
          const { colour, name: label } = way(present);
          return marked(
            { x: SIZES, y: SIZES.map((own) => endMoment(way(own))) },
            present,
            colour,
            label,
          );
        });
        const main = (
          <Tiles tiles={tiles} columns={2} phone={{ columns: 2, height: 17 }}>
            {control}
          </Tiles>
        );
        const side = (
          <>
            <Plot
              title={`${title}, kNm`}
              name={title}
              x={{ title: measuredIn(name, "m"), include: [0] }}
              y={{ include: [-180, 0], isReversed: true }}
              layers={[level([0, coarsest], endMoment(wall), wall.name), ...layers]}
            />
            {momentTable(joints)}
          </>
        );
        return <Lab main={main} side={side} />;
      },
      coarsest,
    ),
  };
}
