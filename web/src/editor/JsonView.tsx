import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { readModel } from "../engine/files.ts";
import type { ModelFile } from "../engine/model.ts";
import { say } from "../text/language.ts";
import { fileText } from "./format.ts";
import type { Workspace } from "./workspace.ts";

/** The drawing follows the text whenever that can be read. Until then the text is kept as a draft. */
export function JsonView({ workspace }: { workspace: Workspace }): JSX.Element {
  const [model, draft] = [workspace.model.value, workspace.draft.value];
  // While the text is the source of the model, it stays as it was typed.
  const [typed, setTyped] = useState<{ text: string; model: ModelFile }>();
  const fault = draft === undefined ? undefined : readModel(draft);
  const type = (text: string): void => {
    const outcome = readModel(text);
    workspace.draft.value = outcome.status === "solved" ? undefined : text;
    if (outcome.status === "solved") workspace.change(outcome.value, setTyped);
    workspace.keep();
    setTyped({ text, model: workspace.model.peek() });
  };
  const discard = (): void => {
    workspace.draft.value = undefined;
    workspace.keep();
    setTyped(undefined);
  };
  return (
    <>
      <textarea
        class="json"
        aria-label={say("Model file", "Modelldatei")}
        aria-invalid={draft !== undefined}
        spellcheck={false}
        autocapitalize="off"
        wrap="off"
        value={draft ?? (typed?.model === model ? typed.text : fileText(model))}
        onInput={(event) => type(event.currentTarget.value)}
      />
      {fault?.status === "refused" && (
        <p class="banner" role="alert">
          {say(fault.notice.en, fault.notice.de)}{" "}
          {say(
            "The drawing shows the last readable state.",
            "Die Zeichnung zeigt den letzten lesbaren Stand.",
          )}{" "}
          <button type="button" class="link" onClick={discard}>
            {say("Go back to it", "Dorthin zurück")}
          </button>
        </p>
      )}
    </>
  );
}
