// The main lessons in Safari's engine.

import { solverTests, tour } from "../browser/other-engines.ts";
import { recorded } from "../browser/release.ts";
import { PHONE, PROJECTOR } from "../browser/tour.ts";
import { test } from "./page.ts";

// German is the longer, so it gets the most.
tour(test, "truss?lang=de", PHONE);
tour(test, "truss?lang=en", PROJECTOR);
tour(test, "tapered-bar?lang=en", PHONE);
tour(test, "tapered-bar?lang=de", PROJECTOR);
tour(test, "frame?lang=de", PROJECTOR);
tour(test, "wall?lang=de", PHONE);
solverTests(test);

for (const lesson of Object.keys(recorded())) {
  if (/\?|^(own|practice|editor)$/.test(lesson)) continue;
  for (const viewport of [PHONE, PROJECTOR])
    tour(test, `${lesson}?lang=de`, viewport, " @soak-only");
}
