// For the hints: the textbook's formula for each kind of element and of load.

import type { ComponentChildren } from "preact";
import { at } from "../../lists.ts";
import { tex, text } from "../../text/formula.tsx";
import { say } from "../../text/language.ts";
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
    return say(text`${bar} with ${block}`, text`${bar} mit ${block}`);
  }
  const isTapered = figures.A !== figures.endArea;
  const linear = isTapered ? tex`\frac{E (A_1 + A_2)}{2 \ell}` : tex`\frac{EA}{\ell}`;
  const factor = {
    spring: tex`k`,
    "membrane-ring": tex`\frac{\pi S (r_1 + r_2)}{\ell}`,
    bar2: linear,
    "bar-exact": isTapered ? tex`\frac{E (A_2 - A_1)}{\ell \ln(A_2 / A_1)}` : linear,
  }[kind];
  if (factor)
    return say(text`Its matrix is ${factor} ${PAIR}.`, text`Seine Matrix ist ${factor} ${PAIR}.`);
  const integral = tex`k_{ij} = \int EA \, N_i' N_j' \, dx`;
  return say(
    text`${integral}, where $N_i$ is the Lagrange polynomial that is 1 at its node $i$ and 0 at the others.`,
    text`${integral}. Dabei ist $N_i$ das Lagrange-Polynom, das an seinem Knoten $i$ den Wert 1 hat und an den anderen 0.`,
  );
}

function bendingFormula({ model, walk }: Exercise, index: number): ComponentChildren {
  const { kind, figures, bending } = at(walk.details.elements, index);
  const section = model.sections[model.elements?.[index]?.section ?? ""] ?? {};
  const hasHinge = bending?.hinges.includes(true);
  const foundation = hasHinge || section.GAs ? tex`\int k_B N^T N \, dx` : BEDDING;
  return [
    kind === "beam"
      ? say(
          text`From left to right, $k =$ ${BERNOULLI}.`,
          text`Von links nach rechts gilt $k =$ ${BERNOULLI}.`,
        )
      : say(
          text`In its own axes it has $\pm EA/\ell$ along it and ${BERNOULLI} across it.`,
          text`In seinen eigenen Achsen hat er längs $\pm EA/\ell$ und quer ${BERNOULLI}.`,
        ),
    section.GAs &&
      say(
        text` For shear, with $\Phi = 12 EI / (GA_s \ell^2)$, replace the 4 by $4 + \Phi$ and the 2 by $2 - \Phi$, and divide that matrix by $1 + \Phi$.`,
        text` Ersetzen Sie für den Schub, mit $\Phi = 12 EI / (GA_s \ell^2)$, die 4 durch $4 + \Phi$ und die 2 durch $2 - \Phi$, und teilen Sie diese Matrix durch $1 + \Phi$.`,
      ),
    hasHinge &&
      say(
        " Condense out the rotation at each hinge, whose row and column are then zero.",
        " Kondensieren Sie die Drehung an jedem Gelenk heraus. Ihre Zeile und Spalte sind dann null.",
      ),
    Boolean(section.bedding) &&
      say(text` The foundation adds ${foundation}.`, text` Die Bettung addiert ${foundation}.`),
    kind === "frame" &&
      say(text` Turn it with $T^T k \, T$.`, text` Drehen Sie sie mit $T^T k \, T$.`),
    kind === "beam" &&
      figures.angle !== 0 &&
      say(
        " This one runs from right to left, so its right node’s rows and columns come first.",
        " Dieser verläuft von rechts nach links, daher kommen die Zeilen und Spalten seines rechten Knotens zuerst.",
      ),
  ];
}

/** How the loads between the nodes reach them. Each sentence starts with a space. */
export function loadFormulas({ walk, givens }: Exercise): ComponentChildren {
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
      say(
        text` A uniform load on a beam acts on its nodes with the fixed-end forces reversed, $q\ell/2$ and $\pm q\ell^2/12$.`,
        text` Eine Gleichlast auf einem Balken wirkt mit den umgekehrten Volleinspannkräften auf seine Knoten, $q\ell/2$ und $\pm q\ell^2/12$.`,
      ),
    (hasWeight || !isPlain) &&
      say(
        text` With the element’s shape functions $N$, a line load gives the nodal loads $\int N^T q \, dx$, and a single force $N^T F$.`,
        text` Mit den Formfunktionen $N$ des Elements ergibt eine Streckenlast die Ersatzknotenlasten $\int N^T q \, dx$ und eine Einzelkraft $N^T F$.`,
      ),
    kinds.includes("pressure") &&
      say(text` On a ring, $q = 2 \pi r p$.`, text` Auf einem Ring ist $q = 2 \pi r p$.`),
    kinds.includes("temperature") &&
      say(
        text` A heated element pushes its nodes apart with $EA \, \alpha_T \, \Delta T$.`,
        text` Ein erwärmtes Element drückt seine Knoten mit $EA \, \alpha_T \, \Delta T$ auseinander.`,
      ),
    kinds.includes("gradient") &&
      say(
        text` A difference in temperature turns the last node anticlockwise with $EI \, \alpha_T \, \Delta T_\text{diff} / h$, and the first clockwise.`,
        text` Ein Temperaturunterschied dreht den letzten Knoten mit $EI \, \alpha_T \, \Delta T_\text{diff} / h$ gegen den Uhrzeigersinn und den ersten entgegengesetzt.`,
      ),
    hasLoadedHinge &&
      say(
        text` A hinge takes no moment, so a member with one needs the fixed-end forces of a propped cantilever. For a uniform load, without shear deformation or bedding, those are $3q\ell/8$ at the hinge, and $5q\ell/8$ and $q\ell^2/8$ at the other end. With two hinges, it is a simple beam.`,
        text` Ein Gelenk nimmt kein Moment auf, ein Stab mit Gelenk braucht also die Kräfte des einseitig eingespannten Trägers. Für eine Gleichlast, ohne Schubverformung und Bettung, sind das $3q\ell/8$ am Gelenk sowie $5q\ell/8$ und $q\ell^2/8$ am anderen Ende. Mit zwei Gelenken ist er ein Einfeldträger.`,
      ),
  ];
}
