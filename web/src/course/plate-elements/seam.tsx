// Whether the slopes of two neighbours match along their common edge.

import "../../kit/Tiles.css";
import type { JSX } from "preact";
import { seam } from "../../engine/fields.ts";
import type { ModelFile } from "../../engine/model.ts";
import type { Layer } from "../../engine/studies.ts";
import { Lab } from "../../kit/Lab.tsx";
import { LOADING_SECONDS, loading } from "../../kit/loading.ts";
import { named, nameOf, type PlateType, plate } from "../../kit/models/plate-types.tsx";
import { cornersOf, line } from "../../kit/models/shapes.ts";
import { choice } from "../../kit/parameter.tsx";
import { fieldFor, valueAt } from "../../kit/readings.ts";
import { at, range } from "../../lists.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import { type Stage, type Step, step } from "../../player/lesson.ts";
import { prose } from "../../text/formula.tsx";
import { measuredIn, say } from "../../text/messages.ts";
import { italic } from "../../text/symbol.ts";
import { SurfaceView } from "../../views/field/SurfaceView.tsx";
import { Plot } from "../../views/plot/Plot.tsx";
import { path } from "../../views/structure/vector.ts";

const SEAM = line(1, 0, 1, 1);

export function seamStage(): Stage {
  const steps = [step("kinked", kinked), step("smooth", smooth), step("framed", framed)];
  return { id: "seam", name: say("acrossAnEdge"), steps };
}

/** Two cells, clamped on the left and pressed down at one far corner. */
function strip(type: PlateType): ModelFile {
  return {
    ...plate(type, cornersOf([0, 0], [2, 1]), [2, 1]),
    supports: [{ on: line(0, 0, 0, 1), edge: "clamped" }],
    loads: [{ at: [2, 0], fz: -0.001 }],
    cuts: [{ name: "seam", on: SEAM }],
  };
}

function slopes(type: PlateType): JSX.Element {
  const { along, sides } = seam(strip(type));
  const layer = (y: number[], rest: Omit<Layer, "curves">): Layer => ({
    curves: [{ x: along, y: y.map((slope) => -1000 * slope) }],
    ...rest,
  });
  const [left, right] = [at(sides, 0), at(sides, 1)];
  const hasOwnRotations = ["mindlin", "mitc4", "hybrid"].includes(type);
  const name = say("slopeAcrossEdgeMm");
  return (
    <Plot
      title={name}
      name={name}
      x={{ title: measuredIn(italic("y"), "m") }}
      layers={[
        layer(left.surface, { colour: 1, label: say("leftElement") }),
        layer(right.surface, {
          colour: 5,
          look: "dots",
          label: say("rightElement"),
        }),
        ...(hasOwnRotations
          ? [
              layer(left.section, {
                look: "dashed",
                label: say("rotationOfBoth"),
              }),
            ]
          : []),
      ]}
      entrances={{ 1: 0.4, 5: 1.1 }}
    />
  );
}

function seamScene(type: PlateType, control?: JSX.Element): Pick<Step, "scene" | "seconds"> {
  const field = fieldFor(strip(type));
  const main = (
    <>
      <SurfaceView
        label={say("twoElementsClampedLeft")}
        field={field}
        share={loading}
        from={{ turn: -14, tilt: 24 }}
        note={say("clampedLeftLoadedNear")}
        above={(project, em) => {
          const points = range(13).map((i) => ({ x: 1, y: i / 12 }));
          const drawn = points.map((point) => project(point, valueAt(field, point, "uz")));
          return <path class="body tint-6" d={path(...drawn)} stroke-width={0.22 * em} />;
        }}
      />
      {control && <div class="tile-controls">{control}</div>}
    </>
  );
  return { seconds: LOADING_SECONDS, scene: <Lab main={main} side={slopes(type)} /> };
}

function kinked(): Step {
  return {
    title: say("kinked.title"),
    caption: prose("kinked.caption", { mitc4: named("mitc4") }),
    ...seamScene("mitc4"),
  };
}

function smooth(parameters: Parameters): Step {
  const { value, control } = choice<PlateType>(parameters, {
    key: "type",
    name: say("elementType"),
    options: ["bfs", "argyris", "bell"],
    usual: "bfs",
    shown: nameOf,
  });
  return {
    title: say("smooth.title"),
    caption: prose("smooth.caption"),
    ...seamScene(value, control),
  };
}

function framed(): Step {
  return {
    title: say("framed.title"),
    caption: prose("framed.caption", { hybrid: named("hybrid") }),
    ...seamScene("hybrid"),
  };
}
