import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { type MatrixFormat, matrixText, type NamedMatrix } from "../../engine/export.ts";
import { say } from "../../text/language.ts";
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
      title={say("Matrices", "Matrizen")}
      noun="Matrix"
      groups={[
        { label: say("As on screen", "Wie auf dem Bildschirm"), items: onScreen, isRounded: true },
        {
          label: say("From the solver, in full precision", "Vom Löser, in voller Genauigkeit"),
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
