import "./ShareDialog.css";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { encode } from "uqr";
import type { Outcome } from "../engine/engine.ts";
import type { ModelFile } from "../engine/model.ts";
import { noticeText } from "../engine/notice.ts";
import { copy } from "../files.ts";
import { type Address, address, type Changes, changed, href } from "../navigation/address.ts";
import { SetbackNotice, useDownload } from "../navigation/download.tsx";
import { language } from "../text/language.ts";
import { say } from "../text/messages.ts";
import { Dialog } from "../views/Dialog.tsx";
import { classes } from "../views/tint.ts";
import type { ToolProps } from "./index.ts";

/** In bytes, at the lowest level of error correction. */
const QR_CAPACITY = 2953;

function absolute(screen: Address, changes: Changes): string {
  return location.href.split("#")[0] + href({ ...screen, query: changed(screen.query, changes) });
}

export function ShareDialog({ subjects: [subject], close }: ToolProps): JSX.Element {
  // The editor's address names a model in this browser, so its link must carry the model itself.
  const isLocal = address.value.lesson === "editor" && subject !== undefined;
  return (
    <Dialog title={say("share")} close={close}>
      {isLocal ? <ModelLinks model={subject.model} /> : <Links changes={{}} />}
    </Dialog>
  );
}

const loadLinker = async (): Promise<(model: ModelFile) => Outcome<string>> =>
  (await import("../engine/files.ts")).toLink;

function ModelLinks({ model }: { model: ModelFile }): JSX.Element | null {
  const { value: toLink, setback } = useDownload(loadLinker);
  if (!toLink) return setback ? <SetbackNotice {...setback} /> : null;
  const link = toLink(model);
  if (link.status === "solved")
    return <Links changes={{ id: undefined, new: undefined, model: link.value }} />;
  return (
    <p class="banner" role="alert">
      {noticeText(link.notice)}
    </p>
  );
}

function Links({ changes }: { changes: Changes }): JSX.Element {
  // The language may come from the browser, but the link is to show this very screen.
  const own = { ...changes, lang: language.value, present: undefined, veil: undefined };
  const link = absolute(address.value, { ...own, embed: undefined });
  const embedded = absolute(address.value, { ...own, embed: 1 });
  const source = embedded.replaceAll("&", "&amp;").replaceAll('"', "%22");
  const frame = `<iframe src="${source}" title="stepfem" width="100%" height="640" style="border:0" allowfullscreen></iframe>`;
  const isPrivate =
    location.protocol === "file:" || ["localhost", "127.0.0.1"].includes(location.hostname);
  return (
    <>
      <p>
        {say("linkHoldsModelYour")}
        {isPrivate && ` ${say("copyRunsYourOwn")}`}
      </p>
      <Copyable label={say("link")} text={link} />
      <QrCode text={link} />
      <Copyable label={say("embedCoursePage")} text={frame} />
    </>
  );
}

function Copyable({ label, text }: { label: string; text: string }): JSX.Element {
  const [outcome, setOutcome] = useState<boolean>();
  return (
    <div class="copyable">
      <label>
        {label}
        <input
          class="field"
          readOnly
          value={text}
          onFocus={(event) => event.currentTarget.select()}
        />
      </label>
      <button
        type="button"
        class="button"
        aria-live="polite"
        onClick={() => void copy(text).then(setOutcome)}
      >
        {outcome === undefined ? say("copy") : outcome ? say("copied") : say("copyItByHand")}
      </button>
    </div>
  );
}

function QrCode({ text }: { text: string }): JSX.Element {
  const [isLarge, setLarge] = useState(false);
  if (new TextEncoder().encode(text).length > QR_CAPACITY) {
    return (
      <p class="banner" role="alert">
        {say("linkTooLongQr")}
      </p>
    );
  }
  const { size, data } = encode(text, { ecc: "L", border: 4 });
  const squares = data.flatMap((row, y) =>
    row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : "")),
  );
  return (
    <button
      type="button"
      class={classes("qr", isLarge && "large")}
      aria-pressed={isLarge}
      onClick={() => setLarge(!isLarge)}
    >
      <svg
        viewBox={`0 0 ${size} ${size}`}
        role="img"
        aria-label={say("qrCode")}
        shape-rendering="crispEdges"
      >
        <rect width={size} height={size} fill="#fff" />
        <path d={squares.join("")} />
      </svg>
      {!isLarge && say("clickFillScreen")}
    </button>
  );
}
