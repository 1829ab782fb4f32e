// The ten stages for the model in the address.

import type { JSX } from "preact";
import { LESSONS } from "../../course/index.ts";
import { walkthrough } from "../../engine/engine.ts";
import { decodeModel, explicit, overview } from "../../engine/files.ts";
import type { ModelFile } from "../../engine/model.ts";
import { noticeText, plainWords } from "../../engine/notice.ts";
import { address, href, linkTo } from "../../navigation/address.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import { Header } from "../../player/Header.tsx";
import type { Script } from "../../player/lesson.ts";
import { Player } from "../../player/Player.tsx";
import { say } from "../../text/messages.ts";
import { Icon } from "../../views/controls/Icon.tsx";
import { CaseSwitch } from "../../walkthrough/CaseSwitch.tsx";
import { withAdditions } from "../../walkthrough/families/any/additions.ts";
import { familyOf } from "../../walkthrough/families/any/family.tsx";
import { tenStages } from "../../walkthrough/index.tsx";
import { Walk } from "../../walkthrough/walk.ts";

/** Beyond this, nobody steps through element by element. */
export const MOST_DOFS = 120;

const UNDRAWN = ["beam-mixed", "plate-argyris", "plate-bell", "shell4"];

function editorLink(): string {
  const kept = [...address.value.query].filter(([name]) =>
    ["model", "case", "lang", "embed"].includes(name),
  );
  return href({ lesson: "editor", query: new URLSearchParams(kept) });
}

export function Own(): JSX.Element {
  const opened = decodeModel(address.value.query.get("model") ?? "");
  if (opened.status === "refused") return <Obstacle words={noticeText(opened.notice)} />;
  const model = opened.value;
  const outcome = overview(model);
  const plain = outcome.status === "solved" ? explicit(model) : outcome;
  if (plain.status === "refused") return <Obstacle words={plainWords(plain.notice)} isEditable />;
  const kinds =
    outcome.status === "solved" ? outcome.value.details.elements.map(({ kind }) => kind) : [];
  const undrawn = kinds.find((kind) => UNDRAWN.includes(kind));
  if (undrawn) {
    const words = say("tenStagesCannotDraw", { undrawn });
    return <Obstacle words={words} isEditable />;
  }
  const count = outcome.status === "solved" ? outcome.value.dofs.length : 0;
  if (count > MOST_DOFS) {
    const words = say("modelHasUnknownsTen", { count, mostDofs: MOST_DOFS });
    return <Obstacle words={words} isEditable />;
  }
  const name = (): string => model.title || say("yourModel");
  return (
    <Player
      entry={{ id: "own", name }}
      lesson={(parameters) => script(model, plain.value, parameters)}
      lessons={LESSONS}
    />
  );
}

function script(model: ModelFile, plain: ModelFile, parameters: Parameters): Script {
  const first = overview(model);
  const loadCase = parameters.choice(
    "case",
    first.status === "solved" ? first.value.details.cases : [],
  );
  const outcome = walkthrough(model, loadCase);
  if (outcome.status === "refused") throw new Error(noticeText(outcome.notice));
  const steps = outcome.value;
  const controls = [
    <CaseSwitch key="case" steps={steps} />,
    <a key="edit" class="button small" href={editorLink()}>
      <Icon name="pencil" />
      {say("editTheModel")}
    </a>,
  ];
  const walk = (): Walk =>
    new Walk({
      subject: { model, loadCase },
      family: withAdditions(familyOf(plain, steps), plain, steps),
      steps,
      original: steps,
      warnings: outcome.warnings,
      parameters,
      controls,
    });
  return { stages: tenStages(walk, {}) };
}

function Obstacle({ words, isEditable }: { words: string; isEditable?: boolean }): JSX.Element {
  return (
    <>
      <Header />
      <main class="message">
        <h1>{say("modelCannotBeStepped")}</h1>
        <p role="alert">{words}</p>
        <a class="button primary" href={isEditable ? editorLink() : linkTo()}>
          {isEditable ? say("openEditor") : say("toTheHomePage")}
        </a>
      </main>
    </>
  );
}
