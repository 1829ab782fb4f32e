// From curvatures to moments, on one element whose shape is prescribed.

import "../../walkthrough/families/plate/plate.css";
import type { JSX } from "preact";
import type { ModelFile } from "../../engine/model.ts";
import { Board, Lab } from "../../kit/Lab.tsx";
import { ramp } from "../../motion/clock.ts";
import { setParameters } from "../../navigation/address.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { type Tex, tex, text } from "../../text/formula.tsx";
import { say } from "../../text/language.ts";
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
    name: say("Curvature", "Krümmung"),
    resets: ["kx", "ky", "kxy", "nu"],
    steps: [cylinder, saddle, twist, shear].map((step) => () => step(parameters)),
  };
}

interface Dial {
  value: number;
  control: JSX.Element;
}

function dial(parameters: Parameters, key: string, axis: string, usual: number): Dial {
  const name = `${say("Curvature", "Krümmung")} ${axis}`;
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
  const title = say("At the centre", "In der Mitte");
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
              label={say("A bent piece of plate", "Ein gebogenes Plattenstück")}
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
          <Board title={say("Kirchhoff’s plate", "Die Kirchhoff-Platte")}>
            <Stack>
              {formulas.map((formula, i) => (
                <MathLine key={i} at={0.3 + 0.4 * i} of={formula} />
              ))}
              <DataTable
                label={title}
                heads={[title, say("Value", "Wert"), say("Unit", "Einheit")]}
                rows={rows}
              />
            </Stack>
          </Board>
        }
      />
    ),
  };
}

function cylinder(parameters: Parameters): Step {
  const kx = dial(parameters, "kx", "x", 1);
  const name = say("Poisson’s ratio", "Querdehnzahl");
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
    title: say("Bend it one way, and get two moments", "Eine Krümmung, zwei Momente"),
    caption: say(
      text`A piece of a ${depth} cm slab is bent into a cylinder, which takes $m_x$ = ${mx} kNm/m. Its stretched face wants to narrow, and its pressed face to widen. Keeping it straight along $y$ takes $m_y$ = ${my} kNm/m. Set $ν$ to zero, and that vanishes.`,
      text`Ein Stück einer ${depth} cm dicken Decke wird zum Zylinder gebogen; das braucht $m_x$ = ${mx} kNm/m. Die gezogene Seite will schmaler werden, die gedrückte breiter. Es in $y$-Richtung gerade zu halten, braucht $m_y$ = ${my} kNm/m. Mit $ν$ = 0 entfällt das.`,
    ),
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
    title: say("Each moment feels both curvatures", "Jedes Moment spürt beide Krümmungen"),
    caption: isFree
      ? say(
          text`That is it: at $κ_y = -ν κ_x$, the moment $m_y$ vanishes. A narrow beam with free sides takes this saddle shape by itself, and so is a little softer than a strip of a plate: $E t^3 / 12$ in place of $D$.`,
          text`Genau: Bei $κ_y = -ν κ_x$ verschwindet das Moment $m_y$. Ein schmaler Balken mit freien Seiten nimmt diese Sattelform von selbst an und ist daher etwas weicher als ein Plattenstreifen: $E t^3 / 12$ statt $D$.`,
        )
      : say(
          text`Keep $κ_x$ = 1/km, and curve the piece along $y$ as well. Equal signs make a bowl, and opposite signs a saddle. With $ν$ = ${figure(CONCRETE.nu)}, which curvature leaves it without any moment $m_y$? Predict it, then try.`,
          text`$κ_x$ = 1/km bleibt, und das Stück krümmt sich nun auch in $y$-Richtung. Gleiche Vorzeichen ergeben eine Schüssel, verschiedene einen Sattel. Bei welcher Krümmung bleibt es mit $ν$ = ${figure(CONCRETE.nu)} ohne Moment $m_y$? Erst schätzen, dann probieren.`,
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
  const kxy = dial(parameters, "kxy", "xy", 1);
  const model = curved(0, 0, kxy.value);
  const [first, second] = [reading(model, "m1"), reading(model, "m2")];
  return {
    title: say("A plate also twists", "Eine Platte verwindet sich auch"),
    caption: say(
      text`Every line along $x$ or $y$ stays straight, so there is only the twisting moment $m_{xy}$. Turn the picture: one diagonal sags and the other hogs, with ${first} and ${second} kNm/m. That is why a slab’s held corners need steel on both faces.`,
      text`Jede Linie in $x$- oder $y$-Richtung bleibt gerade, es gibt nur das Drillmoment $m_{xy}$. Drehen Sie das Bild: Eine Diagonale hängt durch, die andere wölbt sich, mit ${first} und ${second} kNm/m. Darum brauchen gehaltene Deckenecken oben und unten Bewehrung.`,
    ),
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
    title: say("Shear is the slope of the moment", "Querkraft ist die Steigung des Moments"),
    caption: say(
      text`Now the curvature changes along $x$, and the slider sets it at the right edge. Over 2 m, $m_x$ runs from ${left} to ${right} kNm/m, which takes a shear force of ${force} kN/m. Shear is a third derivative of $w$, so elements find it least accurately.`,
      text`Nun ändert sich die Krümmung längs $x$; der Regler gibt sie am rechten Rand vor. Auf 2 m läuft $m_x$ von ${left} bis ${right} kNm/m, was eine Querkraft von ${force} kN/m erfordert. Sie ist eine dritte Ableitung von $w$ und wird daher am ungenauesten.`,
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
