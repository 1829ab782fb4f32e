// The benchmark's wall: a trapezium, fixed on the left and sheared on the right. No two of its
// elements are alike, so none can share its matrix with another.

import { execFileSync } from "node:child_process";
import { deflateSync } from "node:zlib";

export const DIVISIONS = [240, 209];

/** With that many times the elements. */
export function wall(factor = 1) {
  const divisions = DIVISIONS.map((count) => Math.round(count * Math.sqrt(factor)));
  return `{
    "sections": { "s": { "E": 1, "nu": 0.3, "t": 1 } },
    "regions": [{
      "type": "quad4", "section": "s", "divisions": [${divisions}],
      "corners": [[0, 0], [1, 0.2], [1, 0.9], [0, 1]]
    }],
    "supports": [{ "on": [[0, 0], [0, 1]], "ux": 0, "uy": 0 }],
    "loads": [{ "on": [[1, 0.2], [1, 0.9]], "qy": 1 }],
    "probes": [{ "name": "tip", "at": [1, 0.9] }]
  }`;
}

/** The same wall by NumPy and CHOLMOD, on one thread. */
export function byCholmod() {
  return python("wall_cholmod.py", DIVISIONS);
}

export function inEditor(model) {
  return `./#/editor?model=1.${deflateSync(model).toString("base64url")}`;
}

function python(script, call, input) {
  const env = { ...process.env, OMP_NUM_THREADS: "1", OPENBLAS_NUM_THREADS: "1" };
  const options = { input, env, stdio: "pipe", maxBuffer: Number.POSITIVE_INFINITY };
  return JSON.parse(execFileSync(process.env.PYTHON, [`tests/bench/${script}`, ...call], options));
}

/** The whole command, from its start to its end. */
export function natively(model, command = ["solve", "--only", "probes"], path = "-") {
  const run = python("measured.py", ["target/release/stepfem", ...command, path, "--json"], model);
  return { ...run, uy: run.output.cases?.default.probes.tip?.uy };
}

export function quantile(values, share = 0.5) {
  return values.toSorted((a, b) => a - b)[Math.floor(share * values.length)];
}
