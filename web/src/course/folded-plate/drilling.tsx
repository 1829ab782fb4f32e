// The sixth unknown, which neither a wall nor a plate resists.

import type { JSX } from "preact";
import { fieldOf, sketchOf } from "../../engine/fields.ts";
import { marked } from "../../kit/curves.tsx";
import { Board, Lab } from "../../kit/Lab.tsx";
import { slider } from "../../kit/parameter.tsx";
import { prediction } from "../../kit/prediction.tsx";
import { Refusal } from "../../kit/Refusal.tsx";
import { at } from "../../lists.ts";
import { appear } from "../../motion/cues.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import { type Stage, type Step, step } from "../../player/lesson.ts";
import { prose, tex } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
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
/** Of the spring, as multiples of the flexural rigidity D. */
const SPRINGS = [1e-6, 1e-4, 0.01, 0.1, 1, 100, 1e4, 1e6];
const USUAL_SPRING = 0.1;

export function drillingStage(): Stage {
  return {
    id: "drilling",
    name: say("theSixthUnknown"),
    steps: [
      ...prediction("no-spring", (_, isAnswered) => (isAnswered ? refused() : asking())),
      step("spring", sprung),
    ],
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
    <Board title={say("whatResistsElementsOwn")}>
      <Stack>
        <MathLine at={0.2} of={tex`\class{tint-1}{u, \; v: \; ${say("wall")}}`} />
        <MathLine at={0.7} of={tex`\class{tint-2}{w, \; φ_x, \; φ_y: \; ${say("plate")}}`} />
        <MathLine at={1.2} of={tex`\class{tint-5}{φ_z: \; ?}`} />
        <Note at={1.2}>{say("rotationAboutNormalDrill")}</Note>
      </Stack>
    </Board>
  );
  return {
    title: say("asking.title"),
    caption: prose("asking.caption"),
    scene: <Lab main={mesh([])} side={side} />,
  };
}

function refused(): Step {
  const outcome = fieldOf(BARE);
  const notice = outcome.status === "refused" ? outcome.notice : undefined;
  return {
    title: say("refused.title"),
    caption: prose("refused.caption"),
    scene: (
      <Lab
        main={mesh(notice?.nodes ?? [])}
        side={
          <Board title={say("theSolversAnswer")}>{notice && <Refusal notice={notice} />}</Board>
        }
      />
    ),
  };
}

function sprung(parameters: Parameters): Step {
  const name = say("springShareD");
  const chosen = slider(parameters, {
    key: "drilling",
    name,
    stops: SPRINGS,
    usual: USUAL_SPRING,
    shown: (value) => (value < 0.01 || value > 100 ? scientific(value) : figure(value)),
  });
  const sags = SPRINGS.map((spring) => sag(roof(1, spring)));
  const title = say("deflectionAtMidspanMm");
  const plot = (
    <Plot
      title={title}
      name={title}
      x={{ title: name, scale: "decades" }}
      y={{ include: [0] }}
      layers={marked({ x: SPRINGS, y: sags }, chosen.value, 5)}
      entrances={{ 5: 0.3 }}
    />
  );
  const [weakest, usual, stiffest] = [0, SPRINGS.indexOf(USUAL_SPRING), -1].map((index) =>
    figure(at(sags, index)),
  );
  const factor = figure(USUAL_SPRING / at(SPRINGS, 0));
  return {
    title: say("sprung.title"),
    caption: prose("sprung.caption", { usual, factor, weakest, stiffest }),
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
