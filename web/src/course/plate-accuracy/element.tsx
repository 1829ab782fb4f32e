// Why a bilinear plate element locks, and why MITC4 does not: one element in pure bending.

import type { JSX } from "preact";
import { summaryOf } from "../../engine/fields.ts";
import type { Layer } from "../../engine/studies.ts";
import { alongX } from "../../kit/curves.tsx";
import { Lab, Results } from "../../kit/Lab.tsx";
import { LOADING_SECONDS } from "../../kit/loading.ts";
import { type ChosenNumber, slider } from "../../kit/parameter.tsx";
import { fieldFor, ratioOf, valueAt } from "../../kit/readings.ts";
import { Tiles } from "../../kit/Tiles.tsx";
import { at, given } from "../../lists.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Step } from "../../player/lesson.ts";
import { prose } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import { italic } from "../../text/symbol.ts";
import { bentElement, type PlateType, TURN } from "./models.ts";
import { Section } from "./Section.tsx";
import { COLOURS } from "./theories.tsx";

/** The ends are drawn turned by this much. */
const DRAWN_TURN = 0.4;

function ratios(parameters: Parameters): ChosenNumber {
  const name = `${say("lengthOverThickness")} ${italic("h")}/${italic("t")}`;
  const stops = [2, 3, 5, 10, 20];
  return slider(parameters, { key: "ratio", name, stops, usual: 5, shown: String });
}

function endMoment(type: PlateType, ratio: number): number {
  return Math.abs(
    given(at(summaryOf(bentElement(type, ratio)).bearings, 0).total.my, "end moment"),
  );
}

function stiffening(type: PlateType, ratio: number): string {
  return figure(ratioOf(endMoment(type, ratio), endMoment("plate-bfs", ratio)));
}

function shearForce(type: PlateType, ratio: number): Layer {
  const field = fieldFor(bentElement(type, ratio));
  const x = [0, 0.5, 1];
  const y = x.map((own) => valueAt(field, { x: own, y: 0.5 }, "vx"));
  return { curves: [{ x, y }], colour: COLOURS[type], label: type };
}

function scene(
  shown: PlateType,
  compared: PlateType[],
  { value: ratio, control }: ChosenNumber,
): JSX.Element {
  const pictures = (["plate-bfs", shown] as const).map((type) => ({
    head: <b class={`tint-${COLOURS[type]}`}>{type === "plate-bfs" ? say("pureBending") : type}</b>,
    view: (
      <Section
        label={type}
        field={fieldFor(bentElement(type, ratio))}
        length={1}
        thickness={1 / ratio}
        magnification={DRAWN_TURN / TURN}
        reach={[Math.max(0.12, 0.5 / ratio), Math.max(0.12, 0.5 / ratio) + 0.1]}
        colour={COLOURS[type]}
        gaps={8}
        isTied={type === "plate-mitc4"}
      />
    ),
  }));
  const layers = compared.map((type) => shearForce(type, ratio));
  const rows = (["plate-bfs", ...compared] as const).map((type) => ({
    cells: [
      type === "plate-bfs" ? say("exact") : type,
      figure(endMoment(type, ratio)),
      stiffening(type, ratio),
    ],
    tint: `tint-${COLOURS[type]}`,
  }));
  const label = say("endMoment");
  return (
    <Lab
      main={
        <Tiles tiles={pictures} phone={{ height: 8 }}>
          {control}
        </Tiles>
      }
      side={[
        alongX(say("shearForceElementKn"), layers),
        <Results label={label} heads={[label, "kNm/m", say("factor")]} rows={rows} />,
      ]}
    />
  );
}

export function reason(parameters: Parameters): Step {
  const ratio = ratios(parameters);
  const factor = stiffening("plate-mindlin", ratio.value);
  return {
    title: say("reason.title"),
    caption: prose("reason.caption", { factor }),
    seconds: LOADING_SECONDS,
    scene: scene("plate-mindlin", ["plate-mindlin"], ratio),
  };
}

export function tying(parameters: Parameters): Step {
  const ratio = ratios(parameters);
  const factor = stiffening("plate-mitc4", ratio.value);
  return {
    title: say("tying.title"),
    caption: say("tying.caption", { factor }),
    seconds: LOADING_SECONDS,
    scene: scene("plate-mitc4", ["plate-mindlin", "plate-mitc4"], ratio),
  };
}
