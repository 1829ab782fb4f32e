// Mouse and fingers on the sheet.

import { signal } from "@preact/signals";
import type { Id, ModelFile } from "../../engine/model.ts";
import { at, best } from "../../lists.ts";
import { pixelOf } from "../../views/pan-and-pinch.ts";
import type { Size } from "../../views/size.ts";
import type { Camera } from "../../views/structure/drawing.ts";
import { along, between, bounds, lengthOf, type Vector } from "../../views/structure/vector.ts";
import { onGrid, panAndPinchOn, toModel, wheelFactor } from "./camera.ts";
import { endsOf, moved, placeOf, same } from "./edits.ts";
import { foot, liesOn, spansOf, withMembers, withNodeAt } from "./joining.ts";
import { lostEnds, lostSettlement } from "./losses.ts";
import { pointOnMember } from "./snapping.ts";
import { applied, type Hit, isDrawing, type Tool } from "./tools.ts";
import { NOTHING, type Selection, type Workspace } from "./workspace.ts";

/** In pixels. A finger is less exact than a mouse. */
export const REACH = { mouse: 12, touch: 20 };
export const SLIP = { mouse: 4, touch: 9 };

/** How things stand at the latest render. */
export interface Setting {
  workspace: Workspace;
  /** With every node and element listed. */
  plain: ModelFile;
  tool: Tool;
  camera: Camera;
  size: Size;
}

interface Press {
  start: Vector;
  hit: Hit;
  point: Vector;
  before: Setting;
  kind: keyof typeof REACH;
  isShifted: boolean;
  isPanning: boolean;
  hasMoved: boolean;
}

export class Gestures {
  /** Where the next member would end. */
  readonly cursor = signal<Vector | undefined>(undefined);
  /** Two corners of a selection, in the model's coordinates. */
  readonly box = signal<Vector[] | undefined>(undefined);
  setting!: Setting;
  /** As last painted. A press commits a typed value first, which may fit the sheet anew. */
  seen: Camera | undefined;
  readonly #pointers = panAndPinchOn(() => this.setting);
  #press: Press | undefined;

