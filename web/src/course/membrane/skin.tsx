// The membrane itself: its figures, which live in the address, their sliders, and its picture.

import type { JSX } from "preact";
import example from "../../../../examples/membrane.json";
import type { ModelFile } from "../../engine/model.ts";
import { type Curve, type Mesh, Study } from "../../engine/studies.ts";
import { evenMesh } from "../../kit/line/meshes.ts";
import { at, largest, range } from "../../lists.ts";
import { ramp } from "../../motion/clock.ts";
import { setParameters } from "../../navigation/address.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import { say } from "../../text/messages.ts";
import { italic } from "../../text/symbol.ts";
import { Slider } from "../../views/controls/Slider.tsx";
import { EM, Figure } from "../../views/Figure.tsx";
import { Fit } from "../../views/Fit.tsx";
import { Sym } from "../../views/Sym.tsx";
import { path } from "../../views/structure/vector.ts";
import { elementTint } from "../../views/tint.ts";

const REGION = at(example.regions, 0);
export const RADIUS = at(at(REGION.corners, 1), 0);
export const USUAL_RINGS = at(REGION.divisions, 0);
export const R_TITLE = `${italic("r")} in m`;

export class Skin {
  readonly tension: number;
  /** Along z, so a pressure from above is negative. */
  readonly pressure: number;
  readonly study: Study;

  constructor(parameters?: Parameters) {
    this.tension =
      parameters?.within("S", { name: say("tension"), least: 0.1, most: 1000 }) ??
      example.sections.skin.tension;
    this.pressure =
      parameters?.within("p", { name: say("pressure"), least: -100, most: -0.01 }) ??
      at(example.loads, 0).pz;
    this.study = new Study(this.model(1));
  }

  model(rings: number): ModelFile {
    return {
      ...example,
      sections: { skin: { tension: this.tension } },
      regions: [{ ...REGION, divisions: [rings] }],
      loads: [{ pz: this.pressure }],
    };
  }

  sliders(): JSX.Element {
    return (
      <div class="pairs">
        <Slider
          label={<Sym of={{ letter: "S" }} />}
          name={say("tension")}
          value={this.tension}
          unit="kN/m"
          stops={{ min: 2, max: 10, step: 0.5 }}
          change={(S) => setParameters({ S })}
        />
        <Slider
          label={<Sym of={{ letter: "p" }} />}
          name={say("pressure")}
          value={this.pressure}
          unit="kN/m²"
          stops={{ min: -1, max: -0.1, step: 0.1 }}
          change={(p) => setParameters({ p })}
        />
      </div>
    );
  }
}

export function rings(count: number): Mesh {
  return evenMesh(count, 1);
}

export function RingSlider({
  name,
  count,
  stops,
}: {
  name: string;
  count: number;
  stops: number[];
}): JSX.Element {
  const label = say("skin.rings");
  return (
    <Slider
      label={label}
      name={label}
      value={count}
      stops={stops}
      change={(to) => setParameters({ [name]: to })}
    />
  );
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
    const share = sinks ? ramp(time, 0.3, 1.6) : 1;
    const y = (i: number): number => -1.2 * EM - at(profile.y, i) * depth * share;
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
