// The T-beam in cross-section, to scale.

import "./TeeSection.css";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { endsOf, line } from "../../kit/models/shapes.ts";
import { say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import { Lens } from "../../views/field/lens.ts";
import { type Size, useSize } from "../../views/size.ts";
import { Label } from "../../views/structure/marks.tsx";
import { path } from "../../views/structure/vector.ts";
import { FLANGE, SLAB, WEB } from "./models.ts";

interface Props {
  depth: number;
  /** Sets the scale, so that it stays while the depth changes. */
  deepest: number;
}

export function TeeSection(props: Props): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  const size = useSize(holder);
  return (
    <>
      <div class="panel-head">
        <h2>{name()}</h2>
      </div>
      <div ref={holder} class="canvas tee-section">
        {size && <Picture {...props} size={size} />}
      </div>
    </>
  );
}

function name(): string {
  return say("tBeamSectionCm");
}

function Picture({ depth, deepest, size }: Props & { size: Size }): JSX.Element {
  const { width, height, em } = size;
  const lens = new Lens(
    endsOf(line(-FLANGE / 2, -deepest, FLANGE / 2, 0)),
    endsOf(line(3 * em, 2.4 * em, width - 3 * em, height - 2.4 * em)),
  );
  const block = (breadth: number, top: number, bottom: number, tint: string): JSX.Element => (
    <rect
      class={tint}
      {...lens.toScreen({ x: -breadth / 2, y: -top })}
      width={breadth * lens.scale}
      height={(bottom - top) * lens.scale}
    />
  );
  const dimension = (ends: ReturnType<typeof line>, right: number, down: number): JSX.Element => {
    const [a, b] = endsOf(ends);
    const off = (point: typeof a, reach: number): typeof a => {
      const { x, y } = lens.toScreen(point);
      return { x: x + right * reach * em, y: y + down * reach * em };
    };
    const ticks = [a, b].map((end) => path(off(end, 0.3), off(end, 0.9))).join("");
    return (
      <>
        <path class="thin" d={path(off(a, 0.6), off(b, 0.6)) + ticks} />
        <Label
          at={off({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 }, right ? 1.9 : 1.4)}
          em={em}
          text={figure(100 * Math.hypot(b.x - a.x, b.y - a.y))}
        />
      </>
    );
  };
  const [flange, web] = [FLANGE / 2, WEB / 2];
  return (
    <svg class="drawing" width={width} height={height} role="img" aria-label={name()}>
      {block(FLANGE, 0, SLAB.t, "tint-1")}
      {block(WEB, SLAB.t, depth, "tint-3")}
      {dimension(line(-flange, 0, flange, 0), 0, -1)}
      {dimension(line(-web, -depth, web, -depth), 0, 1)}
      {dimension(line(-flange, 0, -flange, -SLAB.t), -1, 0)}
      {dimension(line(flange, 0, flange, -depth), 1, 0)}
    </svg>
  );
}
