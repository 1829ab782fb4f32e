// Seven rules. Each step sets the controls to show one.

import type { ComponentChildren, JSX } from "preact";
import type { Reading } from "../../engine/studies.ts";
import { Board } from "../../kit/Lab.tsx";
import { BAR_KEYS } from "../../kit/line/bar.tsx";
import { evenMesh, MESH_KEYS, type Meshes } from "../../kit/line/meshes.ts";
import { meshName, percent } from "../../kit/line/words.ts";
import { at } from "../../lists.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { text } from "../../text/formula.tsx";
import { say } from "../../text/language.ts";
import { cleaned, figure } from "../../text/numbers.ts";
import { DataTable } from "../../views/DataTable.tsx";
import { Comparison } from "./comparison.tsx";
import { convergenceScene } from "./refine.tsx";

/** A table has room for this many nodes, counted from the tip. */
const LAST_NODES = 6;

interface Rule {
  meshes: Meshes;
  show: (both: Comparison) => Step;
}

export function rulesStage(parameters: Parameters): Stage {
  const rules = RULES.map(({ meshes, show }, index) => (): Step => {
    const both = new Comparison(parameters, meshes);
    const { title, caption, scene } = show(both);
    return { title: [`${index + 1}. `, title], caption: both.caption(caption), scene };
  });
  return {
    id: "rules",
    name: say("Seven rules", "Sieben Regeln"),
    resets: [...MESH_KEYS, ...BAR_KEYS, "measure", "against"],
    steps: [
      ...rules,
      ...[false, true].map((isAnswered) => () => prediction(parameters, isAnswered)),
    ],
  };
}

function withErrors(both: Comparison, main: JSX.Element): Step["scene"] {
  return both.scene(main, [both.errorPlot(), both.tipTable()]);
}

function table(
  both: Comparison,
  title: string,
  heads: ComponentChildren[],
  rows: ComponentChildren[][],
): JSX.Element {
  return (
    <Board title={`${title}: ${meshName(both.meshes.A)}`}>
      <DataTable label={title} heads={heads} rows={rows.map((cells) => ({ cells }))} />
    </Board>
  );
}

function errorOf(reading: Reading | undefined): string {
  return reading ? percent(reading.error) : "";
}

const X_HEAD = (): ComponentChildren => text`$x$ in cm`;

