// Point masses, of which a static analysis feels only the weight.

import { at } from "../../../lists.ts";
import { appear } from "../../../motion/cues.ts";
import { step } from "../../../player/lesson.ts";
import { prose, sentences, text } from "../../../text/formula.tsx";
import { say } from "../../../text/messages.ts";
import { figure, withUnit } from "../../../text/numbers.ts";
import { DataTable, NodeBadge } from "../../../views/DataTable.tsx";
import { massUnits } from "../../../views/structure/extras/masses.tsx";
import { changed, type Revision, remark } from "../../revision.ts";
import type { Family, Slide, Walk } from "../../walk.ts";

/** `hasWeight` says whether gravity acts in the load case. */
export function pointMasses(hasWeight: boolean): Revision {
  return {
    model: (usual, walk) => [...usual, step("masses", () => masses(walk, hasWeight))],
    loads: (usual, walk) => {
      const words = prose("weightPointMassSuch");
      return hasWeight && walk.details.nodalLoads.some(Boolean)
        ? changed(usual, "nodal", remark(words))
        : usual;
    },
  };
}

/** A sketch draws the nodal loads of the file, which lack the weights. The solver's have them. */
export function withWeights({ extendGeometry }: Family): Family["extendGeometry"] {
  return (plain, steps) => {
    const extended = extendGeometry?.(plain, steps) ?? plain;
    return extended.isOblique
      ? extended
      : { ...extended, loads: plain.loads, usualLoad: plain.usualLoad };
  };
}

function masses(walk: Walk, hasWeight: boolean): Slide {
  const [massUnit, inertiaUnit] = massUnits(walk.details.units);
  const axes = [0, 1, 2].filter((axis) =>
    walk.details.masses.some((own) => own.rotaryInertia[axis]),
  );
  const heads = [
    say("node"),
    text`$m$`,
    ...[text`$J_x$`, text`$J_y$`, text`$J_z$`].filter((_, axis) => axes.includes(axis)),
  ];
  const rows = walk.details.masses.map(({ node, mass, rotaryInertia }) => ({
    target: { node },
    cue: appear(0.3),
    cells: [
      <NodeBadge key="id" id={walk.nodeId(node)} />,
      withUnit(figure(mass, 4), massUnit),
      ...axes.map((axis) => withUnit(figure(at(rotaryInertia, axis), 4), inertiaUnit)),
    ],
  }));
  const weight = hasWeight ? prose("gravityActsLoadCase") : say("noGravityActsLoad");
  const title = say("pointMasses");
  return {
    title,
    caption: sentences(say("masses.caption"), weight),
    drawing: { showsLoads: true },
    boardTitle: title,
    isPlain: true,
    board: <DataTable label={title} heads={heads} rows={rows} />,
  };
}
