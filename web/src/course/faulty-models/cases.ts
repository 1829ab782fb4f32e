// The faulty models, each with what one might suspect and what mends it.

import type { ModelFile } from "../../engine/model.ts";
import { say } from "../../text/language.ts";

export interface Guess {
  text: string;
  /** Why it is wrong. The right one has none. */
  objection?: string;
}

export interface Repair {
  id: string;
  name: string;
  model: ModelFile;
  /** What the results then show. */
  outcome: string;
}

export interface Case {
  id: string;
  name: string;
  model: ModelFile;
  question: string;
  guesses: Guess[];
  finding: { title: string; caption: string };
  repairs: Repair[];
}

type Members = [number, number, string[]?][];

const PIN = { ux: 0, uy: 0 };
const CLAMP = { ...PIN, rz: 0 };

function members(list: Members): ModelFile["elements"] {
  return list.map(([start, end, hinges], i) => ({
    id: i + 1,
    type: "frame",
    nodes: [start, end],
    section: "steel",
    hinges,
  }));
}

function frame(
  points: [number, number][],
  list: Members,
  rest: Pick<ModelFile, "supports" | "loads">,
): ModelFile {
  return {
    units: { length: "m", force: "kN" },
    sections: { steel: { E: 2e8, A: 0.006, I: 1.2e-4 }, brace: { E: 2e8, A: 0.001 } },
    nodes: points.map(([x, y], i) => ({ id: i + 1, x, y })),
    elements: members(list),
    ...rest,
  };
}

function looseNode(): Case {
  const model = frame(
    [
      [0, 0],
      [0, 5],
      [10, 5],
      [10, 2],
      [5, 5],
    ],
    [
      [1, 2],
      [2, 3],
      [3, 4],
    ],
    {
      supports: [1, 4].map((node) => ({ node, ...CLAMP })),
      loads: [{ node: 5, fy: -10 }],
    },
  );
  return {
    id: "loose-node",
    name: say("The lost load", "Die verlorene Last"),
    model,
    question: say(
      "A clamped frame with 10 kN in the middle of its girder. The picture looks right, but a careless program prints zero for every displacement and every force. What is wrong? The table holds the clue.",
      "Ein eingespannter Rahmen mit 10 kN in Riegelmitte. Das Bild sieht richtig aus, doch ein nachlässiges Programm druckt für jede Verschiebung und jede Kraft null. Was ist falsch? Die Tabelle verrät es.",
    ),
    guesses: [
      {
        text: say("The columns differ in length", "Die Stiele sind verschieden lang"),
        objection: say(
          "That only makes the frame lean a little.",
          "Dadurch neigt sich der Rahmen nur etwas.",
        ),
      },
      {
        text: say("Two clamps hold too much", "Zwei Einspannungen halten zu viel"),
        objection: say(
          "More supports than needed are no fault.",
          "Mehr Auflager als nötig sind kein Fehler.",
        ),
      },
      { text: say("No member joins node 5", "Kein Stab schließt an Knoten 5 an") },
    ],
    finding: {
      title: say(
        "Lying on a member is not joining it",
        "Auf dem Stab liegen heißt nicht anschließen",
      ),
      caption: say(
        "The method knows only the incidence table, not the picture. Member 2 runs from node 2 straight to node 3, so node 5 has no stiffness. A program that drops such a node drops its load too.",
        "Das Verfahren kennt nur die Inzidenztafel, nicht das Bild. Stab 2 läuft von Knoten 2 direkt zu Knoten 3, Knoten 5 hat also keine Steifigkeit. Ein Programm, das so einen Knoten weglässt, verliert auch seine Last.",
      ),
    },
    repairs: [
      {
        id: "split",
        name: say("Split the girder at node 5", "Riegel an Knoten 5 teilen"),
        model: {
          ...model,
          elements: members([
            [1, 2],
            [2, 5],
            [5, 3],
            [3, 4],
          ]),
        },
        outcome: say(
          "Two members now end at node 5, and the load arrives. The simplest check would have caught the fault: the reactions must add up to the load.",
          "Nun enden zwei Stäbe an Knoten 5, und die Last kommt an. Die einfachste Kontrolle hätte den Fehler gefunden: Die Auflagerkräfte müssen zusammen die Last ergeben.",
        ),
      },
      {
        id: "on-member",
        name: say("Put the load on member 2", "Last auf Stab 2 setzen"),
        model: {
          ...model,
          nodes: model.nodes?.slice(0, 4),
          loads: [{ element: 2, distance: 5, fy: -10 }],
        },
        outcome: say(
          "As a load on the member it needs no node, and the moments are the same as with a split girder. Check every result: the reactions must add up to the load.",
          "Als Stablast braucht sie keinen Knoten, und die Momente sind dieselben wie mit geteiltem Riegel. Prüfen Sie jedes Ergebnis: Die Auflagerkräfte müssen zusammen die Last ergeben.",
        ),
      },
    ],
  };
}

