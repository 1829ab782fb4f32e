import type { JSX } from "preact";
import { useState } from "preact/hooks";
import bracedSquare from "../../../../examples/braced-square.json";
import { solved, walkthrough } from "../../engine/engine.ts";
import { at } from "../../lists.ts";
import { say } from "../../text/messages.ts";
import { Structure } from "../../views/structure/Structure.tsx";
import { deformation, forceLooks, geometryOf } from "../../walkthrough/geometry.ts";

/** A solved truss whose load can be dragged. */
export function LiveTruss(): JSX.Element {
  const [load, setLoad] = useState(at(bracedSquare.loads, 0));
  const original = solved(walkthrough(bracedSquare));
  const steps = solved(walkthrough({ ...bracedSquare, loads: [load] }));
  const { motion, note } = deformation(steps, original);
  const legend = say("dragLoadBarForces");
  return (
    <Structure
      label={say("aSolvedTruss")}
      geometry={geometryOf(steps, original)}
      drawing={{ member: forceLooks(steps), showsLoads: true, motion, note: `${legend} · ${note}` }}
      editing={{ changeLoad: (_, { x, y }) => setLoad({ ...load, fx: x, fy: y }) }}
    />
  );
}
