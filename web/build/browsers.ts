// The oldest browsers that the page is built for, and the check that turns older ones away.

import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import type { Plugin } from "vite";

/** docs/limits.md says what sets each. */
export const OLDEST = { safari: "16.4", ios: "16.4", chrome: "111", edge: "111", firefox: "121" };

export const TARGET = Object.entries(OLDEST).map(([name, version]) => name + version);

const CHECK = new URL("../src/browser-check.js", import.meta.url);

function checkScript(): string {
  const source = readFileSync(CHECK, "utf8");
  const versions: Record<string, string> = OLDEST;
  return source.replace(/^ *\/\/.*\n/gm, "").replace(/%(\w+)%/g, (_, id) => `${versions[id]}`);
}

/** The check stays out of the bundle, which an old browser cannot even read. It runs first. */
export function browserCheck({ isInline }: { isInline: boolean }): Plugin {
  const script = checkScript();
  const fileName = `assets/check-${createHash("sha256").update(script).digest("hex").slice(0, 8)}.js`;
  return {
    name: "browser-check",
    apply: "build",
    generateBundle() {
      if (!isInline) this.emitFile({ type: "asset", fileName, source: script });
    },
    transformIndexHtml: () => [
      {
        tag: "script",
        injectTo: "body",
        ...(isInline ? { children: script } : { attrs: { src: `./${fileName}` } }),
      },
    ],
  };
}
