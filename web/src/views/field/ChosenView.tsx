import type { JSX } from "preact";
import type { Field } from "../../engine/fields.ts";
import { setParameters } from "../../player/address.ts";
import { type Choices, lookOf } from "./choices.tsx";
import { type FieldLook, FieldView } from "./FieldView.tsx";
import { type Angles, SurfaceView } from "./SurfaceView.tsx";

interface Props extends FieldLook {
  label: string;
  field: Field;
  choices: Choices;
}

function setAngles({ turn, tilt }: Angles): void {
  setParameters({ turn: [turn, tilt].map(Math.round).join() });
}

/** A field as the user has chosen to see it. Shells and deformed plates are shown in space. */
export function ChosenView({ choices, ...props }: Props): JSX.Element {
  const { hasPlates, isSpatial } = props.field.summary;
  const look = { ...lookOf(props.field, choices), ...props };
  return isSpatial || (hasPlates && look.deformed) ? (
    <SurfaceView {...look} turning={[choices.angles, setAngles]} />
  ) : (
    <FieldView {...look} />
  );
}
