// Stage 3 for beams and frames: one frame member slowly, then each of the others in one step.

import type { JSX } from "preact";
import type { Theory } from "../../../engine/engine.ts";
import { claim } from "../../../kit/claim.tsx";
import { at, best, entry, given } from "../../../lists.ts";
import { appear, type Cue, fly } from "../../../motion/cues.ts";
import { step } from "../../../player/lesson.ts";
import { prose, sentences, type Tex, tex, tinted } from "../../../text/formula.tsx";
import { say } from "../../../text/messages.ts";
import { figure, withUnit } from "../../../text/numbers.ts";
import { Line, MathLine, Row, Stack } from "../../../views/layout.tsx";
import { type Cell, type Head, plain } from "../../../views/matrix/grid.ts";
import { Matrix } from "../../../views/matrix/Matrix.tsx";
import { Sym } from "../../../views/Sym.tsx";
import { elementTint } from "../../../views/tint.ts";
import { anyElementSlide } from "../../any-element.tsx";
import { ElementMatrix, elementMatrixName } from "../../matrices.tsx";
import { titled } from "../../quantities.ts";
import { pace, type Slide, type Slides, type Walk } from "../../walk.ts";
import { TurningBar } from "../truss/figures.tsx";
import { irregularMatrix, isHaunched, isIrregular } from "./irregular.ts";
import { BeamMatrix } from "./symbols.tsx";

/** A stiffness this many times another is "far" larger. */
const FAR = 10;
const BAR = [0, 3];
const BEAM = [1, 2, 4, 5];
const [BAR_TINT, BEAM_TINT] = ["tint-7", "tint-5"];

const SLIDES: Partial<Record<Theory, typeof beam>> = { beam, frame: atOnce, truss: atOnce };

export function elementSlides(walk: Walk): Slides {
  // A slanting member shows best what T does. It is chosen on the original, so a drag keeps the place.
  const { elements } = walk.setting.original.details;
  const frames = walk.elements.filter((element) => at(elements, element).theory === "frame");
  const dullness = (element: number): number => {
    const { figures, bending } = at(elements, element);
    const angle = given(figures.angle, "angle of a member");
    return (
      6 * Number(isIrregular(at(elements, element))) +
      3 * Number(bending?.hinges.includes(true)) +
      Number(angle % 90 === 0) +
      Number(angle === 0)
    );
  };
  const first = frames.length ? best(frames, dullness) : undefined;
  const slow =
    first === undefined
      ? []
      : [
          ...walk.forElements("local", barAndBeam, [first]),
          step("transformation", () => turning(walk, first)),
          ...walk.forElements("matrix", globalMatrix, [first]),
        ];
  const quick = walk.elements
    .filter((element) => element !== first)
    .flatMap((element) => {
      const own = at(elements, element);
      // Its matrix is not the one derived before, so it is shown in its own axes first.
      const local = own.theory === "frame" && isIrregular(own) ? [element] : [];
      return [
        ...walk.forElements("local", barAndBeam, local),
        ...walk.forElements("matrix", SLIDES[own.theory] ?? anyElementSlide, [element]),
      ];
    });
  return [...slow, ...quick];
}

function matrixTitle(walk: Walk): string {
  return titled(say("elementStiffnessMatrix"), walk.quantities.matrixUnits);
}

function hingeRemark(walk: Walk, element: number): string | undefined {
  const hinges = at(walk.details.elements, element).bending?.hinges;
  return hinges?.includes(true) ? say("hingedEndTurnsApart") : undefined;
}

/** A haunch is measured by the values at its start. */
function beamFactor(walk: Walk, element: number): Tex {
  return isHaunched(at(walk.details.elements, element))
    ? tex`\frac{EI_0}{\ell^3}`
    : tex`\frac{EI}{\ell^3}`;
}

function localHeads(walk: Walk, element: number): Head[] {
  return walk
    .heads(walk.dofsOf(element))
    .map(({ symbol }, i) => ({ symbol: { ...symbol, isTurned: i % 3 < 2 } }));
}

interface Props {
  walk: Walk;
  element: number;
  prefix: Tex;
  cue?: (row: number, column: number) => Cue;
}

