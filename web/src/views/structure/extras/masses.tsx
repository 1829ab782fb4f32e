// Point masses.

import "./masses.css";
import type { ModelFile } from "../../../engine/model.ts";
import { at } from "../../../lists.ts";
import { figure, withUnit } from "../../../text/numbers.ts";
import { timeName } from "../../../text/units.ts";
import type { Parts } from "../drawing.ts";
import type { Sheet } from "../sheet.ts";
import { along, heading } from "../vector.ts";
import type { Extras } from "./extras.ts";
import { note } from "./note.tsx";

const NAMES = new Map([
  ["N·s²/m", "kg"],
  ["kN·s²/m", "t"],
  ["N·s²/mm", "t"],
]);

/** Of a mass, and of a rotary inertia. */
export function massUnits(units: ModelFile["units"]): (string | undefined)[] {
  const { force, length } = units ?? {};
  const fitting = force && length && `${force}·${timeName(units)}²/${length}`;
  const name = units?.mass ?? NAMES.get(fitting ?? "");
  if (name) return [name, length && `${name}·${length}²`];
  return [fitting, fitting?.replace("/", "·")];
}

export function masses(sheet: Sheet, { masses, units }: Extras): Parts {
  const { em, space, nodeRadius } = sheet;
  const radius = nodeRadius + 0.4 * em;
  const [massUnit, inertiaUnit] = massUnits(units);
  const below = masses.map(({ node }, index) => {
    const point = at(sheet.points, node);
    space.take(point, { x: radius, y: radius });
    return <circle key={index} class="mass" cx={point.x} cy={point.y} r={radius} />;
  });
  const labels: Parts["labels"] = () =>
    masses.map(({ node, mass, inertia }) => {
      const lines = [
        mass && `m = ${withUnit(figure(mass, 4), massUnit)}`,
        ...inertia.map(
          (own, axis) => own && `J${"xyz"[axis]} = ${withUnit(figure(own, 4), inertiaUnit)}`,
        ),
      ];
      const side = sheet.clearSide(node, heading(-45));
      const text = lines.filter(Boolean).join("\n");
      return text && note(sheet, along(at(sheet.points, node), side, radius), side, { text });
    });
  return { below, labels };
}
