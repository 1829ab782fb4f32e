// The lesson "galerkin": the weak form, its boundary conditions, and two kinds of trial function.

import { Board, Lab } from "../../kit/Lab.tsx";
import { BAR_KEYS, ROOT_AREA } from "../../kit/line/bar.tsx";
import { COLOURS, type Side } from "../../kit/line/meshes.ts";
import { percent } from "../../kit/line/words.ts";
import { at, range } from "../../lists.ts";
import { setParameters } from "../../navigation/address.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Script, Step } from "../../player/lesson.ts";
import { text } from "../../text/formula.tsx";
import { say } from "../../text/language.ts";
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
        name: say("Boundary conditions", "Randbedingungen"),
        steps: [() => essential(trials), () => natural(trials)],
      },
      {
        id: "trial",
        name: say("Trial functions", "Ansatzfunktionen"),
        steps: [
          () => onePolynomial(trials),
          () => pieces(trials),
          () => orthogonal(trials, parameters),
        ],
      },
      {
        id: "predict",
        name: say("Your turn", "Sie sind dran"),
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
    title: say("Essential: built into the guess", "Wesentlich: in den Ansatz eingebaut"),
    caption: say(
      text`The condition $u$(0) = 0 is on a displacement. The weak form cannot enforce it, because $w$ vanishes there. So every trial function must meet it from the start, and then it holds exactly. That is the struck row and column.`,
      text`Die Bedingung $u$(0) = 0 betrifft eine Verschiebung. Die schwache Form kann sie nicht erzwingen, denn dort verschwindet $w$. Also muss jede Ansatzfunktion sie von vornherein erfüllen, dann gilt sie exakt. Das ist die gestrichene Zeile und Spalte.`,
    ),
    scene: <Lab settings={trials.settings()} main={trials.displacementPlot(BOTH)} />,
  };
}

