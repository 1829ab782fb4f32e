// Releases, semi-rigid ends and haunches, in the stages that all families share.

import type { Dof } from "../../../engine/engine.ts";
import { at } from "../../../lists.ts";
import { appear } from "../../../motion/cues.ts";
import { step } from "../../../player/lesson.ts";
import { prose, sentences } from "../../../text/formula.tsx";
import { say } from "../../../text/messages.ts";
import { figure, withUnit } from "../../../text/numbers.ts";
import { DataTable, ElementBadge, NodeBadge } from "../../../views/DataTable.tsx";
import { Sym } from "../../../views/Sym.tsx";
import { isRotation } from "../../dof-kinds.ts";
import { changed, type Revision, remark } from "../../revision.ts";
import type { Slide, Walk } from "../../walk.ts";
import { irregularMatrix, isIrregular } from "../bending/irregular.ts";
import { isBeam } from "../bending/model.tsx";
import { isLevel, isWall } from "../theories.ts";

export const IRREGULAR_MEMBERS: Revision = {
  model: (usual, walk) =>
    walk.details.elements.some(({ joints }) => joints.length > 0)
      ? [...usual, step("member-ends", () => memberEnds(walk))]
      : usual,
  dofs: (usual, walk) => {
    const mayPart = walk.details.elements.some(
      ({ joints, hinges }) => joints.length > 0 || hinges.includes(true),
    );
    if (!mayPart || !isBeam(walk)) return usual;
    return changed(usual, "unknowns", () => ({
      caption: prose("eachNodeCanDeflect"),
    }));
  },
  // Beams and frames have their own steps. The other families have one for each element.
  element: (usual, walk) =>
    walk.details.elements.some(({ theory }) => isLevel(theory) || isWall(theory))
      ? walk.elements.reduce(
          (slides, element) =>
            changed(slides, `matrix-${walk.id(element)}`, () =>
              irregularMatrix(walk, element, false),
            ),
          usual,
        )
      : usual,
  expand: (usual, walk) =>
    changed(usual, "cut-free", (slide) => {
      const node = slide.drawing.ringed?.nodes[0];
      const isLoose = walk.details.elements.some(({ nodes, joints }) =>
        joints.some(({ end }) => nodes[end] === node),
      );
      const words = say("anySlipEndAlready");
      return isLoose ? remark(words)(slide) : {};
    }),
  loads: (usual, walk) => {
    const isLoaded = walk.details.elements.some(
      (own) =>
        (isIrregular(own) || own.hinges.includes(true) || own.temperatureDifference) &&
        (own.hasInnerForces || own.temperatureRise || own.temperatureDifference),
    );
    if (!isLoaded || !walk.details.equivalentLoads.some(Boolean)) return usual;
    return changed(usual, "equivalent", () => ({
      caption: say("systemKnowsOnlyNodes"),
    }));
  },
};

/** The section force that works on a DOF in the member's axes. */
const FORCES: Partial<Record<Dof, string>> = {
  ux: "N",
  uy: "V",
  uz: "V",
  rx: "T",
  ry: "M",
  rz: "M",
};

function memberEnds(walk: Walk): Slide {
  const { elements } = walk.details;
  const ends = elements.flatMap(({ hinges, joints, nodes }, element) =>
    [
      ...joints,
      ...[0, 1].flatMap((end) => (hinges[end] ? [{ end, dof: "rz" as const, stiffness: 0 }] : [])),
    ]
      .toSorted((one, other) => one.end - other.end)
      .map(({ end, dof, stiffness }) => ({ element, node: at(nodes, end), dof, stiffness })),
  );
  const rows = ends.map(({ element, node, dof, stiffness }, row) => {
    const unit = walk.quantities.unit(isRotation(dof) ? "moment" : "forcePerLength");
    return {
      target: { element },
      cue: appear(0.3 + row / ends.length),
      cells: [
        <ElementBadge key="id" index={element} id={walk.id(element)} />,
        <NodeBadge key="node" id={walk.nodeId(node)} />,
        <Sym key="force" of={{ letter: FORCES[dof] ?? dof }} />,
        stiffness
          ? withUnit(figure(stiffness, 4), unit && isRotation(dof) ? `${unit}/rad` : unit)
          : say("released"),
      ],
    };
  });
  const release = ends.some(({ stiffness }) => stiffness === 0) && prose("releaseLetsMembersEnd");
  const spring = ends.some(({ stiffness }) => stiffness > 0) && say("semiRigidEndHas");
  const title = say("memberEnds");
  const heads = [say("node"), say("force"), say("joint")];
  return {
    title: say("memberEnds.title"),
    caption: sentences(release, spring, say("directionsMembersOwn")),
    drawing: {
      member: (element) => ({
        emphasis: ends.some((end) => end.element === element) ? undefined : "faded",
      }),
    },
    boardTitle: title,
    isPlain: true,
    board: <DataTable label={title} heads={[walk.heading, ...heads]} rows={rows} />,
  };
}
