// Fields side by side, with their controls, and the table that goes beside them.

import "./tiles.css";
import type { ComponentChildren, JSX } from "preact";
import type { Field } from "../engine/fields.ts";
import { type FieldLook, FieldView } from "../views/field/FieldView.tsx";
import { classes } from "../views/tint.ts";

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

interface PicturesProps {
  pictures: { head: ComponentChildren; view: JSX.Element }[];
  columns?: number;
  phoneColumns?: number;
  /** Of one picture on a phone, in rem. */
  height?: number;
  children?: ComponentChildren;
}

/** As `Tiles`, for views of any kind. */
export function Pictures({
  pictures,
  columns = 1,
  phoneColumns = 1,
  height = 15,
  children,
}: PicturesProps): JSX.Element {
  const style = {
    "--columns": columns,
    "--phone-columns": phoneColumns,
    "--phone-height": `${height}rem`,
  };
  return (
    <>
      <div class="field-tiles" style={style}>
        {pictures.map(({ head, view }, index) => (
          <div key={index} class="field-tile">
            <h2>{head}</h2>
            {view}
          </div>
        ))}
      </div>
      {children && <div class="tile-controls">{children}</div>}
    </>
  );
}
