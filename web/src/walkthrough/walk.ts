// One solved model, with the names and notation in which the ten stages speak of it.

import type { ComponentChildren } from "preact";
import type { Dof, Notice, Walkthrough } from "../engine/engine.ts";
import type { Subject } from "../engine/model.ts";
import { at, given, range } from "../lists.ts";
import type { Parameters } from "../navigation/parameters.ts";
import { type Step, type StepPlan, step } from "../player/lesson.ts";
import { symbolTex, type Tex } from "../text/formula.tsx";
import { say } from "../text/messages.ts";
import type { MathSymbol } from "../text/symbol.ts";
import type { Head, Term } from "../views/matrix/grid.ts";
import type { DofArrow, Drawing, Editing, Geometry } from "../views/structure/drawing.ts";
import { elementTint } from "../views/tint.ts";
import { type Axes, dofArrows, forceSymbol, geometryOf } from "./geometry.ts";
import { DISPLAYS, type Display, Notation, type Reference } from "./notation.ts";
import { Quantities } from "./quantities.ts";

/** From this many rows on, a matrix is drawn as a pattern. */
export const PATTERN_SIZE = 15;

/** What a lesson calls its elements. Messages select their wording by it. */
export type ElementKind = "bar" | "member" | "ring" | "element";

/** What differs between kinds of element: their name, and how their matrix is derived. */
export interface Family {
  /** The kind of DOF whose column of K is explained first, if not simply that of the fullest. */
  explainedKind?: Dof;
  kind: ElementKind;
  reference: (steps: Walkthrough) => Reference;
  /** Adds what only this family draws. */
  extendGeometry?: (geometry: Geometry, steps: Walkthrough) => Geometry;
  /** In place of the usual arrows of the DOFs. */
  arrows?: (steps: Walkthrough, axes: Axes) => DofArrow[];
  /** In place of the usual shape of the state in which one DOF is 1. */
  unitMotion?: (walk: Walk, dof: number, axes: Axes) => Drawing;
  /** What the stages say of the DOFs and of loads inside elements, where the usual does not fit. */
  words?: {
    dofs: (walk: Walk) => ComponentChildren;
    equivalentLoads: (isHeated: boolean) => ComponentChildren;
  };
  /** If a held bar's force is not from heat alone: the formula of its opposite, and why. */
  restraint?: (walk: Walk, element: number, force: string) => [Tex, ComponentChildren] | undefined;
  /** The unknown forces on a DOF that are no reactions. */
  furtherForces?: (walk: Walk, dof: number, axes: Axes) => Term[];
  modelSlides: (walk: Walk) => Slides;
  elementSlides: (walk: Walk) => Slides;
  forceSlides: (walk: Walk) => Slides;
  /** Changes the slides of a stage that all families share. */
  revise?: (stage: string, usual: Slides, walk: Walk) => Slides;
}

export interface WalkSetting {
  /** What `steps` is the solution of. */
  subject?: Subject;
  family: Family;
  steps: Walkthrough;
  /** The model before the user changed it. */
  original: Walkthrough;
  warnings: Notice[];
  parameters: Parameters;
  /** In place of the one that the user has chosen. */
  display?: Display;
  editing?: Editing;
  /** Sliders and switches, below the drawing. */
  controls?: ComponentChildren;
}

/** A step of the walkthrough: a drawing beside a board. */
export interface Slide extends Omit<Step, "scene"> {
  drawing: Drawing;
  /** In which the drawing's DOFs are meant; global if not given. */
  axes?: Axes;
  /** Below the drawing. */
  aside?: ComponentChildren;
  boardTitle: string;
  board: ComponentChildren;
  /** Below the board. */
  strip?: ComponentChildren;
  /** Set where the board has no number that the display switch would change. */
  isPlain?: boolean;
  /** Set where the drawing needs the room more than the board. */
  isPictorial?: boolean;
  /** The DOF whose reaction it finds. */
  reacting?: number;
}

export type Slides = StepPlan<Slide>[];

