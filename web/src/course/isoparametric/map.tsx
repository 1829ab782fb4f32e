// The map from the parent element, and the shape functions that make it.

import type { JSX } from "preact";
import { type Outline, pairs, SPECIMEN_KEYS } from "../../kit/element/specimen.tsx";
import { at } from "../../lists.ts";
import { ramp } from "../../motion/clock.ts";
import { setParameters } from "../../navigation/address.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { Formula, type Tex, tex, text } from "../../text/formula.tsx";
import { say } from "../../text/language.ts";
import { Switch } from "../../views/controls/Switch.tsx";
import { DataTable, NodeBadge } from "../../views/DataTable.tsx";
import { MathLine } from "../../views/layout.tsx";
import { type Bench, benchOf, decimal, naturalTex, Scene, TYPE_KEYS } from "./bench.tsx";

const CURVED: Outline = {
  quad: pairs(0.8, 0, 3.2, 0, 4, 2.2, 0, 2.2),
  triangle: pairs(0, 2.2, 2, 0, 4, 2.2),
  bows: pairs(0, 0.4, 0, 0, 0, 0.8),
};

export function mapStage(parameters: Parameters): Stage {
  return {
    id: "map",
    name: say("The map", "Die Abbildung"),
    steps: [() => parent(parameters), () => shapes(parameters)],
  };
}

export function curvedStage(parameters: Parameters): Stage {
  const resets = [...SPECIMEN_KEYS, ...TYPE_KEYS];
  return {
    id: "curved",
    name: say("Curved edges", "Krumme Ränder"),
    resets,
    steps: [bowed, quadraticShapes].map((step) => () => ({
      ...step(benchOf(parameters, CURVED, ["quad8", "tri6"]), parameters),
      ownParameters: resets,
    })),
  };
}

function mapping(bench: Bench): Pick<Step, "subject" | "scene" | "seconds"> {
  const { station } = bench.mapped;
  const rows = bench.nodes.map((node, i) => ({
    cells: [
      <NodeBadge key={i} id={`${i + 1}`} />,
      ...[at(station.shapes, i), ...node].map(decimal),
    ],
  }));
  const [x, y] = station.point.map(decimal) as [string, string];
  const title = say("The point, from the nodes; in m", "Der Punkt aus den Knoten; in m");
  const scene = (
    <Scene
      bench={bench}
      title={title}
      moveStation={bench.moveStation}
      share={(time) => ramp(time, 0.5, 2.3)}
    >
      <MathLine of={naturalTex(bench)} />
      <DataTable
        label={say("Nodes", "Knoten")}
        heads={[tex`i`, tex`N_i`, tex`x_i`, tex`y_i`].map((of, i) => <Formula key={i} of={of} />)}
        rows={rows}
      />
      <MathLine at={2.3} of={tex`x = \textstyle\sum N_i \, x_i = ${x}`} />
      <MathLine at={2.3} of={tex`y = \textstyle\sum N_i \, y_i = ${y}`} />
    </Scene>
  );
  return { subject: { model: bench.model }, scene, seconds: 2.3 };
}

function parent(parameters: Parameters): Step {
  return {
    ...mapping(benchOf(parameters)),
    title: say("One parent for every shape", "Ein Einheitselement für jede Form"),
    caption: say(
      text`Formulas are written once, for a parent element with the coordinates $\xi$ and $\eta$. A map carries it to the real one: each point becomes a weighted mean of the nodes. Drag the nodes and the orange point. Your element comes along to the next steps.`,
      text`Die Formeln entstehen nur einmal, für ein Einheitselement mit den Koordinaten $\xi$ und $\eta$. Eine Abbildung macht daraus das wirkliche: Jeder Punkt wird ein gewichtetes Mittel der Knoten. Ziehen Sie die Knoten und den orangen Punkt. Ihr Element bleibt in den nächsten Schritten erhalten.`,
    ),
  };
}

function bowed(bench: Bench): Step {
  return {
    ...mapping(bench),
    title: say("Mid-side nodes bend the edges", "Seitenknoten krümmen die Ränder"),
    caption: say(
      text`With a node on each side, the shape functions are quadratic, and so is the map: each edge is the parabola through its three nodes. Few elements can thus follow an arch or a hole. $J$, $B$ and the Gauss sum are formed just as before.`,
      text`Mit einem Knoten auf jeder Seite sind die Formfunktionen quadratisch, und mit ihnen die Abbildung: Jeder Rand ist die Parabel durch seine drei Knoten. So folgen wenige Elemente einem Bogen oder einem Loch. $J$, $B$ und die Gauß-Summe entstehen wie zuvor.`,
    ),
  };
}

