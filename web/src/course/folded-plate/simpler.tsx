// The same T-beam in two plane models.

import type { JSX } from "preact";
import { summaryOf } from "../../engine/fields.ts";
import type { ModelFile } from "../../engine/model.ts";
import { claim } from "../../kit/claim.tsx";
import { Board, Lab } from "../../kit/Lab.tsx";
import { LOADING_SECONDS, loading } from "../../kit/loading.ts";
import { fieldFor, ratioOf, ratioText } from "../../kit/readings.ts";
import { Tiles } from "../../kit/Tiles.tsx";
import { at, given } from "../../lists.ts";
import { appear } from "../../motion/cues.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import { type Stage, type Step, step } from "../../player/lesson.ts";
import { prose, text } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import { DataTable } from "../../views/DataTable.tsx";
import { FieldView } from "../../views/field/FieldView.tsx";
import { SurfaceView } from "../../views/field/SurfaceView.tsx";
import { slabWithMember, tBeam, wallWithBars } from "./models.ts";
import { chosenWidth, effectiveWidth } from "./t-beam.tsx";

const MAGNIFICATION = 200;

export function simplerStage(): Stage {
  const steps = [
    step("whole-flange", wholeFlange, ["width"]),
    step("effective-flange", effectiveFlange),
  ];
  return { id: "models", name: say("planeModels"), steps };
}

function sag(model: ModelFile): number {
  const { uz, uy } = summaryOf(model).probes.bottom ?? {};
  return -1000 * given(uz ?? uy, "deflection");
}

function compared(
  parameters: Parameters,
  counted: (width: number) => number,
): Pick<Step, "scene" | "seconds"> & { slab: number; wall: number } {
  const { value: width, control } = chosenWidth(parameters, 6);
  const models = [
    tBeam(width),
    slabWithMember(width, counted(width)),
    wallWithBars(counted(width)),
  ];
  const names = [say("foldedPlate"), say("slabAndMember"), say("wallAndBars")];
  const ratios = models.map((model) => ratioOf(sag(model), sag(tBeam(width))));
  const picture = (model: ModelFile, i: number): { head: string; view: JSX.Element } => {
    const look = {
      label: at(names, i),
      field: fieldFor(model),
      deformed: MAGNIFICATION,
      share: loading,
      note: "",
    };
    const view =
      i < 2 ? (
        <SurfaceView {...look} from={{ turn: -62, tilt: 16 }} isFixed />
      ) : (
        <FieldView {...look} marks="none" margin={{ x: 0.5, y: 0.5 }} />
      );
    return { head: at(names, i), view };
  };
  const rows = models.map((model, i) => ({
    cells: [at(names, i), summaryOf(model).unknowns, figure(sag(model)), ratioText(at(ratios, i))],
    cue: appear(0.4 * i),
  }));
  const used = figure(counted(width));
  const side = (
    <Board title={say("countedFlange", { used })}>
      <DataTable
        label={say("deflectionAtMidspan")}
        heads={[say("model"), say("unknowns"), text`$w$, mm`, say("share")]}
        rows={rows}
      />
    </Board>
  );
  const main = (
    <Tiles tiles={models.map(picture)} phone={{ height: 7.5 }}>
      {control}
    </Tiles>
  );
  return {
    slab: at(ratios, 1),
    wall: at(ratios, 2),
    seconds: LOADING_SECONDS,
    scene: <Lab main={main} side={side} isSideWider />,
  };
}

function wholeFlange(parameters: Parameters): Step {
  const { slab, wall, ...screen } = compared(parameters, (width) => width);
  const values = { slab: ratioText(slab), wall: ratioText(wall) };
  return {
    ...screen,
    title: say("wholeFlange.title"),
    caption: claim(
      Math.max(slab, wall) < 1,
      prose("wholeFlange.caption", values),
      prose("wholeFlange.narrow", values),
    ),
  };
}

function effectiveFlange(parameters: Parameters): Step {
  const { slab, wall, ...screen } = compared(parameters, effectiveWidth);
  return {
    ...screen,
    title: say("effectiveFlange.title"),
    caption: say("effectiveFlange.caption", { slab: ratioText(slab), wall: ratioText(wall) }),
  };
}
