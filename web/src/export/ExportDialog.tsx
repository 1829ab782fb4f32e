import "../styles/export.css";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Outcome } from "../engine/engine.ts";
import { type DocumentFormat, resultsCsv, workedSolution } from "../engine/export.ts";
import type { Subject } from "../player/lesson.ts";
import { say } from "../text/language.ts";
import type { ToolProps } from "../tools/index.ts";
import { Dialog } from "../views/Dialog.tsx";
import { FigureExport } from "./FigureExport.tsx";
import { MatrixExport } from "./MatrixExport.tsx";
import { printPage } from "./print.ts";
import { type Extension, saveText } from "./save.ts";

export function ExportDialog({ subject, close }: ToolProps): JSX.Element {
  return (
    <Dialog title={say("Export", "Exportieren")} close={close}>
      {subject && <SolutionExport {...subject} />}
      <FigureExport />
      <MatrixExport subject={subject} />
    </Dialog>
  );
}

function SolutionExport({ model, loadCase }: Subject): JSX.Element {
  const [fault, setFault] = useState<string>();
  const hand = (outcome: Outcome<string>, use: (text: string) => void): void => {
    if (outcome.status === "solved") use(outcome.value);
    setFault(outcome.status === "refused" ? say(outcome.notice.en, outcome.notice.de) : undefined);
  };
  const save = (outcome: Outcome<string>, extension: Extension): void =>
    hand(outcome, (text) => saveText(model.title, extension, text));
  const solution = (format: DocumentFormat): Outcome<string> =>
    workedSolution(model, format, loadCase);
  const actions: [string, () => void][] = [
    [say("Print…", "Drucken …"), () => hand(solution("html"), printPage)],
    ["LaTeX", () => save(solution("latex"), "tex")],
    ["Markdown", () => save(solution("markdown"), "md")],
    ["HTML", () => save(solution("html"), "html")],
    [say("Results as CSV", "Ergebnisse als CSV"), () => save(resultsCsv(model), "csv")],
  ];
  const title = say("The whole worked solution", "Der ganze Lösungsweg");
  return (
    <section class="export" aria-label={title}>
      <h3>{title}</h3>
      <div class="actions">
        {actions.map(([name, act]) => (
          <button key={name} type="button" class="button" onClick={act}>
            {name}
          </button>
        ))}
      </div>
      {fault && (
        <p class="banner" role="alert">
          {fault}
        </p>
      )}
    </section>
  );
}
