// Sketches of a single bar.

import type { JSX } from "preact";
import { ramp } from "../../../motion/clock.ts";
import { say } from "../../../text/messages.ts";
import { figure } from "../../../text/numbers.ts";
import { EM, Figure, Joint, NamedArrow } from "../../../views/Figure.tsx";
import { Arrow, Label } from "../../../views/structure/marks.tsx";
import {
  across,
  along,
  heading,
  path,
  scaled,
  type Vector,
  ZERO,
} from "../../../views/structure/vector.ts";
import { elementTint } from "../../../views/tint.ts";
import type { Walk } from "../../walk.ts";

interface Props {
  walk: Walk;
  element: number;
}

function point(x: number, y: number): Vector {
  return { x: x * EM, y: y * EM };
}

/** Held at one end and pulled at the other. */
export function StretchedBar({ walk, element }: Props): JSX.Element {
  const [start, end] = walk.nodeIds(element);
  const draw = (time: number): JSX.Element => {
    const tip = 3 + 2.2 * ramp(time, 0.5, 1.8);
    const dimension = (from: number, to: number): string =>
      path(point(from, 1.5), point(to, 1.5)) +
      [from, to].map((x) => path(point(x, 1.2), point(x, 1.8))).join("");
    return (
      <>
        <path
          class="thin"
          d={
            path(point(-8.8, -1.3), point(-8.8, 0.9)) +
            [-1.3, -0.75, -0.2, 0.35, 0.9]
              .map((y) => path(point(-8.8, y), point(-9.3, y + 0.45)))
              .join("")
          }
        />
        <path
          class={`body ${elementTint(element)}`}
          d={path(point(-8, -0.2), point(tip, -0.2))}
          stroke-width={6}
        />
        <g class="dimension">
          <path d={dimension(-8, 3) + dimension(3, tip)} />
        </g>
        <Label at={point(-2.5, 2.2)} em={EM} symbol={{ letter: "ℓ" }} />
        <g opacity={ramp(time, 1.2, 1.8)}>
          <Label at={point(4.1, 2.2)} em={EM} symbol={{ letter: "δ" }} />
        </g>
        <Label at={point(-2.5, -1.3)} em={EM} symbol={{ letter: "EA" }} />
        <NamedArrow
          from={point(tip + 0.8, -0.2)}
          to={point(tip + 3.2, -0.2)}
          labelAt={point(tip + 3.9, -0.2)}
          symbol={{ letter: "N" }}
          tint="load"
        />
        <Joint at={point(-8, -0.2)} id={start} />
        <Joint at={point(tip, -0.2)} id={end} />
      </>
    );
  };
  return <Figure label={say("barStretchedForce")} width={20} height={5.8} draw={draw} />;
}

/** Both ends may move along the bar. */
export function LocalBar({ walk, element }: Props): JSX.Element {
  const tint = elementTint(element);
  const draw = (): JSX.Element => (
    <>
      <path class={`body ${tint}`} d={path(point(-5, 0.8), point(5, 0.8))} stroke-width={6} />
      {walk.nodeIds(element).map((index, end) => {
        const x = end ? 5 : -5;
        const tail = end ? x + 0.8 : x - 3.2;
        return (
          <g key={index}>
            <NamedArrow
              from={point(x, -0.6)}
              to={point(x + 2, -0.6)}
              labelAt={point(x + 1, -1.6)}
              symbol={{ letter: "u", index, isTurned: true }}
              tint={tint}
            />
            <NamedArrow
              from={point(tail, 0.8)}
              to={point(tail + 2.4, 0.8)}
              labelAt={point(end ? 9 : -9, 0.8)}
              symbol={{ letter: "f", index, isTurned: true }}
              tint="load"
            />
            <Joint at={point(x, 0.8)} id={index} />
          </g>
        );
      })}
    </>
  );
  return <Figure label={say("endDisplacementsEndForces")} width={20} height={4.8} draw={draw} />;
}

