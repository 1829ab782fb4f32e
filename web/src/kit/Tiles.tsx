// Fields or other pictures side by side, with their controls below them.

import "./Tiles.css";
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

/** A tile with a view of any other kind. */
export interface Picture {
  head: ComponentChildren;
  view: JSX.Element;
}

function pictureOf(tile: Tile | Picture): Picture {
  if ("view" in tile) return tile;
  const { head = tile.label, ...look } = tile;
  return { head, view: <FieldView {...look} /> };
}

interface Props {
  tiles: (Tile | Picture)[];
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
        {tiles.map(pictureOf).map(({ head, view }, index) => (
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
