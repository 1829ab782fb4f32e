// What is written beside a load on a surface.

import type { LoadMark } from "../../engine/fields.ts";
import { at, best } from "../../lists.ts";
import { say } from "../../text/messages.ts";
import { figure, placeName, signed, withUnit } from "../../text/numbers.ts";
import { degreeName, type Units, unitName } from "../../text/units.ts";

const DIMENSIONS = {
  force: "force",
  moment: "moment",
  line: "forcePerLength",
  area: "stress",
} as const;

type Described = Pick<LoadMark, "kind" | "values" | "between">;

/** The end with the greater value, along which the load's arrow points. */
export function strongest({ values }: Described): [number, number, number] {
  return best(values, (value) => -Math.hypot(...value));
}

export function heatLabel(units: Units | undefined, rise = 0, difference = 0): string | undefined {
  const degrees = (value: number): string => withUnit(signed(figure(value)), degreeName(units));
  const parts = [rise && degrees(rise), difference && `↕\u00a0${degrees(difference)}`];
  return parts.filter(Boolean).join(", ") || undefined;
}

/** A value that acts against the `arrow` is negative. A load that is askew to it lists its components. */
export function loadLabel(
  units: Units | undefined,
  load: Described,
  arrow = strongest(load),
): string {
  const { kind, values, between } = load;
  if (kind === "weight") return say("selfWeight");
  if (kind === "heat") return `ΔT\u00a0${heatLabel(units, values[0][0], values[0][1])}`;
  const isInPlan = arrow[0] === 0 && arrow[1] === 0;
  const sizes = values.map((value) => {
    const along = value.reduce((sum, own, axis) => sum + own * at(arrow, axis), 0);
    const size = Math.hypot(...value);
    const isAskew = isInPlan && Math.abs(along) < 0.999 * size * Math.hypot(...arrow);
    return isAskew ? placeName([value]) : figure(size * (along < 0 ? -1 : 1));
  });
  const size = withUnit([...new Set(sizes)].join(" … "), unitName(units, DIMENSIONS[kind]));
  if (!between) return size;
  const [from, to] = between.map((end) => placeName([end]));
  return say("sizeFromTo", { size, from, to });
}
