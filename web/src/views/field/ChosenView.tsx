import type { JSX } from "preact";
import type { Field } from "../../engine/fields.ts";
import { type Choices, lookOf } from "./choices.tsx";
import { type FieldLook, FieldView } from "./FieldView.tsx";
import { SurfaceView } from "./SurfaceView.tsx";

interface Props extends FieldLook {
  label: string;
  field: Field;
  choices: Choices;
}

/** A field as the user has chosen to see it. Shells and deformed plates are shown in space. */
export function ChosenView({ choices, ...props }: Props): JSX.Element {
  const { hasPlates, isSpatial } = props.field.summary;
  const look = { ...lookOf(props.field, choices), ...props };
  return isSpatial || (hasPlates && look.deformed) ? (
    <SurfaceView {...look} />
  ) : (
    <FieldView {...look} />
  );
}
