// For the hints: the textbook's formula for each kind of element and of load.

import type { ComponentChildren } from "preact";
import { at } from "../../lists.ts";
import { prose, sentences, tex } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import type { Exercise } from "./exercise.ts";

const PAIR = tex`\begin{bmatrix} 1 & -1 \\ -1 & 1 \end{bmatrix}`;
const BERNOULLI = tex`\frac{EI}{\ell^3} \begin{bmatrix} 12 & 6\ell & -12 & 6\ell \\ 6\ell & 4\ell^2 & -6\ell & 2\ell^2 \\ -12 & -6\ell & 12 & -6\ell \\ 6\ell & 2\ell^2 & -6\ell & 4\ell^2 \end{bmatrix}`;
const BEDDING = tex`\frac{k_B \ell}{420} \begin{bmatrix} 156 & 22\ell & 54 & -13\ell \\ 22\ell & 4\ell^2 & 13\ell & -3\ell^2 \\ 54 & 13\ell & 156 & -22\ell \\ -13\ell & -3\ell^2 & -22\ell & 4\ell^2 \end{bmatrix}`;

export function matrixFormula(exercise: Exercise, index: number): ComponentChildren {
  const { kind, figures, bending } = at(exercise.walk.details.elements, index);
  if (bending) return bendingFormula(exercise, index);
  if (kind === "truss") {
    const bar = tex`k = \frac{EA}{\ell} \begin{bmatrix} B & -B \\ -B & B \end{bmatrix}`;
    const block = tex`B = \begin{bmatrix} c^2 & cs \\ cs & s^2 \end{bmatrix}`;
    return prose("trussMatrix", { bar, block });
  }
  const isTapered = figures.A !== figures.endArea;
  const linear = isTapered ? tex`\frac{E (A_1 + A_2)}{2 \ell}` : tex`\frac{EA}{\ell}`;
  const factor = {
    spring: tex`k`,
    "membrane-ring": tex`\frac{\pi S (r_1 + r_2)}{\ell}`,
    bar2: linear,
    "bar-exact": isTapered ? tex`\frac{E (A_2 - A_1)}{\ell \ln(A_2 / A_1)}` : linear,
  }[kind];
  if (factor) return prose("itsMatrixIs", { factor, pair: PAIR });
  const integral = tex`k_{ij} = \int EA \, N_i' N_j' \, dx`;
  return prose("whereLagrangePolynomialNode", { integral });
}

function bendingFormula({ model, walk }: Exercise, index: number): ComponentChildren {
  const { kind, figures, bending } = at(walk.details.elements, index);
  const section = model.sections[model.elements?.[index]?.section ?? ""] ?? {};
  const hasHinge = bending?.hinges.includes(true);
  const foundation = hasHinge || section.GAs ? tex`\int k_B N^T N \, dx` : BEDDING;
  return sentences(
    kind === "beam"
      ? prose("fromLeftToRight", { bernoulli: BERNOULLI })
      : prose("ownAxesHasAlong", { bernoulli: BERNOULLI }),
    section.GAs && prose("shearReplaceDivideMatrix"),
    hasHinge && say("condenseOutRotationEach"),
    Boolean(section.bedding) && prose("theFoundationAdds", { foundation }),
    kind === "frame" && prose("turnItWith"),
    kind === "beam" && figures.angle !== 0 && say("oneRunsFromRight"),
  );
}

/** How the loads between the nodes reach them. */
export function loadFormulas({ walk, givens }: Exercise): ComponentChildren[] {
  const kinds = givens.loads.map(({ kind }) => kind);
  const isBent = (element: number): boolean => !!at(walk.details.elements, element).bending;
  const hasWeight = givens.gravity.some(Boolean);
  const forces = givens.loads.filter(({ range }) => range);
  const isPlain = forces.every(
    ({ element, kind, range = [0, 0], values: [start, end] }) =>
      kind === "line" &&
      start === end &&
      range[1] - range[0] === walk.figure(element, "length") &&
      at(walk.details.elements, element).bending?.hinges.includes(true) === false,
  );
  const hasLoadedHinge = walk.details.elements.some(
    ({ bending }, index) =>
      bending?.hinges.includes(true) &&
      (hasWeight || givens.loads.some(({ element }) => element === index)),
  );
  return [
    (hasWeight || kinds.includes("line")) &&
      walk.elements.some(isBent) &&
      prose("uniformLoadBeamActs"),
    (hasWeight || !isPlain) && prose("elementsShapeFunctionsLine"),
    kinds.includes("pressure") && prose("onARing"),
    kinds.includes("temperature") && prose("heatedElementPushesNodes"),
    kinds.includes("gradient") && prose("differenceTemperatureTurnsLast"),
    hasLoadedHinge && prose("hingeTakesNoMoment"),
  ];
}
