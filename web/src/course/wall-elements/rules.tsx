// The rules of thumb for a mesh, and what breaking them costs.

import type { ComponentChildren, JSX } from "preact";
import type { ModelFile } from "../../engine/model.ts";
import { claim } from "../../kit/claim.tsx";
import { Board, Lab } from "../../kit/Lab.tsx";
import { LOADING_SECONDS } from "../../kit/loading.ts";
import { beamTheory, gradedCantilever, skewedBeam } from "../../kit/models/cantilever.ts";
import { named } from "../../kit/models/wall-types.tsx";
import type { ElementType } from "../../kit/models/walls.ts";
import type { ListedScale } from "../../kit/parameter.tsx";
import { slider } from "../../kit/parameter.tsx";
import { fieldFor, ratioOf, ratioText, tipOf } from "../../kit/readings.ts";
import { type Tile, Tiles } from "../../kit/Tiles.tsx";
import { appear } from "../../motion/cues.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { step } from "../../player/lesson.ts";
import { prose, text } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import { DataTable } from "../../views/DataTable.tsx";
import { Plot } from "../../views/plot/Plot.tsx";
import { BEAM_ROWS, BENT, shareTitle } from "./bending.tsx";
import { typeCurve } from "./types.tsx";

/** A deflection that differs by less than this fraction is written as 100 %. */
const ROUNDING = 5e-4;
const [GENTLE, ABRUPT] = [1.2, 3];
const QUADS = ["quad4", "quad4-hybrid", "quad8"] as const;

export function rulesStage(): Stage {
  return {
    id: "rules",
    name: say("meshRules"),
    steps: [step("skew", skew), step("growth", growth), step("summary", summary)],
  };
}

interface Trial {
  model: (type: ElementType, value: number) => ModelFile;
  reference: number;
  scale: ListedScale;
  caption: (share: (type: ElementType, value?: number) => number) => ComponentChildren;
}

function trial(
  parameters: Parameters,
  { model, reference, scale, caption }: Trial,
): Omit<Step, "title"> {
  const chosen = slider(parameters, scale);
  const share = (type: ElementType, value = chosen.value): number =>
    ratioOf(tipOf(model(type, value)), reference);
  const tiles = QUADS.map(
    (type): Tile => ({
      ...BENT,
      label: type,
      head: text`${named(type)} ${ratioText(share(type))}`,
      field: fieldFor(model(type, chosen.value)),
    }),
  );
  const layers = QUADS.flatMap((type) =>
    typeCurve(
      type,
      { x: scale.stops, y: scale.stops.map((value) => share(type, value)) },
      chosen.index,
    ),
  );
  return {
    caption: caption(share),
    seconds: LOADING_SECONDS,
    scene: (
      <Lab
        main={
          <Tiles tiles={tiles} phone={BEAM_ROWS}>
            {chosen.control}
          </Tiles>
        }
        side={
          <Plot
            title={shareTitle()}
            name={shareTitle()}
            x={{ title: scale.name }}
            y={{ include: [0] }}
            layers={layers}
          />
        }
      />
    ),
  };
}

function skewCaption(share: (type: ElementType) => number): ComponentChildren {
  const [hybrid, quad8] = [named("quad4-hybrid"), named("quad8")];
  const [ofHybrid, ofQuad8] = [share("quad4-hybrid"), share("quad8")];
  const results = {
    hybrid,
    quad8,
    hybridPercent: ratioText(ofHybrid),
    quad8Percent: ratioText(ofQuad8),
  };
  const isQuad8FarBetter = 1 - ofQuad8 < (1 - ofHybrid) / 2;
  return claim(
    ofHybrid < 1 - ROUNDING,
    claim(isQuad8FarBetter, prose("skew.caption", results), prose("skew.bothLock", results)),
    prose("skew.rectangles", { hybrid, quad8 }),
  );
}

function skew(parameters: Parameters): Step {
  return {
    title: say("skew.title"),
    ...trial(parameters, {
      model: skewedBeam,
      reference: beamTheory().byMoment,
      scale: {
        key: "skew",
        name: say("skewInDegrees"),
        stops: [0, 5, 10, 15, 20, 30, 45, 60],
        usual: 30,
      },
      caption: skewCaption,
    }),
  };
}

function growth(parameters: Parameters): Step {
  return {
    title: say("growth.title"),
    ...trial(parameters, {
      model: gradedCantilever,
      reference: beamTheory().byForce,
      scale: {
        key: "growth",
        name: say("sizeRatioOfNeighbours"),
        stops: [1, GENTLE, 1.5, 2, 2.5, ABRUPT],
        usual: 1.5,
      },
      caption: (share) =>
        prose("growth.caption", {
          quad4: named("quad4"),
          gentle: figure(GENTLE),
          abrupt: ABRUPT,
          evenPercent: ratioText(share("quad4", 1)),
          gentlePercent: ratioText(share("quad4", GENTLE)),
          abruptPercent: ratioText(share("quad4", ABRUPT)),
        }),
    }),
  };
}

function ruleTable(): JSX.Element {
  const rules = [
    [say("sidesOfAnElement"), "1 : 2"],
    [say("skewOfItsCorners"), "45°"],
    [say("sizeOfNeighbours"), `1 : ${figure(1.5)}`],
    [say("thicknessOfNeighbours"), "1 : 5"],
  ];
  const title = say("rulesOfThumb");
  return (
    <Board title={title}>
      <DataTable
        label={title}
        heads={[say("measure"), say("atMost")]}
        rows={rules.map((cells, i) => ({ cells, cue: appear(0.4 * i) }))}
      />
    </Board>
  );
}

function summary(): Step {
  const kept = gradedCantilever("quad4", 1, [16, 2]);
  const meshes: [string, ModelFile][] = [
    [say("withinTheRules"), kept],
    [say("tooLong"), gradedCantilever("quad4", 1, [4, 4])],
    [say("tooSkew"), skewedBeam("quad4", 60)],
    [say("tooAbrupt"), gradedCantilever("quad4", 3, [4, 2])],
  ];
  const tiles = meshes.map(
    ([label, model]): Tile => ({ label, field: fieldFor(model), marks: "none", note: "" }),
  );
  return {
    title: say("summary.title"),
    caption: say("summary.caption"),
    scene: <Lab main={<Tiles tiles={tiles} phone={{ height: 4.4 }} />} side={ruleTable()} />,
  };
}
