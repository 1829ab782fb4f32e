import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { say } from "../../text/messages.ts";
import { Icon } from "../../views/controls/Icon.tsx";
import { Dropdown } from "../../views/controls/Menu.tsx";
import { openFiles, saveFile } from "./importing.ts";
import { Library } from "./Library.tsx";
import { startBlank } from "./opening.ts";
import type { Workspace } from "./workspace.ts";

export function FileMenu({ workspace }: { workspace: Workspace }): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  const [showsLibrary, setLibrary] = useState(false);
  const items: [string, () => unknown][] = [
    [say("new"), () => startBlank("frame")],
    [say("newSlab"), () => startBlank("slab")],
    [say("myModels"), () => setLibrary(true)],
    [say("openModelOrTable"), () => picker.current?.click()],
    [say("saveAsAFile"), () => saveFile(workspace)],
  ];
  return (
    <>
      <Dropdown summary={[say("file"), <Icon key="down" name="down" />]}>
        {items.map(([name, act]) => (
          <button key={name} type="button" onClick={act}>
            {name}
          </button>
        ))}
      </Dropdown>
      <input
        ref={picker}
        type="file"
        hidden
        multiple
        accept=".json,.jsonc,.csv,.tsv,.txt"
        onChange={({ currentTarget }) => {
          void openFiles(workspace, [...(currentTarget.files ?? [])]);
          currentTarget.value = "";
        }}
      />
      {showsLibrary && <Library workspace={workspace} close={() => setLibrary(false)} />}
    </>
  );
}
