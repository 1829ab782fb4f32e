// The benchmark's wall: a unit square, held on the left and sheared on the right.

import { execFileSync } from "node:child_process";
import { deflateSync } from "node:zlib";

export const DIVISIONS = 224;
/** Of that mesh, at the middle of the right edge. */
export const TIP = 6.83266195;

export function wall(divisions = DIVISIONS) {
  return `{
    "sections": { "s": { "E": 1, "nu": 0.3, "t": 1 } },
    "regions": [{
      "type": "quad4", "section": "s", "divisions": [${divisions}, ${divisions}],
      "corners": [[0, 0], [1, 0], [1, 1], [0, 1]]
    }],
    "supports": [{ "on": [[0, 0], [0, 1]], "ux": 0, "uy": 0 }],
    "loads": [{ "on": [[1, 0], [1, 1]], "qy": 1 }],
    "probes": [{ "name": "tip", "at": [1, 0.5] }]
  }`;
}

export function inEditor(model) {
  return `./#/editor?model=1.${deflateSync(model).toString("base64url")}`;
}

export function python(script, call, input) {
  const options = { input, stdio: "pipe", maxBuffer: Number.POSITIVE_INFINITY };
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
