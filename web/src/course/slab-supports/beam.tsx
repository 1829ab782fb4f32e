// A downstand beam from shallow to deep, against a rigid wall.

import type { JSX } from "preact";
import { summaryOf } from "../../engine/fields.ts";
import type { Curve } from "../../engine/studies.ts";
import { level, momentLine } from "../../kit/curves.tsx";
import { Lab, Results } from "../../kit/Lab.tsx";
import { endsOf, line } from "../../kit/models/shapes.ts";
import type { Scale } from "../../kit/parameter.tsx";
import { chosenStop } from "../../kit/parameter.tsx";
import { fieldFor, millimetres, probe, shareOf } from "../../kit/readings.ts";
import { Hanging, Surface } from "../../kit/slab-views.tsx";
import { at, largest } from "../../lists.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { text } from "../../text/formula.tsx";
import { say } from "../../text/language.ts";
import { figure, fixed } from "../../text/numbers.ts";
import { Plot } from "../../views/plot/Plot.tsx";
import { BEAM_SPAN, inertia, SLAB_SPAN, twoSpans } from "./models.ts";
import { sweep } from "./parts.tsx";
import { TeeSection } from "./TeeSection.tsx";

const DEPTHS = [0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 1, 1.2, 1.5];
const TARGET = 90;

export function beamStage(parameters: Parameters): Stage {
  return {
    id: "beam",
    name: say("Downstand beam", "Unterzug"),
    resets: ["depth"],
    steps: [section, shallow, deepening].map((step) => () => step(parameters)),
  };
}

export function tryStage(parameters: Parameters): Stage {
  return {
    id: "predict",
    name: say("Your turn", "Sie sind dran"),
    resets: ["depth"],
    steps: [() => prediction(parameters)],
  };
}

function depths(usual: number): Scale {
  return {
    key: "depth",
    name: say("Depth of the beam", "Höhe des Unterzugs"),
    stops: DEPTHS,
    usual,
    shown: (depth) => `${figure(100 * depth)} cm`,
  };
}

function slab(depth: number, control: JSX.Element): JSX.Element {
  return (
    <Surface
      label={say("Two spans with a beam between them", "Zwei Felder mit einem Unterzug dazwischen")}
      field={fieldFor(twoSpans(depth))}
      shows="mxx"
      range={[-30, 25]}
      isSmooth
      deformed={250}
    >
      {control}
    </Surface>
  );
}

/** Over the middle of the beam, or of the rigid wall. */
function slabMoment(depth?: number): number {
  return probe(twoSpans(depth), "middle", "mxx");
}

function beamMoments(depth: number): Curve {
  return momentLine(summaryOf(twoSpans(depth)), 1);
}

function section(parameters: Parameters): Step {
  const { value: depth, control } = chosenStop(parameters, depths(0.8));
  const { whole, slab: own, member } = inertia(depth);
  return {
    title: say(
      "A beam is a member in the slab’s plane",
      "Der Unterzug ist ein Stab in der Plattenebene",
    ),
    caption: say(
      text`The web and a strip of slab bend together as a T-beam. In the model, a member shares the slab’s nodes and has no offset. The slab’s own stiffness is there already, so the member gets only the rest: $I = I_T - I_0$ = ${figure(member)} m⁴.`,
      text`Steg und mitwirkende Platte biegen sich gemeinsam als Plattenbalken. Im Modell teilt ein Stab ohne Ausmitte die Knoten der Platte. Deren eigene Steifigkeit ist schon vorhanden, also erhält der Stab nur den Rest: $I = I_T - I_0$ = ${figure(member)} m⁴.`,
    ),
    scene: (
      <Lab
        main={slab(depth, control)}
        side={
          <>
            <TeeSection depth={depth} deepest={at(DEPTHS, -1)} />
            <Results
              label={say("Second moments of area", "Flächenträgheitsmomente")}
              heads={[
                say("Part", "Teil"),
                say(text`T-beam $I_T$`, text`Gesamt $I_T$`),
                say(text`Slab $I_0$`, text`Platte $I_0$`),
                say(text`Member $I$`, text`Stab $I$`),
              ]}
              rows={[{ cells: ["m⁴", ...[whole, own, member].map((value) => figure(value))] }]}
            />
          </>
        }
      />
    ),
  };
}

function acrossBeam(depth?: number): Curve[] {
  const ends = endsOf(line(-SLAB_SPAN, BEAM_SPAN / 2, SLAB_SPAN, BEAM_SPAN / 2));
  const field = fieldFor(twoSpans(depth));
  const x = field
    .cut(ends)
    .pieces.flatMap(({ along }) => along.map((share) => (2 * share - 1) * SLAB_SPAN));
  return [{ x, y: x.map((own) => field.at({ x: own, y: BEAM_SPAN / 2 }).mxx ?? 0) }];
}

function slabPlot(depth: number): JSX.Element {
  return (
    <Hanging
      title={say(
        text`The slab’s $m_x$ across the beam, kNm/m`,
        text`$m_x$ der Platte quer zum Unterzug, kNm/m`,
      )}
      name={say("Moment in the slab", "Moment in der Platte")}
      include={[-30, 25]}
      layers={[
        { curves: acrossBeam(), look: "dashed", label: say("wall", "Wand") },
        { curves: acrossBeam(depth), colour: 1, label: say("beam", "Unterzug") },
      ]}
    />
  );
}

