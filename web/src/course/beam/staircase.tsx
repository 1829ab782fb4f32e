// What the shape functions make of V and M, and the correction that makes both exact.

import type { JSX } from "preact";
import { rawErrors } from "../../engine/bending.ts";
import { claim } from "../../kit/claim.tsx";
import { Board } from "../../kit/Lab.tsx";
import { elementCount } from "../../kit/line/meshes.ts";
import { errorSize } from "../../kit/line/words.ts";
import { PicturesAndBoard } from "../../kit/PicturesAndBoard.tsx";
import type { Chosen } from "../../kit/parameter.tsx";
import { prediction } from "../../kit/prediction.tsx";
import { at } from "../../lists.ts";
import { appear } from "../../motion/cues.ts";
import { setParameters } from "../../navigation/address.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import { type Stage, type Step, step } from "../../player/lesson.ts";
import { prose, tex, text } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { DataTable } from "../../views/DataTable.tsx";
import { MathLine, Stack } from "../../views/layout.tsx";
import { Plot } from "../../views/plot/Plot.tsx";
import { Structure } from "../../views/structure/Structure.tsx";
import { courseOf, diagram } from "../../walkthrough/families/bending/diagram.tsx";
import { sketch } from "../../walkthrough/families/bending/sketch.ts";
import { Quantities } from "../../walkthrough/quantities.ts";
import { Cantilever } from "./cantilever.tsx";

const COUNTS = [1, 2, 4, 8, 16];
const STOPS = [1, 2, 3, 4, 6, 8, 12, 16];

export function staircaseStage(beam: Cantilever): Stage {
  const steps = [
    ...COUNTS.map((elements) =>
      step(`elements-${elements}`, (parameters) => refined(beam, parameters, elements), {
        elements,
      }),
    ),
    step("corrected", (parameters) => corrected(beam, parameters), { elements: 2 }),
    ...prediction(
      "tip",
      (parameters, isAnswered) => ({
        caption: isAnswered ? answer(beam) : say("question.caption"),
        ...diagrams(beam, chosenCount(parameters), isAnswered),
      }),
      { elements: 1 },
    ),
  ];
  return { id: "staircase", name: say("staircase"), steps };
}

function chosenCount(parameters: Parameters): Chosen<number> {
  return elementCount(parameters, { key: "elements", usual: 1, stops: STOPS });
}

function diagrams(
  beam: Cantilever,
  { value: count, control }: Chosen<number>,
  isCorrected: boolean,
): Pick<Step, "scene" | "seconds"> {
  const model = beam.model(count);
  const [steps, original] = [beam.steps(model), beam.steps(new Cantilever().model(count))];
  const pictures = (["V", "M"] as const).map((force) => {
    const drawing = diagram(steps, force, {
      original,
      raw: isCorrected ? "corrected" : "alone",
      height: 4.6,
    });
    return (
      <Structure
        key={force}
        label={drawing.note ?? force}
        geometry={{
          ...sketch(model),
          subject: beam.subject(model),
          lift: force === "V" ? 2.2 : -2.4,
        }}
        drawing={{
          ...drawing,
          hidesNumbers: "all",
          note: say("dashedExact", { diagram: drawing.note }),
        }}
      />
    );
  });
  const scene = (
    <PicturesAndBoard
      isPictorial
      pictures={pictures}
      controls={[control, beam.sliders("q", "length")]}
      board={isCorrected ? correction(beam, count) : errorPlot(beam, count)}
    />
  );
  return { scene, seconds: isCorrected ? 2.4 : 0 };
}

function errorPlot(beam: Cantilever, count: number): JSX.Element {
  const curve = (counts: number[], force: "shear" | "moment"): { x: number[]; y: number[] } => ({
    x: counts,
    y: counts.map((own) => rawErrors(beam.model(own))[force]),
  });
  const name = say("relativeErrorClamp");
  return (
    <Plot
      title={name}
      name={name}
      x={{ title: say("elements"), scale: "doublings" }}
      y={{ scale: "decades" }}
      layers={[
        { curves: [curve(COUNTS, "shear")], colour: 2, look: "dotted", label: "V" },
        { curves: [curve(COUNTS, "moment")], colour: 5, look: "dotted", label: "M" },
        { curves: [curve([count], "shear"), curve([count], "moment")], look: "rings" },
      ]}
      pick={(_, index) => setParameters({ elements: at(COUNTS, index) })}
    />
  );
}

function correction(beam: Cantilever, count: number): JSX.Element {
  const steps = beam.steps(beam.model(count));
  const quantities = new Quantities(steps);
  const { heldSectionForces } = at(steps.details.elements, 0);
  const rows = (["V", "M"] as const).map((force, row) => {
    const { raw, exact } = courseOf(steps, 0, force);
    return {
      cells: [
        text`${force === "V" ? tex`V` : tex`M`}`,
        quantities.bareForce(at(raw.y, 0)),
        <span key="held" {...appear(0.6)}>
          {quantities.bareForce(at(heldSectionForces, row))}
        </span>,
        <b key="exact" {...appear(2.2)}>
          {quantities.bareForce(at(exact.y, 0))}
        </b>,
      ],
    };
  });
  const title = say("clampKnKnm");
  return (
    <Board title={title}>
      <Stack>
        <MathLine of={tex`V_0 = \frac{q \ell}{2}, \quad M_0 = -\frac{q \ell^2}{12}`} />
        <DataTable
          label={title}
          heads={[say("force"), say("cubic"), say("clamped"), say("exact")]}
          rows={rows}
        />
      </Stack>
    </Board>
  );
}

function refined(beam: Cantilever, parameters: Parameters, usual: number): Step {
  const count = chosenCount(parameters);
  const errors = rawErrors(beam.model(count.value));
  const [shear, moment] = [errorSize(errors.shear), errorSize(errors.moment)];
  const isSingle = count.value === 1;
  const remark =
    usual <= 2
      ? claim(isSingle, prose("refined.oneElement"), prose("refined.staircase"))
      : usual === at(COUNTS, -1) && prose("refined.rates");
  return {
    title: claim(isSingle, say("refined.title"), say("countElements", { count: count.value })),
    caption: [remark && [remark, " "], prose("refined.errors", { shear, moment })],
    pause: remark ? undefined : 2.5,
    ...diagrams(beam, count, false),
  };
}

function corrected(beam: Cantilever, parameters: Parameters): Step {
  return {
    title: say("corrected.title"),
    caption: say("corrected.caption"),
    ...diagrams(beam, chosenCount(parameters), true),
  };
}

function answer(beam: Cantilever): Step["caption"] {
  const tip = (elements: number): string => {
    const steps = beam.steps(beam.model(elements));
    return new Quantities(steps).shift(Math.abs(at(steps.displacements, -2)));
  };
  const count = at(COUNTS, -1);
  return prose("answer.caption", { coarse: tip(1), fine: tip(count), count });
}
