// Consistent against lumped mass, converging to the cantilever's exact frequencies.

import type { JSX } from "preact";
import type { Layer } from "../../engine/studies.ts";
import { Board } from "../../kit/Lab.tsx";
import { elementCount } from "../../kit/line/meshes.ts";
import { signedError } from "../../kit/line/words.ts";
import { PicturesAndBoard } from "../../kit/PicturesAndBoard.tsx";
import { prediction } from "../../kit/prediction.tsx";
import { at } from "../../lists.ts";
import { setParameters } from "../../navigation/address.ts";
import { type Stage, type Step, step } from "../../player/lesson.ts";
import { tex, text } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import { DataTable } from "../../views/DataTable.tsx";
import { MathLine, Stack } from "../../views/layout.tsx";
import { Plot } from "../../views/plot/Plot.tsx";
import { chosenMode, MASSES, type Mass, massName, type Specimen } from "./specimen.tsx";

const COUNTS = [1, 2, 3, 4, 6, 8, 12, 16];
const COLOURS = { consistent: 1, lumped: 5 };

interface View {
  count: number;
  mode: number;
  isLogarithmic: boolean;
}

type Words = Omit<Step, "scene">;

export function convergeStage(specimen: Specimen): Stage {
  const showing = <Own,>(
    words: (view: View) => Own,
    isLogarithmic = false,
  ): Own & Pick<Step, "subject" | "scene"> => {
    const count = elementCount(specimen.parameters, { key: "elements", usual: 4, stops: COUNTS });
    const mode = chosenMode(specimen.parameters);
    const view = { count: count.value, mode: mode.value - 1, isLogarithmic };
    return {
      ...words(view),
      subject: MASSES.map((mass) => ({
        name: massName(mass),
        ...specimen.subject(specimen.model(count.value), mass),
      })),
      scene: (
        <PicturesAndBoard
          pictures={plot(specimen, view)}
          controls={[count.control, specimen.lengthControl, mode.control]}
          board={table(specimen, view)}
        />
      ),
    };
  };
  const steps = [
    step("both-sides", () => showing((view) => fromBothSides(specimen, view)), {
      elements: 1,
      mode: 1,
    }),
    step("higher-modes", () => showing(higherModes), { elements: 4, mode: 3 }),
    step("slopes", () => showing((view) => slopes(specimen, view), true), { elements: 8, mode: 1 }),
    ...prediction("length", (_, isAnswered) =>
      showing(() => ({ caption: isAnswered ? say("answer.caption") : say("question.caption") })),
    ),
  ];
  return { id: "converge", name: say("converge"), steps };
}

/** Relative and signed, for the modes that the mesh has. */
function errorsOf(specimen: Specimen, mass: Mass, count: number): number[] {
  return at(specimen.series(mass, [count]).meshes, 0).errors;
}

function plot(specimen: Specimen, { count, mode, isLogarithmic }: View): JSX.Element {
  const curve = (mass: Mass, counts: number[]): { x: number[]; y: number[] } => {
    const meshes = specimen
      .series(mass, counts)
      .meshes.filter(({ errors }) => errors.length > mode);
    return {
      x: meshes.map(({ elements }) => elements),
      y: meshes.map(({ errors, frequencies }) => at(isLogarithmic ? errors : frequencies, mode)),
    };
  };
  const exact = at(specimen.series("consistent", COUNTS).exact, mode);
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
  const { exact, roots } = specimen.series("consistent", COUNTS);
  const rows = exact.map((frequency, mode) => ({
    tint: mode === chosen ? "chosen" : undefined,
    cells: [
      mode + 1,
      figure(at(roots, mode), 4),
      figure(frequency, 4),
      ...MASSES.map((mass) => {
        const error = errorsOf(specimen, mass, count)[mode];
        return (
          <span key={mass} class={`tint-${COLOURS[mass]}`}>
            {error === undefined ? "–" : signedError(error)}
          </span>
        );
      }),
    ],
  }));
  const title = say("errorsWithElements", { count });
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

function fromBothSides(specimen: Specimen, { count }: View): Words {
  const [consistent, lumped] = MASSES.map((mass) =>
    signedError(at(errorsOf(specimen, mass, count), 0)),
  );
  return {
    title: say("fromBothSides.title"),
    caption: say("fromBothSides.caption", { consistent, lumped }),
  };
}

function higherModes(): Words {
  return { title: say("higherModes.title"), caption: say("higherModes.caption") };
}

function slopes(specimen: Specimen, { mode }: View): Words {
  const [coarse, fine] = [8, 16];
  const [consistent, lumped] = MASSES.map((mass) => {
    const error = (count: number): number => at(errorsOf(specimen, mass, count), mode);
    return Math.round(error(coarse) / error(fine));
  });
  return {
    title: say("slopes.title"),
    caption: say("slopes.caption", { coarse, fine, consistent, lumped }),
  };
}
