// The two ways to work without a network: a service worker for the site, and one file for a disk.

import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";
import { type Plugin, transformWithOxc } from "vite";
import { withInlinePolicy } from "./policy.ts";

const WORKER = new URL("../src/offline/worker.ts", import.meta.url);
const ICON = new URL("../public/icon.svg", import.meta.url);

export function serviceWorker(): Plugin {
  return {
    name: "service-worker",
    apply: "build",
    enforce: "post",
    async generateBundle(_, bundle) {
      // Their names hold hashes of their content.
      const files = [
        ...Object.keys(bundle).filter((name) => name.startsWith("assets/")),
        "icon.svg",
      ].sort();
      const page = bundle["index.html"];
      const hash = createHash("sha256")
        .update(files.join())
        .update(page?.type === "asset" ? page.source : "");
      const facts = `const RELEASE = "${hash.digest("hex").slice(0, 16)}";\nconst FILES = ${JSON.stringify(files)};\n`;
      const { code } = await transformWithOxc(await readFile(WORKER, "utf8"), "worker.ts");
      this.emitFile({
        type: "asset",
        fileName: "sw.js",
        source: facts + code.replace("export {};", ""),
      });
    },
  };
}

/** Runs after everything has been inlined. The licences travel inside, as they must. */
export function singleFile(): Plugin {
  return {
    name: "single-file",
    enforce: "post",
    generateBundle: {
      order: "post",
      async handler(_, bundle) {
        const page = bundle["index.html"];
        if (page?.type !== "asset") throw new Error("the build has no page");
        const folder = new URL("../../dist/", import.meta.url);
        const names = ["licenses.txt", "license-text-font.txt", "license-math-font.txt"];
        const licences = await Promise.all(
          names.map((name) => readFile(new URL(name, folder), "utf8")),
        );
        const icon = `data:image/svg+xml,${encodeURIComponent(await readFile(ICON, "utf8"))}`;
        const html = String(page.source).replace(/href="\.?\/icon\.svg"/, `href="${icon}"`);
        for (const name of Object.keys(bundle)) delete bundle[name];
        const source = `${withInlinePolicy(html)}<!--\n${licences.join("\n").replaceAll("--", "- -")}\n-->\n`;
        this.emitFile({ type: "asset", fileName: "stepfem.html", source });
      },
    },
  };
}