function unstable(): Case {
  const model = frame(
    [
      [0, 0],
      [0, 4],
      [6, 4],
      [6, 0],
    ],
    [
      [1, 2],
      [2, 3, ["start", "end"]],
      [3, 4],
    ],
    {
      supports: [1, 4].map((node) => ({ node, ...PIN })),
      loads: [
        { node: 2, fx: 5 },
        { element: 2, qy: -6 },
      ],
    },
  );
  const brace = { id: 4, type: "truss", nodes: [1, 3], section: "brace" };
  return {
    id: "unstable",
    name: say("The unstable frame", "Der labile Rahmen"),
    model,
    question: say(
      "A girder is laid on two columns, and every node is joined. Yet one program stops with an error, and another prints displacements of many kilometres. What is wrong?",
      "Ein Riegel liegt auf zwei Stielen, alle Knoten sind angeschlossen. Trotzdem bricht ein Programm mit einem Fehler ab, ein anderes druckt Verschiebungen von vielen Kilometern. Was ist falsch?",
    ),
    guesses: [
      {
        text: say("The members are too slender", "Die Stäbe sind zu schlank"),
        objection: say(
          "No section, however stiff, would help here.",
          "Kein noch so steifer Querschnitt hilft hier.",
        ),
      },
      { text: say("There are too many hinges", "Es sind zu viele Gelenke") },
      {
        text: say("The sideways load is to blame", "Die Horizontallast ist schuld"),
        objection: say(
          "The matrix is singular without any load.",
          "Die Matrix ist auch ohne Last singulär.",
        ),
      },
    ],
    finding: {
      title: say("Four hinges make a mechanism", "Vier Gelenke ergeben einen Mechanismus"),
      caption: say(
        "The frame can sway while every member stays straight and keeps its length. Such a motion needs no force, so nothing resists it. This depends only on geometry: not on the sections, the units or the load.",
        "Der Rahmen kann sich seitlich verschieben, während jeder Stab gerade bleibt und seine Länge behält. Eine solche Bewegung braucht keine Kraft, nichts hält sie also auf. Das hängt nur von der Geometrie ab: nicht von Querschnitten, Einheiten oder Last.",
      ),
    },
    repairs: [
      {
        id: "corner",
        name: say("Make corner 2 rigid", "Ecke 2 biegesteif machen"),
        model: {
          ...model,
          elements: members([
            [1, 2],
            [2, 3, ["end"]],
            [3, 4],
          ]),
        },
        outcome: say(
          "Three hinges are left, and they are not in line. The rigid corner carries the whole sideways load by bending.",
          "Es bleiben drei Gelenke, die nicht auf einer Geraden liegen. Die steife Ecke trägt die ganze Horizontallast über Biegung ab.",
        ),
      },
      {
        id: "clamp",
        name: say("Clamp node 1", "Knoten 1 einspannen"),
        model: {
          ...model,
          supports: [
            { node: 1, ...CLAMP },
            { node: 4, ...PIN },
          ],
        },
        outcome: say(
          "The left column is now a cantilever and takes the sideways load alone. The right one only props the girder.",
          "Der linke Stiel ist nun ein Kragarm und trägt die Horizontallast allein. Der rechte stützt nur den Riegel.",
        ),
      },
      {
        id: "brace",
        name: say("Add a diagonal", "Diagonale einbauen"),
        model: { ...model, elements: [...(model.elements ?? []), brace] },
        outcome: say(
          "The diagonal makes two triangles. It takes the sideways load in tension, so only the girder bends, and the frame hardly sways.",
          "Die Diagonale schafft zwei Dreiecke. Sie trägt die Horizontallast auf Zug, nur der Riegel wird gebogen, und der Rahmen verschiebt sich kaum.",
        ),
      },
    ],
  };
}