function LocalMatrix({ walk, element, prefix, cue }: Props): JSX.Element {
  const { localStiffness } = at(walk.steps.elements, element);
  const { factor, entry: write } = walk.notation.stiffness;
  const cell = (i: number, j: number): Cell => {
    const content = write(entry(localStiffness, i, j));
    if (BAR.includes(i) !== BAR.includes(j)) return plain(content);
    return {
      terms: [
        {
          content,
          tint: BAR.includes(i) ? BAR_TINT : BEAM_TINT,
          cue: cue?.(i, j),
          origin: `local ${i} ${j}`,
        },
      ],
    };
  };
  const heads = localHeads(walk, element);
  return (
    <Matrix
      label="k"
      prefix={tex`${prefix} ${factor}`}
      rows={heads}
      columns={heads}
      rowHeads="right"
      width={2.5}
      cell={cell}
    />
  );
}

function barAndBeam(walk: Walk, element: number): Slide {
  const { localStiffness } = at(walk.steps.elements, element);
  const part = (dofs: number[]): number[][] =>
    dofs.map((i) => dofs.map((j) => entry(localStiffness, i, j)));
  const axial = walk.figure(element, "EA") / walk.figure(element, "length");
  const area = isHaunched(at(walk.details.elements, element)) ? tex`EA_0` : tex`EA`;
  const remark = at(walk.details.elements, element).bending?.hinges.includes(true)
    ? say("hingedEndHasOnly")
    : claim(
        entry(localStiffness, 0, 0) > FAR * entry(localStiffness, 1, 1),
        say("stretchingFarStifferThan"),
        null,
      );
  return {
    title: say("barAndBeam.title"),
    caption: sentences(say("barAndBeam.caption", { id: walk.id(element) }), remark),
    ...irregularMatrix(walk, element),
    drawing: { ...walk.spotlight(element), dofs: [], showsDimensions: true },
    boardTitle: titled(say("inTheMembersAxes"), walk.quantities.matrixUnits),
    board: (
      <Stack>
        <Row>
          <Matrix
            label={say("bar")}
            prefix={tinted(BAR_TINT, tex`\frac${area}{\ell}`)}
            rows={2}
            columns={2}
            cell={(i, j) => ({
              terms: [
                {
                  content: figure(entry(part(BAR), i, j) / axial),
                  tint: BAR_TINT,
                  origin: `part ${BAR[i]} ${BAR[j]}`,
                },
              ],
            })}
          />
          <BeamMatrix
            prefix={tinted(BEAM_TINT, beamFactor(walk, element))}
            matrix={part(BEAM)}
            factor={walk.figure(element, "stiffness")}
            length={walk.figure(element, "length")}
            look={(i, j) => ({ tint: BEAM_TINT, origin: `part ${BEAM[i]} ${BEAM[j]}` })}
          />
        </Row>
        <LocalMatrix
          walk={walk}
          element={element}
          prefix={tex`k = {}`}
          cue={(i, j) =>
            fly(`part ${i} ${j}`, BAR.includes(i) ? 0.5 : 1.6 + 0.45 * BEAM.indexOf(i), 0.9)
          }
        />
      </Stack>
    ),
  };
}

function Transformation({ walk, element, prefix, cue }: Props): JSX.Element {
  const { transformation } = at(walk.steps.elements, element);
  const isOwnNode = (i: number, j: number): boolean => i < 3 === j < 3;
  return (
    <Matrix
      label="T"
      prefix={prefix}
      rows={6}
      columns={6}
      width={1.7}
      tint={elementTint(element)}
      cell={(i, j) => ({
        terms: [{ content: walk.notation.ratio(entry(transformation, i, j)), cue: cue?.(i, j) }],
        shade: isOwnNode(i, j) ? "band" : undefined,
      })}
    />
  );
}

function turning(walk: Walk, element: number): Slide {
  const degrees = figure(walk.figure(element, "angle"));
  const block = [
    ["c", "s", "0"],
    ["−s", "c", "0"],
    ["0", "0", "1"],
  ];
  const content = (name: string): Cell =>
    plain(
      /[cs]/.test(name)
        ? [name.slice(0, -1), <Sym key="letter" of={{ letter: name.slice(-1) }} />]
        : name,
    );
  return {
    title: say("turning.title"),
    caption: prose("turning.caption", { degrees }),
    seconds: 2.4,
    drawing: walk.spotlight(element),
    boardTitle: say("transformation"),
    board: (
      <Row>
        <Stack>
          <TurningBar walk={walk} element={element} during={[0.4, 2.4]} />
          <MathLine of={tex`c = \cos\alpha, \quad s = \sin\alpha`} />
        </Stack>
        <Stack isLeft>
          <Matrix
            label={say("inSymbols")}
            prefix={tex`${say("perNode")}`}
            rows={3}
            columns={3}
            cell={(i, j) => content(at(at(block, i), j))}
          />
          <Transformation
            walk={walk}
            element={element}
            prefix={tex`T =`}
            cue={(i) => appear(i < 3 ? 2.4 : 3)}
          />
        </Stack>
      </Row>
    ),
  };
}

