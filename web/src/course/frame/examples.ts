import continuousBeam from "../../../../examples/continuous-beam.json";
import heatedFrame from "../../../../examples/heated-frame.json";
import portal from "../../../../examples/portal.json";
import struttedBeam from "../../../../examples/strutted-beam.json";
import threeHingedFrame from "../../../../examples/three-hinged-frame.json";
import type { Example } from "../../kit/models/example.ts";
import { say } from "../../text/language.ts";

export interface FrameExample extends Example {
  /** The slider beside the girder's I. */
  knob: "q" | "settlement" | "heat";
  /** What a stiffer girder does. */
  answer: () => string;
}

export const EXAMPLES: FrameExample[] = [
  {
    id: "portal",
    name: () => say("Portal", "Portalrahmen"),
    model: portal,
    knob: "q",
    answer: () =>
      say(
        "Stiffness attracts load. The stiffer girder turns its corners less, so the columns clamp it less: the corner moments from its line load fall, and the span moment grows towards that of a simple beam.",
        "Steifigkeit zieht Last an. Der steifere Riegel dreht seine Ecken weniger, die Stiele spannen ihn also weniger ein: Die Eckmomente aus seiner Streckenlast sinken, und das Feldmoment wächst in Richtung des Einfeldträgers.",
      ),
  },
  {
    id: "three-hinged",
    name: () => say("Three-hinged frame", "Dreigelenkrahmen"),
    model: threeHingedFrame,
    knob: "q",
    answer: () =>
      say(
        "The moments do not change at all. This frame is statically determinate, so equilibrium alone fixes its forces, and stiffness decides only how far it moves.",
        "Die Momente ändern sich gar nicht. Dieser Rahmen ist statisch bestimmt: Das Gleichgewicht allein legt die Kräfte fest, die Steifigkeit nur die Verformung.",
      ),
  },
  {
    id: "continuous-beam",
    name: () => say("Continuous beam", "Durchlaufträger"),
    model: continuousBeam,
    knob: "settlement",
    answer: () =>
      say(
        "The moments from the loads stay, since both spans stiffen alike. Those from the settlement are four times as large: the stiffer beam spans over the sunken support and leans on it less.",
        "Die Momente aus den Lasten bleiben, denn beide Felder werden gleich viel steifer. Die aus der Stützensenkung vervierfachen sich: Der steifere Träger überspannt die abgesunkene Stütze und lehnt sich weniger an.",
      ),
  },
  {
    id: "struts",
    name: () => say("Beam with struts", "Abgestrebter Träger"),
    model: struttedBeam,
    knob: "q",
    answer: () =>
      say(
        "The struts shorten under load, so they are springs, not rigid supports. The stiffer beam bridges the sinking post more and leans on it less: the moment over it falls, and those in the spans grow.",
        "Die Streben verkürzen sich unter Last, sie sind also Federn und keine starren Lager. Der steifere Träger überbrückt den nachgebenden Pfosten stärker: Das Stützmoment sinkt, und die Feldmomente wachsen.",
      ),
  },
  {
    id: "heated",
    name: () => say("Heated frame", "Erwärmter Rahmen"),
    model: heatedFrame,
    knob: "heat",
    answer: () =>
      say(
        "The moments grow. Heating is not a force but an imposed deformation, and a stiffer girder imposes more of it on the column. Making a member stiffer does not help against restraint.",
        "Die Momente wachsen. Erwärmung ist keine Kraft, sondern eine aufgezwungene Verformung, und ein steiferer Riegel zwingt dem Stiel mehr davon auf. Gegen Zwang hilft es nicht, einen Stab zu versteifen.",
      ),
  },
];
