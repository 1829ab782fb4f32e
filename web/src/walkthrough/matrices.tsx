// The matrices and vectors that several stages show.

import type { JSX } from "preact";
import { at, entry } from "../lists.ts";
import type { Cue } from "../motion/cues.ts";
import { type Tex, tex } from "../text/formula.tsx";
import { say } from "../text/messages.ts";
import { Line, Operator } from "../views/layout.tsx";
import { type Cell, countOf, type Grid, plain } from "../views/matrix/grid.ts";
import { Matrix } from "../views/matrix/Matrix.tsx";
import { Pattern } from "../views/matrix/Pattern.tsx";
import { Sym } from "../views/Sym.tsx";
import { elementTint } from "../views/tint.ts";
import type { Axes } from "./geometry.ts";
import { PATTERN_SIZE, type Walk } from "./walk.ts";

/** In numbers if they fit, and otherwise as a pattern. */
export function SquareMatrix(grid: Grid): JSX.Element {
  return countOf(grid.rows) >= PATTERN_SIZE ? <Pattern {...grid} /> : <Matrix {...grid} />;
}

export function elementMatrixName(walk: Walk, element: number): Tex {
  return tex`K^{(${walk.id(element)})}`;
}

export function elementMatrixLabel(walk: Walk, element: number): string {
  return say("elementMatrixOf", { kind: walk.kind, id: walk.id(element) });
}

/** The name by which an entry of the element matrix flies to its cell. */
export function elementOrigin(row: number, column: number): string {
  return `element ${row} ${column}`;
}

interface ElementMatrixProps {
  walk: Walk;
  element: number;
  cue?: (row: number, column: number) => Cue;
  /** If it is no stiffness matrix. */
  name?: Tex;
}

export function ElementMatrix({ walk, element, cue, name }: ElementMatrixProps): JSX.Element {
  const { stiffness, dofs } = at(walk.steps.elements, element);
  const tint = elementTint(element);
  const heads = walk.heads(dofs, "global", () => tint);
  const scale = walk.notation.stiffness;
  return (
    <Matrix
      label={elementMatrixLabel(walk, element)}
      prefix={tex`${name ?? elementMatrixName(walk, element)} = ${scale.factor}`}
      rows={heads}
      columns={heads}
      rowHeads="right"
      tint={tint}
      width={dofs.length > 5 ? 2.3 : 3.3}
      cell={(i, j) => {
        const content = scale.entry(entry(stiffness, i, j));
        const term = {
          content,
          tint,
          isStrong: content !== "0",
          origin: elementOrigin(i, j),
          cue: cue?.(i, j),
        };
        return { terms: [term], shade: "block" };
      }}
    />
  );
}

interface VectorProps {
  walk: Walk;
  label: string;
  dofs: number[];
  axes?: Axes;
  prefix?: Tex;
  cell: (dof: number, row: number) => Cell;
  rowHeads?: Grid["rowHeads"] | "left";
  tint?: string;
  /** Of the whole vector, where `dofs` are a piece of it. */
  allDofs?: number[];
  isContinued?: boolean;
}

/** A column with one entry per DOF. */
export function Column({
  walk,
  dofs,
  axes,
  cell,
  rowHeads = "hidden",
  allDofs,
  prefix,
  ...rest
}: VectorProps): JSX.Element {
  const isLater = allDofs && allDofs[0] !== dofs[0];
  return (
    <Matrix
      {...rest}
      prefix={prefix && isLater ? tex`⋯` : prefix}
      label={rest.isContinued ? say("continued", { label: rest.label }) : rest.label}
      numbers={
        allDofs && {
          rows: walk.heads(allDofs, axes),
          columns: 1,
          cell: (row) => cell(at(allDofs, row), row),
          prefix,
        }
      }
      rows={walk.heads(dofs, axes)}
      rowHeads={rowHeads === "left" ? undefined : rowHeads}
      columns={1}
      width={2.4}
      cell={(row) => cell(at(dofs, row), row)}
    />
  );
}

export function unknown(walk: Walk, dof: number, axes: Axes): Cell {
  return plain(<Sym of={walk.symbol(dof, axes)} />);
}

export interface SystemProps {
  walk: Walk;
  label: string;
  dofs: number[];
  axes: Axes;
  /** These take DOFs, not positions. */
  cell: (row: number, column: number) => Cell;
  displacement?: (dof: number) => Cell;
  force: (dof: number) => Cell;
  factor?: Tex;
  displacementFactor?: Tex;
  matrix?: Partial<Grid>;
  /** Stands to the right of the equations. */
  remarks?: JSX.Element;
  /** When it enters. */
  at?: number;
}

/** K·u = F. Of a large system, only the pattern of K. */
export function System(props: SystemProps): JSX.Element {
  const { walk, label, dofs, axes, factor = walk.notation.stiffness.factor } = props;
  const heads = walk.heads(dofs, axes);
  const isLarge = dofs.length >= PATTERN_SIZE;
  const reduced = walk.details.constraints.length ? tex`C^\text{T} K \, C` : tex`K_{ff}`;
  const matrix = (
    <SquareMatrix
      label={label}
      prefix={
        isLarge ? tex`${dofs.length < walk.allDofs.length ? reduced : tex`K`} = ${factor}` : factor
      }
      rows={heads}
      columns={heads}
      rowHeads="hidden"
      width={dofs.length > 8 ? 2 : dofs.length > 6 ? 2.7 : 3.4}
      cell={(i, j) => props.cell(at(dofs, i), at(dofs, j))}
      {...props.matrix}
    />
  );
  if (isLarge) return matrix;
  const column = { walk, dofs, axes, tint: props.matrix?.tint };
  return (
    <Line isSystem at={props.at}>
      {matrix}
      <Column
        {...column}
        label={say("displacements")}
        prefix={props.displacementFactor}
        cell={props.displacement ?? ((dof) => unknown(walk, dof, axes))}
      />
      <Operator>=</Operator>
      <Column {...column} label={say("rightHandSide")} cell={props.force} />
      {props.remarks}
    </Line>
  );
}

/** A load, and on a held DOF the reaction that is still unknown. */
export function loadWithReaction(walk: Walk, dof: number, axes: Axes, cue?: Cue): Cell {
  const loads = axes === "global" ? walk.steps.loads : walk.details.supports.loads;
  const load = walk.notation.force(at(loads, dof));
  const reaction = {
    content: <Sym of={walk.forceSymbol("R", dof, axes)} />,
    tint: "reaction",
    cue,
  };
  const [first, second] = [
    ...(reactingDofs(walk, axes).includes(dof) ? [reaction] : []),
    ...(walk.setting.family.furtherForces?.(walk, dof, axes) ?? []),
  ];
  if (!first) return plain(load, "load");
  const terms = second ? [first, { content: " + " }, second] : [first];
  return { terms: load === "0" ? terms : [{ content: `${load} + `, tint: "load" }, ...terms] };
}

/** Before the supports are built in, a spring's force is an unknown reaction too. */
export function reactingDofs(walk: Walk, axes: Axes): number[] {
  const { held, turns, springs } = walk.details.supports;
  if (axes === "supports") return held;
  const others = [
    // A skew release turns the axes too, without any support.
    ...turns.flatMap(([dofs]) => (dofs.some((dof) => held.includes(dof)) ? dofs : [])),
    ...springs.flatMap(({ entries }) => entries.map(([row]) => row)),
  ];
  return walk.allDofs.filter((dof) => held.includes(dof) || others.includes(dof));
}

export function systemTitle(): string {
  return say("systemStiffnessMatrix");
}
