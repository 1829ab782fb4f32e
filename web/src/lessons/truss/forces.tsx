// Stage 10 for a truss: the force in each bar.

import { at, best, entry } from "../../lists.ts";
import { appear, fly } from "../../motion/cues.ts";
import { Formula, tex, text } from "../../text/formula.tsx";
import { say, series } from "../../text/language.ts";
import { figure, withUnit } from "../../text/numbers.ts";
import { DataTable, ElementBadge } from "../../views/DataTable.tsx";
import { Line, MathLine, Operator, Row, Stack } from "../../views/layout.tsx";
import { plain } from "../../views/matrix/grid.ts";
import { Matrix } from "../../views/matrix/Matrix.tsx";
import { Sym } from "../../views/Sym.tsx";
import type { Drawing } from "../../views/structure/drawing.ts";
import { elementTint } from "../../views/tint.ts";
import { forceLooks } from "../stages/geometry.ts";
import { Column } from "../stages/matrices.tsx";
import { pace, type Slide, type Slides, type Walk } from "../stages/walk.ts";

export function forceSlides(walk: Walk): Slides {
  return [...walk.elements.map((element) => () => barForce(walk, element)), () => allForces(walk)];
}

export function forceIn({ details }: Pick<Walk, "details">, element: number): number {
  return at(at(details.elements, element).sectionForces, 0);
}

function senseOf(walk: Walk, element: number): string {
  const force = walk.quantities.bareForce(forceIn(walk, element));
  if (force === "0") return say("no force", "Nullstab");
  return force.startsWith("−") ? say("compression", "Druck") : say("tension", "Zug");
}

export function barForce(walk: Walk, element: number): Slide {
  const { notation, quantities } = walk;
  const { sectionForceMatrix, heldSectionForces } = at(walk.details.elements, element);
  const [dofs, tint, id, name] = [
    walk.dofsOf(element),
    elementTint(element),
    walk.id(element),
    walk.name(element),
  ];
  const held = at(heldSectionForces, 0);
  const { slow, pause } = pace(element);
  const done = 0.9 + 1.8 * slow;
  const shift = (dof: number): string =>
    notation.displacement.entry(at(walk.steps.displacements, dof));
  const result = `${quantities.force(forceIn(walk, element))}: ${senseOf(walk, element)}`;
  const restraint = quantities.force(-held);
  const heating = held
    ? say(
        text` It is heated, so we also subtract $EA \, \alpha_T \, \Delta T$ = ${restraint}.`,
        text` Er ist erwärmt, also ziehen wir noch $EA \, \alpha_T \, \Delta T$ = ${restraint} ab.`,
      )
    : "";
  const stiffness = walk.figure(element, "stiffness");
  const looks = forceLooks(walk.steps);
  return {
    title: say(`The force in ${name}`, `Die Kraft in ${name}`),
    caption:
      element === 0
        ? say(
            text`Back to the single bar. We pick its four displacements out of $u$. The section force matrix takes their parts along the bar, subtracts, and multiplies by $EA/\ell$.${heating} The result is ${result}.`,
            text`Zurück zum einzelnen Stab. Wir entnehmen $u$ seine vier Verschiebungen. Die Schnittkraftmatrix bildet deren Anteile in Stabrichtung, subtrahiert sie und multipliziert mit $EA/\ell$.${heating} Das ergibt ${result}.`,
          )
        : say(
            text`We multiply its section force matrix by the displacements of nodes ${series(walk.nodeIds(element))}.${heating} The result is ${result}.`,
            text`Wir multiplizieren seine Schnittkraftmatrix mit den Verschiebungen der Knoten ${series(walk.nodeIds(element))}.${heating} Das ergibt ${result}.`,
          ),
    pause,
    drawing: {
      member: (other) => {
        if (other === element) return { emphasis: "active" };
        return other < element
          ? { text: walk.isLarge ? undefined : looks(other).text }
          : { emphasis: "faded" };
      },
      dofs: dofs.map((dof) => ({ dof, tint })),
    },
    boardTitle: say(
      "Section force matrix times displacements",
      "Schnittkraftmatrix mal Verschiebungen",
    ),
    board: (
      <Row>
        <Stack isLeft>
          <MathLine
            of={tex`N = \frac{EA}{\ell} \, [\, {-c} \quad {-s} \quad c \quad s \,] \; u^{(${id})} ${held ? tex`{} - EA \, \alpha_T \, \Delta T` : tex``}`}
          />
          <Line>
            <Matrix
              label={say("Section force matrix", "Schnittkraftmatrix")}
              prefix={tex`N_${id} = ${notation.inFull(stiffness)}`}
              rows={1}
              columns={dofs.length}
              cell={(_, j) =>
                plain(notation.ratio(entry(sectionForceMatrix, 0, j) / stiffness), tint)
              }
            />
            <Column
              walk={walk}
              label={say("Displacements of the bar", "Verschiebungen des Stabs")}
              prefix={notation.displacement.factor}
              dofs={dofs}
              rowHeads="right"
              cell={(dof, row) => ({
                terms: [
                  { content: shift(dof), tint, cue: fly(`dof ${dof}`, 0.2 + 0.45 * slow * row) },
                ],
              })}
            />
            {held !== 0 && (
              <Operator>{`${held < 0 ? "−" : "+"} ${notation.force(Math.abs(held))}`}</Operator>
            )}
          </Line>
          <Line at={done}>
            <Formula of={tex`N_${id} = {}`} />
            <output class={tint}>
              {withUnit(notation.force(forceIn(walk, element)), quantities.forceUnit)}
            </output>
          </Line>
        </Stack>
      </Row>
    ),
  };
}

