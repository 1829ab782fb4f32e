// The first step of the exercise: a two-way slab, and the four checks.

import type { Curve } from "../../engine/studies.ts";
import { Lab, Readout } from "../../kit/Lab.tsx";
import { chosenStop } from "../../kit/parameter.tsx";
import { at, range } from "../../lists.ts";
import { appear } from "../../motion/cues.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { tex, text } from "../../text/formula.tsx";
import { say } from "../../text/language.ts";
import { figure } from "../../text/numbers.ts";
import { DataTable } from "../../views/DataTable.tsx";
import { FieldView } from "../../views/field/FieldView.tsx";
import { extremes } from "../../views/field/quantities.ts";
import { SurfaceView } from "../../views/field/SurfaceView.tsx";
import { AXES, DEAD, DEPTH, LIVE, LOAD, oneSpan, type Pair, SLAB, solvedFor } from "./models.ts";
import {
  allReactions,
  areas,
  type Check,
  Controls,
  checkTable,
  formulaHead,
  MomentPlot,
  momentsAlong,
  probe,
  reaction,
  SAGGING_SECONDS,
  Sheet,
  sag,
  sagging,
  strip,
} from "./parts.tsx";

const SPAN = AXES[1];

export function oneSpanStage(parameters: Parameters): Stage {
  return {
    id: "one-span",
    name: say("One span", "Ein Feld"),
    resets: ["depth"],
    steps: [task, shape, reactions, () => beamStrip(parameters)],
  };
}

function task(): Step {
  const model = oneSpan();
  const title = say("Given", "Gegeben");
  const given = [
    [formulaHead(say("Spans", "Stützweiten"), tex`\ell_x, \ell_y`), `${SPAN} m, ${DEPTH} m`],
    [formulaHead(say("Thickness", "Dicke"), tex`t`), `${figure(100 * SLAB.t)} cm`],
    [formulaHead(say("Concrete", "Beton"), tex`E`), "3·10⁷ kN/m²"],
    [formulaHead(say("Poisson’s ratio", "Querdehnzahl"), tex`\nu`), figure(SLAB.nu)],
    [
      formulaHead(say("Dead and live load", "Ständige Last und Nutzlast"), tex`p = g + q`),
      `${figure(DEAD)} + ${figure(LIVE)} kN/m²`,
    ],
  ];
  return {
    title: say("A slab on four walls", "Eine Decke auf vier Wänden"),
    caption: say(
      "The left wall clamps the slab, and the others let it turn. A program gives colours for any input, so we check each result by hand. Estimate before you go on: how far does the slab sag, and which wall carries most?",
      "Die linke Wand spannt die Decke ein, auf den anderen liegt sie gelenkig. Ein Programm liefert zu jeder Eingabe bunte Bilder, also prüfen wir jedes Ergebnis von Hand. Schätzen Sie vorab: Wie weit biegt sich die Decke durch, und welche Wand trägt am meisten?",
    ),
    scene: (
      <Lab
        main={
          <FieldView
            label={say("The slab in plan", "Die Decke im Grundriss")}
            field={solvedFor(model)}
            note=""
          />
        }
        side={
          <Sheet title={title}>
            <DataTable
              label={title}
              heads={[say("Quantity", "Größe"), say("Value", "Wert")]}
              rows={given.map((cells, i) => ({ cells, cue: appear(0.2 * i) }))}
            />
          </Sheet>
        }
      />
    ),
  };
}

function shape(): Step {
  const model = oneSpan();
  const field = solvedFor(model);
  const check: Check = {
    name: say("Sag of a beam strip, mm", "Durchbiegung des Streifens, mm"),
    formula: tex`\dfrac{p \, \ell_x^4}{185 \, E \, t^3 / 12}`,
    byHand: (1000 * LOAD * SPAN ** 4) / ((185 * SLAB.E * SLAB.t ** 3) / 12),
    bySolver: sag(field),
  };
  const [hand, solver] = [figure(check.byHand), figure(check.bySolver)];
  return {
    title: say("First look at the deformed shape", "Zuerst das Verformungsbild ansehen"),
    caption: say(
      `Turn it. The slab must sag, stay on its walls, and leave the clamped one level: most mistakes in the input show here. A beam strip across the short span would sag ${hand} mm. The slab also spans the other way, and sags ${solver} mm.`,
      `Drehen Sie das Bild. Die Decke muss durchhängen, auf den Wänden bleiben und die Einspannung waagerecht verlassen: Die meisten Eingabefehler zeigen sich hier. Ein Balkenstreifen über die kurze Weite böge sich um ${hand} mm durch. Die Decke trägt auch quer dazu, daher nur ${solver} mm.`,
    ),
    seconds: SAGGING_SECONDS,
    scene: (
      <Lab
        main={
          <SurfaceView
            label={say("The deflected slab", "Die Biegefläche")}
            field={field}
            shows="uz"
            share={sagging}
          />
        }
        side={<Sheet>{checkTable([check])}</Sheet>}
      />
    ),
  };
}

