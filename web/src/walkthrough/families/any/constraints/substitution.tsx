// u = C q + u₀: which DOFs follow the free ones, how, and with which values.

import { at, range } from "../../../../lists.ts";
import { appear } from "../../../../motion/cues.ts";
import {
  Formula,
  prose,
  sentences,
  type Tex,
  tex,
  text,
  tinted,
} from "../../../../text/formula.tsx";
import { say } from "../../../../text/messages.ts";
import { figure } from "../../../../text/numbers.ts";
import { DataTable } from "../../../../views/DataTable.tsx";
import { Line, MathLine, Note, Operator, Stack } from "../../../../views/layout.tsx";
import { plain } from "../../../../views/matrix/grid.ts";
import { Matrix } from "../../../../views/matrix/Matrix.tsx";
import { Sym } from "../../../../views/Sym.tsx";
import type { Drawing } from "../../../../views/structure/drawing.ts";
import { listed } from "../../../listed.ts";
import { Column, unknown } from "../../../matrices.tsx";
import { titled } from "../../../quantities.ts";
import type { Slide, Walk } from "../../../walk.ts";
import {
  coefficient,
  combination,
  entryOfC,
  MOST_LINES,
  products,
  Rest,
  TIED,
} from "./written.tsx";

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
    dofs.some((dof) => entryOfC(walk, dof, column)),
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
    [say("restrained"), held, "reaction"],
    [say("unresisted"), idle, "quiet"],
    [say("dependent"), dependent, TIED],
    [say("free"), walk.steps.free, "holding"],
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
  const title = say("degreesOfFreedom");
  const dropped = idle.length > 0 && say("oneNothingResistsDrops");
  return {
    title: say("sorting.title"),
    caption: sentences(
      dependent.length ? say("sorting.withDependent") : say("sorting.withoutDependent"),
      dropped,
      prose("sorting.onlyFree"),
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
      <DataTable label={title} heads={[say("kind"), say("count"), say("symbols")]} rows={rows} />
    ),
  };
}

export function dependences(walk: Walk): Slide {
  const { free, prescribed } = walk.steps;
  const dofs = followers(walk);
  const line = (dof: number): Tex => {
    const terms = free.map((own, column): [number, Tex] => [
      entryOfC(walk, dof, column),
      tinted("holding", walk.dofTex(own, "supports")),
    ]);
    return tex`${tinted(TIED, walk.dofTex(dof))} = ${combination(walk, [...terms, [at(prescribed, dof)]])}`;
  };
  const remark = dofs.some((dof) => prescribed[dof])
    ? say("constantComesFromSettlement")
    : walk.details.constraints.some(({ isRigid }) => isRigid) && leaders(walk, dofs).length > 0
      ? say("rigidBodyFactorsCome")
      : "";
  return {
    title: say("dependences.title"),
    caption: sentences(say("dependences.caption"), remark),
    ...tiedArrows(walk),
    boardTitle: titled(
      say("dependentDegreesOfFreedom"),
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
  const values = hasValues ? prose("holdsSettlementsConstants") : prose("nothingPrescribedHereSo");
  const skew = walk.details.supports.turns.length > 0 && say("turnedAxesBringTheir");
  const shade = (dof: number): "band" | undefined => (following.includes(dof) ? "band" : undefined);
  return {
    title: say("constraintMatrix.title"),
    caption: sentences(prose("constraintMatrix.caption"), skew, values),
    ...tiedArrows(walk),
    boardTitle: say("constraintMatrix"),
    board: (
      <Stack>
        <Line isSystem>
          <Column
            walk={walk}
            label={say("displacements")}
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
              const content = coefficient(walk, entryOfC(walk, at(dofs, i), at(columns, j)));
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
            {prose("partWhichHasRows", { rows: walk.allDofs.length, columns: free.length })}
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
      entryOfC(walk, dof, column),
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
  const title = say("dependentDisplacements");
  return {
    title: say("recovery.title"),
    caption: prose("recovery.caption"),
    ...tiedArrows(walk),
    boardTitle: titled(title, quantities.lengthUnit && quantities.displacementUnits),
    isPlain: true,
    board: (
      <Stack>
        <DataTable
          label={title}
          heads={[say("row"), text`$C \, q$`, ...(hasValues ? [text`$u_0$`] : []), text`$u$`]}
          rows={rows}
        />
        <Rest of={dofs} />
      </Stack>
    ),
  };
}
