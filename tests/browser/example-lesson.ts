// A copy of the page's source with the manual's lesson, and with the start of a third language.

import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";

const COPIED = [
  "web",
  "examples",
  "package.json",
  "vite.config.ts",
  "biome.json",
  ".gitignore",
  "crates/stepfem/texts",
  "crates/stepfem-report/texts",
];

/** By their paths in the lesson's folder. */
export const FILES = Object.fromEntries(
  Array.from(
    readFileSync("docs/writing-a-lesson.md", "utf8").matchAll(/```\w+ file=(\S+)\n(.*?)```/gs),
    ([, name, text]) => [name, text],
  ),
);

export const BEAM_STEP = /```tsx beside=beam.tsx\n(.*?)```/s.exec(
  readFileSync("docs/writing-a-lesson.md", "utf8"),
)[1];

export function projectWithLesson(root: string) {
  for (const path of COPIED) cpSync(path, join(root, path), { recursive: true, dereference: true });
  symlinkSync(resolve("node_modules"), join(root, "node_modules"));
  const write = (path, text) => {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  };
  const edit = (path, change) => write(path, change(readFileSync(join(root, path), "utf8")));
  /** Gives what the command printed, and whether it succeeded. */
  const run = (command: string) => {
    const [program, ...rest] = command.split(" ");
    try {
      return {
        passes: true,
        output: String(execFileSync(program, rest, { cwd: root, stdio: "pipe" })),
      };
    } catch ({ stdout, stderr }) {
      return { passes: false, output: `${stdout}${stderr}` };
    }
  };

  for (const [name, text] of Object.entries(FILES)) write(`web/src/course/corbel/${name}`, text);
  edit("web/src/course/index.ts", (index) =>
    index
      .replace("import { entry", 'import { entry as corbel } from "./corbel/entry.tsx";\n$&')
      .replace("foldedPlate]", "foldedPlate, corbel]"),
  );
  /** Fills each empty translation with the English text. */
  const copyEnglish = (path) =>
    edit(path, (po) => po.replace(/msgid (".+")\nmsgstr ""/g, "msgid $1\nmsgstr $1"));
  return { write, edit, run, copyEnglish, site: join(root, "dist") };
}
