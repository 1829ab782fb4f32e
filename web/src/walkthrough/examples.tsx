// The ten stages on one of a lesson's examples, whose nodes and loads can be dragged.

import type { ComponentChildren, JSX } from "preact";
import { solved, walkthrough } from "../engine/engine.ts";
import type { ModelFile } from "../engine/model.ts";
import type { Example } from "../kit/models/example.ts";
import { at } from "../lists.ts";
import { address, changed, href } from "../navigation/address.ts";
import type { Parameters } from "../navigation/parameters.ts";
import type { Script } from "../player/lesson.ts";
import { say } from "../text/messages.ts";
import { Icon } from "../views/controls/Icon.tsx";
import { Menu } from "../views/controls/Menu.tsx";
import { CaseSwitch } from "./CaseSwitch.tsx";
import { changeNames, setVector, undoChanges, withDrags } from "./changes.ts";
import { tenStages } from "./index.tsx";
import { refusalSlide, withNodesOf } from "./refusal.tsx";
import { type Family, Walk } from "./walk.ts";

/** The first is the lesson's own. */
export function chosenExample<T extends Example>(examples: T[], parameters: Parameters): T {
  const ids = examples.map(({ id }) => id);
  const chosen = parameters.choice("example", ids);
  return examples.find(({ id }) => id === chosen) ?? at(examples, 0);
}

interface Lesson {
  examples: Example[];
  /** The chosen example after the lesson's sliders have changed it. */
  tuned: ModelFile;
  family: (model: ModelFile) => Family;
  controls: ComponentChildren;
}

export function exampleScript(parameters: Parameters, lesson: Lesson): Script {
  const example = chosenExample(lesson.examples, parameters);
  const loadCase = parameters.choice("case", solved(walkthrough(example.model)).details.cases);
  const original = solved(walkthrough(example.model, loadCase));
  const model = withDrags(lesson.tuned, parameters);
  const outcome = walkthrough(model, loadCase);

  // A combination's loads are sums, which cannot be dragged.
  const isPlainCase = model.loads?.some((load) => (load.case ?? "default") === original.case);
  const isAlongX = model.elements?.some(({ type }) => type === "beam");
  const walk: Walk = new Walk({
    subject: { model, loadCase },
    family: lesson.family(model),
    steps: outcome.status === "solved" ? outcome.value : withNodesOf(model, original),
    warnings: outcome.status === "solved" ? outcome.warnings : [],
    original,
    parameters,
    controls: [
      <CaseSwitch key="case" steps={original} />,
      lesson.controls,
      <UndoButton key="undo" />,
    ],
    editing: {
      moveNode: (node, to) => setVector("node", walk.nodeId(node), isAlongX ? { ...to, y: 0 } : to),
      changeLoad: isPlainCase
        ? (load, force) => setVector("load", walk.nodeId(at(walk.geometry.loads, load).node), force)
        : undefined,
    },
  });
  const refusal =
    outcome.status === "refused"
      ? (stage: string) => refusalSlide(walk, model, outcome.notice, stage === "model")
      : undefined;
  return {
    stages: tenStages(() => walk, { override: refusal }),
    menu: exampleMenu(lesson.examples, example),
  };
}

function UndoButton(): JSX.Element {
  const reset = say("undoMyChanges");
  return (
    <button
      type="button"
      class="button square"
      title={reset}
      aria-label={reset}
      disabled={changeNames().length === 0}
      onClick={undoChanges}
    >
      <Icon name="reset" />
    </button>
  );
}

function exampleMenu(examples: Example[], current: Example): Script["menu"] {
  const { lesson, stage, query } = address.value;
  const kept = new URLSearchParams(
    [...query].filter(([name]) => ["numbers", "lang", "embed"].includes(name)),
  );
  const items = examples.map(({ id, name }) => ({
    name: name(),
    href: href({ lesson, stage, query: changed(kept, { example: id }) }),
    isCurrent: id === current.id,
  }));
  return <Menu label={say("example")} items={items} />;
}
