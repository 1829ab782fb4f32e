// Cᵀ K C q = Cᵀ (F − K u₀).

import type { JSX } from "preact";
import { at, best, entry, range } from "../../../../lists.ts";
import { appear } from "../../../../motion/cues.ts";
import { setParameters } from "../../../../navigation/address.ts";
import { Formula, tex, text } from "../../../../text/formula.tsx";
import { say } from "../../../../text/language.ts";
import { bracketed, figure, withUnit } from "../../../../text/numbers.ts";
import { DataTable } from "../../../../views/DataTable.tsx";
import { MathLine, Stack } from "../../../../views/layout.tsx";
import { plain } from "../../../../views/matrix/grid.ts";
import { Sym } from "../../../../views/Sym.tsx";
import { System } from "../../../matrices.tsx";
import { titled } from "../../../quantities.ts";
import type { Slide, Walk } from "../../../walk.ts";
import { followers, leaders, tiedArrows } from "./substitution.tsx";
import { MOST_LINES, products, Rest, share } from "./written.tsx";

const MOST_TERMS = 6;

export function reducedLoads(walk: Walk): Slide {
  const { free, loads, reducedLoads, prescribed } = walk.steps;
  const { holdingForces } = walk.details.supports;
  const hasValues = prescribed.some(Boolean);
  // Of a long vector, the rows that the constraints change come first.
  const leading = leaders(walk, followers(walk));
  const all = range(free.length);
  const dullness = (row: number): number =>
    2 * Number(!leading.includes(row)) + Number(!reducedLoads[row]);
  const shown = all.toSorted((one, other) => dullness(one) - dullness(other)).slice(0, MOST_LINES);
  const rows = all
    .filter((row) => shown.includes(row))
    .map((row, place) => ({
      cue: appear(0.3 + 0.3 * place),
      cells: [
        <Sym key="dof" of={walk.symbol(at(free, row), "supports")} />,
        products(
          walk.allDofs.map((dof) => [share(walk, dof, row), at(loads, dof)]),
          at(reducedLoads, row),
        ),
        ...(hasValues ? [figure(at(holdingForces, row), 4)] : []),
        <b key="load" class="load">
          {figure(at(reducedLoads, row), 4)}
        </b>,
      ],
    }));
  const values =
    hasValues &&
    say(
      text` The known forces $K u_0$ go to the right.`,
      text` Die bekannten Kräfte $K u_0$ wandern nach rechts.`,
    );
  const title = say("Reduced loads", "Reduzierter Lastvektor");
  const heads = [
    say("Row", "Zeile"),
    text`$C^\text{T} F$`,
    ...(hasValues ? [text`$C^\text{T} K u_0$`] : []),
    hasValues ? say("Difference", "Differenz") : say("Result", "Ergebnis"),
  ];
  return {
    title: say("The unknown forces drop out", "Die unbekannten Kräfte fallen heraus"),
    caption: say(
      text`We insert $u$ and multiply the equations by $C^\text{T}$. Supports and constraints do no work in a motion that they allow, so $R$ and $Z$ drop out. A load on a dependent degree of freedom passes to the free ones that it follows.${values}`,
      text`Wir setzen $u$ ein und multiplizieren die Gleichungen mit $C^\text{T}$. Auflager- und Zwangskräfte leisten bei einer zulässigen Bewegung keine Arbeit, also fallen $R$ und $Z$ heraus. Die Last eines abhängigen Freiheitsgrads geht auf die freien über, denen er folgt.${values}`,
    ),
    ...tiedArrows(walk),
    boardTitle: titled(title, walk.quantities.loadUnits),
    isPlain: true,
    board: (
      <Stack>
        <Equation hasValues={hasValues} />
        <DataTable label={title} heads={heads} rows={rows} />
        <Rest of={all} />
      </Stack>
    ),
  };
}

function Equation({ hasValues }: { hasValues: boolean }): JSX.Element {
  return (
    <MathLine
      of={tex`C^\text{T} K \, C \, q = C^\text{T} ${hasValues ? tex`(F - K u_0)` : tex`F`}`}
    />
  );
}

