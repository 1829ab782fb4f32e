// The forces in a cut, and what their signs mean.

import type { ComponentChildren, JSX } from "preact";
import type { Field } from "../../engine/fields.ts";
import { setParameters } from "../../navigation/address.ts";
import { tex, text } from "../../text/formula.tsx";
import { say } from "../../text/language.ts";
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
  const course = field.cut(ends, isSmooth);
  const { integrals, isFromStatics, pieces } = course;
  if (pieces.length === 0) return <MissedCut />;
  const { units } = field.summary;
  const [force, moment] = [units.force, unitName(units, "moment")];
  const kinds = [
    ["N", { letter: "N" }, say("Normal force", "Normalkraft"), force],
    ["V", { letter: "V" }, say("Shear force", "Querkraft"), force],
    ["M", { letter: "M" }, say("Moment", "Moment"), moment],
    ["tension", { letter: "Z" }, say("Tension force", "Zugkraft"), force],
    ["V_plate", { letter: "V", index: "P" }, say("Plate: shear force", "Platte: Querkraft"), force],
    ["M_plate", { letter: "M", index: "P" }, say("Plate: moment", "Platte: Moment"), moment],
    ["T", { letter: "T" }, say("Twisting moment", "Drillmoment"), moment],
    ["torque", { letter: "M", index: "T" }, say("Whole torque", "Ganzes Torsionsmoment"), moment],
  ] as const;
  const rows = kinds
    .filter(([key]) => key in integrals)
    .map(([key, symbol, name, unit]) => ({
      cells: [
        <>
          {name} <Sym of={symbol} />
        </>,
        withUnit(figure(integrals[key] ?? 0, 4), unit),
      ],
    }));
  return (
    <Stack>
      <DataTable
        label={say("Integrals over the cut", "Integrale über den Schnitt")}
        heads={[say("Over the cut", "Im Schnitt"), say("Integral", "Integral")]}
        rows={rows}
      />
      <Note>{signsOfCut(course, ends)}</Note>
      {field.summary.isEnvelope && <Note>{boundsOfCut(course.isShearOpposed)}</Note>}
      {!isFromStatics && (
        <Note>
          {say(
            "The cut ends inside the surface, so its forces depend on the mesh.",
            "Der Schnitt endet in der Fläche, daher hängen seine Kräfte vom Netz ab.",
          )}
        </Note>
      )}
    </Stack>
  );
}

function MissedCut(): JSX.Element {
  return (
    <Stack>
      <Note>
        {say(
          "The cut passes through no element, so it carries no forces.",
          "Der Schnitt geht durch kein Element und überträgt daher keine Kräfte.",
        )}
      </Note>
      <button type="button" class="button" onClick={() => setParameters({ along: undefined })}>
        {say("Put the cut in the middle", "Schnitt in die Mitte legen")}
      </button>
    </Stack>
  );
}

function signsOfCut(course: ReturnType<Field["cut"]>, [{ x, y }]: Box): ComponentChildren {
  const { integrals, isShearOpposed: isOpposed } = course;
  const isPlate = "T" in integrals;
  // Where a wall and a plate share the place, the diagram is the plate's.
  const index = "V_plate" in integrals ? "P" : undefined;
  const [V, M] = ["V", "M"].map((letter) => <Sym key={letter} of={{ letter, index }} />);
  const start = `(${figure(x, 4)}${say(",", ";")}\u00a0${figure(y, 4)})`;
  const shear = isPlate ? tex`v` : tex`τ`;
  const moment = isPlate
    ? say(text`A positive ${M} stretches the underside.`, text`Ein positives ${M} zieht unten.`)
    : say(
        text`A positive $M$ stretches the side of the cut’s start, ${start}.`,
        text`Ein positives $M$ zieht am Anfang des Schnitts, bei ${start}.`,
      );
  return say(
    text`The diagram has the signs of the field, and the table those of a beam. So ${V} has ${isOpposed ? "the opposite sign to" : "the same sign as"} ${shear} here. ${moment}`,
    text`Das Diagramm hat die Vorzeichen des Feldes, die Tabelle die eines Balkens. ${V} hat hier also ${isOpposed ? "das andere Vorzeichen als" : "dasselbe Vorzeichen wie"} ${shear}. ${moment}`,
  );
}

function boundsOfCut(isShearOpposed: boolean): string {
  const general = say(
    "In an envelope, each value comes from the load cases that govern it, so the table is not the area under the diagram.",
    "In einer Einhüllenden stammt jeder Wert aus den Lastfällen, die für ihn maßgebend sind. Die Tabelle ist daher nicht die Fläche unter dem Diagramm.",
  );
  const opposed = say(
    "With opposite signs, the table’s largest shear force belongs with the diagram of the smallest, and the other way round.",
    "Wegen der verschiedenen Vorzeichen gehört die größte Querkraft der Tabelle zum Diagramm der kleinsten, und umgekehrt.",
  );
  return isShearOpposed ? `${general} ${opposed}` : general;
}
