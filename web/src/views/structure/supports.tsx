import type { JSX } from "preact";
import { at, best, range } from "../../lists.ts";
import { classes } from "../tint.ts";
import type { Support } from "./drawing.ts";
import { extent, Label } from "./marks.tsx";
import type { Sheet } from "./sheet.ts";
import { along, degreesOf, flipped, heading, scaled, type Vector } from "./vector.ts";

// The symbols hang below the origin and are measured in em.
function ground(depth: number): string {
  const hatches = range(6).map((i) => `M${-1.15 + 0.52 * i} ${depth}l-.42 .5`);
  return `M-1.6 ${depth}h3.2${hatches.join("")}`;
}
export function wall(half: number, depth = 0): string {
  const hatches = range(Math.min(2000, Math.floor(half / 0.26))).map(
    (i) => `M${half - 0.52 * i} ${depth}l-.42 .5`,
  );
  return `M${-half} ${depth}H${half}${hatches.join("")}`;
}
const TRIANGLE = "M0 0L1 1.75H-1z";
export const SYMBOLS: Record<Support["kind"], { lines: string; depth: number }> = {
  wall: {
    lines: "",
    depth: 1,
  },
  clamp: { lines: wall(1.3), depth: 0.6 },
  guide: { lines: `M-1 0H1${ground(0.45)}`, depth: 1 },
  lock: { lines: "M-.65-.65h1.3v1.3h-1.3z", depth: 0.8 },
  coil: {
    lines: `M.45 0a.45 .45 0 0 0-1 0a.7 .7 0 0 0 1.45 0a1 1 0 0 0-2.1 0v1.5${ground(1.5)}`,
    depth: 2,
  },
  pin: { lines: TRIANGLE + ground(1.75), depth: 2.25 },
  roller: { lines: TRIANGLE + ground(2.2), depth: 2.7 },
  spring: { lines: `M0 0v1.1l.6 .15-1.2 .3 1.2 .3-1.2 .3 .6 .15v.3${ground(2.6)}`, depth: 3.1 },
};

/** Towards the ground: downwards if the members allow it. */
function groundward(sheet: Sheet, { node, axis, kind }: Support): Vector {
  if (sheet.geometry.isOblique) return heading(90);
  const ways = axis ? [scaled(flipped(axis), -1), flipped(axis)] : [90, 180, 0, -90].map(heading);
  // A clamp faces its member.
  const isClear = kind === "clamp" ? -1 : 0.3;
  return best(ways, (way) => Math.max(isClear, sheet.nearness(node, way)) - 0.01 * way.y);
}

export function supports(sheet: Sheet): JSX.Element[] {
  const { em, drawing } = sheet;
  if (drawing.supports === "hidden") return [];
  const isFaded = drawing.supports === "faded";
  const placed = sheet.geometry.supports.map((support) => {
    // Supports that stand for nothing in this step stay where the structure was.
    const point = at(isFaded ? sheet.rest : sheet.points, support.node);
    const way = groundward(sheet, support);
    const { depth } = SYMBOLS[support.kind];
    const isFlat = depth < 1;
    const half = { x: isFlat && way.x ? 0.3 : 1.4, y: isFlat && way.y ? 0.3 : 1.05 };
    if (!isFaded)
      sheet.space.take(along(point, way, (isFlat ? 0.3 : depth - 0.9) * em), scaled(half, em));
    // The ground of a slanting support reaches past its foot, into a level label.
    const clearance = 2.4 * Math.abs(way.x * way.y);
    return { support, point, way, foot: along(point, way, (depth + clearance) * em) };
  });
  return placed.map(({ support: { kind, note }, point, way, foot }, index) => (
    <g key={index} class={classes("support", isFaded && "faded")} {...drawing.supportCue}>
      <path
        class={kind}
        d={kind === "wall" ? wall(sheet.halfDepth / em + 0.7) : SYMBOLS[kind].lines}
        transform={`translate(${point.x} ${point.y}) rotate(${degreesOf(way) - 90}) scale(${em})`}
      />
      {note && !isFaded && !drawing.hidesNumbers && (
        <Label
          at={sheet.space.claimBeside(foot, way, extent({ text: note }, 0.9 * em))}
          em={0.9 * em}
          text={note}
        />
      )}
    </g>
  ));
}
