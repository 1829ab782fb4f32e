// The eigenproblem, and its modes swinging.

import type { JSX } from "preact";
import type { Mode } from "../../engine/bending.ts";
import type { ModelFile, Subject } from "../../engine/model.ts";
import { claim } from "../../kit/claim.tsx";
import { Board } from "../../kit/Lab.tsx";
import { elementCount } from "../../kit/line/meshes.ts";
import { PicturesAndBoard } from "../../kit/PicturesAndBoard.tsx";
import { at, largest, range } from "../../lists.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import { type Stage, type Step, step } from "../../player/lesson.ts";
import { prose, tex } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import { DataTable } from "../../views/DataTable.tsx";
import { MathLine, Stack } from "../../views/layout.tsx";
import { Structure } from "../../views/structure/Structure.tsx";
import { bounds } from "../../views/structure/vector.ts";
import { sketch } from "../../walkthrough/families/bending/sketch.ts";
import { vectors } from "../../walkthrough/geometry.ts";
import { chosenMode, type Specimen, STEEL } from "./specimen.tsx";

const COUNTS = [1, 2, 3, 4, 6, 8];
/** The index of the portal's element that starts at the left corner. */
const GIRDER_START = 4;

/** Higher modes swing faster, but far less so than in truth, or they would only flicker. */
function Swinging({
  subject,
  modes,
  index,
}: {
  subject: Subject;
  modes: Mode[];
  index: number;
}): JSX.Element {
  const geometry = { ...sketch(subject.model), subject };
  const { size } = bounds(geometry.nodes);
  const mode = modes[index];
  const name = say("modeNumber", { mode: index + 1 });
  const wobble = mode && {
    members: mode.members.map((shifts) => vectors(shifts, 0.11 * Math.max(size.x, size.y))),
    seconds: 2.4 - 0.4 * index,
  };
  const note = mode
    ? say("swinging.note", { mode: index + 1, frequency: figure(mode.frequency, 4) })
    : say("meshHasNoMode", { mode: index + 1 });
  return (
    <Structure
      label={name}
      geometry={geometry}
      drawing={{ member: () => ({ emphasis: "faded" }), hidesNumbers: "all", wobble, note }}
    />
  );
}

/** Each member in four elements, so that it can swing between its ends. */
function portal(): ModelFile {
  const points = [
    ...range(4).map((i) => [0, i]),
    ...range(4).map((i) => [1.5 * i, 4]),
    ...range(5).map((i) => [6, 4 - i]),
  ];
  return {
    units: { length: "m", force: "kN" },
    sections: { steel: STEEL },
    nodes: points.map(([x = 0, y], i) => ({ id: i + 1, x, y })),
    elements: range(12).map((i) => ({
      id: i + 1,
      type: "frame",
      nodes: [i + 1, i + 2],
      section: "steel",
    })),
    supports: [1, 13].map((node) => ({ node, ux: 0, uy: 0, rz: 0 })),
  };
}

type Words = Omit<Step, "scene">;

export function modeStage(specimen: Specimen): Stage {
  const showing =
    (isPortal: boolean, words: (modes: Mode[], index: number) => Words) =>
    (parameters: Parameters): Step => {
      const count = elementCount(parameters, { key: "elements", usual: 4, stops: COUNTS });
      const mode = chosenMode(parameters);
      const model = isPortal ? portal() : specimen.model(count.value);
      const { modes } = specimen.study(model);
      const index = mode.value - 1;
      const sliders = !isPortal && [count.control, specimen.lengthControl];
      return {
        ...words(modes, index),
        scene: (
          <PicturesAndBoard
            isPictorial
            pictures={<Swinging subject={specimen.subject(model)} modes={modes} index={index} />}
            controls={[sliders, mode.control, specimen.massControl]}
            board={frequencies(modes, index)}
          />
        ),
      };
    };
  const steps = [
    step("eigenproblem", showing(false, eigenproblem), { mode: 1 }),
    step(
      "second",
      showing(false, (modes, index) => second(specimen, modes, index)),
      { mode: 2 },
    ),
    step("third", showing(false, third), { mode: 3 }),
    step("sway", showing(true, ofPortal), { mode: 1 }),
    step("members", showing(true, ofPortal), { mode: 2 }),
  ];
  // The next stage allows more elements.
  return { id: "modes", name: say("modes"), sets: ["elements"], steps };
}

function frequencies(modes: Mode[], chosen: number): JSX.Element {
  const rows = modes.map(({ circular, frequency, period }, index) => ({
    tint: index === chosen ? "accent chosen" : undefined,
    cells: [index + 1, figure(circular, 4), figure(frequency, 4), figure(1000 * period, 3)],
  }));
  const title = say("naturalFrequencies");
  return (
    <Board title={title}>
      <Stack>
        <MathLine of={tex`(K - \omega^2 M) \, \hat u = 0`} />
        <DataTable
          label={title}
          heads={[say("no"), prose("head.circular"), prose("head.frequency"), prose("head.period")]}
          rows={rows}
        />
      </Stack>
    </Board>
  );
}

function eigenproblem(modes: Mode[]): Words {
  const first = `${figure(at(modes, 0).frequency, 3)}\u00a0Hz`;
  return {
    title: say("eigenproblem.title"),
    caption: prose("eigenproblem.caption", { first }),
  };
}

function second(specimen: Specimen, modes: Mode[], index: number): Words {
  const ratio = (frequencies: number[]): string =>
    figure(at(frequencies, 1) / at(frequencies, 0), 2);
  const title = claim(index === 1, say("second.title"), say("modeNumber", { mode: index + 1 }));
  if (modes.length < 2) return { title, caption: say("second.missing") };
  const caption = say("second.caption", {
    ratio: ratio(modes.map(({ frequency }) => frequency)),
    exact: ratio(specimen.series("consistent", [1]).exact),
  });
  return { title, caption: claim(index === 1, caption) };
}

function third(): Words {
  return { title: say("third.title"), caption: say("third.caption") };
}

function ofPortal(modes: Mode[], index: number): Words {
  const { members } = at(modes, index);
  const [atCorner] = at(at(members, GIRDER_START), 0);
  const isSway = Math.abs(atCorner) > 0.9 * largest(members.flat(2));
  return {
    title: claim(isSway, say("sway.title"), say("members.title")),
    caption: claim(isSway, prose("sway.caption"), say("members.caption")),
  };
}
