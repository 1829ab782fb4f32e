import "./ExportDialog.css";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Notice, Outcome } from "../../engine/engine.ts";
import { resultsCsv, workedSolution } from "../../engine/export.ts";
import type { Subject } from "../../engine/model.ts";
import { noticeText } from "../../engine/notice.ts";
import { say } from "../../text/messages.ts";
import { printPage } from "./print.ts";
import { type Extension, saveText } from "./save.ts";

interface Props {
  subject: Subject;
  /** Why the model has no worked solution. */
  obstacle?: Notice;
}

export function SolutionExport({ subject, obstacle }: Props): JSX.Element {
  const [fault, setFault] = useState<string>();
  const hand = (outcome: Outcome<string>, use: (text: string) => void): void => {
    if (outcome.status === "solved") use(outcome.value);
    setFault(outcome.status === "refused" ? noticeText(outcome.notice) : undefined);
  };
  const save = (outcome: Outcome<string>, extension: Extension): void =>
    hand(outcome, (text) => saveText(subject.model.title, extension, text));
  const documents = {
    [say("print")]: () => hand(workedSolution(subject, "html"), printPage),
    LaTeX: () => save(workedSolution(subject, "latex"), "tex"),
    Markdown: () => save(workedSolution(subject, "markdown"), "md"),
    HTML: () => save(workedSolution(subject, "html"), "html"),
  };
  const resultsName = subject.modes ? say("modesAsCsv") : say("resultsAsCsv");
  const results = { [resultsName]: () => save(resultsCsv(subject), "csv") };
  const isLarge = obstacle?.code === "too-large";
  const actions = { ...(!obstacle && documents), ...((!obstacle || isLarge) && results) };
  const title = say("theWholeWorkedSolution");
  return (
    <section class="export" aria-label={title}>
      <h3>{title}</h3>
      {obstacle && (
        <p class="quiet">
          {say("thisModelHasNone")} {noticeText(obstacle)}
        </p>
      )}
      <div class="actions">
        {Object.entries(actions).map(([name, act]) => (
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
