import { defineConfig } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";
import { browserCheck, TARGET } from "./web/build/browsers.ts";
import { serviceWorker, singleFile } from "./web/build/offline.ts";
import { sitePolicy } from "./web/build/policy.ts";
import { subsetFonts } from "./web/build/subset-fonts.ts";
import { subsetTemml } from "./web/build/subset-temml.ts";
import { texts } from "./web/build/texts/plugin.ts";

/** A few files compress better than forty, and save their round trips. Each takes its imports along. */
const FIRST_CHUNKS = [
  // Every lesson uses most of what the truss does, and the home page fetches it in any case.
  { name: "start", test: /index\.html$|course.truss.lesson/, priority: 2 },
  { name: "plots", test: /views.plot.Plot\.tsx|kit.(Lab|PicturesAndBoard)\.tsx/, priority: 1 },
  { name: "bending", test: /walkthrough.families.bending.family/ },
];

/** The build has parsed every message, so the page needs no parser. */
const WITHOUT_PARSER = {
  find: /^@formatjs\/icu-messageformat-parser$/,
  replacement: "@formatjs/icu-messageformat-parser/no-parser.js",
};

/** The service worker knows a file in the next release by its name, so a lesson's bears its id. */
function chunkFileNames({ facadeModuleId }: { facadeModuleId?: string | null }): string {
  const lesson = /course.([\w-]+).lesson\.tsx?$/.exec(facadeModuleId ?? "")?.[1];
  return `assets/${lesson ?? "[name]"}-[hash].js`;
}

// The mode "single" adds stepfem.html to a site that is built already.
export default defineConfig(({ mode }) => ({
  root: "web",
  // Relative addresses let the site run from any folder.
  base: "./",
  clearScreen: false,
  ...(mode === "single"
    ? {
        plugins: [
          texts({ isInline: true }),
          subsetFonts(),
          subsetTemml(),
          browserCheck({ isInline: true }),
          viteSingleFile(),
          singleFile(),
        ],
        resolve: { alias: [{ find: /\?worker$/, replacement: "?worker&inline" }] },
        build: { target: TARGET, outDir: "../dist", emptyOutDir: false, copyPublicDir: false },
      }
    : {
        plugins: [
          texts({ isInline: false }),
          subsetFonts(),
          subsetTemml(),
          browserCheck({ isInline: false }),
          sitePolicy(),
          serviceWorker(),
        ],
        resolve: { alias: [WITHOUT_PARSER] },
        build: {
          target: TARGET,
          outDir: "../dist",
          emptyOutDir: true,
          assetsInlineLimit: 0,
          rolldownOptions: { output: { chunkFileNames, codeSplitting: { groups: FIRST_CHUNKS } } },
          license: { fileName: "licenses.txt" },
        },
      }),
}));
