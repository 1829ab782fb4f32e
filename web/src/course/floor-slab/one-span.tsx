// The first step of the exercise: a two-way slab, and the four checks.

import type { Curve } from "../../engine/studies.ts";
import {
  areaLoad,
  proppedCantileverExtremes,
  proppedCantileverMoment,
  proppedCantileverSag,
  wallTributaries,
} from "../../engine/theory.ts";
import { claim } from "../../kit/claim.tsx";
import { evenly } from "../../kit/curves.tsx";
import { Lab, Readout } from "../../kit/Lab.tsx";
import { SINKING_SECONDS, sinking } from "../../kit/loading.ts";
import { cornersOf } from "../../kit/models/shapes.ts";
import { slider } from "../../kit/parameter.tsx";
import { percent, ratioOf } from "../../kit/readings.ts";
import { at } from "../../lists.ts";
import { appear } from "../../motion/cues.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import { type Stage, type Step, step } from "../../player/lesson.ts";
import { prose, tex } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure, scientific } from "../../text/numbers.ts";
import { DataTable } from "../../views/DataTable.tsx";
import { FieldView } from "../../views/field/FieldView.tsx";
import { extremes } from "../../views/field/quantities.ts";
import { SurfaceView } from "../../views/field/SurfaceView.tsx";
import { AXES, DEAD, DEPTH, LIVE, LOAD, oneSpan, SLAB, solvedFor } from "./models.ts";
import {
  allReactions,
  areas,
  type Check,
  CheckBoard,
  Controls,
  checkTable,
  formulaHead,
  MomentPlot,
  momentsAlong,
  probe,
  reaction,
  sag,
  strip,
} from "./parts.tsx";

const SPAN = AXES[1];
const STRIP = { load: LOAD, span: SPAN };
/** From this part of the strip's moment on, the slab counts as a beam. */
const LIKE_A_BEAM = 0.98;

export function oneSpanStage(): Stage {
  return {
    id: "one-span",
    name: say("oneSpan"),
    steps: [
      step("task", task),
      step("shape", shape),
      step("reactions", reactions),
      step("beam-strip", beamStrip),
    ],
  };
}

function task(): Step {
  const model = oneSpan();
  const title = say("given");
  const given = [
    [formulaHead(say("spans"), tex`\ell_x, \ell_y`), `${SPAN} m, ${DEPTH} m`],
    [formulaHead(say("thickness"), tex`t`), `${figure(100 * SLAB.t)} cm`],
    [formulaHead(say("concrete"), tex`E`), `${scientific(SLAB.E)} kN/m²`],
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
          <CheckBoard title={title}>
            <DataTable
              label={title}
              heads={[say("quantity"), say("value")]}
              rows={given.map((cells, i) => ({ cells, cue: appear(0.2 * i) }))}
            />
          </CheckBoard>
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
    byHand: 1000 * proppedCantileverSag({ ...STRIP, E: SLAB.E, width: 1, depth: SLAB.t }),
    bySolver: sag(field),
  };
  const [hand, solver] = [figure(check.byHand), figure(check.bySolver)];
  return {
    title: say("shape.title"),
    caption: say("shape.caption", { hand, solver }),
    seconds: SINKING_SECONDS,
    scene: (
      <Lab
        main={
          <SurfaceView label={say("theDeflectedSlab")} field={field} shows="uz" share={sinking} />
        }
        side={<CheckBoard>{checkTable([check])}</CheckBoard>}
      />
    ),
  };
}

function reactions(): Step {
  const model = oneSpan();
  const field = solvedFor(model);
  const walls = wallTributaries({ pressure: LOAD, span: SPAN, depth: DEPTH });
  const names = [say("clampedWall"), say("rightWall"), say("frontWall"), say("backWall")];
  const checks = walls.map(
    ({ area, force }, i): Check => ({
      name: `${at(names, i)}, kN`,
      formula: tex`p \cdot ${`${figure(area)} m²`}`,
      byHand: force,
      bySolver: reaction(field.summary, i),
    }),
  );
  const sum: Check = {
    name: say("sumKn"),
    formula: tex`p \, \ell_x \, \ell_y`,
    byHand: areaLoad({ pressure: LOAD, outline: cornersOf([0, 0], [SPAN, DEPTH]) }).force,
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
                walls.map(({ outline }) => outline),
              )
            }
          />
        }
        side={<CheckBoard>{checkTable([...checks, sum])}</CheckBoard>}
      />
    ),
  };
}

/** The textbook's moment line of a beam that is clamped on the left and pinned on the right. */
function proppedBeam(): Curve {
  const x = evenly(0, SPAN, 40);
  return { x, y: x.map((own) => proppedCantileverMoment({ ...STRIP, x: own })) };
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
  const { atClamp, inSpan } = proppedCantileverExtremes(STRIP);
  const checks: Check[] = [
    {
      name: say("clamp"),
      formula: tex`-p \, \ell_x^2 / 8`,
      byHand: atClamp,
      bySolver: probe(field.summary, "clamp", "mxx"),
    },
    {
      name: say("span"),
      formula: tex`9 \, p \, \ell_x^2 / 128`,
      byHand: inSpan,
      bySolver: extremes(at(curves, 0).y)[1],
    },
  ];
  const ratio = ratioOf(at(checks, 0).bySolver, atClamp);
  const values = { part: percent(ratio) };
  return {
    title: say("beamStrip.title"),
    caption: claim(
      ratio < LIKE_A_BEAM,
      prose("beamStrip.caption", values),
      prose("beamStrip.long", values),
    ),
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
