// The tables of nodes and elements, and what their symbols mean.

import type { ComponentChildren, JSX } from "preact";
import type { Dof } from "../../engine/engine.ts";
import { at, clamp, largest, range } from "../../lists.ts";
import { Formula, prose, type Tex, tex } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure, scientific } from "../../text/numbers.ts";
import { DataTable, ElementBadge, NodeBadge } from "../../views/DataTable.tsx";
import { Sym } from "../../views/Sym.tsx";
import { DOFS } from "../../walkthrough/geometry.ts";
import type { Exercise } from "./exercise.ts";

export function inline(symbol: Tex): JSX.Element {
  return <Formula isInline of={symbol} />;
}

/** Their rounding must not use up what a task leaves for the student's own. */
export function givenDigits({ tasks }: Exercise): number {
  return Math.min(15, 1 + largest(tasks.map(({ digits }) => digits)));
}

/** A length is a difference of coordinates, which loses their leading digits. */
function coordinateDigits(exercise: Exercise): number {
  const { nodes, elements } = exercise.walk.details;
  const spans = elements.flatMap(({ nodes: own }) => {
    const [first, last] = [at(nodes, at(own, 0)), at(nodes, at(own, -1))];
    return (["x", "y"] as const).map((axis) => {
      const span = Math.abs(last[axis] - first[axis]);
      return span && largest([first[axis], last[axis]]) / span;
    });
  });
  return givenDigits(exercise) + clamp(Math.floor(Math.log10(largest(spans))), 0, 6);
}

export function Nodes({ exercise }: { exercise: Exercise }): JSX.Element {
  const { nodes, dofs, nodalLoads } = exercise.walk.details;
  const digits = Math.min(15, coordinateDigits(exercise));
  const hasHeight = nodes.some(({ y }) => y !== 0);
  const kinds = (Object.keys(DOFS) as Dof[]).filter((kind) =>
    dofs.some(([, own], dof) => own === kind && nodalLoads[dof]),
  );
  const load = (node: number, kind: Dof): string => {
    const force =
      nodalLoads[dofs.findIndex(([own, direction]) => own === node && direction === kind)];
    return force ? figure(force, givenDigits(exercise)) : "–";
  };
  const loadHead = (kind: Dof): JSX.Element =>
    kind === "rz" ? inline(tex`M`) : <Sym of={{ letter: "F", axis: DOFS[kind].axis }} />;
  const rows = nodes.map(({ id, x, y }, node) => ({
    target: { node },
    cells: [
      <NodeBadge key="id" id={id} />,
      figure(x, digits),
      ...(hasHeight ? [figure(y, digits)] : []),
      ...kinds.map((kind) => load(node, kind)),
    ],
  }));
  const heads = [
    say("node"),
    inline(tex`x`),
    ...(hasHeight ? [inline(tex`y`)] : []),
    ...kinds.map(loadHead),
  ];
  return (
    <DataTable
      label={say("nodesAndTheirLoads")}
      heads={heads}
      rows={rows}
      rowsPerColumn={rows.length}
    />
  );
}

const PROPERTIES = {
  k: tex`k`,
  tension: tex`S`,
  E: tex`E`,
  A: tex`A`,
  I: tex`I`,
  GAs: tex`GA_s`,
  bedding: tex`k_B`,
  rho: tex`\rho`,
  alpha: tex`\alpha_T`,
  h: tex`h`,
};
type Property = keyof typeof PROPERTIES;

/** Those of its section that enter an element's matrix or its loads in this case. */
function propertiesOf({ model, walk, givens }: Exercise, element: number): Map<Property, number[]> {
  const { kind, bending } = at(walk.details.elements, element);
  const section = model.sections[model.elements?.[element]?.section ?? ""] ?? {};
  const loads = givens.loads.filter((load) => load.element === element).map(({ kind }) => kind);
  const used: Property[] = [];
  if (kind === "spring") used.push("k");
  else if (kind === "membrane-ring") used.push("tension");
  else {
    const hasWeight = givens.gravity.some(Boolean) && "rho" in section;
    used.push("E");
    if (kind !== "beam" || hasWeight) used.push("A");
    if (bending) used.push("I", "GAs", "bedding");
    if (hasWeight) used.push("rho");
    if (loads.includes("temperature")) used.push("alpha");
    if (loads.includes("gradient")) used.push("alpha", "h");
  }
  const stated = used.filter((key) => key in section);
  return new Map(stated.map((key) => [key, [section[key]].flat().map(Number)]));
}

