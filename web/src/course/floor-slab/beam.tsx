// The third step: a downstand beam in place of the stub.

import type { Field } from "../../engine/fields.ts";
import type { Curve } from "../../engine/studies.ts";
import { beamTributary, simpleBeamMoment } from "../../engine/theory.ts";
import { evenly } from "../../kit/curves.tsx";
import { Lab, Readout } from "../../kit/Lab.tsx";
import { SINKING_SECONDS, sinking } from "../../kit/loading.ts";
import { cornersOf } from "../../kit/models/shapes.ts";
import { type Chosen, slider } from "../../kit/parameter.tsx";
import { at, given } from "../../lists.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import { type Stage, type Step, step } from "../../player/lesson.ts";
import { prose, tex } from "../../text/formula.tsx";
import { measuredIn, say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import { italic } from "../../text/symbol.ts";
import { DataTable } from "../../views/DataTable.tsx";
import { FieldView } from "../../views/field/FieldView.tsx";
import { SurfaceView } from "../../views/field/SurfaceView.tsx";
import { Plot } from "../../views/plot/Plot.tsx";
import { AXES, BEAM, beamSection, DEPTH, LOAD, solvedFor, withBeam } from "./models.ts";
import {
  areas,
  type Check,
  Controls,
  checkTable,
  MomentPlot,
  momentsAlong,
  probe,
  strip,
} from "./parts.tsx";

export function beamStage(): Stage {
  const steps = [step("yielding", yielding), step("moment", beamMoment)];
  return { id: "beam", name: say("downstandBeam"), steps };
}

function chosenHeight(parameters: Parameters): Chosen<number> {
  return slider(parameters, {
    key: "height",
    name: say("heightBeamSlab"),
    stops: [0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 1, 1.2, 1.5],
    usual: BEAM.usualHeight,
    shown: (value) => `${figure(100 * value)} cm`,
  });
}

function yielding(parameters: Parameters): Step {
  const height = chosenHeight(parameters);
  const model = withBeam(height.value);
  const field = solvedFor(model);
  const ends = strip(DEPTH / 2, 0, AXES[2]);
  const { regions = [], supports = [] } = model;
  const onWall = solvedFor({
    ...withBeam(),
    regions: regions.slice(0, -1),
    supports: [...supports, { on: at(regions, -1).corners as number[][], edge: "simple" }],
  });
  const [drop, moment, rigid] = [
    -1000 * probe(field.summary, "beam", "uz"),
    probe(field.summary, "beam", "mxx"),
    probe(onWall.summary, "beam", "mxx"),
  ].map((value) => figure(value));
  const { whole, member } = beamSection(height.value);
  const label = say("theBeamsSection");
  return {
    title: say("yielding.title"),
    caption: say("yielding.caption", { drop, moment, rigid }),
    seconds: SINKING_SECONDS,
    scene: (
      <Lab
        main={
          <>
            <SurfaceView
              label={say("theDeflectedSlab")}
              field={field}
              shows="uz"
              deformed={500}
              share={sinking}
            />
            <Controls>{height.control}</Controls>
          </>
        }
        side={
          <>
            <MomentPlot
              y={DEPTH / 2}
              include={[-60, 20]}
              layers={[
                {
                  curves: momentsAlong(onWall, ends),
                  colour: 9,
                  look: "dashed",
                  label: say("onAWall"),
                },
                {
                  curves: momentsAlong(field, ends),
                  colour: 1,
                  label: say("onTheBeam"),
                },
              ]}
            />
            <Readout label={label}>
              <DataTable
                label={label}
                heads={[
                  say("webAndFlange", { web: figure(BEAM.web), flange: figure(BEAM.flange) }),
                  "m⁴",
                ]}
                rows={[
                  { cells: [prose("tBeam"), figure(whole)] },
                  {
                    cells: [prose("lessSlabMembers"), figure(member)],
                  },
                ]}
              />
            </Readout>
          </>
        }
      />
    ),
  };
}

function memberMoments({ summary }: Field): Curve {
  return {
    x: summary.members.flatMap(({ points }) => points.map(([, y]) => y)),
    y: summary.members.flatMap(({ forces }) => given(forces.M, "moment in the beam")),
  };
}

function beamMoment(parameters: Parameters): Step {
  const height = chosenHeight(parameters);
  const model = withBeam(height.value);
  const field = solvedFor(model);
  const moments = memberMoments(field);
  const { from, to, width, lineLoad } = beamTributary({
    pressure: LOAD,
    walls: [AXES[0], AXES[2]],
    beam: AXES[1],
  });
  const byHand = (x: number): number => simpleBeamMoment({ load: lineLoad, span: DEPTH, x });
  const stations = evenly(0, DEPTH, 40);
  const check: Check = {
    name: say("midspan"),
    formula: tex`p \, b \, \ell_y^2 / 8`,
    byHand: byHand(DEPTH / 2),
    bySolver: Math.max(...moments.y),
  };
  const [hand, solver] = [figure(check.byHand), figure(check.bySolver)];
  const name = say("momentBeamMember");
  const area = cornersOf([from, 0], [to, DEPTH]);
  return {
    title: say("beamMoment.title"),
    caption: prose("beamMoment.caption", { width: figure(width), hand, solver }),
    scene: (
      <Lab
        main={
          <>
            <FieldView
              label={say("theBeamsTributaryArea")}
              field={field}
              marks="supports"
              note=""
              layer={(drawing) => areas(drawing, [area])}
            />
            <Controls>{height.control}</Controls>
          </>
        }
        side={
          <>
            <Plot
              title={`${name}, kNm`}
              name={name}
              x={{ title: measuredIn(italic("y"), "m") }}
              y={{ isReversed: true }}
              layers={[
                {
                  curves: [{ x: stations, y: stations.map(byHand) }],
                  colour: 9,
                  look: "dashed",
                  label: say("byHand"),
                },
                { curves: [moments], colour: 3, label: say("byElements") },
              ]}
            />
            <Readout label={say("moments")}>{checkTable([check])}</Readout>
          </>
        }
      />
    ),
  };
}
