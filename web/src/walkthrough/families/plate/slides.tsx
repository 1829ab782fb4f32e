// The slides of any plate or grillage: its mesh, its supports, its matrices and its forces.

import type { ComponentChildren } from "preact";
import type { Theory } from "../../../engine/engine.ts";
import type { Field } from "../../../engine/fields.ts";
import { at, entry } from "../../../lists.ts";
import { appear } from "../../../motion/cues.ts";
import { Formula, joined, tex, text } from "../../../text/formula.tsx";
import { say, series } from "../../../text/language.ts";
import { figure } from "../../../text/numbers.ts";
import type { MathSymbol } from "../../../text/symbol.ts";
import { DataTable, ElementBadge, NodeBadge } from "../../../views/DataTable.tsx";
import { QUANTITIES, unitOf } from "../../../views/field/quantities.ts";
import { MathLine, Stack } from "../../../views/layout.tsx";
import { plain } from "../../../views/matrix/grid.ts";
import { Matrix } from "../../../views/matrix/Matrix.tsx";
import { Pattern } from "../../../views/matrix/Pattern.tsx";
import { Sym } from "../../../views/Sym.tsx";
import { elementTint } from "../../../views/tint.ts";
import { anyElementSlide } from "../../any-element.tsx";
import { elementMatrixName } from "../../matrices.tsx";
import { titled } from "../../quantities.ts";
import { pace, type Slide, type Walk } from "../../walk.ts";
import { incidenceSlide, ScaledMatrix } from "../wall/slides.tsx";
import { deflection } from "./motion.tsx";

const OF_PLATES = (["mxx", "myy", "mxy", "vx", "vy"] as const).map(
  (name): MathSymbol => QUANTITIES[name].symbol,
);

export function isPlate(theory: Theory): boolean {
  return theory === "kirchhoff-plate" || theory === "mindlin-plate";
}

export function meshSlide(walk: Walk): Slide {
  const usual = incidenceSlide(walk);
  const hasPlates = walk.details.elements.some(({ theory }) => isPlate(theory));
  return {
    ...usual,
    title: hasPlates
      ? say("Cut the plate into elements", "Die Platte in Elemente teilen")
      : say("A grillage", "Ein Trägerrost"),
    caption: hasPlates
      ? say(
          text`The plate lies in the $x$-$y$ plane and is loaded across it, along $z$. We look at it from the front and above. As for a wall, the mesh is our choice, and the result will depend on it.`,
          text`Die Platte liegt in der $x$-$y$-Ebene und wird quer dazu belastet, in $z$-Richtung. Wir sehen sie schräg von oben. Wie bei der Scheibe wählen wir das Netz, und das Ergebnis hängt davon ab.`,
        )
      : say(
          text`Its members lie in the $x$-$y$ plane and are loaded across it, along $z$. We look at them from the front and above. Where two meet at an angle, the bending of one twists the other.`,
          text`Seine Stäbe liegen in der $x$-$y$-Ebene und werden quer dazu belastet, in $z$-Richtung. Wir sehen sie schräg von oben. Wo zwei im Winkel zusammentreffen, verdrillt die Biegung des einen den anderen.`,
        ),
    drawing: { ...usual.drawing, showsAxes: true, supports: "hidden" },
  };
}

export function supportSlide(walk: Walk): Slide {
  const { nodes, dofs, supports } = walk.details;
  const { quantities } = walk;
  const rows = nodes.flatMap(({ id }, node) => {
    const held = supports.held.filter((dof) => at(dofs, dof)[0] === node);
    const moved = held.filter((dof) => supports.prescribed[dof] !== 0);
    const still = held
      .filter((dof) => !moved.includes(dof))
      .map((dof) => walk.dofTex(dof, "supports"));
    const conditions = [
      ...(still.length ? [joined([...still, "0"], tex`=`)] : []),
      ...moved.map(
        (dof) =>
          tex`${walk.dofTex(dof, "supports")} = ${quantities.shift(at(supports.prescribed, dof), dof)}`,
      ),
      ...supports.springs
        .filter((spring) => spring.node === node)
        .map(
          ({ stiffness, entries }) => tex`k = ${quantities.stiffness(stiffness, entries[0]?.[0])}`,
        ),
    ];
    const cells = [
      <NodeBadge key="id" id={id} />,
      <Formula key="holds" isInline of={joined(conditions, tex`,\;\;`)} />,
    ];
    return conditions.length ? [{ target: { node }, cells, cue: appear(0.3) }] : [];
  });
  const title = say("Supports", "Auflager");
  return {
    title: say("What the supports hold", "Was die Auflager halten"),
    caption: say(
      "A support along an edge acts through the edge’s nodes. A simple one holds the deflection, and with it the slope along the edge. A clamp holds every unknown. A triangle marks a node that can still tilt, and a square one whose turning is held.",
      "Ein Linienlager wirkt über die Knoten des Randes. Ein gelenkiges hält die Durchbiegung und damit die Neigung längs des Randes, eine Einspannung jede Unbekannte. Ein Dreieck markiert einen Knoten, der noch kippen kann, ein Quadrat einen mit gehaltener Drehung.",
    ),
    drawing: { supportCue: appear(0.3), showsAxes: true },
    boardTitle: title,
    isPlain: true,
    board: (
      <DataTable
        label={title}
        heads={[say("Node", "Knoten"), say("Condition", "Bedingung")]}
        rows={rows}
      />
    ),
  };
}