export function forceDrawing(walk: Walk): Drawing {
  const unit = walk.quantities.forceUnit;
  const legend = say("solid: tension, hollow: compression", "voll: Zug, hohl: Druck");
  const looks = forceLooks(walk.steps);
  return {
    // Values would hide the bars of a large truss.
    member: (element) => (walk.isLarge ? { ...looks(element), text: undefined } : looks(element)),
    showsLoads: true,
    note: unit && !walk.isLarge ? `${say("Forces in", "Kräfte in")} ${unit} · ${legend}` : legend,
  };
}

function allForces(walk: Walk): Slide {
  const { quantities } = walk;
  const looks = forceLooks(walk.steps);
  const time = (element: number): number => (1.6 * element) / walk.elements.length;
  const rows = walk.elements.map((element) => {
    const force = walk.notation.force(forceIn(walk, element));
    const stress =
      force === "0" ? "0" : figure(at(at(walk.details.elements, element).stress, 0), 4);
    const { sense } = looks(element);
    const cells = [
      <ElementBadge key="id" index={element} id={walk.id(element)} />,
      <b key="force" class={sense}>
        {force}
      </b>,
      stress,
      <span key="sense" class={sense}>
        {senseOf(walk, element)}
      </span>,
    ];
    return {
      target: { element },
      cue: appear(time(element)),
      cells: walk.isLarge ? cells.slice(0, 2) : cells,
    };
  });
  const head = (letter: string, unit: string | undefined): Slide["title"] => [
    <Sym key="symbol" of={{ letter }} />,
    unit && ` in ${unit}`,
  ];
  const heads = [
    say("Bar", "Stab"),
    head("N", quantities.forceUnit),
    head("σ", quantities.perLength("²")),
    say("Kind", "Art"),
  ];
  const most = best(walk.elements, (element) => -Math.abs(forceIn(walk, element)));
  const force = quantities.force(forceIn(walk, most));
  const drawing = forceDrawing(walk);
  const title = say("Bar forces", "Stabkräfte");
  return {
    title: say("Tension and compression", "Zug und Druck"),
    caption: say(
      `The truss is solved. The largest force, ${force}, is in ${walk.name(most)}. Whether the truss is statically determinate never mattered: the same ten stages serve every structure.`,
      `Das Fachwerk ist gelöst. Die betragsgrößte Kraft, ${force}, wirkt in ${walk.name(most)}. Ob es statisch bestimmt ist, spielte nie eine Rolle: Dieselben zehn Abschnitte gelten für jedes Tragwerk.`,
    ),
    drawing: {
      ...drawing,
      member: (element) => ({ ...drawing.member?.(element), cue: appear(time(element)) }),
    },
    boardTitle: title,
    board: (
      <DataTable
        label={title}
        heads={walk.isLarge ? heads.slice(0, 2) : heads}
        rows={rows}
        rowsPerColumn={8}
      />
    ),
  };
}
