// The problem, the ring element and its load vector.

import type { JSX } from "preact";
import { solved, walkthrough } from "../../engine/engine.ts";
import type { Layer } from "../../engine/studies.ts";
import { Board, Lab } from "../../kit/Lab.tsx";
import { at, entry } from "../../lists.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { Formula, tex, text } from "../../text/formula.tsx";
import { say } from "../../text/language.ts";
import { figure } from "../../text/numbers.ts";
import { ElementBadge } from "../../views/DataTable.tsx";
import { Line, MathLine, Note, Row, Stack } from "../../views/layout.tsx";
import { plain } from "../../views/matrix/grid.ts";
import { Matrix } from "../../views/matrix/Matrix.tsx";
import { Plot } from "../../views/plot/Plot.tsx";
import { Dish, R_TITLE, RADIUS, rings, type Skin, USUAL_RINGS } from "./skin.tsx";

/** The ring whose numbers are shown. */
const SHOWN = 1;

export function ringStage(skin: Skin): Stage {
  const steps = [problem, stiffness, loadVector].map((step) => () => step(skin));
  return { id: "ring", name: say("The ring element", "Das Ringelement"), steps };
}

export function deflectionPlot(layers: Layer[]): JSX.Element {
  const title = say(text`Deflection $w$ in m`, text`Auslenkung $w$ in m`);
  return (
    <Plot
      title={title}
      name={say("Deflection", "Auslenkung")}
      x={{ title: R_TITLE }}
      layers={layers}
    />
  );
}

function problem(skin: Skin): Step {
  const { displacement, tip } = skin.study.exact;
  return {
    title: say("A drum skin under pressure", "Ein Trommelfell unter Druck"),
    caption: say(
      text`A membrane of radius $R$ = ${figure(RADIUS)} m is stretched by the tension $S$ and held at its rim. It carries the pressure $p$ only by sagging. Everything depends on the radius alone, so the problem is as simple as a bar’s.`,
      text`Eine Membran mit dem Radius $R$ = ${figure(RADIUS)} m ist mit $S$ vorgespannt und am Rand gehalten. Den Druck $p$ trägt sie nur, indem sie durchhängt. Alles hängt allein vom Radius ab, das Problem ist also so einfach wie beim Stab.`,
    ),
    seconds: 1.8,
    scene: (
      <Lab
        settings={[
          <Dish key="dish" profile={displacement} sinks />,
          <hr key="rule" />,
          skin.sliders(),
        ]}
        main={deflectionPlot([{ curves: [displacement], colour: 1 }])}
        side={
          <Board title={say("Equation and exact solution", "Gleichung und exakte Lösung")}>
            <Stack>
              <MathLine of={tex`\frac{1}{r} (r \, w')' + \frac{p}{S} = 0`} />
              <MathLine at={1} of={tex`w(r) = \frac{p \, (R^2 - r^2)}{4 S}`} />
              <MathLine at={1.8} of={tex`w(0) = ${`${figure(tip, 4)} m`}`} />
            </Stack>
          </Board>
        }
      />
    ),
  };
}

function ringScene(skin: Skin, title: string, content: JSX.Element): JSX.Element {
  const { nodes } = skin.study.approximate(rings(USUAL_RINGS));
  const [inner, outer] = [SHOWN, SHOWN + 1].map((node) => figure(at(nodes.x, node)));
  return (
    <Lab
      settings={[<Dish key="dish" profile={nodes} isMesh />, <hr key="rule" />, skin.sliders()]}
      main={
        <Board title={title}>
          <Stack>
            {content}
            <Note at={0.9}>
              <ElementBadge index={SHOWN} id={String(SHOWN + 1)} />{" "}
              {say(
                text`The ring from $r_1$ = ${inner} m to $r_2$ = ${outer} m`,
                text`Der Ring von $r_1$ = ${inner} m bis $r_2$ = ${outer} m`,
              )}
            </Note>
          </Stack>
        </Board>
      }
    />
  );
}

function stiffness(skin: Skin): Step {
  const matrix = at(solved(walkthrough(skin.model(USUAL_RINGS))).elements, SHOWN).stiffness;
  return {
    title: say("A ring is a tapered bar", "Ein Ring ist ein verjüngter Stab"),
    caption: say(
      text`Cut the membrane into rings of width $L$, with $w$ linear across each. The circumference times $S$ plays the part of $EA$, and grows linearly with $r$. So the matrix takes the mean radius. Without the 2π it holds per radian.`,
      text`Wir zerlegen die Membran in Ringe der Breite $L$, mit linearem $w$ in jedem. Umfang mal $S$ spielt die Rolle von $EA$ und wächst linear mit $r$. In der Matrix steht daher der mittlere Radius. Ohne die 2π gilt sie je Bogeneinheit.`,
    ),
    scene: ringScene(
      skin,
      say("Element stiffness matrix, kN/m", "Elementsteifigkeitsmatrix, kN/m"),
      <Row isTight>
        <Matrix
          label={say("In symbols", "In Symbolen")}
          prefix={tex`k = 2 \pi S \, \frac{r_1 + r_2}{2 L}`}
          rows={2}
          columns={2}
          cell={(i, j) => plain(i === j ? "1" : "−1")}
        />
        <Line at={0.9}>
          <Matrix
            label="k"
            prefix={tex`{} =`}
            rows={2}
            columns={2}
            cell={(i, j) => plain(figure(entry(matrix, i, j), 4), "tint-2")}
          />
        </Line>
      </Row>,
    ),
  };
}

function loadVector(skin: Skin): Step {
  const forces = at(
    solved(walkthrough(skin.model(USUAL_RINGS))).details.elements,
    SHOWN,
  ).loadVector;
  const shares = [tex`2 r_1 + r_2`, tex`r_1 + 2 r_2`];
  return {
    title: say("The pressure goes to the nodes", "Der Druck wandert in die Knoten"),
    caption: say(
      text`Weighting the pressure with each shape function gives the nodal forces that do the same work: $f = \int N^\text{T} p \, 2 \pi r \, dr$. The outer node gets more than half, because more of the ring’s area lies near it.`,
      text`Gewichtet man den Druck mit jeder Formfunktion, erhält man die Knotenkräfte gleicher Arbeit: $f = \int N^\text{T} p \, 2 \pi r \, dr$. Der äußere Knoten bekommt mehr als die Hälfte, denn bei ihm liegt mehr Fläche des Rings.`,
    ),
    scene: ringScene(
      skin,
      say("Element load vector, kN", "Elementlastvektor, kN"),
      <Row isTight>
        <Matrix
          label={say("In symbols", "In Symbolen")}
          prefix={tex`f = 2 \pi \, \frac{p L}{6}`}
          rows={2}
          columns={1}
          cell={(i) => plain(<Formula isInline of={at(shares, i)} />)}
        />
        <Line at={0.9}>
          <Matrix
            label="f"
            prefix={tex`{} =`}
            rows={2}
            columns={1}
            cell={(i) => plain(figure(at(forces, i), 4), "tint-2")}
          />
        </Line>
      </Row>,
    ),
  };
}
