// Cᵀ K C q = Cᵀ (F − K u₀).

import type { JSX } from "preact";
import { at, best, entry, range } from "../../../../lists.ts";
import { appear } from "../../../../motion/cues.ts";
import { setParameters } from "../../../../navigation/address.ts";
import { Formula, prose, sentences, tex, text } from "../../../../text/formula.tsx";
import { say } from "../../../../text/messages.ts";
import { bracketed, figure, withUnit } from "../../../../text/numbers.ts";
import { DataTable } from "../../../../views/DataTable.tsx";
import { MathLine, Stack } from "../../../../views/layout.tsx";
import { plain } from "../../../../views/matrix/grid.ts";
import { Sym } from "../../../../views/Sym.tsx";
import { System } from "../../../matrices.tsx";
import { titled } from "../../../quantities.ts";
import type { Slide, Walk } from "../../../walk.ts";
import { followers, leaders, tiedArrows } from "./substitution.tsx";
import { entryOfC, MOST_LINES, products, Rest } from "./written.tsx";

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
          walk.allDofs.map((dof) => [entryOfC(walk, dof, row), at(loads, dof)]),
          at(reducedLoads, row),
        ),
        ...(hasValues ? [figure(at(holdingForces, row), 4)] : []),
        <b key="load" class="load">
          {figure(at(reducedLoads, row), 4)}
        </b>,
      ],
    }));
  const values = hasValues && prose("knownForcesGoRight");
  const title = say("reducedLoads");
  const heads = [
    say("row"),
    text`$C^\text{T} F$`,
    ...(hasValues ? [text`$C^\text{T} K u_0$`] : []),
    hasValues ? say("difference") : say("result"),
  ];
  return {
    title: say("reducedLoads.title"),
    caption: sentences(prose("reducedLoads.caption"), values),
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
    (_, column) => -walk.allDofs.filter((dof) => entryOfC(walk, dof, column)).length,
  );
  const [row = fullest, column = fullest] = chosen?.every((dof) => free.includes(dof))
    ? chosen
    : [];
  const origin = leaders(walk, followers(walk)).length
    ? prose("moreThanRowsStruck")
    : prose("hereNothingFollowsFree");
  const springs = walk.details.supports.springs.length > 0 && prose("hereIncludesTheSprings");
  return {
    title: say("reducedSystem.title"),
    caption: sentences(
      prose("reducedSystem.caption", { count: free.length }),
      origin,
      say("reducedSystem.symmetric"),
      springs,
    ),
    axes: "supports",
    drawing: {
      member: () => ({ emphasis: "faded" }),
      dofs: walk.isLarge ? [] : free.map((dof) => ({ dof, tint: "holding" })),
    },
    boardTitle: say("systemOfEquations"),
    board: (
      <Stack>
        <Equation hasValues={prescribed.some(Boolean)} />
        <System
          walk={walk}
          label={say("reducedMatrix")}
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
      walk.allDofs.map((b) => [entryOfC(walk, a, i), entry(matrix, a, b), entryOfC(walk, b, j)]),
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
      ? say("aSumOfProducts", { count: terms.length })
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
      <span class="quiet">{say("pickAnyCell")}</span>
    </p>
  );
}
