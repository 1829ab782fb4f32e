// The map from the parent element, and the shape functions that make it.

import type { JSX } from "preact";
import { NODE_KEYS, type Outline, pairs, SPECIMEN_KEYS } from "../../kit/element/specimen.tsx";
import { choice } from "../../kit/parameter.tsx";
import { at } from "../../lists.ts";
import { ramp } from "../../motion/clock.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { step } from "../../player/lesson.ts";
import { Formula, prose, type Tex, tex, text } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { DataTable, NodeBadge } from "../../views/DataTable.tsx";
import { MathLine } from "../../views/layout.tsx";
import {
  chosenElement,
  decimal,
  type MappedSpecimen,
  naturalTex,
  Scene,
  TYPE_KEYS,
} from "./scene.tsx";

/** Nodes that were moved on this outline would fold that of another stage, so they stay here. */
const CURVED: Outline = {
  quad: pairs(0.8, 0, 3.2, 0, 4, 2.2, 0, 2.2),
  triangle: pairs(0, 2.2, 2, 0, 4, 2.2),
  bows: pairs(0, 0.4, 0, 0, 0, 0.8),
};

export function mapStage(): Stage {
  return {
    id: "map",
    name: say("theMap"),
    sets: ["shape"],
    steps: [step("parent", parent), step("shapes", shapes)],
  };
}

export function curvedStage(): Stage {
  return {
    id: "curved",
    name: say("curvedEdges"),
    sets: [...SPECIMEN_KEYS, ...TYPE_KEYS],
    steps: [step("bowed", bowed), step("quadratic-shapes", quadraticShapes)],
  };
}

function curvedElement(parameters: Parameters): MappedSpecimen {
  return chosenElement(parameters, CURVED, ["quad8", "tri6"]);
}

function mapping(element: MappedSpecimen): Pick<Step, "subject" | "scene" | "seconds"> {
  const { station } = element.mapped;
  const rows = element.nodes.map((node, i) => ({
    cells: [
      <NodeBadge key={i} id={`${i + 1}`} />,
      ...[at(station.shapes, i), ...node].map(decimal),
    ],
  }));
  const [x, y] = station.point.map(decimal) as [string, string];
  const title = say("pointFromNodesM");
  const scene = (
    <Scene
      element={element}
      title={title}
      moveStation={element.moveStation}
      share={(time) => ramp(time, 0.5, 2.3)}
    >
      <MathLine of={naturalTex(element)} />
      <DataTable
        label={say("nodes")}
        heads={[tex`i`, tex`N_i`, tex`x_i`, tex`y_i`].map((of, i) => <Formula key={i} of={of} />)}
        rows={rows}
      />
      <MathLine at={2.3} of={tex`x = \textstyle\sum N_i \, x_i = ${x}`} />
      <MathLine at={2.3} of={tex`y = \textstyle\sum N_i \, y_i = ${y}`} />
    </Scene>
  );
  return { subject: { model: element.model }, scene, seconds: 2.3 };
}

function parent(parameters: Parameters): Step {
  return {
    ...mapping(chosenElement(parameters)),
    title: say("parent.title"),
    caption: prose("parent.caption"),
  };
}

function bowed(parameters: Parameters): Step {
  return {
    ...mapping(curvedElement(parameters)),
    ownParameters: NODE_KEYS,
    title: say("bowed.title"),
    caption: prose("bowed.caption"),
  };
}

/** The textbook's expression for the function of a node. */
function shapeTex({ type, mapped }: MappedSpecimen, node: number): Tex {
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

function shapeScene(element: MappedSpecimen, parameters: Parameters): JSX.Element {
  const { mapped, nodes } = element;
  const { value: chosen, control } = choice(parameters, {
    key: "shape",
    name: say("shapeFunction"),
    options: nodes.map((_, i) => i + 1),
    usual: 3,
    shown: (node) => text`${tex`N_${node}`}`,
    explained: (node) => `N${node}`,
  });
  const values = mapped.station.shapes;
  const rows = values.map((value, i) => ({
    cells: [<NodeBadge key={i} id={`${i + 1}`} />, decimal(value)],
    tint: i + 1 === chosen ? "chosen" : undefined,
  }));
  const sum = decimal(values.reduce((total, value) => total + value));
  return (
    <Scene
      element={element}
      title={say("shapeFunctionsPoint")}
      colours={{
        values: at(mapped.shapes, chosen - 1),
        name: { symbol: { letter: "N", index: `${chosen}` } },
      }}
      litNode={chosen - 1}
      moveStation={element.moveStation}
      tools={control}
    >
      <MathLine of={tex`N_${chosen} = ${shapeTex(element, chosen - 1)}`} />
      <MathLine of={naturalTex(element)} />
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
  const element = chosenElement(parameters);
  return {
    subject: { model: element.model },
    scene: shapeScene(element, parameters),
    title: say("shapes.title"),
    caption: prose("shapes.caption"),
  };
}

function quadraticShapes(parameters: Parameters): Step {
  const element = curvedElement(parameters);
  const least = decimal(Math.min(...at(element.mapped.shapes, 2)));
  return {
    subject: { model: element.model },
    scene: shapeScene(element, parameters),
    ownParameters: NODE_KEYS,
    title: say("quadraticShapes.title"),
    caption: say("quadraticShapes.caption", { least }),
  };
}
