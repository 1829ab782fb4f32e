// Shape functions, and their sum weighted by nodal values that can be dragged.

import type { JSX } from "preact";
import { interpolate, type Layer, Study } from "../../engine/studies.ts";
import { Lab } from "../../kit/Lab.tsx";
import { type Bar, barModel, xTitle } from "../../kit/line/bar.tsx";
import { degreeName } from "../../kit/line/words.ts";
import { at, clamp } from "../../lists.ts";
import { setParameters } from "../../navigation/address.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import { type Stage, type Step, step } from "../../player/lesson.ts";
import { Formula, joined, prose, type Tex, tex, tinted } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { snapped } from "../../text/numbers.ts";
import { italic } from "../../text/symbol.ts";
import { NumberField } from "../../views/controls/NumberField.tsx";
import { DataTable } from "../../views/DataTable.tsx";
import { draggable } from "../../views/drag.ts";
import { Fit } from "../../views/Fit.tsx";
import { MathLine, Note, Stack } from "../../views/layout.tsx";
import type { Frame } from "../../views/plot/frame.ts";
import { Plot } from "../../views/plot/Plot.tsx";
import { Sym } from "../../views/Sym.tsx";

/** One per node. */
const NODE_COLOURS = [1, 2, 5];
const [LOWEST, HIGHEST, STEP] = [-0.5, 1.5, 0.05];

export function shapeStage(bar: Bar): Stage {
  const steps = [
    step("linear", linear),
    step("quadratic", quadratic),
    step("strains", () => strains(bar)),
  ];
  return { id: "shape", name: say("shapeFunctions"), steps };
}

function indexed(letter: string, node: number): string {
  return `${italic(letter)}${at([..."₁₂₃"], node)}`;
}

function scene(parameters: Parameters, usual: number[], formulas: Tex[]): JSX.Element {
  const key = `values${usual.length}`;
  const values =
    parameters.numbers(key, usual.length)?.map((value) => clamp(value, LOWEST, HIGHEST)) ?? usual;
  const set = (node: number, value: number): void =>
    setParameters({ [key]: values.with(node, clamp(value, LOWEST, HIGHEST)).join() });
  const [unit, weighted] = [interpolate(values.map(() => 1)), interpolate(values)];
  const colour = (node: number): number => at(NODE_COLOURS, usual.length === 2 ? 2 * node : node);
  const entrances = Object.fromEntries(values.map((_, node) => [colour(node), 0.3 + 0.6 * node]));
  const nameOf = (node: number): string => say("nodalValueOf", { node: node + 1 });

  const handles = (frame: Frame, em: number): JSX.Element[] =>
    values.map((value, node) => (
      <g
        key={node}
        class={`movable tint-${colour(node)}`}
        transform={`translate(${frame.x.pixel(at(weighted.nodes.x, node))} ${frame.y.pixel(value)})`}
        {...draggable({
          name: say("nodalValueHandle", { node: node + 1 }),
          move: ({ y }) => set(node, snapped(value + y * frame.y.perPixel, STEP)),
          nudge: STEP / Math.abs(frame.y.perPixel),
        })}
      >
        <circle class="grip" r={20} />
        <circle class="knob" r={0.8 * em} />
        <circle class="head" r={0.36 * em} />
      </g>
    ));
  const rows = formulas.map((formula, node) => ({
    tint: `tint-${colour(node)}`,
    cells: [
      <Formula key="shape" of={tex`N_${node + 1} = ${formula}`} />,
      <span key="value">
        <Sym of={{ letter: "u", index: String(node + 1) }} /> ={" "}
        <NumberField
          name={nameOf(node)}
          value={at(values, node)}
          change={(value) => set(node, value)}
        />
      </span>,
    ],
  }));
  const sum = values.map((_, node) =>
    tinted(`tint-${colour(node)}`, tex`N_${node + 1} u_${node + 1}`),
  );
  const axes = { x: { title: italic("r") }, y: { include: [LOWEST, HIGHEST] }, entrances };
  const parts = (
    curves: Layer["curves"],
    look: Layer["look"],
    label: (node: number) => string,
  ): Layer[] =>
    curves.map((curve, node) => ({
      curves: [curve],
      colour: colour(node),
      look,
      label: label(node),
    }));
  const shapes = say("shapeFunctions");
  const total = say("theirWeightedSum");
  return (
    <Lab
      isSideWider
      settings={
        <Fit label={shapes}>
          <Stack>
            <MathLine of={tex`u(r) = ${joined(sum, tex`+`)}`} />
            <DataTable
              label={shapes}
              heads={[say("shapeFunction"), say("nodalValue")]}
              rows={rows}
            />
            <Note>{prose("runsFromTo")}</Note>
          </Stack>
        </Fit>
      }
      main={
        <Plot
          title={shapes}
          name={shapes}
          {...axes}
          layers={parts(unit.parts, "line", (node) => indexed("N", node))}
        />
      }
      side={
        <Plot
          title={total}
          name={total}
          {...axes}
          entrances={{ ...entrances, 0: 0.5 + 0.6 * values.length }}
          layers={[
            ...parts(
              weighted.parts,
              "thin",
              (node) => `${indexed("N", node)} ${indexed("u", node)}`,
            ),
            { curves: [weighted.sum], label: italic("u") },
          ]}
          overlay={handles}
        />
      }
    />
  );
}

function linear(parameters: Parameters): Step {
  return {
    title: say("linear.title"),
    caption: say("linear.caption"),
    scene: scene(parameters, [0.4, 1.2], [tex`\frac{1 - r}{2}`, tex`\frac{1 + r}{2}`]),
  };
}

function quadratic(parameters: Parameters): Step {
  return {
    title: say("quadratic.title"),
    caption: say("quadratic.caption"),
    scene: scene(
      parameters,
      [0.3, 0.5, 1.3],
      [tex`\frac{r (r - 1)}{2}`, tex`1 - r^2`, tex`\frac{r (r + 1)}{2}`],
    ),
  };
}

function strains(bar: Bar): Step {
  const study = new Study(barModel(bar));
  const reach = study.element(2).slopes.flatMap(({ y }) => y);
  const plot = (degree: number): JSX.Element => {
    const layers = study.element(degree).slopes.map((curve, node) => ({
      curves: [curve],
      colour: at(NODE_COLOURS, degree === 1 ? 2 * node : node),
      label: indexed("B", node),
    }));
    const title = prose("strains.plot", { degree });
    return (
      <Plot
        title={title}
        name={degreeName(degree)}
        x={{ title: xTitle() }}
        y={{ include: [Math.min(...reach), Math.max(...reach)] }}
        layers={layers}
      />
    );
  };
  return {
    title: say("strains.title"),
    caption: prose("strains.caption"),
    scene: <Lab isSideWider main={plot(1)} side={plot(2)} />,
  };
}
