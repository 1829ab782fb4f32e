import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { at } from "../lists.ts";
import { elapsed } from "../motion/clock.ts";
import { speed, useEntrance } from "../motion/entrance.ts";
import { say } from "../text/language.ts";
import { Menu } from "../views/controls/Menu.tsx";
import { pointed } from "../views/highlight.ts";
import { type Address, address, changed, href, replace, visit } from "./address.ts";
import { Header } from "./Header.tsx";
import { useStepKeys } from "./keys.ts";
import type { Lesson, LessonEntry } from "./lesson.ts";
import { Narration } from "./Narration.tsx";
import { Parameters } from "./parameters.ts";
import { StageBar } from "./StageBar.tsx";
import { locate, neighbour, type Position } from "./timeline.ts";

const READING_SECONDS = 7;

const isAtRest = computed(() => elapsed.value === Number.POSITIVE_INFINITY);

interface Props {
  entry: LessonEntry;
  lesson: Lesson;
  lessons: LessonEntry[];
}

export function Player({ entry, lesson, lessons }: Props): JSX.Element {
  const { query } = address.value;
  const lastGood = useRef(new Map<string, unknown>());
  const parameters = new Parameters(query, lastGood.current);
  const { stages, menu } = lesson(parameters);
  const position = locate(stages, address.value);
  const stage = at(stages, position.stage);
  const step = at(stage.steps, position.step)();
  const place = `${query.get("example")}/${stage.id}/${position.step}`;

  const addressOf = (target: Position): Address => {
    const { id, resets = [] } = at(stages, target.stage);
    const dropped = [...(step.ownParameters ?? []), ...resets].map((name) => [name, undefined]);
    const rest = changed(query, Object.fromEntries(dropped));
    return { lesson: entry.id, stage: id, step: String(target.step + 1), query: rest };
  };
  const [isPlaying, setPlaying] = useState(false);
  const isSteppingBack = useRef(false);
  const move = (by: number, isWholeStage = false): void => {
    // Keys can come faster than renders, so the present address counts, not this render's.
    const from = locate(stages, address.peek());
    const start = stages[from.stage + by] && { stage: from.stage + by, step: 0 };
    const target = isWholeStage ? start : neighbour(stages, from, by);
    setPlaying(false);
    if (!target) return;
    isSteppingBack.current = by < 0;
    visit(addressOf(target));
  };
  useStepKeys(move);
  useEntrance(`${place}/${query.get("state")}`, step.seconds ?? 0, isSteppingBack.current);

  const scene = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    isSteppingBack.current = false;
    pointed.value = undefined;
  }, [place]);
  useLayoutEffect(() => void scene.current?.scrollTo(0, 0), [stage.id]);
  useEffect(() => {
    document.title = `${stage.name} · ${entry.name()} · stepfem`;
  });

  const next = neighbour(stages, position, 1);
  const isWaiting = isPlaying && isAtRest.value;
  useEffect(() => {
    if (!isWaiting) return;
    if (!next) return setPlaying(false);
    const wait = ((step.pause ?? READING_SECONDS) * 1000) / speed.value;
    const timer = setTimeout(() => replace(addressOf(next)), wait);
    return () => clearTimeout(timer);
  });
  const togglePlay = (): void => {
    if (!isPlaying && next && isAtRest.peek()) visit(addressOf(next));
    setPlaying(!isPlaying && next !== undefined);
  };

  const faults = [position.fault, ...parameters.faults].filter(Boolean);
  return (
    <div class="player">
      <Header>
        <Menu
          label={say("Lesson", "Lektion")}
          items={lessons.map(({ id, name }) => ({
            name: name(),
            href: `#/${id}`,
            isCurrent: id === entry.id,
          }))}
        />
        {menu}
      </Header>
      <StageBar stages={stages} position={position} linkTo={(target) => href(addressOf(target))} />
      <main ref={scene} class="scene">
        {faults.length > 0 && (
          <p class="banner" role="alert">
            {faults.join(" ")}
          </p>
        )}
        {step.scene}
      </main>
      <Narration
        step={step}
        number={position.step + 1}
        count={stage.steps.length}
        isFirst={position.stage + position.step === 0}
        isLast={!next}
        isPlaying={isPlaying}
        move={move}
        togglePlay={togglePlay}
      />
    </div>
  );
}
