import bracedSquare from "../../../../examples/braced-square.json";
import bridge from "../../../../examples/bridge.json";
import heatedBrace from "../../../../examples/heated-brace.json";
import inclinedRoller from "../../../../examples/inclined-roller.json";
import settlement from "../../../../examples/settlement.json";
import springSupport from "../../../../examples/spring-support.json";
import twoBars from "../../../../examples/two-bars.json";
import { say } from "../../text/messages.ts";
import type { Example } from "./example.ts";

export const EXAMPLES: Example[] = [
  {
    id: "braced-square",
    name: () => say("bracedSquare"),
    model: bracedSquare,
  },
  { id: "two-bars", name: () => say("twoBars"), model: twoBars },
  { id: "settlement", name: () => say("settlingSupport"), model: settlement },
  {
    id: "inclined-roller",
    name: () => say("inclinedRoller"),
    model: inclinedRoller,
  },
  { id: "spring-support", name: () => say("springSupport"), model: springSupport },
  { id: "heated-brace", name: () => say("heatedBrace"), model: heatedBrace },
  { id: "bridge", name: () => say("bridge"), model: bridge },
];
