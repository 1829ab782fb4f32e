// The structure, with every figure that the tasks need.

import "./Given.css";
import type { JSX } from "preact";
import { plainWords } from "../../engine/notice.ts";
import type { Task } from "../../engine/practice.ts";
import { at } from "../../lists.ts";
import { sentences } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { TopologyContext } from "../../views/highlight.ts";
import { Panel } from "../../views/Panel.tsx";
import type { Drawing } from "../../views/structure/drawing.ts";
import { Structure } from "../../views/structure/Structure.tsx";
import { CaseSwitch } from "../../walkthrough/CaseSwitch.tsx";
import type { Walk } from "../../walkthrough/walk.ts";
import { BetweenNodes, conditionsLegend, SelfWeight, Supports } from "./Conditions.tsx";
import type { Exercise } from "./exercise.ts";
import { Elements, legend, Nodes } from "./Figures.tsx";
import { isForceTask, soughtSymbol } from "./fields.ts";
import { SeedChoice } from "./SeedChoice.tsx";

export function Given({ exercise, task }: { exercise: Exercise; task: Task }): JSX.Element {
  const { walk, draw, model } = exercise;
  const topology = {
    elements: walk.details.elements.map(({ nodes }, element) => ({
      nodes,
      dofs: walk.dofsOf(element),
    })),
    nodeOfDof: walk.details.dofs.map(([node]) => node),
  };
  const title = draw ? say("exercise") : model.title || say("yourModel");
  const data = say("givenValues");
  // The drawing of a generated model says all there is to say of its supports and loads.
  const needsConditions = !draw && (task.kind === "reduced" || isForceTask(task));
  const isMembrane = walk.details.dofs.some(([, kind]) => kind === "uz");
  const notes = [
    ...legend(exercise),
    ...(needsConditions ? conditionsLegend(exercise) : []),
    ...walk.setting.warnings.map(plainWords),
  ];
  return (
    <TopologyContext.Provider value={topology}>
      <Panel
        area="given"
        title={title}
        tools={draw ? <SeedChoice draw={draw} /> : <CaseSwitch steps={walk.steps} />}
      >
        <Structure
          label={say("structure")}
          geometry={walk.geometry}
          drawing={{ ...drawingOf(walk, task), showsAxes: !isMembrane }}
        />
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
        <section key={exercise.code} class="figures" aria-label={data} tabIndex={0}>
          {needsConditions && <SelfWeight exercise={exercise} />}
          <Nodes exercise={exercise} />
          <Elements exercise={exercise} />
          {needsConditions && <Supports exercise={exercise} />}
          {needsConditions && <BetweenNodes exercise={exercise} />}
          <p class="quiet">{sentences(...notes)}</p>
        </section>
      </Panel>
    </TopologyContext.Provider>
  );
}

function drawingOf(walk: Walk, task: Task): Drawing {
  switch (task.kind) {
    case "incidence":
    case "cells":
    case "matrix":
      return { supports: "faded", dofs: walk.allDofs.map((dof) => ({ dof })) };
    case "element":
      return { ...walk.spotlight(task.element), supports: "faded" };
    case "reduced":
      return { showsLoads: true };
    case "reaction": {
      const arrow = at(walk.arrows("supports"), task.dof);
      return {
        showsLoads: true,
        forces: [{ ...arrow, symbol: soughtSymbol(walk, task), tint: "reaction" }],
      };
    }
    default: {
      const { nodes } = at(walk.details.elements, task.element);
      const ringed =
        task.kind === "moment" ? { nodes: [at(nodes, task.end)], tint: "reaction" } : undefined;
      return {
        member: walk.spotlight(task.element).member,
        showsLoads: true,
        ringed,
      };
    }
  }
}
