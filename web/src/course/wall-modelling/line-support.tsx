// A bearing of some width: held along a line it clamps, and on springs it can turn.

import type { JSX } from "preact";
import type { Field } from "../../engine/fields.ts";
import type { Curve } from "../../engine/studies.ts";
import { wallSpring } from "../../engine/theory.ts";
import { claim } from "../../kit/claim.tsx";
import { level, marked } from "../../kit/curves.tsx";
import { Lab, Results } from "../../kit/Lab.tsx";
import { LOADING_SECONDS, loading } from "../../kit/loading.ts";
import { endsOf, line } from "../../kit/models/shapes.ts";
import { CONCRETE } from "../../kit/models/walls.ts";
import { slider } from "../../kit/parameter.tsx";
import { playing } from "../../kit/playing.tsx";
import { fieldFor } from "../../kit/readings.ts";
import { type Tile, Tiles } from "../../kit/Tiles.tsx";
import { at, given } from "../../lists.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { step } from "../../player/lesson.ts";
import { prose, text } from "../../text/formula.tsx";
import { measuredIn, say } from "../../text/messages.ts";
import { figure, fixed, scientific } from "../../text/numbers.ts";
import { italic } from "../../text/symbol.ts";
import type { Stage as Drawing } from "../../views/field/stage.ts";
import { Plot } from "../../views/plot/Plot.tsx";
import { Arrow } from "../../views/structure/marks.tsx";
import { GIRDER, type Seat, seated } from "./models.ts";

const STIFFNESSES = [1e5, 3e5, 1e6, 2e6, 5e6, 1e7, 3e7, 1e8, 1e9];
const WALL_BELOW = { thickness: 0.2, height: 3 };
/** The length of a reaction's arrow, in m per kN. */
const ARROW_SCALE = 0.001;

export function lineSupportStage(): Stage {
  return {
    id: "line-support",
    name: say("lineSupport"),
    steps: [step("clamping", clamping), step("springs", onSprings, ["c"])],
  };
}

function girder(seat: Seat, stiffness?: number): Field {
  return fieldFor(seated(seat, stiffness));
}

function nameOf(seat: Seat): string {
  return {
    plate: say("rockingPlate"),
    line: say("rigidLine"),
    springs: say("springs"),
  }[seat];
}

function moment({ summary }: Field): number {
  return given(summary.cuts.midspan?.M, "moment");
}

/** The upward force on each of the bearing's nodes, from left to right. */
function nodalForces({ summary }: Field): Curve {
  const nodes = given(
    summary.bearings.find(({ dofs }) => dofs.includes("uy")),
    "bearing",
  ).nodes;
  const sorted = nodes.toSorted((a, b) => a.at[0] - b.at[0]);
  return {
    x: sorted.map((node) => node.at[0]),
    y: sorted.map(({ forces }) => given(forces.fy, "reaction")),
  };
}

function arrows({ field, lens, em }: Drawing): JSX.Element[] {
  const { x, y } = nodalForces(field);
  return x.map((place, i) => {
    const [force, foot] = [at(y, i), lens.toScreen({ x: place, y: 0 })];
    const near = { x: foot.x, y: foot.y + 1.8 * em };
    const far = { x: foot.x, y: near.y + Math.abs(force) * ARROW_SCALE * lens.scale };
    return (
      <g key={i} class={force > 0 ? "reaction" : "tension"}>
        <Arrow from={force > 0 ? far : near} to={force > 0 ? near : far} em={0.8 * em} />
      </g>
    );
  });
}

function table(rows: [Seat, Field][]): JSX.Element {
  return (
    <Results
      label={say("momentLeastNodalForce")}
      heads={[say("bearing"), say("midspanKnm"), say("leastForceKn")]}
      rows={rows.map(([seat, field]) => ({
        cells: [nameOf(seat), fixed(moment(field), 0), fixed(Math.min(...nodalForces(field).y), 0)],
      }))}
    />
  );
}

