// The forces in a cut, and what their signs mean.

import type { ComponentChildren, JSX } from "preact";
import type { Field } from "../../engine/fields.ts";
import { given } from "../../lists.ts";
import { setParameters } from "../../navigation/address.ts";
import { prose, tex } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure, withUnit } from "../../text/numbers.ts";
import { unitName } from "../../text/units.ts";
import { DataTable } from "../../views/DataTable.tsx";
import type { Box } from "../../views/field/lens.ts";
import { Note, Stack } from "../../views/layout.tsx";
import { Sym } from "../../views/Sym.tsx";

export function CutTable({
  field,
  ends,
  isSmooth,
}: {
  field: Field;
  ends: Box;
  isSmooth: boolean;
}): JSX.Element {
  const cut = field.cut(ends, isSmooth);
  const { integrals, isFromStatics, pieces } = cut;
  if (pieces.length === 0) return <MissedCut />;
  const { units } = field.summary;
  const [force, moment] = [units.force, unitName(units, "moment")];
  const kinds = [
    ["N", { letter: "N" }, say("normalForce"), force],
    ["V", { letter: "V" }, say("shearForce"), force],
    ["M", { letter: "M" }, say("moment"), moment],
    ["tension", { letter: "Z" }, say("tensionForce"), force],
    ["V_plate", { letter: "V", index: "P" }, say("plateShearForce"), force],
    ["M_plate", { letter: "M", index: "P" }, say("plateMoment"), moment],
    ["T", { letter: "T" }, say("twistingMoment"), moment],
    ["torque", { letter: "M", index: "T" }, say("wholeTorque"), moment],
  ] as const;
  const rows = kinds
    .filter(([key]) => key in integrals)
    .map(([key, symbol, name, unit]) => ({
      cells: [
        <>
          {name} <Sym of={symbol} />
        </>,
        withUnit(figure(given(integrals[key], key), 4), unit),
      ],
    }));
  return (
    <Stack>
      <DataTable
        label={say("integralsOverTheCut")}
        heads={[say("overTheCut"), say("integral")]}
        rows={rows}
      />
      <Note>{signsOfCut(cut, ends)}</Note>
      {field.summary.isEnvelope && <Note>{boundsOfCut(cut.isShearOpposed)}</Note>}
      {!isFromStatics && <Note>{say("cutEndsInsideSurface")}</Note>}
    </Stack>
  );
}

function MissedCut(): JSX.Element {
  return (
    <Stack>
      <Note>{say("cutPassesThroughNo")}</Note>
      <button type="button" class="button" onClick={() => setParameters({ along: undefined })}>
        {say("putCutMiddle")}
      </button>
    </Stack>
  );
}

function signsOfCut(cut: ReturnType<Field["cut"]>, [{ x, y }]: Box): ComponentChildren {
  const { integrals, isShearOpposed: isOpposed } = cut;
  const isPlate = "T" in integrals;
  // Where a wall and a plate share the place, the diagram is the plate's.
  const index = "V_plate" in integrals ? "P" : undefined;
  const [V, M] = ["V", "M"].map((letter) => <Sym key={letter} of={{ letter, index }} />);
  const start = say("coordinates", { x: figure(x, 4), y: figure(y, 4) });
  const shear = isPlate ? tex`v` : tex`τ`;
  const moment = isPlate
    ? prose("positiveStretchesUnderside", { M })
    : prose("positiveStretchesSideCuts", { start });
  return prose("diagramHasSignsField", { V, isOpposed, shear, moment });
}

function boundsOfCut(isShearOpposed: boolean): string {
  const general = say("envelopeEachValueComes");
  const opposed = say("oppositeSignsTablesLargest");
  return isShearOpposed ? `${general} ${opposed}` : general;
}
