import type { JSX } from "preact";
import { SIZINGS, type Sizing, type Study } from "../../engine/studies.ts";
import { BAR_KEYS, type ChosenBar } from "../../kit/line/bar.tsx";
import { MeshPicture } from "../../kit/line/MeshPicture.tsx";
import { COLOURS, SIDES, type Side } from "../../kit/line/meshes.ts";
import { meshName } from "../../kit/line/words.ts";
import { largest, range } from "../../lists.ts";
import { setParameters } from "../../navigation/address.ts";
import { say } from "../../text/messages.ts";
import { Slider } from "../../views/controls/Slider.tsx";
import { Switch } from "../../views/controls/Switch.tsx";
import { Sym } from "../../views/Sym.tsx";
import { type Meshes, setCount, sharedUnknowns } from "./meshes.ts";

/** Small counts matter most, so they get most of the slider. Any other can be typed. */
const COUNTS = [...range(12).map((i) => i + 1), 14, 16, 20, 24, 28, 32, 40, 48, 56, 64];

interface Props {
  bar: ChosenBar;
  study: Study;
  meshes: Meshes;
  /** Shades each element by its estimated error. */
  showsEstimates?: boolean;
}

export function MeshSettings(props: Props): JSX.Element {
  const { A, B, isEqual } = props.meshes;
  return (
    <>
      {SIDES.map((side) => (
        <OneMesh key={side} {...props} side={side} />
      ))}
      <label class="check">
        <input
          type="checkbox"
          checked={isEqual}
          onChange={() =>
            setParameters({ equal: Number(!isEqual), countA: A.count, countB: B.count })
          }
        />
        {say("equalNumberOfUnknowns")}
      </label>
      <hr />
      {props.bar.sliders(...BAR_KEYS)}
    </>
  );
}

function OneMesh({
  bar,
  study,
  meshes,
  side,
  showsEstimates,
}: Props & { side: Side }): JSX.Element {
  const mesh = meshes[side];
  const tint = `tint-${COLOURS[side]}`;
  const tiedCounts = sharedUnknowns(meshes).map((unknowns) => unknowns / mesh.degree);
  const estimates = showsEstimates ? study.readings(mesh).estimates : undefined;
  return (
    <div class="mesh">
      <MeshPicture
        bar={bar}
        label={meshName(mesh)}
        tint={tint}
        cuts={study.cuts(mesh)}
        degree={mesh.degree}
        shades={estimates?.map((estimate) => estimate / (largest(estimates) || 1))}
        moveCuts={(cuts) => setParameters({ [`cuts${side}`]: cuts.join() })}
      />
      <Slider
        label={say("mesh.elementsOfDegree", { degree: mesh.degree })}
        name={say("mesh.count", { side })}
        value={mesh.count}
        stops={meshes.isEqual ? tiedCounts : COUNTS}
        tint={tint}
        change={(count) => setCount(meshes, side, count)}
      />
      <div class="choice">
        <span class="choice">
          <Sym of={{ letter: "p" }} />
          {meshes.degreeControls[side]}
        </span>
        <Switch<Sizing | "by hand">
          label={say("mesh.sizes", { side })}
          options={SIZINGS.map((value) => ({
            value,
            content: say("mesh.sizing", { sizing: value }),
          }))}
          chosen={mesh.cuts ? "by hand" : mesh.sizing}
          choose={(sizing) =>
            setParameters({
              [`sizes${side}`]: sizing,
              [`cuts${side}`]: undefined,
              [`count${side}`]: mesh.count,
            })
          }
        />
      </div>
    </div>
  );
}
