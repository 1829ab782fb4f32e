// Two meshes beside the exact solution: the plots and tables that several stages show.

import type { ComponentChildren, JSX } from "preact";
import { type Approximation, type Layer, Study } from "../../engine/studies.ts";
import { claim } from "../../kit/claim.tsx";
import { Lab, Readout } from "../../kit/Lab.tsx";
import { barModel, type ChosenBar, chosenBar, ROOT_AREA, xTitle } from "../../kit/line/bar.tsx";
import { COLOURS, type Pair, SIDES, type Side } from "../../kit/line/meshes.ts";
import { errorSize, exactLayer, meshName, signedError } from "../../kit/line/words.ts";
import { type Chosen, choice } from "../../kit/parameter.tsx";
import type { Parameters } from "../../navigation/parameters.ts";
import { prose, text } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import { DataTable } from "../../views/DataTable.tsx";
import { Plot } from "../../views/plot/Plot.tsx";
import { MeshSettings } from "./MeshSettings.tsx";
import { type Meshes, readMeshes } from "./meshes.ts";

const MOST_DOTS = 33;
const ENTRANCES = { [COLOURS.A]: 0.3, [COLOURS.B]: 1.1 };

export class Comparison {
  readonly bar: ChosenBar;
  readonly study: Study;
  readonly meshes: Meshes;
  readonly results: Pair<Approximation>;
  readonly #stressView: Chosen<"element" | "averaged">;
  /** Set to false where steps follow each other too quickly for curves to enter one by one. */
  isAnimated = true;

  constructor(parameters: Parameters) {
    this.bar = chosenBar(parameters);
    this.study = new Study(barModel(this.bar));
    this.meshes = readMeshes(parameters);
    this.#stressView = choice(parameters, {
      key: "stress",
      name: say("stress"),
      usual: "element",
      options: ["element", "averaged"],
      shown: (view) => say("stressView", { view }),
    });
    this.results = {
      A: this.study.approximate(this.meshes.A),
      B: this.study.approximate(this.meshes.B),
    };
  }

  get isExact(): boolean {
    return SIDES.every((side) => this.results[side].errors.energy === undefined);
  }

  /** Whether the plot shows each element's own stress, with its jumps. */
  get showsJumps(): boolean {
    return this.#stressView.value === "element";
  }

  get hasTipError(): boolean {
    return SIDES.some((side) => this.results[side].errors.tip !== undefined);
  }

  hasJumps(side: Side): boolean {
    return this.meshes[side].count > 1 && this.results[side].errors.stress !== undefined;
  }

  /** Whether the tip is nearer to the exact one with this mesh than with the other. */
  isBetter(side: Side): boolean {
    const distance = (own: Side): number => Math.abs(this.results[own].tip - this.study.exact.tip);
    return this.hasTipError && distance(side) < distance(side === "A" ? "B" : "A");
  }

  /** A label in the mesh's colour. */
  name(side: Side, label = meshName): ComponentChildren {
    return <b class={`tint-${COLOURS[side]}`}>{label(this.meshes[side])}</b>;
  }

  /** Both meshes and their errors at the tip, as captions quote them. */
  get quoted(): Record<"first" | "second" | "firstError" | "secondError", ComponentChildren> {
    return {
      first: this.name("A"),
      second: this.name("B"),
      firstError: errorSize(this.results.A.errors.tip),
      secondError: errorSize(this.results.B.errors.tip),
    };
  }

  /** A claim about the errors. Where the bar leaves none to speak of, it says why. */
  claim(holds: boolean, sentence: ComponentChildren): ComponentChildren {
    const isConstant = this.bar.A2 === ROOT_AREA;
    if (this.isExact)
      return claim(isConstant, say("noError.constantSection"), say("noError.roundOff"));
    return claim(holds, sentence, claim(isConstant && !this.hasTipError, say("noError.atNodes")));
  }

  scene(main: ComponentChildren, side: ComponentChildren, showsEstimates = false): JSX.Element {
    const settings = (
      <MeshSettings
        bar={this.bar}
        study={this.study}
        meshes={this.meshes}
        showsEstimates={showsEstimates}
      />
    );
    return <Lab settings={settings} main={main} side={side} isSideSecondary />;
  }

  #layers(of: (result: Approximation) => Layer): Layer[] {
    return SIDES.map((side) => ({
      colour: COLOURS[side],
      label: meshName(this.meshes[side]),
      ...of(this.results[side]),
    }));
  }

  #plot(
    name: string,
    title: ComponentChildren,
    layers: Layer[],
    more: { tools?: ComponentChildren; notice?: string } = {},
  ): JSX.Element {
    const entrances = this.isAnimated ? ENTRANCES : undefined;
    return (
      <Plot
        key={name}
        name={name}
        title={title}
        x={{ title: xTitle() }}
        y={{ include: [0] }}
        layers={layers}
        entrances={entrances}
        {...more}
      />
    );
  }

  displacementPlot(): JSX.Element {
    return this.#plot(say("displacement"), prose("displacementInCm"), [
      ...this.#layers(({ displacement }) => ({ curves: [displacement] })),
      ...this.#layers(({ nodes }) => ({
        curves: nodes.x.length > MOST_DOTS ? [] : [nodes],
        look: "dots",
        label: "",
      })),
      exactLayer(this.study.exact.displacement),
    ]);
  }

  stressPlot(showsGaussPoints = false): JSX.Element {
    const points = (side: Side): Layer => {
      const { gaussPoints } = this.study.readings(this.meshes[side]);
      const curve = {
        x: gaussPoints.map(({ x }) => x),
        y: gaussPoints.map(({ stress }) => stress),
      };
      return { curves: [curve], colour: COLOURS[side], look: "dots" };
    };
    const layers = [
      ...this.#layers(({ stress, averagedStress }) => ({
        curves: this.showsJumps ? stress : [averagedStress],
      })),
      ...(showsGaussPoints ? SIDES.map(points) : []),
      exactLayer(this.study.exact.stress),
    ];
    return this.#plot(say("stress"), prose("stressInKnCm2"), layers, {
      tools: this.#stressView.control,
    });
  }

  errorPlot(): JSX.Element {
    const notice = this.isExact ? say("bothMeshesAreExact") : undefined;
    const title = prose("errorInCm");
    return this.#plot(
      say("error"),
      title,
      this.#layers(({ error }) => ({ curves: [error] })),
      { notice },
    );
  }

  tipTable(): JSX.Element {
    const { exact } = this.study;
    const label = say("atTheTip");
    const rows = SIDES.map((side) => {
      const { unknowns, tip, errors, tipStress } = this.results[side];
      const cells = [
        meshName(this.meshes[side]),
        unknowns,
        figure(tip, 4),
        signedError(errors.tip),
        figure(tipStress, 3),
      ];
      return { cells, tint: `tint-${COLOURS[side]}` };
    });
    const heads = [
      say("mesh"),
      say("unknownsAbbreviated"),
      text`$u(\ell)$`,
      say("error"),
      text`$\sigma(\ell)$`,
    ];
    return (
      <Readout label={label}>
        <DataTable
          label={label}
          units={say("tipTable.units")}
          heads={heads}
          rows={[
            {
              cells: [say("exact"), "", figure(exact.tip, 4), "", figure(exact.tipStress, 3)],
            },
            ...rows,
          ]}
        />
      </Readout>
    );
  }
}
