// The tools for a slab, and how they are set.

import "../desk.css";
import "./Toolbar.css";
import type { JSX } from "preact";
import { say } from "../../../text/messages.ts";
import { Switch } from "../../../views/controls/Switch.tsx";
import { ToolButton } from "../ToolButton.tsx";
import { type Kind, kindName } from "./parts.ts";

/** In a box of 20 × 16. */
const SYMBOLS = {
  select: "M6 2v11l3-2.5 2 4 1.5-.8-2-3.7H14z",
  panel: "M3 3h14v10H3z",
  opening: "M3 3h14v10H3zM3 3l14 10M17 3L3 13",
  wall: "M2 6h16M5 6l-3 5m7-5l-3 5m7-5l-3 5m7-5l-3 5",
  column: "M3 3h14M8 3v11h4V3",
  beam: "M2 3h16v3h-6v8H8V6H2z",
  load: "M10 1v10M7 8l3 4 3-4M3 14h14",
  probe: "M10 1v14M3 8h14M6 8a4 4 0 1 0 8 0 4 4 0 1 0-8 0",
};

type Tool = keyof typeof SYMBOLS;

export interface Tools {
  tool: Tool;
  load: Kind;
  isClamped: boolean;
  isSpringy: boolean;
}

export function drawnKind({ tool, load }: Tools): Kind | undefined {
  return tool === "select" ? undefined : tool === "load" ? load : tool;
}

function toolName(tool: Tool): string {
  if (tool === "select") return say("select");
  if (tool === "probe") return say("probe");
  return tool === "load" ? say("load") : kindName(tool);
}

function hint(kind: Kind | undefined): string {
  if (!kind) {
    return say("tapSelectAgainWhat");
  }
  if (kind === "area") return say("tapTheSlab");
  if (kind === "patch") return say("tapPanelOrDrag");
  if (kind === "panel" || kind === "opening") return say("dragRectangleOrTap");
  if (kind === "wall" || kind === "beam" || kind === "line") return say("tapEdgeOrDrag");
  return say("tapPointSlab");
}

export function Toolbar({
  tools,
  set,
}: {
  tools: Tools;
  set: (tools: Tools) => void;
}): JSX.Element {
  const { tool } = tools;
  const either = (key: "isClamped" | "isSpringy", label: string, names: string[]): JSX.Element => (
    <Switch
      label={label}
      options={names.map((content, value) => ({ value, content }))}
      chosen={Number(tools[key])}
      choose={(value) => set({ ...tools, [key]: value === 1 })}
    />
  );
  return (
    <div class="toolbar">
      <Switch<Tool>
        label={say("tool")}
        options={(Object.keys(SYMBOLS) as Tool[]).map((value) => ({
          value,
          content: <ToolButton name={toolName(value)} shape={SYMBOLS[value]} />,
        }))}
        chosen={tool}
        choose={(tool) => set({ ...tools, tool })}
      />
      <div class="tool-options">
        {tool === "wall" &&
          either("isClamped", say("edgeOfNewWalls"), [say("simple"), say("clamped")])}
        {(tool === "wall" || tool === "column") &&
          either("isSpringy", say("bearingOfNewSupports"), [say("rigid"), say("springy")])}
        {tool === "load" && (
          <Switch<Kind>
            label={say("kindOfLoad")}
            options={[
              { value: "area", content: say("toolbar.wholeSlab") },
              { value: "patch", content: say("patch") },
              { value: "line", content: say("line") },
              { value: "point", content: say("point") },
            ]}
            chosen={tools.load}
            choose={(load) => set({ ...tools, load })}
          />
        )}
        <p class="quiet">{hint(drawnKind(tools))}</p>
      </div>
    </div>
  );
}