function typeName(kind: string): string {
  const names: Record<string, string> = {
    spring: say("springAlongX"),
    truss: say("trussBar"),
    beam: say("beam"),
    frame: say("frameMember"),
    bar2: say("linearBar"),
    bar3: say("quadraticBar"),
    bar4: say("cubicBar"),
    bar5: say("quarticBar"),
    "bar-exact": say("exactBar"),
    "membrane-ring": say("membraneRing"),
  };
  return names[kind] ?? kind;
}

function kindsOf({ walk }: Exercise): string[] {
  return [...new Set(walk.details.elements.map(({ kind }) => kind))];
}

type Column = [head: ComponentChildren, cell: (element: number) => string | undefined];

/** More would not fit on a phone. */
const MOST_COLUMNS = 4;

export function Elements({ exercise }: { exercise: Exercise }): JSX.Element {
  const { walk } = exercise;
  const { elements } = walk.details;
  const properties = walk.elements.map((element) => propertiesOf(exercise, element));
  const property = (key: Property) => (element: number) =>
    at(properties, element)
      .get(key)
      ?.map((end) => scientific(end, givenDigits(exercise)))
      .join(" → ");
  const type = (element: number): string | undefined =>
    kindsOf(exercise).length > 1 ? typeName(at(elements, element).kind) : undefined;
  const hinges = (element: number): string =>
    walk
      .nodeIds(element)
      .filter((_, end) => at(elements, element).bending?.hinges[end])
      .join(", ");
  const filled = (columns: Column[]): Column[] =>
    columns.filter(([, cell]) => walk.elements.some(cell));
  const layout = filled([
    [say("nodes"), (element) => walk.nodeIds(element).join(" → ")],
    [say("type"), type],
    [say("hingeAt"), hinges],
  ]);
  const keys = Object.keys(PROPERTIES) as Property[];
  const values = filled(keys.map((key) => [inline(PROPERTIES[key]), property(key)]));
  const count = Math.ceil(values.length / MOST_COLUMNS);
  const width = Math.ceil(values.length / count);
  const tables =
    layout.length + values.length <= MOST_COLUMNS
      ? [[...layout, ...values]]
      : [layout, ...range(count).map((part) => values.slice(part * width, (part + 1) * width))];
  return (
    <>
      {tables.map((columns, part) => (
        <DataTable
          key={part}
          label={walk.pluralHeading}
          heads={[walk.heading, ...columns.map(([head]) => head)]}
          rows={walk.elements.map((element) => ({
            target: { element },
            cells: [
              <ElementBadge key="id" index={element} id={walk.id(element)} />,
              ...columns.map(([, cell]) => cell(element) || "–"),
            ],
          }))}
          rowsPerColumn={walk.elements.length}
        />
      ))}
    </>
  );
}

/** Sentences on the units, and on what a textbook's first chapters do not have. */
export function legend(exercise: Exercise): ComponentChildren[] {
  const { walk } = exercise;
  const { forceUnit, lengthUnit } = walk.quantities;
  const properties = walk.elements.flatMap((element) => [...propertiesOf(exercise, element)]);
  const has = (key: Property): boolean => properties.some(([own]) => own === key);
  const [kind = "", ...others] = kindsOf(exercise);
  return [
    forceUnit && lengthUnit && say("allValuesInAnd", { forceUnit, lengthUnit }),
    others.length === 0 &&
      !["truss", "beam", "frame"].includes(kind) &&
      say("elementType", { typeName: typeName(kind) }),
    properties.some(([, ends]) => ends.length > 1) && prose("runsLinearlyFromFirst"),
    has("tension") && prose("radiusPointsUpTension"),
    has("GAs") && prose("shearStiffnessTimoshenkoBeam"),
    has("bedding") && prose("modulusElasticFoundationAcross"),
  ];
}
