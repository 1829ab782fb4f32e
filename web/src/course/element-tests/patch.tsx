// The patch test, on a mesh that the user distorts.

import type { JSX } from "preact";
import { type Field, fieldOf } from "../../engine/fields.ts";
import { NodeHandle } from "../../kit/element/drawing.tsx";
import { GRID, pairs } from "../../kit/element/specimen.tsx";
import { Board, Lab } from "../../kit/Lab.tsx";
import type { Pair } from "../../kit/models/shapes.ts";
import { chosenType, named } from "../../kit/models/wall-types.tsx";
import type { ElementType } from "../../kit/models/walls.ts";
import { TYPES } from "../../kit/models/walls.ts";
import type { Chosen } from "../../kit/parameter.tsx";
import { ResetButton } from "../../kit/parameter.tsx";
import { fieldFor, shareOf, shareText, tipOf } from "../../kit/readings.ts";
import { Tiles } from "../../kit/Tiles.tsx";
import { largest } from "../../lists.ts";
import { appear } from "../../motion/cues.ts";
import { setParameters } from "../../navigation/address.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { text } from "../../text/formula.tsx";
import { say } from "../../text/language.ts";
import { figure, snapped } from "../../text/numbers.ts";
import { DataTable } from "../../views/DataTable.tsx";
import type { FieldLook } from "../../views/field/FieldView.tsx";
import { vectorOf } from "../../views/field/lens.ts";
import { outlineOf } from "../../views/field/lines.tsx";
import { extremes, valuesOf } from "../../views/field/quantities.ts";
import type { Stage as FieldStage } from "../../views/field/stage.ts";
import { Note, Stack } from "../../views/layout.tsx";
import type { Vector } from "../../views/structure/vector.ts";
import { chosenOption } from "./choices.tsx";
import {
  BENT_TIP,
  CONSTANT_STATES,
  HEIGHT,
  PULL,
  patchModel,
  STRESS,
  type State,
  USUAL_INNER,
  WIDTH,
} from "./patch-model.ts";

type Constant = (typeof CONSTANT_STATES)[number];

export function patchStage(parameters: Parameters): Stage {
  return {
    id: "patch",
    name: say("Patch test", "Patch-Test"),
    resets: ["type", "load"],
    steps: [question, answer, bending].map((step) => () => step(parameters)),
  };
}

/** Inside the rectangle, with five cells that the solver accepts. Their halves then fit too. */
function fits(places: number[]): boolean {
  const isInside = (value: number, i: number): boolean =>
    value > 0 && value < (i % 2 ? HEIGHT : WIDTH);
  return (
    places.length === 8 &&
    places.every(isInside) &&
    fieldOf(patchModel("quad4", pairs(...places), "sxx")).status === "solved"
  );
}

function chosenInner(parameters: Parameters): Pair[] {
  const words = say(
    "x and y of four inner nodes that fold no element",
    "x und y von vier inneren Knoten, die kein Element falten",
  );
  const given = parameters.numbers("inner", { fits, words });
  return given ? pairs(...given) : USUAL_INNER;
}

/** Bolder than a field's own mesh, which is the subject here. */
function edges({ field: { picture }, lens }: FieldStage): JSX.Element {
  return <path class="thin passive" d={outlineOf(lens.vertices(picture, 0), picture.edges)} />;
}

function handles(inner: Pair[], { lens, em }: FieldStage): JSX.Element[] {
  const move = (node: number, { x, y }: Vector): void => {
    const places = inner.with(node, [snapped(x, GRID), snapped(y, GRID)]).flat();
    if (fits(places)) setParameters({ inner: places.join() });
  };
  return inner.map((point, node) => (
    <NodeHandle
      key={node}
      id={node + 5}
      em={em}
      point={vectorOf(point)}
      lens={lens}
      step={GRID}
      move={(to) => move(node, to)}
    />
  ));
}

interface Trial {
  state: State;
  stateControl?: JSX.Element;
  look: FieldLook & { label: string };
  title: string;
  heads: string[];
  cells: (type: ElementType, inner: Pair[]) => string[];
  note: string;
}

function trial(parameters: Parameters, own: Trial): Pick<Step, "scene"> {
  const type = chosenType(parameters, "quad4");
  const inner = chosenInner(parameters);
  const model = patchModel(type.value, inner, own.state);
  const tile = {
    ...own.look,
    field: fieldFor(model),
    margin: { x: 4.2, y: 3 },
    layer: (stage: FieldStage) => (
      <>
        {edges(stage)}
        {handles(inner, stage)}
      </>
    ),
  };
  const rows = TYPES.map((each, i) => ({
    cells: [named(each), ...own.cells(each, inner)],
    tint: each === type.value ? "chosen" : undefined,
    cue: own.look.shows && appear(0.4 + 0.3 * i),
  }));
  const main = (
    <Tiles tiles={[tile]} phone={{ height: 19 }}>
      {type.control}
      {own.stateControl}
      <ResetButton keys={["inner"]} />
    </Tiles>
  );
  const side = (
    <Board title={own.title}>
      <Stack>
        <DataTable label={own.title} heads={[say("Type", "Typ"), ...own.heads]} rows={rows} />
        <Note>{own.note}</Note>
      </Stack>
    </Board>
  );
  return { scene: <Lab main={main} side={side} /> };
}