function natural(trials: Trials): Step {
  const [a, b] = BOTH.map((side) =>
    figure(at(at(trials.study.residual(trials.meshes[side]).force, -1).y, -1)),
  );
  const force = figure(trials.bar.F);
  return {
    title: say("Natural: met only approximately", "Natürlich: nur näherungsweise erfüllt"),
    caption: say(
      text`The condition $EA \, u'(\ell) = F$ is on a force. It went into the weak form, so the method only strives for it. Instead of ${force} kN, the polynomial ends at ${a} and the pieces at ${b}. Both come closer as you raise the sliders.`,
      text`Die Bedingung $EA \, u'(\ell) = F$ betrifft eine Kraft. Sie steckt in der schwachen Form, die Methode strebt sie also nur an. Statt bei ${force} kN endet das Polynom bei ${a}, die Stücke enden bei ${b}. Mit höheren Reglerwerten kommen beide näher.`,
    ),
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
    ? say(
        "Here the exact solution is itself such a polynomial, so the method finds it. The residual, which is the load that a guess fails to carry, vanishes.",
        "Hier ist die exakte Lösung selbst ein solches Polynom, also findet die Methode sie. Das Residuum, die Last, die eine Näherung nicht abträgt, verschwindet.",
      )
    : say(
        `The tip is right to within ${miss(trials, "A")}, yet equilibrium is off almost everywhere: the residual is the load that this guess fails to carry.`,
        `Die Spitze stimmt bis auf ${miss(trials, "A")}, und doch ist das Gleichgewicht fast überall verletzt: Das Residuum ist die Last, die diese Näherung nicht abträgt.`,
      );
  return {
    title: say("One polynomial for the whole bar", "Ein Polynom für den ganzen Stab"),
    caption: say(
      text`${verdict} Every unknown acts on the whole bar, so $K$ is full.`,
      text`${verdict} Jede Unbekannte wirkt auf den ganzen Stab, $K$ ist also voll besetzt.`,
    ),
    scene: withResidual(trials, ["A"]),
  };
}

function pieces(trials: Trials): Step {
  return {
    title: say("Or many simple pieces", "Oder viele einfache Stücke"),
    caption: say(
      text`Straight pieces get the tip right to within ${miss(trials, "B")}. The force jumps at each kink, which leaves a single unbalanced force on that node. But each unknown acts only on its neighbours, so $K$ is banded. These pieces are finite elements.`,
      text`Gerade Stücke treffen die Spitze bis auf ${miss(trials, "B")}. An jedem Knick springt die Kraft, dort bleibt eine unausgeglichene Einzelkraft. Dafür wirkt jede Unbekannte nur auf ihre Nachbarn, $K$ hat Bandform. Diese Stücke sind finite Elemente.`,
    ),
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
  const title = say("Weighted residuals, kN", "Gewichtete Residuen, kN");
  const switches = (
    <div class="choice">
      <Switch
        label={say("Trial function", "Ansatzfunktion")}
        options={BOTH.map((value) => ({ value, content: trials.name(value) }))}
        chosen={side}
        choose={(trial) => setParameters({ trial })}
      />
      <Switch
        label={say("Weight function", "Gewichtsfunktion")}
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
    title: say(
      "Galerkin: weigh with the shape functions",
      "Galerkin: mit den Formfunktionen gewichten",
    ),
    caption: say(
      text`Each shape function serves once as the weight. The area under weight times residual then cancels that node’s unbalanced force exactly. That is one equation per unknown: one row of $K u = F$.`,
      text`Jede Formfunktion dient einmal als Gewicht. Die Fläche unter Gewicht mal Residuum hebt dann die unausgeglichene Kraft dieses Knotens genau auf. Das ist eine Gleichung je Unbekannte: eine Zeile von $K u = F$.`,
    ),
    ownParameters: ["trial", "weight"],
    scene: (
      <Lab
        settings={trials.settings()}
        main={[
          trials.plot(
            say("Weight function", "Gewichtsfunktion"),
            say(text`Weight function $w$`, text`Gewichtsfunktion $w$`),
            [{ curves: [weight], colour: 2 }],
          ),
          trials.plot(
            say("Product", "Produkt"),
            say(text`Residual times $w$, in kN/cm`, text`Residuum mal $w$, in kN/cm`),
            [{ curves: product, colour: COLOURS[side], look: "area" }],
            [-0.02, 0.02],
          ),
          switches,
        ]}
        side={
          <Board title={title}>
            <DataTable
              label={title}
              heads={[
                say("Weight", "Gewicht"),
                say("Area", "Fläche"),
                say("At the node", "Am Knoten"),
                say("Sum", "Summe"),
              ]}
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
    title: say("Your turn: predict", "Sie sind dran: Was erwarten Sie?"),
    caption: say(
      "Suppose the section is constant, and the line load stays. From which degree on does the polynomial leave no residual at all? And can straight pieces ever do that? Decide first, then try it, or go on.",
      "Angenommen, der Querschnitt ist konstant und die Streckenlast bleibt. Ab welchem Grad lässt das Polynom gar kein Residuum mehr übrig? Und können gerade Stücke das jemals? Erst entscheiden, dann probieren oder weitergehen.",
    ),
    scene: withResidual(trials, BOTH),
  };
}

function answer(trials: Trials): Step {
  return {
    title: say("The answer", "Die Antwort"),
    caption: say(
      "With a constant section the exact solution is a parabola. If it is among the trial functions, Galerkin’s method finds it: from degree 2 on. Straight pieces always leave the line load as a residual, although their nodal values are exact here.",
      "Bei konstantem Querschnitt ist die exakte Lösung eine Parabel. Steckt sie im Ansatz, findet das Galerkin-Verfahren sie auch: ab Grad 2. Gerade Stücke lassen stets die Streckenlast als Residuum übrig, obwohl ihre Knotenwerte hier exakt sind.",
    ),
    scene: withResidual(trials, BOTH),
  };
}
