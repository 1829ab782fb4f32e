// DOFs that no element resists, and models in which no DOF is free.

import { at } from "../../../lists.ts";
import { step } from "../../../player/lesson.ts";
import { prose, sentences, tex } from "../../../text/formula.tsx";
import { say } from "../../../text/messages.ts";
import { figure } from "../../../text/numbers.ts";
import { MathLine, Note, Stack } from "../../../views/layout.tsx";
import { plain } from "../../../views/matrix/grid.ts";
import { listed } from "../../listed.ts";
import { longVectors } from "../../long-vectors.tsx";
import { Column } from "../../matrices.tsx";
import { titled } from "../../quantities.ts";
import { changed, placeOf, type Revision } from "../../revision.ts";
import type { Slide, Walk } from "../../walk.ts";

export const UNRESISTED: Revision = {
  loads: (usual, walk) =>
    skewReleases(walk).length
      ? changed(usual, "equations", () => ({ caption: equations() }))
      : usual,
  supports: (usual, walk) => {
    let slides = usual;
    if (skewReleases(walk).length)
      slides = changed(slides, "turn-axes", () => turnedAtRelease(walk));
    if (walk.details.supports.idle.length)
      slides = changed(slides, "strike", () => ({ caption: struck(walk) }));
    // There is no system to reduce, in either way.
    return walk.steps.free.length
      ? slides
      : [
          ...slides.slice(0, placeOf(slides, "strike") + 1),
          step("nothing-free", () => nothingFree(walk)),
        ];
  },
  solve: (usual, walk) =>
    skewReleases(walk).length ? changed(usual, "solution", () => inTurnedAxes(walk)) : usual,
};

/** The turned axes that no support asks for. */
function skewReleases({ details: { supports } }: Walk): [[number, number], number][] {
  return supports.turns.filter(([dofs]) => !dofs.some((dof) => supports.held.includes(dof)));
}

function equations(): string {
  return say("eachRowEquilibriumOneNode");
}

function turnedAtRelease(walk: Walk): Partial<Slide> {
  const [dofs, degrees] = at(skewReleases(walk), 0);
  const node = walk.nodeId(at(walk.details.dofs, dofs[0])[0]);
  const symbols = listed(walk, dofs, "supports");
  const others =
    skewReleases(walk).length < walk.details.supports.turns.length &&
    say("skewSupportTreatedAlike");
  return {
    title: say("turnedAtRelease.title"),
    caption: sentences(
      prose("turnedAtRelease.caption", { node, degrees: figure(degrees), symbols }),
      others,
    ),
  };
}

function struck(walk: Walk): Slide["caption"] {
  const { held, idle } = walk.details.supports;
  const supports =
    held.length > 0 &&
    prose("supportsFixTheirColumns", { symbols: listed(walk, held, "supports") });
  const symbols = listed(walk, idle, "supports", 3);
  return sentences(supports, prose("whereNoMemberResists", { symbols }));
}

export function nothingFree(walk: Walk): Slide {
  return {
    title: say("nothingFree.title"),
    caption: say("nothingFree.caption"),
    drawing: { showsLoads: true },
    boardTitle: say("systemOfEquations"),
    isPlain: true,
    board: (
      <Stack>
        <MathLine of={tex`u = u_0`} />
        <Note>{prose("degreesFreedomNoneFree", { count: walk.allDofs.length })}</Note>
      </Stack>
    ),
  };
}

/** A node that may slide askew has no displacement along either global axis. */
function inTurnedAxes(walk: Walk): Partial<Slide> {
  const { idle, displacements } = walk.details.supports;
  const { factor, entry: write } = walk.notation.displacement;
  return {
    caption: say("inTurnedAxes.caption"),
    axes: "supports",
    boardTitle: titled(say("displacements"), walk.quantities.displacementUnits),
    isPlain: false,
    ...longVectors(walk, (part) => (
      <Column
        {...part}
        axes="supports"
        label="u"
        prefix={tex`u = ${factor}`}
        rowHeads="right"
        cell={(dof) => plain(idle.includes(dof) ? "–" : write(at(displacements, dof)))}
      />
    )),
  };
}
