// From curvatures to moments, on one element whose shape is prescribed.

import "./lesson.css";
import type { ComponentChildren, JSX } from "preact";
import type { ModelFile } from "../../engine/model.ts";
import { constantCurvature, linearCurvature } from "../../engine/theory.ts";
import { claim } from "../../kit/claim.tsx";
import { Board, Lab } from "../../kit/Lab.tsx";
import { type ChosenNumber, slider } from "../../kit/parameter.tsx";
import { fieldFor, valueAt } from "../../kit/readings.ts";
import { ramp } from "../../motion/clock.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import { type Stage, type Step, step } from "../../player/lesson.ts";
import { prose, type Tex, tex } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import { DataTable } from "../../views/DataTable.tsx";
import { QUANTITIES, type Quantity, unitOf } from "../../views/field/quantities.ts";
import { SurfaceView } from "../../views/field/SurfaceView.tsx";
import { MathLine, Stack } from "../../views/layout.tsx";
import { Sym } from "../../views/Sym.tsx";
import { ZERO } from "../../views/structure/vector.ts";
import { bentElement, CONCRETE, ELEMENT_SIDE } from "./models.ts";

/** The sliders give curvatures in 1/km. */
const PER_KM = 1e-3;
export const BENDING_SECONDS = 1.5;

export function bending(time: number): number {
  return ramp(time, 0.2, BENDING_SECONDS);
}

export function curvatureStage(): Stage {
  return {
    id: "curvature",
    name: say("curvature"),
    steps: [
      step("cylinder", cylinder),
      step("saddle", saddle, ["ky"]),
      step("twist", twist),
      step("shear", shear, ["kx"]),
    ],
  };
}

function curvature(parameters: Parameters, axis: "x" | "y" | "xy"): ChosenNumber {
  return slider(parameters, {
    key: `k${axis}`,
    name: `${say("curvature")} ${axis}`,
    label: <Sym of={{ letter: "κ", axis }} />,
    stops: { min: -1, max: 1, step: 0.1 },
    usual: 1,
    shown: figure,
    unit: "/km",
  });
}

function curved(kx: number, ky: number, kxy: number, nu?: number): ModelFile {
  const perMetre = { kx: kx * PER_KM, ky: ky * PER_KM, kxy: kxy * PER_KM };
  return bentElement((x, y) => constantCurvature({ ...perMetre, x, y }), nu);
}

function reading(model: ModelFile, quantity: Quantity): string {
  return figure(valueAt(fieldFor(model), ZERO, quantity));
}

/** These words are about a piece that is bent, which shows in this result. */
function unlessFlat(
  result: string,
  title: string,
  caption: ComponentChildren,
): Pick<Step, "title" | "caption"> {
  const isBent = result !== "0";
  return {
    title: claim(isBent, title, say("flat.title")),
    caption: claim(isBent, caption, say("flat.caption")),
  };
}

interface Display {
  model: ModelFile;
  controls: JSX.Element[];
  formulas: Tex[];
  results: Quantity[];
  shows?: Quantity;
}

function display({
  model,
  controls,
  formulas,
  results,
  shows = "uz",
}: Display): Omit<Step, "title" | "caption"> {
  const field = fieldFor(model);
  const title = say("atTheCentre");
  const rows = results.map((quantity) => ({
    cells: [
      <Sym key="symbol" of={QUANTITIES[quantity].symbol} />,
      reading(model, quantity),
      unitOf(quantity, field.summary.units),
    ],
  }));
  return {
    seconds: BENDING_SECONDS,
    scene: (
      <Lab
        main={
          <>
            <SurfaceView
              label={say("bentPiecePlate")}
              field={field}
              shows={shows}
              range={shows === "uz" ? [-6e-4, 6e-4] : [-5, 5]}
              hidesLegend={shows === "uz"}
              deformed={1000}
              share={bending}
              marks="none"
              note=""
            />
            <div class="plate-controls">{controls}</div>
          </>
        }
        side={
          <Board title={say("kirchhoffsPlate")}>
            <Stack>
              {formulas.map((formula, i) => (
                <MathLine key={i} at={0.3 + 0.4 * i} of={formula} />
              ))}
              <DataTable label={title} heads={[title, say("value"), say("unit")]} rows={rows} />
            </Stack>
          </Board>
        }
      />
    ),
  };
}

