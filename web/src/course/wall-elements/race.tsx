// All five types on one problem, at equal cost.

import type { ComponentChildren, JSX } from "preact";
import { approach, summaryOf } from "../../engine/fields.ts";
import type { ModelFile } from "../../engine/model.ts";
import { level } from "../../kit/curves.tsx";
import { Board } from "../../kit/Lab.tsx";
import { loading } from "../../kit/loading.ts";
import type { Pair } from "../../kit/models/shapes.ts";
import { named, tintOf } from "../../kit/models/wall-types.tsx";
import type { ElementType } from "../../kit/models/walls.ts";
import { TYPES } from "../../kit/models/walls.ts";
import { fieldFor, ratioOf, ratioText, tipOf } from "../../kit/readings.ts";
import type { Tile } from "../../kit/Tiles.tsx";
import { appear } from "../../motion/cues.ts";
import { say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import { DataTable } from "../../views/DataTable.tsx";
import type { FieldLook } from "../../views/field/FieldView.tsx";
import { Plot } from "../../views/plot/Plot.tsx";
import { atEqualCost } from "./models.ts";
import { oneByOne, typeCurve } from "./types.tsx";

export interface Problem {
  model: (type: ElementType, cells: Pair) => ModelFile;
  /** The deflection that the types should reach. */
  reference: number;
  /** Deflections are shown times this. */
  unit?: { name: string; factor: number };
}

export class Race {
  readonly #problem: Problem;
  readonly #cells: Pair;

  /** `cells` are those of the linear types. */
  constructor(problem: Problem, cells: Pair) {
    this.#problem = problem;
    this.#cells = cells;
  }

  model(type: ElementType, cells = this.#cells): ModelFile {
    return this.#problem.model(type, atEqualCost(type, cells));
  }

  share(type: ElementType): string {
    return ratioText(ratioOf(tipOf(this.model(type)), this.#problem.reference));
  }

  tiles(look: FieldLook, isAnswered = true): Tile[] {
    return TYPES.map((type) => ({
      label: type,
      head: (
        <>
          {named(type)} {isAnswered && this.share(type)}
        </>
      ),
      field: fieldFor(this.model(type)),
      share: loading,
      marks: "none",
      hidesLegend: true,
      note: "",
      ...look,
    }));
  }

  table(title: string, isAnswered = true): JSX.Element {
    const { unit } = this.#problem;
    const rows = TYPES.map((type, i) => {
      const model = this.model(type);
      const { elements, unknowns } = summaryOf(model);
      const tip = figure((unit?.factor ?? 1) * tipOf(model), 4);
      return {
        cells: [type, elements, unknowns, isAnswered ? tip : "?"],
        tint: tintOf(type),
        cue: appear(0.25 * i),
      };
    });
    const tip = say("deflection");
    return (
      <Board title={title}>
        <DataTable
          label={tip}
          heads={[say("type"), say("elements"), say("unknowns"), unit ? unit.name : tip]}
          rows={rows}
        />
      </Board>
    );
  }

  plot(title: ComponentChildren, meshes: Pair[], measure: "shares" | "errors"): JSX.Element {
    const present = meshes.findIndex(([along]) => along === this.#cells[0]);
    const layers = TYPES.flatMap((type) => {
      const models = meshes.map((cells) => this.model(type, cells));
      const x = models.map((model) => summaryOf(model).unknowns);
      const counts = meshes.map(([along]) => along);
      const y = approach(counts, models.map(tipOf), this.#problem.reference)[measure];
      return typeCurve(type, { x, y }, present);
    });
    const unknowns = layers.flatMap(({ curves }) => curves.flatMap(({ x }) => x));
    return (
      <Plot
        title={title}
        name={say("convergencePlot")}
        x={{ title: say("axis.unknowns"), scale: "decades" }}
        y={measure === "errors" ? { scale: "decades" } : { include: [1.05] }}
        layers={measure === "errors" ? layers : [level(unknowns, 1), ...layers]}
        entrances={oneByOne(TYPES)}
      />
    );
  }
}
