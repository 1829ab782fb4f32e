import "./Menu.css";
import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { Icon } from "./Icon.tsx";

interface Props {
  label: string;
  items: { name: string; href: string; isCurrent: boolean }[];
}

/** Closes on any click but the one that opens it. */
export function Dropdown({
  look = "",
  summary,
  children,
  onOpen,
}: {
  look?: string;
  /** Hears of an opening before the choices show, and of a closing after they have gone. */
  onOpen?: (isOpen: boolean) => void;
  summary: ComponentChildren;
  children: ComponentChildren;
}): JSX.Element {
  const menu = useRef<HTMLDetailsElement>(null);
  useEffect(() => {
    const close = (event: Event): void => {
      const isOwn = menu.current?.firstElementChild?.contains(event.target as Node);
      const isDismissal = event instanceof KeyboardEvent ? event.key === "Escape" : !isOwn;
      if (menu.current && isDismissal) menu.current.open = false;
    };
    // A press that dismisses the menu must not draw on the sheet beneath.
    const dismiss = (event: Event): void => {
      if (!menu.current?.open || menu.current.contains(event.target as Node)) return;
      menu.current.open = false;
      event.stopPropagation();
    };
    const listening = new AbortController();
    addEventListener("pointerdown", dismiss, { signal: listening.signal, capture: true });
    addEventListener("click", close, { signal: listening.signal });
    addEventListener("keydown", close, { signal: listening.signal });
    return () => listening.abort();
  }, []);
  const toggled = (): void => {
    onOpen?.(menu.current?.open ?? false);
    if (menu.current?.open)
      menu.current.querySelector("[aria-current=true]")?.scrollIntoView({ block: "nearest" });
  };
  return (
    <details ref={menu} class={`menu ${look}`} onToggle={toggled}>
      {/* biome-ignore lint/a11y/noStaticElementInteractions: a summary is a button, also for keys */}
      <summary onClick={() => onOpen?.(true)}>{summary}</summary>
      <div class="choices">{children}</div>
    </details>
  );
}

/** Links rather than a select, which would keep a clicker's keys for itself. */
export function Menu({ label, items }: Props): JSX.Element {
  const summary = (
    <>
      <span class="unseen">{label}: </span>
      <span class="chosen">{items.find((item) => item.isCurrent)?.name}</span>
      <Icon name="down" />
    </>
  );
  return (
    <Dropdown summary={summary}>
      {items.map(({ name, href, isCurrent }) => (
        <a key={href} href={href} aria-current={isCurrent}>
          {name}
        </a>
      ))}
    </Dropdown>
  );
}