function reactions(): Step {
  const model = oneSpan();
  const field = solvedFor(model);
  // The dividing lines leave a corner at 45°, or at 60° from a clamped edge.
  const rise = SPAN / (1 + Math.sqrt(3));
  const ridge = SPAN - rise;
  const [near, far]: [Pair, Pair] = [
    [ridge, rise],
    [ridge, DEPTH - rise],
  ];
  const walls: [string, number, Pair[]][] = [
    [say("Clamped wall", "Einspannung"), ridge * (DEPTH - rise), [[0, 0], near, far, [0, DEPTH]]],
    [
      say("Right wall", "Rechte Wand"),
      rise * (DEPTH - rise),
      [[SPAN, 0], near, far, [SPAN, DEPTH]],
    ],
    [say("Front wall", "Vordere Wand"), (SPAN * rise) / 2, [[0, 0], near, [SPAN, 0]]],
    [say("Back wall", "Hintere Wand"), (SPAN * rise) / 2, [[0, DEPTH], far, [SPAN, DEPTH]]],
  ];
  const checks = walls.map(
    ([name, area], i): Check => ({
      name: `${name}, kN`,
      formula: tex`p \cdot ${`${figure(area)} m²`}`,
      byHand: LOAD * area,
      bySolver: reaction(field.summary, i),
    }),
  );
  const sum: Check = {
    name: say("Sum, kN", "Summe, kN"),
    formula: tex`p \, \ell_x \, \ell_y`,
    byHand: LOAD * SPAN * DEPTH,
    bySolver: allReactions(field.summary),
  };
  const [total, clamp] = [figure(sum.bySolver), figure(at(checks, 0).bySolver)];
  return {
    title: say("Then sum the reactions", "Dann die Auflagerkräfte summieren"),
    caption: say(
      `They must equal the load, ${total} kN, on any mesh: otherwise a load is missing or counted twice. Tributary areas estimate each wall’s share. Their borders leave the corners at 45°, or at 60° from a clamped edge, which attracts load and carries most: ${clamp} kN.`,
      `Sie müssen bei jedem Netz die Last ergeben, ${total} kN; sonst fehlt eine Last oder zählt doppelt. Einzugsflächen schätzen den Anteil jeder Wand. Ihre Grenzen verlassen die Ecken unter 45°, am eingespannten Rand unter 60°. Er zieht Last an und trägt am meisten: ${clamp} kN.`,
    ),
    scene: (
      <Lab
        main={
          <FieldView
            label={say("Reactions and tributary areas", "Auflagerkräfte und Einzugsflächen")}
            field={field}
            marks="reactions"
            margin={{ x: 4.6, y: 3.4 }}
            hidesMesh
            note=""
            layer={(drawing) =>
              areas(
                drawing,
                walls.map(([, , outline]) => outline),
              )
            }
          />
        }
        side={<Sheet>{checkTable([...checks, sum])}</Sheet>}
      />
    ),
  };
}

/** The textbook's moment line of a beam that is clamped on the left and pinned on the right. */
function proppedBeam(): Curve {
  const x = range(41).map((i) => (SPAN * i) / 40);
  return { x, y: x.map((own) => (LOAD * (SPAN - own) * (4 * own - SPAN)) / 8) };
}

function beamStrip(parameters: Parameters): Step {
  const depth = chosenStop(parameters, {
    key: "depth",
    name: say("Length of the clamped wall", "Länge der eingespannten Wand"),
    stops: [4, 5, 6, 7, 9, 12, 15, 18],
    usual: DEPTH,
    shown: (value) => `${value} m`,
  });
  const model = oneSpan(depth.value);
  const field = solvedFor(model);
  const ends = strip(depth.value / 2, 0, SPAN);
  const curves = momentsAlong(field, ends);
  const checks: Check[] = [
    {
      name: say("Clamp", "Einspannung"),
      formula: tex`-p \, \ell_x^2 / 8`,
      byHand: (-LOAD * SPAN ** 2) / 8,
      bySolver: probe(field.summary, "clamp", "mxx"),
    },
    {
      name: say("Span", "Feld"),
      formula: tex`9 \, p \, \ell_x^2 / 128`,
      byHand: (9 * LOAD * SPAN ** 2) / 128,
      bySolver: extremes(at(curves, 0).y)[1],
    },
  ];
  const share = figure((100 * at(checks, 0).bySolver) / at(checks, 0).byHand, 2);
  return {
    title: say("Compare the moments with a beam strip", "Momente am Balkenstreifen prüfen"),
    caption: say(
      text`A strip one metre wide carries its load along $x$ alone. At the clamp, the slab has ${share} % of the strip’s moment, because the front and back walls help. Lengthen the slab: they move away, and its middle becomes a beam.`,
      text`Ein Streifen von einem Meter Breite trägt seine Last allein in $x$-Richtung ab. An der Einspannung hat die Decke ${share} % seines Moments, weil die vordere und die hintere Wand mittragen. Verlängern Sie die Decke: Die Wände rücken ab, und ihre Mitte wird zum Balken.`,
    ),
    scene: (
      <Lab
        main={
          <>
            <FieldView
              label={say("Bending moments", "Biegemomente")}
              field={field}
              shows="mxx"
              isSmooth
              range={[-40, 25]}
              marks="supports"
              cut={{ ends, shows: "nothing" }}
            />
            <Controls>{depth.control}</Controls>
          </>
        }
        side={
          <>
            <MomentPlot
              y={depth.value / 2}
              layers={[
                {
                  curves: [proppedBeam()],
                  colour: 9,
                  look: "dashed",
                  label: say("beam strip", "Balkenstreifen"),
                },
                { curves, colour: 1, label: say("slab", "Decke") },
              ]}
            />
            <Readout label={say("Moments", "Momente")}>{checkTable(checks)}</Readout>
          </>
        }
      />
    ),
  };
}
