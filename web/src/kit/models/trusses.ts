import bracedSquare from "../../../../examples/braced-square.json";
import bridge from "../../../../examples/bridge.json";
import heatedBrace from "../../../../examples/heated-brace.json";
import inclinedRoller from "../../../../examples/inclined-roller.json";
import settlement from "../../../../examples/settlement.json";
import springSupport from "../../../../examples/spring-support.json";
import twoBars from "../../../../examples/two-bars.json";
import { say } from "../../text/language.ts";
import type { Example } from "./example.ts";

export const EXAMPLES: Example[] = [
  {
    id: "braced-square",
    name: () => say("Braced square", "Ausgekreuztes Quadrat"),
    model: bracedSquare,
  },
  { id: "two-bars", name: () => say("Two bars", "Zweischlag"), model: twoBars },
  { id: "settlement", name: () => say("Settling support", "Stützensenkung"), model: settlement },
  {
    id: "inclined-roller",
    name: () => say("Inclined roller", "Schräges Gleitlager"),
    model: inclinedRoller,
  },
  { id: "spring-support", name: () => say("Spring support", "Federlager"), model: springSupport },
  { id: "heated-brace", name: () => say("Heated brace", "Erwärmte Diagonale"), model: heatedBrace },
  { id: "bridge", name: () => say("Bridge", "Brücke"), model: bridge },
];
