// The sixth unknown, which neither a wall nor a plate resists.

import type { JSX } from "preact";
import { fieldOf, sketchOf } from "../../engine/fields.ts";
import { marked } from "../../kit/curves.tsx";
import { Board, Lab } from "../../kit/Lab.tsx";
import { chosenStop } from "../../kit/parameter.tsx";
import { Refusal } from "../../kit/Refusal.tsx";
import { at } from "../../lists.ts";
import { appear } from "../../motion/cues.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { tex, text } from "../../text/formula.tsx";
import { say } from "../../text/language.ts";
import { figure, scientific } from "../../text/numbers.ts";
import { SurfaceView } from "../../views/field/SurfaceView.tsx";
import { MathLine, Note, Stack } from "../../views/layout.tsx";
import { Plot } from "../../views/plot/Plot.tsx";
import { ArcArrow, arc } from "../../views/structure/marks.tsx";
import { along } from "../../views/structure/vector.ts";
import { roof } from "./models.ts";
import { ROOF_VIEW, roofName, sag } from "./roof.tsx";
import { view } from "./t-beam.tsx";

const COARSE = [4, 2];
const BARE = roof(1, 0, COARSE);
const SHARES = [1e-6, 1e-4, 0.01, 0.1, 1, 100, 1e4, 1e6];

export function drillingStage(parameters: Parameters): Stage {
  const steps = [asking, refused, () => sprung(parameters)];
  return {
    id: "drilling",
    name: say("The sixth unknown", "Die sechste Unbekannte"),
    resets: ["drilling"],
    steps,
  };
}

/** The mesh at rest, with a turning arrow on each of the given nodes. */
function mesh(turning: string[]): JSX.Element | undefined {
  const field = sketchOf(BARE);
  if (!field) return undefined;
  const { nodes, points, raw } = field.picture;
  const vertices = nodes.filter(([id]) => turning.includes(id)).map(([, vertex]) => vertex);
  return (
    <SurfaceView
      label={roofName()}
      field={field}
      deformed={0}
      from={{ ...ROOF_VIEW, tilt: 50 }}
      note=""
      above={(project, em) =>
        vertices.map((vertex, i) => {
          const centre = project(
            { x: at([...points], 2 * vertex), y: at([...points], 2 * vertex + 1) },
            0,
            raw.z?.[vertex],
          );
          return (
            <g key={vertex} class="fault turning" {...appear(0.3 + 0.05 * i)}>
              <ArcArrow
                points={arc(centre, along(centre, { x: 0, y: -0.7 }, em), 1)}
                em={0.6 * em}
              />
            </g>
          );
        })
      }
    />
  );
}

function asking(): Step {
  const side = (
    <Board
      title={say(
        "What resists, in an element’s own axes",
        "Was widersteht, in den Achsen eines Elements",
      )}
    >
      <Stack>
        <MathLine at={0.2} of={tex`\class{tint-1}{u, \; v: \; ${say("wall", "Scheibe")}}`} />
        <MathLine
          at={0.7}
          of={tex`\class{tint-2}{w, \; φ_x, \; φ_y: \; ${say("plate", "Platte")}}`}
        />
        <MathLine at={1.2} of={tex`\class{tint-5}{φ_z: \; ?}`} />
        <Note at={1.2}>
          {say(
            "The rotation about the normal, as of a drill",
            "Die Drehung um die Normale, wie bei einem Bohrer",
          )}
        </Note>
      </Stack>
    </Board>
  );
  return {
    title: say("Your turn: leave the spring out", "Sie sind dran: ohne die Feder"),
    caption: say(
      text`A node in space has six unknowns, but wall and plate together resist only five. Suppose we leave out the weak spring on the sixth. The roof is still held as firmly as before. Can it be solved? If not, which nodes are at fault: those on the folds, or those between?`,
      text`Ein Knoten im Raum hat sechs Unbekannte, doch Scheibe und Platte widerstehen zusammen nur fünf. Lassen wir die schwache Feder an der sechsten weg. Das Dach ist so fest gelagert wie zuvor. Lässt es sich lösen? Und wenn nicht, an welchen Knoten liegt es: auf den Falten oder dazwischen?`,
    ),
    scene: <Lab main={mesh([])} side={side} />,
  };
}

function refused(): Step {
  const outcome = fieldOf(BARE);
  const notice = outcome.status === "refused" ? outcome.notice : undefined;
  return {
    title: say("Nodes that spin on the spot", "Knoten, die sich auf der Stelle drehen"),
    caption: say(
      text`$K$ is singular. Wherever all elements at a node lie in one plane, the node can turn about its normal without moving anything else. On a fold it cannot, for there one face’s drilling is a bending rotation of the other. The roof is sound: this is a fault of the element.`,
      text`$K$ ist singulär. Wo alle Elemente an einem Knoten in einer Ebene liegen, kann er sich um die Normale drehen, ohne sonst etwas zu bewegen. Auf einer Falte geht das nicht, denn dort biegt diese Drehung die Nachbarfläche. Das Dach ist standsicher: Der Fehler liegt im Element.`,
    ),
    scene: (
      <Lab
        main={mesh(notice?.nodes ?? [])}
        side={
          <Board title={say("The solver’s answer", "Die Antwort des Lösers")}>
            {notice && <Refusal notice={notice} />}
          </Board>
        }
      />
    ),
  };
}

function sprung(parameters: Parameters): Step {
  const name = say("Spring, as a share of D", "Feder, als Anteil von D");
  const chosen = chosenStop(parameters, {
    key: "drilling",
    name,
    stops: SHARES,
    usual: 0.1,
    shown: (value) => (value < 0.01 || value > 100 ? scientific(value) : figure(value)),
  });
  const sags = SHARES.map((share) => sag(roof(1, share)));
  const title = say("Deflection at midspan, mm", "Durchbiegung in Feldmitte, mm");
  const plot = (
    <Plot
      title={title}
      name={title}
      x={{ title: name, scale: "decades" }}
      y={{ include: [0] }}
      layers={marked({ x: SHARES, y: sags }, chosen.value, 5)}
      entrances={{ 5: 0.3 }}
    />
  );
  const [weakest, usual, stiffest] = [0, 3, 7].map((index) => figure(at(sags, index)));
  return {
    title: say("Any weak spring will do", "Jede schwache Feder genügt"),
    caption: say(
      text`The spring ties $φ_z$ to the wall’s own rotation, so no rigid motion strains it. Its size hardly matters: the usual one gives ${usual} mm, one 100,000 times weaker ${weakest} mm. Only a very stiff one locks the walls, down to ${stiffest} mm. Never load this unknown with a real moment.`,
      text`Die Feder bindet $φ_z$ an die Drehung der Scheibe. Ihre Größe zählt kaum: Die übliche ergibt ${usual} mm, eine 100 000-mal schwächere ${weakest} mm. Erst eine sehr steife blockiert die Scheiben: ${stiffest} mm. Belasten Sie $φ_z$ nie mit einem echten Moment.`,
    ),
    scene: (
      <Lab
        main={view(
          roofName(),
          roof(1, chosen.value),
          { shows: "uz", from: ROOF_VIEW, deformed: 300 },
          chosen.control,
        )}
        side={plot}
      />
    ),
  };
}
