// The lesson "gauss": numerical integration, where it is exact, and what too few points do.

import "../../views/DataTable.css";
import "./lesson.css";
import type { JSX } from "preact";
import { exactness } from "../../engine/studies.ts";
import { claim } from "../../kit/claim.tsx";
import { Board, Lab } from "../../kit/Lab.tsx";
import { type Predicted, prediction } from "../../kit/prediction.tsx";
import { appear } from "../../motion/cues.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import { type Script, type Step, step } from "../../player/lesson.ts";
import { prose } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { Note, Stack } from "../../views/layout.tsx";
import { classes } from "../../views/tint.ts";
import { elementStage } from "./element.tsx";
import { Integral, MOST_POINTS } from "./integral.tsx";

type Words = Omit<Step, "scene">;

export function lesson(): Script {
  const integrating =
    (words: (integral: Integral) => Words, { isMapped = false, showsExactness = false } = {}) =>
    (parameters: Parameters): Step => {
      const integral = new Integral(parameters, isMapped);
      const side = showsExactness ? exactnessTable(integral) : integral.table();
      return { ...words(integral), scene: scene(integral, side) };
    };
  return {
    stages: [
      {
        id: "rule",
        name: say("theRule"),
        steps: [
          step("one-point", integrating(onePoint), { points: 1, degree: 1 }),
          step("two-points", integrating(twoPoints), { points: 2, degree: 3 }),
          step("mapped", integrating(mapped, { isMapped: true }), { points: 3, degree: 5 }),
        ],
      },
      {
        id: "exactness",
        name: say("whereExactnessEnds"),
        steps: [
          step("one-degree-more", integrating(oneDegreeMore), { points: 2, degree: 4 }),
          step("table", integrating(staircase, { showsExactness: true }), { points: 4, degree: 7 }),
        ],
      },
      elementStage(),
      {
        id: "predict",
        name: say("yourTurn"),
        steps: prediction(
          "cubic",
          cubicElement,
          { points: 1, degree: 5 },
          { points: 3, degree: 5 },
        ),
      },
    ],
  };
}

function scene(integral: Integral, side: JSX.Element): JSX.Element {
  return <Lab isSideWider settings={integral.settings()} main={integral.plot()} side={side} />;
}

function exactnessTable({ coefficients, interval, points, degree }: Integral): JSX.Element {
  const title = say("whichRuleExactWhich");
  return (
    <Board title={title}>
      <Stack>
        <table class="data gauss-table" aria-label={title}>
          <thead>
            <tr>
              <th scope="col">{say("points")}</th>
              {coefficients.map((_, power) => (
                <th key={power} scope="col">
                  {power}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {exactness(coefficients, MOST_POINTS, ...interval).map((row, index) => (
              <tr key={index} {...appear(0.3 * index)}>
                <th scope="row">{index + 1}</th>
                {row.map((isExact, power) => (
                  <td
                    key={power}
                    class={classes(
                      isExact ? "tint-2" : "quiet",
                      index + 1 === points && power === degree && "selected",
                    )}
                  >
                    {isExact ? "✓" : "·"}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
        <Note>{say("columnsYourPolynomialCut")}</Note>
      </Stack>
    </Board>
  );
}

/** Holds for any choice of points and degree. */
function reach({ points, degree, verdict }: Integral): string {
  return `${say("reach.caption", { points, highest: 2 * points - 1, degree })} ${verdict}`;
}

function onePoint(integral: Integral): Words {
  const holds = integral.points === 1 && integral.isExact;
  return {
    title: say("onePoint.title"),
    caption: claim(holds, prose("onePoint.caption"), reach(integral)),
  };
}

function twoPoints({ verdict }: Integral): Words {
  return { title: say("twoPoints.title"), caption: [say("twoPoints.caption"), " ", verdict] };
}

function mapped({ verdict }: Integral): Words {
  return { title: say("mapped.title"), caption: [prose("mapped.caption"), " ", verdict] };
}

function oneDegreeMore(integral: Integral): Words {
  const { points, degree, isExact, verdict } = integral;
  const holds = points === 2 && degree === 4 && !isExact;
  return {
    title: claim(holds, say("oneDegreeMore.title"), say("reach.title", { isExact })),
    caption: claim(holds, [say("oneDegreeMore.caption"), " ", verdict], reach(integral)),
  };
}

function staircase({ verdict }: Integral): Words {
  return { title: prose("staircase.title"), caption: [say("staircase.caption"), " ", verdict] };
}

function cubicElement(parameters: Parameters, isAnswered: boolean): Predicted {
  const integral = new Integral(parameters, false);
  const caption = isAnswered
    ? [prose("answer.caption"), " ", integral.verdict]
    : say("question.caption");
  return {
    caption: claim(integral.degree === 5, caption),
    scene: scene(integral, integral.table()),
  };
}
