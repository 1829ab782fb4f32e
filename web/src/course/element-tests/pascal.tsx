// Which polynomials an element reproduces, and which of them survive its distortion.

import "../../kit/element/terms.css";
import "../../kit/element/drawing.css";
import "./Gallery.css";
import "../../kit/Tiles.css";
import type { JSX } from "preact";
import {
  type ElementTests,
  elementTests,
  type Monomial,
  mappedElement,
} from "../../engine/fields.ts";
import { claim } from "../../kit/claim.tsx";
import {
  Canvas,
  type Drawn,
  NodeHandle,
  outlinePath,
  paintingOf,
} from "../../kit/element/drawing.tsx";
import {
  chosenSpecimen,
  GRID,
  type Kind,
  moveNode,
  type Outline,
  pairs,
  REACH,
  SPECIMEN_KEYS,
  type Specimen,
} from "../../kit/element/specimen.tsx";
import { termTex } from "../../kit/element/terms.ts";
import { Board, Lab } from "../../kit/Lab.tsx";
import { Refusal } from "../../kit/Refusal.tsx";
import { at, clamp, range } from "../../lists.ts";
import { appear } from "../../motion/cues.ts";
import { setParameters } from "../../navigation/address.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { step } from "../../player/lesson.ts";
import { Formula, prose } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import { bandsOver } from "../../views/field/bands.ts";
import { LEGEND_HEIGHT, Legend } from "../../views/field/Legend.tsx";
import { Lens, vectorOf } from "../../views/field/lens.ts";
import { extremes } from "../../views/field/quantities.ts";
import { Note, Stack } from "../../views/layout.tsx";
import type { Size } from "../../views/size.ts";
import { Label } from "../../views/structure/marks.tsx";
import { bounds } from "../../views/structure/vector.ts";
import { classes } from "../../views/tint.ts";

const UPRIGHT: Outline = { quad: pairs(0, 0, 4, 0, 4, 3, 0, 3), triangle: pairs(0, 0, 4, 0, 0, 3) };
const TURNED: Outline = {
  quad: pairs(1.3, -0.2, 3.7, 0.8, 2.7, 3.2, 0.3, 2.2),
  triangle: pairs(1.3, -0.2, 3.7, 0.8, 0.3, 2.2),
};
const SKEWED: Outline = {
  quad: pairs(0, 0, 4, 0.4, 3, 3.2, 1.4, 2),
  triangle: pairs(0, 0, 4, 0.4, 3, 3.2),
};

const DEGREES = range(5);
const TERMS = DEGREES.flatMap((degree) => range(degree + 1).map((y) => termName([degree - y, y])));

export function pascalStage(): Stage {
  // Each step is about one term on an element of its own.
  const sets = [...SPECIMEN_KEYS, "term"];
  return {
    id: "pascal",
    name: say("pascalsTriangle"),
    steps: [step("terms", terms, sets), step("turned", turned, sets), step("skewed", skewed, sets)],
  };
}

/** As in the address: 1, x, xy, xxy. */
function termName([x, y]: Monomial["powers"]): string {
  return "x".repeat(x) + "y".repeat(y) || "1";
}

function triangle({ monomials }: ElementTests, chosen: number): JSX.Element {
  const button = ({ powers, error }: Monomial): JSX.Element => (
    <button
      key={termName(powers)}
      type="button"
      class={classes("choice-tile", error ? "quiet" : "included tint-2")}
      data-term={termName(powers)}
      aria-pressed={termName(powers) === TERMS[chosen]}
      onClick={() => setParameters({ term: termName(powers) })}
    >
      <Formula of={termTex(powers)} isInline />
      <small>{error ? `${figure(100 * error, 2)}\u00a0%` : "✓"}</small>
    </button>
  );
  return (
    <div class="pascal">
      {DEGREES.map((degree) => (
        <div key={degree} {...appear(0.25 * degree)}>
          {monomials.filter(({ powers: [x, y] }) => x + y === degree).map(button)}
        </div>
      ))}
    </div>
  );
}

