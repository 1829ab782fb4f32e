// Numberings that a program finds by itself.

import { at } from "../../lists.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { say } from "../../text/language.ts";
import { figure } from "../../text/numbers.ts";
import { elementTint } from "../../views/tint.ts";
import { counter, RUN_SECONDS, running } from "./band.tsx";
import { numbered, type Order, PORTAL, square } from "./meshes.ts";
import { Costs, OrderSwitch, Screen } from "./Screen.tsx";

const STRAIGHT: Order[] = ["rows", "columns"];
const WAVES: Order[] = ["cuthillMckee", "reversed"];

export function renumberStage(parameters: Parameters): Stage {
  return {
    id: "renumber",
    name: "Cuthill-McKee",
    steps: [() => noShortSide(parameters), () => waves(parameters), () => reversed(parameters)],
  };
}

function noShortSide(parameters: Parameters): Step {
  const order = parameters.choice("order", STRAIGHT) ?? "rows";
  const look = numbered(PORTAL, order);
  const { rows, columns } = look.mesh;
  return {
    title: say("Your turn: number this wall", "Sie sind dran: Wie nummeriert man das?"),
    caption: say(
      `Rows suit the legs and columns suit the lintel, but neither suits both: the half bandwidth is ${rows.bandwidth} or ${columns.bandwidth}. In which order would you walk through the nodes? Decide, then go on.`,
      `Zeilen passen zu den Stielen, Spalten zum Riegel, aber nichts zu beiden: Die halbe Bandbreite ist ${rows.bandwidth} oder ${columns.bandwidth}. In welcher Reihenfolge würden Sie die Knoten durchlaufen? Entscheiden Sie sich, dann weiter.`,
    ),
    scene: (
      <Screen
        look={{ ...look, showsBand: true }}
        controls={<OrderSwitch orders={STRAIGHT} chosen={order} />}
      />
    ),
  };
}

function waves(parameters: Parameters): Step {
  const look = numbered(PORTAL, "cuthillMckee");
  const count = look.own.order.length;
  const [reached, slider] = counter(
    parameters,
    "pivot",
    say("Nodes numbered", "Nummerierte Knoten"),
    [1, count, count],
  );
  return {
    title: say("Let a wave run through the mesh", "Eine Welle läuft durch das Netz"),
    caption: say(
      `Cuthill and McKee start at a far end. They number that node’s neighbours, then theirs, and so on; each front has its own colour. An element spans only two fronts, so its numbers stay close. The half bandwidth falls to ${look.own.bandwidth}.`,
      `Cuthill und McKee beginnen an einem fernen Ende. Sie nummerieren die Nachbarn dieses Knotens, dann deren Nachbarn und so fort; jede Front hat ihre Farbe. Ein Element reicht nur über zwei Fronten, seine Nummern bleiben also nah. Die halbe Bandbreite sinkt auf ${look.own.bandwidth}.`,
    ),
    seconds: RUN_SECONDS,
    scene: (
      <Screen
        look={{
          ...look,
          showsBand: true,
          named: (time) => Math.min(reached, 1 + running(count)(time)),
          tint: (number) => elementTint(3 * at(look.mesh.visits, number).level),
        }}
        controls={slider}
      />
    ),
  };
}

function reversed(parameters: Parameters): Step {
  const order = parameters.choice("order", WAVES) ?? "reversed";
  const look = numbered(PORTAL, order);
  const [forward, backward] = WAVES.map((own) => figure(look.mesh[own].fillEntries));
  return {
    title: say("Then count backwards", "Dann rückwärts zählen"),
    caption: say(
      `Reversing the order only mirrors the pattern, so the band stays. But more of the zeros now lie where elimination never reaches them: the fill-in drops from ${forward} to ${backward}. This is reverse Cuthill-McKee.`,
      `Die umgekehrte Reihenfolge spiegelt das Muster nur, das Band bleibt also gleich. Aber mehr Nullen liegen nun dort, wo die Elimination nie hinkommt: Die Auffüllung sinkt von ${forward} auf ${backward}. Das ist das umgekehrte Cuthill-McKee-Verfahren.`,
    ),
    seconds: RUN_SECONDS,
    scene: (
      <Screen
        look={{ ...look, showsBand: true, eliminated: running(look.own.order.length) }}
        controls={<OrderSwitch orders={WAVES} chosen={order} />}
        table={
          <Costs
            mesh={look.mesh}
            orders={["columns", ...WAVES]}
            measures={["bandwidth", "fill"]}
            chosen={order}
          />
        }
      />
    ),
  };
}

export function dissectionStage(parameters: Parameters): Stage {
  return {
    id: "dissection",
    name: say("Dissection", "Zerschneiden"),
    steps: [halves, () => atLarge(parameters)],
  };
}

function halves(): Step {
  const model = square(6);
  const look = numbered(model, "dissection");
  return {
    title: say("Give up the band", "Das Band aufgeben"),
    caption: say(
      "A square has no short side. So cut it in two along a line of nodes, number that line last, and do the same in each half. The band is now wide. But no element joins the halves, so the large empty blocks between them never fill in.",
      "Ein Quadrat hat keine kurze Seite. Also teilen wir es an einer Knotenlinie, nummerieren diese zuletzt und verfahren in jeder Hälfte ebenso. Das Band ist nun breit. Doch kein Element verbindet die Hälften, die großen leeren Blöcke dazwischen füllen sich also nie.",
    ),
    seconds: RUN_SECONDS,
    scene: <Screen look={{ ...look, eliminated: running(look.own.order.length) }} />,
  };
}

function atLarge(parameters: Parameters): Step {
  const orders: Order[] = ["rows", "reversed", "dissection"];
  const [side, slider] = counter(
    parameters,
    "side",
    say("Elements per side", "Elemente je Seite"),
    [4, 20, 24],
  );
  const order = parameters.choice("order", orders) ?? "dissection";
  const model = square(side);
  const look = numbered(model, order);
  const { rows, dissection, dofs } = look.mesh;
  const share = figure((100 * dissection.sparse.operations) / rows.sparse.operations, 2);
  return {
    title: say("What our solver does", "Was unser Löser tut"),
    caption: say(
      `With ${figure(dofs)} unknowns, this nested dissection needs ${share} % of the operations of the band, and its lead widens as the mesh grows. That is why stepfem renumbers large walls this way, whatever numbers you gave the nodes.`,
      `Bei ${figure(dofs)} Unbekannten braucht dieses geschachtelte Zerschneiden ${share} % der Operationen des Bands, und sein Vorsprung wächst mit dem Netz. Darum nummeriert stepfem große Scheiben so um, gleich welche Nummern Sie vergeben haben.`,
    ),
    scene: (
      <Screen
        look={{ ...look, eliminated: () => look.own.order.length }}
        controls={[<OrderSwitch key="order" orders={orders} chosen={order} />, slider]}
        table={
          <Costs mesh={look.mesh} orders={orders} measures={["fill", "sparse"]} chosen={order} />
        }
      />
    ),
  };
}
