import { defineConfig } from "vite";
import { subsetFonts } from "./web/build/subset-fonts.ts";

export default defineConfig({
  root: "web",
  // Relative addresses let the site run from any folder.
  base: "./",
  plugins: [subsetFonts()],
  build: { outDir: "../dist", emptyOutDir: true, license: { fileName: "licenses.txt" } },
  clearScreen: false,
});
