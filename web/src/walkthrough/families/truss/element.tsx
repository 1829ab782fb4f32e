// Stage 3 for a truss: one bar slowly, then the others in one step each.

import type { JSX } from "preact";
import { at, entry } from "../../../lists.ts";
import { appear, type Cue, fly } from "../../../motion/cues.ts";
import { symbolTex, type Tex, tex, text, tinted } from "../../../text/formula.tsx";
import { capital, say } from "../../../text/language.ts";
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
    ({ figures }) => (figures.angle ?? 0) % 90 !== 0,
  );
  const first = Math.max(0, slants.indexOf(true));
  return [
    ...[axialStiffness, localMatrix, turning, globalMatrix, commonFactor].map(
      (slide) => () => slide(walk, first),
    ),
    ...walk.elements
      .filter((element) => element !== first)
      .map((element) => () => atOnce(walk, element)),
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
      label={isTransposed ? say("T transposed", "T transponiert") : "T"}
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
      label={say("In symbols", "In Symbolen")}
      prefix={prefix}
      rows={rows.length}
      columns={at(rows, 0).length}
      width={1.7}
      cell={(i, j) => plain(content(at(at(rows, i), j)))}
    />
  );
}

function axialStiffness(walk: Walk, element: number): Slide {
  const name = walk.name(element);
  return {
    title: say(`${capital(name)} is a spring`, `${name} ist eine Feder`),
    caption: say(
      text`We start with ${name}, on its own. A force $N$ stretches it by $\delta = N\ell/EA$. Read the other way round, $EA/\ell$ is the force that stretches it by 1: its stiffness.`,
      text`Wir beginnen mit ${name}, für sich allein. Eine Kraft $N$ verlängert ihn um $\delta = N\ell/EA$. Umgekehrt gelesen ist $EA/\ell$ die Kraft, die ihn um 1 verlängert: seine Steifigkeit.`,
    ),
    seconds: 2,
    drawing: { ...walk.spotlight(element), dofs: [], showsDimensions: true },
    boardTitle: say("Axial stiffness", "Federsteifigkeit des Stabs"),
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
    title: say("The local stiffness matrix", "Die lokale Steifigkeitsmatrix"),
    caption: say(
      text`If both ends move, the bar stretches by ${tex`${end} - ${start}`}, and the two end forces are equal and opposite. That gives the matrix $k$. It is symmetric, and singular: moving both ends alike takes no force.`,
      text`Verschieben sich beide Enden, verlängert sich der Stab um ${tex`${end} - ${start}`}, und die Endkräfte sind entgegengesetzt gleich. Das ergibt die Matrix $k$. Sie ist symmetrisch und singulär: Beide Enden gleich zu verschieben kostet keine Kraft.`,
    ),
    drawing: { ...walk.spotlight(element), dofs: [] },
    boardTitle: titled(
      say("Along the bar", "In Stabrichtung"),
      walk.quantities.unit("forcePerLength"),
    ),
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
    title: say("Turn the bar into place", "Den Stab in seine Lage drehen"),
    caption: say(
      text`In the truss the bar lies at $\alpha$ = ${degrees}°, but the unknowns follow $x$ and $y$. Only the part of a displacement along the bar stretches it: $u' = u \cos\alpha + v \sin\alpha$. The matrix $T$ does this for both ends.`,
      text`Im Fachwerk liegt der Stab unter $\alpha$ = ${degrees}°, die Unbekannten folgen aber $x$ und $y$. Nur der Anteil einer Verschiebung in Stabrichtung dehnt ihn: $u' = u \cos\alpha + v \sin\alpha$. Die Matrix $T$ leistet das für beide Enden.`,
    ),
    seconds: 2.4,
    drawing: walk.spotlight(element),
    boardTitle: "Transformation",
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
      label={say("With its own factor", "Mit eigenem Faktor")}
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
    title: say("One factor for all bars", "Ein Faktor für alle Stäbe"),
    caption: say(
      text`Each bar has its own $EA/\ell$, but soon we will add their matrices. So we put the same factor before all of them, taken from ${walk.name(0)}, and scale the entries to match. The matrix itself does not change.`,
      text`Jeder Stab hat sein eigenes $EA/\ell$, doch gleich wollen wir die Matrizen addieren. Darum schreiben wir vor alle denselben Faktor, nach ${walk.name(0)}, und passen die Einträge an. Die Matrix selbst ändert sich nicht.`,
    ),
    drawing: walk.spotlight(element),
    boardTitle: titled(
      say("Element stiffness matrix", "Elementsteifigkeitsmatrix"),
      walk.quantities.unit("forcePerLength"),
    ),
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
    title: say("The matrix in global axes", "Die Matrix in globalen Achsen"),
    caption: say(
      text`Read from right to left: $T$ takes the displacements along the bar, $k$ turns them into forces along the bar, and $T^\text{T}$ splits those into $x$ and $y$. Each entry is $EA/\ell$ times $\pm c^2$, $\pm cs$ or $\pm s^2$.`,
      text`Von rechts nach links gelesen: $T$ liefert die Verschiebungen in Stabrichtung, $k$ macht daraus Kräfte in Stabrichtung, und $T^\text{T}$ zerlegt sie nach $x$ und $y$. Jeder Eintrag ist $EA/\ell$ mal $\pm c^2$, $\pm cs$ oder $\pm s^2$.`,
    ),
    drawing: walk.spotlight(element),
    boardTitle: titled(
      say("Element stiffness matrix", "Elementsteifigkeitsmatrix"),
      walk.quantities.unit("forcePerLength"),
    ),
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
  const name = walk.name(element);
  const remarks = [
    say(
      text`It lies along $x$, so it does not resist $v$: those rows and columns are zero.`,
      text`Er liegt in $x$-Richtung und setzt $v$ nichts entgegen: Diese Zeilen und Spalten sind null.`,
    ),
    say(
      text`It lies along $y$, so it does not resist $u$: those rows and columns are zero.`,
      text`Er liegt in $y$-Richtung und setzt $u$ nichts entgegen: Diese Zeilen und Spalten sind null.`,
    ),
    say(
      text`It slants, so it couples $u$ and $v$. The mixed entries take the sign of $cs$.`,
      text`Er liegt schräg und koppelt daher $u$ und $v$. Die gemischten Einträge folgen dem Vorzeichen von $cs$.`,
    ),
  ];
  const remark = at(remarks, angle % 180 === 0 ? 0 : angle % 90 === 0 ? 1 : 2);
  return {
    title: say(`The same for ${name}`, `Dasselbe für ${name}`),
    caption: say(
      text`${capital(name)} runs from node ${start} to node ${end}, at $\alpha$ = ${figure(angle)}°. ${remark}`,
      text`${name} läuft von Knoten ${start} zu Knoten ${end}, unter $\alpha$ = ${figure(angle)}°. ${remark}`,
    ),
    seconds: 1,
    pause: 3,
    drawing: walk.spotlight(element),
    boardTitle: titled(
      say("Element stiffness matrix", "Elementsteifigkeitsmatrix"),
      walk.quantities.unit("forcePerLength"),
    ),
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
