// What the shape functions make of V and M, and the correction that makes both exact.

import type { JSX } from "preact";
import { rawErrors } from "../../engine/bending.ts";
import { CountSlider } from "../../kit/CountSlider.tsx";
import { Board } from "../../kit/Lab.tsx";
import { readCount } from "../../kit/line/meshes.ts";
import { percent } from "../../kit/line/words.ts";
import { PicturesAndBoard } from "../../kit/PicturesAndBoard.tsx";
import { at } from "../../lists.ts";
import { appear } from "../../motion/cues.ts";
import { setParameters } from "../../navigation/address.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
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

type Words = Omit<Step, "scene">;

export function staircaseStage(beam: Cantilever, parameters: Parameters): Stage {
  const step =
    (usual: number, isCorrected: boolean, words: (count: number) => Words) => (): Step => {
      const count = readCount(parameters, "elements", at(STOPS, -1)) ?? usual;
      return {
        ...words(count),
        seconds: isCorrected ? 2.4 : 0,
        scene: scene(beam, count, isCorrected),
      };
    };
  const steps = [
    ...COUNTS.map((usual, level) => step(usual, false, (count) => refined(beam, count, level))),
    step(2, true, corrected),
    step(1, false, question),
    step(1, true, (count) => answer(beam, count)),
  ];
  return { id: "staircase", name: say("staircase"), resets: ["elements"], steps };
}

function scene(beam: Cantilever, count: number, isCorrected: boolean): JSX.Element {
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
          note: `${drawing.note} · ${say("dashedExact")}`,
        }}
      />
    );
  });
  return (
    <PicturesAndBoard
      isPictorial
      pictures={pictures}
      controls={[
        <CountSlider key="count" parameter="elements" count={count} stops={STOPS} />,
        beam.sliders("q", "length"),
      ]}
      board={isCorrected ? correction(beam, count) : errorPlot(beam, count)}
    />
  );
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

function refined(beam: Cantilever, count: number, level: number): Words {
  const { shear, moment } = rawErrors(beam.model(count));
  const [v, m] = [percent(shear, false), percent(moment, false)];
  const errors = prose("clampOffV", { v, m });
  const remarks = [
    prose("cubicAloneGivesStraight"),
    prose("becomesStaircaseExactOnly"),
    undefined,
    undefined,
    prose("eachHalvingDividesError"),
  ];
  return {
    title: count === 1 ? say("forcesFromShapeFunctions") : say("countElements", { count }),
    caption: [remarks[level], errors],
    pause: remarks[level] ? undefined : 2.5,
  };
}

function corrected(): Words {
  return {
    title: say("corrected.title"),
    caption: say("corrected.caption"),
  };
}

function question(): Words {
  return {
    title: say("question.title"),
    caption: say("question.caption"),
  };
}

function answer(beam: Cantilever, count: number): Words {
  const tip = (elements: number): string => {
    const steps = beam.steps(beam.model(elements));
    return new Quantities(steps).shift(Math.abs(at(steps.displacements, -2)));
  };
  const [own, fine] = [tip(count), tip(16)];
  return {
    title: say("answer.title"),
    caption: prose("answer.caption", { own, fine }),
  };
}
