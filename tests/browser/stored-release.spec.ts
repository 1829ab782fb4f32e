// For one who has the whole course, the service worker stores a release whole or not at all, whatever the server answers.

import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { title } from "./page.ts";
import { host } from "./site.ts";

test.use({ serviceWorkers: "allow" });

const LOGIN = { status: 200, headers: { "content-type": "text/html" }, body: "<h1>Log in</h1>" };
const redirect = (location) => ({ status: 302, headers: { location } });
const isSolver = (name) => name.endsWith(".wasm");
const renamed = (content) => String(content).replace(/assets\/([^"]+\.js)/, "assets/new-$1");

/** The files that differ in the second release. The others are taken over from the first. */
const CHANGED = /\.(wasm|css)$/;
const UNCACHED = { "cache-control": "no-store" };
const changed = (content) => Buffer.concat([content, Buffer.from("\n")]);

function workerOf(script: string, release: string): string {
  const rehashed = (entry, name) => {
    if (release === "first" || !CHANGED.test(name)) return entry;
    const hash = createHash("sha256").update(changed(readFileSync(`dist/${name}`)));
    return `"${name}":"${hash.digest("base64").slice(0, 8)}"`;
  };
  return script
    .replace('RELEASE = "', `$&${release}`)
    .replace(/"(assets\/[^"]+)":"[^"]+"/g, rehashed);
}

/** What the server gives in place of some files while the second release is being stored. */
const MISHAPS = {
  "a login page for the page": (name) => name === "index.html" && LOGIN,
  "a login page for a file": (name) => name.endsWith(".css") && LOGIN,
  "a redirect for the page": (name) => name === "index.html" && redirect("licenses.txt"),
  "a redirect for a file": (name) => isSolver(name) && redirect("../licenses.txt"),
  "half a file": (name, content) =>
    isSolver(name) && { status: 200, body: content.subarray(0, 9000) },
  "a missing file": (name) => isSolver(name) && { status: 404 },
  "another release's page": (name, content) => name === "index.html" && renamed(content),
};

/** Runs in the page: leaves what release 0.1.0 left, which always stored the whole course. */
async function asIfStoredOnce() {
  const cache = await caches.open(`stepfem ${new URL("./", location.href)} 0.1.0`);
  await cache.put("./", new Response("<title>stepfem</title>"));
}

/** Runs in the page: fetches the worker anew, and tells how its installation ends. */
async function install() {
  const known = await navigator.serviceWorker.getRegistration();
  const { installing } = await (known?.update() ?? navigator.serviceWorker.register("./sw.js"));
  while (!["activated", "redundant"].includes(installing.state))
    await new Promise((changed) => installing.addEventListener("statechange", changed));
  return installing.state;
}

test("only a whole release is stored, and until then the last one serves", async ({ page }) => {
  let [release, isUp] = ["first", true];
  let mishap = (_name, _content): unknown => false;
  const server = await host("dist", (name, content) => {
    if (!isUp) return undefined;
    const isChanged = release === "second" && CHANGED.test(name);
    if (name === "sw.js") return workerOf(String(content), release);
    return (
      mishap(name, content) ||
      (isChanged ? { status: 200, headers: UNCACHED, body: changed(content) } : content)
    );
  });
  // Compressing is slow, and a page without scripts starts no installation of its own.
  await page.context().setExtraHTTPHeaders({ "accept-encoding": "identity" });
  await page.goto(`${server.address}licenses.txt`);
  const stored = () => page.evaluate(() => caches.keys());
  await page.evaluate(asIfStoredOnce);
  expect(await page.evaluate(install)).toBe("activated");
  const first = await stored();

  release = "second";
  for (const [name, answer] of Object.entries(MISHAPS)) {
    mishap = answer;
    expect(await page.evaluate(install), name).toBe("redundant");
    expect(await stored(), name).toEqual(first);
  }

  // The new page is up, but its script is not yet.
  await page.goto(`${server.address}#/frame/forces/6`);
  await expect(title(page)).toHaveText("The bending moment diagram");
  isUp = false;
  await page.reload();
  await expect(title(page)).toHaveText("The bending moment diagram");
  server.close();
});

test("a page that the host redirects to works offline", async ({ page }) => {
  let [requests, isUp] = [0, true];
  const server = await host("dist", (name, content) =>
    name === "index.html" && requests++ === 0 ? redirect("index.html") : isUp && content,
  );
  await page.context().setExtraHTTPHeaders({ "accept-encoding": "identity" });
  await page.goto(`${server.address}licenses.txt`);
  await page.evaluate(asIfStoredOnce);
  expect(await page.evaluate(install)).toBe("activated");
  isUp = false;
  await page.goto(`${server.address}#/frame/forces/6`);
  await expect(title(page)).toHaveText("The bending moment diagram");
  server.close();
});
