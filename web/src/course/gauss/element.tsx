// The quadratic element's matrix with enough points, and with one too few.

import type { JSX } from "preact";
import { type Layer, Study } from "../../engine/studies.ts";
import { Board, Lab } from "../../kit/Lab.tsx";
import { barModel, USUAL_BAR, X_TITLE } from "../../kit/line/bar.tsx";
import { at, entry } from "../../lists.ts";
import { setParameters } from "../../navigation/address.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { tex, text } from "../../text/formula.tsx";
import { say } from "../../text/language.ts";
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
    name: say("In an element", "Im Element"),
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
    label: say("Gauss point", "Gaußpunkt"),
  });
  const tools = (
    <Switch
      label={say("Gauss points", "Gaußpunkte")}
      options={[1, 2, 3].map((value) => ({
        value,
        content: value === 1 ? say("1 point", "1 Punkt") : value,
      }))}
      chosen={points}
      choose={(points) => setParameters({ points })}
    />
  );
  const integrand = (
    <Plot
      title={say(text`Integrand of $k_{22}$ in kN/cm²`, text`Integrand von $k_{22}$ in kN/cm²`)}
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
  const modeTitle = say(
    "A motion that the point cannot feel, scaled to 1",
    "Eine Bewegung, die der Punkt nicht spürt, auf 1 skaliert",
  );
  const mode = spuriousMode && (
    <Plot
      title={modeTitle}
      name={modeTitle}
      x={{ title: X_TITLE }}
      layers={[
        { curves: [spuriousMode[0]], colour: 5, label: say("displacement", "Verschiebung") },
        { curves: [spuriousMode[1]], colour: 3, label: say("strain", "Dehnung") },
        { ...dots(places.map(() => 0)), label: "" },
      ]}
      entrances={{ 5: 1.2, 3: 1.9 }}
    />
  );
  const side = (
    <Board title={say("Element matrix, kN/cm", "Elementmatrix, kN/cm")}>
      <Stack>
        <Matrix
          label={say("Exact", "Exakt")}
          prefix={tex`k =`}
          rows={3}
          columns={3}
          width={4.4}
          cell={(i, j) => ({ terms: [{ content: number(element.stiffness, i, j) }] })}
        />
        <Matrix
          label={say("By Gauss", "Nach Gauß")}
          prefix={tex`k_${points} =`}
          rows={3}
          columns={3}
          width={4.4}
          cell={sampled}
        />
        <Note>{`${say("Motions that need no force", "Bewegungen ohne Kraft")}: ${zeroEnergyModes}`}</Note>
      </Stack>
    </Board>
  );
  return <Lab main={[integrand, mode]} side={side} />;
}

function enough(points: number): Step {
  return {
    title: say("Two points for the quadratic element", "Zwei Punkte für das quadratische Element"),
    caption: say(
      text`In the tapered bar, each integrand is two linear $B$ times a linear area: degree 3. So two points give every entry exactly, and a third changes nothing. The one motion that needs no force is the rigid shift.`,
      text`Beim verjüngten Stab besteht jeder Integrand aus zwei linearen $B$ und einer linearen Fläche: Grad 3. Zwei Punkte liefern also jeden Eintrag exakt, ein dritter ändert nichts. Die einzige Bewegung ohne Kraft ist die Starrkörperverschiebung.`,
    ),
    scene: scene(points),
  };
}

function tooFew(points: number): Step {
  return {
    title: say("One point too few", "Ein Punkt zu wenig"),
    caption: say(
      "A single point sits in the middle, just where moving the middle node causes no strain. That node’s row and column become zero. The element has gained a mechanism that no support at its ends can stop: a zero-energy mode.",
      "Ein einzelner Punkt liegt in der Mitte, genau dort, wo eine Verschiebung des Mittelknotens keine Dehnung erzeugt. Dessen Zeile und Spalte werden null. Das Element hat nun eine Kinematik, die kein Auflager an seinen Enden verhindert: eine Null-Energie-Form.",
    ),
    scene: scene(points),
  };
}
