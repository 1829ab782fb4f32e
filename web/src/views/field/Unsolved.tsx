// What stands in place of a field that is not solved: the motion of a mechanism, or else the progress.

import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { type Field, sketchOf } from "../../engine/fields.ts";
import type { ModelFile } from "../../engine/model.ts";
import type { Solving } from "../../engine/solving.ts";
import { SWAY_SECONDS, sway } from "../../motion/clock.ts";
import { reducedMotion } from "../../motion/entrance.ts";
import { say } from "../../text/messages.ts";
import { FieldView } from "./FieldView.tsx";
import { Progress } from "./Progress.tsx";
import { SurfaceView } from "./SurfaceView.tsx";

/** Of a larger mechanism, finding the motion again would hold up the page. */
const MOST_NODES = 12_000;

interface Props {
  model: ModelFile;
  state: Exclude<Solving, { status: "solved" }>;
}

export function Unsolved({ model, state }: Props): JSX.Element {
  const notice = state.status === "refused" ? state.notice : undefined;
  const moving = notice?.mechanism && notice.nodes.length <= MOST_NODES && sketchOf(model);
  return moving ? <Motion field={moving} /> : <Progress state={state} />;
}

function Motion({ field }: { field: Field }): JSX.Element {
  const [time, setTime] = useState(SWAY_SECONDS);
  useEffect(() => {
    if (reducedMotion.matches) return;
    const start = performance.now();
    let frame = 0;
    const tick = (): void => {
      const seconds = (performance.now() - start) / 1000;
      setTime(seconds);
      if (seconds < SWAY_SECONDS) frame = requestAnimationFrame(tick);
    };
    tick();
    return () => cancelAnimationFrame(frame);
  }, [field]);
  const View = field.summary.hasPlates ? SurfaceView : FieldView;
  const note = say("motionNeedsNoForce");
  return <View label={note} field={field} deformed share={() => sway(time)} note={note} />;
}
