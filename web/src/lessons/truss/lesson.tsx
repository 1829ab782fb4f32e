// The lesson "truss": the ten stages on one of the examples.

import { solved, type Walkthrough, walkthrough } from "../../engine/engine.ts";
import type { ModelFile } from "../../engine/model.ts";
import { at } from "../../lists.ts";
import { address, changed, href } from "../../player/address.ts";
import type { Script } from "../../player/lesson.ts";
import type { Parameters } from "../../player/parameters.ts";
import { tex } from "../../text/formula.tsx";
import { say } from "../../text/language.ts";
import { Menu } from "../../views/controls/Menu.tsx";
import { tenStages } from "../stages/index.tsx";
import { refusalSlide } from "../stages/refusal.tsx";
import { type Family, Walk } from "../stages/walk.ts";
import { Controls } from "./Controls.tsx";
import { changedModel, setVector, undoChanges } from "./changes.ts";
import { elementSlides } from "./element.tsx";
import { EXAMPLES, type Example } from "./examples.ts";
import { forceSlides } from "./forces.tsx";
import { modelSlides } from "./model.tsx";
import { predictSlide } from "./predict.tsx";

export function lesson(parameters: Parameters): Script {
  const chosen = parameters.choice(
    "example",
    EXAMPLES.map(({ id }) => id),
  );
  const example = EXAMPLES.find(({ id }) => id === chosen) ?? at(EXAMPLES, 0);
  const loadCase = parameters.choice("case", solved(walkthrough(example.model)).details.cases);
  const original = solved(walkthrough(example.model, loadCase));
  const model = changedModel(example.model, parameters);
  const outcome = walkthrough(model, loadCase);

  const family: Family = {
    noun: () => say(["bar", "bars"], ["Stab", "Stäbe"]),
    reference: ({ elements }) => ({
      top: tex`EA`,
      bottom: tex`\ell_${at(elements, 0).id}`,
      sample: [1.35, "1 + √2/4"],
    }),
    modelSlides,
    elementSlides,
    forceSlides: (walk) => [
      ...forceSlides(walk),
      ...[false, true].map((isAnswered) => () => predictSlide(walk, model, isAnswered)),
    ],
  };
  // A combination's loads are sums, which cannot be dragged.
  const isPlainCase = model.loads?.some((load) => (load.case ?? "default") === original.case);
  const walk: Walk = new Walk({
    family,
    steps: outcome.status === "solved" ? outcome.value : withNodesOf(model, original),
    warnings: outcome.status === "solved" ? outcome.warnings : [],
    original,
    parameters,
    controls: <Controls model={model} steps={original} />,
    editing: {
      moveNode: (node, to) => setVector("node", walk.nodeId(node), to),
      changeLoad: isPlainCase
        ? (load, force) => setVector("load", walk.nodeId(at(walk.geometry.loads, load).node), force)
        : undefined,
    },
  });
  const refusal =
    outcome.status === "refused"
      ? () => refusalSlide(walk, outcome.notice, undoChanges)
      : undefined;
  return { stages: tenStages(() => walk, { override: refusal }), menu: exampleMenu(example) };
}

/** A refused model has no results, but its nodes must still be drawn where they are. */
function withNodesOf(model: ModelFile, steps: Walkthrough): Walkthrough {
  const nodes = model.nodes?.map(({ id, x, y = 0 }) => ({ id: String(id), x, y })) ?? [];
  return { ...steps, details: { ...steps.details, nodes } };
}

function exampleMenu(current: Example): Script["menu"] {
  const { lesson, stage, query } = address.value;
  const kept = new URLSearchParams(
    [...query].filter(([name]) => name === "numbers" || name === "lang"),
  );
  const items = EXAMPLES.map(({ id, name }) => ({
    name: name(),
    href: href({ lesson, stage, query: changed(kept, { example: id }) }),
    isCurrent: id === current.id,
  }));
  return <Menu label={say("Example", "Beispiel")} items={items} />;
}
