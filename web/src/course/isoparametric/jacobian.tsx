// The slopes of the map: J and its determinant.

import "./jacobian.css";
import type { JSX } from "preact";
import type { MappedElement } from "../../engine/fields.ts";
import { isTriangle } from "../../kit/element/specimen.tsx";
import { at, entry } from "../../lists.ts";
import { appear } from "../../motion/cues.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { step } from "../../player/lesson.ts";
import { Formula, prose, type Tex, tex, tinted } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { bracketed } from "../../text/numbers.ts";
import { vectorOf } from "../../views/field/lens.ts";
import { Line, MathLine, Note } from "../../views/layout.tsx";
import type { Cell } from "../../views/matrix/grid.ts";
import { Matrix } from "../../views/matrix/Matrix.tsx";
import { Arrow } from "../../views/structure/marks.tsx";
import { along, path } from "../../views/structure/vector.ts";
import type { Lenses, MapLook } from "./MapView.tsx";
import {
  chosenElement,
  decimal,
  gridOf,
  type MappedSpecimen,
  naturalTex,
  Scene,
} from "./scene.tsx";

export const NATURAL_TINTS = ["tint-1", "tint-2"];
const PARENT_AXES = [
  [1, 0],
  [0, 1],
];

export const DET = tex`\text{det}\,J`;

export function jacobianStage(): Stage {
  return {
    id: "jacobian",
    name: say("jacobian"),
    steps: [step("tangents", tangents), step("determinant", determinant)],
  };
}

export function determinantColours({ determinants }: MappedElement): MapLook["colours"] {
  return { values: determinants, name: { text: "det 𝐽" } };
}

/** Two steps along ξ and η from the point, and what J makes of them. */
function arrows(
  { type, mapped: { station } }: MappedSpecimen,
  { parent, real, em }: Lenses,
): JSX.Element[] {
  const reach = isTriangle(type) ? 0.3 : 0.6;
  const pictures = [
    { lens: parent, start: vectorOf(station.natural), rows: PARENT_AXES },
    { lens: real, start: vectorOf(station.point), rows: station.jacobian },
  ];
  return pictures.map(({ lens, start, rows }, picture) => {
    const [first, second] = [vectorOf(at(rows, 0)), vectorOf(at(rows, 1))];
    const tips = [along(start, first, reach), along(start, second, reach)];
    const corners = [start, at(tips, 0), along(at(tips, 0), second, reach), at(tips, 1)];
    return (
      <g key={picture} {...appear(0.3 + 0.7 * picture)}>
        <path class="spanned tint-5" d={`${path(...corners.map((own) => lens.toScreen(own)))}z`} />
        {tips.map((tip, row) => (
          <g key={row} class={NATURAL_TINTS[row]}>
            <g class="halo">
              <Arrow from={lens.toScreen(start)} to={lens.toScreen(tip)} em={em} />
            </g>
            <Arrow from={lens.toScreen(start)} to={lens.toScreen(tip)} em={em} />
          </g>
        ))}
      </g>
    );
  });
}

export function slope(of: Tex, by: Tex): Tex {
  return tex`\partial ${of} / \partial ${by}`;
}

export function jacobianMatrix({ mapped }: MappedSpecimen): JSX.Element {
  return <Matrix {...gridOf("J", mapped.station.jacobian, NATURAL_TINTS)} prefix={tex`J =`} />;
}

function tangents(parameters: Parameters): Step {
  const element = chosenElement(parameters);
  const symbols = (row: number, column: number): Cell => {
    const of = slope(column ? tex`y` : tex`x`, row ? tex`\eta` : tex`\xi`);
    return { terms: [{ content: <Formula of={of} />, tint: NATURAL_TINTS[row] }] };
  };
  return {
    subject: { model: element.model },
    title: prose("tangents.title"),
    caption: prose("tangents.caption"),
    scene: (
      <Scene
        element={element}
        title={say("jacobianPointM")}
        moveStation={element.moveStation}
        layer={(lenses) => arrows(element, lenses)}
      >
        <MathLine of={naturalTex(element)} />
        <Matrix label={say("jInSymbols")} prefix={tex`J =`} rows={2} columns={2} cell={symbols} />
        <Line at={1}>{jacobianMatrix(element)}</Line>
        <MathLine
          at={1}
          of={tex`${tinted("tint-1", slope(tex`x`, tex`\xi`))} = \textstyle\sum x_i \, ${slope(tex`N_i`, tex`\xi`)}`}
        />
      </Scene>
    ),
  };
}

export function ClockwiseNote({ mapped }: { mapped: MappedElement }): JSX.Element | null {
  if (!mapped.isValid || mapped.determinantRange[1] > 0) return null;
  return <Note>{say("nodesNowRunClockwise")}</Note>;
}

function determinant(parameters: Parameters): Step {
  const element = chosenElement(parameters);
  const { mapped } = element;
  const [low, high] = mapped.determinantRange.map(decimal);
  const spread =
    low === high ? say("hereM2Throughout", { low }) : say("hereRunsFromM2", { low, high });
  const factor = (row: number, column: number): Tex =>
    tinted(at(NATURAL_TINTS, row), bracketed(decimal(entry(mapped.station.jacobian, row, column))));
  return {
    subject: { model: element.model },
    title: prose("determinant.title", { det: DET }),
    caption: prose("determinant.caption", { det: DET, spread }),
    scene: (
      <Scene
        element={element}
        title={say("determinantAtThePoint")}
        colours={determinantColours(mapped)}
        moveStation={element.moveStation}
        layer={(lenses) => arrows(element, lenses)}
      >
        <MathLine of={tex`dA = ${DET} \; d\xi \, d\eta`} />
        {jacobianMatrix(element)}
        <MathLine
          at={1}
          of={tex`${factor(0, 0)} \cdot ${factor(1, 1)} - ${factor(0, 1)} \cdot ${factor(1, 0)}`}
        />
        <MathLine at={1} of={tex`${DET} = ${`${decimal(mapped.station.determinant)} m²`}`} />
        <ClockwiseNote mapped={mapped} />
      </Scene>
    ),
  };
}
