// What the user can choose to see of a field. The choices live in the address.

import "./choices.css";
import type { JSX } from "preact";
import type { Field } from "../../engine/fields.ts";
import { largest } from "../../lists.ts";
import { setParameters } from "../../navigation/address.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import { say } from "../../text/messages.ts";
import { snapped } from "../../text/numbers.ts";
import { Switch } from "../../views/controls/Switch.tsx";
import type { FieldLook } from "../../views/field/FieldView.tsx";
import { type Box, boxOf } from "../../views/field/lens.ts";
import { QUANTITIES, type Quantity } from "../../views/field/quantities.ts";
import { type Closeness, MOST_ZOOM } from "../../views/field/zoom.tsx";
import { Sym } from "../../views/Sym.tsx";
import type { Angles } from "../../views/space-camera.ts";
import { bounds } from "../../views/structure/vector.ts";

export type Shown = Quantity | "trajectories" | "mesh";

const SHOWN = ["mesh", ...Object.keys(QUANTITIES), "trajectories"] as Shown[];
const OF_WALLS: Shown[] = [
  "mesh",
  "sxx",
  "syy",
  "sxy",
  "s1",
  "s2",
  "ux",
  "uy",
  "error",
  "trajectories",
];
const FLAGS = ["0", "1"] as const;
const CUTS = ["off", "normal", "shear"] as const;

/** For the `sets` of a stage or a step. */
export const FIELD_PARAMETERS = [
  "field",
  "smooth",
  "deformed",
  "mesh",
  "cut",
  "along",
  "zoom",
  "turn",
];

export interface Choices {
  shown: Shown;
  isSmooth: boolean;
  isDeformed: boolean;
  hasMesh: boolean;
  cut: (typeof CUTS)[number];
  /** Of the cut. Without them, it runs up through the middle. */
  ends?: Box;
  closeness: Closeness;
  /** Of a picture in space, if the user has turned it. */
  angles?: Angles;
}

export function choicesOf(parameters: Parameters, usual: Partial<Choices> = {}): Choices {
  const flag = (name: string, otherwise: boolean): boolean =>
    (parameters.choice(name, FLAGS) ?? String(Number(otherwise))) === "1";
  const [x1, y1 = 0, x2 = 0, y2 = 0] = parameters.numbers("along", 4) ?? [];
  const [level = 1, x = 0, y = 0] =
    parameters.numbers("zoom", {
      fits: ([level = 0, ...offset]) =>
        level >= 1 && level <= MOST_ZOOM && offset.length === 2 && largest(offset) <= 0.5,
      words: say("factorFromTwoShares", { mostZoom: MOST_ZOOM }),
    }) ?? [];
  const [turn, tilt = 0] = parameters.numbers("turn", 2) ?? [];
  return {
    closeness: { level, offset: { x, y } },
    angles: turn === undefined ? undefined : { turn, tilt },
    shown: parameters.choice("field", SHOWN) ?? usual.shown ?? "sxx",
    isSmooth: flag("smooth", usual.isSmooth ?? true),
    isDeformed: flag("deformed", usual.isDeformed ?? false),
    hasMesh: flag("mesh", usual.hasMesh ?? true),
    cut: parameters.choice("cut", CUTS) ?? usual.cut ?? "off",
    ends:
      x1 === undefined
        ? usual.ends
        : [
            { x: x1, y: y1 },
            { x: x2, y: y2 },
          ],
  };
}

/** What this field has to show. An envelope has no principal values. */
export function offered({ picture, summary }: Field): Shown[] {
  return SHOWN.filter(
    (own) =>
      own === "mesh" ||
      own in picture.raw ||
      (own === "trajectories" && !summary.isEnvelope && !summary.isSpatial),
  );
}

/** With the field's first quantity in place of one that it lacks. */
export function fitted(choices: Choices, field: Field): Choices {
  const all = offered(field);
  const shown = all.includes(choices.shown) ? choices.shown : (all[1] ?? "mesh");
  // A cut is laid in plan.
  return { ...choices, shown, cut: field.summary.isSpatial ? "off" : choices.cut };
}

