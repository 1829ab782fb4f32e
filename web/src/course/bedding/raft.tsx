// A raft on gravel and on loam, with stiff walls, and with a stiffer edge.

import { probe } from "../../kit/readings.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { text } from "../../text/formula.tsx";
import { say } from "../../text/language.ts";
import { figure } from "../../text/numbers.ts";
import { GRAVEL, LOAM, RAFT_LOADS, raft, WALL_INERTIA } from "./models.ts";
import {
  chosenResult,
  chosenSoil,
  chosenWalls,
  gravel,
  loam,
  raftScene,
  reading,
} from "./raft-scene.tsx";
import { imitation } from "./soil.tsx";

export function raftStage(parameters: Parameters): Stage {
  return {
    id: "raft",
    name: say("Raft", "Bodenplatte"),
    resets: ["soil", "shows", "walls"],
    steps: [settlement, pressure, moments, walls].map((step) => () => step(parameters)),
  };
}

export function edgeStage(parameters: Parameters): Stage {
  return {
    id: "edge",
    name: say("Stiffer edge", "Steiferer Rand"),
    resets: ["soil", "shows", "edge"],
    steps: [imitation, edgePressure, edgeMoments].map((step) => () => step(parameters)),
  };
}

function onBothSoils(
  parameters: Parameters,
  shows: "uz" | "pressure" | "mxx",
): ReturnType<typeof raftScene> {
  const soil = chosenSoil(parameters, "gravel");
  return raftScene(soil.value, [gravel(), loam()], shows, [soil.control]);
}

function settlement(parameters: Parameters): Step {
  const [firm, soft] = [gravel(), loam()].map((soil) => reading(soil, "middle", "uz"));
  const [high, low] = [GRAVEL, LOAM].map((bedding) => figure(bedding));
  return {
    title: say("The soil as a bed of springs", "Der Boden als Federbett"),
    caption: say(
      text`Winkler’s soil pushes back in proportion to the settlement: $p = k_s\,s$. Under its inner wall, this house sinks ${firm} mm into gravel ($k_s$ = ${high} kN/m³) and ${soft} mm into loam (${low}). Will the moments be ten times as large too?`,
      text`Winklers Boden drückt proportional zur Setzung zurück: $p = k_s\,s$. Unter seiner Innenwand sinkt dieses Haus ${firm} mm in Kies ein ($k_s$ = ${high} kN/m³) und ${soft} mm in Lehm (${low}). Werden auch die Momente zehnmal so groß?`,
    ),
    ...onBothSoils(parameters, "uz"),
  };
}

function pressure(parameters: Parameters): Step {
  const { outer, inner } = RAFT_LOADS;
  const [firm, soft] = [gravel(), loam()].map((soil) => ({
    span: reading(soil, "span", "pressure"),
    edge: reading(soil, "edge", "pressure"),
  }));
  return {
    title: say("Soft soil evens out the pressure", "Weicher Boden gleicht den Sohldruck aus"),
    caption: say(
      `The dashed walls bring ${outer} kN/m outside and ${inner} inside. Gravel takes that close to them: ${firm?.edge} kN/m² at the edge, but only ${firm?.span} in the span. Against loam the raft is stiff, and spreads the load almost evenly: ${soft?.edge} and ${soft?.span} kN/m².`,
      `Die gestrichelten Wände bringen außen ${outer} und innen ${inner} kN/m. Kies nimmt das in ihrer Nähe auf: ${firm?.edge} kN/m² am Rand, aber nur ${firm?.span} im Feld. Gegenüber Lehm ist die Platte steif und verteilt die Last fast gleichmäßig: ${soft?.edge} und ${soft?.span} kN/m².`,
    ),
    ...onBothSoils(parameters, "pressure"),
  };
}

function moments(parameters: Parameters): Step {
  const [firm, soft] = [gravel(), loam()].map((soil) => reading(soil, "span", "mxx"));
  const [firmAcross, softAcross] = [gravel(), loam()].map((soil) =>
    figure(probe(raft(soil), "span", "myy")),
  );
  return {
    title: say(
      "The moments grow far less than the settlement",
      "Die Momente wachsen weit weniger als die Setzung",
    ),
    caption: say(
      text`A raft is a floor upside down, with tension on top of its spans. Sinking evenly bends nothing; only the spread of the pressure counts. A soil ten times as soft takes the span’s $m_x$ from ${firm} to ${soft} kNm/m, and its $m_y$ from ${firmAcross} to ${softAcross}.`,
      text`Eine Bodenplatte ist eine umgedrehte Decke, im Feld mit Zug oben. Gleichmäßiges Einsinken biegt nichts; nur die Verteilung des Sohldrucks zählt. Ein zehnmal weicherer Boden steigert im Feld $m_x$ von ${firm} auf ${soft} kNm/m und $m_y$ von ${firmAcross} auf ${softAcross}.`,
    ),
    ...onBothSoils(parameters, "mxx"),
  };
}

