// The lesson "galerkin": the weak form, its boundary conditions, and two kinds of trial function.

import { Board, Lab } from "../../kit/Lab.tsx";
import { BAR_KEYS, ROOT_AREA } from "../../kit/line/bar.tsx";
import { COLOURS, type Side } from "../../kit/line/meshes.ts";
import { percent } from "../../kit/line/words.ts";
import { at, range } from "../../lists.ts";
import { setParameters } from "../../navigation/address.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Script, Step } from "../../player/lesson.ts";
import { prose } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { cleaned, figure } from "../../text/numbers.ts";
import { Switch } from "../../views/controls/Switch.tsx";
import { DataTable } from "../../views/DataTable.tsx";
import { Sym } from "../../views/Sym.tsx";
import { LOADED_BAR, Trials } from "./trials.tsx";
import { weakFormStage } from "./weak-form.tsx";

const BOTH: Side[] = ["A", "B"];

export function lesson(parameters: Parameters): Script {
  const trials = new Trials(parameters);
  return {
    stages: [
      weakFormStage(trials),
      {
        id: "conditions",
        name: say("boundaryConditions"),
        steps: [() => essential(trials), () => natural(trials)],
      },
      {
        id: "trial",
        name: say("trialFunctions"),
        steps: [
          () => onePolynomial(trials),
          () => pieces(trials),
          () => orthogonal(trials, parameters),
        ],
      },
      {
        id: "predict",
        name: say("yourTurn"),
        resets: [...BAR_KEYS, "degree", "count"],
        steps: [
          () => question(trials),
          () => answer(new Trials(parameters, { ...LOADED_BAR, A2: ROOT_AREA })),
        ],
      },
    ],
  };
}

function essential(trials: Trials): Step {
  return {
    title: say("essential.title"),
    caption: prose("essential.caption"),
    scene: <Lab settings={trials.settings()} main={trials.displacementPlot(BOTH)} />,
  };
}

function natural(trials: Trials): Step {
  const [a, b] = BOTH.map((side) =>
    figure(at(at(trials.study.residual(trials.meshes[side]).force, -1).y, -1)),
  );
  const force = figure(trials.bar.F);
  return {
    title: say("natural.title"),
    caption: prose("natural.caption", { force, a, b }),
    scene: <Lab settings={trials.settings()} main={trials.forcePlot(BOTH)} />,
  };
}

function withResidual(trials: Trials, sides: Side[]): Step["scene"] {
  const main = [trials.displacementPlot(sides), trials.forcePlot(sides)];
  return (
    <Lab
      isSideWider
      settings={trials.settings()}
      main={main}
      side={[trials.residualPlot(sides), trials.unbalancedPlot(sides)]}
    />
  );
}

function miss(trials: Trials, side: Side): string {
  return percent(trials.study.approximate(trials.meshes[side]).errors.tip, false);
}

function onePolynomial(trials: Trials): Step {
  const isExact = trials.study.approximate(trials.meshes.A).errors.energy === undefined;
  const verdict = isExact
    ? say("hereExactSolutionItself")
    : say("tipRightWithinYet", { miss: miss(trials, "A") });
  return {
    title: say("onePolynomial.title"),
    caption: prose("onePolynomial.caption", { verdict }),
    scene: withResidual(trials, ["A"]),
  };
}

function pieces(trials: Trials): Step {
  return {
    title: say("pieces.title"),
    caption: prose("pieces.caption", { miss: miss(trials, "B") }),
    scene: withResidual(trials, ["B"]),
  };
}

function orthogonal(trials: Trials, parameters: Parameters): Step {
  const side = parameters.choice("trial", BOTH) ?? "B";
  const { weights } = trials.study.residual(trials.meshes[side]);
  const wanted = parameters.number("weight") ?? 1;
  const chosen = Math.max(0, range(weights.length).indexOf(wanted - 1));
  const { weight, product } = at(weights, chosen);
  const force = (value: number): string =>
    figure(cleaned(value, trials.bar.F + trials.bar.n * trials.bar.L));
  const rows = weights.map(({ integral, concentrated, sum }, index) => ({
    tint: index === chosen ? `tint-${COLOURS[side]}` : undefined,
    cells: [
      <Sym key="name" of={{ letter: "w", index: String(index + 1) }} />,
      force(integral),
      force(concentrated),
      <b key="sum">{force(sum)}</b>,
    ],
  }));
  const title = say("weightedResidualsKn");
  const switches = (
    <div class="choice">
      <Switch
        label={say("trialFunction")}
        options={BOTH.map((value) => ({ value, content: trials.name(value) }))}
        chosen={side}
        choose={(trial) => setParameters({ trial })}
      />
      <Switch
        label={say("weightFunction")}
        options={weights.map((_, value) => ({
          value,
          content: <Sym of={{ letter: "w", index: String(value + 1) }} />,
          name: `w${value + 1}`,
        }))}
        chosen={chosen}
        choose={(index) => setParameters({ weight: index + 1 })}
      />
    </div>
  );
  return {
    title: say("orthogonal.title"),
    caption: prose("orthogonal.caption"),
    ownParameters: ["trial", "weight"],
    scene: (
      <Lab
        settings={trials.settings()}
        main={[
          trials.plot(say("weightFunction"), prose("lesson.weightFunction"), [
            { curves: [weight], colour: 2 },
          ]),
          trials.plot(
            say("product"),
            prose("residualTimesKnCm"),
            [{ curves: product, colour: COLOURS[side], look: "area" }],
            [-0.02, 0.02],
          ),
          switches,
        ]}
        side={
          <Board title={title}>
            <DataTable
              label={title}
              heads={[say("weight"), say("area"), say("atTheNode"), say("sum")]}
              rows={rows}
            />
          </Board>
        }
      />
    ),
  };
}

function question(trials: Trials): Step {
  return {
    title: say("question.title"),
    caption: say("question.caption"),
    scene: withResidual(trials, BOTH),
  };
}

function answer(trials: Trials): Step {
  return {
    title: say("answer.title"),
    caption: say("answer.caption"),
    scene: withResidual(trials, BOTH),
  };
}