function inLine(): Case {
  const model = frame(
    [
      [0, 0],
      [4, 0],
      [8, 0],
    ],
    [
      [1, 2, ["end"]],
      [2, 3],
    ],
    {
      supports: [1, 3].map((node) => ({ node, ...PIN })),
      loads: [{ node: 2, fy: -10 }],
    },
  );
  return {
    id: "predict",
    name: say("Your turn", "Sie sind dran"),
    model,
    question: say(
      "Two pins and one hinge, as in a three-hinged frame: by count it is statically determinate. Will this beam carry its load? Decide first, then go on.",
      "Zwei Festlager und ein Gelenk, wie beim Dreigelenkrahmen: Nach dem Abzählen ist das System statisch bestimmt. Trägt dieser Balken seine Last? Erst entscheiden, dann weiter.",
    ),
    guesses: [
      {
        text: say("Yes, by bending", "Ja, über Biegung"),
        objection: say(
          "Neither end of either member takes a moment.",
          "Kein Stabende nimmt ein Moment auf.",
        ),
      },
      {
        text: say("Yes, by tension", "Ja, über Zug"),
        objection: say(
          "A level force has no part that could lift the load.",
          "Eine waagerechte Kraft kann die Last nicht halten.",
        ),
      },
      { text: say("No, it is a mechanism", "Nein, er ist kinematisch") },
    ],
    finding: {
      title: say("Three hinges in line", "Drei Gelenke auf einer Geraden"),
      caption: say(
        "The hinge can start to sink without stretching anything. A real beam would sag until it hung like a rope, but a linear theory looks only at the first small movement.",
        "Das Gelenk kann zu sinken beginnen, ohne dass etwas gedehnt wird. Ein echter Balken würde durchsacken, bis er wie ein Seil hängt, doch die lineare Theorie sieht nur die erste kleine Bewegung.",
      ),
    },
    repairs: [
      {
        id: "raise",
        name: say("Raise the hinge", "Gelenk anheben"),
        model: {
          ...model,
          nodes: model.nodes?.map((node) => (node.id === 2 ? { ...node, y: 1 } : node)),
        },
        outcome: say(
          "As an arch it stands, in pure compression. The flatter it is, the harder it pushes on its supports: close to a mechanism, forces grow without limit.",
          "Als Bogen steht er, unter reinem Druck. Je flacher er ist, desto stärker schiebt er auf die Auflager: Nahe an einem Mechanismus wachsen die Kräfte über alle Grenzen.",
        ),
      },
      {
        id: "close",
        name: say("Remove the hinge", "Gelenk entfernen"),
        model: {
          ...model,
          elements: members([
            [1, 2],
            [2, 3],
          ]),
        },
        outcome: say(
          "Now it is a simple beam. It counts as indeterminate once, because both pins hold it lengthwise: that spare reaction was what hid the mechanism from the count.",
          "Nun ist es ein Einfeldträger. Er zählt als einfach unbestimmt, weil ihn beide Lager längs halten: Diese überzählige Reaktion hat den Mechanismus beim Abzählen verdeckt.",
        ),
      },
    ],
  };
}

export function cases(): Case[] {
  return [looseNode(), unstable(), inLine()];
}
