import { defineConfig } from "@playwright/test";

const PORT = Number(process.env.TEST_PORT ?? 4317);

export default defineConfig({
  projects: [
    {
      name: "browser",
      testDir: "tests/browser",
      // Otherwise each test would have the solver compressed anew, and store the whole site.
      use: { extraHTTPHeaders: { "accept-encoding": "identity" }, serviceWorkers: "block" },
    },
    { name: "firefox", testDir: "tests/firefox", fullyParallel: false },
    { name: "webkit", testDir: "tests/webkit", fullyParallel: false },
    { name: "exports", testDir: "tests/exports" },
    { name: "install", testDir: "tests/install" },
    { name: "pictures", testDir: "tests/pictures", use: { serviceWorkers: "block" } },
    { name: "bench", testDir: "tests/bench" },
  ],
  grepInvert: process.env.SOAK_ROUNDS ? undefined : /@soak-only/,
  timeout: 240_000,
  expect: { timeout: 15_000 },
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  reporter: "list",
  use: {
    // A sub-folder, since the site must work from any.
    baseURL: `http://127.0.0.1:${PORT}/some/folder/`,
    viewport: { width: 1280, height: 720 },
    locale: "en-GB",
    contextOptions: { reducedMotion: "reduce" },
    launchOptions: {
      executablePath: process.env.CHROMIUM,
      args: [
        // Emulating a graphics card would take the processor from the page.
        "--disable-gpu",
        // Otherwise the headless shell sets text wider than the browser does.
        "--font-render-hinting=none",
      ],
    },
  },
  webServer: {
    command: `npx vite preview --host 127.0.0.1 --port ${PORT} --strictPort --base /some/folder/`,
    port: PORT,
    // A server that is killed leaves its lock behind, and the next one then refuses to start.
    gracefulShutdown: { signal: "SIGTERM", timeout: 5000 },
  },
});
