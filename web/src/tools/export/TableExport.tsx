import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { type TableFormat, tableText } from "../../engine/export.ts";
import { say } from "../../text/language.ts";
import { TextExport } from "./TextExport.tsx";
import { type NamedTable, plottedTables, shownTables } from "./tables.ts";

/** A longer table would not fit a page. */
const MOST_ROWS_IN_LATEX = 45;

export function TableExport(): JSX.Element {
  const [[onScreen, plotted]] = useState(() => [shownTables(), plottedTables()] as const);
  return (
    <TextExport<NamedTable, TableFormat>
      title={say("Tables", "Tabellen")}
      noun={say("Table", "Tabelle")}
      groups={[
        { label: say("As on screen", "Wie auf dem Bildschirm"), items: onScreen, isRounded: true },
        { label: say("The values of a plot", "Die Werte eines Diagramms"), items: plotted },
      ]}
      formats={({ rows }) => (rows.length > MOST_ROWS_IN_LATEX ? ["csv"] : ["csv", "latex"])}
      write={tableText}
    />
  );
}
