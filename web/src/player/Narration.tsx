import "./Narration.css";
import type { JSX } from "preact";
import { speed } from "../motion/entrance.ts";
import { say } from "../text/messages.ts";
import { figure } from "../text/numbers.ts";
import { withWholeQuantities } from "../text/unbroken.ts";
import { Icon } from "../views/controls/Icon.tsx";
import type { Step } from "./lesson.ts";

interface Props {
  step: Step;
  number: number;
  count: number;
  isFirst: boolean;
  isLast: boolean;
  isPlaying: boolean;
  move: (by: number) => void;
  togglePlay: () => void;
}

function nextSpeed(): void {
  speed.value = speed.value >= 4 ? 0.5 : speed.value * 2;
}

export function Narration(props: Props): JSX.Element {
  const { step, number, count, isPlaying, move } = props;
  const pace = `${figure(speed.value)}×`;
  return (
    <footer class="narration">
      <div class="words" aria-live="polite" aria-atomic="true">
        <h1>{step.title}</h1>
        <p>{withWholeQuantities(step.caption)}</p>
      </div>
      <div class="transport">
        <span class="count">{say("numberOf", { number, count })}</span>
        <button type="button" class="button" aria-disabled={props.isFirst} onClick={() => move(-1)}>
          <Icon name="left" />
          <span class="label">{say("back")}</span>
        </button>
        <span class="joined">
          <button
            type="button"
            class="button play"
            aria-disabled={props.isLast}
            onClick={props.togglePlay}
          >
            <Icon name={isPlaying ? "pause" : "play"} />
            <span class="label">{isPlaying ? say("pause") : say("play")}</span>
          </button>
          <button
            type="button"
            class="button speed"
            aria-label={say("speedOf", { pace })}
            onClick={nextSpeed}
          >
            {pace}
          </button>
        </span>
        <button
          type="button"
          class="button primary"
          aria-disabled={props.isLast}
          onClick={() => move(1)}
        >
          {say("next")}
          <Icon name="right" />
        </button>
      </div>
    </footer>
  );
}
