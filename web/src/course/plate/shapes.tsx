// The 16 shape functions of the bicubic rectangle.

import "./shapes.css";
import type { JSX } from "preact";
import type { Curve } from "../../engine/studies.ts";
import { Lab } from "../../kit/Lab.tsx";
import { at, range } from "../../lists.ts";
import { appear } from "../../motion/cues.ts";
import { setParameters } from "../../navigation/address.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Step } from "../../player/lesson.ts";
import { Formula, prose, type Tex, tex } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { italic } from "../../text/symbol.ts";
import { Switch } from "../../views/controls/Switch.tsx";
import { extremes, valuesOf } from "../../views/field/quantities.ts";
import { type SurfaceLook, SurfaceView } from "../../views/field/SurfaceView.tsx";
import { Plot } from "../../views/plot/Plot.tsx";
import { Label } from "../../views/structure/marks.tsx";
import { along, between, unit } from "../../views/structure/vector.ts";
import { BENDING_SECONDS, bending } from "./curvature.tsx";
import { ELEMENT_SIDE, shapeFunction, solvedField } from "./models.ts";

export type Pair = [number, number];

const CUBICS = range(4);

function chosenPair(parameters: Parameters): Pair {
  const name = say("cubic");
  const number = (key: string): number =>
    parameters.within(key, { name, least: 1, most: 4, isWhole: true }) ?? 1;
  return [number("hx") - 1, number("hy") - 1];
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
  const field = solvedField(shapeFunction(...pair, width, sign));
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
  const field = solvedField(shapeFunction(cubic, 0));
  const x = range(25).map((i) => (ELEMENT_SIDE * i) / 24);
  return { x, y: x.map((own) => field.at({ x: own, y: 0 }).uz ?? 0) };
}

function cubicPlot(chosen: number, axis: "x" | "y"): JSX.Element {
  const name = say("cubicAlongAxis", { axis });
  return (
    <Plot
      title={<Formula isInline of={cubicName(chosen, axis)} />}
      name={name}
      tools={
        <Switch
          label={name}
          options={CUBICS.map((value) => ({
            value,
            content: <Formula isInline of={tex`H_${value + 1}`} />,
            name: `H${value + 1}`,
          }))}
          chosen={chosen}
          choose={(cubic) => setParameters({ [`h${axis}`]: cubic + 1 })}
        />
      }
      x={{ title: `${italic(axis)} in m` }}
      layers={[
        { curves: CUBICS.map(cubicCurve), colour: 9, look: "thin" },
        { curves: [cubicCurve(chosen)], colour: axis === "x" ? 1 : 2 },
      ]}
    />
  );
}

export function product(parameters: Parameters): Step {
  const pair = chosenPair(parameters);
  const [i, j] = pair;
  const formula = tex`${cubicName(i, "x")} \, ${cubicName(j, "y")}`;
  return {
    title: say("product.title"),
    caption: prose("product.caption", { formula, unknown: unknownOf(pair) }),
    seconds: BENDING_SECONDS,
    scene: <Lab main={surface(pair)} side={[cubicPlot(i, "x"), cubicPlot(j, "y")]} />,
  };
}

export function gallery(parameters: Parameters): Step {
  const pair = chosenPair(parameters);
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
