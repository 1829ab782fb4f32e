// One polynomial over the whole bar, and piecewise linear ones, with what each leaves of equilibrium.

import type { ComponentChildren, JSX } from "preact";
import { type Curve, type Layer, type Mesh, Study } from "../../engine/studies.ts";
import {
  type Bar,
  barModel,
  type ChosenBar,
  chosenBar,
  USUAL_BAR,
  xTitle,
} from "../../kit/line/bar.tsx";
import { MeshPicture } from "../../kit/line/MeshPicture.tsx";
import { COLOURS, evenMesh, type Pair, SIDES, type Side } from "../../kit/line/meshes.ts";
import { exactLayer } from "../../kit/line/words.ts";
import { counter } from "../../kit/parameter.tsx";
import { at } from "../../lists.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import { prose } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { Plot } from "../../views/plot/Plot.tsx";

const MOST_PIECES = 8;
const LOADED_BAR: Bar = { ...USUAL_BAR, n: 0.2 };

/** Side A is the single polynomial, and side B the pieces. */
export class Trials {
  readonly bar: ChosenBar;
  readonly study: Study;
  readonly meshes: Pair<Mesh>;
  readonly #sliders: Pair<JSX.Element>;

  constructor(parameters: Parameters) {
    const look = (side: Side) =>
      ({ least: 1, shown: "field", tint: `tint-${COLOURS[side]}` }) as const;
    const degree = counter(parameters, {
      key: "degree",
      name: say("degreeOfOnePolynomial"),
      usual: 2,
      most: 4,
      ...look("A"),
    });
    const count = counter(parameters, {
      key: "count",
      name: say("numberOfStraightPieces"),
      usual: 3,
      most: MOST_PIECES,
      ...look("B"),
    });
    this.bar = chosenBar(parameters, LOADED_BAR);
    this.study = new Study(barModel(this.bar));
    this.meshes = { A: evenMesh(1, degree.value), B: evenMesh(count.value, 1) };
    this.#sliders = { A: degree.control, B: count.control };
  }

  name(side: Side): string {
    const { degree, count } = this.meshes[side];
    return side === "A" ? say("name.polynomial", { degree }) : say("name.pieces", { count });
  }

  /** Whether the exact solution is among the mesh's trial functions. */
  isExact(mesh: Mesh): boolean {
    return this.study.approximate(mesh).errors.energy === undefined;
  }

  settings(): JSX.Element {
    return (
      <>
        {SIDES.map((side) => (
          <div key={side} class="mesh">
            <MeshPicture
              bar={this.bar}
              label={this.name(side)}
              tint={`tint-${COLOURS[side]}`}
              cuts={this.study.cuts(this.meshes[side])}
              degree={this.meshes[side].degree}
            />
            {this.#sliders[side]}
          </div>
        ))}
        <hr />
        {(["A2", "F", "n"] as const).map((key) => this.bar.sliders(key))}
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
        x={{ title: xTitle(), include: [0, this.bar.L] }}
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
