// A raft beside its results along the long axis, with the switches that change it.

import type { ComponentChildren, JSX } from "preact";
import type { Layer } from "../../engine/studies.ts";
import { evenly, onAxis } from "../../kit/curves.tsx";
import { Lab, Results } from "../../kit/Lab.tsx";
import { SINKING_SECONDS, sinking } from "../../kit/loading.ts";
import { endsOf } from "../../kit/models/shapes.ts";
import type { Chosen } from "../../kit/parameter.tsx";
import { fieldFor, probe } from "../../kit/readings.ts";
import { DownwardPlot, Surface } from "../../kit/slab-views.tsx";
import { type Tile, Tiles } from "../../kit/Tiles.tsx";
import { setParameters } from "../../navigation/address.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Step } from "../../player/lesson.ts";
import { prose } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import { Switch } from "../../views/controls/Switch.tsx";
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

function chosen<T extends string>(
  parameters: Parameters,
  key: string,
  label: string,
  names: Record<T, string>,
  usual: T,
): Chosen<T> {
  const keys = Object.keys(names) as T[];
  const value = parameters.choice(key, keys) ?? usual;
  const control = (
    <Switch
      label={label}
      options={keys.map((own) => ({ value: own, content: names[own] }))}
      chosen={value}
      choose={(own) => setParameters({ [key]: own })}
    />
  );
  return { value, control };
}

export function chosenSoil(parameters: Parameters, usual: "gravel" | "loam"): Chosen<Variant> {
  const names = { gravel: say("raftScene.gravel"), loam: say("raftScene.loam") };
  const { value, control } = chosen(parameters, "soil", say("soil"), names, usual);
  return { value: value === "gravel" ? gravel() : loam(), control };
}

export function chosenWalls(parameters: Parameters): Chosen<boolean> {
  const names = {
    loads: say("wallsAsLoads"),
    stiff: say("stiffWalls"),
  };
  const { value, control } = chosen(parameters, "walls", say("walls"), names, "stiff");
  return { value: value === "stiff", control };
}

export function chosenResult(parameters: Parameters, usual: Shown): Chosen<Shown> {
  const names = {
    uz: say("settlement"),
    pressure: say("pressure"),
    mxx: say("moment"),
  };
  return chosen(parameters, "shows", say("result"), names, usual);
}

const UNITS = { uz: "w in mm", pressure: "p in kN/m²", mxx: "mx in kNm/m" };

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
    path(...evenly(0, 1, 16).map((share) => place(along(from, between(from, to), share)))),
  );
  return <path class="body dashed" d={lines.join("")} stroke-width={0.2 * em} />;
}

function picture(variant: Raft, shows: Shown, controls: JSX.Element[]): JSX.Element {
  const label = say("raftMKnM3", {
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
          isLimp && loadLines((point) => project(point, field.at(point).uz ?? 0), em)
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
              units={UNITS[shows]}
              heads={heads.slice(0, places.length + 1)}
              rows={rows}
            />
          </>
        }
      />
    ),
  };
}
