import type { JSX } from "preact";
import { extent, Label, type Wording } from "../marks.tsx";
import type { Sheet } from "../sheet.ts";
import { across, scaled, type Vector } from "../vector.ts";

/** A label beside a point. As those of the supports, it gives way to a diagram's values. */
export function note(
  { em, space, drawing }: Sheet,
  point: Vector,
  side: Vector,
  wording: Wording,
): JSX.Element | undefined {
  if (drawing.hidesNumbers) return undefined;
  const place = space.claimBeside(point, side, extent(wording, 0.9 * em));
  return <Label at={place} em={0.9 * em} {...wording} />;
}

/** Square to a direction, and downwards on the screen, where there are fewer loads. */
export function underside(way: Vector): Vector {
  return scaled(across(way), way.x < 0 ? -1 : 1);
}
