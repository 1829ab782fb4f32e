// The programs that exports are for, and the command that writes some of them.

import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { expect, test } from "@playwright/test";

/** In points: an A4 page's margin of 20 mm, less what a letter may reach into it. */
const MARGIN = 55;
const [PAGE_WIDTH, PAGE_HEIGHT] = [595.3, 841.9];

/** Gives what the program prints. It must succeed. */
export function run(program, words, options = {}) {
  const { status, stdout, stderr, error } = spawnSync(program, words, {
    encoding: "utf8",
    maxBuffer: 2 ** 30,
    ...options,
  });
  expect(status, `${program}: ${error ?? stderr}${stdout?.slice(-1500)}`).toBe(0);
  return stdout;
}

export function stepfem(model, ...words) {
  return run(resolve("target/debug/stepfem"), [...words, "-"], { input: JSON.stringify(model) });
}

export function python(script, ...words) {
  return JSON.parse(run(process.env.PYTHON, [resolve("tests/exports", script), ...words]));
}

/** Among the test's results, where it can be looked at afterwards. */
export function written(name, text = "") {
  const path = test.info().outputPath(name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
  return path;
}

/** One run of pdflatex: the text of the PDF, and whatever is missing or off its pages. */
export function typeset(name, source) {
  const path = written(`${name}.tex`, source);
  const beside = (ending) => path.replace(/tex$/, ending);
  const options = ["-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape"];
  run("pdflatex", [...options, basename(path)], { cwd: dirname(path) });
  const log = readFileSync(beside("log"), "latin1");
  const complaints = log.match(/^(Overfull \\[hv]box \((?![01]\.)|Missing character).*/gm) ?? [];
  const boxes = run("pdftotext", ["-bbox", beside("pdf"), "-"]).matchAll(
    /<word xMin="(.*?)" yMin=".*?" xMax="(.*?)" yMax="(.*?)">(.*?)</g,
  );
  const outside = [...boxes]
    .filter(([, left, right, bottom]) => {
      // The page's number stands in the lower margin.
      return left < MARGIN || right > PAGE_WIDTH - MARGIN || bottom > PAGE_HEIGHT - MARGIN / 3;
    })
    .map((box) => `"${box[4]}" is off the page`);
  const text = run("pdftotext", ["-layout", beside("pdf"), "-"]).normalize();
  return { text, faults: [...complaints, ...outside] };
}
