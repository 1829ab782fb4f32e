// The patch test, on a mesh that the user distorts.

import type { JSX } from "preact";
import { type Field, fieldOf } from "../../engine/fields.ts";
import { claim } from "../../kit/claim.tsx";
import { NodeHandle } from "../../kit/element/drawing.tsx";
import { GRID, pairs } from "../../kit/element/specimen.tsx";
import { Board, Lab } from "../../kit/Lab.tsx";
import type { Pair } from "../../kit/models/shapes.ts";
import { chosenType, named } from "../../kit/models/wall-types.tsx";
import type { ElementType } from "../../kit/models/walls.ts";
import { TYPES } from "../../kit/models/walls.ts";
import type { Chosen } from "../../kit/parameter.tsx";
import { choice, ResetButton } from "../../kit/parameter.tsx";
import { prediction } from "../../kit/prediction.tsx";
import { fieldFor, ratioOf, ratioText, tipOf } from "../../kit/readings.ts";
import { Tiles } from "../../kit/Tiles.tsx";
import { largest } from "../../lists.ts";
import { appear } from "../../motion/cues.ts";
import { setParameters } from "../../navigation/address.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { step } from "../../player/lesson.ts";
import { prose } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure, snapped } from "../../text/numbers.ts";
import { DataTable } from "../../views/DataTable.tsx";
import type { FieldLook } from "../../views/field/FieldView.tsx";
import { vectorOf } from "../../views/field/lens.ts";
import { outlineOf } from "../../views/field/lines.tsx";
import { extremes, valuesOf } from "../../views/field/quantities.ts";
import type { Stage as FieldStage } from "../../views/field/stage.ts";
import { Note, Stack } from "../../views/layout.tsx";
import type { Vector } from "../../views/structure/vector.ts";
import {
  CONSTANT_STATES,
  exactDeflection,
  exactStress,
  HEIGHT,
  PULL,
  patchModel,
  type State,
  USUAL_INNER,
  WIDTH,
} from "./patch-model.ts";

type Constant = (typeof CONSTANT_STATES)[number];

export function patchStage(): Stage {
  return {
    id: "patch",
    name: say("patchTest"),
    sets: ["type"],
    steps: [...prediction("constant-stress", constant), step("bending", bending)],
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
  const words = say("xYFourInner");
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
        <DataTable label={own.title} heads={[say("type"), ...own.heads]} rows={rows} />
        <Note>{own.note}</Note>
      </Stack>
    </Board>
  );
  return { scene: <Lab main={main} side={side} /> };
}

function chosenState(parameters: Parameters): Chosen<Constant> {
  const names = {
    sxx: say("pullInX"),
    syy: say("pullInY"),
    sxy: say("shear"),
  };
  return choice<Constant>(parameters, {
    key: "load",
    name: say("load"),
    options: CONSTANT_STATES,
    usual: "sxx",
    shown: (state) => names[state],
  });
}

/** All three stresses, everywhere, to the single precision of a picture. */
function passes(field: Field, state: Constant): boolean {
  return CONSTANT_STATES.every((stress) => {
    const exact = stress === state ? exactStress() : 0;
    return (
      largest(extremes(valuesOf(field, stress)).map((own) => own - exact)) <= 1e-6 * exactStress()
    );
  });
}

function constant(parameters: Parameters, isAnswered: boolean): Step {
  const { value: state, control } = chosenState(parameters);
  const cells = (type: ElementType, inner: Pair[]): string[] => {
    if (!isAnswered) return ["?", "?", ""];
    const field = fieldFor(patchModel(type, inner, state));
    const limits = extremes(valuesOf(field, state)).map((value) => figure(value, 6));
    return [...limits, passes(field, state) ? "✓" : "×"];
  };
  const scene = trial(parameters, {
    state,
    stateControl: control,
    look: isAnswered
      ? { label: say("theElementsOwnStresses"), shows: state }
      : { label: say("aPatchOfElements"), nodes: "dots" },
    title: say("stressInKnM2"),
    heads: [say("least"), say("greatest"), say("exact")],
    cells,
    note: say("handKnMOver", { pull: PULL, stress: figure(exactStress()) }),
  });
  return isAnswered
    ? { ...scene, title: say("patch.answer.title"), caption: say("patch.answer.caption") }
    : { ...scene, title: say("patch.question.title"), caption: say("patch.question.caption") };
}

function bending(parameters: Parameters): Step {
  const share = (type: ElementType, inner: Pair[]): number =>
    ratioOf(tipOf(patchModel(type, inner, "bending")), exactDeflection());
  const exact = TYPES.filter((type) => Math.abs(share(type, chosenInner(parameters)) - 1) < 1e-6);
  return {
    ...trial(parameters, {
      state: "bending",
      look: {
        label: say("pureBending"),
        shows: "sxx",
        range: [-1.2 * exactStress(), 1.2 * exactStress()],
      },
      title: say("deflection"),
      heads: [say("shareExactOne")],
      cells: (type, inner) => [ratioText(share(type, inner))],
      note: say("lowerRightCornerBeam", { bentTip: figure(1000 * exactDeflection()) }),
    }),
    title: say("bending.title"),
    caption: claim(String(exact) === "tri6", prose("bending.caption")),
  };
}
