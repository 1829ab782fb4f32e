// The page's side of working offline: it tells the service worker what to keep.

import { signal } from "@preact/signals";
import { language } from "../text/language.ts";
import type { Storing, Wish } from "./worker.ts";

/** In milliseconds. The first lesson gets the network first. */
const DELAY = 4000;

/** Browsers allow it only on https and on localhost. Elsewhere the site simply needs its network. */
export const canKeep = import.meta.env.MODE === "production" && "serviceWorker" in navigator;

export const storing = signal<Storing>({ status: "partial" });
/** Set when a download of the whole course has ended, until the user has seen that. */
export const hasNews = signal(false);

const visited = new Set<string>();

async function sendWish(wantsWhole = false): Promise<void> {
  const { active, scope } = await navigator.serviceWorker.ready;
  const names = [...visited].map((address) => address.replace(scope, ""));
  active?.postMessage({ visited: names, language: language.peek(), wantsWhole } satisfies Wish);
}

function hear(news: Storing): void {
  const { status } = storing.peek();
  // The answer to an earlier wish says nothing of a download that has been asked for since.
  if (news.status === "partial" && status !== "partial") return;
  if (status === "storing" && news.status !== "storing") hasNews.value = true;
  storing.value = news;
  // Safari tells of no installation, but opens an installed page in a window of its own.
  if (news.status === "partial" && matchMedia("(display-mode: standalone)").matches)
    keepWholeCourse();
}

const register = (): Promise<ServiceWorkerRegistration> =>
  navigator.serviceWorker.register("./sw.js");

/** Fails if the worker cannot be installed, since `ready` would then wait for ever. */
async function installed(): Promise<void> {
  const { installing, active } = await register();
  if (active) return;
  while (installing && !["activating", "activated", "redundant"].includes(installing.state))
    await new Promise((changed) => installing.addEventListener("statechange", changed));
  if (installing?.state === "redundant")
    throw new Error("the service worker could not be installed");
}

export function keepWholeCourse(): void {
  storing.value = { status: "storing", fraction: 0 };
  installed().then(
    () => sendWish(true),
    () => hear({ status: "failed" }),
  );
}

export function keepOffline(): void {
  if (!canKeep) return;
  navigator.serviceWorker.onmessage = ({ data }) => hear(data);
  // A new release's worker has not heard what the one before it was asked for.
  const isUpdated = navigator.serviceWorker.controller !== null;
  navigator.serviceWorker.oncontrollerchange = () =>
    sendWish(isUpdated && storing.peek().status === "storing");
  language.subscribe(() => void sendWish());
  new PerformanceObserver((list) => {
    for (const { name } of list.getEntries()) visited.add(name);
    sendWish();
  }).observe({ type: "resource", buffered: true });
  addEventListener("appinstalled", keepWholeCourse);
  setTimeout(() => register().catch(() => {}), DELAY);
}
