// Whether the slopes of two neighbours match along their common edge.

import type { ComponentChildren, JSX } from "preact";
import { seam } from "../../engine/fields.ts";
import type { ModelFile } from "../../engine/model.ts";
import type { Layer } from "../../engine/studies.ts";
import { Lab } from "../../kit/Lab.tsx";
import { LOADING_SECONDS, loading } from "../../kit/loading.ts";
import { named, nameOf, type PlateType, plate, TYPES } from "../../kit/models/plate-types.tsx";
import { cornersOf, line } from "../../kit/models/shapes.ts";
import { fieldFor } from "../../kit/readings.ts";
import { at, range } from "../../lists.ts";
import { setParameters } from "../../navigation/address.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { text } from "../../text/formula.tsx";
import { say } from "../../text/language.ts";
import { italic } from "../../text/symbol.ts";
import { Switch } from "../../views/controls/Switch.tsx";
import { SurfaceView } from "../../views/field/SurfaceView.tsx";
import { Plot } from "../../views/plot/Plot.tsx";
import { path } from "../../views/structure/vector.ts";

const SEAM = line(1, 0, 1, 1);

export function seamStage(parameters: Parameters): Stage {
  const steps = [kinked, smooth, framed].map((step) => () => ({
    ...step(parameters),
    ownParameters: ["type"],
  }));
  return { id: "seam", name: say("Across an edge", "Über den Rand"), resets: ["type"], steps };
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
  const name = say("Slope across the edge, mm/m", "Neigung quer zum Rand, mm/m");
  return (
    <Plot
      title={name}
      name={name}
      x={{ title: `${italic("y")} in m` }}
      layers={[
        layer(left.surface, { colour: 1, label: say("left element", "linkes Element") }),
        layer(right.surface, {
          colour: 5,
          look: "dots",
          label: say("right element", "rechtes Element"),
        }),
        ...(hasOwnRotations
          ? [
              layer(left.section, {
                look: "dashed",
                label: say("rotation of both", "Drehung beider"),
              }),
            ]
          : []),
      ]}
      entrances={{ 1: 0.4, 5: 1.1 }}
    />
  );
}

function step(
  parameters: Parameters,
  offered: PlateType[],
  title: string,
  caption: ComponentChildren,
): Step {
  const type =
    parameters.choice(
      "type",
      TYPES.filter((own) => offered.includes(own)),
    ) ?? at(offered, 0);
  const field = fieldFor(strip(type));
  const main = (
    <>
      <SurfaceView
        label={say("Two elements, clamped on the left", "Zwei Elemente, links eingespannt")}
        field={field}
        share={loading}
        from={{ turn: -14, tilt: 24 }}
        note={say(
          "Clamped on the left, and loaded at the near right corner",
          "Links eingespannt, an der vorderen rechten Ecke belastet",
        )}
        above={(project, em) => {
          const points = range(13).map((i) => ({ x: 1, y: i / 12 }));
          const drawn = points.map((point) => project(point, field.at(point).uz ?? 0));
          return <path class="body tint-6" d={path(...drawn)} stroke-width={0.22 * em} />;
        }}
      />
      {offered.length > 1 && (
        <div class="tile-controls">
          <Switch
            label={say("Element type", "Elementtyp")}
            options={offered.map((value) => ({ value, content: nameOf(value) }))}
            chosen={type}
            choose={(chosen) => setParameters({ type: chosen })}
          />
        </div>
      )}
    </>
  );
  return {
    title,
    caption,
    seconds: LOADING_SECONDS,
    scene: <Lab main={main} side={slopes(type)} />,
  };
}

function smooth(parameters: Parameters): Step {
  return step(
    parameters,
    ["bfs", "argyris", "bell"],
    say("Kirchhoff allows no kink", "Kirchhoff erlaubt keinen Knick"),
    say(
      text`Here the curvature is the second derivative of $w$, so a kink would be a hinge that costs no energy. The slopes must match along the whole edge, not just at its nodes. In all three types the dots lie on the line. That is what their extra unknowns buy.`,
      text`Hier ist die Krümmung die zweite Ableitung von $w$; ein Knick wäre ein Gelenk, das keine Energie kostet. Die Neigungen müssen also am ganzen Rand passen, nicht nur in den Knoten. Bei allen drei Typen liegen die Punkte auf der Linie. Dafür sorgen ihre zusätzlichen Unbekannten.`,
    ),
  );
}

function kinked(parameters: Parameters): Step {
  return step(
    parameters,
    ["mitc4"],
    say("A kink that does no harm", "Ein Knick, der nicht schadet"),
    say(
      text`Look along the marked edge: the surface of ${named("mitc4")} has a kink, for the two elements slope differently. But the rotation of the cross-sections is an unknown of its own, and is the same on both sides. Mindlin’s theory asks for no more.`,
      text`Blicken Sie am markierten Rand entlang: Die Fläche von ${named("mitc4")} knickt, denn die beiden Elemente sind verschieden geneigt. Die Drehung der Querschnitte ist aber eine eigene Unbekannte und auf beiden Seiten gleich. Mehr verlangt Mindlins Theorie nicht.`,
    ),
  );
}

function framed(parameters: Parameters): Step {
  return step(
    parameters,
    ["hybrid"],
    say("A slope that belongs to the edge", "Eine Neigung, die dem Rand gehört"),
    say(
      text`${named("hybrid")} simply declares the rotation to be linear along the edge, and both neighbours use that one line. The surface that is blended for the picture agrees with it only at the nodes. This does no harm, because the moments are not derived from that surface.`,
      text`${named("hybrid")} erklärt die Drehung entlang des Rands einfach für linear, und beide Nachbarn benutzen diese eine Gerade. Die fürs Bild überblendete Fläche trifft sie nur in den Knoten. Das schadet nicht, denn die Momente werden nicht aus dieser Fläche abgeleitet.`,
    ),
  );
}
