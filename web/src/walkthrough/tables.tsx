// The tables of the first stage.

import type { JSX } from "preact";
import { at } from "../lists.ts";
import { appear, type Cue } from "../motion/cues.ts";
import { Formula, joined, tex } from "../text/formula.tsx";
import { say } from "../text/messages.ts";
import { coordinate, figure } from "../text/numbers.ts";
import { NumberField } from "../views/controls/NumberField.tsx";
import { type DataRow, DataTable, NodeBadge } from "../views/DataTable.tsx";
import { Sym } from "../views/Sym.tsx";
import type { Support } from "../views/structure/drawing.ts";
import type { Vector } from "../views/structure/vector.ts";
import type { Walk } from "./walk.ts";

/** Two numbers that can be typed, wherever they can be dragged. */
export function fields(
  name: string,
  value: Vector,
  change?: (to: Vector) => void,
): (JSX.Element | string)[] {
  return (["x", "y"] as const).map((axis) =>
    change ? (
      <NumberField
        key={axis}
        name={`${name}, ${axis}`}
        value={value[axis]}
        change={(to) => change({ x: value.x, y: value.y, [axis]: to })}
      />
    ) : (
      coordinate(value[axis])
    ),
  );
}

export function NodeTable({ walk, cue }: { walk: Walk; cue: (node: number) => Cue }): JSX.Element {
  const moveNode = walk.setting.editing?.moveNode;
  const rows = walk.details.nodes.map((place, index) => ({
    target: { node: index },
    cue: cue(index),
    cells: [
      <NodeBadge key="id" id={place.id} />,
      ...fields(
        say("nodeLabel", { id: place.id }),
        place,
        moveNode && ((to) => moveNode(index, to)),
      ),
    ],
  }));
  const heads = [
    say("node"),
    ...["x", walk.details.isZDown ? "z" : "y"].map((letter) => (
      <Sym key={letter} of={{ letter }} />
    )),
  ];
  return <DataTable label={say("nodes")} heads={heads} rows={rows} />;
}

function supportName(kind: Support["kind"]): string {
  return {
    pin: say("pin"),
    roller: say("roller"),
    spring: say("spring"),
    wall: say("wall"),
    clamp: say("clamp"),
    guide: say("guide"),
    lock: say("rotationHeld"),
    coil: say("rotationalSpring"),
  }[kind];
}

function supportRow(walk: Walk, { node, kind, note }: Support): DataRow {
  const { held, prescribed, turns } = walk.details.supports;
  const isSpring = kind === "spring" || kind === "coil";
  const dofs = isSpring ? [] : held.filter((dof) => at(walk.details.dofs, dof)[0] === node);
  const turn = turns.find(([pair]) => dofs.some((dof) => pair.includes(dof)));
  const conditions = dofs.map(
    (dof) =>
      tex`${walk.dofTex(dof, "supports")} = ${prescribed[dof] ? walk.quantities.shift(at(prescribed, dof), dof) : "0"}`,
  );
  return {
    target: { node },
    cue: appear(0.3),
    cells: [
      <NodeBadge key="id" id={walk.nodeId(node)} />,
      supportName(kind) + (turn ? `, ${figure(turn[1])}°` : ""),
      <Formula
        key="holds"
        isInline
        of={isSpring ? tex`k = ${note ?? ""}` : joined(conditions, tex`,\;\;`)}
      />,
    ],
  };
}

export function SupportTable({ walk }: { walk: Walk }): JSX.Element {
  return (
    <DataTable
      label={say("supports")}
      heads={[say("node"), say("support"), say("condition")]}
      rows={walk.geometry.supports.map((support) => supportRow(walk, support))}
    />
  );
}
