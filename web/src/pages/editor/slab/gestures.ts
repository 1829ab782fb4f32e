// Mouse and fingers on a slab's plan.

import { signal } from "@preact/signals";
import type { ModelFile } from "../../../engine/model.ts";
import { at, best } from "../../../lists.ts";
import { roundDown, snapped } from "../../../text/numbers.ts";
import type { Size } from "../../../views/size.ts";
import type { Camera } from "../../../views/structure/drawing.ts";
import { along, between, lengthOf, type Vector } from "../../../views/structure/vector.ts";
import { panAndPinchOn, toModel, wheelFactor } from "../camera.ts";
import { REACH, SLIP } from "../gestures.ts";
import type { Workspace } from "../workspace.ts";
import { added, handlesOf, newPart, type Options, shifted, squared, stretched } from "./edits.ts";
import { type Kind, LOADS, type Part, placeOf, SHAPES } from "./parts.ts";
import { partsAt, tapped } from "./picking.ts";
import { edited, select, selected } from "./selection.ts";

/** Finer than a frame's, because a slab's parts lie closer together. */
export function slabStep({ scale }: Camera): number {
  return roundDown(50 / scale);
}

/** How things stand at the latest render. */
export interface Setting {
  workspace: Workspace;
  model: ModelFile;
  parts: Part[];
  /** What is drawn. Without it, the pointer selects. */
  kind?: Kind;
  options: Options;
  camera: Camera;
  size: Size;
}

interface Press {
  start: Vector;
  point: Vector;
  before: Setting;
  device: keyof typeof REACH;
  /** What a drag moves, or stretches by one of its handles. */
  held?: { part: Part; handle: number };
  isPanning: boolean;
  hasMoved: boolean;
}

/** To a line through one of the parts if that is nearer than the grid. */
function snap(point: Vector, parts: Part[], camera: Camera): Vector {
  const points = parts.flatMap((part) => part.points);
  const [x = 0, y = 0] = (["x", "y"] as const).map((axis) =>
    best([...points.map((own) => own[axis]), snapped(point[axis], slabStep(camera))], (value) =>
      Math.abs(value - point[axis]),
    ),
  );
  return { x, y };
}

export class SlabGestures {
  /** Where the part that is being drawn would end. */
  readonly cursor = signal<Vector | undefined>(undefined);
  /** Why the last gesture changed nothing. */
  readonly fault = signal<string | undefined>(undefined);
  setting!: Setting;
  /** As last painted, like that of a frame's gestures. */
  seen: Camera | undefined;
  readonly #pointers = panAndPinchOn(() => this.setting);
  #press: Press | undefined;

