// u = C q + u₀: which DOFs follow the free ones, how, and with which values.

import { at, range } from "../../../../lists.ts";
import { appear } from "../../../../motion/cues.ts";
import { Formula, type Tex, tex, text, tinted } from "../../../../text/formula.tsx";
import { say } from "../../../../text/language.ts";
import { figure } from "../../../../text/numbers.ts";
import { DataTable } from "../../../../views/DataTable.tsx";
import { Line, MathLine, Note, Operator, Stack } from "../../../../views/layout.tsx";
import { plain } from "../../../../views/matrix/grid.ts";
import { Matrix } from "../../../../views/matrix/Matrix.tsx";
import { Sym } from "../../../../views/Sym.tsx";
import type { Drawing } from "../../../../views/structure/drawing.ts";
import { Column, unknown } from "../../../matrices.tsx";
import { titled } from "../../../quantities.ts";
import type { Slide, Walk } from "../../../walk.ts";
import { listed } from "../listed.ts";
import { coefficient, combination, MOST_LINES, products, Rest, share, TIED } from "./written.tsx";

const MOST_COLUMNS = 7;
const MOST_ARROWS = 12;

/** The dependent DOFs in global axes, as C has them. Turned axes mix the two of their node. */
export function followers({ details: { supports }, allDofs }: Walk): number[] {
  const isDependent = (dof: number): boolean => supports.dependent.includes(dof);
  const mixed = supports.turns.flatMap(([dofs]) => (dofs.some(isDependent) ? dofs : []));
  return allDofs.filter((dof) => isDependent(dof) || mixed.includes(dof));
}

/** The columns of C that have entries in these rows. */
export function leaders(walk: Walk, dofs: number[]): number[] {
  return range(walk.steps.free.length).filter((column) =>
    dofs.some((dof) => share(walk, dof, column)),
  );
}

/** The dependent DOFs, and the free ones that they follow. */
export function tiedArrows(walk: Walk): Pick<Slide, "drawing" | "axes"> {
  const { dependent } = walk.details.supports;
  const leading = leaders(walk, followers(walk)).map((column) => at(walk.steps.free, column));
  const dofs: Drawing["dofs"] = [
    ...leading.map((dof) => ({ dof, tint: "holding" })),
    ...dependent.map((dof) => ({ dof, tint: TIED })),
  ];
  return {
    axes: "supports",
    drawing: { member: () => ({ emphasis: "faded" }), dofs: dofs.slice(0, MOST_ARROWS) },
  };
}

export function sorting(walk: Walk): Slide {
  const { held, dependent, idle } = walk.details.supports;
  const groups: [string, number[], string][] = [
    [say("Restrained", "Gehalten"), held, "reaction"],
    [say("Unresisted", "Ohne Steifigkeit"), idle, "quiet"],
    [say("Dependent", "Abhängig"), dependent, TIED],
    [say("Free", "Frei"), walk.steps.free, "holding"],
  ];
  const rows = groups
    .filter(([, dofs]) => dofs !== idle || idle.length > 0)
    .map(([name, dofs, tint], row) => ({
      cue: appear(0.3 + 0.6 * row),
      cells: [
        name,
        dofs.length,
        dofs.length ? (
          <Formula key="dofs" isInline of={tinted(tint, listed(walk, dofs, "supports"))} />
        ) : (
          "–"
        ),
      ],
    }));
  const title = say("Degrees of freedom", "Freiheitsgrade");
  const dropped =
    idle.length > 0 &&
    say(" One that nothing resists drops out.", " Einer ohne Steifigkeit entfällt.");
  return {
    title: say("Restrained, dependent or free", "Gehalten, abhängig oder frei"),
    caption: dependent.length
      ? say(
          text`The supports prescribe some degrees of freedom. Each independent equation of the constraints makes one more dependent on the rest; a repeated equation adds nothing. Which one we choose does not change the result.${dropped} Only the free ones remain unknown, and we call them $q$.`,
          text`Die Auflager geben einige Freiheitsgrade vor. Jede unabhängige Zwangsbedingung macht einen weiteren von den übrigen abhängig, eine wiederholte ändert nichts. Welchen wir wählen, ist für das Ergebnis gleich.${dropped} Unbekannt bleiben nur die freien, wir nennen sie $q$.`,
        )
      : say(
          text`The supports prescribe some degrees of freedom. Here the constraints add nothing to that, so none becomes dependent.${dropped} Only the free ones remain unknown, and we call them $q$.`,
          text`Die Auflager geben einige Freiheitsgrade vor. Die Zwangsbedingungen fügen hier nichts hinzu, also wird keiner abhängig.${dropped} Unbekannt bleiben nur die freien, wir nennen sie $q$.`,
        ),
    ...tiedArrows(walk),
    ...(walk.allDofs.length <= MOST_ARROWS && {
      drawing: {
        member: () => ({ emphasis: "faded" }),
        supports: "faded",
        dofs: groups.flatMap(([, dofs, tint], row) =>
          dofs.map((dof) => ({ dof, tint, cue: appear(0.3 + 0.6 * row) })),
        ),
      },
    }),
    boardTitle: title,
    isPlain: true,
    board: (
      <DataTable
        label={title}
        heads={say(["Kind", "Count", "Symbols"], ["Art", "Anzahl", "Symbole"])}
        rows={rows}
      />
    ),
  };
}

