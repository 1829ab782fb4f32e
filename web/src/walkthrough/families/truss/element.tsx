// Stage 3 for a truss: one bar slowly, then the others in one step each.

import type { JSX } from "preact";
import { at, entry, given } from "../../../lists.ts";
import { appear, type Cue, fly } from "../../../motion/cues.ts";
import { step } from "../../../player/lesson.ts";
import { prose, sentences, symbolTex, type Tex, tex, tinted } from "../../../text/formula.tsx";
import { say } from "../../../text/messages.ts";
import { figure, scientific, withUnit } from "../../../text/numbers.ts";
import { Line, MathLine, Row, Stack } from "../../../views/layout.tsx";
import { type Cell, type Head, plain } from "../../../views/matrix/grid.ts";
import { Matrix } from "../../../views/matrix/Matrix.tsx";
import { Sym } from "../../../views/Sym.tsx";
import { elementTint } from "../../../views/tint.ts";
import { ElementMatrix, elementMatrixName } from "../../matrices.tsx";
import { titled } from "../../quantities.ts";
import type { Slide, Slides, Walk } from "../../walk.ts";
import { LocalBar, StretchedBar, TurningBar } from "./figures.tsx";

export function elementSlides(walk: Walk): Slides {
  // A slanting bar shows what T does. It is chosen on the original, so a drag keeps the place.
  const slants = walk.setting.original.details.elements.map(
    ({ figures }) => given(figures.angle, "angle of a bar") % 90 !== 0,
  );
  const first = Math.max(0, slants.indexOf(true));
  return [
    step("axial-stiffness", () => axialStiffness(walk, first)),
    step("local", () => localMatrix(walk, first)),
    step("transformation", () => turning(walk, first)),
    ...walk.forElements("matrix", globalMatrix, [first]),
    step("common-factor", () => commonFactor(walk, first)),
    ...walk.forElements(
      "matrix",
      atOnce,
      walk.elements.filter((element) => element !== first),
    ),
  ];
}

function localHeads(walk: Walk, element: number): Head[] {
  return walk.nodeIds(element).map((index) => ({ symbol: { letter: "u", index, isTurned: true } }));
}

function stiffnessInNumbers(walk: Walk, element: number): Tex {
  const [modulus = "", area = ""] = ["E", "A"].map((name) =>
    scientific(walk.figure(element, name)),
  );
  return tex`\frac{${modulus} \; \cdot \; ${area}}${figure(walk.figure(element, "length"), 4)}`;
}

function stiffnessResult(walk: Walk, element: number): Tex {
  const value = withUnit(
    scientific(walk.figure(element, "stiffness")),
    walk.quantities.unit("forcePerLength"),
  );
  return tinted(elementTint(element), value);
}

interface MatrixProps {
  walk: Walk;
  element: number;
  prefix?: Tex;
  cue?: Cue;
}

function LocalMatrix({ walk, element, prefix = tex`` }: MatrixProps): JSX.Element {
  const stiffness = walk.figure(element, "stiffness");
  const factor = tinted(elementTint(element), walk.notation.inFull(stiffness));
  const { localStiffness } = at(walk.steps.elements, element);
  const cell = (i: number, j: number): Cell =>
    plain(figure(entry(localStiffness, i, j) / stiffness), elementTint(element));
  return <Matrix label="k" prefix={tex`${prefix} ${factor}`} rows={2} columns={2} cell={cell} />;
}

function Transformation({
  walk,
  element,
  prefix,
  cue,
  isTransposed,
}: MatrixProps & { isTransposed?: boolean }): JSX.Element {
  const { transformation } = at(walk.steps.elements, element);
  return (
    <Matrix
      label={isTransposed ? say("tTransposed") : "T"}
      prefix={prefix}
      rows={isTransposed ? 4 : 2}
      columns={isTransposed ? 2 : 4}
      cell={(i, j) => ({
        terms: [
          {
            content: walk.notation.ratio(
              isTransposed ? entry(transformation, j, i) : entry(transformation, i, j),
            ),
            cue,
          },
        ],
      })}
    />
  );
}

function Symbols({ rows, prefix }: { rows: string[][]; prefix: Tex }): JSX.Element {
  const content = (name: string): JSX.Element | string =>
    /[a-z]/.test(name) ? <Sym of={{ letter: name }} /> : name;
  return (
    <Matrix
      label={say("inSymbols")}
      prefix={prefix}
      rows={rows.length}
      columns={at(rows, 0).length}
      width={1.7}
      cell={(i, j) => plain(content(at(at(rows, i), j)))}
    />
  );
}

function axialStiffness(walk: Walk, element: number): Slide {
  const id = walk.id(element);
  return {
    title: say("axialStiffness.title", { id }),
    caption: prose("axialStiffness.caption", { id }),
    seconds: 2,
    drawing: { ...walk.spotlight(element), dofs: [], showsDimensions: true },
    boardTitle: say("axialStiffness"),
    isPlain: true,
    board: (
      <Stack>
        <StretchedBar walk={walk} element={element} />
        <MathLine at={1.8} of={tex`N = \frac{EA}{\ell} \, \delta`} />
        <MathLine
          at={2.6}
          of={tex`\frac{EA}{\ell} = ${stiffnessInNumbers(walk, element)} = ${stiffnessResult(walk, element)}`}
        />
      </Stack>
    ),
  };
}

