import "../layout.css";
import "./Pattern.css";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { clamp, range } from "../../lists.ts";
import { appear } from "../../motion/cues.ts";
import { Formula } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { shiftedArrow } from "../arrow-keys.ts";
import { Switch } from "../controls/Switch.tsx";
import { pointed, useLit } from "../highlight.ts";
import { classes } from "../tint.ts";
import { countOf, dofsOf, type Grid, headOf, patternGrids } from "./grid.ts";
import { Matrix } from "./Matrix.tsx";

/** The magnifier's rows and columns. */
const WINDOW = 4;

/** A square matrix too large for numbers: a dot per entry, and a magnifier that reads them. */
export function Pattern(grid: Grid): JSX.Element {
  const size = countOf(grid.rows);
  const indexOf = (dof: number | undefined): number =>
    Math.max(
      0,
      range(size).findIndex((index) => headOf(grid.rows, index)?.dof === dof),
    );
  const selected = grid.selection?.cell ?? grid.focus;
  const [zoom, setZoom] = useState(1);
  // The magnifier follows the pointer, and otherwise rests on the selected cell.
  const [moved, setMoved] = useState<{ from: string; to: [number, number] }>();
  const home: [number, number] = [indexOf(selected?.[0]), indexOf(selected?.[1])];
  const [row, column] = moved?.from === String(selected) ? moved.to : home;
  const corner = (index: number): number => clamp(index - (index % 2), 0, size - WINDOW);
  const [top, left] = [corner(row), corner(column)];
  const lit = useLit().dofs;

  const moveTo = (i: number, j: number, isChosen: boolean): void => {
    const to: [number, number] = [clamp(i, 0, size - 1), clamp(j, 0, size - 1)];
    const cell = dofsOf(grid, ...to);
    setMoved({ from: String(selected), to });
    pointed.value = cell && { cell };
    if (cell && isChosen) grid.selection?.select(cell);
  };
  // Zoomed in, each position of the pointer still stands for the same cell, and the view pans.
  const follow = (event: MouseEvent): void => {
    const box = (event.currentTarget as Element).getBoundingClientRect();
    const [down, right] = [
      (event.clientY - box.y) / box.height,
      (event.clientX - box.x) / box.width,
    ];
    moveTo(Math.floor(down * size), Math.floor(right * size), event.type === "click");
  };
  const span = size / zoom;
  const pan = (index: number): number => (index / (size - 1)) * (size - span);
  const part = (heads: Grid["rows"], from: number): Grid["rows"] =>
    typeof heads === "number" ? WINDOW : heads.slice(from, from + WINDOW);

  return (
    <div class="row magnifying">
      <button
        ref={(button) => void (button && patternGrids.set(button, grid))}
        type="button"
        class={classes("pattern", grid.tint)}
        aria-label={say("patternOfMatrix", { matrix: grid.label, size })}
        onPointerMove={follow}
        onClick={(event) => (event.detail ? follow(event) : moveTo(row, column, true))}
        onPointerLeave={() => {
          pointed.value = undefined;
        }}
        onKeyDown={(event) => {
          const direction = shiftedArrow(event);
          if (direction) moveTo(row + direction[1], column + direction[0], false);
        }}
      >
        <svg viewBox={`${pan(column)} ${pan(row)} ${span} ${span}`} aria-hidden="true">
          {range(size)
            .filter((index) => lit.includes(headOf(grid.rows, index)?.dof ?? -1))
            .map((index) => (
              <path
                key={index}
                class="lit"
                d={`M0 ${index}h${size}v1H0zM${index} 0h1v${size}h-1z`}
              />
            ))}
          <Dots grid={grid} size={size} />
          <rect class="lens" x={left} y={top} width={WINDOW} height={WINDOW} />
        </svg>
      </button>
      <div class="stack">
        {grid.prefix && <Formula of={grid.prefix} />}
        <Matrix
          {...grid}
          label={say("magnifiedMatrix", { matrix: grid.label })}
          prefix={undefined}
          width={3.9}
          rowHeads={undefined}
          rows={part(grid.rows, top)}
          columns={part(grid.columns, left)}
          cell={(i, j) => grid.cell(top + i, left + j)}
        />
        <Switch
          label={say("magnifier")}
          options={[1, 2, 4].map((value) => ({ value, content: `${value}×` }))}
          chosen={zoom}
          choose={setZoom}
        />
      </div>
    </div>
  );
}

function Dots({ grid, size }: { grid: Grid; size: number }): JSX.Element {
  const marks: JSX.Element[] = [];
  for (const i of range(size)) {
    for (const j of range(size)) {
      const { terms, shade, struck } = grid.cell(i, j);
      const term = terms.findLast(({ content }) => content !== "0");
      if (shade && i === j)
        marks.unshift(<path class="band" d={`M0 ${i}h${size}v1H0zM${i} 0h1v${size}h-1z`} />);
      if (term) {
        const place = { x: j + 0.08, y: i + 0.08, width: 0.84, height: 0.84, rx: 0.14 };
        const look = classes("dot", term.tint, term.isStrong && "strong", struck && "struck");
        marks.push(<rect key={`${i} ${j}`} class={look} {...place} {...term.cue} />);
      }
      if (i === j && struck?.row !== undefined) {
        marks.push(
          <path
            class="line-out"
            d={`M0 ${i + 0.5}h${size}M${i + 0.5} 0v${size}`}
            {...appear(struck.row)}
          />,
        );
      }
    }
  }
  return <g>{marks}</g>;
}
