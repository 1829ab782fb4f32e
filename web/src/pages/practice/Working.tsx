// The sums behind a solution.

import "./Working.css";
import type { JSX } from "preact";
import type { WorkedTask } from "../../engine/practice.ts";
import { say } from "../../text/messages.ts";
import { bracketed, figure, scientific } from "../../text/numbers.ts";
import { ElementBadge } from "../../views/DataTable.tsx";
import type { Walk } from "../../walkthrough/walk.ts";

/** What each element adds to a cell of K. */
export function Contributions({
  walk,
  shares,
  digits,
}: {
  walk: Walk;
  shares: [number, number][];
  digits: number;
}): JSX.Element {
  return (
    <span class="sum">
      {shares.map(([element, value], index) => (
        <span key={element}>
          {index > 0 && "+ "}
          <ElementBadge index={element} id={walk.id(element)} />{" "}
          {index > 0 ? bracketed(figure(value, digits)) : figure(value, digits)}
        </span>
      ))}
      {shares.length === 0 && say("noElementAdds")}
    </span>
  );
}

/** Stiffnesses times displacements, less the load. */
export function Working({
  worked: { products, load, digits },
}: {
  worked: WorkedTask;
}): JSX.Element {
  return (
    <p class="sum">
      {products.map(({ dof, stiffness, displacement }, index) => (
        <span key={dof}>
          {index > 0 ? "+" : "="} {bracketed(figure(stiffness, digits))} ·{" "}
          {bracketed(scientific(displacement, digits))}
        </span>
      ))}
      {load !== 0 && (
        <span>
          {products.length === 0 && "= "}− {bracketed(figure(load, digits))}
        </span>
      )}
    </p>
  );
}
