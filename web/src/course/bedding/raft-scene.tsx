// A raft beside its results along the long axis, with the switches that change it.

import type { ComponentChildren, JSX } from "preact";
import type { Layer } from "../../engine/studies.ts";
import { evenly, onAxis } from "../../kit/curves.tsx";
import { Lab, Results } from "../../kit/Lab.tsx";
import { SINKING_SECONDS, sinking } from "../../kit/loading.ts";
import { endsOf } from "../../kit/models/shapes.ts";
import { type Chosen, choice } from "../../kit/parameter.tsx";
import { fieldFor, probe, valueAt } from "../../kit/readings.ts";
import { DownwardPlot, Surface } from "../../kit/slab-views.tsx";
import { type Tile, Tiles } from "../../kit/Tiles.tsx";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Step } from "../../player/lesson.ts";
import { prose } from "../../text/formula.tsx";
import { measuredIn, say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import { along, between, path, type Vector } from "../../views/structure/vector.ts";
import { GRAVEL, LOAM, RAFT, type Raft, raft, WALLS } from "./models.ts";

type Shown = "uz" | "pressure" | "mxx";

export interface Variant extends Raft {
  name: string;
  colour: number;
}

/** Both sides of the rim's border, where the pressure may jump. */
const STATIONS = evenly(-RAFT.length / 2, RAFT.length / 2, 80).flatMap((x) =>
  Math.abs(x) === RAFT.length / 2 - RAFT.rim ? [x - 1e-4, x + 1e-4] : [x],
);

const FACTORS = { uz: -1000, pressure: 1, mxx: 1 };
const RANGES: Record<Shown, [number, number] | undefined> = {
  uz: undefined,
  pressure: [0, 80],
  mxx: [-50, 80],
};

export function gravel(): Variant {
  return { name: say("gravel"), colour: 1, bedding: GRAVEL };
}

export function loam(): Variant {
  return { name: say("loam"), colour: 5, bedding: LOAM };
}

export function reading(variant: Raft, place: string, quantity: Shown): string {
  return figure(FACTORS[quantity] * probe(raft(variant), place, quantity));
}

export function chosenSoil(parameters: Parameters, usual: "gravel" | "loam"): Chosen<Variant> {
  const { value, control } = choice(parameters, {
    key: "soil",
    name: say("soil"),
    options: ["gravel", "loam"],
    usual,
    shown: (soil) => (soil === "gravel" ? say("soil.gravel") : say("soil.loam")),
  });
  return { value: value === "gravel" ? gravel() : loam(), control };
}

export function chosenResult(parameters: Parameters, usual: Shown): Chosen<Shown> {
  const names = { uz: say("settlement"), pressure: say("pressure"), mxx: say("moment") };
  return choice(parameters, {
    key: "shows",
    name: say("result"),
    options: ["uz", "pressure", "mxx"],
    usual,
    shown: (result) => names[result],
  });
}

const UNITS = { uz: ["w", "mm"], pressure: ["p", "kN/m²"], mxx: ["mx", "kNm/m"] } as const;

function titleOf(shows: Shown): ComponentChildren {
  return {
    uz: say("settlementLongAxisMm"),
    pressure: say("bearingPressureLongAxis"),
    mxx: prose("longAxisKnmM"),
  }[shows];
}

/** Walls that are only loads, which the field does not draw as members. */
function loadLines(place: (point: Vector) => Vector, em: number): JSX.Element {
  const lines = WALLS.map(endsOf).map(([from, to]) =>
    path(...evenly(0, 1, 16).map((fraction) => place(along(from, between(from, to), fraction)))),
  );
  return <path class="body dashed" d={lines.join("")} stroke-width={0.2 * em} />;
}

function picture(variant: Raft, shows: Shown, controls: JSX.Element[]): JSX.Element {
  const label = say("raftOnBedding", {
    length: RAFT.length,
    width: RAFT.width,
    bedding: figure(variant.bedding),
  });
  const field = fieldFor(raft(variant));
  const view = { label, field, shows, range: RANGES[shows] };
  const isLimp = !variant.hasStiffWalls;
  if (shows === "uz") {
    return (
      <Surface
        {...view}
        share={sinking}
        deformed={variant.bedding === LOAM ? 100 : 500}
        above={(project, em) =>
          isLimp && loadLines((point) => project(point, valueAt(field, point, "uz")), em)
        }
      >
        {controls}
      </Surface>
    );
  }
  const tile: Tile = {
    ...view,
    isSmooth: shows === "mxx",
    marks: "none",
    layer: ({ place, em }) => isLimp && loadLines(place, em),
  };
  return (
    <Tiles tiles={[tile]} phone={{ height: 19 }}>
      {controls}
    </Tiles>
  );
}

/** `present` is pictured, and the `compared` are plotted. */
export function raftScene(
  present: Raft,
  compared: Variant[],
  shows: Shown,
  controls: JSX.Element[],
): Pick<Step, "scene" | "seconds"> {
  const layers = compared.map(
    (variant): Layer => ({
      curves: [onAxis(fieldFor(raft(variant)), shows, STATIONS, FACTORS[shows])],
      colour: variant.colour,
    }),
  );
  const places = ["middle", "span", "edge"].slice(0, shows === "mxx" ? 2 : 3);
  const rows = compared.map((variant) => ({
    cells: [
      <b key="name" class={`tint-${variant.colour}`}>
        {variant.name}
      </b>,
      ...places.map((place) => reading(variant, place, shows)),
    ],
  }));
  const heads = [say("model"), say("innerWall"), say("span"), say("edge")];
  const name = say("alongTheLongAxis");
  const entrances = Object.fromEntries(compared.map(({ colour }, i) => [colour, 0.3 + 0.7 * i]));
  return {
    seconds: shows === "uz" ? SINKING_SECONDS : undefined,
    scene: (
      <Lab
        main={picture(present, shows, controls)}
        side={
          <>
            <DownwardPlot
              title={titleOf(shows)}
              name={name}
              layers={layers}
              entrances={entrances}
            />
            <Results
              label={name}
              units={measuredIn(UNITS[shows][0], UNITS[shows][1])}
              heads={heads.slice(0, places.length + 1)}
              rows={rows}
            />
          </>
        }
      />
    ),
  };
}
