import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import {
  type MatrixFormat,
  matrixText,
  type NamedMatrix,
  solverMatrices,
} from "../engine/export.ts";
import { copy } from "../files.ts";
import type { Subject } from "../player/lesson.ts";
import { say } from "../text/language.ts";
import { Switch } from "../views/controls/Switch.tsx";
import { shownMatrices } from "./matrices.ts";
import { type Extension, saveText } from "./save.ts";

const FORMATS: { value: MatrixFormat; content: string }[] = [
  { value: "latex", content: "LaTeX" },
  { value: "csv", content: "CSV" },
  { value: "numpy", content: "NumPy" },
  { value: "matlab", content: "MATLAB" },
];
const EXTENSIONS: Record<MatrixFormat, Extension> = {
  latex: "tex",
  csv: "csv",
  numpy: "py",
  matlab: "m",
};
/** A longer text would make the preview slow. Copies and files are always whole. */
const MOST_PREVIEWED = 100_000;

function fromSolver(subject: Subject | undefined): NamedMatrix[] {
  const outcome = subject && solverMatrices(subject.model, subject.loadCase);
  return outcome?.status === "solved" ? outcome.value : [];
}

export function MatrixExport({ subject }: { subject?: Subject }): JSX.Element {
  const [onScreen] = useState(shownMatrices);
  const [exact] = useState(() => fromSolver(subject));
  const [index, setIndex] = useState(0);
  const [format, setFormat] = useState<MatrixFormat>("latex");
  const [copied, setCopied] = useState<{ text: string; hasWorked: boolean }>();
  const all = [...onScreen, ...exact];
  const matrix = all[index];
  const text = useMemo(() => (matrix ? matrixText(matrix, format) : ""), [matrix, format]);

  const group = (label: string, matrices: NamedMatrix[], offset: number): JSX.Element | false =>
    matrices.length > 0 && (
      <optgroup label={label}>
        {matrices.map((of, i) => (
          <option key={i} value={offset + i}>
            {of.label}
          </option>
        ))}
      </optgroup>
    );
  const title = say("Matrices", "Matrizen");
  return (
    <section class="export" aria-label={title}>
      <h3>{title}</h3>
      {!matrix && <p class="quiet">{say("There are none.", "Es gibt keine.")}</p>}
      {matrix && (
        <>
          <div class="actions">
            <select
              aria-label="Matrix"
              value={index}
              onChange={(event) => setIndex(Number(event.currentTarget.value))}
            >
              {group(say("As on screen", "Wie auf dem Bildschirm"), onScreen, 0)}
              {group(
                say("From the solver, in full precision", "Vom Löser, in voller Genauigkeit"),
                exact,
                onScreen.length,
              )}
            </select>
            <Switch label="Format" options={FORMATS} chosen={format} choose={setFormat} />
          </div>
          <textarea
            aria-label={say("Preview", "Vorschau")}
            readOnly
            rows={6}
            wrap="off"
            value={text.length > MOST_PREVIEWED ? `${text.slice(0, MOST_PREVIEWED)}…` : text}
          />
          <div class="actions">
            <button
              type="button"
              class="button"
              onClick={() => void copy(text).then((hasWorked) => setCopied({ text, hasWorked }))}
            >
              {say("Copy", "Kopieren")}
            </button>
            <button
              type="button"
              class="button"
              onClick={() => saveText(matrix.label, EXTENSIONS[format], text)}
            >
              {say("Download", "Herunterladen")}
            </button>
            <span class="quiet" role="status">
              {copied?.text === text
                ? copied.hasWorked
                  ? say("Copied.", "Kopiert.")
                  : say("Please copy it by hand.", "Bitte von Hand kopieren.")
                : index < onScreen.length &&
                  say("Rounded as on screen.", "Gerundet wie auf dem Bildschirm.")}
            </span>
          </div>
        </>
      )}
    </section>
  );
}
