// The mass matrix of an element, and its assembly by the code that assembles K.

import type { JSX } from "preact";
import { modeStudy } from "../../engine/bending.ts";
import { solved, walkthrough } from "../../engine/engine.ts";
import { claim } from "../../kit/claim.tsx";
import { elementCount } from "../../kit/line/meshes.ts";
import { at, range } from "../../lists.ts";
import { appear } from "../../motion/cues.ts";
import { type Stage, type Step, type StepPlan, step } from "../../player/lesson.ts";
import { prose, tex } from "../../text/formula.tsx";
import { say, series } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import { DataTable } from "../../views/DataTable.tsx";
import { MathLine, Stack } from "../../views/layout.tsx";
import type { Grid } from "../../views/matrix/grid.ts";
import { extent, Label } from "../../views/structure/marks.tsx";
import { elementTint } from "../../views/tint.ts";
import { addedCells, termsOf } from "../../walkthrough/assemble.tsx";
import { unitState, wholeK } from "../../walkthrough/explain.tsx";
import { bendingFamily } from "../../walkthrough/families/bending/family.tsx";
import { BeamMatrix } from "../../walkthrough/families/bending/symbols.tsx";
import { ElementMatrix, SquareMatrix } from "../../walkthrough/matrices.tsx";
import { Scene } from "../../walkthrough/Scene.tsx";
import { pace, type Slide, Walk } from "../../walkthrough/walk.ts";
import type { Mass, Specimen } from "./specimen.tsx";

const COUNTS = [1, 2, 3, 4];
/** The textbook's matrix has whole numbers beside ρAℓ over this. */
const DIVISOR = 420;
const FACTOR = tex`\frac{\rho A \ell}{420}`;

/** A walk whose matrices are the masses. */
function massWalk(specimen: Specimen, count: number, mass: Mass, controls: JSX.Element[]): Walk {
  const model = specimen.model(count);
  const statics = solved(walkthrough(model));
  const study = specimen.study(model, mass);
  const steps = {
    ...statics,
    stiffness: study.mass,
    elements: statics.elements.map((own, e) => ({
      ...own,
      stiffness: at(study.elements, e).matrix,
    })),
    details: {
      ...statics.details,
      elements: statics.details.elements.map((own, e) => ({
        ...own,
        runningSums: at(study.elements, e).runningSums,
      })),
    },
  };
  const value = at(study.elements, 0).total / DIVISOR;
  return new Walk({
    subject: specimen.subject(model, mass),
    family: {
      ...bendingFamily(model, model),
      reference: () => ({ top: tex`\rho A \ell`, bottom: tex`420`, value, sample: [0, ""] }),
    },
    steps,
    original: steps,
    warnings: [],
    parameters: specimen.parameters,
    display: "multiples",
    controls,
  });
}

function staged(walk: Walk, stage: string, slide: Slide): Step {
  return {
    ...slide,
    scene: <Scene walk={walk} slide={{ ...slide, isPlain: true }} stage={stage} />,
  };
}

export function massStage(specimen: Specimen): Stage {
  const showing = (id: string, mass: Mass, slide: (walk: Walk) => Slide): StepPlan =>
    step(id, () => {
      const walk = massWalk(specimen, 1, mass, [specimen.lengthControl]);
      return staged(walk, "mass", slide(walk));
    });
  const steps = [
    showing("consistent", "consistent", consistent),
    showing("lumped", "lumped", lumped),
    showing("rotary", "consistent", (walk) => rotary(walk, specimen)),
  ];
  return { id: "mass", name: say("elementMass"), steps };
}

function total(walk: Walk): string {
  return `${figure(DIVISOR * walk.notation.reference.value)}\u00a0t`;
}

function consistent(walk: Walk): Slide {
  return {
    title: say("consistent.title"),
    caption: prose("consistent.caption"),
    seconds: 1.5,
    drawing: {
      ...unitState(walk, wholeK(walk, "global"), 0),
      note: say("forcesAccelerateLeftEnd"),
    },
    boardTitle: say("consistentMassMatrix"),
    board: (
      <Stack>
        <MathLine of={tex`m_{ij} = \int_0^\ell \rho A \, N_i \, N_j \, dx`} />
        <BeamMatrix
          prefix={tex`m = ${FACTOR}`}
          matrix={at(walk.steps.elements, 0).stiffness}
          factor={walk.notation.reference.value}
          length={walk.figure(0, "length")}
          width={3.4}
          look={(_, j) => ({ cue: appear(1.3 + 0.6 * j), shade: j ? undefined : "block" })}
        />
        <MathLine
          at={3.4}
          of={tex`\ell = ${walk.quantities.length(walk.figure(0, "length"))}, \quad \rho A \ell = ${total(walk)}`}
        />
      </Stack>
    ),
  };
}

