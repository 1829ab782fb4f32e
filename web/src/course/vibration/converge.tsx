// Consistent against lumped mass, converging to the cantilever's exact frequencies.

import type { JSX } from "preact";
import { cantileverSeries, type FrequencySeries } from "../../engine/bending.ts";
import type { Layer } from "../../engine/studies.ts";
import { CountSlider } from "../../kit/CountSlider.tsx";
import { Board } from "../../kit/Lab.tsx";
import { readCount } from "../../kit/line/meshes.ts";
import { percent } from "../../kit/line/words.ts";
import { PicturesAndBoard } from "../../kit/PicturesAndBoard.tsx";
import { at } from "../../lists.ts";
import { setParameters } from "../../navigation/address.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { tex, text } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import { DataTable } from "../../views/DataTable.tsx";
import { MathLine, Stack } from "../../views/layout.tsx";
import { Plot } from "../../views/plot/Plot.tsx";
import { chosenMode, modeSwitch } from "./modes.tsx";
import { MASSES, type Mass, MODE_COUNT, massName, type Specimen } from "./specimen.tsx";

const COUNTS = [1, 2, 3, 4, 6, 8, 12, 16];
const COLOURS = { consistent: 1, lumped: 5 };

interface View {
  count: number;
  mode: number;
  isLogarithmic?: boolean;
}

function seriesOf(specimen: Specimen, mass: Mass, counts = COUNTS): FrequencySeries {
  return cantileverSeries(specimen.region, counts, MODE_COUNT, mass === "lumped");
}

export function convergeStage(specimen: Specimen): Stage {
  const step = (usual: View, words: (errors: string[]) => Omit<Step, "scene">) => (): Step => {
    const count = readCount(specimen.parameters, "elements", at(COUNTS, -1)) ?? usual.count;
    const view = { ...usual, count, mode: chosenMode(specimen, usual.mode) };
    const errors = MASSES.map((mass) =>
      percent(at(seriesOf(specimen, mass, [count]).meshes, 0).errors[0]),
    );
    const sliders = [
      <CountSlider key="count" parameter="elements" count={count} stops={COUNTS} />,
      specimen.lengthSlider(),
    ];
    return {
      ...words(errors),
      subject: MASSES.map((mass) => ({
        name: massName(mass),
        ...specimen.subject(specimen.model(count), mass),
      })),
      scene: (
        <PicturesAndBoard
          pictures={plot(specimen, view)}
          controls={[sliders, modeSwitch(view.mode)]}
          board={table(specimen, view)}
        />
      ),
    };
  };
  const steps = [
    step({ count: 1, mode: 0 }, fromBothSides),
    step({ count: 4, mode: 2 }, higherModes),
    step({ count: 8, mode: 0, isLogarithmic: true }, slopes),
    step({ count: 4, mode: 0 }, question),
    step({ count: 4, mode: 0 }, answer),
  ];
  return {
    id: "converge",
    name: say("converge"),
    resets: ["elements", "mode"],
    steps,
  };
}

function plot(specimen: Specimen, { count, mode, isLogarithmic }: View): JSX.Element {
  const curve = (mass: Mass, counts: number[]): { x: number[]; y: number[] } => {
    const meshes = seriesOf(specimen, mass, counts).meshes.filter(
      ({ errors }) => errors.length > mode,
    );
    return {
      x: meshes.map(({ elements }) => elements),
      y: meshes.map(({ errors, frequencies }) => at(isLogarithmic ? errors : frequencies, mode)),
    };
  };
  const exact = at(seriesOf(specimen, "consistent").exact, mode);
  const layers: Layer[] = [
    ...MASSES.map(
      (mass): Layer => ({
        curves: [curve(mass, COUNTS)],
        colour: COLOURS[mass],
        look: "dotted",
        label: massName(mass),
      }),
    ),
    { curves: MASSES.map((mass) => curve(mass, [count])), look: "rings" },
  ];
  if (!isLogarithmic)
    layers.push({ curves: [{ x: [1, at(COUNTS, -1)], y: [exact, exact] }], look: "dashed" });
  const name = isLogarithmic
    ? say("relativeErrorOfFrequency", { mode: mode + 1 })
    : say("frequencyHzDashedExact", { mode: mode + 1 });
  return (
    <Plot
      title={name}
      name={name}
      x={{ title: say("elements"), scale: "doublings" }}
      y={isLogarithmic ? { scale: "decades" } : { include: [1.1 * exact] }}
      layers={layers}
      entrances={{ 1: 0.3, 5: 1.2 }}
      pick={(layer, index) => setParameters({ elements: layers[layer]?.curves[0]?.x[index] })}
    />
  );
}

function table(specimen: Specimen, { count, mode: chosen }: View): JSX.Element {
  const { exact, roots } = seriesOf(specimen, "consistent");
  const rows = exact.map((frequency, mode) => ({
    tint: mode === chosen ? "chosen" : undefined,
    cells: [
      mode + 1,
      figure(at(roots, mode), 4),
      figure(frequency, 4),
      ...MASSES.map((mass) => {
        const error = at(seriesOf(specimen, mass, [count]).meshes, 0).errors[mode];
        return (
          <span key={mass} class={`tint-${COLOURS[mass]}`}>
            {error === undefined ? "–" : percent(error)}
          </span>
        );
      }),
    ],
  }));
  const title = count === 1 ? say("errorsWithElement") : say("errorsWithElements", { count });
  return (
    <Board title={title}>
      <Stack>
        <MathLine
          of={tex`f = \frac{(\beta L)^2}{2 \pi L^2} \left( \frac{EI}{\rho A} \right)^{1/2}`}
        />
        <DataTable
          label={say("errors")}
          heads={[say("no"), text`$\beta L$`, say("exactHz"), ...MASSES.map(massName)]}
          rows={rows}
        />
      </Stack>
    </Board>
  );
}

function fromBothSides([consistent, lumped]: string[]): Omit<Step, "scene"> {
  return {
    title: say("fromBothSides.title"),
    caption: say("fromBothSides.caption", { consistent, lumped }),
  };
}

function higherModes(): Omit<Step, "scene"> {
  return {
    title: say("higherModes.title"),
    caption: say("higherModes.caption"),
  };
}

function slopes(): Omit<Step, "scene"> {
  return {
    title: say("slopes.title"),
    caption: say("slopes.caption"),
  };
}

function question(): Omit<Step, "scene"> {
  return {
    title: say("question.title"),
    caption: say("question.caption"),
  };
}

function answer(): Omit<Step, "scene"> {
  return {
    title: say("answer.title"),
    caption: say("answer.caption"),
  };
}