function walls(parameters: Parameters): Step {
  const soil = chosenSoil(parameters, "loam");
  const stiffness = chosenWalls(parameters);
  const shows = chosenResult(parameters, "mxx");
  const limp = { ...soil.value, name: say("as loads", "als Last") };
  const stiff = { ...soil.value, name: say("stiff", "steif"), colour: 3, hasStiffWalls: true };
  const [before, after] = [limp, stiff].map((own) => reading(own, "middle", "mxx"));
  const inertia = figure(WALL_INERTIA);
  return {
    title: say("Walls stiffen the raft", "Wände steifen die Platte aus"),
    caption: say(
      text`So far the walls were only loads. Concrete walls are also deep beams, here with $I = t h^3/12$ = ${inertia} m⁴. They stay straight, and hold the raft like line supports. Under the inner wall the moment rises from ${before} to ${after} kNm/m: leaving them out is not on the safe side.`,
      text`Bisher waren die Wände nur Lasten. Betonwände sind aber auch hohe Träger, hier mit $I = t h^3/12$ = ${inertia} m⁴. Sie bleiben gerade und halten die Platte wie Linienlager. Unter der Innenwand steigt das Moment von ${before} auf ${after} kNm/m: Sie wegzulassen liegt nicht auf der sicheren Seite.`,
    ),
    ...raftScene(stiffness.value ? stiff : limp, [limp, stiff], shows.value, [
      stiffness.control,
      soil.control,
      shows.control,
    ]),
  };
}

function edgePressure(parameters: Parameters): Step {
  const soil = chosenSoil(parameters, "gravel");
  const shows = chosenResult(parameters, "pressure");
  const even = { ...soil.value, name: say("even", "gleichmäßig"), hasStiffWalls: true };
  const doubled = { ...even, name: say("edge × 2", "Rand × 2"), colour: 2, edge: 2 };
  const [edge, middle] = ["edge", "middle"].map((place) =>
    [even, doubled].map((own) => reading(own, place, "pressure")),
  );
  return {
    title: say("The raft with a stiffer edge", "Die Bodenplatte mit steiferem Rand"),
    caption: say(
      `Back to the house with its stiff walls. We double the bedding in the outer metre, and the pressure moves outwards. At the edge it rises from ${edge?.[0]} to ${edge?.[1]} kN/m², and under the inner wall it falls from ${middle?.[0]} to ${middle?.[1]}. The jump belongs to the model.`,
      `Zurück zum Haus mit seinen steifen Wänden. Wir verdoppeln die Bettung im äußeren Meter, und der Sohldruck wandert nach außen. Am Rand steigt er von ${edge?.[0]} auf ${edge?.[1]} kN/m², unter der Innenwand fällt er von ${middle?.[0]} auf ${middle?.[1]}. Der Sprung gehört zum Modell.`,
    ),
    ...raftScene(doubled, [even, doubled], shows.value, [soil.control, shows.control]),
  };
}

function edgeMoments(): Step {
  const firm = { ...gravel(), hasStiffWalls: true };
  const soft = { ...loam(), hasStiffWalls: true };
  const doubled = { ...firm, name: say("gravel, edge × 2", "Kies, Rand × 2"), colour: 2, edge: 2 };
  const [base, bySoil, byEdge] = [firm, soft, doubled].map((own) => reading(own, "middle", "mxx"));
  return {
    title: say("The edge matters more than the soil", "Der Rand zählt mehr als der Boden"),
    caption: say(
      text`On gravel, the moment under the inner wall is ${base} kNm/m. A soil ten times as soft makes it ${bySoil}. Merely doubling the edge makes it ${byEdge}, a larger change. For this stiff house, how $k_s$ is distributed matters more than its value. Try both distributions when you design.`,
      text`Auf Kies beträgt das Moment unter der Innenwand ${base} kNm/m. Ein zehnmal weicherer Boden macht daraus ${bySoil}. Der bloß verdoppelte Rand macht daraus ${byEdge}, eine größere Änderung. Bei diesem steifen Haus zählt die Verteilung von $k_s$ mehr als sein Wert. Rechnen Sie beim Bemessen beide Verteilungen.`,
    ),
    ...raftScene(doubled, [firm, soft, doubled], "mxx", []),
  };
}
