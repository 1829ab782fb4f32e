// Solves one large model off the main thread. It is ended afterwards, which frees its memory.

import type { Outcome } from "./engine.ts";
import init, { FieldSolver, type FieldSummary, type Picture } from "./generated/whole.js";

export interface Order {
  solver: ArrayBuffer;
  model: string;
  loadCase?: string;
}

export type Report =
  | { lock: string }
  | { phase: number }
  | { outcome: Outcome<FieldSummary>; picture?: Picture; state?: Float64Array }
  | { failure: string };

function report(message: Report, transfer: Transferable[] = []): void {
  postMessage(message, { transfer });
}

/** A worker that the browser ends says nothing. But it lets go of its lock, which the page awaits. */
function holdLock(): Promise<void> {
  const lock = `stepfem ${Math.random()}`;
  return new Promise((held, refused) => {
    const hold = (): Promise<never> => {
      held(report({ lock }));
      return new Promise(() => {});
    };
    navigator.locks.request(lock, hold).catch(refused);
  });
}

async function solve({ solver: bytes, model, loadCase }: Order): Promise<void> {
  // Without https, or with storage blocked, there are no locks.
  await holdLock().catch(() => {});
  await init({ module_or_path: bytes });
  const solver = new FieldSolver();
  const outcome = solver.solve(model, loadCase, (phase: number) => report({ phase }));
  if (outcome.status === "refused") return report({ outcome });
  const [picture, state] = [solver.picture(), solver.state()];
  const { points, triangles, edges, raw, smooth } = picture;
  const arrays = [state, points, triangles, edges, ...Object.values(raw), ...Object.values(smooth)];
  report(
    { outcome, picture, state },
    arrays.map(({ buffer }) => buffer),
  );
}

addEventListener("message", ({ data }: MessageEvent<Order>) => {
  solve(data).catch((error: unknown) => report({ failure: String(error) }));
});