/** The textbook's expression for the function of a node. */
function shapeTex({ type, mapped }: Bench, node: number): Tex {
  if (type === "tri3" || type === "tri6") {
    const areas = [tex`(1 - \xi - \eta)`, tex`\xi`, tex`\eta`];
    if (type === "tri3") return node ? at(areas, node) : tex`1 - \xi - \eta`;
    if (node >= 3) return tex`4 \, ${at(areas, node - 3)} \, ${at(areas, (node - 2) % 3)}`;
    const last = [tex`(1 - 2\xi - 2\eta)`, tex`(2\xi - 1)`, tex`(2\eta - 1)`];
    return tex`${at(areas, node)} \, ${at(last, node)}`;
  }
  const [xi, eta] = at(mapped.naturalNodes, node);
  const factor = (name: Tex, side: number): Tex =>
    side === 0 ? tex`(1 - ${name}^2)` : side > 0 ? tex`(1 + ${name})` : tex`(1 - ${name})`;
  const product = tex`${factor(tex`\xi`, xi)} ${factor(tex`\eta`, eta)}`;
  if (node >= 4) return tex`\tfrac12 ${product}`;
  if (type === "quad4") return tex`\tfrac14 ${product}`;
  const last = [
    tex`(-\xi - \eta - 1)`,
    tex`(\xi - \eta - 1)`,
    tex`(\xi + \eta - 1)`,
    tex`(\eta - \xi - 1)`,
  ];
  return tex`\tfrac14 ${product} ${at(last, node)}`;
}

function shapeScene(bench: Bench, parameters: Parameters): JSX.Element {
  const { mapped, nodes } = bench;
  const name = say("Shape function", "Formfunktion");
  const limits = { name, least: 1, most: nodes.length, isWhole: true };
  const chosen = Math.min(parameters.within("shape", limits) ?? 3, nodes.length);
  const values = mapped.station.shapes;
  const rows = values.map((value, i) => ({
    cells: [<NodeBadge key={i} id={`${i + 1}`} />, decimal(value)],
    tint: i + 1 === chosen ? "chosen" : undefined,
  }));
  const sum = decimal(values.reduce((total, value) => total + value));
  return (
    <Scene
      bench={bench}
      title={say("Shape functions at the point", "Formfunktionen am Punkt")}
      colours={{
        values: at(mapped.shapes, chosen - 1),
        name: { symbol: { letter: "N", index: `${chosen}` } },
      }}
      litNode={chosen - 1}
      moveStation={bench.moveStation}
      tools={
        <Switch
          label={name}
          options={nodes.map((_, i) => ({
            value: i + 1,
            content: text`${tex`N_${i + 1}`}`,
            name: `N${i + 1}`,
          }))}
          chosen={chosen}
          choose={(shape) => setParameters({ shape })}
        />
      }
    >
      <MathLine of={tex`N_${chosen} = ${shapeTex(bench, chosen - 1)}`} />
      <MathLine of={naturalTex(bench)} />
      <DataTable
        label={say("Shape functions", "Formfunktionen")}
        heads={[text`$i$`, text`$N_i$`]}
        rows={rows}
        rowsPerColumn={4}
      />
      <MathLine of={tex`\textstyle\sum N_i = ${sum}`} />
    </Scene>
  );
}

function shapes(parameters: Parameters): Step {
  const bench = benchOf(parameters);
  return {
    subject: { model: bench.model },
    scene: shapeScene(bench, parameters),
    title: say("The weights are the shape functions", "Die Gewichte sind die Formfunktionen"),
    caption: say(
      text`Each is 1 at its own node and 0 at the others, and together they make 1. They belong to the parent, so dragging a node changes none of these numbers. The same functions give the displacements, $u = \sum N_i \, u_i$: hence “isoparametric”.`,
      text`Jede ist am eigenen Knoten 1 und an den anderen 0, zusammen ergeben sie 1. Sie gehören zum Einheitselement, daher ändert das Ziehen eines Knotens keine dieser Zahlen. Dieselben Funktionen liefern die Verschiebungen, $u = \sum N_i \, u_i$: daher „isoparametrisch“.`,
    ),
  };
}

function quadraticShapes(bench: Bench, parameters: Parameters): Step {
  const least = decimal(Math.min(...at(bench.mapped.shapes, 2)));
  return {
    subject: { model: bench.model },
    scene: shapeScene(bench, parameters),
    title: say("A corner’s function turns negative", "Die Funktion einer Ecke wird negativ"),
    caption: say(
      `A corner’s function must now vanish at the mid-side nodes too. Beyond them it dips below zero, down to ${least}: there, points move against the corner. Compare a mid-side node’s function, which is never negative. The sum is still 1.`,
      `Die Funktion einer Ecke muss nun auch an den Seitenknoten verschwinden. Dahinter sinkt sie unter null, bis auf ${least}: Dort bewegen sich Punkte der Ecke entgegen. Die Funktion eines Seitenknotens wird dagegen nie negativ. Die Summe bleibt 1.`,
    ),
  };
}
