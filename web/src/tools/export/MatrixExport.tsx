import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { type MatrixFormat, matrixText, type NamedMatrix } from "../../engine/export.ts";
import { say } from "../../text/messages.ts";
import { shownMatrices } from "./matrices.ts";
import { TextExport } from "./TextExport.tsx";

/** A question mark or a derivative is no formula that a program could work out. */
function isComputable(matrix: NamedMatrix): boolean {
  return "numbers" in matrix.rows || !/\bNaN\b/.test(matrixText(matrix, "matlab"));
}

export function MatrixExport({ fromSolver }: { fromSolver: NamedMatrix[] }): JSX.Element {
  const [onScreen, setOnScreen] = useState<NamedMatrix[]>([]);
  // Reading the symbols in a pattern renders them, which must not happen inside another render.
  useLayoutEffect(() => setOnScreen(shownMatrices()), []);
  return (
    <TextExport<NamedMatrix, MatrixFormat>
      title={say("matrices")}
      itemLabel={say("matrix")}
      groups={[
        { label: say("asOnScreen"), items: onScreen, isRounded: true },
        {
          label: say("fromSolverFullPrecision"),
          items: fromSolver,
        },
      ]}
      formats={(matrix) =>
        isComputable(matrix) ? ["latex", "csv", "numpy", "matlab"] : ["latex", "csv"]
      }
      write={matrixText}
    />
  );
}
