// Haunches and lack of fit.

import "./member-marks.css";
import { at, largest, range } from "../../../lists.ts";
import { figure, signed, withUnit } from "../../../text/numbers.ts";
import { classes, elementTint } from "../../tint.ts";
import type { Parts } from "../drawing.ts";
import { extent, Label } from "../marks.tsx";
import type { Sheet } from "../sheet.ts";
import { along, between, path, unit } from "../vector.ts";
import type { Extras } from "./extras.ts";
import { underside } from "./note.tsx";

/** Of the deepest section, in em. It hangs below the member, clear of its loads. */
const DEPTH = 1.3;
const PIECES = 12;

export function haunches(sheet: Sheet, { haunches }: Extras): Parts {
  const { em, geometry, drawing } = sheet;
  const [mostI, mostA] = (["I", "A"] as const).map((key) =>
    largest(haunches.flatMap((own) => own[key] ?? [])),
  );
  const below = haunches.map(({ element, I, A }) => {
    const depths =
      I?.map((own) => Math.cbrt(own / (mostI || 1))) ?? A?.map((own) => own / (mostA || 1));
    const member = at(geometry.elements, element);
    if (!depths || member.depths) return undefined;
    const side = underside(unit(between(...sheet.ends(member.nodes))));
    const [upper = [], lower = []] = [0, em].map((size) =>
      range(PIECES + 1).map((i) => {
        const depth = at(depths, 0) + ((at(depths, 1) - at(depths, 0)) * i) / PIECES;
        return along(sheet.pointOn(member, i / PIECES), side, DEPTH * size * depth);
      }),
    );
    sheet.space.takeLine(at(lower, 0), at(lower, -1), member);
    const { sense, emphasis, cue } = drawing.member?.(element) ?? {};
    return (
      <path
        key={element}
        class={classes("member solid haunch", sense ?? elementTint(element), emphasis)}
        d={`${path(...upper, ...lower.toReversed())}z`}
        {...cue}
      />
    );
  });
  return { below };
}

export function misfits(sheet: Sheet, { misfits, units }: Extras): Parts {
  const { em, geometry, drawing, space } = sheet;
  const isInMetres = units?.length === "m";
  const labels: Parts["labels"] = () =>
    misfits.map(({ element, length }) => {
      if (!length || !drawing.showsLoads) return undefined;
      const member = at(geometry.elements, element);
      const size = signed(figure(isInMetres ? 1000 * length : length, 4));
      const text = `Δℓ = ${withUnit(size, isInMetres ? "mm" : units?.length)}`;
      const side = underside(unit(between(...sheet.ends(member.nodes))));
      const point = along(sheet.pointOn(member, 0.5), side, 0.6 * em);
      const place = space.claimBeside(point, side, extent({ text }, 0.9 * em));
      return (
        <g key={element} class="load" {...drawing.loadCue}>
          <Label at={place} em={0.9 * em} text={text} />
        </g>
      );
    });
  return { labels };
}
