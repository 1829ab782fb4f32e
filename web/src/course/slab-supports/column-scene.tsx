// The close-up of a column, and the moments beside it, as the mesh is refined.

import type { JSX } from "preact";
import type { Curve, Layer } from "../../engine/studies.ts";
import { evenly, onAxis } from "../../kit/curves.tsx";
import { Lab, Results } from "../../kit/Lab.tsx";
import { endsOf, line } from "../../kit/models/shapes.ts";
import { slider } from "../../kit/parameter.tsx";
import { playing } from "../../kit/playing.tsx";
import { fieldFor, probe } from "../../kit/readings.ts";
import { DownwardPlot } from "../../kit/slab-views.tsx";
import { type Tile, Tiles } from "../../kit/Tiles.tsx";
import { at } from "../../lists.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Step } from "../../player/lesson.ts";
import { prose } from "../../text/formula.tsx";
import { measuredIn, say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import type { Stage as Drawing } from "../../views/field/stage.ts";
import { Label } from "../../views/structure/marks.tsx";
import { path } from "../../views/structure/vector.ts";
import { BAY, type ColumnKind, columnElement, FACE, LEVELS, quarterBay } from "./models.ts";

export const FINEST = at(LEVELS, -1);
export const HALF = BAY / 2;
const CLOSE_UP = 0.75;
export const COLOURS = { point: 5, springs: 2, clamped: 3 };

export function moment(kind: ColumnKind, place: "peak" | "face", level = FINEST): number {
  return probe(quarterBay(kind, level), place, "mxx");
}

export function square(side: number): { x: number; y: number }[] {
  return [0, 1, 2, 3, 0].map((i) => ({ x: i % 3 ? side : 0, y: i > 1 ? side : 0 }));
}

export function momentsOnAxis(kind: ColumnKind, level: number, to = CLOSE_UP): Curve[] {
  const from = kind === "clamped" ? FACE + 1e-6 : 0;
  return [onAxis(fieldFor(quarterBay(kind, level)), "mxx", evenly(from, to, 120))];
}

export function axisPlot(layers: Layer[], entrances?: Record<number, number>): JSX.Element {
  return (
    <DownwardPlot
      title={prose("columnsAxisKnmM")}
      name={say("momentColumnsAxis")}
      include={[0, -220]}
      entrances={entrances}
      layers={layers}
      overlay={({ x, y }, em) => (
        <>
          <path
            class="resting"
            d={`M${x.pixel(FACE)} ${y.pixel(0)}V${y.pixel(-200)}`}
            stroke-width={1.5}
          />
          <Label
            at={{ x: x.pixel(FACE), y: y.pixel(-200) - 0.6 * em }}
            em={0.9 * em}
            text={say("face")}
          />
        </>
      )}
    />
  );
}

export function columnOutline({ lens, em }: Drawing): JSX.Element {
  const corners = square(FACE).map((corner) => lens.toScreen(corner));
  return <path class="body" d={path(...corners)} stroke-width={0.1 * em} stroke-dasharray="5 3" />;
}

export function refining(
  parameters: Parameters,
  kind: ColumnKind,
): Omit<Step, "title" | "caption"> {
  const mesh = slider(parameters, {
    key: "level",
    name: say("elementsAtTheColumn"),
    stops: LEVELS,
    usual: FINEST,
    shown: (level) => `${figure(1000 * columnElement(level))} mm`,
  });
  const scene = (level: number, control: JSX.Element): JSX.Element => {
    const tile: Tile = {
      label: say("closeUpColumnsQuarter"),
      field: fieldFor(quarterBay(kind, level)),
      shows: "mxx",
      range: [-120, 0],
      window: endsOf(line(0, 0, CLOSE_UP, 0.6 * CLOSE_UP)),
      marks: "supports",
      note: "",
      layer: columnOutline,
    };
    const row = (place: "peak" | "face", name: string): { cells: string[] } => ({
      cells: [name, ...LEVELS.map((own) => (own > level ? "…" : figure(moment(kind, place, own))))],
    });
    return (
      <Lab
        main={
          <Tiles tiles={[tile]} phone={{ height: 16 }}>
            {control}
          </Tiles>
        }
        side={
          <>
            {axisPlot([
              {
                curves: LEVELS.slice(0, level).flatMap((own) => momentsOnAxis(kind, own)),
                colour: 9,
                look: "thin",
              },
              { curves: momentsOnAxis(kind, level), colour: COLOURS[kind] },
            ])}
            <Results
              label={say("momentsByMesh")}
              units={measuredIn("mx", "kNm/m")}
              heads={[say("meshMm"), ...LEVELS.map((own) => figure(1000 * columnElement(own)))]}
              rows={[
                row("peak", kind === "clamped" ? say("corner") : say("centre")),
                row("face", say("faceRow")),
              ]}
            />
          </>
        }
      />
    );
  };
  return playing(mesh, scene);
}
