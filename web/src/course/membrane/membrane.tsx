// The membrane itself: its tension and pressure, which live in the address, their sliders, and its picture.

import type { JSX } from "preact";
import example from "../../../../examples/membrane.json";
import type { ModelFile } from "../../engine/model.ts";
import { type Curve, type Mesh, Study } from "../../engine/studies.ts";
import { evenMesh } from "../../kit/line/meshes.ts";
import { lengthAxis } from "../../kit/line/words.ts";
import { type Chosen, slider } from "../../kit/parameter.tsx";
import { at, largest, range } from "../../lists.ts";
import { ramp } from "../../motion/clock.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import { say } from "../../text/messages.ts";
import { EM, Figure } from "../../views/Figure.tsx";
import { Fit } from "../../views/Fit.tsx";
import { Sym } from "../../views/Sym.tsx";
import { path } from "../../views/structure/vector.ts";
import { elementTint } from "../../views/tint.ts";

const REGION = at(example.regions, 0);
export const RADIUS = at(at(REGION.corners, 1), 0);
export const USUAL_RINGS = at(REGION.divisions, 0);
export const rTitle = (): string => lengthAxis("r", "m");

export class Membrane {
  readonly tension: number;
  /** Along z, so a pressure from above is negative. */
  readonly pressure: number;
  readonly study: Study;
  readonly sliders: JSX.Element;

  constructor(parameters: Parameters) {
    const tension = slider(parameters, {
      key: "S",
      name: say("tension"),
      label: <Sym of={{ letter: "S" }} />,
      usual: example.sections.skin.tension,
      unit: "kN/m",
      stops: { min: 2, max: 10, step: 0.5 },
      limits: { least: 0.1, most: 1000 },
      shown: "field",
    });
    const pressure = slider(parameters, {
      key: "p",
      name: say("pressure"),
      label: <Sym of={{ letter: "p" }} />,
      usual: at(example.loads, 0).pz,
      unit: "kN/m²",
      stops: { min: -1, max: -0.1, step: 0.1 },
      limits: { least: -100, most: -0.01 },
      shown: "field",
    });
    this.tension = tension.value;
    this.pressure = pressure.value;
    this.sliders = <div class="pairs">{[tension.control, pressure.control]}</div>;
    this.study = new Study(this.model(1));
  }

  model(rings: number): ModelFile {
    return {
      ...usualModel(rings),
      sections: { skin: { tension: this.tension } },
      loads: [{ pz: this.pressure }],
    };
  }
}

export function usualModel(rings: number): ModelFile {
  return { ...example, regions: [{ ...REGION, divisions: [rings] }] };
}

export function rings(count: number): Mesh {
  return evenMesh(count, 1);
}

export function ringCount(
  parameters: Parameters,
  scale: { key: string; usual: number; stops: number[] },
): Chosen<number> {
  const name = say("ringCount");
  return slider(parameters, { ...scale, name, limits: { isWhole: true }, shown: "field" });
}

/** The deflected membrane from above and aside, through the given points of a radius. */
export function Dish({
  profile,
  isMesh,
  sinks,
}: {
  profile: Curve;
  isMesh?: boolean;
  sinks?: boolean;
}): JSX.Element {
  const [reach, tilt] = [6.6 * EM, 0.3];
  const every = isMesh ? 1 : Math.ceil(profile.x.length / 11);
  const circles = range(profile.x.length).filter((i) => i > 0 && i % every === 0);
  // The usual dish fills the figure, and a deeper one is scaled to fit.
  const depth = (4.2 * EM) / Math.max(0.3, largest(profile.y));
  const draw = (time: number): JSX.Element => {
    const progress = sinks ? ramp(time, 0.3, 1.6) : 1;
    const y = (i: number): number => -1.2 * EM - at(profile.y, i) * depth * progress;
    const radius = (i: number): number => (at(profile.x, i) / RADIUS) * reach;
    const meridians = range(12).map((spoke) => {
      const angle = (spoke * Math.PI) / 6;
      return path(
        ...profile.x.map((_, i) => ({
          x: radius(i) * Math.cos(angle),
          y: y(i) + tilt * radius(i) * Math.sin(angle),
        })),
      );
    });
    return (
      <>
        <path class="thin quiet" opacity={0.5} d={meridians.join("")} />
        {circles.map((i) => (
          <ellipse
            key={i}
            class={`body ${isMesh && circles.length <= 8 ? elementTint(i - 1) : "tint-1"}`}
            cy={y(i)}
            rx={radius(i)}
            ry={tilt * radius(i)}
            stroke-width={circles.length > 16 ? 0.6 : 1.8}
          />
        ))}
        <ellipse class="body load" cy={y(-1)} rx={reach} ry={tilt * reach} stroke-width={3} />
      </>
    );
  };
  const label = say("theDeflectedMembraneExaggerated");
  return (
    <>
      <Fit label={label}>
        <Figure label={label} width={14} height={7.4} draw={draw} />
      </Fit>
      <p class="legend">{label}</p>
    </>
  );
}
