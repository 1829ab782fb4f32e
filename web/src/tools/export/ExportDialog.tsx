import "./ExportDialog.css";
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { solverMatrices } from "../../engine/export.ts";
import { say } from "../../text/messages.ts";
import { Dialog } from "../../views/Dialog.tsx";
import type { ToolProps } from "../index.ts";
import { FigureExport } from "./FigureExport.tsx";
import { MatrixExport } from "./MatrixExport.tsx";
import { SolutionExport } from "./SolutionExport.tsx";
import { differentSubjects } from "./shown.ts";
import { TableExport } from "./TableExport.tsx";

export function ExportDialog({ subjects, close }: ToolProps): JSX.Element {
  const [models] = useState(() => differentSubjects(subjects));
  const [index, setIndex] = useState(0);
  const subject = models[index];
  const matrices = useMemo(() => subject && solverMatrices(subject), [subject]);
  return (
    <Dialog title={say("export")} close={close}>
      {models.length > 1 && (
        <label class="export">
          {say("modelWorkedSolutionSolvers")}
          <select value={index} onChange={(event) => setIndex(Number(event.currentTarget.value))}>
            {models.map(({ label }, place) => (
              <option key={label} value={place}>
                {label}
              </option>
            ))}
          </select>
        </label>
      )}
      {subject && matrices && (
        <SolutionExport
          key={index}
          subject={subject}
          obstacle={matrices.status === "refused" ? matrices.notice : undefined}
        />
      )}
      <FigureExport />
      <MatrixExport fromSolver={matrices?.status === "solved" ? matrices.value : []} />
      <TableExport />
    </Dialog>
  );
}
