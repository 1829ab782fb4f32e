// The band of a strip's matrix, and what elimination does inside it.

import type { JSX } from "preact";
import type { ModelFile } from "../../engine/model.ts";
import { at } from "../../lists.ts";
import { setParameters } from "../../navigation/address.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { text } from "../../text/formula.tsx";
import { say, series } from "../../text/language.ts";
import { figure } from "../../text/numbers.ts";
import { Slider } from "../../views/controls/Slider.tsx";
import { numbered, type Order, strip } from "./meshes.ts";
import { Costs, OrderSwitch, Screen } from "./Screen.tsx";

const BY_HAND: Order[] = ["rows", "columns", "random"];
export const RUN_SECONDS = 9;

/** A slider for a whole number in the address. */
export function counter(
  parameters: Parameters,
  key: string,
  name: string,
  [least, usual, most]: [number, number, number],
): [number, JSX.Element] {
  const value = Math.min(
    most,
    parameters.within(key, { name, least, most, isWhole: true }) ?? usual,
  );
  const stops = { min: least, max: most, step: 1 };
  return [
    value,
    <Slider
      key={key}
      label={name}
      name={name}
      value={value}
      shown={String(value)}
      stops={stops}
      change={(next) => setParameters({ [key]: next })}
    />,
  ];
}

/** Counts up to `count` while the step's clock runs. */
export function running(count: number): (time: number) => number {
  return (time) => Math.min(count, Math.floor((count * time) / RUN_SECONDS));
}

function chosenStrip(parameters: Parameters): [ModelFile, JSX.Element] {
  const [length, slider] = counter(
    parameters,
    "length",
    say("Elements along x", "Elemente in x"),
    [2, 8, 16],
  );
  return [strip(length), slider];
}

export function bandStage(parameters: Parameters): Stage {
  return {
    id: "band",
    name: "Band",
    steps: [() => pattern(parameters), () => band(parameters), () => shortSide(parameters)],
  };
}

function pattern(parameters: Parameters): Step {
  const model = strip(8);
  const look = numbered(model, "rows");
  const [element, slider] = counter(parameters, "element", "Element", [
    1,
    3,
    look.mesh.elements.length,
  ]);
  const numbers = at(look.mesh.elements, element - 1).map(
    (node) => look.own.order.indexOf(node) + 1,
  );
  const nodes = series(numbers.toSorted((a, b) => a - b).map(String));
  return {
    title: say("K is mostly zeros", "K besteht meist aus Nullen"),
    caption: say(
      text`Two nodes share a block of $K$ only if an element joins them. Element ${element} fills the rows and columns ${nodes}. So where the entries lie depends on nothing but the numbers that we gave the nodes.`,
      text`Zwei Knoten teilen nur dann einen Block von $K$, wenn ein Element sie verbindet. Element ${element} besetzt die Zeilen und Spalten ${nodes}. Wo die Einträge liegen, hängt also allein von den Nummern der Knoten ab.`,
    ),
    scene: <Screen look={{ ...look, element: element - 1 }} controls={slider} />,
  };
}

function band(parameters: Parameters): Step {
  const [model, slider] = chosenStrip(parameters);
  const look = numbered(model, "rows");
  const { nodeDistance, bandwidth } = look.own;
  return {
    title: say("All entries lie in a band", "Alle Einträge liegen in einem Band"),
    caption: say(
      text`Within one element, node numbers differ by at most $d$ = ${nodeDistance}. With two unknowns per node, the half bandwidth is $b = 2(d + 1)$ = ${bandwidth}. Make the wall longer and watch it grow. Could other numbers do better?`,
      text`In einem Element unterscheiden sich die Knotennummern höchstens um $d$ = ${nodeDistance}. Mit zwei Unbekannten je Knoten ist die halbe Bandbreite $b = 2(d + 1)$ = ${bandwidth}. Verlängern Sie die Scheibe, und sie wächst. Geht es mit anderen Nummern besser?`,
    ),
    scene: <Screen look={{ ...look, showsBand: true }} controls={slider} />,
  };
}

