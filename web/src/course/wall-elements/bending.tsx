// A slender cantilever: which types can bend, and why the others lock.

import { summaryOf } from "../../engine/fields.ts";
import { level } from "../../kit/curves.tsx";
import { Lab } from "../../kit/Lab.tsx";
import { LOADING_SECONDS, loading } from "../../kit/loading.ts";
import { BEAM, BEAM_THEORY, bentBeam, cantilever } from "../../kit/models/cantilever.ts";
import type { Pair } from "../../kit/models/shapes.ts";
import { endsOf, line } from "../../kit/models/shapes.ts";
import { named } from "../../kit/models/wall-types.tsx";
import { chosenStop } from "../../kit/parameter.tsx";
import { fieldFor, shareOf, shareText, tipOf } from "../../kit/readings.ts";
import { type Tile, Tiles } from "../../kit/Tiles.tsx";
import { at } from "../../lists.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { text } from "../../text/formula.tsx";
import { say } from "../../text/language.ts";
import { figure } from "../../text/numbers.ts";
import type { FieldLook } from "../../views/field/FieldView.tsx";
import { extremes, valuesOf, withoutNoise } from "../../views/field/quantities.ts";
import { Plot } from "../../views/plot/Plot.tsx";
import { Race } from "./race.tsx";
import { track } from "./types.tsx";

const MILLIMETRES = { name: "mm", factor: 1000 };
const LAYERS = [2, 4, 8, 16];
const COUNTS = [16, 8, 4, 2];

/** One frame, magnification and scale for all beams, so that they can be compared by eye. */
export const BENT: FieldLook = {
  deformed: 50,
  share: loading,
  shows: "sxx",
  range: [-6000, 6000],
  window: endsOf(line(0, -0.35, BEAM.length + 0.1, BEAM.depth)),
  margin: { x: 0.3, y: 0.15 },
  marks: "none",
  hidesLegend: true,
  note: "",
};
export const BEAM_ROWS = { height: 5.2 };

export function bendingStage(parameters: Parameters): Stage {
  return {
    id: "cantilever",
    name: say("Cantilever", "Kragarm"),
    resets: ["layers", "count"],
    steps: [question, pureBending, () => locking(parameters), () => refining(parameters)],
  };
}

function underMoment(): Race {
  return new Race({ model: bentBeam, reference: BEAM_THEORY.moment, unit: MILLIMETRES }, [8, 2]);
}

function tableTitle(): string {
  const exact = figure(MILLIMETRES.factor * BEAM_THEORY.moment);
  return say(
    `Tip deflection; beam theory: ${exact} mm`,
    `Enddurchbiegung; Balkentheorie: ${exact} mm`,
  );
}

function question(): Step {
  const race = underMoment();
  const tiles = race.tiles({ marks: "supports", margin: { x: 1.6, y: 1.1 }, nodes: "dots" }, false);
  return {
    title: say("Five types, one budget", "Fünf Typen, ein Budget"),
    caption: say(
      `A cantilever, held on the left, is bent by ${BEAM.moment} kNm at its end. The unknowns set the cost, so each type gets about as many: many simple elements, or a few with mid-side nodes. Which will come closest to beam theory?`,
      `Ein links gehaltener Kragarm wird am Ende mit ${BEAM.moment} kNm gebogen. Die Unbekannten bestimmen den Aufwand, also erhält jeder Typ etwa gleich viele: viele einfache Elemente oder wenige mit Seitenmittenknoten. Welcher kommt der Balkentheorie am nächsten?`,
    ),
    scene: (
      <Lab
        main={<Tiles tiles={tiles} isStack phone={BEAM_ROWS} />}
        side={race.table(tableTitle(), false)}
      />
    ),
  };
}

function pureBending(): Step {
  const race = underMoment();
  return {
    title: say("Three are exact, two are too stiff", "Drei sind exakt, zwei zu steif"),
    caption: say(
      text`Pure bending needs quadratic displacements, which ${named("tri6")} and ${named("quad8")} have. The hybrid element assumes the linear stress itself. But ${named("quad4")} reaches only ${race.share("quad4")} of the deflection, and ${named("tri3")}, with one constant stress per element, ${race.share("tri3")}. Colours show $σ_x$; displacements are magnified ${BENT.deformed} times.`,
      text`Reine Biegung verlangt quadratische Ansätze wie bei ${named("tri6")} und ${named("quad8")}. Das hybride Element setzt die Spannung linear an. Doch ${named("quad4")} erreicht nur ${race.share("quad4")} der Durchbiegung und ${named("tri3")}, mit konstanter Spannung, ${race.share("tri3")}. Farben: $σ_x$; ${BENT.deformed}-fach überhöht.`,
    ),
    seconds: LOADING_SECONDS,
    scene: (
      <Lab
        main={<Tiles tiles={race.tiles(BENT)} isStack phone={BEAM_ROWS} />}
        side={race.table(tableTitle())}
      />
    ),
  };
}

