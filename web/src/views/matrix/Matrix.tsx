import "./Matrix.css";
import type { JSX } from "preact";
import { range } from "../../lists.ts";
import { appear, vanish } from "../../motion/cues.ts";
import { Formula } from "../../text/formula.tsx";
import { shiftedArrow } from "../arrow-keys.ts";
import { pointsAt, useLit } from "../highlight.ts";
import { Sym } from "../Sym.tsx";
import { classes } from "../tint.ts";
import { type Cell, countOf, dofsOf, type Grid, type Head, headOf, patternGrids } from "./grid.ts";

/** A matrix or a vector in numbers. */
export function Matrix(grid: Grid): JSX.Element {
  const { rows, columns, selection, rowHeads } = grid;
  const lit = useLit().dofs;
  const isLit = (dof: number | undefined): boolean => dof !== undefined && lit.includes(dof);
  const hasRowHeads = typeof rows !== "number";
  const isSelected = (dofs: [number, number] | undefined): boolean =>
    dofs !== undefined && String(dofs) === String(selection?.cell);
  const hasSelected = range(countOf(rows)).some((i) =>
    range(countOf(columns)).some((j) => isSelected(dofsOf(grid, i, j))),
  );

  const head = (of: Head | undefined, scope: "row" | "col"): JSX.Element | undefined =>
    of && (
      <th
        scope={scope}
        class={classes(of.tint, isLit(of.dof) && "lit", scope === "row" && rowHeads)}
        {...pointsAt(of.dof === undefined ? undefined : { dof: of.dof })}
      >
        <Sym of={of.symbol} />
      </th>
    );

  const body = (row: number, column: number): JSX.Element => {
    const cell = grid.cell(row, column);
    const dofs = dofsOf(grid, row, column);
    const own = dofs ?? [headOf(rows, row)?.dof ?? headOf(columns, column)?.dof];
    const target = dofs ? { cell: dofs } : own[0] === undefined ? undefined : { dof: own[0] };
    const selectable = selection &&
      dofs && {
        tabIndex: isSelected(dofs) || (!hasSelected && row + column === 0) ? 0 : -1,
        onClick: () => selection.select(dofs),
        onKeyDown: (event: KeyboardEvent) => {
          if (event.key === "Enter") selection.select(dofs);
          const [right, down] = shiftedArrow(event) ?? [];
          if (right !== undefined && down !== undefined)
            focusCell(event, row + down, column + right);
        },
      };
    const edges = [column === 0 && "first", column === countOf(columns) - 1 && "last"];
    const states = [own.every(isLit) && "lit", isSelected(dofs) && "selected"];
    return (
      <td
        key={column}
        class={classes(cell.shade, ...edges, ...states)}
        {...pointsAt(target)}
        {...selectable}
      >
        <Content cell={cell} />
      </td>
    );
  };

  const corner = hasRowHeads && <td class={classes("corner", rowHeads)} />;
  return (
    <div
      ref={(box) =>
        void (
          box &&
          (grid.numbers
            ? patternGrids.set(box, { ...grid, ...grid.numbers })
            : patternGrids.delete(box))
        )
      }
      class={classes("matrix", grid.isBare && "bare", grid.isContinued && "continued")}
    >
      {grid.prefix?.source && <Formula of={grid.prefix} />}
      <table
        class={grid.tint}
        aria-label={grid.label}
        style={{ "--column": `${grid.width ?? 2}em` }}
      >
        {typeof columns !== "number" && (
          <thead>
            <tr>
              {rowHeads !== "right" && corner}
              {columns.map((column) => head(column, "col"))}
              {rowHeads === "right" && corner}
            </tr>
          </thead>
        )}
        <tbody>
          {range(countOf(rows)).map((row) => (
            <tr key={row}>
              {rowHeads !== "right" && head(headOf(rows, row), "row")}
              {range(countOf(columns)).map((column) => body(row, column))}
              {rowHeads === "right" && head(headOf(rows, row), "row")}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function Content({ cell }: { cell: Cell }): JSX.Element {
  const { terms, before, struck } = cell;
  return (
    <>
      {terms.map(({ content, tint, isStrong, cue, origin }, index) => (
        <span
          key={index}
          class={classes("term", tint, isStrong && "strong", content === "0" && !tint && "zero")}
          data-origin={origin}
          {...cue}
        >
          {content}
        </span>
      ))}
      {before && (
        <span class="before" data-text={before.text} aria-hidden="true" {...vanish(before.until)} />
      )}
      {struck?.row !== undefined && <span class="strike across" {...appear(struck.row)} />}
      {struck?.column !== undefined && <span class="strike down" {...appear(struck.column)} />}
    </>
  );
}

function focusCell(event: KeyboardEvent, row: number, column: number): void {
  const rows = (event.currentTarget as Element).closest("tbody")?.rows;
  rows?.[row]?.querySelectorAll("td")[column]?.focus();
}
