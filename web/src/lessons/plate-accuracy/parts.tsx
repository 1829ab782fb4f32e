// What the lessons on a plate's accuracy share: a slider that plays, pictures, and curves.

import "../wall-elements/tiles.css";
import { useComputed } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { approach, type Field } from "../../engine/fields.ts";
import type { Curve, Layer } from "../../engine/studies.ts";
import { at, range } from "../../lists.ts";
import { elapsed } from "../../motion/clock.ts";
import { setParameters } from "../../player/address.ts";
import type { Step } from "../../player/lesson.ts";
import type { Parameters } from "../../player/parameters.ts";
import { figure } from "../../text/numbers.ts";
import { Slider } from "../../views/controls/Slider.tsx";
import type { Scale } from "../wall-elements/types.tsx";

const SECONDS_PER_STOP = 0.6;

type Scene = (value: number, control: JSX.Element) => JSX.Element;

export interface Sweep {
  /** At the end of the step. */
  value: number;
  show: (scene: Scene) => Pick<Step, "scene" | "seconds">;
}

/** A slider over a few stops. If it plays, it runs up to its usual one until the user sets it. */
export function sweep(parameters: Parameters, scale: Required<Scale>, plays = false): Sweep {
  const { key, name, stops, usual, shown } = scale;
  const chosen = parameters.choice(key, stops.map(String));
  const value = Number(chosen ?? usual);
  const passed = plays && !chosen ? stops.slice(0, stops.indexOf(usual) + 1) : [value];
  const control = (own: number): JSX.Element => (
    <Slider
      label={name}
      name={name}
      value={own}
      shown={shown(own)}
      stops={stops}
      change={(stop) => setParameters({ [key]: stop })}
    />
  );
  return {
    value,
    show: (scene) => ({
      seconds: (passed.length - 1) * SECONDS_PER_STOP || undefined,
      scene: <Playing stops={passed} scene={(own) => scene(own, control(own))} />,
    }),
  };
}

/** Draws anew only when the clock reaches the next stop. */
function Playing(props: { stops: number[]; scene: (value: number) => JSX.Element }): JSX.Element {
  const reached = useComputed(() => Math.floor(elapsed.value / SECONDS_PER_STOP));
  return props.scene(at(props.stops, Math.min(reached.value, props.stops.length - 1)));
}

interface PicturesProps {
  pictures: { head: ComponentChildren; view: JSX.Element }[];
  columns?: number;
  phoneColumns?: number;
  /** Of one picture on a phone, in rem. */
  height?: number;
  children?: ComponentChildren;
}

/** As `Tiles`, for views of any kind. */
export function Pictures({
  pictures,
  columns = 1,
  phoneColumns = 1,
  height = 15,
  children,
}: PicturesProps): JSX.Element {
  const style = {
    "--columns": columns,
    "--phone-columns": phoneColumns,
    "--phone-height": `${height}rem`,
  };
  return (
    <>
      <div class="field-tiles" style={style}>
        {pictures.map(({ head, view }, index) => (
          <div key={index} class="field-tile">
            <h2>{head}</h2>
            {view}
          </div>
        ))}
      </div>
      {children && <div class="tile-controls">{children}</div>}
    </>
  );
}

/** One curve for each element between the `joints` along x, so that jumps stay visible. */
export function piecewise(
  field: Field,
  joints: number[],
  y: number,
  read: (values: Record<string, number>) => number,
): Curve[] {
  const parts = joints.length > 9 ? 3 : 8;
  return joints.slice(1).map((end, i) => {
    const start = at(joints, i);
    // On a joint, the solver would average the two elements.
    const shares = range(parts + 1).map((part) => 1e-5 + ((1 - 2e-5) * part) / parts);
    const x = shares.map((share) => start + share * (end - start));
    return { x, y: x.map((own) => read(field.at({ x: own, y }))) };
  });
}

/** A curve through marked points, with a ring on the one at `present`. */
export function marked({ x, y }: Curve, present: number, colour: number, label?: string): Layer[] {
  const ring = { x: [present], y: [at(y, x.indexOf(present))] };
  return [
    { curves: [{ x, y }], colour, look: "dotted", label },
    { curves: [ring], colour, look: "rings" },
  ];
}

export function errorOf(value: number, reference: number): number {
  return at(approach([1], [value], reference).errors, 0);
}

export function percent(share: number, digits = 2): string {
  return `${figure(100 * share, digits)}\u00a0%`;
}
