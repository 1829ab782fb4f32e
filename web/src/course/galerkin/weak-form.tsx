// From the strong form to the weak form, one line at a time.

import "./weak-form.css";
import type { ComponentChildren, JSX } from "preact";
import { claim } from "../../kit/claim.tsx";
import { Board, Lab } from "../../kit/Lab.tsx";
import { COLOURS, evenMesh } from "../../kit/line/meshes.ts";
import { at } from "../../lists.ts";
import { ramp } from "../../motion/clock.ts";
import { type Stage, type Step, step } from "../../player/lesson.ts";
import { prose, type Tex, tex, tinted } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { italic } from "../../text/symbol.ts";
import { EM, Figure, NamedArrow } from "../../views/Figure.tsx";
import { MathLine } from "../../views/layout.tsx";
import { Arrow, Label } from "../../views/structure/marks.tsx";
import { path, type Vector } from "../../views/structure/vector.ts";
import { Trials } from "./trials.tsx";

const w = tinted("tint-2", tex`w`);

const GUESS = evenMesh(1, 2);

interface Derivation {
  id: string;
  line: Tex;
  title: string;
  show: (trials: Trials) => { caption: ComponentChildren; picture: ComponentChildren };
}

export function weakFormStage(): Stage {
  const lines = derivation();
  const steps = lines.map(({ id, title, show }, index) =>
    step(id, (parameters): Step => {
      const { caption, picture } = show(new Trials(parameters));
      const side = (
        <Board title={say("fromStrongWeakForm")}>
          <ol class="derivation">
            {lines.map(({ line, title }, i) => (
              <li key={i} aria-current={i === index ? "step" : undefined}>
                <span class="step-name">{title}</span>
                <div style={{ visibility: i > index ? "hidden" : "visible" }}>
                  <MathLine of={line} at={i === index ? 0.5 : undefined} />
                </div>
              </li>
            ))}
          </ol>
        </Board>
      );
      return { title, caption, seconds: 2, scene: <Lab isSideWider main={picture} side={side} /> };
    }),
  );
  return { id: "weak-form", name: say("weakForm"), steps };
}

function point(x: number, y: number): Vector {
  return { x: x * EM, y: y * EM };
}

/** The bar with its loads, and either a slice cut out of it or its boundary conditions. */
function BarSketch({ showsSlice }: { showsSlice: boolean }): JSX.Element {
  const half = (x: number): number => 2 - (1.4 * (x + 8)) / 14;
  const body = (from: number, to: number, y: number): string =>
    `${path(point(from, y - half(from)), point(to, y - half(to)), point(to, y + half(to)), point(from, y + half(from)))}z`;
  const top = showsSlice ? -3.2 : -1;
  const draw = (time: number): JSX.Element => (
    <>
      <path class="solid tint-1" d={body(-8, 6, top)} />
      <path
        class="body"
        d={path(point(-8.1, top - 2.7), point(-8.1, top + 2.7))}
        stroke-width={4}
      />
      {[-7.2, -4.8, 0.6, 3].map((x) => (
        <Arrow key={x} from={point(x, top)} to={point(x + 1.6, top)} em={0.6 * EM} />
      ))}
      <Label at={point(-4, top - 0.8)} em={EM} symbol={{ letter: "n" }} />
      <NamedArrow
        from={point(6.1, top)}
        to={point(8.4, top)}
        labelAt={point(7.4, top - 1)}
        symbol={{ letter: "F" }}
      />
      {showsSlice ? (
        <g>
          <path
            class="solid active tint-5"
            d={body(-2.2, -0.2, top + 6.2 * ramp(time, 0.3, 1.5))}
          />
          <g opacity={ramp(time, 1.5, 2)}>
            <NamedArrow
              from={point(-2.3, 3)}
              to={point(-5, 3)}
              labelAt={point(-5.8, 3)}
              symbol={{ letter: "N" }}
            />
            <Arrow from={point(-0.1, 3)} to={point(2.6, 3)} em={0.9 * EM} />
            <Arrow from={point(-1.9, 3)} to={point(-0.5, 3)} em={0.6 * EM} />
            <Label at={point(5.7, 3)} em={1.15 * EM} text={italic("N + N′ dx")} />
            <Label at={point(-1.2, 5.4)} em={1.15 * EM} text={italic("n dx")} />
          </g>
        </g>
      ) : (
        <g opacity={ramp(time, 0.3, 0.9)}>
          <g class="tint-2">
            <Label at={point(-6.4, 3)} em={1.1 * EM} text={`${italic("w")}(0) = 0`} />
          </g>
          <Label at={point(4.6, 3)} em={1.1 * EM} text={`${italic("EA u′")}(ℓ) = ${italic("F")}`} />
        </g>
      )}
    </>
  );
  const title = showsSlice ? say("sliceBar") : say("boundaryConditions");
  return (
    <Board title={title}>
      <Figure label={title} width={18} height={showsSlice ? 12.5 : 9} draw={draw} />
    </Board>
  );
}

function guessPlots(trials: Trials): Record<"residual" | "weight" | "product", JSX.Element> {
  const { distributed, weights } = trials.study.residual(GUESS);
  const { weight, product } = at(weights, 0);
  return {
    residual: trials.plot(say("residual"), say("whatGuessLeavesEquilibrium"), [
      { curves: distributed, colour: COLOURS.A },
    ]),
    weight: trials.plot(say("weightFunction"), prose("oneWeightFunction"), [
      { curves: [weight], colour: 2 },
    ]),
    product: trials.plot(say("product"), prose("weakForm.residualTimesKnCm"), [
      { curves: product, colour: COLOURS.A, look: "area" },
    ]),
  };
}

function derivation(): Derivation[] {
  return [
    {
      id: "strong-form",
      line: tex`(EA \, u')' + n = 0`,
      title: say("strongForm.title"),
      show: () => ({ caption: prose("strongForm.caption"), picture: <BarSketch showsSlice /> }),
    },
    {
      id: "multiply",
      line: tex`${w} \, (EA \, u')' + ${w} \, n = 0`,
      title: say("multiply.title"),
      show(trials) {
        const { residual, weight } = guessPlots(trials);
        const caption = claim(!trials.isExact(GUESS), prose("multiply.caption"));
        return { caption, picture: [residual, weight] };
      },
    },
    {
      id: "integrate",
      line: tex`\int_0^\ell ${w} \, (EA \, u')' \, dx + \int_0^\ell ${w} \, n \, dx = 0`,
      title: say("integrate.title"),
      show(trials) {
        const { residual, product } = guessPlots(trials);
        const caption = claim(!trials.isExact(GUESS), prose("integrate.caption"));
        return { caption, picture: [residual, product] };
      },
    },
    {
      id: "by-parts",
      line: tex`[${w} \, EA \, u']_0^\ell - \int_0^\ell ${tinted("tint-2", tex`w'`)} \, EA \, u' \, dx + \int_0^\ell ${w} \, n \, dx = 0`,
      title: say("byParts.title"),
      show: (trials) => ({
        caption: prose("byParts.caption"),
        picture: trials.displacementPlot(["B"]),
      }),
    },
    {
      id: "boundary",
      line: tex`\int_0^\ell ${tinted("tint-2", tex`w'`)} \, EA \, u' \, dx = \int_0^\ell ${w} \, n \, dx + ${w}(\ell) \, F`,
      title: say("boundary.title"),
      show: () => ({
        caption: prose("boundary.caption"),
        picture: <BarSketch showsSlice={false} />,
      }),
    },
  ];
}
