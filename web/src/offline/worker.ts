// The service worker. It keeps what the user has visited, and the whole course for those who want it.

interface Lifetime extends Event {
  waitUntil(work: Promise<unknown>): void;
}

interface Fetch extends Lifetime {
  request: Request;
  respondWith(response: Promise<Response>): void;
}

/** From the page. */
export interface Wish {
  /** The files that it has downloaded. */
  visited: string[];
  language: string;
  wantsWhole: boolean;
}

/** To the page: how far the whole course is stored, in its language. */
export type Storing =
  { status: "partial" | "whole" | "failed" } | { status: "storing"; fraction: number };

// The build fills these in. A new release changes them, and with them this file.
declare const RELEASE: string;
/** Each file's name, with the start of its SHA-256 hash. */
declare const FILES: Record<string, string>;
/** Those that the page itself names. */
declare const ENTRIES: string[];
declare const registration: ServiceWorkerRegistration;
declare const clients: { claim(): Promise<void> };
declare function skipWaiting(): Promise<void>;

/** Several copies of the site may share one host. */
const PREFIX = `stepfem ${registration.scope} `;
/** An entry of the cache: the languages in which it holds the whole course. */
const WHOLE = "whole.json";
/** Release 0.1.0 has no such entry, and always stored everything. */
const ONCE_WHOLE = ["en", "de"];
/** In milliseconds: how long a weak network may keep the page waiting. */
const PATIENCE = 3000;

/** A browser does not show a stored page that came by a redirect, but it shows a copy. */
async function copyOf(response: Response): Promise<Response> {
  return new Response(await response.blob(), { headers: response.headers });
}

/** Whatever is not the file is refused: a login page, a part of it, or another release's. */
async function intact(name: string, response: Response | undefined): Promise<Response> {
  if (!response) throw new Error(`${name} is missing`);
  const digest = await crypto.subtle.digest("SHA-256", await response.clone().arrayBuffer());
  const hash = btoa(String.fromCharCode(...new Uint8Array(digest)));
  if (hash.startsWith(FILES[name] ?? "?")) return copyOf(response);
  throw new Error(`the server's ${name} is not that of this release`);
}

/** From an earlier release or the browser's own cache if it can, so that nothing comes twice. */
async function verified(name: string): Promise<Response> {
  return intact(name, await caches.match(name, { ignoreVary: true }))
    .catch(async () => intact(name, await fetch(name, { cache: "force-cache" })))
    .catch(async () => intact(name, await fetch(name, { cache: "reload" })));
}

/** A host may add to the page, so it is known by the files that it names and not by its hash. */
async function ownPage(): Promise<Response> {
  const response = await fetch("./", { cache: "reload" });
  const text = await response.clone().text();
  if (ENTRIES.every((name) => text.includes(name))) return copyOf(response);
  throw new Error("the server's page is not that of this release");
}

function wholeCourse(languages: string[]): string[] {
  return Object.keys(FILES).filter((name) => {
    const language = /\.([\w-]+)\.json$/.exec(name)?.[1];
    return !language || languages.includes(language);
  });
}

async function wholeLanguages(cache: Cache): Promise<string[]> {
  return (await (await cache.match(WHOLE))?.json()) ?? ONCE_WHOLE;
}

async function earlierReleases(): Promise<string[]> {
  return (await caches.keys()).filter(
    (name) => name.startsWith(PREFIX) && name !== PREFIX + RELEASE,
  );
}

/** What the release before has kept, as files of this one. Their names differ only by a hash. */
async function inheritance(): Promise<{ names: string[]; languages: string[] }> {
  const before = (await earlierReleases()).at(-1);
  if (!before) return { names: [], languages: [] };
  const cache = await caches.open(before);
  const languages = await wholeLanguages(cache);
  const unhashed = (name: string): string => name.replace(/.*\//, "").replace(/-[\w-]{8}\./, ".");
  const kept = new Set((await cache.keys()).map(({ url }) => unhashed(url)));
  const visited = Object.keys(FILES).filter((name) => kept.has(unhashed(name)));
  return { names: [...visited, ...(languages.length ? wholeCourse(languages) : [])], languages };
}

/** All or nothing. After a failure, the release before stays, and the next visit tries again. */
async function install(): Promise<void> {
  const { names, languages } = await inheritance();
  const responses = await Promise.all(
    [...new Set(["./", ...ENTRIES, ...names])].map(
      async (name) => [name, await (name === "./" ? ownPage() : verified(name))] as const,
    ),
  );
  const cache = await caches.open(PREFIX + RELEASE);
  try {
    await cache.put(WHOLE, new Response(JSON.stringify(languages)));
    await Promise.all(responses.map(([name, response]) => cache.put(name, response)));
  } catch (error) {
    await caches.delete(PREFIX + RELEASE);
    throw error;
  }
  await skipWaiting();
}

/** The release before stays, because an open page may still ask for its files. */
async function activate(): Promise<void> {
  await Promise.all((await earlierReleases()).slice(0, -1).map((name) => caches.delete(name)));
  await clients.claim();
}

async function keep(cache: Cache, name: string): Promise<void> {
  if (!(await cache.match(name, { ignoreVary: true }))) await cache.put(name, await verified(name));
}

/** Whoever has the whole course gets it in each language that they turn to. */
async function grant(wish: Wish, tell: (storing: Storing) => void): Promise<void> {
  const cache = await caches.open(PREFIX + RELEASE);
  const visited = wish.visited.filter((name) => FILES[name]);
  await Promise.allSettled(visited.map((name) => keep(cache, name)));
  const languages = await wholeLanguages(cache);
  if (languages.includes(wish.language)) return tell({ status: "whole" });
  if (!wish.wantsWhole && languages.length === 0) return tell({ status: "partial" });

  const names = wholeCourse([wish.language]);
  let stored = 0;
  const outcomes = await Promise.allSettled(
    names.map(async (name) => {
      await keep(cache, name);
      tell({ status: "storing", fraction: ++stored / names.length });
    }),
  );
  if (outcomes.some(({ status }) => status === "rejected")) return tell({ status: "failed" });
  await cache.put(WHOLE, new Response(JSON.stringify([...languages, wish.language])));
  tell({ status: "whole" });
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

/** One wish at a time, so that no file is fetched twice. */
let granting: Promise<unknown> = Promise.resolve();
addEventListener("message", (event: MessageEvent<Wish>) => {
  const tell = (storing: Storing): void => event.source?.postMessage(storing);
  granting = granting.then(() => grant(event.data, tell)).catch(() => tell({ status: "failed" }));
  (event as unknown as Lifetime).waitUntil(granting);
});
