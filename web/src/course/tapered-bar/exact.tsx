// The exact solution, and the element that reproduces it.

import type { JSX } from "preact";
import { solved, walkthrough } from "../../engine/engine.ts";
import { type Curve, Study } from "../../engine/studies.ts";
import { Board, Lab } from "../../kit/Lab.tsx";
import { type Bar, BarSliders, barModel, ROOT_AREA, X_TITLE } from "../../kit/line/bar.tsx";
import { MeshPicture } from "../../kit/line/MeshPicture.tsx";
import { at, entry } from "../../lists.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { type Tex, tex, text } from "../../text/formula.tsx";
import { say } from "../../text/language.ts";
import { figure } from "../../text/numbers.ts";
import { Line, MathLine, Note, Row, Stack } from "../../views/layout.tsx";
import { plain } from "../../views/matrix/grid.ts";
import { Matrix } from "../../views/matrix/Matrix.tsx";
import { Plot } from "../../views/plot/Plot.tsx";

export function exactStage(bar: Bar): Stage {
  const steps = [stress, displacement, exactElement].map((step) => () => step(bar));
  return { id: "exact", name: say("Exact solution", "Exakte Lösung"), steps };
}

/** The whole bar, as one element if it has a degree, above its sliders. */
export function barSettings(bar: Bar, degree?: number): JSX.Element {
  return (
    <>
      <MeshPicture
        isTall
        bar={bar}
        label={say("The bar", "Der Stab")}
        tint="tint-1"
        cuts={[]}
        degree={degree}
      />
      <p class="legend">
        {say(
          text`Fixed at $x$ = 0, where $A_1$ = ${ROOT_AREA} cm². The area runs linearly to $A_2$ at the tip, where $F$ pulls.`,
          text`Eingespannt bei $x$ = 0 mit $A_1$ = ${ROOT_AREA} cm². Die Fläche verläuft linear bis $A_2$ an der Spitze, wo $F$ zieht.`,
        )}
      </p>
      <hr />
      {(["A2", "L", "E", "F"] as const).map((key) => (
        <BarSliders key={key} bar={bar} keys={[key]} />
      ))}
    </>
  );
}

function curvePlot(name: string, title: Step["title"], curve: Curve): JSX.Element {
  return (
    <Plot
      name={name}
      title={title}
      x={{ title: X_TITLE }}
      y={{ include: [0] }}
      layers={[{ curves: [curve], colour: 1 }]}
      entrances={{ 1: 0.8 }}
    />
  );
}

function stress(bar: Bar): Step {
  const { exact } = new Study(barModel(bar));
  const [root, tip] = [figure(at(exact.stress.y, 0)), figure(exact.tipStress)];
  return {
    title: say("A bar that we can solve exactly", "Ein Stab, den wir exakt lösen können"),
    caption: say(
      text`To judge an approximation, we need the truth. Every section carries the same force $F$, so the stress runs from ${root} kN/cm² at the wall to ${tip} at the tip. In the truss it was constant in each bar, which made those elements exact.`,
      text`Um eine Näherung zu beurteilen, brauchen wir die Wahrheit. Jeder Schnitt trägt dieselbe Kraft $F$, die Spannung verläuft also von ${root} kN/cm² an der Wand bis ${tip} an der Spitze. Im Fachwerk war sie je Stab konstant, darum waren jene Elemente exakt.`,
    ),
    scene: (
      <Lab
        settings={barSettings(bar)}
        main={curvePlot(
          say("Stress", "Spannung"),
          say(text`Stress $\sigma$ in kN/cm²`, text`Spannung $\sigma$ in kN/cm²`),
          exact.stress,
        )}
        side={
          <Board title={say("Equilibrium", "Gleichgewicht")}>
            <Stack>
              <MathLine of={tex`\sigma(x) = \frac{F}{A(x)}`} />
              <MathLine
                at={1.4}
                of={tex`\sigma(\ell) = \frac${figure(bar.F, 4)}${figure(bar.A2, 4)} = ${`${tip} kN/cm²`}`}
              />
            </Stack>
          </Board>
        }
      />
    ),
  };
}

