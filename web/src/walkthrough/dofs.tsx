// Stage 2: the unknowns, and the incidence table.

import "./dofs.css";
import { range } from "../lists.ts";
import { appear, fly } from "../motion/cues.ts";
import { step } from "../player/lesson.ts";
import { prose, tex } from "../text/formula.tsx";
import { say, series } from "../text/messages.ts";
import { DataTable, ElementBadge } from "../views/DataTable.tsx";
import { MathLine, Note, Row, Stack } from "../views/layout.tsx";
import { Sym } from "../views/Sym.tsx";
import { elementTint } from "../views/tint.ts";
import { Column } from "./matrices.tsx";
import type { Slide, Slides, Walk } from "./walk.ts";

export function dofSlides(walk: Walk): Slides {
  return [step("unknowns", () => unknowns(walk)), step("incidence", () => incidence(walk))];
}

function unknowns(walk: Walk): Slide {
  const count = walk.allDofs.length;
  const nodes = walk.details.nodes.length;
  const time = (dof: number): number => 0.2 + (dof * 3.2) / count;
  const length = Math.ceil(count / Math.ceil(count / 9));
  const parts = range(Math.ceil(count / length)).map((part) =>
    walk.allDofs.slice(part * length, (part + 1) * length),
  );
  const first = walk.dofTex(0);
  return {
    title: say("unknowns.title", { count }),
    caption:
      walk.setting.family.words?.dofs(walk) ??
      (count > nodes ? prose("eachNodeCanMove") : prose("eachNodeHasOne", { first })),
    drawing: {
      member: () => ({ emphasis: "faded" }),
      supports: "hidden",
      dofs: walk.allDofs.map((dof) => ({ dof, cue: appear(time(dof)) })),
    },
    boardTitle: say("displacementVector"),
    isPlain: true,
    board: (
      <Row>
        <Row isTight>
          {parts.map((dofs, part) => (
            <Column
              key={part}
              walk={walk}
              label={say("unknowns")}
              prefix={part === 0 ? tex`u =` : tex`\cdots`}
              dofs={dofs}
              cell={(dof) => ({
                terms: [
                  {
                    content: <Sym of={walk.symbol(dof)} />,
                    cue: fly(`dof ${dof}`, time(dof) + 0.3),
                  },
                ],
              })}
            />
          ))}
        </Row>
        <Stack at={4}>
          <MathLine of={tex`K \, u = F`} />
          <Note>{prose("ourGoalEquationsTie", { count })}</Note>
        </Stack>
      </Row>
    ),
  };
}

function incidence(walk: Walk): Slide {
  const time = (element: number): number =>
    0.3 + (element === 0 ? 0 : 1.4 + (element * 2.6) / walk.elements.length);
  const places = series(walk.dofsOf(0).map((dof) => String(dof + 1)));
  const nodes = series(walk.nodeIds(0));
  const rows = walk.elements.map((element) => ({
    target: { element },
    cue: appear(time(element)),
    cells: [
      <ElementBadge key="id" index={element} id={walk.id(element)} />,
      walk.nodeIds(element).join(" → "),
      <span key="dofs" class={`spread ${elementTint(element)}`}>
        {walk.dofsOf(element).map((dof, i) => (
          <span
            key={dof}
            {...fly(`dof ${dof}`, time(element) + 0.2 + i * (element === 0 ? 0.25 : 0.05))}
          >
            <Sym of={walk.symbol(dof)} />
          </span>
        ))}
      </span>,
      <span key="numbers" class="spread">
        {walk.dofsOf(element).map((dof) => (
          <span key={dof}>{dof + 1}</span>
        ))}
      </span>,
    ],
  }));
  const heads = [walk.heading, say("nodes"), say("unknowns"), prose("rowsOfK")];
  const title = say("incidenceTable");
  const shown = <T,>(cells: T[]): T[] => (walk.isLarge ? cells.toSpliced(2, 1) : cells);
  return {
    title: say("incidence.title"),
    caption: prose("incidence.caption", {
      kind: walk.kind,
      id: walk.id(0),
      nodes,
      places,
    }),
    drawing: {
      supports: "hidden",
      member: (element) => ({ cue: appear(time(element)) }),
      dofs: walk.isLarge ? [] : walk.allDofs.map((dof) => ({ dof })),
    },
    boardTitle: title,
    isPlain: true,
    board: (
      <DataTable
        label={title}
        heads={shown(heads)}
        rows={rows.map((row) => ({ ...row, cells: shown(row.cells) }))}
      />
    ),
  };
}