export function cutEnds(field: Field, { ends }: Choices): Box {
  const { low, high, centre, size } = bounds(boxOf(field));
  const x = snapped(centre.x, 1e-6 * size.x);
  return (
    ends ?? [
      { x, y: low.y },
      { x, y: high.y },
    ]
  );
}

/** Cuts and trajectories belong to the structure at rest. */
function canDeform({ shown, cut }: Choices): boolean {
  return shown !== "trajectories" && cut === "off";
}

function setZoom({ level, offset }: Closeness): void {
  const numbers = [snapped(level, 0.001), snapped(offset.x, 1e-6), snapped(offset.y, 1e-6)];
  setParameters({ zoom: level === 1 ? undefined : numbers.join() });
}

export function lookOf(field: Field, choices: Choices): FieldLook {
  const { shown, isSmooth, isDeformed, hasMesh, cut } = choices;
  const move = (ends: Box): void =>
    setParameters({ along: ends.flatMap(({ x, y }) => [x, y]).join() });
  return {
    shows: shown === "mesh" ? undefined : shown,
    isSmooth,
    deformed: isDeformed && canDeform(choices),
    hidesMesh: shown === "trajectories" || (!hasMesh && shown !== "mesh"),
    cut: cut === "off" ? undefined : { ends: cutEnds(field, choices), shows: cut, move },
    zoom: { ...choices.closeness, change: setZoom },
  };
}

export function ShownSwitch({
  choices,
  among = OF_WALLS,
}: {
  choices: Choices;
  among?: Shown[];
}): JSX.Element {
  const option = (value: Shown): { value: Shown; content: JSX.Element | string; name?: string } => {
    if (value === "mesh") return { value, content: say("mesh") };
    if (value === "trajectories") return { value, content: say("trajectories") };
    return {
      value,
      content: <Sym of={QUANTITIES[value].symbol} />,
      name: QUANTITIES[value].name(),
    };
  };
  return (
    <Switch<Shown>
      label={say("result")}
      options={among.map(option)}
      chosen={choices.shown}
      choose={(field) => setParameters({ field })}
    />
  );
}

export function SmoothSwitch({ choices }: { choices: Choices }): JSX.Element {
  const options = [
    { value: 0, content: say("raw") },
    { value: 1, content: say("smoothed") },
  ];
  return (
    <Switch
      label={say("stresses")}
      options={options}
      chosen={Number(choices.isSmooth)}
      choose={(smooth) => setParameters({ smooth })}
    />
  );
}

export function CutSwitch({
  choices,
  isPlate,
}: {
  choices: Choices;
  isPlate?: boolean;
}): JSX.Element {
  const options = [
    { value: "off", content: say("noCut") },
    {
      value: "normal",
      content: <Sym of={{ letter: isPlate ? "m" : "σ" }} />,
      name: isPlate ? say("bendingMomentCut") : say("normalStressCut"),
    },
    {
      value: "shear",
      content: <Sym of={{ letter: isPlate ? "v" : "τ" }} />,
      name: isPlate ? say("shearForceCut") : say("shearStressCut"),
    },
  ];
  return (
    <Switch<string>
      label={say("cut")}
      options={options}
      chosen={choices.cut}
      choose={(cut) => setParameters({ cut })}
    />
  );
}

function check(name: string, label: string, isOn: boolean, isUsable: boolean): JSX.Element {
  return (
    <label class="check">
      <input
        type="checkbox"
        checked={isOn && isUsable}
        disabled={!isUsable}
        onChange={() => setParameters({ [name]: Number(!isOn) })}
      />
      {label}
    </label>
  );
}

/** All the choices, in a row that wraps. Without a field, those for a wall. */
export function FieldControls({
  choices,
  field,
}: {
  choices: Choices;
  field?: Field;
}): JSX.Element {
  return (
    <div class="field-controls">
      <ShownSwitch choices={choices} among={field && offered(field)} />
      <SmoothSwitch choices={choices} />
      {!field?.summary.isSpatial && (
        <CutSwitch choices={choices} isPlate={field?.summary.hasPlates} />
      )}
      {check("deformed", say("deformed"), choices.isDeformed, canDeform(choices))}
      {check("mesh", say("elementEdges"), choices.hasMesh, choices.shown !== "trajectories")}
    </div>
  );
}
