// Kirchhoff against Mindlin, as the slab gets thicker.

import type { JSX } from "preact";
import type { Layer } from "../../engine/studies.ts";
import { claim } from "../../kit/claim.tsx";
import { marked } from "../../kit/curves.tsx";
import { Lab, Results } from "../../kit/Lab.tsx";
import { LOADING_SECONDS } from "../../kit/loading.ts";
import { SPAN } from "../../kit/models/plates.ts";
import { type ChosenNumber, slider } from "../../kit/parameter.tsx";
import { errorOf, fieldFor, percent, ratioOf, valueAt } from "../../kit/readings.ts";
import { Tiles } from "../../kit/Tiles.tsx";
import { range } from "../../lists.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import { type Stage, type Step, step } from "../../player/lesson.ts";
import { prose, text } from "../../text/formula.tsx";
import { measuredIn, say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import { italic } from "../../text/symbol.ts";
import { Plot } from "../../views/plot/Plot.tsx";
import {
  CENTRE,
  exactAt,
  type PlateType,
  probed,
  type Slab,
  slab,
  USUAL_SLENDERNESS,
} from "./models.ts";
import { Section } from "./Section.tsx";

export const COLOURS: Record<PlateType, number> = {
  "plate-bfs": 1,
  "plate-mitc4": 2,
  "plate-mindlin": 5,
};

const STOPS = [4, 5, 7, 10, 15, 20, 40, 100];
const COUNT = 16;
/** Kirchhoff's deflection is drawn this deep, in m, at every thickness. */
const SAG = 0.8;
const theories = () =>
  [
    [say("kirchhoff"), "plate-bfs"],
    [say("mindlin"), "plate-mitc4"],
  ] as const;

export function theoryStage(): Stage {
  return {
    id: "thickness",
    name: say("thickAndThin"),
    sets: ["slenderness"],
    steps: [step("normals", normals), step("fading", fading)],
  };
}

export function slendernessName(): string {
  return `${say("slenderness")} ${italic("a")}/${italic("t")}`;
}

export function slendernesses(
  parameters: Parameters,
  stops: number[],
  usual: number,
): ChosenNumber {
  const shown = (value: number): string =>
    `${value} (${italic("t")} = ${figure((100 * SPAN) / value)} cm)`;
  const name = slendernessName();
  return slider(parameters, { key: "slenderness", name, stops, usual, shown });
}

function meshed(type: PlateType, slenderness: number): Slab {
  return { type, slenderness, count: COUNT };
}

function kirchhoff(slenderness: number): number {
  return exactAt({ type: "plate-mitc4", slenderness }, CENTRE, "kirchhoff");
}

function mindlin(slenderness: number): number {
  return exactAt({ type: "plate-mitc4", slenderness }, CENTRE, "uz");
}

function addedByShear(slenderness: number): string {
  return percent(errorOf(mindlin(slenderness), kirchhoff(slenderness)));
}

function sections(slenderness: number, control: JSX.Element): JSX.Element {
  const pictures = theories().map(([name, type]) => ({
    head: text`${<b class={`tint-${COLOURS[type]}`}>{name}</b>}, ${type}`,
    view: (
      <Section
        label={name}
        field={fieldFor(slab(meshed(type, slenderness)))}
        length={SPAN}
        thickness={SPAN / slenderness}
        magnification={-SAG / kirchhoff(slenderness)}
        reach={[1, 2.05]}
        colour={COLOURS[type]}
        gaps={COUNT}
      />
    ),
  }));
  return (
    <Tiles tiles={pictures} phone={{ height: 8.5 }}>
      {control}
    </Tiles>
  );
}

function table(slenderness: number): JSX.Element {
  const rows = theories().map(([name, type]) => {
    const read = (quantity: "uz" | "mxx"): number =>
      probed(meshed(type, slenderness), "centre", quantity);
    return {
      cells: [name, figure(1000 * read("uz"), 4), figure(read("mxx"))],
      tint: `tint-${COLOURS[type]}`,
    };
  });
  const label = say("atTheCentre");
  return <Results label={label} heads={[label, text`$w$, mm`, text`$m_x$, kNm/m`]} rows={rows} />;
}

function deflections(slenderness: number): JSX.Element {
  const joints = range(COUNT + 1).map((i) => (SPAN * i) / COUNT);
  const layers = theories().map(([label, type]): Layer => {
    const field = fieldFor(slab(meshed(type, slenderness)));
    const y = joints.map((x) => 1000 * valueAt(field, { x, y: SPAN / 2 }, "uz"));
    return { curves: [{ x: joints, y }], colour: COLOURS[type], label };
  });
  const name = say("deflectionCentreLineMm");
  return (
    <Plot title={name} name={name} x={{ title: measuredIn(italic("x"), "m") }} layers={layers} />
  );
}

function normals(parameters: Parameters): Step {
  const { value: slenderness, control } = slendernesses(parameters, STOPS, 4);
  const values = {
    thickness: figure((100 * SPAN) / slenderness),
    added: addedByShear(slenderness),
  };
  const sag = (type: PlateType): number => -probed(meshed(type, slenderness), "centre", "uz");
  return {
    title: say("normals.title"),
    caption: claim(
      sag("plate-mitc4") > sag("plate-bfs"),
      say("normals.caption", values),
      say("normals.thin", { ...values, count: COUNT }),
    ),
    seconds: LOADING_SECONDS,
    scene: (
      <Lab
        main={sections(slenderness, control)}
        side={[deflections(slenderness), table(slenderness)]}
      />
    ),
  };
}

function ratios(slenderness: number): JSX.Element {
  const y = STOPS.map((own) => ratioOf(mindlin(own), kirchhoff(own)));
  const layers: Layer[] = [
    { curves: [{ x: STOPS, y: STOPS.map(() => 1) }], colour: 1, label: say("kirchhoff") },
    ...marked({ x: STOPS, y }, slenderness, 2, say("mindlin")),
  ];
  const name = say("exactDeflectionOverKirchhoffs");
  return (
    <Plot
      title={name}
      name={name}
      x={{ title: slendernessName(), scale: "doublings" }}
      y={{ include: [0.95] }}
      layers={layers}
    />
  );
}

function fading(parameters: Parameters): Step {
  const [thick, medium, thin] = [5, 10, USUAL_SLENDERNESS];
  const { value: slenderness, control } = slendernesses(parameters, STOPS, medium);
  const [toThick, toMedium, toThin] = [thick, medium, thin].map(addedByShear);
  return {
    title: say("fading.title"),
    caption: prose("fading.caption", { toThick, thick, toMedium, medium, toThin, thin }),
    scene: (
      <Lab main={sections(slenderness, control)} side={[ratios(slenderness), table(slenderness)]} />
    ),
  };
}
