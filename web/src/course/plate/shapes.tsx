// The 16 shape functions of the bicubic rectangle.

import "./shapes.css";
import type { JSX } from "preact";
import type { Curve } from "../../engine/studies.ts";
import { Lab } from "../../kit/Lab.tsx";
import type { Pair } from "../../kit/models/shapes.ts";
import { type Chosen, choice } from "../../kit/parameter.tsx";
import { fieldFor, valueAt } from "../../kit/readings.ts";
import { at, range } from "../../lists.ts";
import { appear } from "../../motion/cues.ts";
import { setParameters } from "../../navigation/address.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Step } from "../../player/lesson.ts";
import { Formula, prose, type Tex, tex } from "../../text/formula.tsx";
import { measuredIn, say } from "../../text/messages.ts";
import { italic } from "../../text/symbol.ts";
import { extremes, valuesOf } from "../../views/field/quantities.ts";
import { type SurfaceLook, SurfaceView } from "../../views/field/SurfaceView.tsx";
import { Plot } from "../../views/plot/Plot.tsx";
import { Label } from "../../views/structure/marks.tsx";
import { along, between, unit } from "../../views/structure/vector.ts";
import { BENDING_SECONDS, bending } from "./curvature.tsx";
import { ELEMENT_SIDE, shapeFunction } from "./models.ts";

const CUBICS = range(4);

/** The address counts the cubics from 1, and the code from 0. */
function chosenCubic(parameters: Parameters, axis: "x" | "y"): Chosen<number> {
  const { value, control } = choice(parameters, {
    key: `h${axis}`,
    name: say("cubicAlongAxis", { axis }),
    options: CUBICS.map((cubic) => cubic + 1),
    usual: 1,
    shown: (number) => <Formula isInline of={tex`H_${number}`} />,
    explained: (number) => `H${number}`,
  });
  return { value: value - 1, control };
}

function cubicName(cubic: number, axis: "x" | "y"): Tex {
  return tex`H_${cubic + 1}(${axis === "x" ? tex`x` : tex`y`})`;
}

/** The nodes count row by row, as the solver numbers them. */
function nodeOf([i, j]: Pair): number {
  return 1 + (i >> 1) + 2 * (j >> 1);
}

/** The unknown that is 1. A slope along x is a turn against the y axis. */
function unknownOf(pair: Pair): Tex {
  const node = nodeOf(pair);
  const names = [tex`w_${node}`, tex`-φ_{y${node}}`, tex`φ_{x${node}}`, tex`ψ_${node}`];
  return at(names, (pair[0] % 2) + 2 * (pair[1] % 2));
}

export function surface(
  pair: Pair,
  look: SurfaceLook = {},
  width = ELEMENT_SIDE,
  sign = 1,
): JSX.Element {
  const field = fieldFor(shapeFunction(...pair, width, sign));
  const height = Math.max(...extremes(valuesOf(field, "uz")).map(Math.abs));
  const numbers: SurfaceLook["above"] = (project, em) =>
    range(4).map((node) => {
      const corner = { x: (node % 2) * width, y: (node >> 1) * ELEMENT_SIDE };
      const [middle, foot] = [
        project({ x: width / 2, y: ELEMENT_SIDE / 2 }, 0),
        project(corner, 0),
      ];
      return (
        <Label
          key={node}
          at={along(foot, unit(between(middle, foot)), 0.7 * em)}
          em={em}
          text={String(node + 1)}
        />
      );
    });
  return (
    <SurfaceView
      label={`${say("shapeFunction")} H${pair[0] + 1}(x) H${pair[1] + 1}(y)`}
      field={field}
      shows="uz"
      range={[-height, height]}
      deformed={0.75 / height}
      marks="none"
      hidesLegend
      note=""
      share={bending}
      above={look.isFixed ? undefined : numbers}
      {...look}
    />
  );
}

/** Along the front edge, where the other factor is 1, a shape function is its cubic. */
function cubicCurve(cubic: number): Curve {
  const field = fieldFor(shapeFunction(cubic, 0));
  const x = range(25).map((i) => (ELEMENT_SIDE * i) / 24);
  return { x, y: x.map((own) => valueAt(field, { x: own, y: 0 }, "uz")) };
}

function cubicPlot({ value: chosen, control }: Chosen<number>, axis: "x" | "y"): JSX.Element {
  const name = say("cubicAlongAxis", { axis });
  return (
    <Plot
      title={<Formula isInline of={cubicName(chosen, axis)} />}
      name={name}
      tools={control}
      x={{ title: measuredIn(italic(axis), "m") }}
      layers={[
        { curves: CUBICS.map(cubicCurve), colour: 9, look: "thin" },
        { curves: [cubicCurve(chosen)], colour: axis === "x" ? 1 : 2 },
      ]}
    />
  );
}

export function product(parameters: Parameters): Step {
  const [alongX, alongY] = [chosenCubic(parameters, "x"), chosenCubic(parameters, "y")];
  const pair: Pair = [alongX.value, alongY.value];
  const formula = tex`${cubicName(alongX.value, "x")} \, ${cubicName(alongY.value, "y")}`;
  return {
    title: say("product.title"),
    caption: prose("product.caption", { formula, unknown: unknownOf(pair) }),
    seconds: BENDING_SECONDS,
    scene: <Lab main={surface(pair)} side={[cubicPlot(alongX, "x"), cubicPlot(alongY, "y")]} />,
  };
}

export function gallery(parameters: Parameters): Step {
  const pair: Pair = [chosenCubic(parameters, "x").value, chosenCubic(parameters, "y").value];
  const head = (cubic: number, axis: "x" | "y"): JSX.Element => (
    <Formula isInline of={cubicName(cubic, axis)} />
  );
  const tile = (i: number, j: number): JSX.Element => (
    <button
      type="button"
      aria-label={`H${i + 1}(x) H${j + 1}(y)`}
      aria-pressed={String([i, j]) === String(pair)}
      onClick={() => setParameters({ hx: i + 1, hy: j + 1 })}
      {...appear(0.1 * (i + 4 * j))}
    >
      {surface([i, j], { isFixed: true, share: undefined })}
    </button>
  );
  return {
    title: say("gallery.title"),
    caption: prose("gallery.caption"),
    seconds: BENDING_SECONDS,
    scene: (
      <Lab
        main={
          <div class="shape-gallery">
            <span />
            {CUBICS.map((i) => head(i, "x"))}
            {CUBICS.map((j) => [head(j, "y"), ...CUBICS.map((i) => tile(i, j))])}
          </div>
        }
        side={
          <>
            <div class="panel-head">
              <h2>{prose("scaledToFit", { unknown: unknownOf(pair) })}</h2>
            </div>
            {surface(pair)}
          </>
        }
      />
    ),
  };
}
