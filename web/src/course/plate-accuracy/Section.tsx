// A plate cut along x and seen from the side: its middle plane, and the normals that stood on it.

import "../../views/field/FieldView.css";
import "./Section.css";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import type { Field } from "../../engine/fields.ts";
import { loading } from "../../kit/loading.ts";
import { at, given, range } from "../../lists.ts";
import { elapsed } from "../../motion/clock.ts";
import { type Size, useSize } from "../../views/size.ts";
import { path, type Vector } from "../../views/structure/vector.ts";
import { useSubject } from "../../views/subjects.ts";

interface Props {
  label: string;
  field: Field;
  /** Of the square plate, which is cut through its middle. */
  length: number;
  thickness: number;
  magnification: number;
  /** How far the drawing reaches above and below the plane at rest. */
  reach: [number, number];
  colour: number;
  /** The number of gaps between the normals. */
  gaps: number;
  /** Marks the middle, where MITC4 measures the shear strain. */
  isTied?: boolean;
}

const SAMPLES_PER_GAP = 2;

export function Section(props: Props): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  const size = useSize(holder);
  useSubject(props.label, props.field.subject);
  return (
    <div ref={holder} class="canvas field-view">
      {size && <Picture {...props} size={size} />}
    </div>
  );
}

function Picture(props: Props & { size: Size }): JSX.Element {
  const { field, length, thickness, gaps, size } = props;
  const [above, below] = props.reach;
  const scale = Math.min(size.width / (1.25 * length), (size.height - size.em) / (above + below));
  const factor = props.magnification * loading(elapsed.value);
  const onScreen = (x: number, z: number): Vector => ({
    x: size.width / 2 + scale * (x - length / 2),
    y: size.height / 2 - scale * (z - (above - below) / 2),
  });
  const stations = range(SAMPLES_PER_GAP * gaps + 1).map((i) => {
    const x = (length * i) / (SAMPLES_PER_GAP * gaps);
    const { uz, ry } = field.at({ x, y: length / 2 });
    const [turn, w] = [Math.atan(factor * given(ry, "rotation")), factor * given(uz, "deflection")];
    const fibre = (z: number): Vector => onScreen(x + z * Math.sin(turn), w + z * Math.cos(turn));
    return { top: fibre(thickness / 2), middle: fibre(0), bottom: fibre(-thickness / 2) };
  });
  const outline = [
    ...stations.map(({ top }) => top),
    ...stations.map(({ bottom }) => bottom).reverse(),
  ];
  const normals = stations.filter((_, i) => i % SAMPLES_PER_GAP === 0);
  const dot = ({ x, y }: Vector, kind: string, radius: number): JSX.Element => (
    <circle class={kind} cx={x} cy={y} r={radius * size.em} />
  );
  return (
    <svg
      class={`plate-section tint-${props.colour}`}
      width={size.width}
      height={size.height}
      role="img"
      aria-label={props.label}
    >
      <path class="at-rest" d={path(onScreen(0, 0), onScreen(length, 0))} />
      <path class="cut-face" d={`${path(...outline)}z`} />
      <path class="normals" d={normals.map(({ top, bottom }) => path(top, bottom)).join("")} />
      <path class="middle-plane" d={path(...stations.map(({ middle }) => middle))} />
      {[0, -1].map((end) => dot(at(stations, end).middle, "end", 0.24))}
      {props.isTied && dot(at(normals, gaps / 2).middle, "tie", 0.42)}
    </svg>
  );
}
