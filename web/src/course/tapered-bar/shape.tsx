// Shape functions, and their sum weighted by nodal values that can be dragged.

import type { JSX } from "preact";
import { interpolate, type Layer, Study } from "../../engine/studies.ts";
import { Lab } from "../../kit/Lab.tsx";
import { type Bar, barModel, X_TITLE } from "../../kit/line/bar.tsx";
import { degreeName } from "../../kit/line/words.ts";
import { at, clamp } from "../../lists.ts";
import { setParameters } from "../../navigation/address.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { Formula, joined, type Tex, tex, text, tinted } from "../../text/formula.tsx";
import { say } from "../../text/language.ts";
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

export function shapeStage(bar: Bar, parameters: Parameters): Stage {
  const steps = [() => linear(parameters), () => quadratic(parameters), () => strains(bar)];
  return { id: "shape", name: say("Shape functions", "Formfunktionen"), steps };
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
  const nameOf = (node: number): string => `${say("Nodal value", "Knotenwert")} ${node + 1}`;

  const handles = (frame: Frame, em: number): JSX.Element[] =>
    values.map((value, node) => (
      <g
        key={node}
        class={`movable tint-${colour(node)}`}
        transform={`translate(${frame.x.pixel(at(weighted.nodes.x, node))} ${frame.y.pixel(value)})`}
        {...draggable({
          name: `${nameOf(node)}. ${say("Drag, or use Shift and the arrow keys.", "Ziehen, oder Umschalt- und Pfeiltasten verwenden.")}`,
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
  const shapes = say("Shape functions", "Formfunktionen");
  const total = say("Their weighted sum", "Ihre gewichtete Summe");
  return (
    <Lab
      isSideWider
      settings={
        <Fit label={shapes}>
          <Stack>
            <MathLine of={tex`u(r) = ${joined(sum, tex`+`)}`} />
            <DataTable
              label={shapes}
              heads={[say("Shape function", "Formfunktion"), say("Nodal value", "Knotenwert")]}
              rows={rows}
            />
            <Note>
              {say(
                text`$r = 2x/\ell - 1$ runs from −1 to 1.`,
                text`$r = 2x/\ell - 1$ läuft von −1 bis 1.`,
              )}
            </Note>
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
    title: say("Guess the shape: a straight line", "Die Form ansetzen: eine Gerade"),
    caption: say(
      "Instead of solving, we assume how the displacement runs between the nodes. Each node has a shape function that is 1 there and 0 at the other. Times the nodal values, they add up to the displacement. Drag the two nodal values.",
      "Statt zu lösen, nehmen wir an, wie die Verschiebung zwischen den Knoten verläuft. Jeder Knoten hat eine Formfunktion, die dort 1 und am anderen 0 ist. Mit den Knotenwerten gewichtet ergeben sie die Verschiebung. Ziehen Sie an den beiden Knotenwerten.",
    ),
    scene: scene(parameters, [0.4, 1.2], [tex`\frac{1 - r}{2}`, tex`\frac{1 + r}{2}`]),
  };
}

function quadratic(parameters: Parameters): Step {
  return {
    title: say("A third node makes a parabola", "Ein dritter Knoten ergibt eine Parabel"),
    caption: say(
      "Again each function is 1 at its own node and 0 at the others, so the sum passes through all three values. Drag them to the same height: the sum is flat, because shape functions always add up to 1.",
      "Wieder ist jede Funktion am eigenen Knoten 1 und an den anderen 0, die Summe geht also durch alle drei Werte. Ziehen Sie sie auf gleiche Höhe: Die Summe ist waagerecht, denn Formfunktionen addieren sich immer zu 1.",
    ),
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
    const title = text`$B = dN/dx$ in 1/cm, ${degreeName(degree)}`;
    return (
      <Plot
        title={title}
        name={degreeName(degree)}
        x={{ title: X_TITLE }}
        y={{ include: [Math.min(...reach), Math.max(...reach)] }}
        layers={layers}
      />
    );
  };
  return {
    title: say("The strain is one degree lower", "Die Dehnung ist einen Grad niedriger"),
    caption: say(
      text`The strain is the slope: $\varepsilon = B \, u$. In a linear element it is constant, and so is the stress. Times two different end areas, that cannot balance the same force at both ends. A quadratic element can at least let it rise.`,
      text`Die Dehnung ist die Ableitung: $\varepsilon = B \, u$. Im linearen Element ist sie konstant, die Spannung also auch. Mit zwei verschiedenen Endflächen kann das nicht an beiden Enden dieselbe Kraft ergeben. Im quadratischen Element kann sie immerhin ansteigen.`,
    ),
    scene: <Lab isSideWider main={plot(1)} side={plot(2)} />,
  };
}
