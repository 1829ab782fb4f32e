import "./RowButtons.css";
import type { JSX } from "preact";
import type { ModelFile } from "../../engine/model.ts";
import { say } from "../../text/messages.ts";
import { Icon, type IconName } from "../../views/controls/Icon.tsx";
import { apply } from "./attempt.ts";
import type { Row } from "./lists.ts";
import type { Workspace } from "./workspace.ts";

export function RowButtons({
  workspace,
  row,
  name,
}: {
  workspace: Workspace;
  row: Row;
  name: string;
}): JSX.Element {
  const button = (
    icon: IconName,
    label: string,
    change: () => ModelFile | string | undefined,
  ): JSX.Element => (
    <button
      type="button"
      class="plain"
      aria-label={`${name}: ${label}`}
      title={label}
      onClick={({ detail }) => {
        // By the second click of a double click, the next row has moved under the pointer.
        const next = detail > 1 && icon === "bin" ? undefined : change();
        if (next) apply(workspace, next);
      }}
    >
      <Icon name={icon} />
    </button>
  );
  return (
    <span class="row-buttons">
      {row.swap && button("up", say("moveUp"), () => row.swap?.(-1))}
      {row.swap && button("down", say("moveDown"), () => row.swap?.(1))}
      {row.remove && button("bin", say("delete"), row.remove)}
    </span>
  );
}
