import type { PlotProps } from "./Plot.tsx";

/** An export finds here the numbers behind a plot. */
export const plotValues = new WeakMap<Element, PlotProps>();
