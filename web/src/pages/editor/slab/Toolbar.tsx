// The tools for a slab, and how they are set.

import type { JSX } from "preact";
import { say } from "../../../text/language.ts";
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
  if (tool === "select") return say("Select", "Wählen");
  if (tool === "probe") return say("Probe", "Messen");
  return tool === "load" ? say("Load", "Last") : kindName(tool);
}

function hint(kind: Kind | undefined): string {
  if (!kind) {
    return say(
      "Tap to select, and again for what lies beneath. Drag to move or pan.",
      "Tippen wählt aus, erneutes Tippen das Teil darunter. Ziehen verschiebt.",
    );
  }
  if (kind === "area") return say("Tap the slab.", "Platte antippen.");
  if (kind === "patch") return say("Tap a panel, or drag.", "Feld antippen oder ziehen.");
  if (kind === "panel" || kind === "opening")
    return say(
      "Drag a rectangle, or tap two corners.",
      "Rechteck ziehen oder zwei Ecken antippen.",
    );
  if (kind === "wall" || kind === "beam" || kind === "line")
    return say("Tap an edge, or drag.", "Rand antippen oder ziehen.");
  return say("Tap a point of the slab.", "Punkt der Platte antippen.");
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
        label={say("Tool", "Werkzeug")}
        options={(Object.keys(SYMBOLS) as Tool[]).map((value) => ({
          value,
          content: <ToolButton name={toolName(value)} shape={SYMBOLS[value]} />,
        }))}
        chosen={tool}
        choose={(tool) => set({ ...tools, tool })}
      />
      <div class="tool-options">
        {tool === "wall" &&
          either(
            "isClamped",
            say("Edge of new walls", "Rand neuer Wände"),
            say(["simple", "clamped"], ["gelenkig", "eingespannt"]),
          )}
        {(tool === "wall" || tool === "column") &&
          either(
            "isSpringy",
            say("Bearing of new supports", "Lagerung neuer Auflager"),
            say(["rigid", "springy"], ["starr", "elastisch"]),
          )}
        {tool === "load" && (
          <Switch<Kind>
            label={say("Kind of load", "Art der Last")}
            options={[
              { value: "area", content: say("whole slab", "ganze Platte") },
              { value: "patch", content: say("patch", "Teilfläche") },
              { value: "line", content: say("line", "Linie") },
              { value: "point", content: say("point", "Punkt") },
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
