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
/** Each file's name, with the hash of its content. */
declare const FILES: Record<string, string>;
/** Those that the page itself names. */
declare const ENTRIES: string[];
declare const registration: ServiceWorkerRegistration;
declare const clients: { claim(): Promise<void> };
declare function skipWaiting(): Promise<void>;

/** Several copies of the site may share one host. */
const PREFIX = `stepfem ${registration.scope} `;
/** In milliseconds: how long a weak network may keep the page waiting. */
const PATIENCE = 3000;

/** Whatever is not the file is refused: a login page, a part of it, or another release's. */
function verified(name: string, integrity: string): Promise<Response> {
  // The browser's own cache may hold such an answer too.
  return fetch(name, { integrity }).catch(() => fetch(name, { integrity, cache: "reload" }));
}

/** A host may add to the page, so it is known by the files that it names and not by its hash. */
async function ownPage(): Promise<Response> {
  const response = await fetch("./", { cache: "reload" });
  const text = await response.clone().text();
  if (ENTRIES.every((name) => text.includes(name))) return response;
  throw new Error("the server's page is not that of this release");
}

/** All or nothing. After a failure, the release before stays, and the next visit tries again. */
async function install(): Promise<void> {
  const names = ["./", ...Object.keys(FILES)];
  const responses = await Promise.all(
    names.map(async (name) => {
      const response = await (FILES[name] ? verified(name, FILES[name]) : ownPage());
      // A browser does not show a stored page that came by a redirect, but it shows a copy.
      return [name, new Response(await response.blob(), { headers: response.headers })] as const;
    }),
  );
  const cache = await caches.open(PREFIX + RELEASE);
  try {
    await Promise.all(responses.map(([name, response]) => cache.put(name, response)));
  } catch (error) {
    await caches.delete(PREFIX + RELEASE);
    throw error;
  }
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

/** Not while a new release is half uploaded. A redirect or a login page is the server's to show. */
async function isUsable(response: Response): Promise<boolean> {
  if (!response.ok) return response.type === "opaqueredirect";
  const text = await response.clone().text();
  if (!text.includes("<title>stepfem")) return text !== "";
  const unknown = (text.match(/assets\/[^"]+/g) ?? []).filter((name) => !FILES[name]);
  const answers = await Promise.all(unknown.map((name) => fetch(name, { method: "HEAD" })));
  return answers.every(({ ok, headers }) => ok && !headers.get("content-type")?.includes("html"));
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
  const usable = fresh.then(async (response) => ((await isUsable(response)) ? response : kept));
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
