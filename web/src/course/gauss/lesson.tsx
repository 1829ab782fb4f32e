// The lesson "gauss": numerical integration, where it is exact, and what too few points do.

import "../../views/DataTable.css";
import "./lesson.css";
import type { JSX } from "preact";
import { exactness } from "../../engine/studies.ts";
import { Board, Lab } from "../../kit/Lab.tsx";
import { appear } from "../../motion/cues.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Script, Step } from "../../player/lesson.ts";
import { prose } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { Note, Stack } from "../../views/layout.tsx";
import { classes } from "../../views/tint.ts";
import { elementStage } from "./element.tsx";
import { type Choice, Integral, MOST_POINTS, SETTING_KEYS } from "./integral.tsx";

export function lesson(parameters: Parameters): Script {
  const step =
    (usual: Choice, words: (integral: Integral) => Omit<Step, "scene">, showsExactness = false) =>
    (): Step => {
      const integral = new Integral(parameters, usual);
      const side = showsExactness ? exactnessTable(integral) : integral.table();
      return {
        ...words(integral),
        scene: (
          <Lab isSideWider settings={integral.settings()} main={integral.plot()} side={side} />
        ),
      };
    };
  const resets = SETTING_KEYS;
  return {
    stages: [
      {
        id: "rule",
        name: say("theRule"),
        resets,
        steps: [
          step({ points: 1, degree: 1 }, onePoint),
          step({ points: 2, degree: 3 }, twoPoints),
          step({ points: 3, degree: 5, interval: [0, 1.4] }, mapped),
        ],
      },
      {
        id: "exactness",
        name: say("whereExactnessEnds"),
        resets,
        steps: [
          step({ points: 2, degree: 4 }, oneDegreeMore),
          step({ points: 4, degree: 7 }, staircase, true),
        ],
      },
      elementStage(parameters),
      {
        id: "predict",
        name: say("yourTurn"),
        resets,
        steps: [step({ points: 1, degree: 5 }, question), step({ points: 3, degree: 5 }, answer)],
      },
    ],
  };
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

function onePoint(): Omit<Step, "scene"> {
  return {
    title: say("onePoint.title"),
    caption: prose("onePoint.caption"),
  };
}

function twoPoints({ verdict }: Integral): Omit<Step, "scene"> {
  return {
    title: say("twoPoints.title"),
    caption: say("twoPoints.caption", { verdict }),
  };
}

function mapped({ verdict }: Integral): Omit<Step, "scene"> {
  return {
    title: say("mapped.title"),
    caption: prose("mapped.caption", { verdict }),
  };
}

function oneDegreeMore({ verdict }: Integral): Omit<Step, "scene"> {
  return {
    title: say("oneDegreeMore.title"),
    caption: say("oneDegreeMore.caption", { verdict }),
  };
}

function staircase({ verdict }: Integral): Omit<Step, "scene"> {
  return {
    title: prose("staircase.title"),
    caption: say("staircase.caption", { verdict }),
  };
}

function question(): Omit<Step, "scene"> {
  return {
    title: say("question.title"),
    caption: say("question.caption"),
  };
}

function answer({ verdict }: Integral): Omit<Step, "scene"> {
  return {
    title: say("answer.title"),
    caption: prose("answer.caption", { verdict }),
  };
}
