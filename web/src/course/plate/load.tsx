// The nodal loads that stand for a uniform pressure on the bicubic rectangle.

import "./lesson.css";
import { solved, walkthrough } from "../../engine/engine.ts";
import { Board, Lab } from "../../kit/Lab.tsx";
import type { Pair } from "../../kit/models/shapes.ts";
import { choice, slider } from "../../kit/parameter.tsx";
import { at } from "../../lists.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Step } from "../../player/lesson.ts";
import { Formula, prose, type Tex, tex } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import { DataTable } from "../../views/DataTable.tsx";
import { MathLine, Stack } from "../../views/layout.tsx";
import { BENDING_SECONDS } from "./curvature.tsx";
import { ELEMENT_SIDE, loadedElement, PRESSURE } from "./models.ts";
import { surface } from "./shapes.tsx";

const KINDS = ["w", "rx", "ry", "twist"] as const;

export function consistentLoad(parameters: Parameters): Step {
  const entries = [
    { unknown: tex`w`, formula: tex`F_{z1} = P / 4`, unit: "kN", pair: [0, 0] },
    { unknown: tex`φ_x`, formula: tex`M_{x1} = P \, \ell_y / 24`, unit: "kNm", pair: [0, 1] },
    { unknown: tex`φ_y`, formula: tex`M_{y1} = -P \, \ell_x / 24`, unit: "kNm", pair: [1, 0] },
    { unknown: tex`ψ`, formula: tex`B_1 = P \, \ell_x \ell_y / 144`, unit: "kNm²", pair: [1, 1] },
  ] satisfies { unknown: Tex; formula: Tex; unit: string; pair: Pair }[];
  const unknown = choice(parameters, {
    key: "unknown",
    name: say("unknown"),
    options: KINDS,
    usual: "w",
    shown: (own) => <Formula isInline of={at(entries, KINDS.indexOf(own)).unknown} />,
    explained: (kind) => say("unknownKind", { kind }),
  });
  const width = slider(parameters, {
    key: "width",
    name: say("widthOfTheElement"),
    label: <Formula isInline of={tex`\ell_x`} />,
    stops: { min: 1, max: 4, step: 0.25 },
    usual: ELEMENT_SIDE,
    shown: figure,
    unit: "m",
  });
  const kind = KINDS.indexOf(unknown.value);
  const { loads } = solved(walkthrough(loadedElement(width.value)));
  const title = say("loadsAtNode");
  const rows = entries.map(({ formula, unit }, i) => ({
    tint: i === kind ? "load" : undefined,
    cells: [<Formula key="formula" isInline of={formula} />, figure(at(loads, i)), unit],
  }));
  const { pair } = at(entries, kind);
  return {
    title: say("consistentLoad.title"),
    caption: prose("consistentLoad.caption", { pressure: PRESSURE, load: figure(at(loads, 0)) }),
    seconds: BENDING_SECONDS,
    scene: (
      <Lab
        main={
          <>
            {surface(pair, {}, width.value, unknown.value === "ry" ? -1 : 1)}
            <div class="plate-controls">
              {unknown.control}
              {width.control}
            </div>
          </>
        }
        side={
          <Board title={title}>
            <Stack>
              <MathLine of={tex`F_i = \int p \, N_i \, dA`} />
              <MathLine
                at={0.5}
                of={tex`P = p \, \ell_x \ell_y, \quad \ell_y = ${`${ELEMENT_SIDE} m`}`}
              />
              <DataTable
                label={title}
                heads={[say("formula"), say("value"), say("unit")]}
                rows={rows}
              />
            </Stack>
          </Board>
        }
      />
    ),
  };
}
