import type { JSX } from "preact";
import { say } from "../text/language.ts";
import type { Stage } from "./lesson.ts";
import type { Position } from "./timeline.ts";

interface Props {
  stages: Stage[];
  position: Position;
  linkTo: (position: Position) => string;
}

export function StageBar({ stages, position, linkTo }: Props): JSX.Element {
  return (
    <nav class="stages" aria-label={say("Stages", "Abschnitte")}>
      {stages.map(({ id, name, steps }, stage) => {
        const isCurrent = stage === position.stage;
        const done = isCurrent
          ? (position.step + 1) / steps.length
          : Number(stage < position.stage);
        return (
          <a
            key={id}
            href={linkTo({ stage, step: 0 })}
            aria-current={isCurrent ? "step" : undefined}
            style={{ "--done": done }}
          >
            <span>{name}</span>
          </a>
        );
      })}
    </nav>
  );
}
