// The results in numbers.

import type { JSX } from "preact";
import type { Walkthrough } from "../engine/engine.ts";
import { courseOf, forceName, forceUnit, type SectionForce } from "../lessons/bending/diagram.tsx";
import { Count } from "../lessons/stages/diagnosis.tsx";
import { dofArrows, forceSymbol } from "../lessons/stages/geometry.ts";
import { Quantities, titled } from "../lessons/stages/quantities.ts";
import { at } from "../lists.ts";
import { say } from "../text/language.ts";
import type { MathSymbol } from "../text/symbol.ts";
import { type DataRow, DataTable } from "../views/DataTable.tsx";
import { Sym } from "../views/Sym.tsx";

const MOST_ROWS = 200;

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
      {rows.length > MOST_ROWS && (
        <p class="quiet">
          {say("The rest is in Tools → Export.", "Der Rest steht unter Werkzeuge → Exportieren.")}
        </p>
      )}
    </section>
  );
}

export function Results({ steps }: { steps: Walkthrough }): JSX.Element {
  const quantities = new Quantities(steps);
  const { nodes, dofs, reactions, supports, elements, counting } = steps.details;
  const arrows = dofArrows(steps, "global");
  const kinds = [...new Set(dofs.map(([, kind]) => kind))].toSorted(
    (a, b) => Number(a[0] === "r") - Number(b[0] === "r") || a.localeCompare(b),
  );
  const numbers = new Map(dofs.map((dof, number) => [String(dof), number]));
  const heads = (symbol: (dof: number) => MathSymbol): (string | JSX.Element)[] => [
    say("Node", "Knoten"),
    ...kinds.map((kind) => (
      <Sym
        key={kind}
        of={{ ...symbol(dofs.findIndex(([, own]) => own === kind)), index: undefined }}
      />
    )),
  ];
  const byNode = (write: (dof: number) => string | undefined): DataRow[] =>
    nodes.flatMap(({ id }, node) => {
      const cells = kinds
        .map((kind) => numbers.get(String([node, kind])))
        .map((dof) => (dof === undefined ? undefined : write(dof)));
      return cells.some(Boolean) ? [{ cells: [id, ...cells.map((cell) => cell ?? "–")] }] : [];
    });
  const reaction = (dof: number): string | undefined =>
    supports.held.includes(dof) || reactions[dof]
      ? quantities.bareForce(at(reactions, dof))
      : undefined;
  const shift = (dof: number): string | undefined =>
    supports.idle.includes(dof)
      ? undefined
      : quantities.bareShift(at(steps.displacements, dof), dof);
  const forces: SectionForce[] = elements.some(({ bending }) => bending) ? ["M", "V", "N"] : ["N"];
  const members = (force: SectionForce): DataRow[] =>
    steps.elements.map(({ id }, element) => {
      const { exact, extremes } = courseOf(steps, element, force);
      const values = [at(exact.y, 0), at(exact.y, -1), extremes.max.value, extremes.min.value];
      return { cells: [id, ...values.map((value) => quantities.bareForce(value))] };
    });
  return (
    <>
      {table(
        say("Reactions", "Auflagerkräfte"),
        quantities.loadUnits,
        heads((dof) => forceSymbol("R", at(dofs, dof)[1], at(arrows, dof).symbol)),
        byNode(reaction),
      )}
      {forces.map((force) =>
        table(
          forceName(force),
          forceUnit(steps, force),
          [say("Member", "Stab"), say("Start", "Anfang"), say("End", "Ende"), "max", "min"],
          members(force),
        ),
      )}
      {table(
        say("Displacements", "Verschiebungen"),
        quantities.shiftUnits,
        heads((dof) => at(arrows, dof).symbol),
        byNode(shift),
      )}
      {counting && <Count of={counting} />}
    </>
  );
}
