// Comes with the two larger parts of the solver. The others have only the subjects in `notice.ts`.

import "../../../crates/stepfem/texts/en.pot";
