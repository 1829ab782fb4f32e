import { defineConfig } from "@playwright/test";

const PORT = Number(process.env.TEST_PORT ?? 4317);

export default defineConfig({
  projects: [
    { name: "browser", testDir: "tests/browser", retries: 1 },
    { name: "firefox", testDir: "tests/firefox", retries: 1 },
    { name: "install", testDir: "tests/install" },
    { name: "bench", testDir: "tests/bench" },
  ],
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
    // Emulating a graphics card would take the processor from the page.
    launchOptions: { executablePath: process.env.CHROMIUM, args: ["--disable-gpu"] },
  },
  webServer: {
    command: `npx vite preview --host 127.0.0.1 --port ${PORT} --strictPort --base /some/folder/`,
    port: PORT,
  },
});
