// The same T-beam in two plane models.

import type { JSX } from "preact";
import { summaryOf } from "../../engine/fields.ts";
import type { ModelFile } from "../../engine/model.ts";
import { Board, Lab } from "../../kit/Lab.tsx";
import { LOADING_SECONDS, loading } from "../../kit/loading.ts";
import { fieldFor, shareOf, shareText } from "../../kit/readings.ts";
import { Tiles } from "../../kit/Tiles.tsx";
import { at } from "../../lists.ts";
import { appear } from "../../motion/cues.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { prose, text } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import { DataTable } from "../../views/DataTable.tsx";
import { FieldView } from "../../views/field/FieldView.tsx";
import { SurfaceView } from "../../views/field/SurfaceView.tsx";
import { slabWithMember, tBeam, wallWithBars } from "./models.ts";
import { chosenWidth, effectiveWidth } from "./t-beam.tsx";

const MAGNIFICATION = 200;

export function simplerStage(parameters: Parameters): Stage {
  const steps = [wholeFlange, effectiveFlange].map((step) => () => step(parameters));
  return { id: "models", name: say("planeModels"), resets: ["width"], steps };
}

function sag(model: ModelFile): number {
  const { uz, uy = 0 } = summaryOf(model).probes.bottom ?? {};
  return -1000 * (uz ?? uy);
}

function compared(
  parameters: Parameters,
  counted: (width: number) => number,
): Pick<Step, "scene" | "seconds"> & { shares: string[] } {
  const { value: width, control } = chosenWidth(parameters, 6);
  const models = [
    tBeam(width),
    slabWithMember(width, counted(width)),
    wallWithBars(counted(width)),
  ];
  const names = [say("foldedPlate"), say("slabAndMember"), say("wallAndBars")];
  const shares = models.map((model) => shareText(shareOf(sag(model), sag(tBeam(width)))));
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
    cells: [at(names, i), summaryOf(model).unknowns, figure(sag(model)), at(shares, i)],
    cue: appear(0.4 * i),
  }));
  const used = figure(counted(width));
  const side = (
    <Board title={say("countingMFlange", { used })}>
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
    shares,
    seconds: LOADING_SECONDS,
    scene: <Lab main={main} side={side} isSideWider />,
  };
}

function wholeFlange(parameters: Parameters): Step {
  const { shares, ...step } = compared(parameters, (width) => width);
  return {
    ...step,
    title: say("wholeFlange.title"),
    caption: prose("wholeFlange.caption", { share: shares[1], share2: shares[2] }),
  };
}

function effectiveFlange(parameters: Parameters): Step {
  const { shares, ...step } = compared(parameters, effectiveWidth);
  return {
    ...step,
    title: say("effectiveFlange.title"),
    caption: prose("effectiveFlange.caption", { share: shares[2], share2: shares[1] }),
  };
}