export function reducedSystem(walk: Walk): Slide {
  const { free, reducedStiffness, reducedLoads, prescribed } = walk.steps;
  const chosen = walk.setting.parameters.numbers("cell", 2)?.map((number) => number - 1);
  // At first, the diagonal entry that gathers the most.
  const fullest = best(
    free,
    (_, column) => -walk.allDofs.filter((dof) => share(walk, dof, column)).length,
  );
  const [row = fullest, column = fullest] = chosen?.every((dof) => free.includes(dof))
    ? chosen
    : [];
  const count = free.length;
  const size =
    count === 1
      ? say("One equation is left", "Es bleibt eine Gleichung")
      : say(`There are ${count} equations left`, `Es bleiben ${count} Gleichungen`);
  const origin = leaders(walk, followers(walk)).length
    ? say(
        text`$C^\text{T} K \, C$ is more than $K$ with rows struck out: the stiffness of each dependent degree of freedom has passed to the free ones.`,
        text`$C^\text{T} K \, C$ ist mehr als $K$ mit gestrichenen Zeilen: Die Steifigkeit jedes abhängigen Freiheitsgrads ist auf die freien übergegangen.`,
      )
    : say(
        text`Here nothing follows a free degree of freedom, so $C^\text{T} K \, C$ only picks the free part of $K$.`,
        text`Hier folgt nichts einem freien Freiheitsgrad, $C^\text{T} K \, C$ wählt also nur den freien Teil von $K$ aus.`,
      );
  const springs =
    walk.details.supports.springs.length > 0 &&
    say(text` Here $K$ includes the springs.`, text` $K$ enthält hier die Federn.`);
  return {
    title: say("The reduced system", "Das reduzierte System"),
    caption: say(
      text`${size} for $q$, with every force known. ${origin} It is still symmetric, and it is not singular.${springs}`,
      text`${size} für $q$, und alle Kräfte sind bekannt. ${origin} Die Matrix bleibt symmetrisch und ist regulär.${springs}`,
    ),
    axes: "supports",
    drawing: {
      member: () => ({ emphasis: "faded" }),
      dofs: walk.isLarge ? [] : free.map((dof) => ({ dof, tint: "holding" })),
    },
    boardTitle: say("System of equations", "Gleichungssystem"),
    board: (
      <Stack>
        <Equation hasValues={prescribed.some(Boolean)} />
        <System
          walk={walk}
          label={say("Reduced matrix", "Reduzierte Matrix")}
          dofs={free}
          axes="supports"
          matrix={{
            selection: {
              cell: [row, column],
              select: ([i, j]) => setParameters({ cell: `${i + 1},${j + 1}` }),
            },
          }}
          cell={(i, j) =>
            plain(
              walk.notation.stiffness.entry(
                entry(reducedStiffness, free.indexOf(i), free.indexOf(j)),
              ),
            )
          }
          force={(dof) => plain(walk.notation.force(at(reducedLoads, free.indexOf(dof))), "load")}
        />
      </Stack>
    ),
    ownParameters: ["cell"],
    strip: <Origin walk={walk} row={row} column={column} />,
  };
}

/** One entry of Cᵀ K C, as its sum of entries of K between their two factors. */
function Origin({ walk, row, column }: { walk: Walk; row: number; column: number }): JSX.Element {
  const { turns, stiffness, unturnedStiffness } = walk.details.supports;
  const matrix = turns.length ? unturnedStiffness : stiffness;
  const [i, j] = [walk.steps.free.indexOf(row), walk.steps.free.indexOf(column)];
  const total = entry(walk.steps.reducedStiffness, i, j);
  const terms = walk.allDofs
    .flatMap((a) =>
      walk.allDofs.map((b) => [share(walk, a, i), entry(matrix, a, b), share(walk, b, j)]),
    )
    .filter((factors) => !factors.includes(0));
  // Terms that nearly cancel need more digits.
  const sumWith = (digits: number): number =>
    terms.reduce(
      (sum, factors) =>
        sum + factors.reduce((all, own) => all * Number(own.toPrecision(digits)), 1),
      0,
    );
  const digits =
    [4, 5, 6, 7].find((own) => !total || Math.abs(sumWith(own) / total - 1) < 0.002) ?? 8;
  const sum =
    terms.length > MOST_TERMS
      ? say(`a sum of ${terms.length} products`, `eine Summe aus ${terms.length} Produkten`)
      : terms
          .map((factors) =>
            factors
              .filter((own, place) => place === 1 || own !== 1)
              .map((own) => bracketed(figure(own, digits)))
              .join(" · "),
          )
          .join(" + ");
  return (
    <p>
      <Formula
        isInline
        of={tex`(${walk.dofTex(row, "supports")}, ${walk.dofTex(column, "supports")})`}
      />
      {": "}
      {sum && `${sum} = `}
      <b>
        {withUnit(figure(total, 4), total ? walk.quantities.stiffnessUnit(row, column) : undefined)}
      </b>
      {". "}
      <span class="quiet">{say("Pick any cell.", "Wählen Sie eine Zelle.")}</span>
    </p>
  );
}
