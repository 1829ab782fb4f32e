// Two meshes beside the exact solution: the plots and tables that several stages show.

import type { ComponentChildren, JSX } from "preact";
import { type Approximation, type Layer, Study } from "../../engine/studies.ts";
import { Lab, Readout } from "../../kit/Lab.tsx";
import { type Bar, barModel, readBar, X_TITLE } from "../../kit/line/bar.tsx";
import {
  COLOURS,
  type Meshes,
  type Pair,
  readMeshes,
  SIDES,
  type Side,
  STRESSES,
} from "../../kit/line/meshes.ts";
import { exactLayer, meshName, percent } from "../../kit/line/words.ts";
import { setParameters } from "../../navigation/address.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import { prose, text } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import { Switch } from "../../views/controls/Switch.tsx";
import { DataTable } from "../../views/DataTable.tsx";
import { Plot } from "../../views/plot/Plot.tsx";
import { MeshSettings } from "./MeshSettings.tsx";

const MOST_DOTS = 33;
const ENTRANCES = { [COLOURS.A]: 0.3, [COLOURS.B]: 1.1 };

export class Comparison {
  readonly bar: Bar;
  readonly study: Study;
  readonly meshes: Meshes;
  readonly results: Pair<Approximation>;
  /** Set to false where steps follow each other too quickly for curves to enter one by one. */
  isAnimated = true;

  constructor(parameters: Parameters, usual: Meshes) {
    this.bar = readBar(parameters);
    this.study = new Study(barModel(this.bar));
    this.meshes = readMeshes(parameters, usual);
    this.results = {
      A: this.study.approximate(this.meshes.A),
      B: this.study.approximate(this.meshes.B),
    };
  }

  get isExact(): boolean {
    return SIDES.every((side) => this.results[side].errors.energy === undefined);
  }

  name(side: Side): ComponentChildren {
    return <b class={`tint-${COLOURS[side]}`}>{meshName(this.meshes[side])}</b>;
  }

  /** The size of the error at the tip. */
  miss(side: Side): string {
    return percent(this.results[side].errors.tip, false);
  }

  /** The usual caption, unless there is no error to speak of. */
  caption(usual: ComponentChildren): ComponentChildren {
    if (!this.isExact) return usual;
    return say("constantSectionExactSolution");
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
        x={{ title: X_TITLE }}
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
    const { stress: chosen = "element" } = this.meshes;
    const names = {
      element: say("perElement"),
      averaged: say("averaged"),
    };
    const tools = (
      <Switch
        label={say("stress")}
        options={STRESSES.map((value) => ({ value, content: names[value] }))}
        chosen={chosen}
        choose={(stress) => setParameters({ stress })}
      />
    );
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
        curves: chosen === "element" ? stress : [averagedStress],
      })),
      ...(showsGaussPoints ? SIDES.map(points) : []),
      exactLayer(this.study.exact.stress),
    ];
    return this.#plot(say("stress"), prose("stressInKnCm2"), layers, { tools });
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
        percent(errors.tip),
        figure(tipStress, 3),
      ];
      return { cells, tint: `tint-${COLOURS[side]}` };
    });
    const heads = [say("mesh"), say("unkn"), text`$u(\ell)$`, say("error"), text`$\sigma(\ell)$`];
    return (
      <Readout label={label}>
        <DataTable
          label={label}
          units="u in cm, σ in kN/cm²"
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
