import { defineConfig } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";
import { serviceWorker, singleFile } from "./web/build/offline.ts";
import { subsetFonts } from "./web/build/subset-fonts.ts";

// The mode "single" adds stepfem.html to a site that is built already.
export default defineConfig(({ mode }) => ({
  root: "web",
  // Relative addresses let the site run from any folder.
  base: "./",
  clearScreen: false,
  ...(mode === "single"
    ? {
        plugins: [subsetFonts(), viteSingleFile(), singleFile()],
        build: { outDir: "../dist", emptyOutDir: false, copyPublicDir: false },
      }
    : {
        plugins: [subsetFonts(), serviceWorker()],
        build: { outDir: "../dist", emptyOutDir: true, license: { fileName: "licenses.txt" } },
      }),
}));
