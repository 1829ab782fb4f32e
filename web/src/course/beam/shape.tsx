// From the cubic to the Hermite functions.

import "./shape.css";
import type { JSX } from "preact";
import { Board } from "../../kit/Lab.tsx";
import { PicturesAndBoard } from "../../kit/PicturesAndBoard.tsx";
import { at, entry, range } from "../../lists.ts";
import { appear } from "../../motion/cues.ts";
import { setParameters } from "../../navigation/address.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import { type Stage, type Step, step } from "../../player/lesson.ts";
import { joined, prose, symbolTex, type Tex, tex, tinted } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { cleaned, figure } from "../../text/numbers.ts";
import { plainSymbol } from "../../text/symbol.ts";
import { Slider } from "../../views/controls/Slider.tsx";
import { Line, MathLine, Operator, Stack } from "../../views/layout.tsx";
import { type Cell, plain } from "../../views/matrix/grid.ts";
import { Matrix } from "../../views/matrix/Matrix.tsx";
import { Plot } from "../../views/plot/Plot.tsx";
import { Sym } from "../../views/Sym.tsx";
import { headsOf, inLengths } from "../../walkthrough/families/bending/symbols.tsx";
import type { Cantilever } from "./cantilever.tsx";
import { COLOURS, Element, singleWalk, tintOf, unitDrawing, xAxis } from "./single.tsx";

/** In mm and mrad. */
const USUAL_ENDS = [2, 4, 6, 3];
const DOFS = range(4);

export function shapeStage(beam: Cantilever): Stage {
  const steps = [
    step("cubic", (parameters) => cubic(beam, parameters)),
    step("conditions", (parameters) => coefficients(beam, parameters, false)),
    step("inverse", (parameters) => coefficients(beam, parameters, true)),
    ...DOFS.map((dof) =>
      step(`state-${dof + 1}`, (parameters) => unitState(beam, parameters, dof)),
    ),
    step("sum", (parameters) => weightedSum(beam, parameters)),
  ];
  return { id: "shape", name: say("shapeFunctions"), steps };
}

function endValues(parameters: Parameters): number[] {
  const fits = (values: number[]): boolean =>
    values.length === 4 && values.every((value) => Math.abs(value) <= 10);
  const words = say("numbersFromTo");
  return parameters.numbers("ends", { fits, words }) ?? USUAL_ENDS;
}

function endSliders(beam: Cantilever, ends: number[]): JSX.Element[] {
  return beam.symbols.map((symbol, dof) => (
    <Slider
      key={dof}
      label={<Sym of={symbol} />}
      name={plainSymbol(symbol)}
      value={at(ends, dof)}
      shown={figure(at(ends, dof))}
      unit={dof % 2 ? "mrad" : "mm"}
      stops={{ min: -10, max: 10, step: 1 }}
      tint={tintOf(dof)}
      change={(value) => setParameters({ ends: ends.with(dof, value).join(",") })}
    />
  ));
}

function deflectionPlot(beam: Cantilever, ends: number[], hasTerms: boolean): JSX.Element {
  const { sum, terms } = beam.element(ends);
  const name = say("deflection");
  const parts = terms.map((curve, dof) => ({
    curves: [curve],
    colour: at(COLOURS, dof),
    look: "thin" as const,
  }));
  return (
    <Plot
      title={prose("deflectionInMm", { symbol: beam.deflection })}
      name={name}
      x={xAxis()}
      y={{ include: [-5, 10], isReversed: beam.isZDown }}
      layers={[
        ...(hasTerms ? parts : []),
        { curves: [sum], label: hasTerms ? say("sum") : "" },
        {
          curves: [{ x: [at(sum.x, 0), at(sum.x, -1)], y: [at(sum.y, 0), at(sum.y, -1)] }],
          look: "dots",
        },
      ]}
      entrances={
        hasTerms ? Object.fromEntries(COLOURS.map((colour, dof) => [colour, 0.3 + 0.5 * dof])) : {}
      }
    />
  );
}

