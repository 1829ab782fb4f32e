// The tables on screen, and the numbers behind its plots.

import type { Table } from "../../engine/export.ts";
import type { Layer } from "../../engine/studies.ts";
import { at } from "../../lists.ts";
import { measuredIn, say } from "../../text/messages.ts";
import { plotValues } from "../../views/plot/values.ts";
import { distinct, shown } from "./shown.ts";
import { upright, written } from "./written.ts";

export type NamedTable = Table & { label: string };

const words = (node: Node): string =>
  written(node)
    .replace(/[ \n]+/g, " ")
    .trim();
const cellsOf = (row: HTMLTableRowElement): string[] => [...row.cells].map(words);

/**
 * A title such as "Displacements, mm, mrad" has the units, and joins the head of the first column.
 * In a panel with a plot or a drawing the title is that figure's, and the table gives its own units.
 */
function withUnits(corner: string, table: HTMLTableElement): string {
  const holder = table.closest(".list, .panel");
  const hasFigure = holder?.querySelector(".plot, canvas, svg:not(.icon)");
  const heading = hasFigure ? undefined : holder?.querySelector("h2, h3");
  const title = heading ? words(heading) : "";
  const lastWord = at(title.split(" "), -1);
  const endsInUnit = title.endsWith(`, ${lastWord}`) || title.endsWith(measuredIn("", lastWord));
  const units = table.dataset.units ?? (endsInUnit ? title : undefined);
  return units ? `${corner} (${units})`.trim() : corner;
}

export function shownTables(): NamedTable[] {
  const all = shown("table.data") as HTMLTableElement[];
  // A long table continues beside itself.
  const wholes = [...new Set(all.map((table) => table.parentElement))].map((holder) => {
    const parts = all.filter((table) => table.parentElement === holder);
    const [[corner = "", ...others] = []] = [...at(parts, 0).rows].map(cellsOf);
    const heads = [withUnits(corner, at(parts, 0)), ...others];
    const rows = parts.flatMap((part) => [...part.rows].slice(1).map(cellsOf));
    return { label: at(parts, 0).ariaLabel ?? "", heads, rows };
  });
  return distinct(wholes);
}

/** One row for each point. Rings only point at some of them. */
export function plottedTables(): NamedTable[] {
  const tables = shown(".plot").flatMap((element) => {
    const plot = plotValues.get(element);
    if (!plot || plot.notice) return [];
    const layers = plot.layers.filter(({ look }) => look !== "rings");
    const named = distinct(layers.map((layer) => ({ ...layer, label: nameOf(layer, layers) })));
    const rows = named.flatMap(({ label, curves }) =>
      curves.flatMap(({ x, y }) => x.map((place, i) => [label, place, at(y, i)])),
    );
    const heads = [
      say("curve"),
      upright(plot.x.title ?? "x"),
      words(element.querySelector("h2") ?? element),
    ];
    const label = say("plotNamed", { name: plot.name });
    return rows.length > 0 ? [{ label, heads, rows }] : [];
  });
  return distinct(tables);
}

/** Dots without a label belong to the curve of their colour. */
function nameOf({ label, colour, look }: Layer, all: Layer[]): string {
  if (label) return upright(label);
  const kind =
    look === "dots" ? say("points") : look === "dashed" ? say("dashed") : say("tables.curve");
  const owners = all.filter((other) => other.label && other.colour === colour);
  return owners.length === 1 ? `${upright(at(owners, 0).label ?? "")}, ${kind}` : kind;
}