function displacement(bar: Bar): Step {
  const { exact } = new Study(barModel(bar));
  const isConstant = bar.A2 === ROOT_AREA;
  const closed = isConstant
    ? tex`\frac{F x}{EA}`
    : tex`\frac{F \ell}{E (A_2 - A_1)} \, \ln \frac{A(x)}{A_1}`;
  const tip = `${figure(exact.tip, 6)} cm`;
  return {
    title: isConstant
      ? say("A straight line", "Eine Gerade")
      : say("The displacement is a logarithm", "Die Verschiebung ist ein Logarithmus"),
    caption: isConstant
      ? say(
          `With a constant section the strain is constant, and the tip moves by ${tip}. Any element can reproduce that. Taper the bar to get a real test.`,
          `Bei konstantem Querschnitt ist die Dehnung konstant, die Spitze verschiebt sich um ${tip}. Das trifft jedes Element. Verjüngen Sie den Stab für einen echten Test.`,
        )
      : say(
          text`Add up the strains $\sigma/E$ from the wall onwards. The tip moves by ${tip}: this is the number to beat. No polynomial equals a logarithm, so elements made of polynomials can only approximate it.`,
          text`Wir summieren die Dehnungen $\sigma/E$ von der Wand an auf. Die Spitze verschiebt sich um ${tip}: Daran messen wir alles Weitere. Kein Polynom gleicht einem Logarithmus, Elemente aus Polynomen können ihn also nur annähern.`,
        ),
    scene: (
      <Lab
        settings={barSettings(bar)}
        main={curvePlot(
          say("Displacement", "Verschiebung"),
          say(text`Displacement $u$ in cm`, text`Verschiebung $u$ in cm`),
          exact.displacement,
        )}
        side={
          <Board title={say("Integrating the strain", "Die Dehnung integrieren")}>
            <Stack isLeft>
              <MathLine of={tex`u(x) = \int_0^x \frac{F}{E A(s)} \, ds`} />
              <MathLine at={0.8} of={tex`\phantom{u(x)} = ${closed}`} />
              <MathLine at={1.6} of={tex`u(\ell) = ${tip}`} />
            </Stack>
          </Board>
        }
      />
    ),
  };
}

function exactElement(bar: Bar): Step {
  const steps = solved(walkthrough(barModel(bar, "bar-exact")));
  const { stiffness } = at(steps.elements, 0);
  const pattern = (prefix: Tex): JSX.Element => (
    <Matrix
      label={say("In symbols", "In Symbolen")}
      prefix={prefix}
      rows={2}
      columns={2}
      cell={(i, j) => plain(i === j ? "1" : "−1")}
    />
  );
  const factor =
    bar.A2 === ROOT_AREA
      ? tex`\frac{EA}{\ell}`
      : tex`\frac{E (A_2 - A_1)}{\ell \, \ln (A_2 / A_1)}`;
  return {
    title: say("The exact element", "Das exakte Element"),
    caption: say(
      text`Force over displacement is a stiffness, so this bar has an exact matrix. As $A_2$ nears $A_1$, it becomes the truss bar’s $EA/\ell$. But we needed the solution to get it. For walls and plates nobody has one, so we must approximate.`,
      text`Kraft durch Verschiebung ist eine Steifigkeit, dieser Stab hat also eine exakte Matrix. Geht $A_2$ gegen $A_1$, wird daraus das $EA/\ell$ des Fachwerkstabs. Doch dafür brauchten wir die Lösung. Für Scheiben und Platten kennt sie niemand, also müssen wir nähern.`,
    ),
    scene: (
      <Lab
        settings={barSettings(bar, 1)}
        main={
          <Board title={say("Exact stiffness matrix, kN/cm", "Exakte Steifigkeitsmatrix, kN/cm")}>
            <Stack>
              <Row isTight>
                {pattern(tex`k = ${factor}`)}
                <Line at={0.8}>
                  <Matrix
                    label="k"
                    prefix={tex`{} =`}
                    rows={2}
                    columns={2}
                    cell={(i, j) => plain(figure(entry(stiffness, i, j), 4), "tint-1")}
                  />
                </Line>
              </Row>
              <MathLine
                at={1.8}
                of={tex`u(\ell) = \frac${figure(bar.F, 4)}${figure(entry(stiffness, 0, 0), 6)} = ${`${figure(at(steps.displacements, 1), 6)} cm`}`}
              />
              <Note at={1.8}>
                {say("One element, and no error.", "Ein Element, und kein Fehler.")}
              </Note>
            </Stack>
          </Board>
        }
      />
    ),
  };
}
