// Two pictures of a slab.

import "./Tiles.css";
import type { ComponentChildren, JSX } from "preact";
import type { Field } from "../engine/fields.ts";
import type { Layer } from "../engine/studies.ts";
import { measuredIn } from "../text/messages.ts";
import { italic } from "../text/symbol.ts";
import type { SurfaceLook } from "../views/field/SurfaceView.tsx";
import { SurfaceView } from "../views/field/SurfaceView.tsx";
import type { PlotProps } from "../views/plot/Plot.tsx";
import { Plot } from "../views/plot/Plot.tsx";

/** Grows downwards, so that moments lie on the tension side and settlements below the ground. */
export function DownwardPlot(
  props: Pick<PlotProps, "name" | "entrances" | "overlay"> & {
    title?: ComponentChildren;
    layers: Layer[];
    include?: number[];
    along?: string;
  },
): JSX.Element {
  const { title, include = [0], along = "x", ...others } = props;
  return (
    <Plot
      {...others}
      title={title ?? props.name}
      x={{ title: measuredIn(italic(along), "m"), include: [0] }}
      y={{ include, isReversed: true }}
    />
  );
}

export function Surface({
  children,
  ...view
}: SurfaceLook & { label: string; field: Field; children?: ComponentChildren }): JSX.Element {
  return (
    <>
      <div class="panel-head">
        <h2>{view.label}</h2>
      </div>
      <SurfaceView {...view} />
      {children && <div class="tile-controls">{children}</div>}
    </>
  );
}
