// One polynomial over the whole bar, and piecewise linear ones, with what each leaves of equilibrium.

import type { ComponentChildren, JSX } from "preact";
import { type Curve, type Layer, type Mesh, Study } from "../../engine/studies.ts";
import {
  type Bar,
  BarSliders,
  barModel,
  readBar,
  USUAL_BAR,
  X_TITLE,
} from "../../kit/line/bar.tsx";
import { MeshPicture } from "../../kit/line/MeshPicture.tsx";
import {
  COLOURS,
  evenMesh,
  type Pair,
  readCount,
  readDegree,
  type Side,
} from "../../kit/line/meshes.ts";
import { exactLayer } from "../../kit/line/words.ts";
import { at } from "../../lists.ts";
import { setParameters } from "../../navigation/address.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import { prose } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { Slider } from "../../views/controls/Slider.tsx";
import { Plot } from "../../views/plot/Plot.tsx";

const MOST_PIECES = 8;
export const LOADED_BAR: Bar = { ...USUAL_BAR, n: 0.2 };

/** Side A is the single polynomial, and side B the pieces. */
export class Trials {
  readonly bar: Bar;
  readonly study: Study;
  readonly meshes: Pair<Mesh>;

  constructor(parameters: Parameters, usual = LOADED_BAR) {
    this.bar = readBar(parameters, usual);
    this.study = new Study(barModel(this.bar));
    this.meshes = {
      A: evenMesh(1, readDegree(parameters, "degree") ?? 2),
      B: evenMesh(readCount(parameters, "count", MOST_PIECES) ?? 3, 1),
    };
  }

  name(side: Side): string {
    const { degree, count } = this.meshes[side];
    if (side === "A") return say("degreeDegree", { degree });
    return count === 1 ? say("piece") : say("countPieces", { count });
  }

  settings(): JSX.Element {
    const control = (
      side: Side,
      name: string,
      key: string,
      value: number,
      max: number,
    ): JSX.Element => {
      const [mesh, tint] = [this.meshes[side], `tint-${COLOURS[side]}`];
      return (
        <div class="mesh">
          <MeshPicture
            bar={this.bar}
            label={this.name(side)}
            tint={tint}
            cuts={this.study.cuts(mesh)}
            degree={mesh.degree}
          />
          <Slider
            label={name}
            name={name}
            value={value}
            stops={{ min: 1, max, step: 1 }}
            tint={tint}
            change={(to) => setParameters({ [key]: to })}
          />
        </div>
      );
    };
    return (
      <>
        {control("A", say("degreeOfOnePolynomial"), "degree", this.meshes.A.degree, 4)}
        {control("B", say("numberOfStraightPieces"), "count", this.meshes.B.count, MOST_PIECES)}
        <hr />
        {(["A2", "F", "n"] as const).map((key) => (
          <BarSliders key={key} bar={this.bar} keys={[key]} />
        ))}
      </>
    );
  }

  plot(name: string, title: ComponentChildren, layers: Layer[], include = [0]): JSX.Element {
    const entrances = { [COLOURS.A]: 0.3, [COLOURS.B]: 0.9 };
    return (
      <Plot
        key={name}
        name={name}
        title={title}
        x={{ title: X_TITLE, include: [0, this.bar.L] }}
        y={{ include }}
        layers={layers}
        entrances={entrances}
      />
    );
  }

  #layers(sides: Side[], curves: (mesh: Mesh) => Curve[], look: Layer["look"] = "line"): Layer[] {
    return sides.map((side) => ({
      curves: curves(this.meshes[side]),
      colour: COLOURS[side],
      look,
      label: this.name(side),
    }));
  }

  displacementPlot(sides: Side[]): JSX.Element {
    return this.plot(say("displacement"), prose("displacementInCm"), [
      ...this.#layers(sides, (mesh) => [this.study.approximate(mesh).displacement]),
      exactLayer(this.study.exact.displacement),
    ]);
  }

  forcePlot(sides: Side[]): JSX.Element {
    return this.plot(say("normalForce"), prose("normalForceInKn"), [
      ...this.#layers(sides, (mesh) => this.study.residual(mesh).force),
      exactLayer(this.study.exact.force),
    ]);
  }

  /** The axis keeps a usual size, so that round-off stays flat. */
  residualPlot(sides: Side[]): JSX.Element {
    const title = prose("residualInKnCm");
    return this.plot(
      say("residual"),
      title,
      this.#layers(sides, (mesh) => this.study.residual(mesh).distributed, "area"),
      [-0.1, 0.1],
    );
  }

  unbalancedPlot(sides: Side[]): JSX.Element {
    const stems = (mesh: Mesh): Curve[] => {
      const { x, y } = this.study.residual(mesh).concentrated;
      return x.map((place, i) => ({ x: [place, place], y: [0, at(y, i)] }));
    };
    const heads = this.#layers(sides, (mesh) => [this.study.residual(mesh).concentrated], "dots");
    const layers = [
      ...this.#layers(sides, stems).map((layer) => ({ ...layer, label: "" })),
      ...heads,
    ];
    const name = say("unbalancedNodalForcesKn");
    return this.plot(name, name, layers, [-10, 10]);
  }
}
