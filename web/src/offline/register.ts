/** In milliseconds. The first lesson gets the network first. */
const DELAY = 4000;

/** Browsers allow this only on https and on localhost. Elsewhere the site simply needs its network. */
export function keepOffline(): void {
  if (import.meta.env.MODE !== "production" || !("serviceWorker" in navigator)) return;
  setTimeout(() => navigator.serviceWorker.register("./sw.js").catch(() => {}), DELAY);
}
