import "./JsonView.css";
import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { readModel } from "../../engine/files.ts";
import type { ModelFile } from "../../engine/model.ts";
import { noticeText } from "../../engine/notice.ts";
import { say } from "../../text/messages.ts";
import { fileText } from "./format.ts";
import { merged } from "./merging.ts";
import { sameModel, type Workspace } from "./workspace.ts";

/** In milliseconds. What is typed without such a pause is undone in one step. */
const PAUSE = 2000;

function asRead(model: ModelFile | undefined): ModelFile | undefined {
  const outcome = model && readModel(JSON.stringify(model));
  return outcome?.status === "solved" ? outcome.value : undefined;
}

/** What was typed, with all that was drawn since the text set out from `base`. */
function together(
  typed: ModelFile,
  base: ModelFile | undefined,
  model: ModelFile,
): ModelFile | undefined {
  if (base === model) return typed;
  const [start, drawn] = [asRead(base), asRead(model)];
  if (sameModel(start, drawn) || sameModel(typed, drawn)) return typed;
  return start && drawn && merged(start, typed, drawn);
}

/** On a phone, what stands below the text may be out of view. */
function reveal(part: HTMLElement | null): void {
  part?.scrollIntoView({ block: "center" });
}

/** The drawing follows the text whenever that can be read. Until then the text is kept as a draft. */
export function JsonView({ workspace }: { workspace: Workspace }): JSX.Element {
  const [model, draft] = [workspace.model.value, workspace.draft.value];
  // While the text is the source of the model, it stays as it was typed.
  const [typed, setTyped] = useState<{ text: string; model: ModelFile }>();
  const burst = useRef({ lastKey: 0 });
  const settle = (next: ModelFile | undefined): void => {
    workspace.draft.value = undefined;
    // Mending a text that says nothing new is no step to undo.
    if (next && !sameModel(next, asRead(model))) workspace.change(next, burst.current);
    workspace.keep();
    setTyped(undefined);
  };
  const type = (text: string): void => {
    if (Date.now() - burst.current.lastKey > PAUSE) burst.current = { lastKey: 0 };
    burst.current.lastKey = Date.now();
    const [outcome, base] = [readModel(text), draft ? draft.base : model];
    const next = outcome.status === "solved" ? together(outcome.value, base, model) : undefined;
    if (outcome.status === "refused" || !next) {
      workspace.draft.value = { text, base };
      workspace.keep();
      return;
    }
    settle(next);
    if (sameModel(next, outcome.value)) setTyped({ text, model: workspace.model.peek() });
    else workspace.tell(say("textNowAlsoHolds"), "news");
  };
  const read = draft && readModel(draft.text);
  return (
    <>
      <textarea
        class="json"
        aria-label={say("modelFile")}
        aria-invalid={draft !== undefined}
        spellcheck={false}
        autocapitalize="off"
        wrap="off"
        value={draft?.text ?? (typed?.model === model ? typed.text : fileText(model))}
        onInput={(event) => type(event.currentTarget.value)}
      />
      {read?.status === "refused" && (
        <p class="banner" role="alert">
          {noticeText(read.notice)} {say("drawingShowsLastReadable")}{" "}
          <button type="button" class="link" onClick={() => settle(undefined)}>
            {say("discardThisText")}
          </button>
        </p>
      )}
      {read?.status === "solved" && (
        <p ref={reveal} class="banner" role="alert">
          {say("whileTextCouldNot")}{" "}
          <button type="button" class="link" onClick={() => settle(undefined)}>
            {say("keepTheDrawing")}
          </button>
          {" · "}
          <button type="button" class="link" onClick={() => settle(read.value)}>
            {say("useThisTextInstead")}
          </button>
        </p>
      )}
    </>
  );
}
