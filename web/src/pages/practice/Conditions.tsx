// The supports of a user's model and what acts between its nodes, in numbers. The drawing rounds
// them, and gives no places.

import "./Conditions.css";
import type { ComponentChildren, JSX } from "preact";
import type { Dof } from "../../engine/engine.ts";
import type { GivenLoad } from "../../engine/practice.ts";
import { at } from "../../lists.ts";
import { prose, sentences, symbolTex, type Tex, tex } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure, scientific } from "../../text/numbers.ts";
import { DataTable, ElementBadge, NodeBadge } from "../../views/DataTable.tsx";
import { DOFS } from "../../walkthrough/geometry.ts";
import type { Exercise } from "./exercise.ts";
import { givenDigits, inline } from "./Figures.tsx";

function springTex(exercise: Exercise, dof: Dof, degrees: number, stiffness: number): Tex {
  const digits = givenDigits(exercise);
  const symbol = dof === "rz" ? tex`k_φ` : symbolTex({ letter: "k", axis: DOFS[dof].axis });
  const isTurned = degrees !== 0 && (dof === "ux" || dof === "uy");
  const [value, angle] = [scientific(stiffness, digits), figure(degrees, digits)];
  return tex`${symbol} = ${isTurned ? say("turnedSpring", { stiffness: value, angle }) : value}`;
}

export function Supports({ exercise }: { exercise: Exercise }): JSX.Element {
  const { walk } = exercise;
  const { nodes, dofs, supports } = walk.details;
  const held = (dof: number): Tex =>
    tex`${walk.dofTex(dof, "supports")} = ${figure(at(supports.prescribed, dof), givenDigits(exercise))}`;
  const rows = nodes.flatMap(({ id }, node) => {
    const conditions = [
      ...supports.held.filter((dof) => at(dofs, dof)[0] === node).map(held),
      ...supports.springs
        .filter((spring) => spring.element === undefined && spring.node === node)
        .map(({ dof, degrees, stiffness }) => springTex(exercise, dof, degrees, stiffness)),
    ];
    const cell = <span class="conditions">{conditions.map(inline)}</span>;
    const cells = [<NodeBadge key="id" id={id} />, cell];
    return conditions.length > 0 ? [{ target: { node }, cells }] : [];
  });
  const label = say("supportsAndSprings");
  const heads = [say("node"), label];
  return <DataTable label={label} heads={heads} rows={rows} rowsPerColumn={rows.length || 1} />;
}

function loadSymbol({ kind, dof }: GivenLoad): Tex {
  if (!dof) return kind === "gradient" ? tex`\Delta T_\text{diff}` : tex`\Delta T`;
  if (dof === "rz") return tex`M`;
  const letter = kind === "point" ? "F" : kind === "line" ? "q" : "p";
  return symbolTex({ letter, axis: DOFS[dof].axis });
}

export function BetweenNodes({ exercise }: { exercise: Exercise }): JSX.Element {
  const { walk, givens } = exercise;
  const ends = (values: number[]): string =>
    [...new Set(values.map((value) => figure(value, givenDigits(exercise))))].join(" → ");
  const entries = [
    ...givens.loads.map((load) => ({
      ...load,
      formula: tex`${loadSymbol(load)} = ${ends(load.values)}`,
    })),
    ...givens.lineSprings.map((line) => ({
      ...line,
      formula: springTex(exercise, line.dof, line.degrees, line.stiffness),
    })),
  ];
  const rows = entries.map(({ element, formula, range }) => ({
    target: { element },
    cells: [
      <ElementBadge key="id" index={element} id={walk.id(element)} />,
      inline(formula),
      range ? ends(range) : "–",
    ],
  }));
  const label = say("betweenTheNodes");
  const heads = [walk.heading, label, say("distance")];
  return <DataTable label={label} heads={heads} rows={rows} rowsPerColumn={rows.length || 1} />;
}

/** No table hints at this load, so it stands above them, where it is seen without scrolling. */
export function SelfWeight({ exercise }: { exercise: Exercise }): JSX.Element | null {
  const weights = ["x", "y", "z"].flatMap((axis, index) => {
    const value = at(exercise.givens.gravity, index);
    const formula = tex`${symbolTex({ letter: "q", axis })} = \rho A ${symbolTex({ letter: "g", axis })}`;
    const acceleration = tex`${symbolTex({ letter: "g", axis })} = ${figure(value, givenDigits(exercise))}`;
    return value ? [prose("selfWeightAddsLine", { formula, acceleration })] : [];
  });
  return weights.length > 0 ? <p>{sentences(...weights)}</p> : null;
}

/** Sentences on how the tables are meant. */
export function conditionsLegend(exercise: Exercise): ComponentChildren[] {
  const { walk, givens } = exercise;
  const { loads, lineSprings } = givens;
  const digits = givenDigits(exercise);
  const has = (kind: GivenLoad["kind"]): boolean => loads.some((load) => load.kind === kind);
  const turns = walk.details.supports.turns.map(([[dof], degrees]) => {
    const [node, angle] = [walk.nodeId(at(walk.details.dofs, dof)[0]), figure(degrees, digits)];
    return say("supportNodeHasOwn", { node, angle });
  });
  return [
    ...turns,
    [...loads, ...lineSprings].some(({ range }) => range) && say("distancesRunAlongElement"),
    has("line") && prose("perLengthElement"),
    has("pressure") && prose("pressurePerArea"),
    lineSprings.length > 0 && prose("betweenNodesSpringsStiffness"),
    has("gradient") && prose("howMuchWarmerRight"),
  ];
}
