// The service worker. It keeps one whole release, so that the site works without a network.

interface Lifetime extends Event {
  waitUntil(work: Promise<unknown>): void;
}

interface Fetch extends Lifetime {
  request: Request;
  respondWith(response: Promise<Response>): void;
}

// The build fills these in. A new release changes them, and with them this file.
declare const RELEASE: string;
declare const FILES: string[];
declare const registration: ServiceWorkerRegistration;
declare const clients: { claim(): Promise<void> };
declare function skipWaiting(): Promise<void>;

/** Several copies of the site may share one host. */
const PREFIX = `stepfem ${registration.scope} `;
/** In milliseconds: how long a weak network may keep the page waiting. */
const PATIENCE = 3000;

async function install(): Promise<void> {
  const cache = await caches.open(PREFIX + RELEASE);
  await cache.addAll([new Request("./", { cache: "reload" }), ...FILES]);
  await skipWaiting();
}

/** The release before stays, because an open page may still ask for its files. */
async function activate(): Promise<void> {
  const others = (await caches.keys()).filter(
    (name) => name.startsWith(PREFIX) && name !== PREFIX + RELEASE,
  );
  await Promise.all(others.slice(0, -1).map((name) => caches.delete(name)));
  await clients.claim();
}

/** The network comes first, so that a new release is picked up at once. */
async function page(request: Request): Promise<Response> {
  const kept = await caches.match(registration.scope, {
    cacheName: PREFIX + RELEASE,
    ignoreVary: true,
  });
  const fresh = fetch(request.url, { cache: "no-cache", redirect: "manual" });
  if (!kept) return fresh;
  const late = new Promise<Response>((resolve) => setTimeout(resolve, PATIENCE, kept));
  const usable = fresh.then((response) =>
    response.ok || response.type === "opaqueredirect" ? response : kept,
  );
  return Promise.race([usable.catch(() => kept), late]);
}

async function file(request: Request): Promise<Response> {
  const kept = await caches.match(request, { cacheName: PREFIX + RELEASE, ignoreVary: true });
  return kept ?? (await caches.match(request, { ignoreVary: true })) ?? fetch(request);
}

addEventListener("install", (event) => (event as Lifetime).waitUntil(install()));
addEventListener("activate", (event) => (event as Lifetime).waitUntil(activate()));
addEventListener("fetch", (event) => {
  const { request } = event as Fetch;
  const [path] = request.url.split(/[?#]/);
  if (request.method !== "GET" || !path?.startsWith(registration.scope)) return;
  const isPage = ["", "index.html"].includes(path.slice(registration.scope.length));
  (event as Fetch).respondWith(isPage ? page(request) : file(request));
});

export {};