  #snapped(pixel: Vector): Vector {
    const { camera, size, parts } = this.setting;
    return snap(toModel(camera, size, pixel), parts, camera);
  }

  /** From the anchor to a point. */
  span(to: Vector): Vector[] {
    const { kind, workspace } = this.setting;
    const from = workspace.anchor;
    if (!from) return [to];
    return [from, kind === "wall" || kind === "beam" ? squared(from, to) : to];
  }

  #held(point: Vector, reach: number): Press["held"] {
    const own = selected(this.setting.workspace);
    const handles = own ? handlesOf(own) : [];
    const handle = handles.findIndex((corner) => lengthOf(between(corner, point)) <= reach);
    if (own && handle >= 0) return { part: own, handle };
    const hits = partsAt(this.setting.parts, point, reach).filter(({ kind }) => kind !== "area");
    // A panel or a patch must be selected first, or there would be nowhere to pan.
    const small = hits.find(({ kind }) => kind !== "panel" && kind !== "patch");
    const isOwn = own && hits.includes(own) && !(small && ["panel", "patch"].includes(own.kind));
    const part = isOwn ? own : small;
    return part && { part, handle: -1 };
  }

  down(event: PointerEvent, start: Vector): void {
    const { workspace, size, kind } = this.setting;
    const camera = this.seen ?? this.setting.camera;
    this.setting = { ...this.setting, camera };
    // From here on the sheet holds still, or it would slip from under the pointer.
    workspace.camera.value = camera;
    this.#pointers.press(event.pointerId, start);
    this.fault.value = undefined;
    if (this.#pointers.count > 1) {
      this.#abandon();
      return;
    }
    const device = event.pointerType === "mouse" ? "mouse" : "touch";
    const point = toModel(camera, size, start);
    const held = kind ? undefined : this.#held(point, REACH[device] / camera.scale);
    const isPanning = event.button !== 0;
    this.#press = { start, point, before: this.setting, device, held, isPanning, hasMoved: false };
    workspace.cancelPress = () => this.#abandon();
  }

  #abandon(): void {
    this.setting.workspace.abandon(this.#release());
    this.stop();
  }

  /** Gives the press that it ends. */
  #release(): Press | undefined {
    const press = this.#press;
    this.#press = undefined;
    this.setting.workspace.cancelPress = undefined;
    return press;
  }

  move(event: PointerEvent, pixel: Vector, isOver: boolean): void {
    const [press, { kind }] = [this.#press, this.setting];
    if (!this.#pointers.move(event.pointerId, pixel)) {
      this.cursor.value = isOver && kind && kind !== "area" ? this.#snapped(pixel) : undefined;
      return;
    }
    if (this.#pointers.count > 1) {
      this.#pointers.follow();
    } else if (press) {
      press.hasMoved ||= lengthOf(between(press.start, pixel)) > SLIP[press.device];
      if (press.hasMoved) this.#drag(press, pixel);
    }
  }

  #isDrawing({ isPanning, before: { kind } }: Press): boolean {
    return !isPanning && kind !== undefined && ["box", "line"].includes(SHAPES[kind]);
  }

  #drag(press: Press, pixel: Vector): void {
    const { workspace, model, parts, camera, size } = press.before;
    if (this.#isDrawing(press)) {
      workspace.setAnchor(this.#snapped(press.start));
      this.cursor.value = this.#snapped(pixel);
    } else if (press.held && !press.isPanning) {
      const { part, handle } = press.held;
      const grip = handle < 0 ? at(part.points, 0) : at(handlesOf(part), handle);
      const free = along(grip, between(press.point, toModel(camera, size, pixel)));
      const to = snap(free, parts, camera);
      const moved = handle < 0 ? shifted(part, between(grip, to)) : stretched(part, handle, to);
      const next = edited(workspace, model, part, moved);
      this.fault.value = typeof next === "string" ? next : undefined;
      if (typeof next !== "string") workspace.change(next, press);
    } else {
      this.#pointers.follow();
    }
  }

  up(event: PointerEvent, pixel: Vector): void {
    if (!this.#pointers.lift(event.pointerId)) return;
    if (event.type === "pointercancel") this.#abandon();
    const press = this.#release();
    if (!press || press.isPanning) this.stop();
    else if (!press.hasMoved) this.#tap(press);
    else if (this.#isDrawing(press)) this.#add(this.span(this.#snapped(pixel)));
  }

  #tap({ point, start, device }: Press): void {
    const { workspace, parts, kind, camera } = this.setting;
    const [reach, onGrid] = [REACH[device] / camera.scale, this.#snapped(start)];
    const { anchor } = workspace;
    if (!kind) {
      // Each further tap goes on to what lies beneath.
      const hits = partsAt(parts, point, reach);
      select(workspace, hits[hits.indexOf(selected(workspace) as Part) + 1] ?? hits[0]);
    } else if (anchor) {
      if (lengthOf(between(anchor, onGrid)) > 0) this.#add(this.span(onGrid));
      this.stop();
    } else {
      const points = tapped(parts, kind, point, onGrid, reach);
      if (points) this.#add(points);
      else workspace.setAnchor(onGrid);
    }
  }

  #add(points: Vector[]): void {
    const { workspace, model, parts, kind, options } = this.setting;
    this.stop();
    if (!kind) return;
    const part = newPart(model, kind, points, options);
    // Loads may add up, but a second wall in the same place is a slip: the first is selected.
    const isSame = (own: Part): boolean =>
      own.kind === kind &&
      (placeOf(own) === placeOf(part) ||
        placeOf(own) === placeOf({ points: part.points.toReversed() }));
    const there = LOADS.includes(kind) ? undefined : parts.find(isSame);
    const next = there ? model : added(model, part);
    if (typeof next === "string") {
      this.fault.value = next;
      return;
    }
    workspace.change(next);
    select(workspace, there ?? part);
  }

  stop(): void {
    this.setting.workspace.setAnchor(undefined);
    this.cursor.value = undefined;
  }

  wheel(event: WheelEvent, pixel: Vector): void {
    event.preventDefault();
    this.#pointers.zoom(pixel, wheelFactor(event));
  }
}