function tileOf(field: Field, label: string): Tile {
  return { label, field, shows: "sxx", isSmooth: true, range: [-16000, 16000], note: "" };
}

function clamping(): Step {
  const rows = (["plate", "line"] as const).map((seat): [Seat, Field] => [seat, girder(seat)]);
  const tiles = rows.map(
    ([seat, field]): Tile => ({
      ...tileOf(field, nameOf(seat)),
      deformed: 80,
      share: loading,
      marks: "supports",
      window: endsOf(line(-0.3, -0.35, GIRDER.span / 2, GIRDER.height)),
      margin: { x: 1.2, y: 0.4 },
      hidesLegend: true,
    }),
  );
  const forces = nodalForces(girder("line"));
  const stems = forces.x.map((x, i) => ({ x: [x, x], y: [0, at(forces.y, i)] }));
  const name = say("nodalForcesRigidLine");
  const plot = (
    <Plot
      title={`${name}, kN`}
      name={name}
      x={{ title: measuredIn(italic("x"), "m"), include: [-0.35, 0.35] }}
      layers={[
        { curves: stems, colour: 5 },
        { curves: [forces], colour: 5, look: "dots" },
      ]}
      entrances={{ 5: 0.9 }}
    />
  );
  const [free, held] = rows.map(([, field]) => figure(moment(field)));
  const [width, pulled] = [figure(GIRDER.bearing), forces.y.filter((force) => force < 0).length];
  return {
    title: say("clamping.title"),
    caption: say("clamping.caption", { width, pulled, free, held }),
    seconds: LOADING_SECONDS,
    scene: (
      <Lab
        main={<Tiles tiles={tiles} isStack phone={{ height: 10 }} />}
        side={[plot, table(rows)]}
      />
    ),
  };
}

function onSprings(parameters: Parameters): Step {
  const name = say("stiffnessPerLength");
  const shown = (value: number): string => `${scientific(value)}\u00a0kN/m²`;
  const ofWall = wallSpring({ E: CONCRETE.E, ...WALL_BELOW });
  const stiffness = slider(parameters, { key: "c", name, stops: STIFFNESSES, usual: 2e6, shown });
  const isPressed = nodalForces(girder("springs", stiffness.value)).y.every((force) => force > 0);
  const momentAt = (stiffness: number): number => moment(girder("springs", stiffness));
  const limits = (["plate", "line"] as const).map((seat) =>
    level(STIFFNESSES, moment(girder(seat)), nameOf(seat)),
  );
  const title = say("momentAtMidspan");
  const label = say("halfGirderSprings");
  const rule = prose("onSprings.rule", {
    stiffness: shown(ofWall),
    thickness: figure(WALL_BELOW.thickness),
    height: figure(WALL_BELOW.height),
  });
  const result = { stiffness: shown(stiffness.value), moment: figure(momentAt(stiffness.value)) };
  return {
    title: claim(isPressed, say("onSprings.title"), say("onSprings.stiffTitle")),
    caption: text`${rule} ${claim(isPressed, say("onSprings.pressed", result), say("onSprings.pulled", result))}`,
    ...playing(
      stiffness,
      (present, control) => {
        const field = girder("springs", present);
        const tile: Tile = {
          ...tileOf(field, label),
          window: endsOf(line(-0.3, -0.6, GIRDER.span / 2, GIRDER.height)),
          margin: { x: 1.2, y: 2.8 },
          layer: arrows,
        };
        const plot = (
          <Plot
            title={`${title}, kNm`}
            name={title}
            x={{ title: measuredIn(name, "kN/m²"), scale: "decades" }}
            y={{ include: [400, 1000] }}
            layers={[
              ...limits,
              ...marked({ x: STIFFNESSES, y: STIFFNESSES.map(momentAt) }, present, 2),
            ]}
          />
        );
        const main = (
          <Tiles tiles={[tile]} phone={{ height: 19 }}>
            {control}
          </Tiles>
        );
        return <Lab main={main} side={[plot, table([["springs", field]])]} />;
      },
      at(STIFFNESSES, -1),
    ),
  };
}