function originOf(kind: string): ComponentChildren {
  if (kind === "grillage")
    return say(
      text`It is a beam’s matrix with $EI$ and a torsion bar’s with $GJ$, turned into the global axes.`,
      text`Sie vereint die des Balkens mit $EI$ und die des Torsionsstabs mit $GJ$, in die globalen Achsen gedreht.`,
    );
  if (kind === "plate-hybrid")
    return say(
      text`It is $G^T H^{-1} G$: $H$ is the flexibility of the moments assumed inside, and $G$ their work along the edges.`,
      text`Sie ist $G^T H^{-1} G$: $H$ ist die Nachgiebigkeit der innen angesetzten Momente, $G$ ihre Arbeit an den Rändern.`,
    );
  const shear =
    kind !== "plate-bfs" &&
    say(
      " A like term adds the shear strains.",
      " Ein gleichartiger Anteil erfasst die Schubverzerrungen.",
    );
  return say(
    text`It is $\int B^T C B \, dA$, where $B$ turns the unknowns into curvatures, and $C$ those into moments.${shear}`,
    text`Sie ist $\int B^T C B \, dA$; dabei macht $B$ aus den Unbekannten Krümmungen und $C$ daraus Momente.${shear}`,
  );
}

export function matrixSlide(walk: Walk, element: number): Slide {
  const { kind, theory } = at(walk.details.elements, element);
  const { dofs, stiffness } = at(walk.steps.elements, element);
  const [nodes, tint] = [series(walk.nodeIds(element)), elementTint(element)];
  const heads = walk.heads(dofs, "global", () => tint);
  const { factor, entry: write } = walk.notation.stiffness;
  const Square = isPlate(theory) ? Pattern : Matrix;
  return {
    ...anyElementSlide(walk, element),
    caption: say(
      text`This “${kind}” joins nodes ${nodes}, so its matrix has ${dofs.length} rows. ${originOf(kind)}`,
      text`Dieses „${kind}“ verbindet die Knoten ${nodes}, seine Matrix hat also ${dofs.length} Zeilen. ${originOf(kind)}`,
    ),
    board: (
      <Square
        label={`${say("Element matrix of", "Elementmatrix von")} ${walk.name(element)}`}
        prefix={tex`${elementMatrixName(walk, element)} = ${factor}`}
        rows={heads}
        columns={heads}
        tint={tint}
        cell={(i, j) => plain(write(entry(stiffness, i, j)), tint)}
      />
    ),
  };
}

/** The solver ends a bedded plate's list with the soil pressure, which is no internal force. */
function internal<T>(theory: Theory, list: T[]): T[] {
  return isPlate(theory) ? list.slice(0, OF_PLATES.length) : list;
}

function forcesOf(walk: Walk, element: number): string[] {
  const { theory, sectionForces } = at(walk.details.elements, element);
  return internal(theory, sectionForces).map((force) => figure(force, 4));
}

function plateUnits({ details: { units } }: Walk): string | undefined {
  const moment = unitOf("mxx", units);
  return moment && `${moment}, ${unitOf("vx", units)}`;
}

