// The first step of the exercise: a two-way slab, and the four checks.

import type { Curve } from "../../engine/studies.ts";
import { Lab, Readout } from "../../kit/Lab.tsx";
import { slider } from "../../kit/parameter.tsx";
import { at, range } from "../../lists.ts";
import { appear } from "../../motion/cues.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { prose, tex } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import { DataTable } from "../../views/DataTable.tsx";
import { FieldView } from "../../views/field/FieldView.tsx";
import { extremes } from "../../views/field/quantities.ts";
import { SurfaceView } from "../../views/field/SurfaceView.tsx";
import { AXES, DEAD, DEPTH, LIVE, LOAD, oneSpan, type Pair, SLAB, solvedFor } from "./models.ts";
import {
  allReactions,
  areas,
  type Check,
  Controls,
  checkTable,
  formulaHead,
  MomentPlot,
  momentsAlong,
  probe,
  reaction,
  SAGGING_SECONDS,
  Sheet,
  sag,
  sagging,
  strip,
} from "./parts.tsx";

const SPAN = AXES[1];

export function oneSpanStage(parameters: Parameters): Stage {
  return {
    id: "one-span",
    name: say("oneSpan"),
    resets: ["depth"],
    steps: [task, shape, reactions, () => beamStrip(parameters)],
  };
}

function task(): Step {
  const model = oneSpan();
  const title = say("given");
  const given = [
    [formulaHead(say("spans"), tex`\ell_x, \ell_y`), `${SPAN} m, ${DEPTH} m`],
    [formulaHead(say("thickness"), tex`t`), `${figure(100 * SLAB.t)} cm`],
    [formulaHead(say("concrete"), tex`E`), "3·10⁷ kN/m²"],
    [formulaHead(say("poissonsRatio"), tex`\nu`), figure(SLAB.nu)],
    [
      formulaHead(say("deadAndLiveLoad"), tex`p = g + q`),
      `${figure(DEAD)} + ${figure(LIVE)} kN/m²`,
    ],
  ];
  return {
    title: say("task.title"),
    caption: say("task.caption"),
    scene: (
      <Lab
        main={<FieldView label={say("theSlabInPlan")} field={solvedFor(model)} note="" />}
        side={
          <Sheet title={title}>
            <DataTable
              label={title}
              heads={[say("quantity"), say("value")]}
              rows={given.map((cells, i) => ({ cells, cue: appear(0.2 * i) }))}
            />
          </Sheet>
        }
      />
    ),
  };
}

function shape(): Step {
  const model = oneSpan();
  const field = solvedFor(model);
  const check: Check = {
    name: say("sagBeamStripMm"),
    formula: tex`\dfrac{p \, \ell_x^4}{185 \, E \, t^3 / 12}`,
    byHand: (1000 * LOAD * SPAN ** 4) / ((185 * SLAB.E * SLAB.t ** 3) / 12),
    bySolver: sag(field),
  };
  const [hand, solver] = [figure(check.byHand), figure(check.bySolver)];
  return {
    title: say("shape.title"),
    caption: say("shape.caption", { hand, solver }),
    seconds: SAGGING_SECONDS,
    scene: (
      <Lab
        main={
          <SurfaceView label={say("theDeflectedSlab")} field={field} shows="uz" share={sagging} />
        }
        side={<Sheet>{checkTable([check])}</Sheet>}
      />
    ),
  };
}

function reactions(): Step {
  const model = oneSpan();
  const field = solvedFor(model);
  // The dividing lines leave a corner at 45°, or at 60° from a clamped edge.
  const rise = SPAN / (1 + Math.sqrt(3));
  const ridge = SPAN - rise;
  const [near, far]: [Pair, Pair] = [
    [ridge, rise],
    [ridge, DEPTH - rise],
  ];
  const walls: [string, number, Pair[]][] = [
    [say("clampedWall"), ridge * (DEPTH - rise), [[0, 0], near, far, [0, DEPTH]]],
    [say("rightWall"), rise * (DEPTH - rise), [[SPAN, 0], near, far, [SPAN, DEPTH]]],
    [say("frontWall"), (SPAN * rise) / 2, [[0, 0], near, [SPAN, 0]]],
    [say("backWall"), (SPAN * rise) / 2, [[0, DEPTH], far, [SPAN, DEPTH]]],
  ];
  const checks = walls.map(
    ([name, area], i): Check => ({
      name: `${name}, kN`,
      formula: tex`p \cdot ${`${figure(area)} m²`}`,
      byHand: LOAD * area,
      bySolver: reaction(field.summary, i),
    }),
  );
  const sum: Check = {
    name: say("sumKn"),
    formula: tex`p \, \ell_x \, \ell_y`,
    byHand: LOAD * SPAN * DEPTH,
    bySolver: allReactions(field.summary),
  };
  const [total, clamp] = [figure(sum.bySolver), figure(at(checks, 0).bySolver)];
  return {
    title: say("reactions.title"),
    caption: say("reactions.caption", { total, clamp }),
    scene: (
      <Lab
        main={
          <FieldView
            label={say("reactionsAndTributaryAreas")}
            field={field}
            marks="reactions"
            margin={{ x: 4.6, y: 3.4 }}
            hidesMesh
            note=""
            layer={(drawing) =>
              areas(
                drawing,
                walls.map(([, , outline]) => outline),
              )
            }
          />
        }
        side={<Sheet>{checkTable([...checks, sum])}</Sheet>}
      />
    ),
  };
}

/** The textbook's moment line of a beam that is clamped on the left and pinned on the right. */
function proppedBeam(): Curve {
  const x = range(41).map((i) => (SPAN * i) / 40);
  return { x, y: x.map((own) => (LOAD * (SPAN - own) * (4 * own - SPAN)) / 8) };
}

function beamStrip(parameters: Parameters): Step {
  const depth = slider(parameters, {
    key: "depth",
    name: say("lengthClampedWall"),
    stops: [4, 5, 6, 7, 9, 12, 15, 18],
    usual: DEPTH,
    shown: (value) => `${value} m`,
  });
  const model = oneSpan(depth.value);
  const field = solvedFor(model);
  const ends = strip(depth.value / 2, 0, SPAN);
  const curves = momentsAlong(field, ends);
  const checks: Check[] = [
    {
      name: say("clamp"),
      formula: tex`-p \, \ell_x^2 / 8`,
      byHand: (-LOAD * SPAN ** 2) / 8,
      bySolver: probe(field.summary, "clamp", "mxx"),
    },
    {
      name: say("span"),
      formula: tex`9 \, p \, \ell_x^2 / 128`,
      byHand: (9 * LOAD * SPAN ** 2) / 128,
      bySolver: extremes(at(curves, 0).y)[1],
    },
  ];
  const share = figure((100 * at(checks, 0).bySolver) / at(checks, 0).byHand, 2);
  return {
    title: say("beamStrip.title"),
    caption: prose("beamStrip.caption", { share }),
    scene: (
      <Lab
        main={
          <>
            <FieldView
              label={say("bendingMoments")}
              field={field}
              shows="mxx"
              isSmooth
              range={[-40, 25]}
              marks="supports"
              cut={{ ends, shows: "nothing" }}
            />
            <Controls>{depth.control}</Controls>
          </>
        }
        side={
          <>
            <MomentPlot
              y={depth.value / 2}
              layers={[
                {
                  curves: [proppedBeam()],
                  colour: 9,
                  look: "dashed",
                  label: say("beamStrip"),
                },
                { curves, colour: 1, label: say("slab") },
              ]}
            />
            <Readout label={say("moments")}>{checkTable(checks)}</Readout>
          </>
        }
      />
    ),
  };
}
