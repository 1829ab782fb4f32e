// Any cell of K explains itself: who gave how much, and the unit state behind its column.

import type { ComponentChildren, JSX } from "preact";
import { at, entry } from "../lists.ts";
import { ramp } from "../motion/clock.ts";
import { appear } from "../motion/cues.ts";
import { setParameters } from "../navigation/address.ts";
import { Formula, prose, type Tex, tex } from "../text/formula.tsx";
import { say, series } from "../text/messages.ts";
import { figure, withUnit } from "../text/numbers.ts";
import { pointed } from "../views/highlight.ts";
import type { Selection } from "../views/matrix/grid.ts";
import type { Drawing } from "../views/structure/drawing.ts";
import { dot } from "../views/structure/vector.ts";
import { elementTint } from "../views/tint.ts";
import { type Axes, acting, bentBy, extentOf, perNode } from "./geometry.ts";
import type { Slide, Walk } from "./walk.ts";

/** A state of K: at full size, even where only some rows are on screen. */
export interface Explained {
  matrix: number[][];
  /** The elements that are in it. */
  elements: number[];
  axes: Axes;
  hasSprings?: boolean;
  /** Explained until the user picks another. */
  cell?: [number, number];
  /** Set where the slide shows the unit state anyway. */
  showsState?: boolean;
}

export function wholeK(walk: Walk, axes: Axes): Explained {
  const matrix = axes === "global" ? walk.steps.stiffness : walk.details.supports.stiffness;
  return { matrix, elements: walk.elements, axes, hasSprings: axes === "supports" };
}

/** The slide with its cells explained. `build` passes the selection on to its matrix. */
export function explaining(
  walk: Walk,
  explained: Explained,
  build: (selection: Selection) => Slide,
): Slide {
  const { parameters } = walk.setting;

  const [row = 0, column = 0] = parameters.numbers("cell", 2) ?? [];
  const isChosen = [row, column].every((number) => walk.allDofs.includes(number - 1));
  const moved = parameters.number("state") ?? 0;
  const state = walk.allDofs.includes(moved - 1) ? moved : undefined;
  // The column that is explained is that of the state on screen.
  const [i, j] = isChosen ? [row, state ?? column] : [state, state];
  const cell: [number, number] | undefined = i && j ? [i - 1, j - 1] : explained.cell;
  const select = ([i, j]: [number, number]): void =>
    setParameters({ cell: `${i + 1},${j + 1}`, state: state && j + 1 });

  const slide = build({ cell, select });
  return {
    ...slide,
    ownParameters: ["cell", "state"],
    strip: (
      <Explanation walk={walk} explained={explained} chosen={cell} state={state && state - 1} />
    ),
    ...(state && {
      drawing: unitState(walk, explained, state - 1),
      axes: explained.axes,
      seconds: 1.5,
    }),
  };
}

/** One DOF moved by 1 and all others held. The forces that this takes are its column of K. */
export function unitState(
  walk: Walk,
  { matrix, elements, axes }: Explained,
  moved: number,
): Drawing {
  const column = matrix.map((row) => at(row, moved));
  const reach = Math.min(
    0.13 * extentOf(walk.steps),
    (walk.geometry.isLine ? 0.25 / (walk.dofsOf(0).length - 1) : 0.3) *
      Math.min(...walk.details.elements.flatMap(({ figures }) => figures.length ?? [])),
  );
  const shifts = perNode(
    walk.steps,
    walk.allDofs.map((dof) => (dof === moved ? reach : 0)),
    axes,
  );
  const arrow = at(walk.arrows(axes), moved);
  const inGlobalAxes = walk
    .arrows("global")
    .map(({ node, direction }, dof) =>
      arrow.turn ? 0.9 * Number(dof === moved) : dot(direction, at(shifts, node)),
    );
  const forces = walk.arrows(axes).flatMap((place, dof) => {
    const force = at(column, dof);
    const label = walk.notation.stiffness.entry(Math.abs(force));
    return force
      ? [{ ...acting(place, force), text: label, tint: "holding", cue: appear(1.3) }]
      : [];
  });
  const look = (element: number): "pending" | "faded" | undefined => {
    if (!elements.includes(element)) return "pending";
    return walk.dofsOf(element).includes(moved) ? undefined : "faded";
  };
  return {
    member: (element) => ({ emphasis: look(element) }),
    supports: "hidden",
    motion: {
      shifts,
      members: bentBy(walk.steps, inGlobalAxes),

      share: (time) => ramp(time, 0.2, 1.3),
    },
    ...walk.setting.family.unitMotion?.(walk, moved, axes),
    forces,
    hidesNumbers: walk.quantities.hasTurns ? "all" : undefined,
    note: say("holdingForcesScaleMatrix"),
  };
}

