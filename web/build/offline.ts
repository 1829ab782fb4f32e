// The two ways to work without a network: a service worker for the site, and one file for a disk.

import { createHash } from "node:crypto";
import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { minify, type Plugin, transformWithOxc } from "vite";
import { withInlinePolicy } from "./policy.ts";
import { PSEUDO } from "./texts/message.ts";

const WORKER = new URL("../src/offline/worker.ts", import.meta.url);
const ICON = new URL("../public/icon.svg", import.meta.url);

/** Enough to tell a damaged file. Every visitor downloads the list, and hashes do not compress. */
const HASH_LENGTH = 8;

function sha256(content: string | Buffer): Buffer {
  return createHash("sha256").update(content).digest();
}

export function serviceWorker(): Plugin {
  return {
    name: "service-worker",
    apply: "build",
    enforce: "post",
    // Only on the disk do the files have their final content.
    async writeBundle({ dir = "" }, bundle) {
      const assets = Object.keys(bundle).filter((name) => name.startsWith("assets/"));
      const files: Record<string, string> = {};
      const offered = assets.filter((name) => !name.endsWith(`.${PSEUDO}.json`));
      for (const name of [...offered, "icon.svg"].sort())
        files[name] = sha256(await readFile(join(dir, name)))
          .toString("base64")
          .slice(0, HASH_LENGTH);
      const page = await readFile(join(dir, "index.html"), "utf8");
      const entries = assets.filter((name) => page.includes(name));
      const script = await transformWithOxc(await readFile(WORKER, "utf8"), "worker.ts");
      const { code } = await minify("sw.js", script.code.replace("export {};", ""), {
        mangle: false,
      });
      const release = sha256(JSON.stringify([files, page, code])).toString("hex");
      const facts = Object.entries({
        RELEASE: release.slice(0, 16),
        FILES: files,
        ENTRIES: entries,
      })
        .map(([name, value]) => `const ${name} = ${JSON.stringify(value)};\n`)
        .join("");
      await writeFile(join(dir, "sw.js"), facts + code);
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
        const html = String(page.source)
          .replace(/href="\.?\/icon\.svg"/, `href="${icon}"`)
          .replace(/<link rel="manifest"[^>]*>/, "");
        for (const name of Object.keys(bundle)) delete bundle[name];
        const source = `${withInlinePolicy(html)}<!--\n${licences.join("\n").replaceAll("--", "- -")}\n-->\n`;
        this.emitFile({ type: "asset", fileName: "stepfem.html", source });
      },
    },
  };
}
