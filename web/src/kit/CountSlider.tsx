import type { JSX } from "preact";
import { setParameters } from "../navigation/address.ts";
import { say } from "../text/language.ts";
import { Slider } from "../views/controls/Slider.tsx";

interface Props {
  /** Its name in the address. */
  parameter: string;
  count: number;
  stops: number[];
}

export function CountSlider({ parameter, count, stops }: Props): JSX.Element {
  return (
    <Slider
      label={say("Elements", "Elemente")}
      name={say("Number of elements", "Anzahl der Elemente")}
      value={count}
      shown={String(count)}
      stops={stops}
      change={(value) => setParameters({ [parameter]: value })}
    />
  );
}
