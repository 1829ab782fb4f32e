// The rules of thumb for a mesh, and what breaking them costs.

import type { ComponentChildren, JSX } from "preact";
import type { ModelFile } from "../../engine/model.ts";
import { Board, Lab } from "../../kit/Lab.tsx";
import { LOADING_SECONDS } from "../../kit/loading.ts";
import { BEAM_THEORY, gradedCantilever, skewedBeam } from "../../kit/models/cantilever.ts";
import { named } from "../../kit/models/wall-types.tsx";
import type { ElementType } from "../../kit/models/walls.ts";
import type { Scale } from "../../kit/parameter.tsx";
import { chosenStop } from "../../kit/parameter.tsx";
import { fieldFor, shareOf, shareText, tipOf } from "../../kit/readings.ts";
import { type Tile, Tiles } from "../../kit/Tiles.tsx";
import { appear } from "../../motion/cues.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { text } from "../../text/formula.tsx";
import { say } from "../../text/language.ts";
import { figure } from "../../text/numbers.ts";
import { DataTable } from "../../views/DataTable.tsx";
import { Plot } from "../../views/plot/Plot.tsx";
import { BEAM_ROWS, BENT, shareTitle } from "./bending.tsx";
import { track } from "./types.tsx";

const QUADS = ["quad4", "quad4-hybrid", "quad8"] as const;

export function rulesStage(parameters: Parameters): Stage {
  return {
    id: "rules",
    name: say("Mesh rules", "Netzregeln"),
    resets: ["skew", "growth"],
    steps: [() => skew(parameters), () => growth(parameters), summary],
  };
}

interface Trial {
  model: (type: ElementType, value: number) => ModelFile;
  reference: number;
  scale: Scale;
  caption: (share: (type: ElementType, value?: number) => string) => ComponentChildren;
}

function trial(
  parameters: Parameters,
  { model, reference, scale, caption }: Trial,
): Omit<Step, "title"> {
  const chosen = chosenStop(parameters, scale);
  const share = (type: ElementType, value = chosen.value): number =>
    shareOf(tipOf(model(type, value)), reference);
  const tiles = QUADS.map(
    (type): Tile => ({
      ...BENT,
      label: type,
      head: text`${named(type)} ${shareText(share(type))}`,
      field: fieldFor(model(type, chosen.value)),
    }),
  );
  const layers = QUADS.flatMap((type) =>
    track(
      type,
      { x: scale.stops, y: scale.stops.map((value) => share(type, value)) },
      chosen.index,
    ),
  );
  return {
    caption: caption((type, value) => shareText(share(type, value))),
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

function skew(parameters: Parameters): Step {
  return {
    title: say("Keep the corners near right angles", "Ecken möglichst rechtwinklig"),
    ...trial(parameters, {
      model: skewedBeam,
      reference: BEAM_THEORY.moment,
      scale: {
        key: "skew",
        name: say("Skew in degrees", "Schiefe in Grad"),
        stops: [0, 5, 10, 15, 20, 30, 45, 60],
        usual: 30,
      },
      caption: (share) =>
        say(
          text`Pure bending again, but lean the sides. As a rectangle ${named("quad4-hybrid")} was exact; as a trapezoid it locks too. Here it gives ${share("quad4-hybrid")}. With ${share("quad8")}, ${named("quad8")} forgives far more. The usual limit of 45° is no guarantee where a single layer has to bend.`,
          text`Wieder reine Biegung, doch nun mit geneigten Seiten. Als Rechteck war ${named("quad4-hybrid")} exakt; als Trapez versteift es ebenfalls. Hier liefert es ${share("quad4-hybrid")}. Mit ${share("quad8")} verzeiht ${named("quad8")} weit mehr. Die übliche Grenze von 45° ist keine Garantie, wo sich eine einzige Lage biegen muss.`,
        ),
    }),
  };
}

function growth(parameters: Parameters): Step {
  return {
    title: say("Let the size change gently", "Die Größe allmählich ändern"),
    ...trial(parameters, {
      model: gradedCantilever,
      reference: BEAM_THEORY.force,
      scale: {
        key: "growth",
        name: say("Size ratio of neighbours", "Größenverhältnis der Nachbarn"),
        stops: [1, 1.2, 1.5, 2, 2.5, 3],
        usual: 1.5,
      },
      caption: (share) =>
        say(
          text`Under a force at the tip, small elements pay at the clamp, where the moment is largest. Growing by ${figure(1.2)} lifts ${named("quad4")} from ${share("quad4", 1)} to ${share("quad4", 1.2)}. Growing by 3 wastes most elements on a sliver and leaves the rest too long: ${share("quad4", 3)}.`,
          text`Bei einer Kraft an der Spitze lohnen kleine Elemente an der Einspannung, wo das Moment am größten ist. Der Faktor ${figure(1.2)} hebt ${named("quad4")} von ${share("quad4", 1)} auf ${share("quad4", 1.2)}. Der Faktor 3 verschwendet die meisten Elemente an einen schmalen Streifen, die übrigen werden zu lang: ${share("quad4", 3)}.`,
        ),
    }),
  };
}

function ruleTable(): JSX.Element {
  const rules = [
    [say("Sides of an element", "Seiten eines Elements"), "1 : 2"],
    [say("Skew of its corners", "Schiefe seiner Ecken"), "45°"],
    [say("Size of neighbours", "Größe von Nachbarn"), `1 : ${figure(1.5)}`],
    [say("Thickness of neighbours", "Dicke von Nachbarn"), "1 : 5"],
  ];
  const title = say("Rules of thumb", "Faustregeln");
  return (
    <Board title={title}>
      <DataTable
        label={title}
        heads={[say("Measure", "Maß"), say("At most", "Höchstens")]}
        rows={rules.map((cells, i) => ({ cells, cue: appear(0.4 * i) }))}
      />
    </Board>
  );
}

function summary(): Step {
  const kept = gradedCantilever("quad4", 1, [16, 2]);
  const meshes: [string, ModelFile][] = [
    [say("Within the rules", "Regelgerecht"), kept],
    [say("Too long", "Zu lang"), gradedCantilever("quad4", 1, [4, 4])],
    [say("Too skew", "Zu schief"), skewedBeam("quad4", 60)],
    [say("Too abrupt", "Zu sprunghaft"), gradedCantilever("quad4", 3, [4, 2])],
  ];
  const tiles = meshes.map(
    ([label, model]): Tile => ({ label, field: fieldFor(model), marks: "none", note: "" }),
  );
  return {
    title: say("Four rules of thumb", "Vier Faustregeln"),
    caption: say(
      "Three rules limit what you have just seen. The fourth concerns the theory: a plane model spreads a force over the whole thickness at once, which a real wall with a large step cannot do. Keeping the rules does not prove a mesh good. Only refining it shows that.",
      "Drei Regeln begrenzen, was Sie eben gesehen haben. Die vierte betrifft die Theorie: Ein ebenes Modell verteilt eine Kraft sofort über die ganze Dicke, eine wirkliche Wand mit großem Absatz nicht. Die Regeln beweisen nicht, dass ein Netz gut ist. Das zeigt erst das Verfeinern.",
    ),
    scene: <Lab main={<Tiles tiles={tiles} phone={{ height: 4.4 }} />} side={ruleTable()} />,
  };
}
