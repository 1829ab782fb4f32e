// What six elements were worth: the stress at midspan in finer and finer meshes.

import { summaryOf } from "../../engine/fields.ts";
import { Board, Lab } from "../../kit/Lab.tsx";
import { probe } from "../../kit/readings.ts";
import { appear } from "../../motion/cues.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { step } from "../../player/lesson.ts";
import { text } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import { DataTable } from "../../views/DataTable.tsx";
import { DOUBLINGS, FINE, SIGMA_X, view } from "./meshes.tsx";
import { beamTheory, HALF_SPAN, refined } from "./model.ts";
import { cutting, exploring, smoothing, trajectories } from "./results.tsx";

export function refineStage(): Stage {
  return {
    id: "refine",
    name: say("refine"),
    steps: [
      ...DOUBLINGS.map((parts) => step(`parts-${parts}`, () => doubling(parts))),
      step("smoothing", smoothing, ["parts"]),
      step("trajectories", trajectories),
      step("cutting", cutting, ["parts"]),
      step("exploring", exploring),
    ],
  };
}

function bottomStress(parts: number): string {
  return figure(probe(refined(parts), "bottom", "sxx"), 4);
}

function doublingWords(parts: number): [string, string] {
  const [now, beam] = [bottomStress(parts), figure(beamTheory(HALF_SPAN).stress)];
  if (parts === 1) return [say("howGoodSixElements"), say("eachElementShowsOwn", { now, beam })];
  if (parts === FINE) return [say("deepBeamNoBeam"), say("stressSettlesNearKn", { now, beam })];
  const [before, count] = [bottomStress(parts / 2), 6 * parts ** 2];
  return [say("countElements", { count }), say("weCutEveryElement", { before, now })];
}

function doubling(parts: number): Step {
  const [title, caption] = doublingWords(parts);
  const rows = DOUBLINGS.filter((own) => own <= parts).map((own) => ({
    cue: own === parts ? appear(0.4) : undefined,
    cells: [
      `${3 * own} × ${2 * own}`,
      figure(summaryOf(refined(own)).unknowns, 6),
      bottomStress(own),
    ],
  }));
  const theory = { cells: [say("beam"), "", figure(beamTheory(HALF_SPAN).stress)] };
  const name = say("bottomMidspan");
  const heads = [say("mesh"), say("unknowns"), text`$σ_x$, kN/m²`];
  return {
    title,
    caption,
    scene: (
      <Lab
        main={view(parts, SIGMA_X)}
        side={
          <Board title={name}>
            <DataTable label={name} heads={heads} rows={[...rows, theory]} />
          </Board>
        }
      />
    ),
  };
}
