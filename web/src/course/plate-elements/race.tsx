// All types on one slab, at about equal cost.

import type { ComponentChildren, JSX } from "preact";
import { approach, navier, summaryOf } from "../../engine/fields.ts";
import type { ModelFile } from "../../engine/model.ts";
import { claim } from "../../kit/claim.tsx";
import { level, marked } from "../../kit/curves.tsx";
import { Board, Lab } from "../../kit/Lab.tsx";
import {
  colourOf,
  isTriangle,
  morley,
  named,
  nameOf,
  type PlateType,
  rhombus,
  SIDE,
  TYPES,
  tintOf,
} from "../../kit/models/plate-types.tsx";
import { type ChosenNumber, choice, slider } from "../../kit/parameter.tsx";
import { prediction } from "../../kit/prediction.tsx";
import { errorOf, fieldFor, percent, probe, ratioOf } from "../../kit/readings.ts";
import { Tiles } from "../../kit/Tiles.tsx";
import { at, given } from "../../lists.ts";
import { appear } from "../../motion/cues.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import { type Stage, type Step, step } from "../../player/lesson.ts";
import { prose, text } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { fixed } from "../../text/numbers.ts";
import { DataTable } from "../../views/DataTable.tsx";
import { Plot } from "../../views/plot/Plot.tsx";

/** Cells per side at three levels, which give at most 40, 180 and 600 unknowns. Even counts put a node at the centre. */
const COUNTS: Record<PlateType, number[]> = {
  mindlin: [4, 8, 14],
  mitc4: [4, 8, 14],
  hybrid: [4, 8, 14],
  bfs: [2, 6, 12],
  bell: [2, 4, 10],
  argyris: [2, 4, 8],
};
const LEVELS = [1, 2, 3];
const MEASURES = ["uz", "mxx"] as const;
type Measure = (typeof MEASURES)[number];

class Race {
  readonly types: PlateType[];
  readonly #degrees: number;
  readonly #level: ChosenNumber;

