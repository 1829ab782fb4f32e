// Fields side by side, with their controls, and the table that goes beside them.

import "./tiles.css";
import type { ComponentChildren, JSX } from "preact";
import { solved } from "../../engine/engine.ts";
import { type Field, fieldOf } from "../../engine/fields.ts";
import type { ModelFile } from "../../engine/model.ts";
import { type DataRow, DataTable } from "../../views/DataTable.tsx";
import { type FieldLook, FieldView } from "../../views/field/FieldView.tsx";
import type { Box } from "../../views/field/lens.ts";
import { classes } from "../../views/tint.ts";
import { Readout } from "../line/Lab.tsx";
import type { Pair } from "./models.ts";

export interface Tile extends FieldLook {
  label: string;
  /** In place of the label, above the picture. */
  head?: ComponentChildren;
  field: Field;
}

interface Props {
  tiles: Tile[];
  columns?: number;
  /** For slender pictures: on a wide screen their heads stand beside them. */
  isStack?: boolean;
  /** The height of a row is in rem. */
  phone?: { columns?: number; height: number };
  children?: ComponentChildren;
}

export function Tiles({
  tiles,
  columns = 1,
  isStack,
  phone = { height: 15 },
  children,
}: Props): JSX.Element {
  const style = {
    "--columns": columns,
    "--phone-columns": phone.columns ?? 1,
    "--phone-height": `${phone.height}rem`,
  };
  return (
    <>
      <div class={classes("field-tiles", isStack && "stacked")} style={style}>
        {tiles.map(({ head, ...view }, index) => (
          <div key={index} class="field-tile">
            <h2>{head ?? view.label}</h2>
            <FieldView {...view} />
          </div>
        ))}
      </div>
      {children && <div class="tile-controls">{children}</div>}
    </>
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

export function fieldFor(model: ModelFile): Field {
  return solved(fieldOf(model));
}

export function endsOf([[x1, y1], [x2, y2]]: [Pair, Pair]): Box {
  return [
    { x: x1, y: y1 },
    { x: x2, y: y2 },
  ];
}
