// The slides of any wall element: its nodes, its matrix and its stresses.

import { sentences } from "../../../text/formula.tsx";
import "../../../views/layout.css";
import "./slides.css";
import type { JSX } from "preact";
import { at, entry, largest, range } from "../../../lists.ts";
import { appear } from "../../../motion/cues.ts";
import { prose, type Tex, tex } from "../../../text/formula.tsx";
import { say, series } from "../../../text/messages.ts";
import { cleaned, exponentOf, figure, fixed, powerOfTen } from "../../../text/numbers.ts";
import { DataTable, ElementBadge } from "../../../views/DataTable.tsx";
import { Line, MathLine, Row, Stack } from "../../../views/layout.tsx";
import type { Head } from "../../../views/matrix/grid.ts";
import { Matrix } from "../../../views/matrix/Matrix.tsx";
import { Sym } from "../../../views/Sym.tsx";
import { classes, elementTint } from "../../../views/tint.ts";
import { anyElementSlide } from "../../any-element.tsx";
import { deformation } from "../../geometry.ts";
import { titled } from "../../quantities.ts";
import { pace, type Slide, type Walk } from "../../walk.ts";

export const STRESSES: Head[] = [
  { symbol: { letter: "σ", axis: "x" } },
  { symbol: { letter: "σ", axis: "y" } },
  { symbol: { letter: "τ", axis: "xy" } },
];

interface ScaledProps {
  label: string;
  name: Tex;
  values: number[][];
  /** Then a small entry may matter as much as a large one, and gets its own digits. */
  hasMixedUnits?: boolean;
  rows?: Head[];
  columns?: Head[];
}

/** With a power of ten in front, where the entries would be long without one. */
export function ScaledMatrix({
  label,
  name,
  values,
  rows,
  columns,
  hasMixedUnits,
}: ScaledProps): JSX.Element {
  const size = largest(values.flat());
  const power = Math.abs(exponentOf(size)) > 1 ? exponentOf(size) : 0;
  const matrix = (
    <Matrix
      label={label}
      prefix={tex`${name} = ${power ? powerOfTen(power) : ""}`}
      rows={rows ?? values.length}
      columns={columns ?? at(values, 0).length}
      rowHeads="right"
      cell={(i, j) => {
        const value = cleaned(entry(values, i, j), size) / 10 ** power;
        const content =
          hasMixedUnits && Math.abs(value) < 0.01 ? figure(value, 3) : fixed(value, 3);
        return { terms: [{ content, cue: appear(0.3 + (0.9 * i) / values.length) }] };
      }}
    />
  );
  return at(values, 0).length > 5 ? <div class="wide-matrix">{matrix}</div> : matrix;
}

export function incidenceSlide(walk: Walk): Slide {
  const time = (element: number): number => 0.2 + (1.8 * element) / walk.elements.length;
  const rows = walk.details.elements.map(({ kind }, element) => ({
    target: { element },
    cue: appear(time(element)),
    cells: [
      <ElementBadge key="id" index={element} id={walk.id(element)} />,
      kind,
      walk.nodeIds(element).join(", "),
    ],
  }));
  const title = say("incidenceTable");
  const heads = [walk.heading, say("type"), say("nodes")];
  return {
    title: say("incidence.title"),
    caption: say("incidence.caption"),
    drawing: { member: (element) => ({ cue: appear(time(element)) }), showsLoads: true },
    boardTitle: title,
    isPlain: true,
    board: <DataTable label={title} heads={heads} rows={rows} />,
  };
}

export function wallMatrixSlide(walk: Walk, element: number): Slide {
  const { kind } = at(walk.details.elements, element);
  const [nodes, size] = [series(walk.nodeIds(element)), walk.dofsOf(element).length];
  const origin =
    kind === "quad4-hybrid"
      ? say("followsFromAssumedStresses")
      : prose("whereTurnsDisplacementsInto");
  const usual = anyElementSlide(walk, element);
  return {
    ...usual,
    board: <div class={classes("wide-matrix", size > 8 && "mid-sides")}>{usual.board}</div>,
    caption: sentences(
      say("wallMatrix.caption", { type: kind, nodes, count: size }),
      origin,
      say("wallMatrix.blocks"),
    ),
  };
}

