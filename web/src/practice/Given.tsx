// The structure, with every figure that the tasks need.

import type { ComponentChildren, JSX } from "preact";
import type { Dof } from "../engine/engine.ts";
import type { Task } from "../engine/practice.ts";
import { CaseSwitch } from "../lessons/stages/CaseSwitch.tsx";
import { DOFS } from "../lessons/stages/geometry.ts";
import type { Walk } from "../lessons/stages/walk.ts";
import { at } from "../lists.ts";
import { Formula, type Tex, tex } from "../text/formula.tsx";
import { capital, say } from "../text/language.ts";
import { figure, scientific } from "../text/numbers.ts";
import { DataTable, ElementBadge, NodeBadge } from "../views/DataTable.tsx";
import { TopologyContext } from "../views/highlight.ts";
import { Panel } from "../views/Panel.tsx";
import { Sym } from "../views/Sym.tsx";
import type { Drawing } from "../views/structure/drawing.ts";
import { Structure } from "../views/structure/Structure.tsx";
import type { Exercise } from "./exercise.ts";
import { soughtSymbol } from "./fields.ts";
import { SeedChoice } from "./SeedChoice.tsx";

export function Given({ exercise, task }: { exercise: Exercise; task: Task }): JSX.Element {
  const { walk, draw, model } = exercise;
  const topology = {
    elements: walk.details.elements.map(({ nodes }, element) => ({
      nodes,
      dofs: walk.dofsOf(element),
    })),
    nodeOfDof: walk.details.dofs.map(([node]) => node),
  };
  const title = draw
    ? say("Exercise", "Aufgabe")
    : model.title || say("Your model", "Eigenes Modell");
  const data = say("Given values", "Gegebene Werte");
  return (
    <TopologyContext.Provider value={topology}>
      <Panel
        area="given"
        title={title}
        tools={draw ? <SeedChoice draw={draw} /> : <CaseSwitch steps={walk.steps} />}
      >
        <Structure
          label={say("Structure", "Tragwerk")}
          geometry={walk.geometry}
          drawing={drawingOf(walk, task)}
        />
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
        <section class="figures" aria-label={data} tabIndex={0}>
          <Nodes walk={walk} />
          <Elements exercise={exercise} />
          <p class="quiet">{remarks(walk).join(" ")}</p>
        </section>
      </Panel>
    </TopologyContext.Provider>
  );
}

function drawingOf(walk: Walk, task: Task): Drawing {
  switch (task.kind) {
    case "incidence":
    case "cells":
    case "matrix":
      return { supports: "faded", showsAxes: true, dofs: walk.allDofs.map((dof) => ({ dof })) };
    case "element":
      return { ...walk.spotlight(task.element), supports: "faded", showsAxes: true };
    case "reduced":
      return { showsLoads: true, showsAxes: true };
    case "reaction": {
      const arrow = at(walk.arrows("supports"), task.dof);
      return {
        showsLoads: true,
        showsAxes: true,
        forces: [{ ...arrow, symbol: soughtSymbol(walk, task), tint: "reaction" }],
      };
    }
    default: {
      const { nodes } = at(walk.details.elements, task.element);
      const ringed =
        task.kind === "moment" ? { nodes: [at(nodes, task.end)], tint: "reaction" } : undefined;
      return {
        member: walk.spotlight(task.element).member,
        showsLoads: true,
        showsAxes: true,
        ringed,
      };
    }
  }
}

function head(symbol: Tex): JSX.Element {
  return <Formula isInline of={symbol} />;
}

function Nodes({ walk }: { walk: Walk }): JSX.Element {
  const { nodes, dofs, nodalLoads } = walk.details;
  const hasHeight = nodes.some(({ y }) => y !== 0);
  const kinds = (Object.keys(DOFS) as Dof[]).filter((kind) =>
    dofs.some(([, own], dof) => own === kind && nodalLoads[dof]),
  );
  const load = (node: number, kind: Dof): string => {
    const force =
      nodalLoads[dofs.findIndex(([own, direction]) => own === node && direction === kind)];
    return force ? figure(force, 5) : "–";
  };
  const loadHead = (kind: Dof): JSX.Element =>
    kind === "rz" ? head(tex`M`) : <Sym of={{ letter: "F", axis: DOFS[kind].axis }} />;
  const rows = nodes.map(({ id, x, y }, node) => ({
    target: { node },
    cells: [
      <NodeBadge key="id" id={id} />,
      figure(x, 5),
      ...(hasHeight ? [figure(y, 5)] : []),
      ...kinds.map((kind) => load(node, kind)),
    ],
  }));
  const heads = [
    say("Node", "Knoten"),
    head(tex`x`),
    ...(hasHeight ? [head(tex`y`)] : []),
    ...kinds.map(loadHead),
  ];
  return (
    <DataTable
      label={say("Nodes and their loads", "Knoten und ihre Lasten")}
      heads={heads}
      rows={rows}
      rowsPerColumn={rows.length}
    />
  );
}

const PROPERTIES: [string, Tex][] = [
  ["k", tex`k`],
  ["tension", tex`S`],
  ["E", tex`E`],
  ["A", tex`A`],
  ["I", tex`I`],
  ["GAs", tex`GA_s`],
  ["bedding", tex`c`],
  ["alpha", tex`\alpha_T`],
  ["h", tex`h`],
];

function Elements({ exercise: { model, walk } }: { exercise: Exercise }): JSX.Element {
  const sections = (model.elements ?? []).map(({ section }) => model.sections[section] ?? {});
  const isHeated = model.loads?.some(({ dT, dT_diff }) => dT || dT_diff);
  const shown = PROPERTIES.filter(
    ([key]) =>
      sections.some((section) => key in section) && (isHeated || !["alpha", "h"].includes(key)),
  );
  const written = (value: number | number[] | string = []): string =>
    [value]
      .flat()
      .map((end) => scientific(Number(end), 5))
      .join(" → ") || "–";
  const rows = walk.elements.map((element) => ({
    target: { element },
    cells: [
      <ElementBadge key="id" index={element} id={walk.id(element)} />,
      walk.nodeIds(element).join(" → "),
      ...shown.map(([key]) => written(sections[element]?.[key])),
    ],
  }));
  const heads: ComponentChildren[] = [
    capital(at(walk.setting.family.noun(), 0)),
    say("Nodes", "Knoten"),
    ...shown.map(([, symbol]) => head(symbol)),
  ];
  return (
    <DataTable label={capital(walk.plural)} heads={heads} rows={rows} rowsPerColumn={rows.length} />
  );
}

function remarks(walk: Walk): string[] {
  const { forceUnit, lengthUnit } = walk.quantities;
  const units =
    forceUnit && lengthUnit
      ? [
          say(
            `All values in ${forceUnit} and ${lengthUnit}.`,
            `Alle Werte in ${forceUnit} und ${lengthUnit}.`,
          ),
        ]
      : [];
  const turns = walk.details.supports.turns.map(([[dof], degrees]) => {
    const [node, angle] = [walk.nodeId(at(walk.details.dofs, dof)[0]), figure(degrees, 4)];
    return say(
      `The support at node ${node} is turned by ${angle}°.`,
      `Das Auflager am Knoten ${node} ist um ${angle}° gedreht.`,
    );
  });
  return [...units, ...turns, ...walk.setting.warnings.map(({ en, de }) => say(en, de))];
}
