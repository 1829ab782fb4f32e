// The quadratic element's matrix with enough points, and with one too few.

import { type Layer, Study } from "../../engine/studies.ts";
import { claim } from "../../kit/claim.tsx";
import { Board, Lab } from "../../kit/Lab.tsx";
import { barModel, USUAL_BAR, xTitle } from "../../kit/line/bar.tsx";
import { choice } from "../../kit/parameter.tsx";
import { at, entry } from "../../lists.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import { type Stage, type Step, step } from "../../player/lesson.ts";
import { prose, tex } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { cleaned, fixed } from "../../text/numbers.ts";
import { Note, Stack } from "../../views/layout.tsx";
import type { Cell } from "../../views/matrix/grid.ts";
import { Matrix } from "../../views/matrix/Matrix.tsx";
import { Plot } from "../../views/plot/Plot.tsx";

export function elementStage(): Stage {
  const steps = [step("enough", sampled, { points: 2 }), step("too-few", sampled, { points: 1 })];
  return { id: "element", name: say("inAnElement"), steps };
}

function sampled(parameters: Parameters): Step {
  const { value: points, control } = choice(parameters, {
    key: "points",
    name: say("gaussPoints"),
    usual: 2,
    options: [1, 2, 3],
    shown: (count) => say("pointsButton", { count }),
  });
  const element = new Study(barModel(USUAL_BAR)).element(2);
  const { stiffness, places, values, zeroEnergyModes, spuriousMode } = at(
    element.byGauss,
    points - 1,
  );
  const number = (matrix: number[][], i: number, j: number): string =>
    fixed(cleaned(entry(matrix, i, j), element.factor), 1);
  const byGauss = (i: number, j: number): Cell => {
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
  const integrand = (
    <Plot
      title={prose("integrandKnCm2")}
      name={say("integrand")}
      tools={control}
      x={{ title: xTitle() }}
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
      x={{ title: xTitle() }}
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
          cell={byGauss}
        />
        <Note>{say("motionsNeedNoForce", { count: zeroEnergyModes })}</Note>
      </Stack>
    </Board>
  );
  return {
    title: claim(!spuriousMode, say("enough.title"), say("tooFew.title")),
    caption: claim(!spuriousMode, prose("enough.caption"), say("tooFew.caption")),
    scene: <Lab main={[integrand, mode]} side={side} />,
  };
}
