// The map from the parent element, and the shape functions that make it.

import type { JSX } from "preact";
import { type Outline, pairs, SPECIMEN_KEYS } from "../../kit/element/specimen.tsx";
import { at } from "../../lists.ts";
import { ramp } from "../../motion/clock.ts";
import { setParameters } from "../../navigation/address.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { Formula, prose, type Tex, tex, text } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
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
    name: say("theMap"),
    steps: [() => parent(parameters), () => shapes(parameters)],
  };
}

export function curvedStage(parameters: Parameters): Stage {
  const resets = [...SPECIMEN_KEYS, ...TYPE_KEYS];
  return {
    id: "curved",
    name: say("curvedEdges"),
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
  const title = say("pointFromNodesM");
  const scene = (
    <Scene
      bench={bench}
      title={title}
      moveStation={bench.moveStation}
      share={(time) => ramp(time, 0.5, 2.3)}
    >
      <MathLine of={naturalTex(bench)} />
      <DataTable
        label={say("nodes")}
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
    title: say("parent.title"),
    caption: prose("parent.caption"),
  };
}

function bowed(bench: Bench): Step {
  return {
    ...mapping(bench),
    title: say("bowed.title"),
    caption: prose("bowed.caption"),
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
  const name = say("shapeFunction");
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
      title={say("shapeFunctionsPoint")}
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
        label={say("shapeFunctions")}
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
    title: say("shapes.title"),
    caption: prose("shapes.caption"),
  };
}

function quadraticShapes(bench: Bench, parameters: Parameters): Step {
  const least = decimal(Math.min(...at(bench.mapped.shapes, 2)));
  return {
    subject: { model: bench.model },
    scene: shapeScene(bench, parameters),
    title: say("quadraticShapes.title"),
    caption: say("quadraticShapes.caption", { least }),
  };
}
