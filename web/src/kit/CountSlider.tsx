import type { JSX } from "preact";
import { setParameters } from "../navigation/address.ts";
import { say } from "../text/messages.ts";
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
      label={say("elements")}
      name={say("numberOfElements")}
      value={count}
      shown={String(count)}
      stops={stops}
      change={(value) => setParameters({ [parameter]: value })}
    />
  );
}
