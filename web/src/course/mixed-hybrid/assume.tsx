// What each formulation assumes, and where.

import type { ComponentChildren, JSX } from "preact";
import { Board, Lab } from "../../kit/Lab.tsx";
import { appear } from "../../motion/cues.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { text } from "../../text/formula.tsx";
import { say } from "../../text/language.ts";
import { DataTable } from "../../views/DataTable.tsx";
import { type BeamType, beamPlot, chosenCount, span } from "./beam.tsx";
import { bentWalls } from "./compare.tsx";

export function assumeStage(parameters: Parameters): Stage {
  const steps = [displacement, mixed, hybrid].map((step) => () => step(parameters));
  return {
    id: "assume",
    name: say("What is assumed", "Was angesetzt wird"),
    resets: ["count"],
    steps,
  };
}

function sheet(title: string, tint: string, answers: ComponentChildren[]): JSX.Element {
  const questions = say(
    ["Inside", "On the boundary", "Unknowns", "Forces", "System"],
    ["Im Innern", "Auf dem Rand", "Unbekannte", "Kraftgrößen", "System"],
  );
  const rows = questions.map((question, i) => ({
    cells: [
      question,
      <span key={question} class={tint}>
        {answers[i]}
      </span>,
    ],
    cue: appear(0.3 * i),
  }));
  return (
    <Board title={title}>
      <DataTable label={title} heads={[say("Where", "Wo"), say("What", "Was")]} rows={rows} />
    </Board>
  );
}

function beamScene(
  parameters: Parameters,
  type: BeamType,
  side: JSX.Element,
): Pick<Step, "scene" | "subject"> {
  const count = chosenCount(parameters, 4);
  const main = (
    <>
      {beamPlot("deflection", [type], count.value)}
      {beamPlot("M", [type], count.value)}
      <div class="tile-controls">{count.control}</div>
    </>
  );
  return { subject: { model: span(type, count.value) }, scene: <Lab main={main} side={side} /> };
}

function displacement(parameters: Parameters): Step {
  const answers = say(
    ["displacements", "the same", "displacements", "derived", "positive definite"],
    ["Verschiebungen", "dieselben", "Verschiebungen", "abgeleitet", "positiv definit"],
  );
  return {
    ...beamScene(
      parameters,
      "beam",
      sheet(say("Displacement element", "Verschiebungselement"), "tint-1", answers),
    ),
    title: say("So far: assume displacements", "Bisher: Verschiebungen ansetzen"),
    caption: say(
      text`A simply supported beam carries an even load. The usual element assumes a cubic deflection, and gets it almost perfectly. But the moment is its second derivative, and misses even at the nodes: it is not zero at the pins. Yet it is the moment that we design for.`,
      text`Ein Einfeldträger trägt eine Gleichlast. Das übliche Element setzt die Durchbiegung kubisch an und trifft sie fast perfekt. Das Moment ist aber deren zweite Ableitung und liegt selbst in den Knoten daneben: An den Gelenken ist es nicht null. Bemessen wird jedoch nach dem Moment.`,
    ),
  };
}

function mixed(parameters: Parameters): Step {
  const answers = say(
    ["displacements, forces", "the same", "both", "solved for", "indefinite"],
    ["Verschiebungen, Kräfte", "dieselben", "beides", "mitberechnet", "indefinit"],
  );
  return {
    ...beamScene(
      parameters,
      "beam-mixed",
      sheet(say("Mixed element", "Gemischtes Element"), "tint-5", answers),
    ),
    title: say("Mixed: assume both", "Gemischt: beides ansetzen"),
    caption: say(
      text`A mixed element makes the moment a nodal unknown, beside the deflection. Nothing is differentiated twice, so straight lines will do for both. Now the moment is exact at every node of this beam. The price is a deflection that is too small, and has kinks.`,
      text`Ein gemischtes Element macht das Moment neben der Durchbiegung zur Knotenunbekannten. Nichts wird zweimal abgeleitet, also genügen für beide Geraden. Nun ist das Moment dieses Balkens in jedem Knoten exakt. Der Preis ist eine Durchbiegung, die zu klein ist und Knicke hat.`,
    ),
  };
}

function hybrid(): Step {
  const answers = say(
    ["stresses", "displacements", "displacements", "assumed", "positive definite"],
    ["Spannungen", "Verschiebungen", "Verschiebungen", "angesetzt", "positiv definit"],
  );
  return {
    title: say(
      "Hybrid: stresses inside, displacements around",
      "Hybrid: innen Spannungen, außen Verschiebungen",
    ),
    caption: say(
      text`A hybrid element assumes stresses inside, and displacements only where it meets its neighbours. This wall is bent purely, so it has no shear stress. The displacement element cannot bend without shearing, and invents some. The hybrid one has no such stress to offer, and is exact.`,
      text`Ein hybrides Element setzt innen Spannungen an und Verschiebungen nur dort, wo es Nachbarn trifft. Diese Scheibe ist rein gebogen, hat also keine Schubspannung. Das Verschiebungselement kann sich ohne Schub nicht biegen und erfindet welchen. Das hybride hat keinen solchen Ansatz und ist exakt.`,
    ),
    scene: (
      <Lab
        main={bentWalls("sxy", 4)}
        side={sheet(say("Hybrid element", "Hybrides Element"), "tint-2", answers)}
      />
    ),
  };
}