function withEnds(
  beam: Cantilever,
  parameters: Parameters,
  hasTerms: boolean,
  board: JSX.Element,
): JSX.Element {
  const ends = endValues(parameters);
  return (
    <PicturesAndBoard
      isPictorial
      pictures={[
        <Element
          key="element"
          walk={singleWalk(beam, parameters)}
          drawing={{ dofs: DOFS.map((dof) => ({ dof, tint: tintOf(dof) })), showsAxes: true }}
        />,
        deflectionPlot(beam, ends, hasTerms),
      ]}
      controls={endSliders(beam, ends)}
      board={board}
    />
  );
}

/** Such as "2 + 4x − 0.5x²", without the terms that are zero. */
function polynomial(coefficients: number[], variable: Tex): Tex {
  const terms = coefficients.flatMap((value, power) => {
    const size = figure(Math.abs(cleaned(value, 1)));
    const raised = at([tex``, variable, tex`${variable}^2`, tex`${variable}^3`], power);
    return size === "0"
      ? []
      : [{ isNegative: value < 0, term: tex`${size === "1" && power ? "" : size} \, ${raised}` }];
  });
  const signed = terms.map(({ isNegative, term }, i) =>
    isNegative ? tex`${i ? tex`{} - {}` : tex`-`} ${term}` : i ? tex`{} + ${term}` : term,
  );
  return terms.length ? joined(signed, tex``) : tex`0`;
}

function cubic(beam: Cantilever, parameters: Parameters): Step {
  const v = beam.deflection;
  const { coefficients } = beam.element(endValues(parameters));
  return {
    title: say("cubic.title"),
    caption: prose("cubic.caption"),
    scene: withEnds(
      beam,
      parameters,
      false,
      <Board title={say("theTrialFunction")}>
        <Stack>
          <MathLine of={tex`EI \, ${v}^\text{IV} = 0`} />
          <MathLine at={0.8} of={tex`${v}(x) = a_0 + a_1 x + a_2 x^2 + a_3 x^3`} />
          <MathLine at={1.6} of={tex`${v}(x) = ${polynomial(coefficients, tex`x`)}`} />
        </Stack>
      </Board>,
    ),
  };
}

function coefficients(beam: Cantilever, parameters: Parameters, isInverse: boolean): Step {
  const { g, gInverse } = beam.element();
  const length = beam.value("length");
  const slope = beam.isZDown ? tex`β = -w'` : tex`φ = v'`;
  const column = (label: string, cell: (row: number) => Cell): JSX.Element => (
    <Matrix label={label} rows={4} columns={1} cell={cell} />
  );
  const ends = column("u", (dof) => plain(<Sym of={at(beam.symbols, dof)} />, tintOf(dof)));
  const factors = column("a", (power) => plain(<Sym of={{ letter: "a", index: String(power) }} />));
  const cell = (i: number, j: number): Cell => {
    const [dof, power] = isInverse ? [j, i] : [i, j];
    const content = isInverse
      ? inLengths(entry(gInverse, i, j), length, (dof % 2) - power)
      : inLengths(entry(g, i, j), length, power - (dof % 2));
    return {
      terms: [
        { content, tint: content === "0" ? undefined : tintOf(dof), cue: appear(0.4 + 0.7 * dof) },
      ],
    };
  };
  return {
    title: isInverse ? say("fromEndValuesCoefficients") : say("fromCoefficientsEndValues"),
    caption: isInverse
      ? prose("neighbouringElementsShareEnd")
      : prose("putIntoCubicInto", { slope }),
    scene: withEnds(
      beam,
      parameters,
      false,
      <Board title={isInverse ? say("theInverseOfG") : say("theMatrixG")}>
        <Stack>
          <MathLine of={isInverse ? tex`a = G^{-1} u` : tex`u = G \, a`} />
          <Line>
            {isInverse ? factors : ends}
            <Operator>=</Operator>
            <Matrix
              label={isInverse ? say("gInverted") : "G"}
              rows={4}
              columns={
                isInverse
                  ? headsOf(beam.symbols).map(({ symbol }, dof) => ({ symbol, tint: tintOf(dof) }))
                  : 4
              }
              width={3}
              cell={cell}
            />
            {isInverse ? ends : factors}
          </Line>
        </Stack>
      </Board>,
    ),
  };
}

