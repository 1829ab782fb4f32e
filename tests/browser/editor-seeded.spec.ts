// Seeded editing by mouse, touch and keyboard, mostly without Enter. The test keeps its own record
// of what each step must leave, which the fields, the drawing, storage, the file and Undo must match.

import { expect } from "@playwright/test";
import {
  choose,
  field,
  openModel,
  pixelOf,
  SLAB,
  savedFile,
  startTyping,
  stored,
  stroke,
  TRUSS,
  tap,
} from "./editor.ts";
import { settle, test } from "./page.ts";
import { Dice } from "./random-models.ts";

const ROUNDS = Number(process.env.SOAK_ROUNDS ?? 1);
const STEPS = 14;

class Sitting {
  /** Every state of the model so far, the present one last. */
  states;
  #typed = 0;

  constructor(page, dice, model, isTouch) {
    Object.assign(this, { page, dice, isTouch, states: [model] });
  }

  get model() {
    return this.states.at(-1);
  }

  record(model) {
    if (JSON.stringify(model) !== JSON.stringify(this.model)) this.states.push(model);
  }

  /** A value that no field has had. */
  beside(value) {
    return Number((Math.round(value) + 0.01 * ++this.#typed).toFixed(2));
  }

  /** `change` does to a copy of the model what the value must do. */
  async type(name, value, change) {
    await startTyping(this.page, name, String(value));
    const key = this.dice.pick(["", "", "", "Enter", "Tab", "Escape"]);
    if (key) await this.page.keyboard.press(key);
    if (key === "Escape") return;
    const next = structuredClone(this.model);
    change(next);
    this.record(next);
  }

  /** Scrolling by script presses nothing, so what was typed still waits. */
  async tap(point) {
    await this.page.locator(".sheet").scrollIntoViewIfNeeded();
    await tap(this.page, point);
  }

  async drag(from, to) {
    const { page } = this;
    await page.locator(".sheet").scrollIntoViewIfNeeded();
    if (!this.isTouch) return stroke(page, from, to);
    const [start, end] = [await pixelOf(page, from), await pixelOf(page, to)];
    this.screen ??= await page.context().newCDPSession(page);
    // The finger rests before it lifts. After a flick, the browser would swallow the next tap.
    const now = Date.now() / 1000;
    for (const [type, touchPoints, before] of [
      ["touchStart", [start], 0.6],
      ["touchMove", [end], 0.3],
      ["touchEnd", [], 0],
    ])
      await this.screen.send("Input.dispatchTouchEvent", {
        type,
        touchPoints,
        timestamp: now - before,
      });
    await settle(page);
  }

  press(name) {
    const button = this.page.getByRole("button", { name, exact: true });
    return this.isTouch ? button.tap() : button.click();
  }

  /** Takes over what a step with the pointer has stored, once `check` agrees with it. */
  async after(check) {
    const next = await stored(this.page);
    check(next, this.model);
    this.record(next);
  }
}

const placeOf = ({ x, y }) => [x, y];

const FRAME = {
  model: TRUSS,
  async type(sitting) {
    const { dice, model } = sitting;
    const index = dice.pick([...model.nodes.keys()]);
    const [node, axis] = [model.nodes[index], dice.pick(["x", "y"])];
    const load = model.loads.findIndex((own) => own.node === node.id);
    const isInTable = dice.pick([true, false]);
    await sitting.press(isInTable ? "Tables" : "Selection");
    if (!isInTable) await sitting.tap(placeOf(node));
    if (load >= 0 && dice.pick([true, false])) {
      const fy = sitting.beside(-20);
      return sitting.type(isInTable ? `Loads on nodes ${load + 1}, Fy` : "Fy", fy, (next) => {
        next.loads[load].fy = fy;
      });
    }
    const value = sitting.beside(node[axis]);
    return sitting.type(isInTable ? `Node ${node.id}, ${axis}` : axis, value, (next) => {
      next.nodes[index][axis] = value;
    });
  },
  freePlace({ dice, model }) {
    const all = [0, 2, 4, 6, 8].flatMap((x) => [0, 2, 4].map((y) => [x, y]));
    return dice.pick(
      all.filter(([x, y]) => model.nodes.every((own) => Math.hypot(own.x - x, own.y - y) > 1.2)),
    );
  },
  moves: [
    async function tapAnother(sitting) {
      await sitting.tap(placeOf(sitting.dice.pick(sitting.model.nodes)));
    },
    async function dragNode(sitting) {
      // The drawing still shows what was there before the typing.
      const node = sitting.dice.pick(sitting.model.nodes);
      const to = FRAME.freePlace(sitting);
      await sitting.drag(placeOf(node), to);
      await sitting.after((next, before) => {
        const others = ({ nodes, ...rest }) => [rest, nodes.filter(({ id }) => id !== node.id)];
        expect(others(next)).toEqual(others(before));
        const moved = next.nodes.find(({ id }) => id === node.id);
        expect(Math.hypot(moved.x - to[0], moved.y - to[1])).toBeLessThan(1.5);
      });
    },
    async function addLoad(sitting) {
      const node = sitting.dice.pick(sitting.model.nodes);
      await sitting.press("Load");
      await sitting.tap(placeOf(node));
      await sitting.press("Select");
      const { loads } = sitting.model;
      if (!loads.some((load) => load.node === node.id))
        sitting.record({ ...sitting.model, loads: [...loads, { node: node.id, fy: -10 }] });
    },
    async function drawMember(sitting) {
      if (sitting.model.nodes.length > 4) return sitting.press("Results");
      await sitting.press("Truss");
      await sitting.drag(placeOf(sitting.dice.pick(sitting.model.nodes)), FRAME.freePlace(sitting));
      await sitting.press("Select");
      await sitting.after((next, before) => {
        expect(next.nodes.slice(0, -1)).toEqual(before.nodes);
        expect(next.loads).toEqual(before.loads);
      });
    },
  ],
  async expectShown(page, { nodes, elements, loads }) {
    for (const node of nodes) {
      for (const axis of ["x", "y"])
        expect(Number(await field(page, `Node ${node.id}, ${axis}`).inputValue())).toBeCloseTo(
          node[axis],
          8,
        );
    }
    for (const [index, { fy }] of loads.entries())
      await expect(field(page, `Loads on nodes ${index + 1}, Fy`)).toHaveValue(String(fy));
    const drawn = page.locator(".drawing g.member");
    await expect(drawn).toHaveCount(elements.length);
    for (const [index, element] of elements.entries()) {
      const ends = element.nodes.map((id) => nodes.find((node) => node.id === id));
      const middle = await pixelOf(page, [
        (ends[0].x + ends[1].x) / 2,
        (ends[0].y + ends[1].y) / 2,
      ]);
      const { x, y, width, height } = await drawn.nth(index).locator("path").first().boundingBox();
      expect(Math.hypot(x + width / 2 - middle.x, y + height / 2 - middle.y)).toBeLessThan(2);
    }
  },
};

const PLATE = {
  model: SLAB,
  async type(sitting) {
    const { dice, model } = sitting;
    const index = dice.pick([0, 1]);
    const isInTable = dice.pick([true, false]);
    await sitting.press(isInTable ? "Tables" : "Selection");
    // A second tap on a selected part would go on to what lies beneath.
    await sitting.page.keyboard.press("Escape");
    if (!isInTable) await sitting.tap(model.loads[index].at);
    const owner = isInTable ? `Point load ${index + 1}, ` : "";
    if (dice.pick([true, false])) {
      const value = sitting.beside(30);
      return sitting.type(`${owner}Downwards`, value, (next) => {
        next.loads[index].fz = -value;
      });
    }
    const y = sitting.beside(model.loads[index].at[1]);
    return sitting.type(`${owner}y`, y, (next) => {
      next.loads[index].at[1] = y;
    });
  },
  moves: [
    async function tapAnother(sitting) {
      await sitting.tap(sitting.dice.pick(sitting.model.loads).at);
    },
    async function dragLoad(sitting) {
      const index = sitting.dice.pick([0, 1]);
      const { at } = sitting.model.loads[index];
      await sitting.drag(at, [at[0], at[1] < 2 ? 3 : 1]);
      await sitting.after((next, before) => {
        expect(next.loads[index].at[1]).not.toBe(at[1]);
        const loads = before.loads.with(index, {
          ...before.loads[index],
          at: next.loads[index].at,
        });
        expect(next).toEqual({ ...before, loads });
      });
    },
  ],
  async expectShown(page, { loads }) {
    for (const [index, { at, fz }] of loads.entries()) {
      await expect(field(page, `Point load ${index + 1}, y`)).toHaveValue(String(at[1]));
      await expect(field(page, `Point load ${index + 1}, Downwards`)).toHaveValue(String(-fz));
      await expect(page.locator(".sheet")).toContainText(String(Number((-fz).toPrecision(3))));
    }
  },
};

const ANYWHERE = [
  async function save({ page, model }) {
    expect(await savedFile(page)).toEqual(model);
  },
  async function undoAndRedo(sitting) {
    if (sitting.states.length < 3) return sitting.press("Results");
    await sitting.press("Undo");
    expect(await stored(sitting.page)).toEqual(sitting.states.at(-2));
    await sitting.press("Redo");
  },
];

for (const [name, kind] of Object.entries({ frame: FRAME, slab: PLATE })) {
  for (const isTouch of [false, true]) {
    test.describe(() => {
      if (isTouch) test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });
      for (let seed = 1; seed <= ROUNDS; seed++) {
        test(`editing a ${name} by ${isTouch ? "touch" : "mouse"}, seed ${seed} @soak`, async ({
          page,
        }) => {
          const sitting = new Sitting(
            page,
            new Dice(2 * seed + Number(isTouch)),
            kind.model,
            isTouch,
          );
          await openModel(page, kind.model);
          await choose(page, "Zoom out");
          for (let step = 0; step < STEPS; step++) {
            await kind.type(sitting);
            const move = sitting.dice.pick([...kind.moves, ...kind.moves, ...ANYWHERE]);
            await test.step(`${step}: ${move.name}`, async () => {
              await move(sitting);
              expect(await stored(page)).toEqual(sitting.model);
            });
          }
          await sitting.press("Tables");
          expect(await savedFile(page)).toEqual(sitting.model);
          await kind.expectShown(page, sitting.model);
          for (const state of sitting.states.toReversed().slice(1)) {
            await page.keyboard.press("Control+z");
            expect(await stored(page)).toEqual(state);
          }
          await expect(page.getByRole("button", { name: "Undo" })).toBeDisabled();
          await kind.expectShown(page, kind.model);
        });
      }
    });
  }
}
