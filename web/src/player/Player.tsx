import "./Player.css";
import { computed, useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { at } from "../lists.ts";
import { elapsed } from "../motion/clock.ts";
import { speed, useEntrance } from "../motion/entrance.ts";
import {
  type Address,
  address,
  href,
  linkTo,
  replace,
  stepping,
  visit,
} from "../navigation/address.ts";
import { Parameters } from "../navigation/parameters.ts";
import { isEmbedded, isPresenting, isVeiling, stopPresenting } from "../navigation/presenting.ts";
import { language } from "../text/language.ts";
import { say } from "../text/messages.ts";
import { ToolMenu } from "../tools/ToolMenu.tsx";
import { Icon } from "../views/controls/Icon.tsx";
import { Menu } from "../views/controls/Menu.tsx";
import { stacked, useFold } from "../views/fold.ts";
import { classes } from "../views/tint.ts";
import { useFetchAhead } from "./fetch-ahead.ts";
import { Header } from "./Header.tsx";
import { useStepKeys } from "./keys.ts";
import type { Lesson, LessonEntry } from "./lesson.ts";
import { Narration } from "./Narration.tsx";
import { StageBar } from "./StageBar.tsx";
import { addressFrom, build, steppingFrom } from "./stepping.ts";
import { locate, neighbour, type Position } from "./timeline.ts";

const READING_SECONDS = 7;

const isAtRest = computed(() => elapsed.value === Number.POSITIVE_INFINITY);

interface Props {
  entry: Pick<LessonEntry, "id" | "name">;
  lesson: Lesson;
  lessons: LessonEntry[];
  /** Downloads the lesson that follows. */
  fetchNext?: () => Promise<unknown>;
}

export function Player({ entry, lesson, lessons, fetchNext }: Props): JSX.Element {
  const { query } = address.value;
  const lastGood = useRef(new Map<string, unknown>());
  const parameters = new Parameters(query, lastGood.current);
  const { stages, menu } = lesson(parameters);
  const position = locate(stages, address.value);
  const stage = at(stages, position.stage);
  const step = build(stages, position, parameters);
  const placeOf = (of: Position): string =>
    `${query.get("example")}/${of.stage}/${at(at(stages, of.stage).steps, of.step).id}`;
  const place = placeOf(position);
  const unveiled = useSignal("");

  const here = { lesson: entry.id, stages, position, step, parameters };
  const addressOf = (target: Position): Address => addressFrom(here, target, query);
  useLayoutEffect(() => {
    stepping.current = steppingFrom(here);
    // A control has moved this step to another number, which a link must name.
    const [shown, number] = [address.peek(), String(position.step + 1)];
    if (shown.stepIds && (shown.step ?? "1") !== number)
      replace({ ...shown, stage: stage.id, step: number });
    return () => {
      stepping.current = undefined;
    };
  });
  const [isPlaying, setPlaying] = useState(false);
  const isSteppingBack = useRef(false);
  const isVeiled = isVeiling.value && !isPlaying && unveiled.value !== place;
  const move = (by: number, isWholeStage = false): void => {
    // Keys can come faster than renders, so the present address counts, not this render's.
    const from = locate(stages, address.peek());
    if (by > 0 && !isWholeStage && isVeiling.peek() && unveiled.peek() !== placeOf(from)) {
      unveiled.value = placeOf(from);
      return;
    }
    const start = stages[from.stage + by] && { stage: from.stage + by, step: 0 };
    const target = isWholeStage ? start : neighbour(stages, from, by);
    setPlaying(false);
    if (!target) return;
    isSteppingBack.current = by < 0;
    if (by < 0) unveiled.value = placeOf(target);
    visit(addressOf(target));
  };
  useStepKeys(move);
  useFetchAhead(position.stage === stages.length - 1, fetchNext);
  useEntrance(
    `${place}/${query.get("state")}`,
    step.seconds ?? 0,
    isVeiled ? "held" : isSteppingBack.current ? "skipped" : "played",
  );

  const scene = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    isSteppingBack.current = false;
  }, [place]);
  useFold(scene, `${place}/${language.value}`);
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

  const listed = lessons.some(({ id }) => id === entry.id) ? lessons : [entry, ...lessons];
  const items = listed.map(({ id, name }) => ({
    name: name(),
    href: lessons.some((own) => own.id === id) ? linkTo(id) : href(address.value),
    isCurrent: id === entry.id,
  }));
  const faults = [position.fault, ...parameters.faults].filter(Boolean);
  return (
    <div class={classes("player", isVeiled && "veiled")}>
      <Header tools={<ToolMenu subject={step.subject} />}>
        {isEmbedded.value ? <b>{entry.name()}</b> : <Menu label={say("lesson")} items={items} />}
        {menu}
      </Header>
      {isPresenting.value && (
        <button
          type="button"
          class="button square leave"
          aria-label={say("stopPresenting")}
          onClick={stopPresenting}
        >
          <Icon name="close" />
        </button>
      )}
      <StageBar stages={stages} position={position} linkTo={(target) => href(addressOf(target))} />
      <main ref={scene} class="scene" tabIndex={stacked.matches ? 0 : undefined}>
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
        isLast={!next && !isVeiled}
        isPlaying={isPlaying}
        move={move}
        togglePlay={togglePlay}
      />
    </div>
  );
}
