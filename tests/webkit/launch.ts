// WebKitGTK's MiniBrowser, on a screen that nobody sees.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Builder } from "selenium-webdriver";
import { waitForServer } from "selenium-webdriver/http/util.js";
import { findFreePort } from "selenium-webdriver/net/portprober.js";

const GTK_FILES = {
  // The page sees this as a wish for reduced motion.
  "settings.ini":
    "[Settings]\ngtk-enable-animations=false\ngtk-xft-hinting=0\ngtk-xft-hintstyle=hintnone\n",
  // Otherwise the toolbar keeps the window 447 px wide, which is more than a phone.
  "gtk.css": "* { min-width: 0; margin: 0; padding: 0; font-size: 6px; }\n",
};

export async function launch() {
  const home = mkdtempSync(join(tmpdir(), "stepfem-webkit-"));
  mkdirSync(join(home, "gtk-3.0"));
  for (const [name, text] of Object.entries(GTK_FILES))
    writeFileSync(join(home, "gtk-3.0", name), text);

  const port = await findFreePort("127.0.0.1");
  const screen = ["--auto-servernum", "--server-args=-screen 0 1600x1200x24"];
  const program = ["WebKitWebDriver", `--port=${port}`];
  const server = spawn("xvfb-run", [...screen, "dbus-run-session", ...program], {
    // A process group of its own, so that all of it can be ended at once.
    detached: true,
    stdio: "ignore",
    env: {
      ...process.env,
      TMPDIR: home,
      XDG_CONFIG_HOME: home,
      XDG_CACHE_HOME: home,
      XDG_DATA_HOME: home,
      GDK_BACKEND: "x11",
      LANGUAGE: "en",
      NO_AT_BRIDGE: "1",
      // Emulating a graphics card would take the processor from the page.
      WEBKIT_DISABLE_COMPOSITING_MODE: "1",
      // The background compiler interrupts WebAssembly with a signal. On x86-64 that now and then
      // overwrites a function's frame: see "Browsers" in docs/limits.md.
      JSC_useConcurrentJIT: "false",
    },
  });
  await once(server, "spawn");
  const ended = once(server, "exit");
  const stop = () => server.exitCode ?? server.signalCode ?? process.kill(-server.pid);
  process.once("exit", stop);
  const end = async () => {
    stop();
    await ended;
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  };

  try {
    const address = `http://127.0.0.1:${port}`;
    await waitForServer(address, 120_000, ended);
    // With no options, the driver starts `MiniBrowser --automation`.
    const driver = await new Builder()
      .disableEnvironmentOverrides()
      .usingServer(address)
      .withCapabilities({ browserName: "MiniBrowser", timeouts: { script: 200_000 } })
      .build();
    return { driver, close: end };
  } catch (error) {
    await end();
    throw error;
  }
}