  constructor(parameters: Parameters, degrees: number, usual: number) {
    this.#degrees = degrees;
    this.types = TYPES.filter((type) => degrees === 90 || type !== "bfs");
    const shown = (value: number): string =>
      at([say("coarse"), say("medium"), say("fine")], value - 1);
    this.#level = slider(parameters, {
      key: "level",
      name: say("meshes"),
      stops: LEVELS,
      usual,
      shown,
    });
  }

  model(type: PlateType, index = this.#level.index): ModelFile {
    return rhombus(type, this.#degrees, at(COUNTS[type], index));
  }

  #exact(measure: Measure): number {
    if (this.#degrees !== 90) return morley();
    return given(at(navier(rhombus("bfs", 90, 1), [[SIDE / 2, SIDE / 2]]), 0)[measure], measure);
  }

  #value(type: PlateType, measure: Measure, index?: number): number {
    return probe(this.model(type, index), "centre", measure);
  }

  /** The largest relative error of the deflection among these types. */
  worstError(types: PlateType[]): number {
    return Math.max(...types.map((type) => errorOf(this.#value(type, "uz"), this.#exact("uz"))));
  }

  reached(type: PlateType, measure: Measure = "uz"): string {
    return `${fixed(100 * ratioOf(this.#value(type, measure), this.#exact(measure)), 2)}\u00a0%`;
  }

  tiles(): JSX.Element {
    const tiles = this.types.map((type) => ({
      label: nameOf(type),
      head: named(type),
      field: fieldFor(this.model(type)),
      shows: "uz" as const,
      range: [this.#exact("uz"), 0] as [number, number],
      marks: "none" as const,
      margin: { x: 0.3, y: 0.3 },
      hidesLegend: true,
      note: "",
    }));
    const isSquare = this.#degrees === 90;
    return (
      <Tiles
        tiles={tiles}
        columns={isSquare ? 3 : 2}
        phone={isSquare ? { columns: 3, height: 8 } : { columns: 2, height: 5 }}
      >
        {this.#level.control}
      </Tiles>
    );
  }

  table(title: string, measures: readonly Measure[], isAnswered = true): JSX.Element {
    const rows = this.types.map((type, i) => ({
      cells: [
        nameOf(type),
        summaryOf(this.model(type)).unknowns,
        ...measures.map((own) => (isAnswered ? this.reached(type, own) : "?")),
      ],
      tint: tintOf(type),
      cue: appear(0.25 * i),
    }));
    return (
      <Board title={title}>
        <DataTable
          label={say("sharesExactValues")}
          heads={[say("type"), say("unknowns"), ...measures.map(symbolOf)]}
          rows={rows}
        />
      </Board>
    );
  }

  plot(
    title: string,
    measure: Measure,
    part: "errors" | "shares",
    tools?: JSX.Element,
  ): JSX.Element {
    const layers = this.types.flatMap((type) => {
      const x = LEVELS.map((_, index) => summaryOf(this.model(type, index)).unknowns);
      const values = LEVELS.map((_, index) => this.#value(type, measure, index));
      const y = approach(COUNTS[type], values, this.#exact(measure))[part];
      return marked({ x, y }, at(x, this.#level.index), colourOf(type), nameOf(type));
    });
    const unknowns = layers.flatMap(({ curves }) => curves.flatMap(({ x }) => x));
    return (
      <Plot
        title={title}
        name={say("convergencePlot")}
        tools={tools}
        x={{ title: say("unknownsAxis"), scale: "decades" }}
        y={part === "errors" ? { scale: "decades" } : { include: [1.05] }}
        layers={part === "errors" ? layers : [level(unknowns, 1, say("morley")), ...layers]}
        entrances={Object.fromEntries(
          this.types.map((type, i) => [colourOf(type), 0.3 + 0.35 * i]),
        )}
      />
    );
  }
}

function symbolOf(measure: Measure): ComponentChildren {
  return measure === "uz" ? text`$w$` : text`$m_x$`;
}

export function squareStage(): Stage {
  const steps = [step("side-by-side", sideBySide), step("converging", converging)];
  return { id: "square", name: say("aSquarePlate"), steps };
}

export function skewStage(): Stage {
  const steps = prediction("digits", (parameters, isAnswered) =>
    (isAnswered ? skewed : guessing)(parameters),
  );
  return { id: "skew", name: say("aSkewPlate"), sets: ["level"], steps };
}

function sideBySide(parameters: Parameters): Step {
  const race = new Race(parameters, 90, 1);
  const unknowns = Math.max(...TYPES.map((type) => summaryOf(race.model(type)).unknowns));
  const error = race.worstError(TYPES.filter((type) => type !== "mindlin"));
  return {
    title: say("sideBySide.title"),
    caption: prose("sideBySide.caption", {
      unknowns: 10 * Math.ceil(unknowns / 10),
      mindlin: named("mindlin"),
      error: percent(Math.ceil(100 * error) / 100),
      argyris: named("argyris"),
      reached: race.reached("argyris"),
    }),
    scene: (
      <Lab main={race.tiles()} side={race.table(say("centreAgainstNaviersSeries"), MEASURES)} />
    ),
  };
}

function converging(parameters: Parameters): Step {
  const race = new Race(parameters, 90, 2);
  const measure = choice(parameters, {
    key: "measure",
    name: say("result"),
    options: MEASURES,
    usual: "uz",
    shown: symbolOf,
    explained: (own) => (own === "uz" ? say("deflection") : say("moment")),
  });
  return {
    title: say("converging.title"),
    caption: prose("converging.caption", { mitc4: named("mitc4") }),
    scene: (
      <Lab
        main={race.tiles()}
        side={race.plot(say("relativeErrorCentre"), measure.value, "errors", measure.control)}
      />
    ),
  };
}

function guessing(parameters: Parameters): Step {
  const race = new Race(parameters, 30, 3);
  return {
    title: say("guessing.title"),
    caption: claim(
      new Race(parameters, 90, 3).worstError(TYPES.filter(isTriangle)) < 1e-5,
      prose("guessing.caption", { bfs: named("bfs") }),
    ),
    scene: (
      <Lab
        main={race.tiles()}
        side={race.table(say("centreAgainstMorleysSeries"), ["uz"], false)}
      />
    ),
  };
}

function skewed(parameters: Parameters): Step {
  const race = new Race(parameters, 30, 3);
  return {
    title: say("skewed.title"),
    caption: prose("skewed.caption", {
      argyris: named("argyris"),
      byArgyris: race.reached("argyris"),
      mitc4: named("mitc4"),
      byMitc4: race.reached("mitc4"),
    }),
    scene: (
      <Lab main={race.tiles()} side={race.plot(say("shareExactDeflection"), "uz", "shares")} />
    ),
  };
}
