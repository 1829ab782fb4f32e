// The second step: another span, a wall stub between the two, and live load span by span.

import { summaryOf } from "../../engine/fields.ts";
import { Lab, Readout } from "../../kit/Lab.tsx";
import { chosenStop } from "../../kit/parameter.tsx";
import { at } from "../../lists.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { tex, text } from "../../text/formula.tsx";
import { say } from "../../text/language.ts";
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
  solvedFor,
  withStub,
} from "./models.ts";
import {
  allReactions,
  type Check,
  Controls,
  caseName,
  caseSwitch,
  checkTable,
  MomentPlot,
  momentsAlong,
  probe,
  reaction,
  SAGGING_SECONDS,
  Sheet,
  sagging,
  strip,
} from "./parts.tsx";

const CASES = ["dead", "live 1", "live 2"];
const LIMITS = [`${ENVELOPE} max`, `${ENVELOPE} min`];
const PLACES = ["span 1", "stub", "span 2"];
/** The line on which those places lie. */
const STRIP_Y = 3;

export function twoSpanStage(parameters: Parameters): Stage {
  return {
    id: "two-spans",
    name: say("Two spans", "Zwei Felder"),
    resets: ["case", "size"],
    steps: [() => spanBySpan(parameters), () => envelope(parameters), () => stubEnd(parameters)],
  };
}

function spanBySpan(parameters: Parameters): Step {
  const loadCase = parameters.choice("case", CASES) ?? "live 1";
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
      byHand: load * length * DEPTH,
      bySolver: allReactions(summaryOf(model, at(CASES, i))),
    }),
  );
  const [down, up] = ["span 1", "span 2"].map((place) =>
    figure(Math.abs(1000 * probe(summaryOf(model, "live 1"), place, "uz")), 2),
  );
  return {
    title: say("Load on one span lifts the other", "Last auf einem Feld hebt das andere"),
    caption: say(
      `A second span joins on, over a wall stub 4 m long. Live load may stand on either span, so each gets a load case. On the first, it lowers that span by ${down} mm and lifts the second by ${up} mm. Sum the reactions of every case.`,
      `Ein zweites Feld schließt an, über einer 4 m langen Stichwand. Die Nutzlast kann auf jedem Feld stehen, also erhält jedes einen Lastfall. Auf dem ersten senkt sie dieses um ${down} mm und hebt das zweite um ${up} mm. Summieren Sie die Auflagerkräfte jedes Lastfalls.`,
    ),
    seconds: SAGGING_SECONDS,
    scene: (
      <Lab
        main={
          <>
            <SurfaceView
              label={say("The deflected slab", "Die Biegefläche")}
              field={solvedFor(model, loadCase)}
              shows="uz"
              share={sagging}
            />
            <Controls>{caseSwitch(CASES, loadCase)}</Controls>
          </>
        }
        side={
          <Sheet title={say("Sums of the reactions", "Summen der Auflagerkräfte")}>
            {checkTable(checks, 4)}
          </Sheet>
        }
      />
    ),
  };
}

function envelope(parameters: Parameters): Step {
  const loadCase = parameters.choice("case", [FULL, ...LIMITS]) ?? at(LIMITS, 0);
  const model = withStub();
  const ends = strip(STRIP_Y, 0, AXES[2]);
  const moment = (own: string, place: string): string =>
    figure(probe(solvedFor(model, own).summary, place, "mxx"));
  const label = say("Moments of the load cases", "Momente der Lastfälle");
  const [most, full] = [moment(at(LIMITS, 0), "span 2"), moment(FULL, "span 2")];
  return {
    title: say(
      "The envelope takes the worst at each point",
      "Die Umhüllende nimmt überall das Ungünstigste",
    ),
    caption: say(
      `To the dead load, it adds only those live loads that make things worse. The second span gets ${most} kNm/m with its neighbour empty, and just ${full} under full load. Over the stub, both spans count. An envelope is no single state, so do not check its equilibrium.`,
      `Zur ständigen Last addiert sie nur die Nutzlasten, die ungünstig wirken. Das zweite Feld erhält ${most} kNm/m, wenn das erste leer ist, bei Volllast nur ${full}. Über der Stichwand zählen beide Felder. Eine Umhüllende ist kein einzelner Zustand, also auch nicht im Gleichgewicht.`,
    ),
    scene: (
      <Lab
        main={
          <>
            <FieldView
              label={say("Bending moments", "Biegemomente")}
              field={solvedFor(model, loadCase)}
              shows="mxx"
              isSmooth
              range={[-30, 15]}
              marks="supports"
              cut={{ ends, shows: "nothing" }}
            />
            <Controls>{caseSwitch([FULL, ...LIMITS], loadCase)}</Controls>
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
                  say("Span 1", "Feld 1"),
                  say("Stub", "Stichwand"),
                  say("Span 2", "Feld 2"),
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
  const size = chosenStop(parameters, {
    key: "size",
    name: say("Element size", "Elementgröße"),
    stops: sizes,
    usual: MESH_SIZE,
    shown: (value) => `${figure(value)} m`,
  });
  const model = withStub(size.value);
  const summaries = sizes.map((own) => solvedFor(withStub(own)).summary);
  const ends = summaries.map((summary) => figure(probe(summary, "stub end", "myy")));
  const title = say("Three meshes under full load", "Drei Netze unter Volllast");
  const rows = [
    [say(text`$m_y$ at the end`, text`$m_y$ am Wandende`), ...ends],
    [
      say(text`$m_x$ in span 2`, text`$m_x$ in Feld 2`),
      ...summaries.map((summary) => figure(probe(summary, "span 2", "mxx"))),
    ],
    [
      say("Force on the stub", "Kraft auf die Wand"),
      ...summaries.map((summary) => figure(reaction(summary, -1))),
    ],
  ];
  return {
    title: say(
      "Do not design for the peak at the stub’s end",
      "Die Spitze am Wandende nicht bemessen",
    ),
    caption: say(
      `Where a rigid wall ends, the theory’s moment is infinite. Halve the elements twice, and it goes from ${ends[0]} to ${ends[2]} kNm/m, with no limit in sight. The span moment and the force on the stub hardly change: those are results.`,
      `Wo eine starre Wand endet, ist das Moment der Theorie unendlich. Halbiert man die Elemente zweimal, geht es von ${ends[0]} auf ${ends[2]} kNm/m, ohne Grenze. Das Feldmoment und die Kraft auf die Stichwand ändern sich kaum: Das sind Ergebnisse.`,
    ),
    scene: (
      <Lab
        main={
          <>
            <FieldView
              label={say("Bending moments", "Biegemomente")}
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
          <Sheet title={title}>
            <DataTable
              label={title}
              heads={["kNm/m, kN", ...sizes.map((own) => `${figure(own)} m`)]}
              rows={rows.map((cells) => ({ cells }))}
            />
          </Sheet>
        }
      />
    ),
  };
}
