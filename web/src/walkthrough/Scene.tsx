import { choice } from "../kit/parameter.tsx";
import "./Scene.css";
import type { JSX } from "preact";
import { plainWords } from "../engine/notice.ts";
import { Formula, tex } from "../text/formula.tsx";
import { say } from "../text/messages.ts";
import { figure, fixed, withUnit } from "../text/numbers.ts";
import { Fit } from "../views/Fit.tsx";
import { TopologyContext } from "../views/highlight.ts";
import { Panel } from "../views/Panel.tsx";
import { SplitScreen } from "../views/SplitScreen.tsx";
import { Structure } from "../views/structure/Structure.tsx";
import { bounds } from "../views/structure/vector.ts";
import { classes } from "../views/tint.ts";
import { DISPLAYS, type Display } from "./notation.ts";
import type { Slide, Walk } from "./walk.ts";

/** The screen of every stage: the structure, its controls, and the board. */
export function Scene({
  walk,
  slide,
  stage,
}: {
  walk: Walk;
  slide: Slide;
  stage: string;
}): JSX.Element {
  const { editing, controls, warnings } = walk.setting;
  const topology = {
    elements: walk.details.elements.map(({ nodes }, element) => ({
      nodes,
      dofs: walk.dofsOf(element),
    })),
    nodeOfDof: walk.details.dofs.map(([node]) => node),
  };
  const geometry = { ...walk.geometry, dofs: walk.arrows(slide.axes ?? "global") };
  const isFlat = bounds(geometry.frame).size.y === 0;
  const structure = say("structure");
  return (
    <TopologyContext.Provider value={topology}>
      <SplitScreen
        look={classes(
          walk.isLarge && "large",
          isFlat && "along-line",
          slide.isPictorial && "pictorial",
          walk.quantities.hasTurns && "turning",
        )}
      >
        <Panel area="structure">
          <Structure
            label={structure}
            geometry={geometry}
            drawing={slide.drawing}
            editing={editing}
          />
          {slide.aside && (
            <div class="aside">
              <Fit label={say("elementMatrix")}>{slide.aside}</Fit>
            </div>
          )}
          <div class="warnings" role="status">
            {warnings.slice(0, 1).map(plainWords)}
          </div>
        </Panel>
        <Panel
          area="board"
          title={slide.boardTitle}
          tools={!slide.isPlain && <DisplaySwitch walk={walk} />}
        >
          <Fit key={stage} label={slide.boardTitle}>
            {slide.board}
          </Fit>
          {slide.strip && <div class="strip">{slide.strip}</div>}
        </Panel>
        {controls && <Panel area="controls">{controls}</Panel>}
      </SplitScreen>
    </TopologyContext.Provider>
  );
}

function DisplaySwitch({ walk }: { walk: Walk }): JSX.Element {
  const { display, reference } = walk.notation;
  const symbol = reference.bottom ? tex`${reference.top} / ${reference.bottom}` : reference.top;
  const unit = walk.quantities.unit(reference.dimension ?? "forcePerLength");
  const { control } = choice<Display>(walk.setting.parameters, {
    key: "numbers",
    name: say("numbers"),
    usual: walk.setting.display ?? "decimal",
    options: DISPLAYS,
    shown: (own) =>
      ({
        decimal: fixed(reference.sample[0], 2),
        exact: reference.sample[1],
        multiples: <Formula isInline of={symbol} />,
      })[own],
    explained: (own) =>
      ({
        decimal: say("decimals"),
        exact: say("exactValues"),
        multiples: say("multiplesFirstElementsStiffness"),
      })[own],
  });
  return (
    <>
      {display !== "decimal" && (
        <span class="reference">
          <Formula isInline of={tex`${symbol} = ${withUnit(figure(reference.value), unit)}`} />
        </span>
      )}
      {control}
    </>
  );
}