function chosenState(parameters: Parameters): Chosen<Constant> {
  const names = {
    sxx: say("pull in x", "Zug in x"),
    syy: say("pull in y", "Zug in y"),
    sxy: say("shear", "Schub"),
  };
  return chosenOption(parameters, {
    key: "load",
    label: say("Load", "Last"),
    values: CONSTANT_STATES,
    nameOf: (state) => names[state],
  });
}

/** All three stresses, everywhere, to the single precision of a picture. */
function passes(field: Field, state: Constant): boolean {
  return CONSTANT_STATES.every((stress) => {
    const exact = stress === state ? STRESS : 0;
    return largest(extremes(valuesOf(field, stress)).map((own) => own - exact)) <= 1e-6 * STRESS;
  });
}

function constant(parameters: Parameters, isRevealed: boolean): Pick<Step, "scene"> {
  const { value: state, control } = chosenState(parameters);
  const cells = (type: ElementType, inner: Pair[]): string[] => {
    if (!isRevealed) return ["?", "?", ""];
    const field = fieldFor(patchModel(type, inner, state));
    const limits = extremes(valuesOf(field, state)).map((value) => figure(value, 6));
    return [...limits, passes(field, state) ? "✓" : "×"];
  };
  return trial(parameters, {
    state,
    stateControl: control,
    look: isRevealed
      ? { label: say("The elements’ own stresses", "Die Spannungen der Elemente"), shows: state }
      : { label: say("A patch of elements", "Ein Verband aus Elementen"), nodes: "dots" },
    title: say("Stress in kN/m²", "Spannung in kN/m²"),
    heads: [say("Least", "Min."), say("Greatest", "Max."), say("Exact", "Exakt")],
    cells,
    note: say(
      `By hand: ${PULL}\u00a0kN/m over the thickness is ${figure(STRESS)}\u00a0kN/m².`,
      `Von Hand: ${PULL}\u00a0kN/m durch die Dicke ergibt ${figure(STRESS)}\u00a0kN/m².`,
    ),
  });
}

function question(parameters: Parameters): Step {
  return {
    ...constant(parameters, false),
    title: say("Try to break it", "Versuchen Sie, das Netz zu überfordern"),
    caption: say(
      "An even load on this rectangle gives the same stress everywhere. Does a bad mesh know that? Drag the four inner nodes into the ugliest mesh you can; they stop before an element folds. Which of the five types will still be exact?",
      "Eine gleichmäßige Last ergibt in diesem Rechteck überall dieselbe Spannung. Weiß das auch ein schlechtes Netz? Ziehen Sie die vier inneren Knoten zu einem möglichst hässlichen Netz; sie halten an, bevor sich ein Element faltet. Welche der fünf Typen bleiben exakt?",
    ),
  };
}

function answer(parameters: Parameters): Step {
  return {
    ...constant(parameters, true),
    title: say("All five pass the patch test", "Alle fünf bestehen den Patch-Test"),
    caption: say(
      "One colour, wherever you drag, and under all three loads. This matters because in a fine mesh every small patch has nearly constant strain. If an element gets even that wrong, refining need not lead to the right answer.",
      "Eine einzige Farbe, wohin Sie auch ziehen, und unter allen drei Lasten. Darauf kommt es an, weil in einem feinen Netz jeder kleine Bereich fast konstant verzerrt ist. Irrt ein Element schon hier, muss auch Verfeinern nicht zur richtigen Lösung führen.",
    ),
  };
}

function bending(parameters: Parameters): Step {
  return {
    ...trial(parameters, {
      state: "bending",
      look: {
        label: say("Pure bending", "Reine Biegung"),
        shows: "sxx",
        range: [-1.2 * STRESS, 1.2 * STRESS],
      },
      title: say("Deflection", "Durchbiegung"),
      heads: [say("Share of the exact one", "Anteil der exakten")],
      cells: (type, inner) => [
        shareText(shareOf(tipOf(patchModel(type, inner, "bending")), BENT_TIP)),
      ],
      note: say(
        `At the lower right corner. By beam theory: ${figure(1000 * BENT_TIP)}\u00a0mm.`,
        `An der Ecke rechts unten. Nach der Balkentheorie: ${figure(1000 * BENT_TIP)}\u00a0mm.`,
      ),
    }),
    title: say("Passing is not yet accuracy", "Bestanden heißt noch nicht genau"),
    caption: say(
      text`Under bending, $\sigma_x$ should run in straight, level bands. Now the shape of the mesh matters: drag a node and watch the table. Only tri6 stays exact, and even quad8 is a little off. Pascal’s triangle will tell why.`,
      text`Unter Biegung sollte $\sigma_x$ in geraden, waagerechten Streifen verlaufen. Nun kommt es auf das Netz an: Ziehen Sie einen Knoten und beobachten Sie die Tabelle. Nur tri6 bleibt exakt, selbst quad8 liegt etwas daneben. Den Grund zeigt das Pascalsche Dreieck.`,
    ),
  };
}