function table(depth: number): JSX.Element {
  const { whole, member } = inertia(depth);
  const cells = [
    figure(100 * depth),
    millimetres(probe(twoSpans(depth), "middle", "uz")),
    figure(slabMoment(depth)),
    figure(largest(beamMoments(depth).y)),
    fixed(whole / member, 2),
  ];
  return (
    <Results
      label={say("At the middle of the beam", "In der Mitte des Unterzugs")}
      heads={[
        text`$h$, cm`,
        say("Sag, mm", "Senkung, mm"),
        text`$m_x$, kNm/m`,
        text`$M$, kNm`,
        text`$I_T/I$`,
      ]}
      rows={[{ cells }]}
    />
  );
}

function shallow(parameters: Parameters): Step {
  const usual = 0.4;
  const { value: depth, control } = chosenStop(parameters, depths(usual));
  const [wall, beam] = [undefined, usual].map((own) => figure(slabMoment(own)));
  const sag = millimetres(probe(twoSpans(usual), "middle", "uz"));
  return {
    title: say("A shallow beam is no wall", "Ein flacher Unterzug ist keine Wand"),
    caption: say(
      `By hand, a beam is often taken as a rigid support. The slab would then hog over it with ${wall} kNm/m. But a beam ${100 * usual} cm deep sags by ${sag} mm, and the slab’s moment there is +${beam}: even the sign is different. The tension is at the bottom.`,
      `Von Hand gilt ein Unterzug oft als starres Auflager. Die Platte hätte dann ein Stützmoment von ${wall} kNm/m. Doch ein ${100 * usual} cm hoher Unterzug senkt sich um ${sag} mm, und das Plattenmoment beträgt dort +${beam}: Sogar das Vorzeichen ist anders. Der Zug liegt unten.`,
    ),
    scene: <Lab main={slab(depth, control)} side={[slabPlot(depth), table(depth)]} />,
  };
}

function deepening(parameters: Parameters): Step {
  const scale = depths(1);
  const [first, last] = [at(DEPTHS, 0), scale.usual].map((depth) =>
    figure(largest(beamMoments(depth).y)),
  );
  const [from, to] = [at(DEPTHS, 0), scale.usual].map((depth) => figure(100 * depth));
  const scene = ({ value: depth, control, index }: ReturnType<typeof chosenStop>): JSX.Element => (
    <Lab
      main={slab(depth, control)}
      side={
        <>
          <Hanging
            title={say(text`The member’s moment $M$, kNm`, text`Moment $M$ des Stabes, kNm`)}
            name={say("Moment in the beam", "Moment im Unterzug")}
            along="y"
            include={[0, 350]}
            layers={[
              { curves: DEPTHS.slice(0, index).map(beamMoments), colour: 9, look: "thin" },
              { curves: [beamMoments(depth)], colour: 3 },
            ]}
          />
          {table(depth)}
        </>
      }
    />
  );
  return {
    title: say("Stiffness attracts load", "Steifigkeit zieht Last an"),
    caption: say(
      text`As the beam deepens from ${from} to ${to} cm, the slab leans on it more, and its moment grows from ${first} to ${last} kNm. That is the member’s part alone. Design the T-beam for $M \cdot I_T/I$, which adds the slab’s part and matters most when the beam is shallow.`,
      text`Wächst der Unterzug von ${from} auf ${to} cm, stützt sich die Platte stärker auf ihn: Sein Moment steigt von ${first} auf ${last} kNm. Das ist nur der Anteil des Stabes. Den Plattenbalken bemisst man für $M \cdot I_T/I$, also samt Plattenanteil, der bei flachen Unterzügen am meisten ausmacht.`,
    ),
    ...sweep(parameters, scale, scene),
  };
}

function prediction(parameters: Parameters): Step {
  const { value: depth, control, index } = chosenStop(parameters, depths(at(DEPTHS, 0)));
  const x = DEPTHS.map((own) => 100 * own);
  const y = DEPTHS.slice(0, index + 1).map((own) => 100 * shareOf(slabMoment(own), slabMoment()));
  const [share, centimetres] = [fixed(at(y, -1), 0), figure(100 * depth)];
  const name = say(
    "Share of the moment over a wall, %",
    "Anteil am Stützmoment über einer Wand, %",
  );
  const verdict =
    at(y, -1) < TARGET
      ? say("Guess first, then deepen it.", "Erst schätzen, dann erhöhen.")
      : say("That is almost a wall itself.", "Das ist fast schon selbst eine Wand.");
  return {
    title: say("When is a beam as good as a wall?", "Wann ist ein Unterzug so gut wie eine Wand?"),
    caption: say(
      `The beam spans ${BEAM_SPAN} m. How deep must it be before the slab’s moment over it reaches ${TARGET} % of that over a rigid wall? At ${centimetres} cm it has ${share} %. ${verdict}`,
      `Der Unterzug spannt über ${BEAM_SPAN} m. Wie hoch muss er sein, damit das Plattenmoment über ihm ${TARGET} % des Stützmoments über einer starren Wand erreicht? Bei ${centimetres} cm sind es ${share} %. ${verdict}`,
    ),
    scene: (
      <Lab
        main={slab(depth, control)}
        side={
          <Plot
            title={name}
            name={name}
            x={{ title: say("depth in cm", "Höhe in cm") }}
            y={{ include: [-75, 100] }}
            layers={[
              level(x, TARGET, `${TARGET} %`),
              { curves: [{ x: x.slice(0, index + 1), y }], colour: 1, look: "dotted" },
            ]}
          />
        }
      />
    ),
  };
}
