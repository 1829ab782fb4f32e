import "./Reading.css";
import type { Signal } from "@preact/signals";
import type { JSX } from "preact";
import type { Field } from "../../engine/fields.ts";
import { given } from "../../lists.ts";
import { say } from "../../text/messages.ts";
import { figure, withUnit } from "../../text/numbers.ts";
import { Sym } from "../Sym.tsx";
import type { Vector } from "../structure/vector.ts";
import { sampler, vertexOf } from "./lens.ts";
import {
  dependsOnMesh,
  principalOf,
  QUANTITIES,
  type Quantity,
  unitOf,
  withoutNoise,
} from "./quantities.ts";

interface Props {
  field: Field;
  shows: Quantity | "trajectories";
  isSmooth: boolean;
  pointer: Signal<Vector | undefined>;
  /** Where the picture's vertices are on screen. */
  vertices: Float32Array;
  width: number;
}

/** The solver's value under the pointer. */
export function Reading({
  field,
  shows,
  isSmooth,
  pointer,
  vertices,
  width,
}: Props): JSX.Element | null {
  const { points, triangles, raw } = field.picture;
  const pixel = pointer.value;
  const read = pixel && sampler(triangles, vertices, pixel);
  if (!pixel || !read) return null;
  const point = { x: read((i) => vertexOf(points, i).x), y: read((i) => vertexOf(points, i).y) };
  const values: Record<string, number> = {
    ...field.at(point, isSmooth || shows === "trajectories"),
    ...(shows === "error" && { error: read((i) => given(raw.error?.[i], "error estimate")) }),
  };
  const quantities: Quantity[] = shows === "trajectories" ? principalOf(field) : [shows];
  const isOfForces = !quantities.some((own) =>
    ["ux", "uy", "uz", "pressure", "error"].includes(own),
  );
  if (quantities.some((quantity) => values[quantity] === undefined)) return null;
  return (
    <output
      class="tooltip"
      style={{ left: `${pixel.x}px`, top: `${pixel.y}px`, "--side": pixel.x / width }}
    >
      {quantities.map((quantity) => (
        <div key={quantity}>
          <Sym of={QUANTITIES[quantity].symbol} /> ={" "}
          {withUnit(
            figure(withoutNoise(given(values[quantity], quantity), field, quantity), 4),
            unitOf(quantity, field.summary.units),
          )}
        </div>
      ))}
      {isOfForces && dependsOnMesh(field, point) && (
        <small>{say("singularPointDependsMesh")}</small>
      )}
    </output>
  );
}
