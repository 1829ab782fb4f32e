// The third step: a downstand beam in place of the stub.

import type { Field } from "../../engine/fields.ts";
import type { Curve } from "../../engine/studies.ts";
import { Lab, Readout } from "../../kit/Lab.tsx";
import type { Chosen } from "../../kit/parameter.tsx";
import { chosenStop } from "../../kit/parameter.tsx";
import { at, range } from "../../lists.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { tex, text } from "../../text/formula.tsx";
import { say } from "../../text/language.ts";
import { figure } from "../../text/numbers.ts";
import { italic } from "../../text/symbol.ts";
import { DataTable } from "../../views/DataTable.tsx";
import { FieldView } from "../../views/field/FieldView.tsx";
import { SurfaceView } from "../../views/field/SurfaceView.tsx";
import { Plot } from "../../views/plot/Plot.tsx";
import { AXES, BEAM, beamSection, DEPTH, LOAD, rectangle, solvedFor, withBeam } from "./models.ts";
import {
  areas,
  type Check,
  Controls,
  checkTable,
  MomentPlot,
  momentsAlong,
  probe,
  SAGGING_SECONDS,
  sagging,
  strip,
} from "./parts.tsx";

/** Half of each span beside the beam. */
const WIDTH = AXES[2] / 2;

export function beamStage(parameters: Parameters): Stage {
  return {
    id: "beam",
    name: say("Downstand beam", "Unterzug"),
    steps: [() => yielding(parameters), () => beamMoment(parameters)],
  };
}

function chosenHeight(parameters: Parameters): Chosen<number> {
  return chosenStop(parameters, {
    key: "height",
    name: say("Height of the beam, with the slab", "Höhe des Unterzugs samt Decke"),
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
  const label = say("The beam’s section", "Querschnitt des Unterzugs");
  return {
    title: say("A beam is not a wall", "Ein Unterzug ist keine Wand"),
    caption: say(
      `A downstand beam across the whole slab replaces the stub. It sags by ${drop} mm, and the slab’s moment above it is ${moment} kNm/m, where a wall would cause ${rigid}. Make it deeper: how deep must it be to pass for a wall?`,
      `Ein Unterzug über die ganze Tiefe ersetzt die Stichwand. Er biegt sich um ${drop} mm durch, und das Deckenmoment darüber beträgt ${moment} kNm/m, über einer Wand wären es ${rigid}. Machen Sie ihn höher: Ab wann wirkt er wie eine Wand?`,
    ),
    seconds: SAGGING_SECONDS,
    scene: (
      <Lab
        main={
          <>
            <SurfaceView
              label={say("The deflected slab", "Die Biegefläche")}
              field={field}
              shows="uz"
              deformed={500}
              share={sagging}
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
                  label: say("on a wall", "auf einer Wand"),
                },
                {
                  curves: momentsAlong(field, ends),
                  colour: 1,
                  label: say("on the beam", "auf dem Unterzug"),
                },
              ]}
            />
            <Readout label={label}>
              <DataTable
                label={label}
                heads={[
                  say(
                    `Web ${figure(BEAM.web)} m, flange ${figure(BEAM.flange)} m`,
                    `Steg ${figure(BEAM.web)} m, Gurt ${figure(BEAM.flange)} m`,
                  ),
                  "m⁴",
                ]}
                rows={[
                  { cells: [say(text`T-beam $I_T$`, text`Plattenbalken $I_T$`), figure(whole)] },
                  {
                    cells: [
                      say(
                        text`Less the slab: the member’s $I$`,
                        text`Ohne die Decke: $I$ des Stabs`,
                      ),
                      figure(member),
                    ],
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
    y: summary.members.flatMap(({ forces }) => forces.M ?? []),
  };
}

/** The textbook's parabola of a simply supported beam. */
function simpleBeam(): Curve {
  const x = range(41).map((i) => (DEPTH * i) / 40);
  return { x, y: x.map((own) => (LOAD * WIDTH * own * (DEPTH - own)) / 2) };
}

function beamMoment(parameters: Parameters): Step {
  const height = chosenHeight(parameters);
  const model = withBeam(height.value);
  const field = solvedFor(model);
  const moments = memberMoments(field);
  const check: Check = {
    name: say("Midspan", "Feldmitte"),
    formula: tex`p \, b \, \ell_y^2 / 8`,
    byHand: (LOAD * WIDTH * DEPTH ** 2) / 8,
    bySolver: Math.max(...moments.y),
  };
  const [hand, solver, width] = [figure(check.byHand), figure(check.bySolver), figure(WIDTH)];
  const name = say("Moment in the beam member", "Moment im Unterzugsstab");
  const area = rectangle([AXES[1] / 2, 0], [AXES[1] / 2 + WIDTH, DEPTH]);
  return {
    title: say("Stiffness attracts load", "Steifigkeit zieht Last an"),
    caption: say(
      text`By hand, the beam carries half of each span, $b$ = ${width} m, and gets ${hand} kNm. The member has ${solver} kNm. A shallow beam leaves much to the slab, and only a deep one reaches the estimate. To design the T-beam, add its flange’s part: $M \, I_T / I$.`,
      text`Von Hand trägt der Unterzug je ein halbes Feld, $b$ = ${width} m, und erhält ${hand} kNm. Der Stab hat ${solver} kNm. Ein flacher Unterzug überlässt vieles der Decke, erst ein hoher erreicht die Schätzung. Zur Bemessung des Plattenbalkens kommt der Anteil des Gurts hinzu: $M \, I_T / I$.`,
    ),
    scene: (
      <Lab
        main={
          <>
            <FieldView
              label={say("The beam’s tributary area", "Einzugsfläche des Unterzugs")}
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
              x={{ title: `${italic("y")} in m` }}
              y={{ isReversed: true }}
              layers={[
                {
                  curves: [simpleBeam()],
                  colour: 9,
                  look: "dashed",
                  label: say("by hand", "von Hand"),
                },
                { curves: [moments], colour: 3, label: "FEM" },
              ]}
            />
            <Readout label={say("Moments", "Momente")}>{checkTable([check])}</Readout>
          </>
        }
      />
    ),
  };
}