function lumped(walk: Walk): Slide {
  const { stiffness: mass } = at(walk.steps.elements, 0);
  const half = `${figure(at(at(mass, 0), 0))}\u00a0t`;
  return {
    title: say("lumped.title"),
    caption: say("lumped.caption", { half }),
    drawing: {
      supports: "hidden",
      member: () => ({ emphasis: "faded" }),
      layer: pointMasses(half),
    },
    boardTitle: say("lumpedMassMatrix"),
    board: (
      <BeamMatrix
        prefix={tex`m = \frac{\rho A \ell}{2}`}
        matrix={mass}
        factor={(DIVISOR * walk.notation.reference.value) / 2}
        length={walk.figure(0, "length")}
        look={(i, j) =>
          i === j && i % 2 === 0 ? { isStrong: true, shade: "block", cue: appear(0.8) } : {}
        }
      />
    ),
  };
}

function pointMasses(label: string): Slide["drawing"]["layer"] {
  return ({ rest, em, space }) =>
    rest.map((point, node) => {
      space.take(point, { x: 1.2 * em, y: 1.2 * em });
      const place = space.claimBeside(point, { x: 0, y: 1 }, extent({ text: label }, em));
      return (
        <g key={node} class="tint-1" {...appear(0.3)}>
          <circle class="solid active" cx={point.x} cy={point.y} r={1.2 * em} />
          <Label at={place} em={em} text={label} />
        </g>
      );
    });
}

function rotary(walk: Walk, specimen: Specimen): Slide {
  const model = specimen.model(8);
  const frequencies = (isRotary: boolean): number[] =>
    modeStudy(model, 4, false, isRotary).modes.map(({ frequency }) => frequency);
  const [plain, turning] = [frequencies(false), frequencies(true)];
  const isSlight = at(turning, -1) > 0.9 * at(plain, -1);
  const rows = range(4).map((mode) => ({
    cue: appear(0.5 + 0.3 * mode),
    cells: [mode + 1, ...[plain, turning].map((own) => figure(at(own, mode), 4))],
  }));
  const title = say("cantileverElementsFrequenciesHz");
  return {
    title: claim(isSlight, say("rotary.title"), say("rotary.shortWaves")),
    caption: prose("rotary.caption"),
    seconds: 1.5,
    drawing: { motion: unitState(walk, wholeK(walk, "global"), 3).motion, showsDimensions: true },
    boardTitle: title,
    board: (
      <Stack>
        <MathLine of={tex`m_{ij}^\text{rot} = \int_0^\ell \rho I \, N_i' \, N_j' \, dx`} />
        <DataTable label={title} heads={[say("mode"), say("without"), say("with")]} rows={rows} />
      </Stack>
    ),
  };
}

export function assembleStage(specimen: Specimen): Stage {
  const count = elementCount(specimen.parameters, { key: "count", usual: 3, stops: COUNTS });
  const showing = (id: string, slide: (walk: Walk) => Slide): StepPlan =>
    step(id, () => {
      const controls = [count.control, specimen.massControl];
      const walk = massWalk(specimen, count.value, specimen.mass, controls);
      return staged(walk, "assemble", slide(walk));
    });
  const steps = [
    ...range(count.value).map((element) =>
      showing(`add-${element + 1}`, (walk) => add(walk, element)),
    ),
    showing("complete", (walk) => complete(walk, specimen.mass)),
  ];
  return { id: "assemble", name: say("assemble"), steps };
}

function board(
  walk: Walk,
  cell: Grid["cell"],
  element?: number,
): Pick<Slide, "board" | "boardTitle"> {
  const tint = element === undefined ? undefined : elementTint(element);
  const heads = walk.heads(walk.allDofs, "global", (dof) =>
    element !== undefined && walk.dofsOf(element).includes(dof) ? tint : undefined,
  );
  return {
    boardTitle: say("systemMassMatrixT"),
    board: (
      <SquareMatrix
        label="M"
        prefix={tex`M = ${FACTOR}`}
        rows={heads}
        columns={heads}
        tint={tint}
        width={2.8}
        cell={cell}
      />
    ),
  };
}

function add(walk: Walk, element: number): Slide {
  const [id, nodes] = [walk.id(element), series(walk.nodeIds(element))];
  return {
    title: say("add.title", { id }),
    caption:
      element === 0
        ? prose("inertiaForcesAddUp", { nodes })
        : say("entriesLandRowsColumns", { nodes }),
    pause: pace(element).pause,
    drawing: walk.spotlight(element, (other) => (other > element ? "pending" : undefined)),
    aside: <ElementMatrix walk={walk} element={element} name={tex`m^{(${walk.id(element)})}`} />,
    ...board(walk, addedCells(walk, element), element),
  };
}

function complete(walk: Walk, mass: Mass): Slide {
  const term = termsOf(walk, walk.elements.length);
  const { held } = walk.details.supports;
  const time = (dof: number): number | undefined =>
    held.includes(dof) ? 0.6 + 0.6 * dof : undefined;
  return {
    title: say("complete.title"),
    caption: prose("complete.caption", { mass }),
    drawing: { showsDimensions: true },
    ...board(walk, (row, column) => ({
      terms: [term(row, column)],
      struck: { row: time(row), column: time(column) },
    })),
  };
}