/** Turns from the x axis into its place, between the two times. */
export function TurningBar({
  walk,
  element,
  during,
}: Props & { during: [number, number] }): JSX.Element {
  const degrees = walk.figure(element, "angle");
  const [start, end] = walk.nodeIds(element);
  const draw = (time: number): JSX.Element => {
    const angle = degrees * ramp(time, ...during);
    const way = heading(-angle);
    const radius = 1.7 * EM;
    const arc = `M${radius} 0A${radius} ${radius} 0 0 ${Number(angle < 0)} ${way.x * radius} ${way.y * radius}`;
    // Outside the circle that the bar sweeps.
    const labelAt = point(5.9, degrees < 0 ? -1.3 : 1.3);
    return (
      <>
        <g class="axes">
          <path class="thin dashed" d={path(ZERO, point(5.4, 0))} />
          <Label at={point(6, 0.05)} em={0.9 * EM} symbol={{ letter: "x" }} />
        </g>
        <path class="thin" d={arc} />
        <g class={elementTint(element)}>
          <path class="body" d={path(scaled(way, -3 * EM), scaled(way, 3 * EM))} stroke-width={6} />
          <Arrow from={scaled(way, 3.7 * EM)} to={scaled(way, 5 * EM)} em={0.8 * EM} />
          <Label
            at={along(scaled(way, 4.5 * EM), across(way), (degrees < 0 ? 1 : -1) * EM)}
            em={0.9 * EM}
            symbol={{ letter: "x", isTurned: true }}
          />
        </g>
        <Label
          at={labelAt}
          em={0.9 * EM}
          symbol={{ letter: "α" }}
          text={`${figure(Number(angle.toFixed(1)), 4)}°`}
        />
        <Joint at={scaled(way, -3 * EM)} id={start} />
        <Joint at={scaled(way, 3 * EM)} id={end} />
      </>
    );
  };
  return <Figure label={`α = ${figure(degrees)}°`} width={15} height={10.4} draw={draw} />;
}

export function SignConvention(): JSX.Element {
  const bar = (y: number, sign: number, time: number): JSX.Element => {
    const reach = 3 + 0.5 * sign * ramp(time, 0.8, 2);
    const line = path(point(6 - reach, y), point(6 + reach, y));
    return (
      <g class={sign > 0 ? "tension" : "compression"}>
        <path class="body" d={line} stroke-width={sign > 0 ? 6 : 10} />
        {sign < 0 && <path class="core" d={line} stroke-width={5} />}
        {[-1, 1].map((side) => {
          const [near, far] = [
            point(6 + side * (reach + 0.5), y),
            point(6 + side * (reach + 2.4), y),
          ];
          return (
            <g key={side}>
              <Arrow from={sign > 0 ? near : far} to={sign > 0 ? far : near} em={0.9 * EM} />
              <Joint at={point(6 + side * reach, y)} />
            </g>
          );
        })}
        <Label
          at={point(6, y - 1.3)}
          em={0.95 * EM}
          text={sign > 0 ? say("tensionPositive") : say("compressionNegative")}
        />
      </g>
    );
  };
  const draw = (time: number): JSX.Element => (
    <>
      <NamedArrow
        from={point(-10, 2.5)}
        to={point(-5.5, 2.5)}
        labelAt={point(-4.8, 2.5)}
        symbol={{ letter: "u" }}
      />
      <NamedArrow
        from={point(-10, 2.5)}
        to={point(-10, -2)}
        labelAt={point(-10, -2.8)}
        symbol={{ letter: "v" }}
      />
      <g class="load">
        <Label at={point(-7.4, 3.5)} em={EM} symbol={{ letter: "F", axis: "x" }} />
        <Label at={point(-11.1, 0)} em={EM} symbol={{ letter: "F", axis: "y" }} />
      </g>
      <Joint at={point(-10, 2.5)} />
      {bar(-1.6, 1, time)}
      {bar(2.9, -1, time)}
    </>
  );
  return <Figure label={say("positiveDirections")} width={25} height={9} draw={draw} />;
}
