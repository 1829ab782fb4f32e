// The same T-beam in two plane models.

import type { JSX } from "preact";
import { summaryOf } from "../../engine/fields.ts";
import type { ModelFile } from "../../engine/model.ts";
import { Board, Lab } from "../../kit/Lab.tsx";
import { LOADING_SECONDS, loading } from "../../kit/loading.ts";
import { fieldFor, shareOf, shareText } from "../../kit/readings.ts";
import { Pictures } from "../../kit/Tiles.tsx";
import { at } from "../../lists.ts";
import { appear } from "../../motion/cues.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { text } from "../../text/formula.tsx";
import { say } from "../../text/language.ts";
import { figure } from "../../text/numbers.ts";
import { DataTable } from "../../views/DataTable.tsx";
import { FieldView } from "../../views/field/FieldView.tsx";
import { SurfaceView } from "../../views/field/SurfaceView.tsx";
import { slabWithMember, tBeam, wallWithBars } from "./models.ts";
import { chosenWidth, effectiveWidth } from "./t-beam.tsx";

const MAGNIFICATION = 200;

export function simplerStage(parameters: Parameters): Stage {
  const steps = [wholeFlange, effectiveFlange].map((step) => () => step(parameters));
  return { id: "models", name: say("Plane models", "Ebene Modelle"), resets: ["width"], steps };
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
  const names = say(
    ["Folded plate", "Slab and member", "Wall and bars"],
    ["Faltwerk", "Platte mit Stab", "Scheibe mit Stäben"],
  );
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
    <Board title={say(`Counting ${used} m of the flange`, `Mit ${used} m Gurtbreite gerechnet`)}>
      <DataTable
        label={say("Deflection at midspan", "Durchbiegung in Feldmitte")}
        heads={[
          say("Model", "Modell"),
          say("Unknowns", "Unbekannte"),
          text`$w$, mm`,
          say("Share", "Anteil"),
        ]}
        rows={rows}
      />
    </Board>
  );
  const main = (
    <Pictures pictures={models.map(picture)} height={7.5}>
      {control}
    </Pictures>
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
    title: say("Two cheaper models", "Zwei sparsamere Modelle"),
    caption: say(
      text`In plan, the T-beam is a slab with a grillage member that has its $I$. From the side, it is a wall with the flange as bars. Both need the flange’s width, and all of a wide one is too stiff. They reach ${shares[1]} and ${shares[2]} of the deflection.`,
      text`Im Grundriss ist der Plattenbalken eine Platte mit einem Stab, der sein $I$ hat; von der Seite eine Scheibe mit dem Gurt als Stäben. Beiden muss man die Gurtbreite vorgeben; ein ganzer breiter Gurt ist zu steif. Sie erreichen ${shares[1]} und ${shares[2]} der Durchbiegung.`,
    ),
  };
}

function effectiveFlange(parameters: Parameters): Step {
  const { shares, ...step } = compared(parameters, effectiveWidth);
  return {
    ...step,
    title: say("With the effective width", "Mit der mitwirkenden Breite"),
    caption: say(
      text`Now the wall with bars reaches ${shares[2]}, at a fraction of the cost. The slab with its member reaches ${shares[1]}, because that member is rigid in shear and the web is not. Plane models serve well, but they take as given what the folded plate finds by itself.`,
      text`Nun erreicht die Scheibe mit Stäben ${shares[2]}, bei einem Bruchteil des Aufwands. Die Platte mit Stab kommt auf ${shares[1]}, weil dieser Stab schubstarr ist, der Steg aber nicht. Ebene Modelle leisten gute Dienste, setzen aber voraus, was das Faltwerk von selbst findet.`,
    ),
  };
}
