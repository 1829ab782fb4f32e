// The slides of any plate or grillage: its mesh, its supports, its matrices and its forces.

import type { ComponentChildren } from "preact";
import type { Theory } from "../../../engine/engine.ts";
import type { Field } from "../../../engine/fields.ts";
import { at, entry } from "../../../lists.ts";
import { appear } from "../../../motion/cues.ts";
import { Formula, joined, prose, sentences, tex } from "../../../text/formula.tsx";
import { say, series } from "../../../text/messages.ts";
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
import { elementMatrixLabel, elementMatrixName } from "../../matrices.tsx";
import { titled } from "../../quantities.ts";
import { pace, type Slide, type Walk } from "../../walk.ts";
import { isPlate } from "../theories.ts";
import { incidenceSlide, ScaledMatrix } from "../wall/slides.tsx";
import { deflection } from "./motion.tsx";

const OF_PLATES = (["mxx", "myy", "mxy", "vx", "vy"] as const).map(
  (name): MathSymbol => QUANTITIES[name].symbol,
);

export function meshSlide(walk: Walk): Slide {
  const usual = incidenceSlide(walk);
  const hasPlates = walk.details.elements.some(({ theory }) => isPlate(theory));
  return {
    ...usual,
    title: hasPlates ? say("cutPlateIntoElements") : say("aGrillage"),
    caption: hasPlates ? prose("plateLiesPlaneLoaded") : prose("membersLiePlaneLoaded"),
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
  const title = say("supports");
  return {
    title: say("support.title"),
    caption: say("support.caption"),
    drawing: { supportCue: appear(0.3), showsAxes: true },
    boardTitle: title,
    isPlain: true,
    board: <DataTable label={title} heads={[say("node"), say("condition")]} rows={rows} />,
  };
}

function originOf(kind: string, theory: Theory): ComponentChildren {
  if (theory === "grillage") return prose("beamsMatrixTorsionBars");
  if (kind === "plate-hybrid") return prose("flexibilityMomentsAssumedInside");
  const shear = theory === "mindlin-plate" && say("likeTermAddsShear");
  return sentences(prose("whereTurnsUnknownsInto"), shear);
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
    caption: sentences(
      say("matrix.caption", { type: kind, nodes, count: dofs.length }),
      originOf(kind, theory),
    ),
    board: (
      <Square
        label={elementMatrixLabel(walk, element)}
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
  const [id, dofs, forces] = [walk.id(element), walk.dofsOf(element), forcesOf(walk, element)];
  const symbols = isPlate(theory)
    ? OF_PLATES
    : walk.nodeIds(element).flatMap((index) => [..."TVM"].map((letter) => ({ letter, index })));
  // Unknowns that are zero add nothing, and their columns would not fit.
  const moving = dofs.filter((dof) => at(walk.steps.displacements, dof) !== 0);
  const shown = moving.length ? moving : dofs.slice(0, 1);
  const isLoaded = heldSectionForces.some(Boolean);
  const own = tex`u^{(${walk.id(element)})}`;
  const held = isLoaded && prose("itsOwnLoadAdds");
  const title = say("internalForces");
  return {
    title: say("force.title", { id }),
    caption: sentences(prose("force.caption", { isPlate: isPlate(theory) }), held),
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
          label={say("displacementsOfTheElement")}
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
  const title = say("atTheCentres");
  return {
    title: say("momentTable.title"),
    caption: say("momentTable.caption"),
    seconds: 2,
    drawing: deflection(walk, field),
    boardTitle: titled(title, plateUnits(walk)),
    isPlain: true,
    board: (
      <DataTable
        label={title}
        heads={[walk.heading, ...OF_PLATES.map((symbol, i) => <Sym key={i} of={symbol} />)]}
        rows={rows}
      />
    ),
  };
}