export function dependences(walk: Walk): Slide {
  const { free, prescribed } = walk.steps;
  const dofs = followers(walk);
  const line = (dof: number): Tex => {
    const terms = free.map((own, column): [number, Tex] => [
      share(walk, dof, column),
      tinted("holding", walk.dofTex(own, "supports")),
    ]);
    return tex`${tinted(TIED, walk.dofTex(dof))} = ${combination(walk, [...terms, [at(prescribed, dof)]])}`;
  };
  const remark = dofs.some((dof) => prescribed[dof])
    ? say(
        " A constant comes from a settlement or from a constraint’s right-hand side.",
        " Eine Konstante stammt aus einer Stützensenkung oder der rechten Seite einer Bedingung.",
      )
    : walk.details.constraints.some(({ isRigid }) => isRigid) && leaders(walk, dofs).length > 0
      ? say(
          " In a rigid body, the factors come from the lever arms.",
          " Im starren Körper folgen die Faktoren aus den Hebelarmen.",
        )
      : "";
  return {
    title: say("Solve for the dependent ones", "Nach den abhängigen auflösen"),
    caption: say(
      `We put the supports’ values into the constraints and solve these for the dependent degrees of freedom. Only free ones may remain on the right. This is the master-slave method, and it meets every constraint exactly.${remark}`,
      `Wir setzen die Werte der Auflager in die Zwangsbedingungen ein und lösen nach den abhängigen Freiheitsgraden auf. Rechts dürfen nur freie bleiben. Das ist das Master-Slave-Verfahren, und es erfüllt jede Bedingung exakt.${remark}`,
    ),
    ...tiedArrows(walk),
    boardTitle: titled(
      say("Dependent degrees of freedom", "Abhängige Freiheitsgrade"),
      walk.quantities.lengthUnit && walk.quantities.displacementUnits,
    ),
    board: (
      <Stack isLeft>
        {dofs.slice(0, MOST_LINES).map((dof, row) => (
          <MathLine key={dof} at={0.3 + 0.4 * row} of={line(dof)} />
        ))}
        <Rest of={dofs} />
      </Stack>
    ),
  };
}

