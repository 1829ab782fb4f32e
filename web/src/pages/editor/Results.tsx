// The results in numbers.

import "./Table.css";
import type { JSX } from "preact";
import type { Dof, Walkthrough } from "../../engine/engine.ts";
import { at } from "../../lists.ts";
import { say } from "../../text/messages.ts";
import type { MathSymbol } from "../../text/symbol.ts";
import { listedUnits } from "../../text/units.ts";
import { type DataRow, DataTable } from "../../views/DataTable.tsx";
import { Sym } from "../../views/Sym.tsx";
import { Count } from "../../walkthrough/diagnosis.tsx";
import {
  forceName,
  forceUnit,
  type SectionForce,
} from "../../walkthrough/families/bending/diagram.tsx";
import { dofArrows, forceSymbol } from "../../walkthrough/geometry.ts";
import { Quantities, titled } from "../../walkthrough/quantities.ts";

const MOST_ROWS = 200;
/** A grillage has two rotations to tell apart. */
const AXES: Partial<Record<Dof, string>> = { rx: "x", ry: "y" };

export function table(
  title: string,
  unit: string | undefined,
  heads: (string | JSX.Element)[],
  rows: DataRow[],
): JSX.Element {
  return (
    <section key={title} class="list">
      <h3>{titled(title, unit)}</h3>
      <DataTable
        label={title}
        heads={heads}
        rows={rows.slice(0, MOST_ROWS)}
        rowsPerColumn={MOST_ROWS}
      />
      {rows.length > MOST_ROWS && <p class="quiet">{say("restToolsExport")}</p>}
    </section>
  );
}

export function Results({ steps }: { steps: Walkthrough }): JSX.Element {
  const quantities = new Quantities(steps);
  const { nodes, dofs, reactions, supports, elements, counting, constraintForces } = steps.details;
  const arrows = dofArrows(steps, "global");
  const kinds = [...new Set(dofs.map(([, kind]) => kind))].toSorted(
    (a, b) => Number(a[0] === "r") - Number(b[0] === "r") || a.localeCompare(b),
  );
  const numbers = new Map(dofs.map((dof, number) => [String(dof), number]));
  const byNode = (
    title: string,
    symbol: (dof: number) => MathSymbol,
    unitOf: (dof: number) => string | undefined,
    write: (dof: number) => string | undefined,
  ): JSX.Element => {
    const cell = (node: number, kind: string): string | undefined => {
      const dof = numbers.get(String([node, kind]));
      return dof === undefined ? undefined : write(dof);
    };
    const used = kinds.filter((kind) => nodes.some((_, node) => cell(node, kind)));
    const firsts = used.map((kind) => dofs.findIndex(([, own]) => own === kind));
    const heads = firsts.map((dof) => <Sym key={dof} of={{ ...symbol(dof), index: undefined }} />);
    const rows = nodes.flatMap(({ id }, node) => {
      const cells = used.map((kind) => cell(node, kind));
      return cells.some(Boolean) ? [{ cells: [id, ...cells.map((own) => own ?? "–")] }] : [];
    });
    return table(title, listedUnits(firsts.map(unitOf)), [say("node"), ...heads], rows);
  };
  const reaction = (dof: number): string | undefined =>
    supports.held.includes(dof) || reactions[dof]
      ? quantities.bareForce(at(reactions, dof))
      : undefined;
  const displacement = (dof: number): string | undefined =>
    supports.idle.includes(dof)
      ? undefined
      : quantities.bareShift(at(steps.displacements, dof), dof);
  const members = (force: SectionForce | "T"): DataRow[] =>
    steps.elements.flatMap(({ id }, element) => {
      const { exact, extremes } = at(elements, element).courses[force] ?? {};
      if (!exact || !extremes) return [];
      const values = [at(exact.y, 0), at(exact.y, -1), extremes.max.value, extremes.min.value];
      return [{ cells: [id, ...values.map((value) => quantities.bareForce(value))] }];
    });
  const forces = (["M", "V", "N", "T"] as const).filter((force) => members(force).length > 0);
  return (
    <>
      {byNode(
        say("reactions"),
        (dof) => forceSymbol("R", at(dofs, dof)[1], at(arrows, dof).symbol),
        (dof) => quantities.forceUnitOf(dof),
        reaction,
      )}
      {supports.springs.some(({ element }) => element !== undefined) && (
        <p class="quiet">{say("lineSpringsListedEquivalent")}</p>
      )}
      {elements.some(({ figures }) => figures.bedding) && (
        <p class="quiet">{say("beddingCarriesRestLoads")}</p>
      )}
      {constraintForces.some(Boolean) && (
        <>
          {byNode(
            say("constraintForces"),
            (dof) => forceSymbol("F", at(dofs, dof)[1], at(arrows, dof).symbol),
            (dof) => quantities.forceUnitOf(dof),
            (dof) =>
              constraintForces[dof] ? quantities.bareForce(constraintForces[dof]) : undefined,
          )}
          <p class="quiet">{say("whatConstraintsRigidBodies")}</p>
        </>
      )}
      {forces.map((force) =>
        table(
          forceName(force),
          forceUnit(steps, force),
          [say("member"), say("results.start"), say("results.end"), say("max"), say("min")],
          members(force),
        ),
      )}
      {byNode(
        say("displacements"),
        (dof) => ({ ...at(arrows, dof).symbol, axis: AXES[at(dofs, dof)[1]] }),
        (dof) => quantities.shiftUnit(dof),
        displacement,
      )}
      {counting && <Count of={counting} />}
    </>
  );
}