/** The term itself, beside what the element makes of its nodal values. */
function comparison({ nodes, model }: Specimen, term: Monomial | undefined, size: Size): Drawn {
  const { lattice, points, isValid } = mappedElement(model, 0, 0);
  const em = clamp(size.width / 32, 0.8 * size.em, 1.1 * size.em);
  const foot = size.height - LEGEND_HEIGHT * em;
  const lensAt = (from: number, to: number): Lens =>
    new Lens(REACH, [
      { x: from * size.width + 0.4 * em, y: 2.2 * em },
      { x: to * size.width - 0.4 * em, y: foot - 0.8 * em },
    ]);
  const [wanted, made] = [lensAt(0, 0.42), lensAt(0.42, 1)];
  const top = made.toScreen(REACH[1]).y - 1.5 * em;
  const sides = [
    { lens: wanted, name: say("theTerm"), values: term?.exact ?? [] },
    {
      lens: made,
      name: say("theElementsCopy"),
      values: term?.interpolated ?? [],
    },
  ].map((side) => ({
    ...side,
    pixels: points.map((point) => side.lens.toScreen(vectorOf(point))),
  }));
  const bands = bandsOver(extremes(sides.flatMap(({ values }) => values)));
  const shapes = (
    <>
      {sides.map(({ lens, name, pixels }) => (
        <g key={name} class={isValid ? undefined : "fault"}>
          <path class="net-outline" d={outlinePath(lattice, pixels)} />
          <g class="quiet">
            <Label
              at={{ x: lens.toScreen(bounds(REACH).centre).x, y: top }}
              em={0.9 * em}
              text={name}
            />
          </g>
        </g>
      ))}
      {nodes.map((point, node) => (
        <NodeHandle
          key={node}
          id={node + 1}
          em={em}
          point={vectorOf(point)}
          lens={made}
          step={GRID}
          move={(to) => moveNode(node, to)}
        />
      ))}
      {term && (
        <Legend bands={bands} top={{ x: size.width / 2, y: foot }} room={size.width} em={em} />
      )}
    </>
  );
  return { shapes, painting: term && paintingOf(lattice, sides, bands) };
}

interface Trial {
  type: Kind;
  /** None if the solver refuses the element. */
  monomials: Monomial[];
  screen: Pick<Step, "subject" | "scene">;
}

function trial(parameters: Parameters, outline: Outline, types: Kind[], usualTerm: string): Trial {
  const specimen = chosenSpecimen(parameters, outline, types);
  const chosen = TERMS.indexOf(parameters.choice("term", TERMS) ?? usualTerm);
  const outcome = elementTests(specimen.model);
  const term = outcome.status === "solved" ? at(outcome.value.monomials, chosen) : undefined;
  const main = (
    <>
      <Canvas label={say("termElementsCopy")} draw={(size) => comparison(specimen, term, size)} />
      <div class="tile-controls">{specimen.controls}</div>
    </>
  );
  const side = (
    <Board title={say("heldExactlyOrLargest")}>
      {outcome.status === "solved" ? (
        <Stack>
          {triangle(outcome.value, chosen)}
          <Note>{prose("countFromCentre")}</Note>
        </Stack>
      ) : (
        <Refusal notice={outcome.notice} />
      )}
    </Board>
  );
  return {
    type: specimen.type,
    monomials: outcome.status === "solved" ? outcome.value.monomials : [],
    screen: { subject: { model: specimen.model }, scene: <Lab main={main} side={side} /> },
  };
}

function terms(parameters: Parameters): Step {
  return {
    ...trial(parameters, UPRIGHT, ["quad4", "quad8", "tri3", "tri6"], "xy").screen,
    title: say("terms.title"),
    caption: prose("terms.caption"),
  };
}

function turned(parameters: Parameters): Step {
  const { type, monomials, screen } = trial(
    parameters,
    TURNED,
    ["quad4", "quad8", "tri3", "tri6"],
    "xy",
  );
  const lacksXy = monomials.some(({ powers, error }) => termName(powers) === "xy" && error > 0);
  return {
    ...screen,
    title: say("turned.title"),
    caption: claim(
      type === "quad4" && lacksXy,
      prose("turned.caption"),
      say("turned.otherElement"),
    ),
  };
}

function skewed(parameters: Parameters): Step {
  return {
    ...trial(parameters, SKEWED, ["quad8", "tri6", "quad4", "tri3"], "xx").screen,
    title: say("skewed.title"),
    caption: prose("skewed.caption"),
  };
}
