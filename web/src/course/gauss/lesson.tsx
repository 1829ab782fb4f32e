// The lesson "gauss": numerical integration, where it is exact, and what too few points do.

import type { JSX } from "preact";
import { exactness } from "../../engine/studies.ts";
import { Board, Lab } from "../../kit/Lab.tsx";
import { appear } from "../../motion/cues.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Script, Step } from "../../player/lesson.ts";
import { text } from "../../text/formula.tsx";
import { say } from "../../text/language.ts";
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
        name: say("The rule", "Die Regel"),
        resets,
        steps: [
          step({ points: 1, degree: 1 }, onePoint),
          step({ points: 2, degree: 3 }, twoPoints),
          step({ points: 3, degree: 5, interval: [0, 1.4] }, mapped),
        ],
      },
      {
        id: "exactness",
        name: say("Where exactness ends", "Wo die Exaktheit endet"),
        resets,
        steps: [
          step({ points: 2, degree: 4 }, oneDegreeMore),
          step({ points: 4, degree: 7 }, staircase, true),
        ],
      },
      elementStage(parameters),
      {
        id: "predict",
        name: say("Your turn", "Sie sind dran"),
        resets,
        steps: [step({ points: 1, degree: 5 }, question), step({ points: 3, degree: 5 }, answer)],
      },
    ],
  };
}

function exactnessTable({ coefficients, interval, points, degree }: Integral): JSX.Element {
  const title = say(
    "Which rule is exact for which degree",
    "Welche Regel für welchen Grad exakt ist",
  );
  return (
    <Board title={title}>
      <Stack>
        <table class="data tight" aria-label={title}>
          <thead>
            <tr>
              <th scope="col">{say("Points", "Punkte")}</th>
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
        <Note>
          {say(
            "Columns: your polynomial, cut off after that degree.",
            "Spalten: Ihr Polynom, nach diesem Grad abgebrochen.",
          )}
        </Note>
      </Stack>
    </Board>
  );
}

function onePoint(): Omit<Step, "scene"> {
  return {
    title: say("An integral from a few values", "Ein Integral aus wenigen Werten"),
    caption: say(
      text`Programs do not integrate by formula. They take $f$ at a few points, multiply by weights and add. One point in the middle, with the weight 2, is enough for any straight line: what the rectangle misses on one side, it gains on the other.`,
      text`Programme integrieren nicht nach Formel. Sie werten $f$ an wenigen Stellen aus, gewichten und addieren. Ein Punkt in der Mitte mit dem Gewicht 2 genügt für jede Gerade: Was dem Rechteck auf einer Seite fehlt, hat es auf der anderen zu viel.`,
    ),
  };
}

function twoPoints({ verdict }: Integral): Omit<Step, "scene"> {
  return {
    title: say("Two points catch a cubic", "Zwei Punkte erfassen eine kubische Parabel"),
    caption: say(
      `Gauss chose the places as well as the weights. Two points thus give four free numbers, enough for the four coefficients of a cubic. Change them as you like. ${verdict}`,
      `Gauß wählte nicht nur die Gewichte, sondern auch die Stellen. Zwei Punkte ergeben so vier freie Zahlen, genug für die vier Koeffizienten eines kubischen Polynoms. Ändern Sie sie nach Belieben. ${verdict}`,
    ),
  };
}

function mapped({ verdict }: Integral): Omit<Step, "scene"> {
  return {
    title: say("Any other interval", "Jedes andere Intervall"),
    caption: say(
      text`Tables give the points $r$ between −1 and 1. For an interval from $a$ to $b$, put them at $x = (a + b)/2 + r \, (b - a)/2$, and stretch each weight by $(b - a)/2$. ${verdict}`,
      text`Tabellen nennen die Stellen $r$ zwischen −1 und 1. Für ein Intervall von $a$ bis $b$ legt man sie nach $x = (a + b)/2 + r \, (b - a)/2$ und streckt jedes Gewicht mit $(b - a)/2$. ${verdict}`,
    ),
  };
}

function oneDegreeMore({ verdict }: Integral): Omit<Step, "scene"> {
  return {
    title: say("One degree too many", "Ein Grad zu viel"),
    caption: say(
      `Two points cannot also serve a fifth coefficient. The rule gives no warning: it simply returns a wrong number. Add a point and see. ${verdict}`,
      `Für einen fünften Koeffizienten reichen zwei Punkte nicht. Die Regel warnt nicht, sie liefert einfach eine falsche Zahl. Nehmen Sie einen Punkt hinzu. ${verdict}`,
    ),
  };
}

function staircase({ verdict }: Integral): Omit<Step, "scene"> {
  return {
    title: say(
      text`$n$ points are exact up to degree $2n - 1$`,
      text`$n$ Punkte sind exakt bis zum Grad $2n - 1$`,
    ),
    caption: say(
      `Each further point buys two more degrees. Every tick in the table was just computed for your polynomial, and the frame marks your present choice. ${verdict}`,
      `Jeder weitere Punkt bringt zwei Grade mehr. Jeder Haken in der Tabelle ist soeben für Ihr Polynom berechnet, der Rahmen markiert Ihre Wahl. ${verdict}`,
    ),
  };
}

function question(): Omit<Step, "scene"> {
  return {
    title: say("Your turn: predict", "Sie sind dran: Was erwarten Sie?"),
    caption: say(
      "A cubic element in the tapered bar has quadratic slopes, and the area is linear. How many points does its matrix need? Decide first, then try it on this polynomial of the same degree, or go on.",
      "Ein kubisches Element im verjüngten Stab hat quadratische Ableitungen, die Fläche ist linear. Wie viele Punkte braucht seine Matrix? Erst entscheiden, dann an diesem Polynom gleichen Grades probieren oder weitergehen.",
    ),
  };
}

function answer({ verdict }: Integral): Omit<Step, "scene"> {
  return {
    title: say("The answer", "Die Antwort"),
    caption: say(
      text`The integrand has degree 2 + 2 + 1 = 5, which takes three points. In general, a tapered element of degree $p$ needs $p$ points, and that is what this solver uses. ${verdict}`,
      text`Der Integrand hat den Grad 2 + 2 + 1 = 5, dafür braucht es drei Punkte. Allgemein braucht ein verjüngtes Element vom Grad $p$ genau $p$ Punkte, und so viele nimmt dieser Löser. ${verdict}`,
    ),
  };
}
