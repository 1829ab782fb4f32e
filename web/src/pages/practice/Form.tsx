// How each task's fields are laid out.

import "./Grid.css";
import "./Form.css";
import type { ComponentChildren, JSX } from "preact";
import type { WorkedTask } from "../../engine/practice.ts";
import { at, largest } from "../../lists.ts";
import { Formula, symbolTex, tex } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { scientific, withUnit } from "../../text/numbers.ts";
import { plainSymbol } from "../../text/symbol.ts";
import { ElementBadge } from "../../views/DataTable.tsx";
import { Sym } from "../../views/Sym.tsx";
import type { Walk } from "../../walkthrough/walk.ts";
import { type Block, FACTOR, type ForceTask, isForceTask, soughtSymbol } from "./fields.ts";
import { type Desk, Grid } from "./Grid.tsx";
import { Contributions, Working } from "./Working.tsx";

interface Props {
  walk: Walk;
  worked: WorkedTask;
  blocks: Block[];
  desk: Desk;
  struck: number[];
  strike: (dofs: number[]) => void;
}

export function Form(props: Props): JSX.Element {
  const { walk, worked, blocks, desk } = props;
  const { task } = worked;
  const block = at(blocks, 0);
  if (isForceTask(task)) return <Force {...props} task={task} />;
  if (task.kind === "incidence") return <Incidence {...props} />;
  if (task.kind === "reduced") return <Reduced {...props} />;
  if (task.kind !== "cells") {
    const name = task.kind === "element" ? tex`k_${walk.id(task.element)}` : tex`K`;
    return (
      <div class="equation">
        <Factor desk={desk} before={<Formula of={tex`${name} =`} />} />
        <Square block={block} desk={desk} />
      </div>
    );
  }
  const head = (row: number): JSX.Element => {
    const [i, j] = at(task.cells, row);
    return <Formula of={tex`K(${walk.dofTex(i)}, ${walk.dofTex(j)}) =`} />;
  };
  const end = (row: number): ComponentChildren => [
    walk.quantities.stiffnessUnit(...at(task.cells, row)),
    !desk.write && (
      <Contributions
        key="shares"
        walk={walk}
        shares={at(worked.shares, row)}
        digits={worked.digits}
      />
    ),
  ];
  return <Grid block={block} desk={desk} rowHead={head} rowEnd={end} />;
}

function Factor({ desk, before }: { desk: Desk; before?: ComponentChildren }): JSX.Element {
  const name = say("commonFactor");
  return (
    <div class="factor">
      {before}
      {desk.write && (
        <>
          <label>
            <span>{say("factor")}</span>
            <input
              class="entry"
              aria-label={name}
              aria-invalid={desk.isWrong(FACTOR)}
              value={desk.text(FACTOR)}
              style={{ "--length": desk.text(FACTOR).length }}
              placeholder="1"
              inputMode="decimal"
              autocomplete="off"
              spellcheck={false}
              onInput={(event) =>
                desk.write?.([[{ key: FACTOR, name }, event.currentTarget.value]])
              }
            />
          </label>
          ·
        </>
      )}
    </div>
  );
}

function Square({ block, desk }: { block: Block; desk: Desk }): JSX.Element {
  const { symbols = [] } = block;
  const heads = [
    <td key="corner" />,
    symbols.map((symbol, column) => (
      <th key={column} scope="col">
        <Sym of={symbol} />
      </th>
    )),
  ];
  return (
    <div class="sideways">
      <Grid
        block={block}
        desk={desk}
        heads={heads}
        rowHead={(row) => <Sym of={at(symbols, row)} />}
      />
    </div>
  );
}

function Incidence({ walk, blocks, desk }: Props): JSX.Element {
  const block = at(blocks, 0);
  const heads = [
    <th key="element" scope="col">
      {walk.heading}
    </th>,
    <th key="rows" scope="col" colSpan={largest(block.rows.map((row) => row.length))}>
      {say("numbersOfItsUnknowns")}
    </th>,
  ];
  const head = (element: number): ComponentChildren => [
    <ElementBadge key="id" index={element} id={walk.id(element)} />,
    ` ${walk.nodeIds(element).join(" → ")}`,
  ];
  return (
    <div class="sideways">
      <Grid block={block} desk={desk} heads={heads} rowHead={head} />
    </div>
  );
}

function Reduced({ walk, blocks, desk, struck, strike }: Props): JSX.Element {
  const [matrix, loads] = [at(blocks, 0), at(blocks, 1)];
  const toggle = (dof: number): void =>
    strike(struck.includes(dof) ? struck.filter((other) => other !== dof) : [...struck, dof]);
  const loadHead = (
    <th scope="col">
      <Formula of={tex`F`} />
    </th>
  );
  // A model on springs alone has nothing to strike.
  const isOpen = struck.length > 0 || walk.steps.free.length === walk.allDofs.length;
  return (
    <>
      <fieldset class="strikes" disabled={!desk.write}>
        <legend>{say("strikeTheHeldUnknowns")}</legend>
        {walk.allDofs.map((dof) => (
          <button
            key={dof}
            type="button"
            class="button"
            aria-label={plainSymbol(walk.symbol(dof, "supports"))}
            aria-pressed={struck.includes(dof)}
            onClick={() => toggle(dof)}
          >
            <Sym of={walk.symbol(dof, "supports")} />
          </button>
        ))}
      </fieldset>
      {isOpen && matrix.rows.length > 0 ? (
        <div class="equation">
          <Factor desk={desk} />
          <div class="sideways">
            <Square block={matrix} desk={desk} />
            <Formula of={tex`u_f =`} />
            <Grid block={loads} desk={desk} heads={loadHead} />
          </div>
        </div>
      ) : (
        <p class="quiet">{say("equationsRemainWillAppear")}</p>
      )}
    </>
  );
}

/** The displacements are given, so that a slip in solving does not spoil this task too. */
function Force({ walk, worked, blocks, desk, task }: Props & { task: ForceTask }): JSX.Element {
  const { quantities, details, steps } = walk;
  const isReaction = task.kind === "reaction";
  const axes = isReaction ? "supports" : "global";
  const values = isReaction ? details.supports.displacements : steps.displacements;
  const moved = walk.allDofs.filter((dof) => at(values, dof) !== 0);
  const given = (dof: number): string =>
    withUnit(scientific(at(values, dof), worked.digits), quantities.displacementUnit(dof));
  const unit =
    task.kind === "moment"
      ? quantities.momentUnit
      : quantities.forceUnitOf(isReaction ? task.dof : undefined);
  const sought = symbolTex(soughtSymbol(walk, task));
  return (
    <>
      <div class="solved-for">
        <p class="quiet">
          {moved.length > 0 ? say("reducedSystemGivesThese") : say("allDisplacementsAreZero")}
        </p>
        {moved.map((dof) => (
          <Formula key={dof} of={tex`${walk.dofTex(dof, axes)} = ${given(dof)}`} />
        ))}
      </div>
      <Grid
        block={at(blocks, 0)}
        desk={desk}
        rowHead={() => <Formula of={tex`${sought} =`} />}
        rowEnd={() => unit}
      />
      {!desk.write && <Working worked={worked} />}
    </>
  );
}