const RULES: Rule[] = [
  {
    meshes: { A: evenMesh(2, 1), B: evenMesh(8, 1) },
    show: (both) => ({
      title: say("More elements come closer", "Mehr Elemente kommen näher"),
      caption: say(
        text`From ${both.name("A")} to ${both.name("B")}, the error at the tip goes from ${both.miss("A")} to ${both.miss("B")}. Where no exact solution is known, refine and see whether the result still changes.`,
        text`Von ${both.name("A")} zu ${both.name("B")} geht der Fehler an der Spitze von ${both.miss("A")} auf ${both.miss("B")}. Ist keine exakte Lösung bekannt, verfeinert man und prüft, ob sich das Ergebnis noch ändert.`,
      ),
      scene: withErrors(both, both.displacementPlot()),
    }),
  },
  {
    meshes: { A: evenMesh(1, 1), B: evenMesh(1, 2) },
    show: (both) => ({
      title: say("Displacement elements are too stiff", "Verschiebungselemente sind zu steif"),
      caption: say(
        "Shape functions forbid the bar every other way to deform, and each such constraint stiffens it. So under a load at the tip alone, the tip always moves too little, although points inside an element may move too far.",
        "Die Formfunktionen verbieten dem Stab jede andere Verformung, und jeder solche Zwang versteift ihn. Ist nur die Spitze belastet, verschiebt sie sich daher stets zu wenig, auch wenn sich Punkte im Element zu weit verschieben können.",
      ),
      scene: withErrors(both, both.displacementPlot()),
    }),
  },
  {
    meshes: { A: evenMesh(4, 1), B: evenMesh(1, 4), isEqual: true },
    show: (both) => ({
      title: say("A higher degree is more accurate", "Ein höherer Grad ist genauer"),
      caption: say(
        text`With ${both.results.A.unknowns} unknowns, ${both.name("A")} misses the tip by ${both.miss("A")}. With ${both.results.B.unknowns}, ${both.name("B")} misses it by ${both.miss("B")}. This holds as long as the exact solution is smooth.`,
        text`Mit ${both.results.A.unknowns} Unbekannten verfehlt ${both.name("A")} die Spitze um ${both.miss("A")}. Mit ${both.results.B.unknowns} verfehlt ${both.name("B")} sie um ${both.miss("B")}. Das gilt, solange die exakte Lösung glatt ist.`,
      ),
      scene: withErrors(both, both.stressPlot()),
    }),
  },
  {
    meshes: { A: evenMesh(4, 1), B: { ...evenMesh(4, 1), sizing: "graded" } },
    show: (both) => ({
      title: say(
        "Refine where the stress changes fastest",
        "Verfeinern, wo sich die Spannung am schnellsten ändert",
      ),
      caption: say(
        text`On an even mesh most of the error arises near the tip, where the stress curve is steep. Short elements there cost nothing extra: ${both.name("A")} misses by ${both.miss("A")}, and ${both.name("B")} by ${both.miss("B")}.`,
        text`Im gleichmäßigen Netz entsteht der meiste Fehler nahe der Spitze, wo die Spannung steil ansteigt. Kurze Elemente dort kosten nichts extra: ${both.name("A")} liegt um ${both.miss("A")} daneben, ${both.name("B")} um ${both.miss("B")}.`,
      ),
      scene: withErrors(both, both.stressPlot()),
    }),
  },
  {
    meshes: { A: evenMesh(3, 1), B: evenMesh(1, 2) },
    show(both) {
      const { joints, gaussPoints } = both.study.readings(both.meshes.A);
      const inside = gaussPoints.slice(-both.meshes.A.degree);
      const readings: [string, Reading | undefined][] = [
        [say("start", "Anfang"), at(joints, -2).after],
        ...inside.map((point): [string, Reading] => [
          inside.length > 1 ? say("Gauss point", "Gaußpunkt") : say("middle", "Mitte"),
          point,
        ]),
        [say("end", "Ende"), at(joints, -1).before],
      ];
      const rows = readings.map(([place, reading]) => [
        place,
        figure(reading?.stress ?? 0),
        figure(reading?.exact ?? 0),
        errorOf(reading),
      ]);
      const heads = [
        say("Place", "Stelle"),
        text`$\sigma_h$`,
        text`$\sigma$`,
        say("Error", "Fehler"),
      ];
      return {
        title: say(
          "Stresses are best in an element’s middle",
          "Spannungen sind in Elementmitte am besten",
        ),
        caption: say(
          "Each element’s stress crosses the exact curve inside it, and is worst at its ends. For a linear element the best place is the middle. For higher degrees it is the Gauss points, shown as dots.",
          "Die Spannung jedes Elements kreuzt die exakte Kurve im Innern und ist an den Enden am schlechtesten. Beim linearen Element ist die Mitte die beste Stelle, bei höherem Grad sind es die Gaußpunkte, hier als Punkte gezeigt.",
        ),
        scene: both.scene(
          both.stressPlot(true),
          table(both, say("Last element", "Letztes Element"), heads, rows),
        ),
      };
    },
  },
  {
    meshes: { A: evenMesh(6, 1), B: { ...evenMesh(6, 1), sizing: "adaptive" } },
    show(both) {
      const scale = both.study.exact.tipStress;
      const rows = both.study
        .readings(both.meshes.A)
        .joints.slice(1, -1)
        .slice(-LAST_NODES)
        .map(({ mean, jump = 0, before }) => [
          figure(mean.x),
          <b key="jump">{figure(cleaned(jump, scale), 2)}</b>,
          errorOf(before),
        ]);
      const heads = [
        X_HEAD(),
        say(text`Jump of $\sigma$`, text`Sprung von $\sigma$`),
        say("Error, left", "Fehler links"),
      ];
      return {
        title: say("The jump in stress measures the error", "Der Spannungssprung misst den Fehler"),
        caption: say(
          "The true stress has no jumps, so each jump betrays an error, and needs no exact solution. The stronger an element’s colour, the more error its jumps suggest. The adaptive mesh comes from halving the worst again and again.",
          "Die wahre Spannung springt nicht. Jeder Sprung verrät also einen Fehler, ganz ohne exakte Lösung. Je kräftiger ein Element gefärbt ist, desto mehr Fehler lassen seine Sprünge vermuten. Das adaptive Netz entsteht, indem man die schlechtesten immer wieder halbiert.",
        ),
        scene: both.scene(
          both.stressPlot(),
          table(both, say("Between elements", "Zwischen den Elementen"), heads, rows),
          true,
        ),
      };
    },
  },
  {
    meshes: { A: evenMesh(4, 1), B: evenMesh(8, 1), stress: "averaged" },
    show(both) {
      const { joints } = both.study.readings(both.meshes.A);
      const rows = joints
        .slice(-LAST_NODES)
        .map(({ before, after, mean }) => [
          figure(mean.x),
          errorOf(before),
          errorOf(after),
          <b key="mean">{errorOf(mean)}</b>,
        ]);
      const heads = [X_HEAD(), say("left", "links"), say("right", "rechts"), say("mean", "Mittel")];
      const { error, exact } = at(joints, -1).mean;
      const tip = percent(error, false);
      const peak = joints.every(({ mean }) => Math.abs(mean.exact) <= Math.abs(exact))
        ? say(", just where the stress is largest", ", gerade dort, wo die Spannung am größten ist")
        : "";
      return {
        title: say("Averaging helps, except at the boundary", "Mitteln hilft, außer am Rand"),
        caption: say(
          `At an inner node one linear element is too low and the next too high, so their mean is far better. At the boundary there is nothing to average with. The tip is still off by ${tip}${peak}.`,
          `An einem inneren Knoten liegt ein lineares Element zu tief und das nächste zu hoch, ihr Mittel ist also viel besser. Am Rand gibt es nichts zu mitteln. Die Spitze liegt weiter um ${tip} daneben${peak}.`,
        ),
        scene: both.scene(
          both.stressPlot(),
          table(both, say("Error of the stress", "Fehler der Spannung"), heads, rows),
        ),
      };
    },
  },
];

