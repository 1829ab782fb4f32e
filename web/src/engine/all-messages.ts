// Comes with every part of the solver but the truss's, whose few subjects `notice.ts` brings.

import "../../../crates/stepfem/texts/en.pot";