export function constraintMatrix(walk: Walk): Slide {
  const { free, prescribed } = walk.steps;
  const following = followers(walk);
  const isWhole = !walk.isLarge && free.length <= MOST_COLUMNS;
  const { dofs, columns } = isWhole
    ? { dofs: walk.allDofs, columns: range(free.length) }
    : excerpt(walk);
  const shown = columns.map((column) => at(free, column));
  const hasValues = prescribed.some(Boolean);
  const values = hasValues
    ? say(
        text`$u_0$ holds the settlements and the constants.`,
        text`$u_0$ enthält Stützensenkungen und Konstanten.`,
      )
    : say(
        text`Nothing is prescribed here, so $u_0$ is zero.`,
        text`Hier ist nichts vorgegeben, $u_0$ ist also null.`,
      );
  const skew =
    walk.details.supports.turns.length > 0 &&
    say(" Turned axes bring their sine and cosine.", " Gedrehte Achsen bringen Sinus und Kosinus.");
  const shade = (dof: number): "band" | undefined => (following.includes(dof) ? "band" : undefined);
  return {
    title: say("All displacements from the free ones", "Alle Verschiebungen aus den freien"),
    caption: say(
      text`One matrix says it all: $u = C \, q + u_0$. The row of a free degree of freedom holds a single 1, that of a restrained one only zeros, and that of a dependent one its factors.${skew} ${values}`,
      text`Eine Matrix fasst alles zusammen: $u = C \, q + u_0$. Die Zeile eines freien Freiheitsgrads enthält eine einzige 1, die eines gehaltenen nur Nullen und die eines abhängigen seine Faktoren.${skew} ${values}`,
    ),
    ...tiedArrows(walk),
    boardTitle: say("Constraint matrix", "Kopplungsmatrix"),
    board: (
      <Stack>
        <Line isSystem>
          <Column
            walk={walk}
            label={say("Displacements", "Verschiebungen")}
            dofs={dofs}
            cell={(dof) => unknown(walk, dof, "global")}
          />
          <Operator>=</Operator>
          <Matrix
            label="C"
            tint={TIED}
            rows={walk.heads(dofs)}
            rowHeads="hidden"
            columns={walk.heads(shown, "supports")}
            cell={(i, j) => {
              const content = coefficient(walk, share(walk, at(dofs, i), at(columns, j)));
              return {
                terms: [{ content, cue: appear(0.3 + (2 * i) / dofs.length) }],
                shade: shade(at(dofs, i)),
              };
            }}
          />
          <Column
            walk={walk}
            label="q"
            axes="supports"
            dofs={shown}
            cell={(dof) => plain(<Sym of={walk.symbol(dof, "supports")} />, "holding")}
          />
          {hasValues && <Operator>+</Operator>}
          {hasValues && (
            <Column
              walk={walk}
              label="u₀"
              tint={TIED}
              dofs={dofs}
              cell={(dof) => ({ ...plain(figure(at(prescribed, dof), 4)), shade: shade(dof) })}
            />
          )}
        </Line>
        {!isWhole && (
          <Note>
            {say(
              text`This is a part of $C$, which has ${walk.allDofs.length} rows and ${free.length} columns.`,
              text`Das ist ein Ausschnitt aus $C$ mit seinen ${walk.allDofs.length} Zeilen und ${free.length} Spalten.`,
            )}
          </Note>
        )}
      </Stack>
    ),
  };
}

/** As many dependent rows as fit with all their columns, and the rows of those columns. */
function excerpt(walk: Walk): { dofs: number[]; columns: number[] } {
  const rows: number[] = [];
  for (const dof of followers(walk)) {
    const count = leaders(walk, [...rows, dof]).length;
    if (count <= MOST_COLUMNS && rows.length + count < MOST_LINES + 2) rows.push(dof);
  }
  const dofs = rows.length && leaders(walk, rows).length ? rows : [...rows, at(walk.steps.free, 0)];
  const columns = leaders(walk, dofs);
  // The row of a turned one may reach into a column that is not shown.
  const own = columns
    .map((column) => at(walk.steps.free, column))
    .filter((dof) => leaders(walk, [dof]).every((column) => columns.includes(column)));
  return { dofs: walk.allDofs.filter((dof) => dofs.includes(dof) || own.includes(dof)), columns };
}

export function recovery(walk: Walk): Slide {
  const { free, prescribed, displacements } = walk.steps;
  const { quantities, details } = walk;
  const dofs = followers(walk);
  const hasValues = dofs.some((dof) => prescribed[dof]);
  const rows = dofs.slice(0, MOST_LINES).map((dof, row) => {
    const factors = free.map((own, column): [number, number] => [
      share(walk, dof, column),
      at(details.supports.displacements, own),
    ]);
    return {
      cue: appear(0.3 + 0.4 * row),
      cells: [
        <Sym key="dof" of={walk.symbol(dof)} />,
        products(factors, at(displacements, dof)),
        ...(hasValues ? [figure(at(prescribed, dof), 4)] : []),
        <b key="value" class={TIED}>
          {figure(at(displacements, dof), 4)}
        </b>,
      ],
    };
  });
  const title = say("Dependent displacements", "Abhängige Verschiebungen");
  return {
    title: say("The dependent ones follow", "Die abhängigen folgen"),
    caption: say(
      text`The reduced system gave only the free displacements $q$. We put them into $u = C \, q + u_0$ and get the dependent ones, row by row. They meet the constraints exactly, whatever $q$ is.`,
      text`Das reduzierte System lieferte nur die freien Verschiebungen $q$. Wir setzen sie in $u = C \, q + u_0$ ein und erhalten Zeile für Zeile die abhängigen. Sie erfüllen die Zwangsbedingungen exakt, gleich wie groß $q$ ist.`,
    ),
    ...tiedArrows(walk),
    boardTitle: titled(title, quantities.lengthUnit && quantities.displacementUnits),
    isPlain: true,
    board: (
      <Stack>
        <DataTable
          label={title}
          heads={[
            say("Row", "Zeile"),
            text`$C \, q$`,
            ...(hasValues ? [text`$u_0$`] : []),
            text`$u$`,
          ]}
          rows={rows}
        />
        <Rest of={dofs} />
      </Stack>
    ),
  };
}
