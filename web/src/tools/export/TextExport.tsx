import "./ExportDialog.css";
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { copy } from "../../files.ts";
import { say } from "../../text/messages.ts";
import { Switch } from "../../views/controls/Switch.tsx";
import { saveText } from "./save.ts";

const FORMATS = {
  latex: { name: "LaTeX", extension: "tex" },
  csv: { name: "CSV", extension: "csv" },
  numpy: { name: "NumPy", extension: "py" },
  matlab: { name: "MATLAB", extension: "m" },
} as const;
/** A longer text would make the preview slow. Copies and files are always whole. */
const MOST_PREVIEWED = 100_000;

interface Props<Item, Format> {
  title: string;
  /** What one item is, for screen readers. */
  itemLabel: string;
  groups: { label: string; items: Item[]; isRounded?: boolean }[];
  formats: (item: Item) => [Format, ...Format[]];
  write: (item: Item, format: Format) => string;
}

/** One of several things, in one of its formats, to copy or download. */
export function TextExport<Item extends { label: string }, Format extends keyof typeof FORMATS>({
  title,
  itemLabel,
  groups,
  formats,
  write,
}: Props<Item, Format>): JSX.Element | null {
  const [index, setIndex] = useState(0);
  const [wanted, setWanted] = useState<Format>();
  const [copied, setCopied] = useState<{ text: string; hasWorked: boolean }>();
  const all = groups.flatMap(({ items }) => items);
  const item = all[index] ?? all[0];
  const offered = item ? formats(item) : [];
  const format = offered.find((own) => own === wanted) ?? offered[0];
  const text = useMemo(() => (item && format ? write(item, format) : ""), [item, format]);
  if (!item || !format) return null;

  const places = new Map(all.map((own, place) => [own, place]));
  const isRounded = groups.some((group) => group.isRounded && group.items.includes(item));
  return (
    <section class="export" aria-label={title}>
      <h3>{title}</h3>
      <div class="actions">
        <select
          aria-label={itemLabel}
          value={places.get(item)}
          onChange={(event) => setIndex(Number(event.currentTarget.value))}
        >
          {groups.map(
            ({ label, items }) =>
              items.length > 0 && (
                <optgroup key={label} label={label}>
                  {items.map((own) => (
                    <option key={places.get(own)} value={places.get(own)}>
                      {own.label}
                    </option>
                  ))}
                </optgroup>
              ),
          )}
        </select>
        <Switch
          label={say("format")}
          options={offered.map((value) => ({ value, content: FORMATS[value].name }))}
          chosen={format}
          choose={setWanted}
        />
      </div>
      <textarea
        aria-label={say("preview")}
        readOnly
        rows={5}
        wrap="off"
        value={text.length > MOST_PREVIEWED ? `${text.slice(0, MOST_PREVIEWED)}…` : text}
      />
      <div class="actions">
        <button
          type="button"
          class="button"
          onClick={() => void copy(text).then((hasWorked) => setCopied({ text, hasWorked }))}
        >
          {say("copy")}
        </button>
        <button
          type="button"
          class="button"
          onClick={() => saveText(item.label, FORMATS[format].extension, text)}
        >
          {say("download")}
        </button>
        <span class="quiet" role="status">
          {copied?.text === text
            ? copied.hasWorked
              ? say("textExport.copied")
              : say("pleaseCopyHand")
            : isRounded && say("roundedAsOnScreen")}
        </span>
      </div>
    </section>
  );
}