  #hit(pixel: Vector, kind: Press["kind"]): Hit {
    const { plain, camera, size, tool } = this.setting;
    const [point, reach] = [toModel(camera, size, pixel), REACH[kind] / camera.scale];
    const nodes = (plain.nodes ?? []).map(({ id, x, y = 0 }) => ({
      node: id,
      gap: lengthOf(between({ x, y }, point)),
    }));
    const members = (plain.elements ?? []).flatMap((element) => {
      const ends = endsOf(plain, element);
      return ends ? [{ element: element.id, ...foot(ends, point) }] : [];
    });
    const nearest = (found: (Hit & { gap: number })[]): Hit | undefined => {
      const near = found.filter(({ gap }) => gap <= reach);
      return near.length ? best(near, ({ gap }) => gap) : undefined;
    };
    return (tool === "hinge" ? undefined : nearest(nodes)) ?? nearest(members) ?? {};
  }

  /** The line between two nodes of a rigid body that passes nearest to a point, if any is near. */
  #rigidSpan(
    point: Vector,
    kind: Press["kind"],
  ): { body: Id[]; ends: [Vector, Vector] } | undefined {
    const { plain, camera } = this.setting;
    const near = (plain.constraints ?? [])
      .flatMap(({ rigid: body = [] }) => spansOf(plain, body).map((ends) => ({ body, ends })))
      .filter(({ ends }) => foot(ends, point).gap * camera.scale <= REACH[kind]);
    return near.length ? best(near, ({ ends }) => foot(ends, point).gap) : undefined;
  }

  /** A node that is near, a point on a member that is near, or else the grid. */
  #snapped(pixel: Vector, kind: Press["kind"], from?: Vector): Vector {
    const { plain, camera, size, tool } = this.setting;
    const { node, element } = this.#hit(pixel, kind);
    const member = plain.elements?.find(({ id }) => same(id, element));
    const point = toModel(camera, size, pixel);
    const ends = member ? endsOf(plain, member) : this.#rigidSpan(point, kind)?.ends;
    const isLevel = tool === "beam";
    const onMember = ends && pointOnMember(ends, point, camera, REACH[kind], from, isLevel);
    const own = placeOf(plain, node) ?? onMember ?? onGrid(camera, point);
    return from && isLevel ? { x: own.x, y: from.y } : own;
  }

  down = (event: PointerEvent): void => {
    const { workspace, size } = this.setting;
    const camera = this.seen ?? this.setting.camera;
    this.setting = { ...this.setting, camera };
    const start = pixelOf(event);
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    // From here on the sheet holds still, or it would slip from under the pointer.
    workspace.camera.value = camera;
    this.#pointers.press(event.pointerId, start);
    const kind = event.pointerType === "mouse" ? "mouse" : "touch";
    const point = toModel(camera, size, start);
    const press = {
      start,
      point,
      kind,
      isShifted: event.shiftKey,
      isPanning: event.button !== 0,
      hasMoved: false,
    } as const;
    this.cursor.value = undefined;
    if (this.#pointers.count > 1) {
      // The first finger of a pinch may have slid a node before the second landed.
      this.#abandon();
      return;
    }
    this.#press = { ...press, hit: this.#hit(start, kind), before: this.setting };
    workspace.cancelPress = () => {
      this.#abandon();
      workspace.setAnchor(undefined);
    };
  };

  #abandon(): void {
    this.setting.workspace.abandon(this.#press);
    this.#release();
  }

  #release(): void {
    this.#press = undefined;
    this.setting.workspace.cancelPress = undefined;
    this.box.value = undefined;
    this.cursor.value = undefined;
  }

  move = (event: PointerEvent): void => {
    const [pixel, press] = [pixelOf(event), this.#press];
    this.#pointers.move(event.pointerId, pixel);
    if (this.#pointers.count > 1) {
      this.#pointers.follow();
      return;
    }
    if (!press) {
      this.cursor.value = isDrawing(this.setting.tool)
        ? this.#snapped(pixel, "mouse", this.setting.workspace.anchor)
        : undefined;
      return;
    }
    press.hasMoved ||= lengthOf(between(press.start, pixel)) > SLIP[press.kind];
    if (press.hasMoved) this.#drag(press, pixel);
  };

  #drag(press: Press, pixel: Vector): void {
    const { workspace, tool, camera, size, plain } = press.before;
    const [point, grabbed] = [toModel(camera, size, pixel), placeOf(plain, press.hit.node)];
    if (!press.isPanning && isDrawing(tool)) {
      workspace.setAnchor(this.#snapped(press.start, press.kind));
      this.cursor.value = this.#snapped(pixel, press.kind, workspace.anchor);
    } else if (!press.isPanning && tool === "select" && grabbed) {
      const id = String(press.hit.node);
      if (!workspace.selection.peek().nodes.includes(id))
        workspace.selection.value = { nodes: [id], elements: [] };
      const target = onGrid(camera, along(grabbed, between(press.point, point)));
      workspace.change(
        moved(plain, workspace.selection.peek().nodes, between(grabbed, target)),
        press,
      );
    } else if (tool === "select" && press.isShifted) {
      this.box.value = [press.point, point];
    } else {
      this.#pointers.follow();
    }
  }

  up = (event: PointerEvent): void => {
    const [press, box] = [this.#press, this.box.peek()];
    this.cancel(event);
    if (!press) return;
    const { workspace, tool, plain } = this.setting;
    if (press.isPanning) {
      workspace.setAnchor(undefined);
    } else if (isDrawing(tool)) {
      this.#draw(
        this.#snapped(press.hasMoved ? pixelOf(event) : press.start, press.kind, workspace.anchor),
        press.hasMoved,
      );
    } else if (box) {
      workspace.selection.value = within(plain, box);
    } else if (!press.hasMoved) {
      const [model, hit] = this.#onRigidBody(press) ?? [plain, press.hit];
      const next = applied(tool, model, hit);
      if (next !== plain) workspace.change(next);
      const loss = lostSettlement(plain, next) ?? lostEnds(plain, next);
      if (loss) workspace.tell(loss, "loss");
      workspace.selection.value = toggled(
        press.isShifted ? workspace.selection.peek() : NOTHING,
        hit,
      );
    }
  };

  /** A tap there selects the body's nearest node. A support, a spring or a load gets a node of its own. */
  #onRigidBody({ hit, start, point, kind }: Press): [ModelFile, Hit] | undefined {
    const { plain, tool } = this.setting;
    const isFree = (hit.node ?? hit.element) === undefined && tool !== "hinge";
    const body = isFree ? this.#rigidSpan(point, kind)?.body : undefined;
    if (!body) return undefined;
    const gap = (id: Id): number => lengthOf(between(placeOf(plain, id) ?? point, point));
    if (tool === "select") return [plain, { node: best(body, gap) }];
    const place = this.#snapped(start, kind);
    if (!liesOn(plain, body, place)) return undefined;
    const [model, node] = withNodeAt(plain, place);
    return [model, { node }];
  }

  #draw(to: Vector, isDrag: boolean): void {
    const { workspace, tool, plain } = this.setting;
    const from = workspace.anchor;
    const isNew = from && lengthOf(between(from, to)) > 0;
    if (isNew) workspace.drawTo(to, withMembers(plain, from, to, tool));
    if (isDrag || !isNew) workspace.setAnchor(isDrag || from ? undefined : to);
  }

  cancel = (event: PointerEvent): void => {
    this.#pointers.lift(event.pointerId);
    if (event.type === "pointercancel") this.#abandon();
    else this.#release();
  };

  wheel = (event: WheelEvent): void => {
    event.preventDefault();
    this.#pointers.zoom(pixelOf(event), wheelFactor(event));
  };
}

function toggled({ nodes, elements }: Selection, { node, element }: Hit): Selection {
  const flip = (ids: string[], id: unknown): string[] => {
    if (id === undefined) return ids;
    return ids.includes(String(id))
      ? ids.filter((own) => own !== String(id))
      : [...ids, String(id)];
  };
  return { nodes: flip(nodes, node), elements: flip(elements, element) };
}

function within({ nodes = [], elements = [] }: ModelFile, corners: Vector[]): Selection {
  const { low, high } = bounds([at(corners, 0), at(corners, 1)]);
  const inside = nodes
    .filter(({ x, y = 0 }) => x >= low.x && x <= high.x && y >= low.y && y <= high.y)
    .map(({ id }) => String(id));
  const whole = elements.filter((element) =>
    element.nodes.every((id) => inside.includes(String(id))),
  );
  return { nodes: inside, elements: whole.map(({ id }) => String(id)) };
}
