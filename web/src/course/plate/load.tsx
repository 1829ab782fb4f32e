// The nodal loads that stand for a uniform pressure on the bicubic rectangle.

import "./lesson.css";
import { solved, walkthrough } from "../../engine/engine.ts";
import { Board, Lab } from "../../kit/Lab.tsx";
import { at } from "../../lists.ts";
import { setParameters } from "../../navigation/address.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Step } from "../../player/lesson.ts";
import { Formula, prose, type Tex, tex } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import { Slider } from "../../views/controls/Slider.tsx";
import { Switch } from "../../views/controls/Switch.tsx";
import { DataTable } from "../../views/DataTable.tsx";
import { MathLine, Stack } from "../../views/layout.tsx";
import { BENDING_SECONDS } from "./curvature.tsx";
import { ELEMENT_SIDE, loadedElement, PRESSURE } from "./models.ts";
import { type Pair, surface } from "./shapes.tsx";

export function consistentLoad(parameters: Parameters): Step {
  const name = say("widthOfTheElement");
  const width = parameters.within("width", { name, least: 1, most: 4 }) ?? ELEMENT_SIDE;
  const kinds = ["w", "rx", "ry", "twist"] as const;
  const kind = kinds.indexOf(parameters.choice("unknown", kinds) ?? "w");
  const model = loadedElement(width);
  const { loads } = solved(walkthrough(model));
  const entries = [
    { unknown: tex`w`, formula: tex`F_{z1} = P / 4`, unit: "kN", pair: [0, 0] },
    { unknown: tex`φ_x`, formula: tex`M_{x1} = P \, \ell_y / 24`, unit: "kNm", pair: [0, 1] },
    { unknown: tex`φ_y`, formula: tex`M_{y1} = -P \, \ell_x / 24`, unit: "kNm", pair: [1, 0] },
    { unknown: tex`ψ`, formula: tex`B_1 = P \, \ell_x \ell_y / 144`, unit: "kNm²", pair: [1, 1] },
  ] satisfies { unknown: Tex; formula: Tex; unit: string; pair: Pair }[];
  const title = say("loadsAtNode");
  const rows = entries.map(({ formula, unit }, i) => ({
    tint: i === kind ? "load" : undefined,
    cells: [<Formula key="formula" isInline of={formula} />, figure(at(loads, i)), unit],
  }));
  const { pair } = at(entries, kind);
  return {
    ownParameters: ["width", "unknown"],
    title: say("consistentLoad.title"),
    caption: prose("consistentLoad.caption", { pressure: PRESSURE, load: figure(at(loads, 0)) }),
    seconds: BENDING_SECONDS,
    scene: (
      <Lab
        main={
          <>
            {surface(pair, {}, width, kinds[kind] === "ry" ? -1 : 1)}
            <div class="plate-controls">
              <Switch<string>
                label={say("unknown")}
                options={kinds.map((value, i) => ({
                  value,
                  content: <Formula isInline of={at(entries, i).unknown} />,
                  name: value,
                }))}
                chosen={at(kinds, kind)}
                choose={(unknown) => setParameters({ unknown })}
              />
              <Slider
                label={<Formula isInline of={tex`\ell_x`} />}
                name={name}
                value={width}
                shown={figure(width)}
                unit="m"
                stops={{ min: 1, max: 4, step: 0.25 }}
                change={(to) => setParameters({ width: to })}
              />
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