function cylinder(parameters: Parameters): Step {
  const kx = curvature(parameters, "x");
  const nu = slider(parameters, {
    key: "nu",
    name: say("poissonsRatio"),
    label: <Sym of={{ letter: "ν" }} />,
    stops: { min: 0, max: 0.45, step: 0.05 },
    usual: CONCRETE.nu,
    shown: figure,
  });
  const model = curved(kx.value, 0, 0, nu.value);
  const [mx, my, depth] = [reading(model, "mxx"), reading(model, "myy"), 100 * CONCRETE.t];
  const hasTwo = my !== "0";
  return {
    ...unlessFlat(
      mx,
      hasTwo ? say("cylinder.title") : say("oneMoment.title"),
      claim(
        hasTwo,
        prose("cylinder.caption", { depth, mx, my }),
        prose("oneMoment.caption", { depth, mx }),
      ),
    ),
    ...display({
      model,
      controls: [kx.control, nu.control],
      formulas: [
        tex`κ_x = \frac{∂^2 w}{∂x^2}, \quad D = \frac{E t^3}{12 (1 - ν^2)}`,
        tex`m_x = D \, κ_x, \quad m_y = ν D \, κ_x`,
      ],
      results: ["mxx", "myy"],
    }),
  };
}

function saddle(parameters: Parameters): Step {
  const ky = curvature(parameters, "y");
  const kx = 1;
  const model = curved(kx, ky.value, 0);
  const isFree = reading(model, "myy") === "0";
  return {
    title: say("saddle.title"),
    caption: claim(
      isFree,
      prose("saddle.found"),
      prose("saddle.question", { kx, nu: figure(CONCRETE.nu) }),
    ),
    ...display({
      model,
      controls: [ky.control],
      formulas: [tex`m_x = D \, (κ_x + ν κ_y)`, tex`m_y = D \, (ν κ_x + κ_y)`],
      results: ["mxx", "myy"],
    }),
  };
}

function twist(parameters: Parameters): Step {
  const kxy = curvature(parameters, "xy");
  const model = curved(0, 0, kxy.value);
  const [first, second] = [reading(model, "m1"), reading(model, "m2")];
  return {
    ...unlessFlat(first, say("twist.title"), prose("twist.caption", { first, second })),
    ...display({
      model,
      controls: [kxy.control],
      formulas: [
        tex`κ_{xy} = 2 \, \frac{∂^2 w}{∂x \, ∂y}, \quad m_{xy} = D \, \frac{1 - ν}{2} \, κ_{xy}`,
      ],
      results: ["mxx", "myy", "mxy", "m1", "m2"],
    }),
  };
}

function shear(parameters: Parameters): Step {
  const edge = curvature(parameters, "x");
  const rate = edge.value * PER_KM;
  const model = bentElement((x) => linearCurvature({ rate, x }));
  const moment = (x: number): string => figure(valueAt(fieldFor(model), { x, y: 0 }, "mxx"));
  const [left, right, force] = [
    moment(-ELEMENT_SIDE / 2),
    moment(ELEMENT_SIDE / 2),
    reading(model, "vx"),
  ];
  return {
    ...unlessFlat(
      force,
      say("shear.title"),
      prose("shear.caption", { length: ELEMENT_SIDE, left, right, force }),
    ),
    ...display({
      model,
      controls: [edge.control],
      formulas: [
        tex`v_x = \frac{∂m_x}{∂x} + \frac{∂m_{xy}}{∂y}`,
        tex`v_y = \frac{∂m_y}{∂y} + \frac{∂m_{xy}}{∂x}`,
      ],
      results: ["vx", "vy"],
      shows: "mxx",
    }),
  };
}
