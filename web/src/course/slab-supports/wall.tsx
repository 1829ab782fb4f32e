// The end of a wall: rigid, and on springs.

import type { JSX } from "preact";
import { type Bearing, summaryOf } from "../../engine/fields.ts";
import type { ModelFile } from "../../engine/model.ts";
import { Lab, Results } from "../../kit/Lab.tsx";
import { SINKING_SECONDS, sinking } from "../../kit/loading.ts";
import type { Scale } from "../../kit/parameter.tsx";
import { chosenStop } from "../../kit/parameter.tsx";
import { fieldFor, millimetres, probe } from "../../kit/readings.ts";
import { Surface } from "../../kit/slab-views.tsx";
import { at, best } from "../../lists.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { text } from "../../text/formula.tsx";
import { say } from "../../text/language.ts";
import { figure, scientific } from "../../text/numbers.ts";
import { italic } from "../../text/symbol.ts";
import type { Frame } from "../../views/plot/frame.ts";
import { Plot } from "../../views/plot/Plot.tsx";
import { Arrow } from "../../views/structure/marks.tsx";
import { endingWall, WALL_END, WALL_SIZES, wallSpring } from "./models.ts";
import { sweep } from "./parts.tsx";

export function wallStage(parameters: Parameters): Stage {
  return {
    id: "wall-end",
    name: say("End of a wall", "Wandende"),
    resets: ["size", "E"],
    steps: [question, rigid, refined, springy].map((step) => () => step(parameters)),
  };
}

function meshes(usual: number): Scale {
  return {
    key: "size",
    name: say("Element size", "Elementgröße"),
    stops: WALL_SIZES,
    usual,
    shown: (size) => `${figure(size)} m`,
  };
}

/** The wall follows the slab's four edges. */
function wallOf(model: ModelFile): Bearing {
  return at(summaryOf(model).bearings, -1);
}

/** From the axis of symmetry to the end. */
function nodalForces(model: ModelFile): { x: number; force: number }[] {
  return wallOf(model)
    .nodes.map(({ at: [x], forces }) => ({ x, force: forces.fz ?? 0 }))
    .sort((a, b) => a.x - b.x);
}

function readings(model: ModelFile): Record<"last" | "before" | "total", number> {
  const forces = nodalForces(model);
  return {
    last: at(forces, -1).force,
    before: at(forces, -2).force,
    total: wallOf(model).total.fz ?? 0,
  };
}

function reactions(model: ModelFile, include: number[]): JSX.Element {
  const forces = nodalForces(model);
  const arrows = ({ x, y }: Frame, em: number): JSX.Element[] =>
    forces.map(({ x: place, force }) => (
      <g key={place} class={force < 0 ? "tension" : "compression"}>
        <Arrow
          from={{ x: x.pixel(place), y: y.pixel(0) }}
          to={{ x: x.pixel(place), y: y.pixel(force) }}
          em={Math.min(1.2 * em, (x.pixel(WALL_END) - x.pixel(0)) / forces.length / 0.7)}
        />
      </g>
    ));
  const name = say("The wall’s forces on the slab, kN", "Kräfte der Wand auf die Decke, kN");
  const { last, before, total } = readings(model);
  return (
    <>
      <Plot
        title={name}
        name={name}
        x={{ title: `${italic("x")} in m`, include: [-0.15, WALL_END + 0.15] }}
        y={{ include }}
        layers={[
          {
            curves: forces.map(({ x, force }) => ({ x: [x, x], y: [0, force] })),
            colour: 9,
            look: "thin",
          },
          { curves: [{ x: [0, WALL_END], y: [0, 0] }] },
        ]}
        overlay={arrows}
      />
      <Results
        label={say("Nodal forces", "Knotenkräfte")}
        heads={[
          say("Node", "Knoten"),
          say("Last but one", "Vorletzter"),
          say("Last", "Letzter"),
          say("All", "Alle"),
        ]}
        rows={[{ cells: ["kN", ...[before, last, total].map((force) => figure(force))] }]}
      />
    </>
  );
}

function slab(model: ModelFile, controls?: JSX.Element[], sinks = false): JSX.Element {
  return (
    <Surface
      label={say(
        "Half of a slab with a wall in its middle",
        "Halbe Decke mit einer Wand in der Mitte",
      )}
      field={fieldFor(model)}
      shows="myy"
      range={[-30, 20]}
      isSmooth
      deformed={1000}
      share={sinks ? sinking : undefined}
    >
      {controls}
    </Surface>
  );
}

const RIGID_RANGE = [-120, 230];