function globalMatrix(walk: Walk, element: number): Slide {
  const { transformation } = at(walk.steps.elements, element);
  // Along an axis, each global DOF is one of the local ones, and the entries only change places.
  const source = (dof: number): number =>
    transformation.findIndex((row) => Math.abs(at(row, dof)) > 1 - 1e-12);
  const isUpright = source(0) >= 0;
  const remark = isUpright
    ? say("alongAxisOnlyMoves")
    : isIrregular(at(walk.details.elements, element))
      ? say("memberSlantsSoEach")
      : say("memberSlantsSoEachShift");
  const cue = (i: number, j: number): Cue =>
    isUpright && (i % 3 === 2 || j % 3 === 2 || i % 3 === j % 3)
      ? fly(`local ${source(i)} ${source(j)}`, 0.5 + 0.4 * i, 0.9)
      : appear(0.5 + 0.4 * i);
  return {
    title: say("globalMatrix.title"),
    caption: sentences(
      prose("globalMatrix.caption", {
        formula: tex`${elementMatrixName(walk, element)} = T^\text{T} k \, T`,
      }),
      remark,
    ),
    drawing: walk.spotlight(element),
    boardTitle: matrixTitle(walk),
    board: (
      <Stack>
        <LocalMatrix walk={walk} element={element} prefix={tex`k = {}`} />
        <ElementMatrix walk={walk} element={element} cue={cue} />
      </Stack>
    ),
  };
}

function atOnce(walk: Walk, element: number): Slide {
  const angle = walk.figure(element, "angle");
  const [id, [start, end]] = [walk.id(element), walk.nodeIds(element)];
  const remark =
    at(walk.details.elements, element).theory === "truss"
      ? say("trussBarMatrixDoes")
      : (hingeRemark(walk, element) ?? (angle === 0 && say("axesGlobalOnesSo")));
  return {
    title: say("atOnce.title", { id }),
    caption: sentences(prose("atOnce.caption", { id, start, end, angle: figure(angle) }), remark),
    seconds: 1,
    pause: 3,
    drawing: walk.spotlight(element),
    boardTitle: matrixTitle(walk),
    board: (
      <Row isTight>
        <TurningBar walk={walk} element={element} during={[0.1, 1]} />
        <ElementMatrix walk={walk} element={element} cue={(i) => appear(1 + 0.1 * i)} />
      </Row>
    ),
  };
}

function beam(walk: Walk, element: number): Slide {
  const [stiffness, length] = [walk.figure(element, "stiffness"), walk.figure(element, "length")];
  const size = walk.quantities.length(length);
  const value = withUnit(figure(stiffness, 4), walk.quantities.unit("forcePerLength"));
  const { slow, pause } = pace(element);
  const direction = walk.figure(element, "angle")
    ? say("elementRunsLeftSo")
    : say("elementLiesAlongX");
  return {
    title: say("beam.title", { kind: walk.kind, id: walk.id(element) }),
    caption: sentences(
      prose("beam.caption", { length: size, value }),
      direction,
      hingeRemark(walk, element),
    ),
    pause,
    ...irregularMatrix(walk, element),
    drawing: walk.spotlight(element),
    boardTitle: matrixTitle(walk),
    board: (
      <Stack>
        <BeamMatrix
          prefix={tex`k = ${beamFactor(walk, element)}`}
          matrix={at(walk.steps.elements, element).localStiffness}
          factor={stiffness}
          length={length}
          look={(i, j) => ({ origin: `own ${i} ${j}` })}
        />
        <Line>
          <ElementMatrix
            walk={walk}
            element={element}
            cue={(i, j) => fly(`own ${i} ${j}`, 0.4 + 0.5 * slow * i)}
          />
        </Line>
      </Stack>
    ),
  };
}
