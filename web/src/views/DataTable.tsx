import "./layout.css";
import "./DataTable.css";
import type { ComponentChildren, JSX } from "preact";
import { range } from "../lists.ts";
import type { Cue } from "../motion/cues.ts";
import { type Lit, pointsAt, type Target, useLit } from "./highlight.ts";
import { classes, elementTint } from "./tint.ts";

export interface DataRow {
  /** The first one heads the row. */
  cells: ComponentChildren[];
  target?: Target;
  cue?: Cue;
  tint?: string;
}

interface Props {
  label: string;
  heads: ComponentChildren[];
  rows: DataRow[];
  /** A longer table continues beside itself. */
  rowsPerColumn?: number;
  /** For exports, where the screen leaves them to the plot beside the table. */
  units?: string;
}

function isLit(target: Target | undefined, lit: Lit): boolean {
  if (target && "element" in target) return lit.elements.includes(target.element);
  return target !== undefined && "node" in target && lit.nodes.includes(target.node);
}

export function DataTable({ label, heads, rows, rowsPerColumn = 12, units }: Props): JSX.Element {
  const lit = useLit();
  const parts = Math.ceil(rows.length / rowsPerColumn);
  const length = Math.ceil(rows.length / parts);
  return (
    <div class="row top">
      {range(parts).map((part) => (
        <table key={part} class="data" aria-label={label} data-units={units}>
          <thead>
            <tr>
              {heads.map((head, column) => (
                <th key={column} scope="col">
                  {head}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows
              .slice(part * length, (part + 1) * length)
              .map(({ cells, target, cue, tint }, row) => (
                <tr
                  key={row}
                  class={classes(tint, isLit(target, lit) && "lit")}
                  {...pointsAt(target)}
                  {...cue}
                >
                  <th scope="row">{cells[0]}</th>
                  {cells.slice(1).map((cell, column) => (
                    <td key={column}>{cell}</td>
                  ))}
                </tr>
              ))}
          </tbody>
        </table>
      ))}
    </div>
  );
}

/** An element's number, as it stands on the drawing. */
export function ElementBadge({ index, id }: { index: number; id: string }): JSX.Element {
  return <span class={classes("badge", elementTint(index))}>{id}</span>;
}

export function NodeBadge({ id }: { id: string }): JSX.Element {
  return <span class="badge round">{id}</span>;
}