export function forceSlide(walk: Walk, element: number): Slide {
  const { theory, sectionForceMatrix, heldSectionForces } = at(walk.details.elements, element);
  const [name, dofs, forces] = [walk.name(element), walk.dofsOf(element), forcesOf(walk, element)];
  const symbols = isPlate(theory)
    ? OF_PLATES
    : walk.nodeIds(element).flatMap((index) => [..."TVM"].map((letter) => ({ letter, index })));
  // Unknowns that are zero add nothing, and their columns would not fit.
  const moving = dofs.filter((dof) => at(walk.steps.displacements, dof) !== 0);
  const shown = moving.length ? moving : dofs.slice(0, 1);
  const isLoaded = heldSectionForces.some(Boolean);
  const own = tex`u^{(${walk.id(element)})}`;
  const what = isPlate(theory)
    ? say(
        "the bending moments, the twisting moment and the shear forces at its centre, all per length",
        "Biegemomente, Drillmoment und Querkräfte in seiner Mitte, alle je Länge",
      )
    : say(
        "the torque, the shear force and the bending moment at both ends",
        "Torsionsmoment, Querkraft und Biegemoment an beiden Enden",
      );
  const held =
    isLoaded && say(text` Its own load adds $s_0$.`, text` Seine eigene Last liefert dazu $s_0$.`);
  const title = say("Internal forces", "Schnittgrößen");
  return {
    title: say(`What ${name} carries`, `Was ${name} abträgt`),
    caption: say(
      text`We pick its displacements out of $u$, and leave out those that are zero. The matrix $S$ turns them into ${what}.${held}`,
      text`Wir entnehmen $u$ seine Verschiebungen und lassen die weg, die null sind. Die Matrix $S$ macht daraus ${what}.${held}`,
    ),
    pause: pace(element).pause,
    drawing: {
      ...walk.spotlight(element),
      dofs: shown.map((dof) => ({ dof, tint: elementTint(element) })),
    },
    boardTitle: titled(title, isPlate(theory) ? plateUnits(walk) : walk.quantities.loadUnits),
    isPlain: true,
    board: (
      <Stack>
        <ScaledMatrix
          hasMixedUnits
          label="S"
          name={tex`S`}
          values={internal(theory, sectionForceMatrix).map((row) =>
            shown.map((dof) => at(row, dofs.indexOf(dof))),
          )}
          rows={symbols.map((symbol) => ({ symbol }))}
          columns={walk.heads(shown)}
        />
        <ScaledMatrix
          label={say("Displacements of the element", "Verschiebungen des Elements")}
          hasMixedUnits
          name={tex`${own}^T`}
          values={[shown.map((dof) => at(walk.steps.displacements, dof))]}
        />
        {isLoaded && (
          <ScaledMatrix
            label="s₀"
            name={tex`s_0^T`}
            values={[internal(theory, heldSectionForces)]}
          />
        )}
        <MathLine at={1.6} of={tex`s = S \, ${own} ${isLoaded ? tex`+ s_0` : tex``}`} />
        <Matrix
          label={title}
          rows={1}
          columns={symbols.map((symbol) => ({ symbol }))}
          cell={(_, i) => ({
            terms: [
              {
                content: at(forces, i),
                tint: elementTint(element),
                isStrong: true,
                cue: appear(2),
              },
            ],
          })}
        />
      </Stack>
    ),
  };
}

export function momentTableSlide(walk: Walk, field: Field): Slide {
  const rows = walk.elements
    .filter((element) => isPlate(at(walk.details.elements, element).theory))
    .map((element) => ({
      target: { element },
      cells: [
        <ElementBadge key="id" index={element} id={walk.id(element)} />,
        ...forcesOf(walk, element),
      ],
    }));
  const title = say("At the centres", "In den Elementmitten");
  return {
    title: say("All the moments and shear forces", "Alle Momente und Querkräfte"),
    caption: say(
      "A positive bending moment stretches the underside. Each element finds its moments alone, from its own curvatures. They are approximations, and only a finer mesh can tell how good they are.",
      "Ein positives Biegemoment zieht an der Unterseite. Jedes Element bestimmt seine Momente für sich, aus seinen eigenen Krümmungen. Es sind Näherungen, und wie gut sie sind, zeigt erst ein feineres Netz.",
    ),
    seconds: 2,
    drawing: deflection(walk, field),
    boardTitle: titled(title, plateUnits(walk)),
    isPlain: true,
    board: (
      <DataTable
        label={title}
        heads={["Element", ...OF_PLATES.map((symbol, i) => <Sym key={i} of={symbol} />)]}
        rows={rows}
      />
    ),
  };
}