function shortSide(parameters: Parameters): Step {
  const [model, slider] = chosenStrip(parameters);
  const order = parameters.choice("order", BY_HAND) ?? "columns";
  const look = numbered(model, order);
  const { mesh } = look;
  return {
    title: say("Number across the short side", "Über die kurze Seite nummerieren"),
    caption: say(
      text`Column by column, $b$ is ${mesh.columns.bandwidth} however long the wall. For $n$ = ${mesh.dofs} unknowns, a solver that works on the band needs about $n b^2 / 2$ operations, so the width counts twice. The displacements are the same under every numbering.`,
      text`Spaltenweise ist $b$ = ${mesh.columns.bandwidth}, wie lang die Scheibe auch ist. Für $n$ = ${mesh.dofs} Unbekannte braucht ein Bandlöser etwa $n b^2 / 2$ Operationen, die Breite zählt also doppelt. Die Verschiebungen sind bei jeder Nummerierung dieselben.`,
    ),
    scene: (
      <Screen
        look={{ ...look, showsBand: true }}
        controls={[<OrderSwitch key="order" orders={BY_HAND} chosen={order} />, slider]}
        table={
          <Costs mesh={mesh} orders={BY_HAND} measures={["bandwidth", "band"]} chosen={order} />
        }
      />
    ),
  };
}

export function fillStage(parameters: Parameters): Stage {
  return {
    id: "fill",
    name: say("Fill-in", "Auffüllung"),
    steps: [() => eliminating(parameters), () => filled(parameters)],
  };
}

function eliminating(parameters: Parameters): Step {
  const model = strip(8);
  const look = numbered(model, "rows");
  const count = look.own.order.length;
  const [pivot, slider] = counter(
    parameters,
    "pivot",
    say("Nodes eliminated", "Eliminierte Knoten"),
    [0, count, count],
  );
  const { entries, fillEntries } = look.own;
  return {
    title: say("Elimination fills the band", "Die Elimination füllt das Band"),
    caption: say(
      `Eliminating a node couples all its remaining neighbours to each other. Zeros turn into entries, but never outside the band. Here ${figure(fillEntries)} join the ${figure(entries)} that one half of K began with, and each must be stored and worked on.`,
      `Wird ein Knoten eliminiert, koppelt das alle seine übrigen Nachbarn. Aus Nullen werden Einträge, aber nie außerhalb des Bands. Zu den anfangs ${figure(entries)} in einer Hälfte von K kommen hier ${figure(fillEntries)} hinzu, und jeder kostet Speicher und Rechenzeit.`,
    ),
    seconds: RUN_SECONDS,
    scene: (
      <Screen
        look={{
          ...look,
          showsBand: true,
          eliminated: (time) => Math.min(pivot, running(count)(time)),
        }}
        controls={slider}
      />
    ),
  };
}

function filled(parameters: Parameters): Step {
  const [model, slider] = chosenStrip(parameters);
  const order = parameters.choice("order", BY_HAND) ?? "columns";
  const look = numbered(model, order);
  const { rows, columns, full } = look.mesh;
  const [few, more, all] = [columns.sparse, rows.sparse, full].map(({ operations }) =>
    figure(operations),
  );
  return {
    title: say("Less fill-in, less work", "Weniger Auffüllung, weniger Arbeit"),
    caption: say(
      `A sparse solver touches no zero that stays zero, so fill-in sets its cost. It multiplies and divides ${few} times column by column, and ${more} times row by row. A solver that ignored the zeros would need ${all}.`,
      `Ein Löser für dünn besetzte Matrizen fasst keine bleibende Null an, die Auffüllung bestimmt also den Aufwand. Spaltenweise multipliziert und teilt er ${few}-mal, zeilenweise ${more}-mal. Ohne Rücksicht auf die Nullen wären es ${all}.`,
    ),
    scene: (
      <Screen
        look={{ ...look, eliminated: () => look.own.order.length }}
        controls={[<OrderSwitch key="order" orders={BY_HAND} chosen={order} />, slider]}
        table={
          <Costs mesh={look.mesh} orders={BY_HAND} measures={["fill", "sparse"]} chosen={order} />
        }
      />
    ),
  };
}
