// A screen with pictures on the left, their sliders below them, and a board on the right.

import "./PicturesAndBoard.css";
import type { ComponentChildren, JSX } from "preact";
import { Panel } from "../views/Panel.tsx";
import { SplitScreen } from "../views/SplitScreen.tsx";
import { classes } from "../views/tint.ts";

interface Props {
  /** Structures and plots, one above the other. */
  pictures: ComponentChildren;
  controls?: ComponentChildren;
  board: ComponentChildren;
  isPictorial?: boolean;
}

export function PicturesAndBoard({ pictures, controls, board, isPictorial }: Props): JSX.Element {
  return (
    <SplitScreen look={classes("along-line bench", isPictorial && "pictorial")}>
      <Panel area="structure">{pictures}</Panel>
      <Panel area="board">{board}</Panel>
      {controls && <Panel area="controls">{controls}</Panel>}
    </SplitScreen>
  );
}
