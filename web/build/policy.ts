// The Content-Security-Policy. It stands in the page itself, so it holds on any server and on a disk.

import { createHash } from "node:crypto";
import type { Plugin } from "vite";

function withPolicy(html: string, sources: Record<string, string>): string {
  const rules = {
    "default-src": "'none'",
    ...sources,
    "base-uri": "'none'",
    "form-action": "'none'",
  };
  const policy = Object.entries(rules).map((rule) => rule.join(" "));
  const tag = `<meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}" />`;
  return html.replace(/<meta charset[^>]*>/, `$&\n    ${tag}`);
}

/** Not while serving, where Vite injects its own styles. */
export function sitePolicy(): Plugin {
  return {
    name: "policy",
    apply: "build",
    transformIndexHtml: (html) =>
      withPolicy(html, {
        "script-src": "'self' 'wasm-unsafe-eval'",
        "style-src": "'self'",
        "font-src": "'self'",
        "connect-src": "'self'",
        "worker-src": "'self'",
        "manifest-src": "'self'",
        // An exported figure is previewed and turned into a PNG as an image.
        "img-src": "'self' data:",
      }),
  };
}

const SCRIPTS = /<script[^>]*>(.*?)<\/script>/gs;

/** With everything inlined, the scripts and the one style sheet are named by their hashes. */
export function withInlinePolicy(html: string): string {
  const scripts = Array.from(html.matchAll(SCRIPTS), ([, script = ""]) => script);
  const [, style = ""] = /<style[^>]*>(.*?)<\/style>/s.exec(html.replace(SCRIPTS, "")) ?? [];
  const hash = (text: string): string =>
    `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
  return withPolicy(html, {
    "script-src": `${scripts.map(hash).join(" ")} 'wasm-unsafe-eval'`,
    "style-src": hash(style),
    "font-src": "data:",
    "connect-src": "data:",
    "worker-src": "blob:",
    "img-src": "data:",
  });
}
