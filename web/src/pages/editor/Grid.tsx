// What every drawing sheet has: a grid with its coordinates, and buttons that zoom.

import type { JSX } from "preact";
import { range } from "../../lists.ts";
import { say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import { Icon } from "../../views/controls/Icon.tsx";
import type { Size } from "../../views/size.ts";
import type { Camera } from "../../views/structure/drawing.ts";
import { bounds } from "../../views/structure/vector.ts";
import { toModel, toScreen, zoomed } from "./camera.ts";
import type { Workspace } from "./workspace.ts";

interface View {
  camera: Camera;
  size: Size;
}

export function Grid({
  camera,
  size,
  unit,
  step,
}: View & { unit?: string; step: number }): JSX.Element {
  const { low, high } = bounds(
    [
      { x: 0, y: 0 },
      { x: size.width, y: size.height },
    ].map((corner) => toModel(camera, size, corner)),
  );
  const lines = (axis: "x" | "y"): { value: number; pixel: number }[] => {
    const first = Math.ceil(low[axis] / step);
    return range(Math.min(200, Math.floor(high[axis] / step) - first + 1)).map((i) => {
      const value = (first + i) * step;
      return { value, pixel: toScreen(camera, size, { x: value, y: value })[axis] };
    });
  };
  const [xs, ys] = [lines("x"), lines("y")];
  const isNamed = ({ value }: { value: number }): boolean =>
    step * camera.scale > 3 * size.em || Math.round(value / step) % 2 === 0;
  return (
    <svg class="grid" aria-hidden="true">
      <path
        d={[
          ...xs.map(({ pixel }) => `M${pixel} 0V${size.height}`),
          ...ys.map(({ pixel }) => `M0 ${pixel}H${size.width}`),
        ].join("")}
      />
      {xs
        .filter((line) => isNamed(line) && line.pixel > 3 * size.em)
        .map(({ value, pixel }) => (
          <text key={`x${value}`} x={pixel + 3} y={size.em} data-x={value}>
            {figure(value, 6)}
          </text>
        ))}
      {ys
        .filter((line) => isNamed(line) && line.pixel > 2.4 * size.em)
        .map(({ value, pixel }) => (
          <text key={`y${value}`} x={4} y={pixel - 3} data-y={value}>
            {figure(value, 6)}
          </text>
        ))}
      <text x={4} y={size.em}>
        {unit}
      </text>
    </svg>
  );
}

export function ZoomButtons({
  workspace,
  camera,
  size,
}: View & { workspace: Workspace }): JSX.Element {
  const look = (next: Camera | undefined) => (): void => {
    workspace.camera.value = next;
  };
  const buttons: [string, JSX.Element | string, () => void][] = [
    [say("zoomIn"), "+", look(zoomed(camera, size, 1.4))],
    [say("zoomOut"), "−", look(zoomed(camera, size, 1 / 1.4))],
    [say("showEverything"), <Icon key="fit" name="fit" />, look(undefined)],
  ];
  return (
    <div class="zoom">
      {buttons.map(([name, content, click]) => (
        <button
          key={name}
          type="button"
          class="button square"
          aria-label={name}
          title={name}
          onClick={click}
        >
          {content}
        </button>
      ))}
    </div>
  );
}
