import type { ComponentChildren, JSX } from "preact";
import { classes } from "./tint.ts";

interface Props {
  /** The class that places it in the scene's grid. */
  area: string;
  title?: ComponentChildren;
  tools?: ComponentChildren;
  children: ComponentChildren;
}

export function Panel({ area, title, tools, children }: Props): JSX.Element {
  return (
    <div class={classes("panel", area)}>
      {title && (
        <div class="panel-head">
          <h2>{title}</h2>
          {tools}
        </div>
      )}
      {children}
    </div>
  );
}
