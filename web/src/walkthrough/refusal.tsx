// What every step shows while the solver refuses the model.

import type { JSX } from "preact";
import type { Notice, Walkthrough } from "../engine/engine.ts";
import type { ModelFile } from "../engine/model.ts";
import { plainWords } from "../engine/notice.ts";
import { at } from "../lists.ts";
import { symbolTex, text } from "../text/formula.tsx";
import { say } from "../text/language.ts";
import { figure } from "../text/numbers.ts";
import { DataTable, NodeBadge } from "../views/DataTable.tsx";
import { Row } from "../views/layout.tsx";
import { Sym } from "../views/Sym.tsx";
import { classes } from "../views/tint.ts";
import { changeNames, setVector, undoChanges } from "./changes.ts";
import { Count, faultDrawing, pivotSymbol } from "./diagnosis.tsx";
import { fields, NodeTable } from "./tables.tsx";
import type { Slide, Walk } from "./walk.ts";

/** A refused model has no results, but its nodes must still be drawn where they are. */
export function withNodesOf(model: ModelFile, steps: Walkthrough): Walkthrough {
  const nodes = model.nodes?.map(({ id, x, y = 0 }) => ({ id: String(id), x, y })) ?? [];
  return { ...steps, details: { ...steps.details, nodes } };
}

/** The solver asks for another distance, but here only the nodes can move. */
function strandedLoad({ loads }: ModelFile, { en }: Notice): string | undefined {
  const load = loads?.[Number(en.match(/^loads\[(\d+)\]/)?.[1])];
  if (load?.distance === undefined) return undefined;
  const distance = `${figure(Number(load.distance))}\u00a0m`;
  return say(
    `The point load stands ${distance} from the start of element ${load.element}, which is now shorter than that. Move its nodes further apart.`,
    `Die Einzellast steht ${distance} vom Anfang des Elements ${load.element}, das nun kürzer ist. Rücken Sie seine Knoten weiter auseinander.`,
  );
}

/** Those that the user has changed. */
function ChangedLoads({ model }: { model: ModelFile }): JSX.Element {
  const changed = (model.loads ?? []).filter(({ node }) => changeNames().includes(`load${node}`));
  const rows = changed.map(({ node, fx, fy }) => ({
    cells: [
      <NodeBadge key="id" id={String(node)} />,
      ...fields(
        `${say("Load on node", "Last an Knoten")} ${node}`,
        { x: Number(fx), y: Number(fy) },
        (to) => setVector("load", String(node), to),
      ),
    ],
  }));
  const heads = ["x", "y"].map((axis) => <Sym key={axis} of={{ letter: "F", axis }} />);
  return (
    <DataTable
      label={say("Loads", "Lasten")}
      heads={[say("Node", "Knoten"), ...heads]}
      rows={rows}
    />
  );
}

/** `hasFields` is for the stage in which coordinates and loads are typed. They stay, to mend it. */
export function refusalSlide(
  walk: Walk,
  model: ModelFile,
  notice: Notice,
  hasFields: boolean,
): Slide {
  const { mechanism } = notice;
  const pivot = mechanism && symbolTex(pivotSymbol(at(mechanism.pivots, -1)));
  return {
    title: mechanism
      ? say("This structure can move", "Dieses Tragwerk ist beweglich")
      : say("This model cannot be solved", "Dieses Modell lässt sich nicht lösen"),
    caption: pivot
      ? say(
          text`A motion that needs no force makes the reduced matrix singular: elimination meets a zero pivot in the row of ${pivot}. Drag the node on, and the lesson continues where it was.`,
          text`Eine Bewegung ohne Kraft macht die reduzierte Matrix singulär: Die Elimination trifft in der Zeile von ${pivot} auf ein Pivotelement null. Ziehen Sie den Knoten weiter, dann geht die Lektion an derselben Stelle weiter.`,
        )
      : say(
          "Change the model again, and the lesson continues where it was.",
          "Ändern Sie das Modell erneut, dann geht die Lektion an derselben Stelle weiter.",
        ),
    drawing: faultDrawing(walk.geometry, notice),
    boardTitle: say("Diagnosis", "Diagnose"),
    isPlain: true,
    board: (
      <Row isTop>
        {hasFields && <NodeTable walk={walk} cue={() => ({})} />}
        {hasFields && <ChangedLoads model={model} />}
        <div class={classes("refusal", hasFields && "narrow")}>
          <p role="alert">{strandedLoad(model, notice) ?? plainWords(notice)}</p>
          {mechanism?.counting && <Count of={mechanism.counting} isMechanism />}
          <button type="button" class="button" onClick={undoChanges}>
            {say("Back to the original model", "Zurück zum Ausgangsmodell")}
          </button>
        </div>
      </Row>
    ),
  };
}