function locking(parameters: Parameters): Step {
  const ratioOf = (count: number): number => BEAM.length / count / BEAM.depth;
  const count = chosenStop(parameters, {
    key: "count",
    name: say("Length to depth of an element", "Länge zu Höhe eines Elements"),
    stops: COUNTS,
    usual: 4,
    shown: (value) => `${figure(ratioOf(value))} : 1`,
  });
  const types = ["quad4", "quad4-hybrid"] as const;
  const share = (type: (typeof types)[number], cells = count.value): number =>
    shareOf(tipOf(bentBeam(type, [cells, 1])), BEAM_THEORY.moment);
  const tiles = types.map((type): Tile => {
    const field = fieldFor(bentBeam(type, [count.value, 1]));
    const shear = withoutNoise(extremes(valuesOf(field, "sxy"))[1], field, "sxy");
    return {
      ...BENT,
      label: type,
      head: text`${named(type)} ${shareText(share(type))}, $τ_{xy}$ ${say("up to", "bis")} ${figure(shear, 4)} kN/m²`,
      field,
      shows: "sxy",
      range: shear ? [-2500, 2500] : [0, 0],
      hidesLegend: !shear,
    };
  });
  const x = COUNTS.map(ratioOf);
  const layers = types.flatMap((type) =>
    track(type, { x, y: COUNTS.map((cells) => share(type, cells)) }, count.index),
  );
  return {
    title: say("Locking: shear that is not there", "Versteifung: Schub, den es nicht gibt"),
    caption: say(
      text`The edges of ${named("quad4")} stay straight, so it can bend only by shearing. Pure bending has no shear at all: this false stress takes up work, and leaves ${shareText(share("quad4"))} of the deflection. Make the elements longer, and it gets worse. The hybrid element is free of it.`,
      text`Die Ränder von ${named("quad4")} bleiben gerade, also biegt es sich nur unter Schubverzerrung. Reine Biegung kennt aber keinen Schub: Die falsche Spannung schluckt Arbeit und lässt ${shareText(share("quad4"))} der Durchbiegung übrig. Längere Elemente verschlimmern das. Das hybride Element ist frei davon.`,
    ),
    seconds: LOADING_SECONDS,
    scene: (
      <Lab
        main={
          <Tiles tiles={tiles} phone={{ height: 8.5 }}>
            {count.control}
          </Tiles>
        }
        side={
          <Plot
            title={shareTitle()}
            name={shareTitle()}
            x={{ title: say("length to depth", "Länge zu Höhe"), include: [0] }}
            y={{ include: [0] }}
            layers={[level([0, ...x], 1), ...layers]}
          />
        }
      />
    ),
  };
}

export function shareTitle(): string {
  return say("Deflection over that of beam theory", "Durchbiegung, bezogen auf die Balkentheorie");
}

function refining(parameters: Parameters): Step {
  const layers = chosenStop(parameters, {
    key: "layers",
    name: say("Layers of linear elements", "Lagen linearer Elemente"),
    stops: LAYERS,
    usual: 4,
  });
  const cellsOf = (count: number): Pair => [4 * count, count];
  const race = new Race({ model: cantilever, reference: BEAM_THEORY.force }, cellsOf(layers.value));
  const most = summaryOf(race.model("tri3", cellsOf(at(LAYERS, -1)))).unknowns;
  const fewest = summaryOf(race.model("quad8", cellsOf(at(LAYERS, 0)))).unknowns;
  return {
    title: say(
      "All converge, at very different prices",
      "Alle konvergieren, zu sehr verschiedenen Preisen",
    ),
    caption: say(
      text`Now the beam is clamped, with ${BEAM.force} kN at its tip. Refine the meshes: every type approaches the beam’s deflection from below. But ${named("tri3")} on the finest mesh is still behind ${named("quad8")} on the coarsest, with ${most} unknowns against ${fewest}.`,
      text`Nun ist der Balken eingespannt und trägt ${BEAM.force} kN an der Spitze. Verfeinern Sie: Jeder Typ nähert sich der Durchbiegung des Balkens von unten. Doch ${named("tri3")} liegt im feinsten Netz noch hinter ${named("quad8")} im gröbsten, mit ${most} gegen ${fewest} Unbekannte.`,
    ),
    seconds: LOADING_SECONDS,
    scene: (
      <Lab
        main={
          <Tiles tiles={race.tiles({ ...BENT, range: [-10000, 10000] })} isStack phone={BEAM_ROWS}>
            {layers.control}
          </Tiles>
        }
        side={race.plot(shareTitle(), LAYERS.map(cellsOf), "shares")}
      />
    ),
  };
}