function stressTitle(walk: Walk): string {
  return titled(say("stressesAtTheCentre"), walk.quantities.unit("stress"));
}

function stressesOf(walk: Walk, element: number): string[] {
  return at(walk.details.elements, element).sectionForces.map((stress) => figure(stress, 4));
}

/** S and the element's displacements. With mid-side nodes they fit only upright. */
function stressFactors(walk: Walk, element: number): JSX.Element {
  const matrix = at(walk.details.elements, element).sectionForceMatrix;
  const dofs = walk.dofsOf(element);
  const [heads, shifts] = [walk.heads(dofs), dofs.map((dof) => at(walk.steps.displacements, dof))];
  const own = tex`u^{(${walk.id(element)})}`;
  const label = say("displacementsOfTheElement");
  if (dofs.length <= 8)
    return (
      <>
        <ScaledMatrix label="S" name={tex`S`} values={matrix} columns={heads} />
        <ScaledMatrix label={label} name={tex`{${own}}^T`} values={[shifts]} />
      </>
    );
  const transposed = range(dofs.length).map((column) => matrix.map((row) => at(row, column)));
  return (
    <div class="row mid-sides">
      <ScaledMatrix label="S" name={tex`S^T`} values={transposed} />
      <ScaledMatrix label={label} name={own} values={shifts.map((shift) => [shift])} rows={heads} />
    </div>
  );
}

export function stressSlide(walk: Walk, element: number): Slide {
  const { heldSectionForces } = at(walk.details.elements, element);
  const [id, stresses] = [walk.id(element), stressesOf(walk, element)];
  const { slow, pause } = pace(element);
  const isHeated = heldSectionForces.some(Boolean);
  const own = tex`u^{(${walk.id(element)})}`;
  const Beside = walk.dofsOf(element).length > 8 ? Row : Stack;
  return {
    title: say("stress.title", { id }),
    caption: sentences(prose("stress.caption"), isHeated && prose("heatingAdds")),
    pause,
    drawing: walk.spotlight(element),
    boardTitle: stressTitle(walk),
    isPlain: true,
    board: (
      <Beside>
        {stressFactors(walk, element)}
        {isHeated && <ScaledMatrix label="σ₀" name={tex`σ_0^T`} values={[heldSectionForces]} />}
        <Line at={0.6 + slow}>
          <MathLine of={tex`σ = S \, ${own} ${isHeated ? tex`+ σ_0` : tex``} =`} />
          <Matrix
            label={say("stresses")}
            rows={STRESSES}
            rowHeads="right"
            columns={1}
            cell={(i) => ({
              terms: [{ content: at(stresses, i), tint: elementTint(element), isStrong: true }],
            })}
          />
        </Line>
      </Beside>
    ),
  };
}

export function stressTableSlide(walk: Walk): Slide {
  const rows = walk.elements
    .filter((element) => at(walk.details.elements, element).outline.length > 0)
    .map((element) => ({
      target: { element },
      cells: [
        <ElementBadge key="id" index={element} id={walk.id(element)} />,
        ...stressesOf(walk, element),
      ],
    }));
  const heads = [walk.heading, ...STRESSES.map(({ symbol }, i) => <Sym key={i} of={symbol} />)];
  return {
    title: say("stressTable.title"),
    caption: say("stressTable.caption"),
    seconds: 2.2,
    drawing: deformation(walk.steps, walk.setting.original),
    boardTitle: stressTitle(walk),
    isPlain: true,
    board: <DataTable label={say("stresses")} heads={heads} rows={rows} />,
  };
}