interface Props {
  walk: Walk;
  explained: Explained;
  chosen: [number, number] | undefined;
  state: number | undefined;
}

function Explanation({ walk, explained, chosen, state }: Props): JSX.Element {
  const target = pointed.value;
  // A setting can take the cell away from under the pointer.
  const isCell = target && "cell" in target && target.cell.every((dof) => dof in walk.allDofs);
  const cell = isCell ? target.cell : chosen;
  if (!cell) {
    return <p class="quiet">{say("pickAnyCellSee")}</p>;
  }
  const [row, column] = cell;
  const [rowSymbol, symbol] = [
    walk.dofTex(row, explained.axes),
    walk.dofTex(column, explained.axes),
  ];
  const isShown = state === column;
  const toggle = (): void =>
    setParameters({ cell: `${row + 1},${column + 1}`, state: isShown ? undefined : column + 1 });
  return (
    <p>
      {origin(walk, explained, cell, tex`K(${rowSymbol}, ${symbol})`)}{" "}
      <button
        type="button"
        class="link"
        hidden={explained.showsState}
        aria-pressed={isShown}
        onClick={toggle}
      >
        {isShown ? prose("hideTheState", { symbol }) : prose("showTheState", { symbol })}
      </button>
    </p>
  );
}

function origin(
  walk: Walk,
  { matrix, elements, axes, hasSprings }: Explained,
  [row, column]: [number, number],
  symbol: Tex,
): ComponentChildren {
  const total = withUnit(
    figure(entry(matrix, row, column)),
    walk.quantities.stiffnessUnit(row, column),
  );
  const joining = elements.filter((element) =>
    [row, column].every((dof) => walk.dofsOf(element).includes(dof)),
  );
  const [kind, count] = [walk.kind, joining.length];
  const ids = series(joining.map((element) => walk.id(element)));
  if (count === 0) return prose("noElementMatrixJoins", { symbol });
  const springs = hasSprings ? walk.details.supports.springs : [];
  if ([row, column].some((dof) => walk.symbol(dof, axes).isTurned)) {
    // A support's turn mixes the two shifts of its node, but not its rotation.
    const isAkin = (one: number, other: number): boolean =>
      at(walk.details.dofs, one)[0] === at(walk.details.dofs, other)[0] &&
      walk.quantities.isTurn(one) === walk.quantities.isTurn(other);
    const hasSpring = springs.some(({ entries }) =>
      entries.some(([i, j]) => isAkin(i, row) && isAkin(j, column)),
    );
    const isHeld = walk.details.supports.held.some(
      (dof) => isAkin(dof, row) || isAkin(dof, column),
    );
    return prose("fromTurnedSupportNode", { symbol, total, kind, count, ids, hasSpring, isHeld });
  }

  const parts = [
    ...joining.map((element) => {
      const { dofs, stiffness } = at(walk.steps.elements, element);
      const value = entry(stiffness, dofs.indexOf(row), dofs.indexOf(column));
      return { text: figure(value), id: walk.id(element), tint: elementTint(element) };
    }),
    ...springs
      .flatMap(({ entries }) => entries)
      .filter(([i, j]) => i === row && j === column)
      .map(([, , value]) => ({ text: figure(value), id: undefined, tint: "reaction" })),
  ].filter(({ text }) => text !== "0");
  if (parts.length === 0)
    return walk.quantities.hasTurns
      ? prose("oneCausesNoForce", { symbol, kind, count, ids })
      : prose("oneTwoDirectionsRight", { symbol, kind, count, ids });
  const terms = parts.map(({ text, id, tint }, index) => {
    const value = <b class={tint}>{index > 0 ? text.replace("−", "") : text}</b>;
    return (
      <span key={index}>
        {index > 0 && (text.startsWith("−") ? " − " : " + ")}
        {id === undefined
          ? prose("fromSpring", { value })
          : prose("fromElement", { value, kind, id })}
      </span>
    );
  });
  return [
    <Formula key="symbol" isInline of={symbol} />,
    " = ",
    terms,
    parts.length > 1 && ` = ${total}`,
    ".",
  ];
}
