import "./Dialog.css";
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { say } from "../text/messages.ts";
import { Icon } from "./controls/Icon.tsx";

interface Props {
  title: string;
  close: () => void;
  children: ComponentChildren;
}

/** Back leaves the screen that a dialog was opened for. */
export function useCloseOnBack(close: () => void): void {
  useLayoutEffect(() => {
    addEventListener("popstate", close);
    return () => removeEventListener("popstate", close);
  }, []);
}

/** Modal. Escape and a click beside it close it. */
export function Dialog({ title, close, children }: Props): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  const dismiss = (): void => dialog.current?.close();
  return (
    <dialog
      ref={dialog}
      class="dialog"
      aria-label={title}
      onClose={close}
      onPointerDown={(event) => event.target === dialog.current && dismiss()}
    >
      <div class="dialog-head">
        <h2>{title}</h2>
        <button type="button" class="button square" aria-label={say("close")} onClick={dismiss}>
          <Icon name="close" />
        </button>
      </div>
      <div class="dialog-body">{children}</div>
    </dialog>
  );
}
