// DOFs that no element resists, and models in which no DOF is free.

import { at, entry } from "../../../lists.ts";
import { tex, text } from "../../../text/formula.tsx";
import { say } from "../../../text/language.ts";
import { figure } from "../../../text/numbers.ts";
import { MathLine, Note, Stack } from "../../../views/layout.tsx";
import { plain } from "../../../views/matrix/grid.ts";
import { longVectors } from "../../long-vectors.tsx";
import { Column } from "../../matrices.tsx";
import { titled } from "../../quantities.ts";
import { changed, type Revision, supportPlaces } from "../../revision.ts";
import type { Slide, Walk } from "../../walk.ts";
import { listed } from "./listed.ts";

export const UNRESISTED: Revision = {
  assemble: (usual, walk) => {
    const zeros = walk.allDofs.filter((dof) => entry(walk.steps.stiffness, dof, dof) === 0);
    return zeros.length ? changed(usual, -2, () => ({ caption: zeroRows(walk, zeros) })) : usual;
  },
  loads: (usual, walk) =>
    skewReleases(walk).length ? changed(usual, -1, () => ({ caption: equations() })) : usual,
  supports: (usual, walk) => {
    const { turning, striking } = supportPlaces(walk);
    let slides = usual;
    if (skewReleases(walk).length) slides = changed(slides, turning, () => turnedAtRelease(walk));
    if (walk.details.supports.idle.length)
      slides = changed(slides, striking, () => ({ caption: struck(walk) }));
    // There is no system to reduce, in either way.
    return walk.steps.free.length
      ? slides
      : [...slides.slice(0, striking + 1), () => nothingFree(walk)];
  },
  solve: (usual, walk) =>
    skewReleases(walk).length ? changed(usual, -1, () => inTurnedAxes(walk)) : usual,
};

/** The turned axes that no support asks for. */
function skewReleases({ details: { supports } }: Walk): [[number, number], number][] {
  return supports.turns.filter(([dofs]) => !dofs.some((dof) => supports.held.includes(dof)));
}

function zeroRows(walk: Walk, zeros: number[]): Slide["caption"] {
  const symbols = listed(walk, zeros, "global", 4);
  const body =
    walk.details.constraints.length > 0 &&
    say(
      text` The constraints are not in $K$ yet.`,
      text` Die Zwangsbedingungen stehen noch nicht in $K$.`,
    );
  return say(
    text`The matrix is symmetric, no diagonal entry is negative, and an entry is zero unless an element joins its two nodes. A whole row is zero where no element resists the motion, as for ${symbols}.${body}`,
    text`Die Matrix ist symmetrisch, kein Diagonaleintrag ist negativ, und ein Eintrag ist null, wenn kein Element seine Knoten verbindet. Eine ganze Zeile ist null, wo kein Element der Bewegung widersteht, so bei ${symbols}.${body}`,
  );
}

function equations(): string {
  return say(
    "Each row is the equilibrium of one node in one direction. Where the node is free, we know the force and seek the displacement. Where it is held, the force is unknown.",
    "Jede Zeile ist das Gleichgewicht eines Knotens in einer Richtung. Wo er frei ist, kennen wir die Kraft und suchen die Verschiebung. Wo er gehalten ist, ist die Kraft unbekannt.",
  );
}

function turnedAtRelease(walk: Walk): Partial<Slide> {
  const [dofs, degrees] = at(skewReleases(walk), 0);
  const node = walk.nodeId(at(walk.details.dofs, dofs[0])[0]);
  const symbols = listed(walk, dofs, "supports");
  const others =
    skewReleases(walk).length < walk.details.supports.turns.length &&
    say(" A skew support is treated alike.", " Ebenso geht es an einem schiefen Auflager.");
  return {
    title: say("Turn the axes at the release", "Achsen an der gelösten Bindung drehen"),
    caption: say(
      text`Every member at node ${node} releases the same skew direction. So we measure this node along axes turned by ${figure(degrees)}°: ${symbols}. Its rows and columns are transformed like an element matrix, and those of the released direction become zero.${others}`,
      text`Alle Stäbe an Knoten ${node} lösen dieselbe schräge Richtung. Wir messen ihn daher in um ${figure(degrees)}° gedrehten Achsen: ${symbols}. Seine Zeilen und Spalten werden wie eine Elementmatrix transformiert, die der gelösten Richtung werden null.${others}`,
    ),
  };
}

function struck(walk: Walk): Slide["caption"] {
  const { held, idle } = walk.details.supports;
  const supports =
    held.length > 0 &&
    say(
      text`The supports fix ${listed(walk, held, "supports")}. Their columns multiply known values and leave the left-hand side. Their rows contain the reactions, so we set them aside. `,
      text`Die Auflager legen ${listed(walk, held, "supports")} fest. Ihre Spalten gehören zu bekannten Werten und verlassen die linke Seite. Ihre Zeilen enthalten die Auflagerkräfte, wir heben sie auf. `,
    );
  const symbols = listed(walk, idle, "supports", 3);
  return say(
    text`${supports}Where no member resists, as at ${symbols}, the row holds only zeros and is struck as well.`,
    text`${supports}Wo kein Stab widersteht, so bei ${symbols}, enthält die Zeile nur Nullen und entfällt auch.`,
  );
}

export function nothingFree(walk: Walk): Slide {
  return {
    title: say("Nothing is left to solve", "Es bleibt nichts zu lösen"),
    caption: say(
      "No degree of freedom is free, so the reduced system has no equation, and the displacements of the nodes are known already. The elements can still deform between their nodes. Their forces and the reactions follow as usual.",
      "Kein Freiheitsgrad ist frei, das reduzierte System hat also keine Gleichung, und die Knotenverschiebungen sind schon bekannt. Die Elemente können sich zwischen ihren Knoten dennoch verformen. Schnittgrößen und Auflagerkräfte folgen wie üblich.",
    ),
    drawing: { showsLoads: true },
    boardTitle: say("System of equations", "Gleichungssystem"),
    isPlain: true,
    board: (
      <Stack>
        <MathLine of={tex`u = u_0`} />
        <Note>
          {say(
            text`Of ${walk.allDofs.length} degrees of freedom, none is free. $u_0$ holds their prescribed values.`,
            text`Von ${walk.allDofs.length} Freiheitsgraden ist keiner frei. $u_0$ enthält ihre vorgegebenen Werte.`,
          )}
        </Note>
      </Stack>
    ),
  };
}

/** A node that may slide askew has no displacement along either global axis. */
function inTurnedAxes(walk: Walk): Partial<Slide> {
  const { idle, displacements } = walk.details.supports;
  const { factor, entry: write } = walk.notation.displacement;
  return {
    caption: say(
      "Now the displacements are known. A prime marks the turned axes of a node. A dash marks a direction that no member resists: there, each member’s end moves by itself, and the node has no displacement of its own.",
      "Nun sind die Verschiebungen bekannt. Ein Strich am Symbol meint die gedrehten Achsen eines Knotens. Ohne Wert bleibt eine Richtung, der kein Stab widersteht: Dort bewegt sich jedes Stabende für sich, und der Knoten hat keine eigene Verschiebung.",
    ),
    axes: "supports",
    boardTitle: titled(say("Displacements", "Verschiebungen"), walk.quantities.displacementUnits),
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
