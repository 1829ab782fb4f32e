// The eigenproblem, and its modes swinging.

import type { JSX } from "preact";
import type { Mode } from "../../engine/bending.ts";
import type { ModelFile, Subject } from "../../engine/model.ts";
import { Bench } from "../../kit/Bench.tsx";
import { CountSlider } from "../../kit/CountSlider.tsx";
import { Board } from "../../kit/Lab.tsx";
import { readCount } from "../../kit/line/meshes.ts";
import { at, range } from "../../lists.ts";
import { setParameters } from "../../navigation/address.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { tex, text } from "../../text/formula.tsx";
import { say } from "../../text/language.ts";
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
  const name = `${say("Mode", "Eigenform")} ${index + 1}`;
  const wobble = mode && {
    members: mode.members.map((shifts) => vectors(shifts, 0.11 * Math.max(size.x, size.y))),
    seconds: 2.4 - 0.4 * index,
  };
  const note = mode
    ? `${name}: ${figure(mode.frequency, 4)} Hz, ${say("in slow motion", "in Zeitlupe")}`
    : say(`This mesh has no mode ${index + 1}`, `Dieses Netz hat keine Eigenform ${index + 1}`);
  return (
    <Structure
      label={name}
      geometry={geometry}
      drawing={{ member: () => ({ emphasis: "faded" }), hidesNumbers: "all", wobble, note }}
    />
  );
}

export function chosenMode(specimen: Specimen, usual: number): number {
  const limits = { name: say("Mode", "Eigenform"), least: 1, most: MODE_COUNT, isWhole: true };
  return (specimen.parameters.within("mode", limits) ?? usual + 1) - 1;
}

export function modeSwitch(index: number): JSX.Element {
  const label = say("Mode", "Eigenform");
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
          <Bench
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
  return { id: "modes", name: say("Modes", "Eigenformen"), steps };
}

function frequencies(modes: Mode[], chosen: number): JSX.Element {
  const rows = modes.map(({ circular, frequency, period }, index) => ({
    tint: index === chosen ? "accent chosen" : undefined,
    cells: [index + 1, figure(circular, 4), figure(frequency, 4), figure(1000 * period, 3)],
  }));
  const title = say("Natural frequencies", "Eigenfrequenzen");
  return (
    <Board title={title}>
      <Stack>
        <MathLine of={tex`(K - \omega^2 M) \, \hat u = 0`} />
        <DataTable
          label={title}
          heads={[say("No.", "Nr."), text`$\omega$ in 1/s`, text`$f$ in Hz`, text`$T$ in ms`]}
          rows={rows}
        />
      </Stack>
    </Board>
  );
}

function eigenproblem(modes: Mode[]): Omit<Step, "scene"> {
  const first = `${figure(at(modes, 0).frequency, 3)}\u00a0Hz`;
  return {
    title: say("Stiffness against inertia", "Steifigkeit gegen Trägheit"),
    caption: say(
      text`Without loads, elastic and inertia forces must cancel. If all points swing in step, with the amplitudes $\hat u$, that works only at certain frequencies: the eigenvalues. The lowest is ${first}. A mode has a shape, but no size of its own.`,
      text`Ohne Lasten müssen sich elastische Kräfte und Trägheitskräfte aufheben. Schwingen alle Punkte im Takt, mit den Amplituden $\hat u$, gelingt das nur bei bestimmten Frequenzen: den Eigenwerten. Die tiefste ist ${first}. Eine Eigenform hat keine eigene Größe.`,
    ),
  };
}

function second(): Omit<Step, "scene"> {
  return {
    title: say("The second mode", "Die zweite Eigenform"),
    caption: say(
      "One point now stands still. The beam curves far more for the same movement, so it springs back faster: about six times as fast, once the mesh is fine enough.",
      "Ein Punkt bleibt nun in Ruhe. Der Balken krümmt sich bei gleicher Auslenkung viel stärker und federt daher schneller zurück: bei genügend feinem Netz etwa sechsmal so schnell.",
    ),
  };
}

function third(): Omit<Step, "scene"> {
  return {
    title: say("Higher modes need more elements", "Höhere Eigenformen brauchen mehr Elemente"),
    caption: say(
      "Each mode adds one more point at rest. The real beam has countless modes; a mesh has one for each free unknown with mass. Take elements away and watch the high ones go wrong, then vanish.",
      "Jede Eigenform hat einen Ruhepunkt mehr. Der wirkliche Balken hat unzählige, ein Netz nur eine je freie Unbekannte mit Masse. Nehmen Sie Elemente weg: Die hohen werden erst falsch und verschwinden dann.",
    ),
  };
}

function sway(): Omit<Step, "scene"> {
  return {
    title: say("A frame sways first", "Ein Rahmen schwingt zuerst seitlich"),
    caption: say(
      text`Nothing is new for a frame: $m$ is turned by $T$ and assembled like $k$. The lowest mode is the softest way to move much mass: the whole girder sways on the columns.`,
      text`Beim Rahmen ist nichts neu: $m$ wird mit $T$ gedreht und wie $k$ aufaddiert. Die tiefste Eigenform ist der weichste Weg, viel Masse zu bewegen: Der ganze Riegel pendelt auf den Stielen.`,
    ),
  };
}

function bounce(): Omit<Step, "scene"> {
  return {
    title: say("Then the members swing", "Dann schwingen die Stäbe"),
    caption: say(
      "In the next modes the members swing between the corners. For loads, one element per member was exact. For inertia it is not, so each member here has four.",
      "In den nächsten Eigenformen schwingen die Stäbe zwischen den Ecken. Für Lasten war ein Element je Stab exakt. Für die Trägheit gilt das nicht, deshalb hat hier jeder Stab vier.",
    ),
  };
}
