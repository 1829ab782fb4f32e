// Solving a model of any size: a small one at once, a large one in a worker.

import { type Signal, signal } from "@preact/signals";
import type { Outcome } from "./engine.ts";
import type { Order, Report } from "./field-worker.ts";
import FieldWorker from "./field-worker.ts?worker";
import { Field, fieldOf } from "./fields.ts";
import type { FieldSolver } from "./generated/whole.js";
import type { ModelFile } from "./model.ts";
import { addressOf, solver } from "./parts.ts";

/** Up to this many unknowns, a solve takes less time than starting a worker. */
const MOST_AT_ONCE = 9000;

/** Meshing, assembling, factorising and evaluating. */
export const PHASES = 4;

export type Solving =
  | Outcome<Field>
  | { status: "working"; phase: number; cancel: () => void }
  | { status: "cancelled" | "failed"; retry: () => void };

class Job {
  readonly key: string;
  readonly state: Signal<Solving>;
  readonly #order: Omit<Order, "solver">;
  #worker?: Worker;

  constructor(key: string, order: Omit<Order, "solver">) {
    this.key = key;
    this.#order = order;
    this.state = signal(this.#working(0));
    this.#start();
  }

  #working(phase: number): Solving {
    return { status: "working", phase, cancel: () => this.#give("cancelled") };
  }

  #give(status: "cancelled" | "failed"): void {
    this.stop();
    const retry = (): void => {
      this.state.value = this.#working(0);
      this.#start();
    };
    this.state.value = { status, retry };
  }

  async #start(): Promise<void> {
    let worker: Worker | undefined;
    const fail = (): void => {
      if (this.#worker === worker) this.#give("failed");
    };
    try {
      worker = new FieldWorker();
      this.#worker = worker;
      worker.onerror = (event) => {
        event.preventDefault();
        fail();
      };
      worker.onmessage = ({ data }: MessageEvent<Report>) => {
        if ("lock" in data) navigator.locks.request(data.lock, fail);
        else this.#hear(data);
      };
      // Only the whole solver is built for speed, so a lesson fetches it for its finest meshes.
      const bytes = await (await fetch(addressOf("whole"))).arrayBuffer();
      worker.postMessage({ ...this.#order, solver: bytes }, [bytes]);
    } catch {
      // A failure must not be told while the screen that asked is still being built.
      queueMicrotask(fail);
    }
  }

  #hear(report: Exclude<Report, { lock: string }>): void {
    if ("failure" in report) {
      this.#give("failed");
      return;
    }
    if ("phase" in report) {
      this.state.value = this.#working(report.phase);
      return;
    }
    this.stop();
    const { outcome, picture, state = new Float64Array() } = report;
    if (outcome.status === "refused") {
      this.state.value = outcome;
      return;
    }
    const open = (): FieldSolver => {
      const restored = new solver.FieldSolver();
      restored.restore(this.#order.model, outcome.value.case, state);
      return restored;
    };
    const subject = { model: JSON.parse(this.#order.model), loadCase: this.#order.loadCase };
    const field = new Field(outcome.value, outcome.warnings, { subject, open, picture });
    this.state.value = { ...outcome, value: field };
  }

  stop(): void {
    this.#worker?.terminate();
    this.#worker = undefined;
  }
}

let job: Job | undefined;

/** The caller is drawn again as the work goes on. Asking for another model drops the last one. */
export function solving(model: ModelFile, loadCase?: string): Solving {
  const text = JSON.stringify(model);
  const key = `${loadCase} ${text}`;
  if (job?.key === key) return job.state.value;
  const last = job?.state.peek();
  if (last?.status === "solved") last.value.close();
  job?.stop();
  job = solver.roughSize(text) > MOST_AT_ONCE ? new Job(key, { model: text, loadCase }) : undefined;
  return job ? job.state.value : fieldOf(model, loadCase);
}
