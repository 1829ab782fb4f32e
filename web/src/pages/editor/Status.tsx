// The line below the sheet: what the solver says, and the way to the ten stages.

import "./Table.css";
import "./Status.css";
import type { JSX } from "preact";
import type { Notice, Outcome, Walkthrough } from "../../engine/engine.ts";
import { toLink } from "../../engine/files.ts";
import type { ModelFile } from "../../engine/model.ts";
import { at } from "../../lists.ts";
import { address, changed, href } from "../../navigation/address.ts";
import { say } from "../../text/messages.ts";
import { Icon } from "../../views/controls/Icon.tsx";
import { classes } from "../../views/tint.ts";
import { verdict } from "../../walkthrough/diagnosis.tsx";
import { idleFactorFault } from "./cases.ts";

import type { DeskParts, Message } from "./desk.ts";
import { wordsOf } from "./naming.ts";
import type { Workspace } from "./workspace.ts";

export function farMessage(): Message {
  return [say("nodeMovesMoreThan"), true];
}

/** The line has room for one warning. */
export function warningMessage(warnings: Notice[], model?: ModelFile): Message {
  const [first, count] = [wordsOf(at(warnings, 0), model), warnings.length];
  return [count > 1 ? `${first} ${say("resultsListsAllWarnings", { count })}` : first, true];
}

/** Above the results, if the line below the sheet cannot hold them all. */
export function Warnings(props: { warnings: Notice[]; model?: ModelFile }): JSX.Element | null {
  const { warnings, model } = props;
  if (warnings.length < 2) return null;
  return (
    <section class="list">
      <h3>{say("warnings")}</h3>
      {warnings.map((warning, index) => (
        <p key={index} class="fault">
          {wordsOf(warning, model)}
        </p>
      ))}
    </section>
  );
}

export function memberMessage(model: ModelFile, outcome: Outcome<Walkthrough>): Message {
  if (!model.elements?.length && !model.regions?.length) {
    const words = model.constraints?.some(({ rigid }) => rigid)
      ? say("rigidBodyNeedsLeast")
      : say("drawTheFirstMember");
    return [words, false];
  }
  if (outcome.status === "refused") {
    const { mechanism } = outcome.notice;
    if (mechanism && !model.supports?.length && !model.springs?.length) {
      return [say("nowAddTheSupports"), false];
    }
    const degree = mechanism?.counting && ` n = ${mechanism.counting.degree}.`.replace("-", "−");
    return [wordsOf(outcome.notice, model) + (degree ?? ""), true];
  }
  const { counting, isLoaded, movesFar } = outcome.value.details;
  if (outcome.warnings.length) return warningMessage(outcome.warnings, model);
  if (movesFar) return farMessage();
  const state = counting ? verdict(counting.degree, false) : say("solved");
  return [isLoaded ? state : `${state} ${say("nowAddALoad")}`, false];
}

type Props = Pick<DeskParts, "message" | "solved"> & { workspace: Workspace };

export function Status({ workspace, message, solved }: Props): JSX.Element {
  const idle = solved ? undefined : idleFactorFault(workspace.model.value);
  const [words, isFault] = idle ? [idle, true] : message;
  const link = solved?.canStep ? toLink(workspace.model.value) : undefined;
  const kept = new URLSearchParams(
    [...address.value.query].filter(([name]) => ["lang", "embed"].includes(name)),
  );
  const loadCase = solved && solved.cases.length > 1 ? solved.loadCase : undefined;
  const target =
    link?.status === "solved"
      ? href({ lesson: "own", query: changed(kept, { case: loadCase, model: link.value }) })
      : undefined;
  const noteWayBack = (): void => {
    const codes = [address.peek().query.get("model"), link?.status === "solved" && link.value];
    for (const code of codes) if (code) workspace.steppedLinks.add(code);
  };
  return (
    <footer class="status">
      <p role="status" class={classes(isFault && "fault")}>
        {words}
      </p>
      <a class="button primary" href={target} aria-disabled={!target} onClick={noteWayBack}>
        {say("theTenStages")}
        <Icon name="right" />
      </a>
    </footer>
  );
}
