// The quadratic element's matrix with enough points, and with one too few.

import type { JSX } from "preact";
import { type Layer, Study } from "../../engine/studies.ts";
import { Board, Lab } from "../../kit/Lab.tsx";
import { barModel, USUAL_BAR, X_TITLE } from "../../kit/line/bar.tsx";
import { at, entry } from "../../lists.ts";
import { setParameters } from "../../navigation/address.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { prose, tex } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { cleaned, fixed } from "../../text/numbers.ts";
import { Switch } from "../../views/controls/Switch.tsx";
import { Note, Stack } from "../../views/layout.tsx";
import type { Cell } from "../../views/matrix/grid.ts";
import { Matrix } from "../../views/matrix/Matrix.tsx";
import { Plot } from "../../views/plot/Plot.tsx";

export function elementStage(parameters: Parameters): Stage {
  const points = (usual: number): number =>
    Number(parameters.choice("points", ["1", "2", "3"]) ?? usual);
  return {
    id: "element",
    name: say("inAnElement"),
    resets: ["points"],
    steps: [() => enough(points(2)), () => tooFew(points(1))],
  };
}

function scene(points: number): JSX.Element {
  const element = new Study(barModel(USUAL_BAR)).element(2);
  const { stiffness, places, values, zeroEnergyModes, spuriousMode } = at(
    element.byGauss,
    points - 1,
  );
  const number = (matrix: number[][], i: number, j: number): string =>
    fixed(cleaned(entry(matrix, i, j), element.factor), 1);
  const sampled = (i: number, j: number): Cell => {
    const content = number(stiffness, i, j);
    const isWrong = content !== number(element.stiffness, i, j);
    return { terms: [{ content, tint: isWrong ? "fault" : "tint-2", isStrong: isWrong }] };
  };
  const dots = (y: number[]): Layer => ({
    curves: [{ x: places, y }],
    colour: 2,
    look: "dots",
    label: say("gaussPoint"),
  });
  const tools = (
    <Switch
      label={say("gaussPoints")}
      options={[1, 2, 3].map((value) => ({
        value,
        content: value === 1 ? say("point") : value,
      }))}
      chosen={points}
      choose={(points) => setParameters({ points })}
    />
  );
  const integrand = (
    <Plot
      title={prose("integrandKnCm2")}
      name="Integrand"
      tools={tools}
      x={{ title: X_TITLE }}
      layers={[
        { curves: [at(at(element.integrands, 1), 1)], colour: 1, look: "area" },
        dots(values.map((matrix) => entry(matrix, 1, 1))),
      ]}
      entrances={{ 2: 0.5 }}
    />
  );
  const modeTitle = say("motionPointCannotFeel");
  const mode = spuriousMode && (
    <Plot
      title={modeTitle}
      name={modeTitle}
      x={{ title: X_TITLE }}
      layers={[
        { curves: [spuriousMode[0]], colour: 5, label: say("displacement") },
        { curves: [spuriousMode[1]], colour: 3, label: say("strain") },
        { ...dots(places.map(() => 0)), label: "" },
      ]}
      entrances={{ 5: 1.2, 3: 1.9 }}
    />
  );
  const side = (
    <Board title={say("elementMatrixKnCm")}>
      <Stack>
        <Matrix
          label={say("exact")}
          prefix={tex`k =`}
          rows={3}
          columns={3}
          width={4.4}
          cell={(i, j) => ({ terms: [{ content: number(element.stiffness, i, j) }] })}
        />
        <Matrix
          label={say("byGauss")}
          prefix={tex`k_${points} =`}
          rows={3}
          columns={3}
          width={4.4}
          cell={sampled}
        />
        <Note>{`${say("motionsNeedNoForce")}: ${zeroEnergyModes}`}</Note>
      </Stack>
    </Board>
  );
  return <Lab main={[integrand, mode]} side={side} />;
}

function enough(points: number): Step {
  return {
    title: say("enough.title"),
    caption: prose("enough.caption"),
    scene: scene(points),
  };
}

function tooFew(points: number): Step {
  return {
    title: say("tooFew.title"),
    caption: say("tooFew.caption"),
    scene: scene(points),
  };
}