function localMatrix(walk: Walk, element: number): Slide {
  const heads = localHeads(walk, element);
  const [start, end] = [symbolTex(at(heads, 0).symbol), symbolTex(at(heads, 1).symbol)];
  const column = (letter: string, tint: string): JSX.Element => (
    <Matrix
      label={letter}
      rows={2}
      columns={1}
      cell={(i) => plain(<Sym of={{ ...at(heads, i).symbol, letter }} />, tint)}
    />
  );
  return {
    title: say("localMatrix.title"),
    caption: prose("localMatrix.caption", { formula: tex`${end} - ${start}` }),
    drawing: { ...walk.spotlight(element), dofs: [] },
    boardTitle: titled(say("alongTheBar"), walk.quantities.unit("forcePerLength")),
    board: (
      <Stack>
        <LocalBar walk={walk} element={element} />
        <Line at={0.6}>
          {column("f", "load")}
          <Symbols
            prefix={tex`{} = \frac{EA}{\ell}`}
            rows={[
              ["1", "−1"],
              ["−1", "1"],
            ]}
          />
          {column("u", elementTint(element))}
        </Line>
        <Line at={1.8}>
          <LocalMatrix walk={walk} element={element} prefix={tex`k = {}`} />
        </Line>
      </Stack>
    ),
  };
}

function turning(walk: Walk, element: number): Slide {
  const degrees = figure(walk.figure(element, "angle"));
  return {
    title: say("turning.title"),
    caption: prose("turning.caption", { degrees }),
    seconds: 2.4,
    drawing: walk.spotlight(element),
    boardTitle: say("transformation"),
    board: (
      <Row>
        <TurningBar walk={walk} element={element} during={[0.4, 2.4]} />
        <Stack isLeft>
          <MathLine of={tex`u' = T \, u`} />
          <Line at={0.6}>
            <Symbols
              prefix={tex`T =`}
              rows={[
                ["c", "s", "0", "0"],
                ["0", "0", "c", "s"],
              ]}
            />
          </Line>
          <MathLine at={0.6} of={tex`c = \cos\alpha, \quad s = \sin\alpha`} />
          <Line at={2.4}>
            <Transformation walk={walk} element={element} prefix={tex`T =`} />
          </Line>
        </Stack>
      </Row>
    ),
  };
}

/** With the bar's own EA/ℓ in front, so that the entries are c², cs and s². */
function OwnMatrix({ walk, element, start }: MatrixProps & { start?: number }): JSX.Element {
  const [stiffness, tint] = [walk.figure(element, "stiffness"), elementTint(element)];
  const heads = walk.heads(walk.dofsOf(element));
  const cell = (i: number, j: number): Cell => {
    const content = walk.notation.ratio(
      entry(at(walk.steps.elements, element).stiffness, i, j) / stiffness,
    );
    const cue = start === undefined ? undefined : appear(start + 0.4 * i + 0.1 * j);
    return { terms: [{ content, tint, cue, origin: `own ${i} ${j}` }] };
  };
  const prefix = tex`${elementMatrixName(walk, element)} = ${tinted(tint, walk.notation.inFull(stiffness))}`;
  return (
    <Matrix
      label={say("withItsOwnFactor")}
      prefix={prefix}
      rows={heads}
      columns={heads}
      rowHeads="right"
      width={3.3}
      cell={cell}
    />
  );
}

function commonFactor(walk: Walk, element: number): Slide {
  return {
    title: say("commonFactor.title"),
    caption: prose("commonFactor.caption", { id: walk.id(0) }),
    drawing: walk.spotlight(element),
    boardTitle: titled(say("elementStiffnessMatrix"), walk.quantities.unit("forcePerLength")),
    board: (
      <Stack>
        <OwnMatrix walk={walk} element={element} />
        <ElementMatrix
          walk={walk}
          element={element}
          cue={(i, j) => fly(`own ${i} ${j}`, 0.6 + 0.25 * i)}
        />
      </Stack>
    ),
  };
}

function globalMatrix(walk: Walk, element: number): Slide {
  return {
    title: say("globalMatrix.title"),
    caption: prose("globalMatrix.caption"),
    drawing: walk.spotlight(element),
    boardTitle: titled(say("elementStiffnessMatrix"), walk.quantities.unit("forcePerLength")),
    board: (
      <Stack>
        <Row isTight>
          <MathLine of={tex`${elementMatrixName(walk, element)} = T^\text{T} k \, T = {}`} />
          <Line at={1.6}>
            <Transformation walk={walk} element={element} isTransposed />
          </Line>
          <Line at={1}>
            <LocalMatrix walk={walk} element={element} />
          </Line>
          <Line at={0.4}>
            <Transformation walk={walk} element={element} />
          </Line>
        </Row>
        <OwnMatrix walk={walk} element={element} start={2.4} />
      </Stack>
    ),
  };
}

function atOnce(walk: Walk, element: number): Slide {
  const angle = walk.figure(element, "angle");
  const [start, end] = walk.nodeIds(element);
  const id = walk.id(element);
  const remark =
    angle % 180 === 0
      ? prose("liesAlongX")
      : angle % 90 === 0
        ? prose("liesAlongY")
        : prose("slantsSoCouplesMixed");
  return {
    title: say("atOnce.title", { id }),
    caption: sentences(prose("atOnce.caption", { id, start, end, angle: figure(angle) }), remark),
    seconds: 1,
    pause: 3,
    drawing: walk.spotlight(element),
    boardTitle: titled(say("elementStiffnessMatrix"), walk.quantities.unit("forcePerLength")),
    board: (
      <Row>
        <Stack>
          <TurningBar walk={walk} element={element} during={[0.1, 1]} />
          <MathLine of={tex`\frac{EA}{\ell} = ${stiffnessResult(walk, element)}`} />
        </Stack>
        <Stack isLeft>
          <LocalMatrix walk={walk} element={element} prefix={tex`k = {}`} />
          <Transformation walk={walk} element={element} prefix={tex`T =`} cue={appear(0.9)} />
          <ElementMatrix walk={walk} element={element} cue={(i) => appear(1.3 + 0.1 * i)} />
        </Stack>
      </Row>
    ),
  };
}
