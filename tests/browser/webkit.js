// Starts WebKitGTK on a display of its own, and speaks W3C WebDriver to it. Playwright drives only its own WebKit build.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { findBrowser } from "../../scripts/browsers.mjs";

const PATIENCE_MS = 60_000;

/** The first truthy result of `attempt`, which may also throw until then. */
async function until(attempt, what) {
  let last;
  for (const end = Date.now() + PATIENCE_MS; Date.now() < end; await pause(100)) {
    const found = await attempt().catch((error) => void (last = error));
    if (found) return found;
  }
  throw new Error(`WebKit waited in vain for ${what}`, { cause: last });
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Returns the driver's address. Whatever is started ends with the test. */
async function startDriver(context) {
  const screen = spawn(findBrowser("XVFB", ["Xvfb"]), ["-displayfd", "1", "-screen", "0", "1366x900x24", "-nolisten", "tcp"], { stdio: ["ignore", "pipe", "ignore"] });
  context.after(() => screen.kill());
  const [display] = await once(screen.stdout, "data", { signal: AbortSignal.timeout(PATIENCE_MS) });

  const [home, port] = [mkdtempSync(join(tmpdir(), "highwater-webkit-")), await freePort()];
  const env = { PATH: process.env.PATH, HOME: home, LANG: "C.UTF-8", DISPLAY: `:${String(display).trim()}`, NO_AT_BRIDGE: "1", WEBKIT_DISABLE_COMPOSITING_MODE: "1" };
  // In a process group of its own, so that the browser ends with it.
  const driver = spawn(findBrowser("WEBKIT_DRIVER", ["WebKitWebDriver"]), [`--port=${port}`], { env, stdio: "ignore", detached: true });
  context.after(() => driver.exitCode === null && process.kill(-driver.pid, "SIGKILL"));
  const address = `http://127.0.0.1:${port}`;
  await until(() => fetch(`${address}/status`), "its driver");
  return address;
}

async function post(url, body) {
  const response = await fetch(url, { method: "POST", body: JSON.stringify(body), signal: AbortSignal.timeout(PATIENCE_MS) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
  return value;
}

export async function launchWebKit(context) {
  const address = await startDriver(context);
  const { sessionId } = await post(`${address}/session`, { capabilities: {} });
  const command = (path, body = {}) => post(`${address}/session/${sessionId}/${path}`, body);
  const evaluate = (script, ...args) => command("execute/sync", { script: `return (${script})(...arguments)`, args });
  return {
    evaluate,
    goto: (url) => command("url", { url }),
    reload: () => command("refresh"),
    waitFor: (script, ...args) => until(() => evaluate(script, ...args), `${script} with ${args}`),
    /** For a file input, `text` is the file's path. */
    sendKeys: (element, text) => command(`element/${Object.values(element)[0]}/value`, { text }),
  };
}
