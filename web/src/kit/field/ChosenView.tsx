import type { JSX } from "preact";
import type { Field } from "../../engine/fields.ts";
import { setParameters } from "../../navigation/address.ts";
import { type FieldLook, FieldView } from "../../views/field/FieldView.tsx";
import { SurfaceView } from "../../views/field/SurfaceView.tsx";
import type { Angles } from "../../views/space-camera.ts";
import { type Choices, fitted, lookOf } from "./choices.tsx";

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
  const look = { ...lookOf(props.field, fitted(choices, props.field)), ...props };
  return isSpatial || (hasPlates && look.deformed) ? (
    <SurfaceView {...look} turning={[choices.angles, setAngles]} />
  ) : (
    <FieldView {...look} />
  );
}
