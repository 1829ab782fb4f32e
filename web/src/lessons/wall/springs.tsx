// Lines of springs, which the solver integrates as one spring per Gauss point.

import type { Walkthrough } from "../../engine/engine.ts";
import type { ModelFile } from "../../engine/model.ts";
import { at } from "../../lists.ts";
import { text } from "../../text/formula.tsx";
import { say } from "../../text/language.ts";
import { figure } from "../../text/numbers.ts";
import { DataTable } from "../../views/DataTable.tsx";
import type { Support } from "../../views/structure/drawing.ts";
import { heading } from "../../views/structure/vector.ts";
import { DOFS } from "../stages/geometry.ts";
import { Quantities } from "../stages/quantities.ts";
import { type Slide, Walk } from "../stages/walk.ts";

type Spring = Walkthrough["details"]["supports"]["springs"][number];

function nodesOf({ details }: Walkthrough, { entries }: Spring): number[] {
  return [...new Set(entries.map(([row]) => at(details.dofs, row)[0]))];
}

/** Whether it is part of a line. Its `node` is then just one of its element's. */
export function isSpread(steps: Walkthrough, spring: Spring): boolean {
  return nodesOf(steps, spring).some((node) => node !== spring.node);
}

export function spreadSprings(steps: Walkthrough): Spring[] {
  return steps.details.supports.springs.filter((spring) => isSpread(steps, spring));
}

/** One at each node that a line acts on. The first says how stiff the line is, if that is one number. */
export function lineSpringSymbols(model: ModelFile, steps: Walkthrough): Support[] {
  const symbols = new Map<string, Support>();
  for (const spring of spreadSprings(steps)) {
    const degrees = DOFS[spring.dof].degrees + spring.degrees;
    for (const node of nodesOf(steps, spring))
      symbols.set(`${node} ${degrees}`, { node, kind: "spring", axis: heading(degrees) });
  }
  const moduli = (model.springs ?? []).flatMap(({ on, ux, uy }) => (on ? [ux, uy] : []));
  const [modulus, other] = new Set(moduli.filter(Boolean));
  const unit = new Quantities(steps).perLength("²") ?? "";
  const note = modulus && !other ? `${figure(modulus)}\u00a0${unit}` : undefined;
  return [...symbols.values()].map((symbol, i) => (i ? symbol : { ...symbol, note }));
}

/** For the slides that take every spring to sit at a node. */
export function withoutSpreadSprings({ setting, steps, details }: Walk): Walk {
  const springs = details.supports.springs.filter((spring) => !isSpread(steps, spring));
  const supports = { ...details.supports, springs };
  return new Walk({ ...setting, steps: { ...steps, details: { ...details, supports } } });
}

export function addedLineSprings(walk: Walk, usual: Slide): Slide {
  const nodes = walk.details.supports.springs.flatMap((spring) => nodesOf(walk.steps, spring));
  return {
    ...usual,
    title: say("A line of springs adds stiffness", "Eine Linienfeder ergänzt die Steifigkeit"),
    caption: say(
      "The springs push back all along the line, where the shape functions give the displacement. So they add to the diagonal, and also couple the neighbouring nodes. These stay free, and their rows stay in the system.",
      "Die Federn drücken längs der ganzen Linie zurück, wo die Formfunktionen die Verschiebung liefern. Daher ergänzen sie die Diagonale und koppeln auch Nachbarknoten. Diese bleiben frei, ihre Zeilen bleiben im System.",
    ),
    drawing: { ringed: { nodes: [...new Set(nodes)], tint: "reaction" } },
  };
}

/** `drawing` shows all reactions. */
export function lineSpringForces(walk: Walk, { drawing }: Slide): Slide {
  const { quantities } = walk;
  const rows = spreadSprings(walk.steps).map((spring) => {
    const [dof] = at(spring.entries, 0);
    return {
      cells: [
        nodesOf(walk.steps, spring)
          .map((node) => walk.nodeId(node))
          .join(", "),
        quantities.stiffness(spring.stiffness, dof),
        quantities.shift(spring.extension, dof),
        quantities.force(spring.force, dof),
      ],
    };
  });
  const title = say("Springs at the Gauss points", "Federn an den Gaußpunkten");
  const heads = [say("Between", "Zwischen"), text`$k$`, text`$δ$`, text`$R = -k \, δ$`];
  return {
    title: say("The force in a line of springs", "Die Kraft in einer Linienfeder"),
    caption: say(
      "No row was struck for it, so its force comes from its own law. Each Gauss point acts as one spring for its share of the line. The shape functions pass these forces on to the nodes.",
      "Für sie wurde keine Zeile gestrichen, ihre Kraft folgt aus dem Federgesetz. Jeder Gaußpunkt wirkt als eine Feder für seinen Anteil der Linie. Die Formfunktionen geben diese Kräfte an die Knoten weiter.",
    ),
    drawing,
    boardTitle: title,
    isPlain: true,
    board: <DataTable label={title} heads={heads} rows={rows} rowsPerColumn={16} />,
  };
}
