import type { JSX } from "preact";
import type { ModelFile } from "../engine/model.ts";
import { bounds, flipped, path, ZERO } from "../views/structure/vector.ts";
import { elementTint } from "../views/tint.ts";

/** A small picture of a model, straight from its file. */
export function Outline({ model }: { model: ModelFile }): JSX.Element {
  const points = new Map(model.nodes?.map(({ id, x, y = 0 }) => [id, flipped({ x, y })]));
  const { low, size } = bounds([...points.values()]);
  const unit = Math.max(size.x / 1.9, size.y) / 22;
  const supports = [model.supports, model.springs].flatMap((list) => list ?? []);
  return (
    <svg
      class="drawing outline"
      aria-hidden="true"
      viewBox={`${low.x - 4 * unit} ${low.y - 3 * unit} ${size.x + 8 * unit} ${size.y + 9 * unit}`}
    >
      {supports.map(({ node = "", angle = 0 }, index) => {
        const { x, y } = points.get(node) ?? ZERO;
        const shape =
          index < (model.supports?.length ?? 0)
            ? "M0 0l2.2 4h-4.4z"
            : "M0 0v1.6l1.5 .6-3 .9 3 .9-1.5 .6v.8";
        return (
          <path
            key={index}
            class="thin"
            d={shape}
            transform={`translate(${x} ${y}) rotate(${-angle}) scale(${unit})`}
          />
        );
      })}
      {model.elements?.map(({ id, nodes }, index) => (
        <path
          key={id}
          class={`body ${elementTint(index)}`}
          d={path(...nodes.map((node) => points.get(node) ?? ZERO))}
          stroke-width={0.9 * unit}
        />
      ))}
      {[...points].map(([id, { x, y }]) => (
        <circle key={id} class="disc" cx={x} cy={y} r={1.1 * unit} stroke-width={0.5 * unit} />
      ))}
    </svg>
  );
}
