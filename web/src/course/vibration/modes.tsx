// The eigenproblem, and its modes swinging.

import type { JSX } from "preact";
import type { Mode } from "../../engine/bending.ts";
import type { ModelFile, Subject } from "../../engine/model.ts";
import { CountSlider } from "../../kit/CountSlider.tsx";
import { Board } from "../../kit/Lab.tsx";
import { readCount } from "../../kit/line/meshes.ts";
import { PicturesAndBoard } from "../../kit/PicturesAndBoard.tsx";
import { at, range } from "../../lists.ts";
import { setParameters } from "../../navigation/address.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { prose, tex, text } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import { Switch } from "../../views/controls/Switch.tsx";
import { DataTable } from "../../views/DataTable.tsx";
import { MathLine, Stack } from "../../views/layout.tsx";
import { Structure } from "../../views/structure/Structure.tsx";
import { bounds } from "../../views/structure/vector.ts";
import { sketch } from "../../walkthrough/families/bending/sketch.ts";
import { vectors } from "../../walkthrough/geometry.ts";
import { MODE_COUNT, type Specimen, STEEL } from "./specimen.tsx";

const COUNTS = [1, 2, 3, 4, 6, 8];

/** Higher modes swing faster, but far less so than in truth, or they would only flicker. */
export function Swinging({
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
  const name = `${say("mode")} ${index + 1}`;
  const wobble = mode && {
    members: mode.members.map((shifts) => vectors(shifts, 0.11 * Math.max(size.x, size.y))),
    seconds: 2.4 - 0.4 * index,
  };
  const note = mode
    ? `${name}: ${figure(mode.frequency, 4)} Hz, ${say("inSlowMotion")}`
    : say("meshHasNoMode", { index: index + 1 });
  return (
    <Structure
      label={name}
      geometry={geometry}
      drawing={{ member: () => ({ emphasis: "faded" }), hidesNumbers: "all", wobble, note }}
    />
  );
}

export function chosenMode(specimen: Specimen, usual: number): number {
  const limits = { name: say("mode"), least: 1, most: MODE_COUNT, isWhole: true };
  return (specimen.parameters.within("mode", limits) ?? usual + 1) - 1;
}

export function modeSwitch(index: number): JSX.Element {
  const label = say("mode");
  return (
    <div key="mode" class="choice">
      <span>{label}</span>
      <Switch
        label={label}
        options={range(MODE_COUNT).map((value) => ({ value, content: value + 1 }))}
        chosen={index}
        choose={(mode) => setParameters({ mode: mode + 1 })}
      />
    </div>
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

export function modeStage(specimen: Specimen): Stage {
  const step =
    (usual: number, isPortal: boolean, words: (modes: Mode[]) => Omit<Step, "scene">) =>
    (): Step => {
      const count = readCount(specimen.parameters, "elements", at(COUNTS, -1)) ?? 4;
      const model = isPortal ? portal() : specimen.model(count);
      const { modes } = specimen.study(model);
      const index = chosenMode(specimen, usual);
      const sliders = [
        <CountSlider key="count" parameter="elements" count={count} stops={COUNTS} />,
        specimen.lengthSlider(),
      ];
      return {
        ...words(modes),
        ownParameters: ["mode"],
        scene: (
          <PicturesAndBoard
            isPictorial
            pictures={<Swinging subject={specimen.subject(model)} modes={modes} index={index} />}
            controls={[!isPortal && sliders, modeSwitch(index), specimen.massSwitch()]}
            board={frequencies(modes, index)}
          />
        ),
      };
    };
  const steps = [
    step(0, false, eigenproblem),
    step(1, false, second),
    step(2, false, third),
    step(0, true, sway),
    step(1, true, bounce),
  ];
  return { id: "modes", name: say("modes"), steps };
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
          heads={[say("no"), text`$\omega$ in 1/s`, text`$f$ in Hz`, text`$T$ in ms`]}
          rows={rows}
        />
      </Stack>
    </Board>
  );
}

function eigenproblem(modes: Mode[]): Omit<Step, "scene"> {
  const first = `${figure(at(modes, 0).frequency, 3)}\u00a0Hz`;
  return {
    title: say("eigenproblem.title"),
    caption: prose("eigenproblem.caption", { first }),
  };
}

function second(): Omit<Step, "scene"> {
  return {
    title: say("second.title"),
    caption: say("second.caption"),
  };
}

function third(): Omit<Step, "scene"> {
  return {
    title: say("third.title"),
    caption: say("third.caption"),
  };
}

function sway(): Omit<Step, "scene"> {
  return {
    title: say("sway.title"),
    caption: prose("sway.caption"),
  };
}

function bounce(): Omit<Step, "scene"> {
  return {
    title: say("bounce.title"),
    caption: say("bounce.caption"),
  };
}
