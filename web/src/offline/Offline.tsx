import "./Offline.css";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { say } from "../text/messages.ts";
import { hasNews, keepWholeCourse, storing } from "./register.ts";

/** Says what works without a network, and offers the rest. */
export function OfflineOffer(): JSX.Element {
  const state = storing.value;
  const words = {
    partial: say("offline.partial"),
    storing: say("offline.storing"),
    whole: say("offline.whole"),
    failed: say("offline.failed"),
  }[state.status];
  return (
    <div class="offline-offer">
      <p aria-live="polite">{words}</p>
      {state.status === "storing" && <progress aria-label={words} value={state.fraction} />}
      {(state.status === "partial" || state.status === "failed") && (
        <button type="button" class="button" onClick={keepWholeCourse}>
          {say("offline.download")}
        </button>
      )}
    </div>
  );
}

/** In milliseconds. */
const NEWS_TIME = 8000;

/** The download goes on while the student reads, so its end is told on any page. */
export function OfflineNews(): JSX.Element | null {
  const [isNews, { status }] = [hasNews.value, storing.value];
  const dismiss = (): void => {
    hasNews.value = false;
  };
  useEffect(() => {
    const timer = isNews && status === "whole" ? setTimeout(dismiss, NEWS_TIME) : undefined;
    return () => clearTimeout(timer);
  }, [isNews, status]);
  if (!isNews || status === "storing") return null;
  return (
    <p class="offline-news" role="status">
      {status === "whole" ? say("offline.whole") : say("offline.failed")}{" "}
      <button type="button" class="link" onClick={dismiss}>
        {say("close")}
      </button>
    </p>
  );
}
