import type { ComponentType, JSX } from "preact";
import { useState } from "preact/hooks";
import { address } from "../player/address.ts";
import type { Subject } from "../player/lesson.ts";
import { say } from "../text/language.ts";
import { Icon } from "../views/controls/Icon.tsx";
import { Dropdown } from "../views/controls/Menu.tsx";
import { TOOLS, type Tool, type ToolProps } from "./index.ts";

export function ToolMenu({ subject }: { subject?: Subject }): JSX.Element {
  const [opened, setOpened] = useState<{ Dialog?: ComponentType<ToolProps>; error?: unknown }>({});
  if (opened.error) throw opened.error;
  const start = ({ run }: Tool): void => {
    run(subject).then(
      (Dialog) => setOpened({ Dialog }),
      (error: unknown) => setOpened({ error }),
    );
  };
  const tools = TOOLS.filter(({ isOffered }) => isOffered?.(address.value.lesson, subject) ?? true);
  const summary = (
    <>
      <Icon name="more" />
      <span class="chosen">{say("Tools", "Werkzeuge")}</span>
    </>
  );
  return (
    <>
      <Dropdown look="tools" summary={summary}>
        {tools.map((tool) => (
          <button key={tool.name()} type="button" onClick={() => start(tool)}>
            {tool.name()}
          </button>
        ))}
      </Dropdown>
      {opened.Dialog && <opened.Dialog subject={subject} close={() => setOpened({})} />}
    </>
  );
}