function shapeFormula(beam: Cantilever, dof: number): Tex {
  const length = beam.value("length");
  const inXi = beam
    .element()
    .gInverse.map((row, power) => at(row, dof) * length ** (power - (dof % 2)));
  const cubic = polynomial(inXi, tex`\xi`);
  return tinted(tintOf(dof), tex`N_${dof + 1} = ${dof % 2 ? tex`\ell \, (${cubic})` : cubic}`);
}

function unitState(beam: Cantilever, parameters: Parameters, dof: number): Step {
  const symbol = symbolTex(at(beam.symbols, dof));
  const remark = at(
    [
      say("leftEndShiftsWithout"),
      say("leftEndTurnsWithout"),
      say("mirrorImageFirstTwo"),
      say("rightEndTurnsAnticlockwise"),
    ],
    dof,
  );
  const { shapes } = beam.element();
  const name = say("shapeFunctions");
  const layers = DOFS.slice(0, dof + 1).map((own) => ({
    curves: [at(shapes, own)],
    colour: at(COLOURS, own),
    look: own === dof ? ("line" as const) : ("thin" as const),
    label: `N${"₁₂₃₄"[own]}`,
  }));
  const walk = singleWalk(beam, parameters);
  return {
    title: prose("unitState.title", { symbol }),
    caption: remark,
    seconds: 1.5,
    scene: (
      <PicturesAndBoard
        isPictorial
        pictures={[
          <Element key="element" walk={walk} drawing={unitDrawing(walk, dof, false)} />,
          <Plot
            key="plot"
            title={name}
            name={name}
            x={xAxis()}
            y={{ include: shapes.flatMap(({ y }) => y), isReversed: beam.isZDown }}
            layers={layers}
            entrances={{ [at(COLOURS, dof)]: 1.2 }}
          />,
        ]}
        controls={beam.sliders("length")}
        board={
          <Board title={say("theHermiteFunctions")}>
            <Stack isLeft>
              <MathLine of={tex`\xi = x / \ell`} />
              {DOFS.map((own) => (
                <div key={own} class={own > dof ? "to-come" : undefined}>
                  <MathLine at={own === dof ? 1.2 : undefined} of={shapeFormula(beam, own)} />
                </div>
              ))}
            </Stack>
          </Board>
        }
      />
    ),
  };
}

function weightedSum(beam: Cantilever, parameters: Parameters): Step {
  const ends = endValues(parameters);
  const sum = (factor: (dof: number) => Tex): Tex =>
    joined(
      DOFS.map((dof) => tinted(tintOf(dof), tex`N_${dof + 1} ${factor(dof)}`)),
      tex`+`,
    );
  const number = (dof: number): Tex =>
    tex`\cdot ${at(ends, dof) < 0 ? `(${figure(at(ends, dof))})` : figure(at(ends, dof))}`;
  return {
    title: say("weightedSum.title"),
    caption: say("weightedSum.caption"),
    scene: withEnds(
      beam,
      parameters,
      true,
      <Board title={say("theWeightedSum")}>
        <Stack isLeft>
          <MathLine
            of={tex`${beam.deflection}(x) = ${sum((dof) => tex`\, ${symbolTex(at(beam.symbols, dof))}`)}`}
          />
          <MathLine at={1} of={tex`${beam.deflection}(x) = ${sum(number)}`} />
        </Stack>
      </Board>,
    ),
  };
}
