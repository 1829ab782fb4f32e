import type { Field } from "../../engine/fields.ts";
import type { Space } from "../structure/labels.ts";
import type { Vector } from "../structure/vector.ts";
import type { Lens } from "./lens.ts";

/** What the layers over a field are drawn with. */
export interface Stage {
  field: Field;
  lens: Lens;
  /** The size of symbols and labels, in pixels. */
  em: number;
  /** The magnification of the displacements at this moment; 0 at rest. */
  factor: number;
  /** Where labels can still go. */
  space: Space;
  /** Where a point of the structure is on screen now. */
  place: (point: Vector) => Vector;
  /** Whether a pixel lies on a surface at rest. */
  covers: (pixel: Vector) => boolean;
}
