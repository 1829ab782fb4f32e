import "./Refusal.css";
import type { JSX } from "preact";
import type { Notice } from "../engine/engine.ts";
import { plainWords } from "../engine/notice.ts";

export function Refusal({ notice }: { notice: Notice }): JSX.Element {
  return (
    <div class="refusal narrow">
      <p role="alert">{plainWords(notice)}</p>
    </div>
  );
}
