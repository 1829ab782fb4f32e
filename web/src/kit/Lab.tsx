// A screen of controls, plots and boards.

import "./Lab.css";
import type { ComponentChildren, JSX } from "preact";
import type { DataRow } from "../views/DataTable.tsx";
import { DataTable } from "../views/DataTable.tsx";
import { Fit } from "../views/Fit.tsx";
import { Panel } from "../views/Panel.tsx";
import { classes } from "../views/tint.ts";

interface Props {
  settings?: ComponentChildren;
  /** The content of the wider panel, and of the one beside it. */
  main: ComponentChildren;
  side?: ComponentChildren;
  isSideWider?: boolean;
  /** Set where a small screen should show the settings before the side. */
  isSideSecondary?: boolean;
}

export function Lab({ settings, main, side, isSideWider, isSideSecondary }: Props): JSX.Element {
  return (
    <div class="lab">
      {settings && <Panel area="settings">{settings}</Panel>}
      <Panel area={isSideWider ? "" : "wider"}>{main}</Panel>
      {side && (
        <Panel area={classes(isSideWider && "wider", isSideSecondary && "secondary")}>{side}</Panel>
      )}
    </div>
  );
}

/** Formulas or tables that fill a panel. */
export function Board({
  title,
  children,
}: {
  title: string;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <>
      <div class="panel-head">
        <h2>{title}</h2>
      </div>
      <Fit label={title}>{children}</Fit>
    </>
  );
}

/** A small table below a plot. */
export function Readout({
  label,
  children,
}: {
  label: string;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <div class="readout">
      <Fit label={label}>{children}</Fit>
    </div>
  );
}

export function Results(props: {
  label: string;
  heads: ComponentChildren[];
  rows: DataRow[];
  units?: string;
}): JSX.Element {
  return (
    <Readout label={props.label}>
      <DataTable {...props} />
    </Readout>
  );
}
