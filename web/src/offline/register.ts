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
let wantsWhole = false;

async function sendWish(): Promise<void> {
  const { active, scope } = await navigator.serviceWorker.ready;
  const names = [...visited].map((address) => address.replace(scope, ""));
  active?.postMessage({ visited: names, language: language.peek(), wantsWhole } satisfies Wish);
}

function hear(data: Storing): void {
  const wasStoring = storing.peek().status === "storing";
  // The answer to an earlier wish says nothing of the download that has been asked for since.
  if (data.status === "partial" && (wantsWhole || storing.peek().status === "failed")) return;
  if (data.status === "failed") wantsWhole = false;
  if (wasStoring && data.status !== "storing") hasNews.value = true;
  storing.value = data;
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
  wantsWhole = true;
  storing.value = { status: "storing", fraction: 0 };
  installed().then(sendWish, () => hear({ status: "failed" }));
}

export function keepOffline(): void {
  if (!canKeep) return;
  navigator.serviceWorker.onmessage = ({ data }) => hear(data);
  navigator.serviceWorker.addEventListener("controllerchange", sendWish);
  language.subscribe(sendWish);
  new PerformanceObserver((list) => {
    for (const { name } of list.getEntries()) visited.add(name);
    sendWish();
  }).observe({ type: "resource", buffered: true });
  addEventListener("appinstalled", keepWholeCourse);
  // Safari tells of no installation, but opens an installed page in a window of its own.
  wantsWhole = matchMedia("(display-mode: standalone)").matches;
  setTimeout(() => register().catch(() => {}), DELAY);
}
