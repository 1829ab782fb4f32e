import { download, fileName } from "../../files.ts";

const TYPES = {
  tex: "application/x-tex",
  md: "text/markdown",
  html: "text/html",
  csv: "text/csv",
  py: "text/x-python",
  m: "text/plain",
  svg: "image/svg+xml",
};

export type Extension = keyof typeof TYPES;

export function saveText(title: unknown, extension: Extension, text: string): void {
  // Without this mark, Excel does not read a file as UTF-8. Numbers alone do better without it.
  const mark = extension === "csv" && /\P{ASCII}/u.test(text) ? "\ufeff" : "";
  const name = fileName(title, extension);
  // MATLAB runs a script only if its name could be a variable's.
  const script = `matrix_${name.replace(/\W(?!m$)/g, "_")}`;
  download(extension === "m" ? script : name, mark + text, TYPES[extension]);
}
