import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { type TableFormat, tableText } from "../../engine/export.ts";
import { say } from "../../text/messages.ts";
import { TextExport } from "./TextExport.tsx";
import { type NamedTable, plottedTables, shownTables } from "./tables.ts";

/** A longer table would not fit a page. */
const MOST_ROWS_IN_LATEX = 45;

export function TableExport(): JSX.Element {
  const [[onScreen, plotted]] = useState(() => [shownTables(), plottedTables()] as const);
  return (
    <TextExport<NamedTable, TableFormat>
      title={say("tables")}
      itemLabel={say("table")}
      groups={[
        { label: say("asOnScreen"), items: onScreen, isRounded: true },
        { label: say("valuesPlot"), items: plotted },
      ]}
      formats={({ rows }) => (rows.length > MOST_ROWS_IN_LATEX ? ["csv"] : ["csv", "latex"])}
      write={tableText}
    />
  );
}
