// Releases, semi-rigid ends and haunches, in the stages that all families share.

import type { Dof } from "../../../engine/engine.ts";
import { at } from "../../../lists.ts";
import { appear } from "../../../motion/cues.ts";
import { text } from "../../../text/formula.tsx";
import { capital, say } from "../../../text/language.ts";
import { figure, withUnit } from "../../../text/numbers.ts";
import { DataTable, ElementBadge, NodeBadge } from "../../../views/DataTable.tsx";
import { Sym } from "../../../views/Sym.tsx";
import { changed, type Revision, remark } from "../../revision.ts";
import type { Slide, Walk } from "../../walk.ts";
import { irregularMatrix, isIrregular } from "../bending/irregular.ts";
import { isBeam } from "../bending/model.tsx";
import { isLevel } from "../plate/family.tsx";
import { isWall } from "../wall/family.tsx";

export const IRREGULAR_MEMBERS: Revision = {
  model: (usual, walk) =>
    walk.details.elements.some(({ joints }) => joints.length > 0)
      ? [...usual, () => memberEnds(walk)]
      : usual,
  dofs: (usual, walk) => {
    const mayPart = walk.details.elements.some(
      ({ joints, hinges }) => joints.length > 0 || hinges.includes(true),
    );
    if (!mayPart || !isBeam(walk)) return usual;
    return changed(usual, 0, () => ({
      caption: say(
        text`Each node can deflect by $v$ and rotate by $φ$, positive anticlockwise. Neighbours share both, except at a released or semi-rigid end, where the beam can have a step or a kink. We list them node by node, held ones too.`,
        text`Jeder Knoten kann sich um $v$ verschieben und um $φ$ drehen, positiv gegen den Uhrzeigersinn. Nachbarn teilen beides, außer an einem gelösten oder nachgiebigen Ende: Dort sind Sprung oder Knick möglich. Wir ordnen sie knotenweise, auch die gehaltenen.`,
      ),
    }));
  },
  // Beams and frames have their own steps. The other families have one for each element.
  element: (usual, walk) =>
    walk.details.elements.some(({ theory }) => isLevel(theory) || isWall(theory))
      ? usual.map((build, element) => () => ({
          ...build(),
          ...irregularMatrix(walk, element, false),
        }))
      : usual,
  expand: (usual, walk) =>
    changed(usual, 0, (slide) => {
      const node = slide.drawing.ringed?.nodes[0];
      const isLoose = walk.details.elements.some(({ nodes, joints }) =>
        joints.some(({ end }) => nodes[end] === node),
      );
      const words = say(
        "Any slip of an end is already in its matrix.",
        "Das Nachgeben eines Stabendes steckt schon in dessen Matrix.",
      );
      return isLoose ? remark(words)(slide) : {};
    }),
  loads: (usual, walk) => {
    const isLoaded = walk.details.elements.some(
      (own) =>
        (isIrregular(own) || own.hinges.includes(true) || own.temperatureDifference) &&
        (own.hasInnerForces || own.temperatureRise || own.temperatureDifference),
    );
    if (!isLoaded || !walk.details.equivalentLoads.some(Boolean)) return usual;
    return changed(usual, 1, () => ({
      caption: say(
        "The system knows only nodes. Whatever acts on a member is replaced by the forces that it exerts on its held nodes, the equivalent nodal loads. Releases, semi-rigid ends and haunches change them, so the tables for a uniform clamped beam do not apply to such a member.",
        "Das System kennt nur Knoten. Was auf einen Stab wirkt, ersetzen wir durch die Kräfte, die er auf seine gehaltenen Knoten ausübt: die Ersatzknotenlasten. Gelöste Bindungen, nachgiebige Anschlüsse und Vouten ändern sie. Die Tafeln des eingespannten Balkens mit konstantem Querschnitt gelten für solche Stäbe nicht.",
      ),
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
    const unit = walk.quantities.unit(dof.startsWith("r") ? "moment" : "forcePerLength");
    return {
      target: { element },
      cue: appear(0.3 + row / ends.length),
      cells: [
        <ElementBadge key="id" index={element} id={walk.id(element)} />,
        <NodeBadge key="node" id={walk.nodeId(node)} />,
        <Sym key="force" of={{ letter: FORCES[dof] ?? dof }} />,
        stiffness
          ? withUnit(figure(stiffness, 4), unit && dof.startsWith("r") ? `${unit}/rad` : unit)
          : say("released", "gelöst"),
      ],
    };
  });
  const release =
    ends.some(({ stiffness }) => stiffness === 0) &&
    say(
      text`A release lets a member’s end slide or rotate against its node, so the force in that direction is zero. A hinge is the release of $M$. `,
      text`Eine gelöste Bindung lässt das Stabende gegen den Knoten gleiten oder drehen, die zugehörige Schnittgröße ist also null. Ein Gelenk löst $M$. `,
    );
  const spring =
    ends.some(({ stiffness }) => stiffness > 0) &&
    say(
      "A semi-rigid end has a spring between member and node, which gives way in proportion to its force. ",
      "Ein nachgiebiger Anschluss hat zwischen Stab und Knoten eine Feder, die proportional zur Schnittgröße nachgibt. ",
    );
  const title = say("Member ends", "Stabenden");
  const heads = say(["Node", "Force", "Joint"], ["Knoten", "Größe", "Anschluss"]);
  return {
    title: say("How the members are joined", "Wie die Stäbe angeschlossen sind"),
    caption: [
      release,
      spring,
      say("The directions are the member’s own.", "Es gelten die Stabachsen."),
    ],
    drawing: {
      member: (element) => ({
        emphasis: ends.some((end) => end.element === element) ? undefined : "faded",
      }),
    },
    boardTitle: title,
    isPlain: true,
    board: (
      <DataTable
        label={title}
        heads={[capital(walk.setting.family.noun()[0]), ...heads]}
        rows={rows}
      />
    ),
  };
}
