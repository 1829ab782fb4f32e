// All types on one slab, at about equal cost.

import type { ComponentChildren, JSX } from "preact";
import { approach, navier, summaryOf } from "../../engine/fields.ts";
import type { ModelFile } from "../../engine/model.ts";
import { level, marked } from "../../kit/curves.tsx";
import { Board, Lab } from "../../kit/Lab.tsx";
import {
  colourOf,
  MORLEY,
  named,
  nameOf,
  type PlateType,
  rhombus,
  SIDE,
  TYPES,
  tintOf,
} from "../../kit/models/plate-types.tsx";
import { chosenStop } from "../../kit/parameter.tsx";
import { fieldFor, shareOf } from "../../kit/readings.ts";
import { Tiles } from "../../kit/Tiles.tsx";
import { at } from "../../lists.ts";
import { appear } from "../../motion/cues.ts";
import { setParameters } from "../../navigation/address.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { text } from "../../text/formula.tsx";
import { say } from "../../text/language.ts";
import { fixed } from "../../text/numbers.ts";
import { Switch } from "../../views/controls/Switch.tsx";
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
  readonly #level: ReturnType<typeof chosenStop>;

  constructor(parameters: Parameters, degrees: number, usual: number) {
    this.#degrees = degrees;
    this.types = TYPES.filter((type) => degrees === 90 || type !== "bfs");
    const shown = (value: number): string =>
      at(say(["coarse", "medium", "fine"], ["grob", "mittel", "fein"]), value - 1);
    this.#level = chosenStop(parameters, {
      key: "level",
      name: say("Meshes", "Netze"),
      stops: LEVELS,
      usual,
      shown,
    });
  }

  model(type: PlateType, index = this.#level.index): ModelFile {
    return rhombus(type, this.#degrees, at(COUNTS[type], index));
  }

  #exact(measure: Measure): number {
    if (this.#degrees !== 90) return MORLEY;
    return at(navier(rhombus("bfs", 90, 1), [[SIDE / 2, SIDE / 2]]), 0)[measure] ?? 0;
  }

  #value(type: PlateType, measure: Measure, index?: number): number {
    return summaryOf(this.model(type, index)).probes.centre?.[measure] ?? 0;
  }

  share(type: PlateType, measure: Measure = "uz"): string {
    return `${fixed(100 * shareOf(this.#value(type, measure), this.#exact(measure)), 2)}\u00a0%`;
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

  table(title: string, measures: readonly Measure[], isOpen = true): JSX.Element {
    const rows = this.types.map((type, i) => ({
      cells: [
        nameOf(type),
        summaryOf(this.model(type)).unknowns,
        ...measures.map((own) => (isOpen ? this.share(type, own) : "?")),
      ],
      tint: tintOf(type),
      cue: appear(0.25 * i),
    }));
    return (
      <Board title={title}>
        <DataTable
          label={say("Shares of the exact values", "Anteile der exakten Werte")}
          heads={[say("Type", "Typ"), say("Unknowns", "Unbekannte"), ...measures.map(symbolOf)]}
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
        name={say("Convergence plot", "Konvergenzdiagramm")}
        tools={tools}
        x={{ title: say("unknowns", "Unbekannte"), scale: "decades" }}
        y={part === "errors" ? { scale: "decades" } : { include: [1.05] }}
        layers={part === "errors" ? layers : [level(unknowns, 1, "Morley"), ...layers]}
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

export function squareStage(parameters: Parameters): Stage {
  const steps = [sideBySide, converging].map((step) => () => step(parameters));
  return {
    id: "square",
    name: say("A square plate", "Quadratplatte"),
    resets: ["level", "measure"],
    steps,
  };
}

export function skewStage(parameters: Parameters): Stage {
  const steps = [guessing, skewed].map((step) => () => step(parameters));
  return { id: "skew", name: say("A skew plate", "Schiefe Platte"), resets: ["level"], steps };
}

function sideBySide(parameters: Parameters): Step {
  const race = new Race(parameters, 90, 1);
  return {
    title: say("Six types on one thin plate", "Sechs Typen an einer dünnen Platte"),
    caption: say(
      text`The plate is simply supported and evenly loaded, and no coarse mesh has more than 40 unknowns. Colours show the deflection. ${named("mindlin")} locks and hardly moves. All others come within 3 % of the deflection, even on the coarse meshes; ${named("argyris")} reaches ${race.share("argyris")}.`,
      text`Die Platte ist gelenkig gelagert und gleichmäßig belastet, kein grobes Netz hat über 40 Unbekannte. Die Farben zeigen die Durchbiegung. ${named("mindlin")} versteift und rührt sich kaum. Alle anderen treffen die Durchbiegung schon mit den groben Netzen auf 3 %; ${named("argyris")} erreicht ${race.share("argyris")}.`,
    ),
    scene: (
      <Lab
        main={race.tiles()}
        side={race.table(
          say("At the centre, against Navier’s series", "In der Mitte, gemessen an Naviers Reihe"),
          MEASURES,
        )}
      />
    ),
  };
}

function converging(parameters: Parameters): Step {
  const race = new Race(parameters, 90, 2);
  const measure = parameters.choice("measure", MEASURES) ?? "uz";
  const choice = (
    <Switch<Measure>
      label={say("Result", "Ergebnis")}
      options={MEASURES.map((value) => ({
        value,
        content: symbolOf(value),
        name: value === "uz" ? say("Deflection", "Durchbiegung") : say("Moment", "Moment"),
      }))}
      chosen={measure}
      choose={(chosen) => setParameters({ measure: chosen })}
    />
  );
  return {
    title: say("More rows, steeper lines", "Mehr Zeilen, steilere Linien"),
    caption: say(
      text`This solution is smooth, so each whole row of Pascal’s triangle makes the error fall faster. On the fine meshes the two triangles give the deflection to five digits or more, and ${named("mitc4")} to fewer than three. Switch to the moment: as a second derivative, it is less accurate in both triangles.`,
      text`Die Lösung ist glatt, also lässt jede ganze Zeile den Fehler schneller fallen. Fein vernetzt liefern die Dreiecke die Durchbiegung auf mindestens fünf Stellen, ${named("mitc4")} auf weniger als drei. Wechseln Sie zum Moment: Als zweite Ableitung ist es bei beiden Dreiecken ungenauer.`,
    ),
    scene: (
      <Lab
        main={race.tiles()}
        side={race.plot(
          say("Relative error at the centre", "Relativer Fehler in der Mitte"),
          measure,
          "errors",
          choice,
        )}
      />
    ),
  };
}

function guessing(parameters: Parameters): Step {
  const race = new Race(parameters, 30, 3);
  return {
    title: say("Your turn: a skew plate", "Sie sind dran: eine schiefe Platte"),
    caption: say(
      text`The same plate is pushed over to an angle of 30°, like a skew bridge. ${named("bfs")} cannot follow, since it must be a rectangle. On the square, these meshes gave the triangles five digits. How many will they get now?`,
      text`Dieselbe Platte wird auf einen Winkel von 30° verschoben, wie eine schiefe Brücke. ${named("bfs")} scheidet aus, denn es muss ein Rechteck sein. Am Quadrat lieferten diese Netze den Dreiecken fünf Stellen. Wie viele werden es jetzt?`,
    ),
    scene: (
      <Lab
        main={race.tiles()}
        side={race.table(
          say("At the centre, against Morley’s series", "In der Mitte, gemessen an Morleys Reihe"),
          ["uz"],
          false,
        )}
      />
    ),
  };
}

function skewed(parameters: Parameters): Step {
  const race = new Race(parameters, 30, 3);
  return {
    title: say("A corner humbles them all", "Eine Ecke bremst alle"),
    caption: say(
      text`Hardly one: ${named("argyris")} reaches ${race.share("argyris")} of the deflection, and ${named("mitc4")} ${race.share("mitc4")}. At the obtuse corners the exact moments are infinite, and no polynomial can follow that. Every type stays too stiff and creeps up slowly. Here, small elements at those corners help more than a high degree.`,
      text`Kaum eine: ${named("argyris")} erreicht ${race.share("argyris")} der Durchbiegung, ${named("mitc4")} ${race.share("mitc4")}. An den stumpfen Ecken sind die exakten Momente unendlich, und dem kann kein Polynom folgen. Jeder Typ bleibt zu steif und kriecht nur langsam höher. Hier helfen kleine Elemente an diesen Ecken mehr als ein hoher Grad.`,
    ),
    scene: (
      <Lab
        main={race.tiles()}
        side={race.plot(
          say("Share of the exact deflection", "Anteil der exakten Durchbiegung"),
          "uz",
          "shares",
        )}
      />
    ),
  };
}
