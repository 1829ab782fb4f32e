// Stage 1: the constraints as the model states them.

import type { Dof } from "../../../../engine/engine.ts";
import { appear } from "../../../../motion/cues.ts";
import { step } from "../../../../player/lesson.ts";
import { Formula, prose, sentences, type Tex, tex } from "../../../../text/formula.tsx";
import { say } from "../../../../text/messages.ts";
import { figure } from "../../../../text/numbers.ts";
import { DataTable } from "../../../../views/DataTable.tsx";
import { MathLine, Note, Stack } from "../../../../views/layout.tsx";
import { titled } from "../../../quantities.ts";
import type { Slide, Slides, Walk } from "../../../walk.ts";
import { combination, MOST_LINES, Rest } from "./written.tsx";

const MOST_NODES = 8;

type Numbered = Walk["details"]["constraints"][number] & { number: number };

export function constraintSlides(walk: Walk): Slides {
  const all = walk.details.constraints.map((own, index) => ({ ...own, number: index + 1 }));
  return [linear, rigid].flatMap((slide) => {
    const own = all.filter(({ isRigid }) => isRigid === (slide === rigid));
    return own.length
      ? [step(slide === rigid ? "rigid-bodies" : "constraints", () => slide(walk, own))]
      : [];
  });
}

function linear(walk: Walk, constraints: Numbered[]): Slide {
  const rows = constraints.slice(0, MOST_LINES).map(({ number, terms, value }, row) => {
    const sum = combination(
      walk,
      terms.map(([dof, factor]) => [factor, walk.dofTex(dof)]),
    );
    return {
      cue: appear(0.3 + 0.3 * row),
      cells: [number, <Formula key="sum" isInline of={tex`${sum} = ${figure(value, 4)}`} />],
    };
  });
  const title = say("constraints");
  return {
    title: say("linear.title"),
    caption: say("linear.caption"),
    drawing: { showsAxes: !walk.geometry.isOblique },
    boardTitle: titled(title, walk.quantities.lengthUnit && walk.quantities.displacementUnits),
    isPlain: true,
    board: (
      <Stack>
        <DataTable label={title} heads={[say("numberHeading"), say("equation")]} rows={rows} />
        <Rest of={constraints} />
      </Stack>
    ),
  };
}

/** How a node i follows the body. */
function motions(): [Dof, Tex][] {
  return [
    ["ux", tex`u_i = u_P - φ_P \, (y_i - y_P)`],
    ["uy", tex`v_i = v_P + φ_P \, (x_i - x_P)`],
    ["rz", tex`φ_i = φ_P`],
    ["uz", tex`w_i = w_P + φ_{xP} \, (y_i - y_P) - φ_{yP} \, (x_i - x_P)`],
    ["rx", tex`φ_{xi} = φ_{xP}, \quad φ_{yi} = φ_{yP}`],
  ];
}

function rigid(walk: Walk, bodies: Numbered[]): Slide {
  const { dofs, elements } = walk.details;
  const nodes = bodies.flatMap((body) => body.nodes);
  const lines = motions().filter(([own]) =>
    dofs.some(([node, kind]) => kind === own && nodes.includes(node)),
  );
  const rows = bodies.slice(0, MOST_LINES).map(({ number, nodes }) => ({
    cue: appear(0.3),
    cells: [
      number,
      nodes
        .slice(0, MOST_NODES + 1)
        .map((node, i) => (i < MOST_NODES ? walk.nodeId(node) : "…"))
        .join(", "),
    ],
  }));
  const bare =
    nodes.some((node) => !elements.some((element) => element.nodes.includes(node))) &&
    say("nodeWithoutAnyElement");
  const title = say("rigidBodies");
  return {
    title: say("rigid.title"),
    caption: sentences(prose("rigid.caption"), bare),
    drawing: { showsAxes: !walk.geometry.isOblique },
    boardTitle: title,
    isPlain: true,
    board: (
      <Stack>
        <DataTable label={title} heads={[say("numberHeading"), say("nodes")]} rows={rows} />
        <Rest of={bodies} />
        <Stack isLeft at={1}>
          {lines.map(([kind, line]) => (
            <MathLine key={kind} of={line} />
          ))}
        </Stack>
        <Note at={1}>{prose("eachNodeFollowsTranslation")}</Note>
      </Stack>
    ),
  };
}
