// From curvatures to moments, on one element whose shape is prescribed.

import "./lesson.css";
import type { JSX } from "preact";
import type { ModelFile } from "../../engine/model.ts";
import { Board, Lab } from "../../kit/Lab.tsx";
import { ramp } from "../../motion/clock.ts";
import { setParameters } from "../../navigation/address.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { prose, type Tex, tex } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import { Slider } from "../../views/controls/Slider.tsx";
import { DataTable } from "../../views/DataTable.tsx";
import { QUANTITIES, type Quantity, unitOf } from "../../views/field/quantities.ts";
import { SurfaceView } from "../../views/field/SurfaceView.tsx";
import { MathLine, Stack } from "../../views/layout.tsx";
import { Sym } from "../../views/Sym.tsx";
import { ZERO } from "../../views/structure/vector.ts";
import { bentElement, CONCRETE, solvedField } from "./models.ts";

/** The sliders give curvatures in 1/km. */
const PER_KM = 1e-3;
export const BENDING_SECONDS = 1.5;

export function bending(time: number): number {
  return ramp(time, 0.2, BENDING_SECONDS);
}

export function curvatureStage(parameters: Parameters): Stage {
  return {
    id: "curvature",
    name: say("curvature"),
    resets: ["kx", "ky", "kxy", "nu"],
    steps: [cylinder, saddle, twist, shear].map((step) => () => step(parameters)),
  };
}

interface Dial {
  value: number;
  control: JSX.Element;
}

function dial(parameters: Parameters, key: string, axis: string, usual: number): Dial {
  const name = `${say("curvature")} ${axis}`;
  const value = parameters.within(key, { name, least: -1, most: 1 }) ?? usual;
  const control = (
    <Slider
      label={<Sym of={{ letter: "κ", axis }} />}
      name={name}
      value={value}
      shown={figure(value)}
      unit="/km"
      stops={{ min: -1, max: 1, step: 0.1 }}
      change={(to) => setParameters({ [key]: to })}
    />
  );
  return { value, control };
}

function curved(kx: number, ky: number, kxy: number, nu?: number): ModelFile {
  const [a, b, c] = [kx * PER_KM, ky * PER_KM, (kxy * PER_KM) / 2];
  return bentElement(
    (x, y) => ({
      w: (a * x * x + b * y * y) / 2 + c * x * y,
      wx: a * x + c * y,
      wy: b * y + c * x,
      wxy: c,
    }),
    nu,
  );
}

function reading(model: ModelFile, quantity: Quantity): string {
  return figure(solvedField(model).at(ZERO)[quantity] ?? 0);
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
  const field = solvedField(model);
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
  const kx = dial(parameters, "kx", "x", 1);
  const name = say("poissonsRatio");
  const nu = parameters.within("nu", { name, least: 0, most: 0.45 }) ?? CONCRETE.nu;
  const model = curved(kx.value, 0, 0, nu);
  const [mx, my, depth] = [reading(model, "mxx"), reading(model, "myy"), 100 * CONCRETE.t];
  const ratio = (
    <Slider
      label={<Sym of={{ letter: "ν" }} />}
      name={name}
      value={nu}
      shown={figure(nu)}
      stops={{ min: 0, max: 0.45, step: 0.05 }}
      change={(to) => setParameters({ nu: to })}
    />
  );
  return {
    title: say("cylinder.title"),
    caption: prose("cylinder.caption", { depth, mx, my }),
    ...display({
      model,
      controls: [kx.control, ratio],
      formulas: [
        tex`κ_x = \frac{∂^2 w}{∂x^2}, \quad D = \frac{E t^3}{12 (1 - ν^2)}`,
        tex`m_x = D \, κ_x, \quad m_y = ν D \, κ_x`,
      ],
      results: ["mxx", "myy"],
    }),
  };
}

function saddle(parameters: Parameters): Step {
  const ky = dial(parameters, "ky", "y", 1);
  const model = curved(1, ky.value, 0);
  const isFree = reading(model, "myy") === "0";
  return {
    title: say("saddle.title"),
    caption: isFree
      ? prose("momentVanishesNarrowBeam")
      : prose("keepKmCurvePiece", { nu: figure(CONCRETE.nu) }),
    ...display({
      model,
      controls: [ky.control],
      formulas: [tex`m_x = D \, (κ_x + ν κ_y)`, tex`m_y = D \, (ν κ_x + κ_y)`],
      results: ["mxx", "myy"],
    }),
  };
}

function twist(parameters: Parameters): Step {
  const kxy = dial(parameters, "kxy", "xy", 1);
  const model = curved(0, 0, kxy.value);
  const [first, second] = [reading(model, "m1"), reading(model, "m2")];
  return {
    title: say("twist.title"),
    caption: prose("twist.caption", { first, second }),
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
  const edge = dial(parameters, "kx", "x", 1);
  const rate = edge.value * PER_KM;
  const model = bentElement((x) => ({
    w: (rate * x ** 3) / 6,
    wx: (rate * x ** 2) / 2,
    wy: 0,
    wxy: 0,
  }));
  const moment = (x: number): string => figure(solvedField(model).at({ x, y: 0 }).mxx ?? 0);
  const [left, right, force] = [moment(-1), moment(1), reading(model, "vx")];
  return {
    title: say("shear.title"),
    caption: prose("shear.caption", { left, right, force }),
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
