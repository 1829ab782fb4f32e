// What every step shows while the solver refuses the model.

import "../kit/Refusal.css";
import type { JSX } from "preact";
import type { Notice, Walkthrough } from "../engine/engine.ts";
import type { ModelFile } from "../engine/model.ts";
import { plainWords } from "../engine/notice.ts";
import { at } from "../lists.ts";
import { prose, symbolTex } from "../text/formula.tsx";
import { say } from "../text/messages.ts";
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
function strandedLoad({ loads }: ModelFile, { message }: Notice): string | undefined {
  const place = message.values.path;
  if (typeof place !== "object" || !("path" in place)) return undefined;
  const load = loads?.[Number(place.path.match(/^loads\[(\d+)\]/)?.[1])];
  if (load?.distance === undefined) return undefined;
  const distance = `${figure(Number(load.distance))}\u00a0m`;
  return say("pointLoadStandsFrom", { distance, element: load.element });
}

/** Those that the user has changed. */
function ChangedLoads({ model }: { model: ModelFile }): JSX.Element {
  const changed = (model.loads ?? []).filter(({ node }) => changeNames().includes(`load${node}`));
  const rows = changed.map(({ node, fx, fy }) => ({
    cells: [
      <NodeBadge key="id" id={String(node)} />,
      ...fields(say("loadOnNode", { node }), { x: Number(fx), y: Number(fy) }, (to) =>
        setVector("load", String(node), to),
      ),
    ],
  }));
  const heads = ["x", "y"].map((axis) => <Sym key={axis} of={{ letter: "F", axis }} />);
  return <DataTable label={say("loads")} heads={[say("node"), ...heads]} rows={rows} />;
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
    title: mechanism ? say("thisStructureCanMove") : say("modelCannotBeSolved"),
    caption: pivot ? prose("motionNeedsNoForce", { pivot }) : say("changeModelAgainLesson"),
    drawing: faultDrawing(walk.geometry, notice),
    boardTitle: say("diagnosis"),
    isPlain: true,
    board: (
      <Row isTop>
        {hasFields && <NodeTable walk={walk} cue={() => ({})} />}
        {hasFields && <ChangedLoads model={model} />}
        <div class={classes("refusal", hasFields && "narrow")}>
          <p role="alert">{strandedLoad(model, notice) ?? plainWords(notice)}</p>
          {mechanism?.counting && <Count of={mechanism.counting} isMechanism />}
          <button type="button" class="button" onClick={undoChanges}>
            {say("backOriginalModel")}
          </button>
        </div>
      </Row>
    ),
  };
}
