import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Subject } from "../engine/model.ts";
import { address } from "../navigation/address.ts";
import { SetbackNotice, useDownload } from "../navigation/download.tsx";
import { say } from "../text/messages.ts";
import { Icon } from "../views/controls/Icon.tsx";
import { Dropdown } from "../views/controls/Menu.tsx";
import { Dialog, useCloseOnBack } from "../views/Dialog.tsx";
import { drawnSubjects } from "../views/subjects.ts";
import { TOOLS, type Tool, type ToolProps } from "./index.ts";

/** In milliseconds: a download that takes longer is announced, and can be cancelled. */
const PATIENCE = 400;

/** Without a `subject`, the tools take the models that are drawn. */
export function ToolMenu({ subject }: { subject?: Subject | Subject[] }): JSX.Element {
  const [opened, setOpened] = useState<Tool>();
  const [isOpen, setOpen] = useState(false);
  // A closed menu asks for no model, so that a slider's move does not draw it again.
  const subjects = isOpen || opened ? [subject ?? drawnSubjects()].flat() : [];
  const tools = TOOLS.filter(
    ({ isOffered }) => isOffered?.(address.value.lesson, subjects) ?? true,
  );
  const summary = (
    <>
      <Icon name="more" />
      <span class="chosen">{say("tools")}</span>
    </>
  );
  return (
    <>
      <Dropdown look="tools" summary={summary} onOpen={setOpen}>
        {tools.map((tool) => (
          <button key={tool.name()} type="button" onClick={() => setOpened(tool)}>
            {tool.name()}
          </button>
        ))}
      </Dropdown>
      {opened && (
        <OpenedTool
          key={TOOLS.indexOf(opened)}
          tool={opened}
          subjects={subjects}
          close={() => setOpened(undefined)}
        />
      )}
    </>
  );
}

function OpenedTool({ tool, ...props }: ToolProps & { tool: Tool }): JSX.Element | null {
  const { value: Content, setback } = useDownload(tool.load);
  const [isSlow, setSlow] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setSlow(true), PATIENCE);
    return () => clearTimeout(timer);
  }, []);
  useCloseOnBack(props.close);
  if (Content) return <Content {...props} />;
  if (!setback && !isSlow) return null;
  return (
    <Dialog title={tool.name().replace(/ ?…$/, "")} close={props.close}>
      {setback ? <SetbackNotice {...setback} /> : <p role="status">{say("loading")}</p>}
    </Dialog>
  );
}
