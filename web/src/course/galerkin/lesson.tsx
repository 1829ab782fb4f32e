// The lesson "galerkin": the weak form, its boundary conditions, and two kinds of trial function.

import { claim } from "../../kit/claim.tsx";
import { Board, Lab } from "../../kit/Lab.tsx";
import { ROOT_AREA } from "../../kit/line/bar.tsx";
import { COLOURS, evenMesh, type Side } from "../../kit/line/meshes.ts";
import { errorSize } from "../../kit/line/words.ts";
import { choice } from "../../kit/parameter.tsx";
import { type Predicted, prediction } from "../../kit/prediction.tsx";
import { at, range } from "../../lists.ts";
import { setParameters } from "../../navigation/address.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import { type Script, type Step, type StepPlan, step } from "../../player/lesson.ts";
import { prose } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { cleaned, figure } from "../../text/numbers.ts";
import { Switch } from "../../views/controls/Switch.tsx";
import { DataTable } from "../../views/DataTable.tsx";
import { Sym } from "../../views/Sym.tsx";
import { Trials } from "./trials.tsx";
import { weakFormStage } from "./weak-form.tsx";

const BOTH: Side[] = ["A", "B"];

export function lesson(parameters: Parameters): Script {
  const trying = (id: string, build: (trials: Trials, parameters: Parameters) => Step): StepPlan =>
    step(id, () => build(new Trials(parameters), parameters));
  return {
    stages: [
      weakFormStage(),
      {
        id: "conditions",
        name: say("boundaryConditions"),
        steps: [trying("essential", essential), trying("natural", natural)],
      },
      {
        id: "trial",
        name: say("trialFunctions"),
        steps: [
          trying("polynomial", onePolynomial),
          trying("pieces", pieces),
          trying("weights", orthogonal),
        ],
      },
      {
        id: "predict",
        name: say("yourTurn"),
        steps: prediction("constant-section", constantSection, ["A2", "n"], {
          A2: ROOT_AREA,
          n: undefined,
          degree: 2,
        }),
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
  const [polynomial, pieces] = BOTH.map((side) =>
    figure(at(at(trials.study.residual(trials.meshes[side]).force, -1).y, -1)),
  );
  const force = figure(trials.bar.F);
  const ends = claim(
    polynomial !== force && pieces !== force,
    say("natural.missed", { force, polynomial, pieces }),
    say("natural.met", { force, polynomial, pieces }),
  );
  return {
    title: say("natural.title"),
    caption: [prose("natural.caption"), " ", ends],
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

function tipError(trials: Trials, side: Side): string {
  return errorSize(trials.study.approximate(trials.meshes[side]).errors.tip);
}

function onePolynomial(trials: Trials): Step {
  const verdict = claim(
    !trials.isExact(trials.meshes.A),
    say("onePolynomial.residual", { error: tipError(trials, "A") }),
    say("onePolynomial.exact"),
  );
  return {
    title: say("onePolynomial.title"),
    caption: [verdict, " ", prose("onePolynomial.fullMatrix")],
    scene: withResidual(trials, ["A"]),
  };
}

function pieces(trials: Trials): Step {
  return {
    title: say("pieces.title"),
    caption: claim(
      !trials.isExact(trials.meshes.B),
      claim(trials.meshes.B.count > 1, prose("pieces.caption", { error: tipError(trials, "B") })),
      say("pieces.exact"),
    ),
    scene: withResidual(trials, ["B"]),
  };
}

function orthogonal(trials: Trials, parameters: Parameters): Step {
  const { value: side, control } = choice<Side>(parameters, {
    key: "trial",
    name: say("trialFunction"),
    usual: "B",
    options: BOTH,
    shown: (own) => trials.name(own),
  });
  const { weights } = trials.study.residual(trials.meshes[side]);
  // A slider can take the chosen weight away, which is no fault of the address.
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
      {control}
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

function constantSection(parameters: Parameters, isAnswered: boolean): Predicted {
  const trials = new Trials(parameters);
  const isParabola = trials.isExact(evenMesh(1, 2)) && !trials.isExact(trials.meshes.B);
  return {
    caption: isAnswered
      ? claim(isParabola, say("answer.caption"))
      : claim(trials.bar.n > 0, say("question.caption")),
    scene: withResidual(trials, BOTH),
  };
}
