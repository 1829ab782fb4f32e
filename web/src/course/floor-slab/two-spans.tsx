// The second step: another span, a wall stub between the two, and live load span by span.

import { summaryOf } from "../../engine/fields.ts";
import { areaLoad } from "../../engine/theory.ts";
import { Lab, Readout } from "../../kit/Lab.tsx";
import { SINKING_SECONDS, sinking } from "../../kit/loading.ts";
import { cornersOf } from "../../kit/models/shapes.ts";
import { slider } from "../../kit/parameter.tsx";
import { at } from "../../lists.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import { type Stage, type Step, step } from "../../player/lesson.ts";
import { prose, tex } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import { DataTable } from "../../views/DataTable.tsx";
import { FieldView } from "../../views/field/FieldView.tsx";
import { SurfaceView } from "../../views/field/SurfaceView.tsx";
import {
  AXES,
  DEAD,
  DEPTH,
  ENVELOPE,
  FULL,
  LIVE,
  MESH_SIZE,
  STUB_END,
  solvedFor,
  withStub,
} from "./models.ts";
import {
  allReactions,
  type Check,
  CheckBoard,
  Controls,
  caseName,
  checkTable,
  chosenCase,
  MomentPlot,
  momentsAlong,
  probe,
  reaction,
  strip,
} from "./parts.tsx";

const CASES = ["dead", "live 1", "live 2"];
const LIMITS = [`${ENVELOPE} max`, `${ENVELOPE} min`];
const PLACES = ["span 1", "stub", "span 2"];
/** The line on which those places lie. */
const STRIP_Y = 3;

export function twoSpanStage(): Stage {
  return {
    id: "two-spans",
    name: say("twoSpans"),
    steps: [
      step("span-by-span", spanBySpan, ["case"]),
      step("envelope", envelope, ["case"]),
      step("stub-end", stubEnd),
    ],
  };
}

function spanBySpan(parameters: Parameters): Step {
  const { value: loadCase, control } = chosenCase(parameters, CASES, "live 1");
  const model = withStub();
  const loaded = [
    [tex`g`, DEAD, AXES[2]],
    [tex`q`, LIVE, AXES[1]],
    [tex`q`, LIVE, AXES[2] - AXES[1]],
  ] as const;
  const checks = loaded.map(
    ([symbol, load, length], i): Check => ({
      name: `${caseName(at(CASES, i))}, kN`,
      formula: tex`${symbol} \cdot ${`${length} m`} \cdot ${`${DEPTH} m`}`,
      byHand: areaLoad({ pressure: load, outline: cornersOf([0, 0], [length, DEPTH]) }).force,
      bySolver: allReactions(summaryOf(model, at(CASES, i))),
    }),
  );
  const [down, up] = ["span 1", "span 2"].map((place) =>
    figure(Math.abs(1000 * probe(summaryOf(model, "live 1"), place, "uz")), 2),
  );
  return {
    title: say("spanBySpan.title"),
    caption: say("spanBySpan.caption", { stub: STUB_END[1], down, up }),
    seconds: SINKING_SECONDS,
    scene: (
      <Lab
        main={
          <>
            <SurfaceView
              label={say("theDeflectedSlab")}
              field={solvedFor(model, loadCase)}
              shows="uz"
              share={sinking}
            />
            <Controls>{control}</Controls>
          </>
        }
        side={<CheckBoard title={say("sumsOfTheReactions")}>{checkTable(checks, 4)}</CheckBoard>}
      />
    ),
  };
}

function envelope(parameters: Parameters): Step {
  const { value: loadCase, control } = chosenCase(parameters, [FULL, ...LIMITS], at(LIMITS, 0));
  const model = withStub();
  const ends = strip(STRIP_Y, 0, AXES[2]);
  const moment = (own: string, place: string): string =>
    figure(probe(solvedFor(model, own).summary, place, "mxx"));
  const label = say("momentsLoadCases");
  const [most, full] = [moment(at(LIMITS, 0), "span 2"), moment(FULL, "span 2")];
  return {
    title: say("envelope.title"),
    caption: say("envelope.caption", { most, full }),
    scene: (
      <Lab
        main={
          <>
            <FieldView
              label={say("bendingMoments")}
              field={solvedFor(model, loadCase)}
              shows="mxx"
              isSmooth
              range={[-30, 15]}
              marks="supports"
              cut={{ ends, shows: "nothing" }}
            />
            <Controls>{control}</Controls>
          </>
        }
        side={
          <>
            <MomentPlot
              y={STRIP_Y}
              layers={[
                { curves: momentsAlong(solvedFor(model), ends), colour: 9, look: "dashed" },
                ...LIMITS.map((own, i) => ({
                  curves: momentsAlong(solvedFor(model, own), ends),
                  colour: i ? 1 : 5,
                  label: caseName(own),
                })),
              ]}
            />
            <Readout label={label}>
              <DataTable
                label={label}
                heads={[
                  "kNm/m",
                  say("numberedSpan", { span: 1 }),
                  say("stub"),
                  say("numberedSpan", { span: 2 }),
                ]}
                rows={[...CASES, ...LIMITS].map((own) => ({
                  cells: [caseName(own), ...PLACES.map((place) => moment(own, place))],
                }))}
              />
            </Readout>
          </>
        }
      />
    ),
  };
}

function stubEnd(parameters: Parameters): Step {
  const sizes = [1, 0.5, 0.25];
  const size = slider(parameters, {
    key: "size",
    name: say("elementSize"),
    stops: sizes,
    usual: MESH_SIZE,
    shown: (value) => `${figure(value)} m`,
  });
  const model = withStub(size.value);
  const summaries = sizes.map((own) => solvedFor(withStub(own)).summary);
  const ends = summaries.map((summary) => figure(probe(summary, "stub end", "myy")));
  const title = say("threeMeshesUnderFull");
  const rows = [
    [prose("atTheEnd"), ...ends],
    [prose("inSpan"), ...summaries.map((summary) => figure(probe(summary, "span 2", "mxx")))],
    [say("forceOnTheStub"), ...summaries.map((summary) => figure(reaction(summary, -1)))],
  ];
  return {
    title: say("stubEnd.title"),
    caption: say("stubEnd.caption", { coarse: at(ends, 0), fine: at(ends, -1) }),
    scene: (
      <Lab
        main={
          <>
            <FieldView
              label={say("bendingMoments")}
              field={solvedFor(model)}
              shows="myy"
              isSmooth
              range={[-30, 15]}
              marks="supports"
            />
            <Controls>{size.control}</Controls>
          </>
        }
        side={
          <CheckBoard title={title}>
            <DataTable
              label={title}
              heads={["kNm/m, kN", ...sizes.map((own) => `${figure(own)} m`)]}
              rows={rows.map((cells) => ({ cells }))}
            />
          </CheckBoard>
        }
      />
    ),
  };
}