export class Walk {
  readonly setting: WalkSetting;
  readonly steps: Walkthrough;
  readonly details: Walkthrough["details"];
  readonly geometry: Geometry;
  readonly notation: Notation;
  readonly quantities: Quantities;
  readonly allDofs: number[];
  readonly isLarge: boolean;
  readonly #arrows: Record<Axes, DofArrow[]>;

  constructor(setting: WalkSetting) {
    const { steps, original, parameters, family } = setting;
    this.setting = setting;
    this.steps = steps;
    this.details = steps.details;
    const geometry = geometryOf(steps, original);
    this.geometry = {
      ...(family.extendGeometry?.(geometry, steps) ?? geometry),
      subject: setting.subject,
    };
    this.notation = new Notation(
      steps,
      family.reference(steps),
      setting.display ?? parameters.choice("numbers", DISPLAYS) ?? "decimal",
    );
    this.quantities = new Quantities(steps);
    this.allDofs = range(steps.dofs.length);
    this.isLarge = steps.dofs.length >= PATTERN_SIZE;
    const supports = (family.arrows ?? dofArrows)(steps, "supports");
    this.#arrows = { global: this.geometry.dofs, supports };
  }

  arrows(axes: Axes): DofArrow[] {
    return this.#arrows[axes];
  }

  symbol(dof: number, axes: Axes = "global"): MathSymbol {
    return at(this.#arrows[axes], dof).symbol;
  }

  dofTex(dof: number, axes: Axes = "global"): Tex {
    return symbolTex(this.symbol(dof, axes));
  }

  forceSymbol(letter: string, dof: number, axes: Axes = "global"): MathSymbol {
    return forceSymbol(letter, at(this.details.dofs, dof)[1], this.symbol(dof, axes));
  }

  heads(dofs: number[], axes: Axes = "global", tint?: (dof: number) => string | undefined): Head[] {
    return dofs.map((dof) => ({ dof, symbol: this.symbol(dof, axes), tint: tint?.(dof) }));
  }

  id(element: number): string {
    return at(this.steps.elements, element).id;
  }

  get kind(): ElementKind {
    return this.setting.family.kind;
  }

  /** Such as "Bar 5". It stands alone: a sentence selects on `kind` instead. */
  label(element: number): string {
    return say("elementLabel", { kind: this.kind, id: this.id(element) });
  }

  /** Over a column of elements, such as "Bar". */
  get heading(): string {
    return say("elementHeading", { kind: this.kind });
  }

  /** For a table of elements, such as "Bars". */
  get pluralHeading(): string {
    return say("elementsHeading", { kind: this.kind });
  }

  nodeId(node: number): string {
    return at(this.details.nodes, node).id;
  }

  /** Names a DOF in the id of a step. */
  dofId(dof: number): string {
    const [node, kind] = at(this.details.dofs, dof);
    return `${this.nodeId(node)}-${kind}`;
  }

  /** A slide for each element, with an id such as "add-5". */
  forElements(
    topic: string,
    slide: (walk: Walk, element: number) => Slide,
    elements = this.elements,
  ): Slides {
    return elements.map((element) =>
      step(`${topic}-${this.id(element)}`, () => slide(this, element)),
    );
  }

  nodeIds(element: number): string[] {
    return at(this.details.elements, element).nodes.map((node) => this.nodeId(node));
  }

  dofsOf(element: number): number[] {
    return at(this.steps.elements, element).dofs;
  }

  figure(element: number, name: string): number {
    const value = at(this.details.elements, element).figures[name];
    return given(value, `${name} for element ${this.id(element)}`);
  }

  get elements(): number[] {
    return range(this.steps.elements.length);
  }

  /** One element in front, with its DOFs. */
  spotlight(
    element: number,
    others: (other: number) => "faded" | "pending" | undefined = () => "faded",
  ): Drawing {
    return {
      member: (other) => ({ emphasis: other === element ? "active" : others(other) }),
      dofs: this.dofsOf(element).map((dof) => ({ dof, tint: elementTint(element) })),
    };
  }
}

/** The first of a series is slow and the later ones are quick. */
export function pace(position: number): { slow: number; pause?: number } {
  return position === 0 ? { slow: 1 } : { slow: 0.35, pause: 2 };
}
