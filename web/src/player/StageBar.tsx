import "./StageBar.css";
import type { JSX } from "preact";
import { at } from "../lists.ts";
import { say } from "../text/messages.ts";
import type { Stage } from "./lesson.ts";
import type { Position } from "./timeline.ts";

interface Props {
  stages: Stage[];
  position: Position;
  linkTo: (position: Position) => string;
}

/** A closed group is one entry. An open one takes the bar, between its two neighbours. */
function entries(stages: Stage[], open: string | undefined): { stage: number; name: string }[] {
  return stages.flatMap(({ name, group }, stage) => {
    const [before, after] = [stages[stage - 1]?.group, stages[stage + 1]?.group];
    if (open) return [group, before, after].includes(open) ? [{ stage, name }] : [];
    return group && group === before ? [] : [{ stage, name: group ?? name }];
  });
}

export function StageBar({ stages, position, linkTo }: Props): JSX.Element {
  const current = at(stages, position.stage);
  return (
    <nav class="stages" aria-label={say("stages")}>
      {entries(stages, current.group).map(({ stage, name }) => {
        const isCurrent = stage === position.stage;
        const done = isCurrent
          ? (position.step + 1) / current.steps.length
          : Number(stage < position.stage);
        return (
          <a
            key={stage}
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
