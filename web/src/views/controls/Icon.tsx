import "./Icon.css";
import type { JSX } from "preact";

const PATHS = {
  left: "M13 8H3m4-4L3 8l4 4",
  right: "M3 8h10M9 4l4 4-4 4",
  down: "m4 6 4 4 4-4",
  play: "M4.5 3v10l8.5-5z",
  pause: "M4 3h2v10H4zm6 0h2v10h-2z",
  reset: "M3 8a5 5 0 1 0 1.7-3.75L2.8 6M2.8 2.8V6H6",
  close: "M3.5 3.5l9 9m0-9-9 9",
  bin: "M2.5 4.5h11M6 4.5v-2h4v2M4 4.5l.6 9h6.8l.6-9M6.8 7v4m2.4-4v4",
  more: "M2.5 4h11M2.5 8h11M2.5 12h11",
  pencil: "M2.5 13.5l.8-3.3L11 2.5 13.5 5l-7.7 7.7zM9.5 4l2.5 2.5",
  outward: "M7 3H3v10h10V9M9.5 2.5h4v4M13.5 2.5 7.5 8.5",
  up: "m4 10 4-4 4 4",
  undo: "M5.5 3 2.5 6l3 3M2.5 6h7a3.5 3.5 0 0 1 0 7H6",
  redo: "m10.5 3 3 3-3 3m3-3h-7a3.5 3.5 0 0 0 0 7H10",
  fit: "M2.5 6V2.5H6m4 0h3.5V6m0 4v3.5H10m-4 0H2.5V10",
  tick: "m2.5 8.5 3.8 4 7.2-9",
  moon: "M13.5 9.5a5.8 5.8 0 1 1-7-7 4.7 4.7 0 0 0 7 7z",
  sun: "M8 5.2a2.8 2.8 0 1 0 0 5.6 2.8 2.8 0 0 0 0-5.6M8 1v1.5m0 11V15M1 8h1.5m11 0H15M3 3l1.1 1.1m7.8 7.8L13 13M3 13l1.1-1.1m7.8-7.8L13 3",
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }): JSX.Element {
  const isSolid = name === "play" || name === "pause";
  return (
    <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} fill={isSolid ? "currentColor" : "none"} />
    </svg>
  );
}