function prediction(parameters: Parameters, isAnswered: boolean): Step {
  const both = new Comparison(parameters, {
    A: evenMesh(8, 3),
    B: evenMesh(isAnswered ? 16 : 8, 3),
  });
  if (!isAnswered) {
    return {
      title: say("Your turn: predict", "Sie sind dran: Was erwarten Sie?"),
      caption: say(
        text`The mesh ${both.name("A")} misses the tip by ${both.miss("A")}. By what factor will that error shrink if you double the number of elements? Decide first, then try it on the second mesh, or go on.`,
        text`Das Netz ${both.name("A")} verfehlt die Spitze um ${both.miss("A")}. Um welchen Faktor schrumpft dieser Fehler, wenn Sie die Elemente verdoppeln? Erst entscheiden, dann am zweiten Netz probieren oder weitergehen.`,
      ),
      scene: withErrors(both, both.displacementPlot()),
    };
  }
  const [coarse, fine] = [both.results.A.errors.tip, both.results.B.errors.tip];
  const factor = coarse && fine ? figure(Math.abs(coarse / fine), 2) : "–";
  return {
    title: say("The answer", "Die Antwort"),
    caption: both.caption(
      say(
        text`From ${both.name("A")} to ${both.name("B")}, the factor is ${factor}. For cubic elements theory promises $2^{2p}$ = 64, but only in the limit of fine meshes. Grade both meshes, and see how much sooner they get there.`,
        text`Von ${both.name("A")} zu ${both.name("B")} beträgt der Faktor ${factor}. Für kubische Elemente verspricht die Theorie $2^{2p}$ = 64, aber erst im Grenzfall feiner Netze. Stufen Sie beide Netze ab: Dann ist es viel früher so weit.`,
      ),
    ),
    scene: convergenceScene(both, parameters, { measure: "tip" }),
  };
}