function question(): Step {
  const model = endingWall(0.25);
  const total = figure(readings(model).total);
  return {
    seconds: SINKING_SECONDS,
    title: say("A wall ends under the slab", "Eine Wand endet unter der Decke"),
    caption: say(
      `This wall stops in the middle of the room, and the slab hangs over its end. We hold every node on the wall rigidly. Together they carry ${total} kN. How do they share that force? Sketch your guess before you go on.`,
      `Diese Wand endet mitten im Raum, und die Decke hängt über ihr Ende hinaus durch. Wir halten jeden Knoten auf der Wand starr. Zusammen tragen sie ${total} kN. Wie teilen sie sich diese Kraft? Skizzieren Sie Ihre Vermutung, bevor Sie weitergehen.`,
    ),
    scene: <Lab main={slab(model, undefined, true)} />,
  };
}

function rigid(): Step {
  const model = endingWall(0.25);
  const { last, before } = readings(model);
  return {
    title: say(
      "The last node is pressed, the one before it pulled",
      "Der letzte Knoten wird gedrückt, der vorletzte gezogen",
    ),
    caption: say(
      `The slab wants to tip over the wall’s end, and a rigid wall forbids that. It clamps the slab with a pair of forces: the last node pushes up with ${figure(last)} kN, and its neighbour pulls down with ${figure(-before)} kN. No masonry could do that.`,
      `Die Decke will über das Wandende kippen, doch die starre Wand verbietet es. Sie spannt die Decke mit einem Kräftepaar ein: Der letzte Knoten drückt mit ${figure(last)} kN nach oben, sein Nachbar zieht mit ${figure(-before)} kN nach unten. Kein Mauerwerk könnte das.`,
    ),
    scene: <Lab main={slab(model)} side={reactions(model, RIGID_RANGE)} />,
  };
}

function refined(parameters: Parameters): Step {
  const scale = meshes(at(WALL_SIZES, -1));
  const [coarse, fine] = [0, -1].map((index) => readings(endingWall(at(WALL_SIZES, index))));
  const [first, last] = [coarse, fine].map((own) => figure(own?.last ?? 0));
  const total = figure(fine?.total ?? 0);
  return {
    title: say("A finer mesh makes it worse", "Ein feineres Netz macht es schlimmer"),
    caption: say(
      `Smaller elements shorten the pair’s lever arm, so both forces grow: the last one from ${first} to ${last} kN. Only the wall’s total stays put, near ${total} kN. The end of a rigid wall is a singular point, and no mesh will cure it.`,
      `Kleinere Elemente verkürzen den Hebel des Kräftepaars, also wachsen beide Kräfte: die letzte von ${first} auf ${last} kN. Nur die Summe über die Wand bleibt, bei etwa ${total} kN. Das Ende einer starren Wand ist ein singulärer Punkt, und kein Netz heilt ihn.`,
    ),
    ...sweep(parameters, scale, ({ value, control }) => (
      <Lab
        main={slab(endingWall(value), [control])}
        side={reactions(endingWall(value), RIGID_RANGE)}
      />
    )),
  };
}

function springy(parameters: Parameters): Step {
  const size = chosenStop(parameters, meshes(0.25));
  const modulus = chosenStop(parameters, {
    key: "E",
    name: say("Modulus of the wall", "Wandmodul"),
    stops: [1000, 2000, 5000, 10000, 30000],
    usual: 5000,
    shown: (value) => `${figure(value)} N/mm²`,
  });
  const model = endingWall(size.value, 1000 * modulus.value);
  const spring = scientific(wallSpring(1000 * modulus.value));
  const sinks = millimetres(probe(model, "end", "uz"));
  const most = figure(best(nodalForces(model), ({ force }) => -force).force);
  return {
    title: say(
      "A springy wall gives sensible forces",
      "Eine federnde Wand liefert sinnvolle Kräfte",
    ),
    caption: say(
      text`A real wall shortens under load: per metre it is a spring $E t/h$ = ${spring} kN/m². Its end gives way by just ${sinks} mm, and that is enough. Every node is pressed, none by more than ${most} kN. Refine the mesh: now the forces shrink with the elements.`,
      text`Eine wirkliche Wand wird gestaucht: Je Meter ist sie eine Feder $E t/h$ = ${spring} kN/m². Ihr Ende gibt nur ${sinks} mm nach, und das genügt. Jeder Knoten wird gedrückt, keiner mit mehr als ${most} kN. Verfeinern Sie das Netz: Jetzt schrumpfen die Kräfte mit den Elementen.`,
    ),
    scene: (
      <Lab
        main={slab(model, [size.control, modulus.control])}
        side={reactions(model, [-20, 100])}
      />
    ),
  };
}
