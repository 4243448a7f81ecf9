// The page on a host that sends a security policy of its own.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { after, test } from "node:test";
import { PAGE, launchChromium } from "../../scripts/browsers.mjs";
import { HOST_POLICY } from "../../scripts/loader.mjs";

const DOCUMENTED = readFileSync(new URL("../../docs/hosting.md", import.meta.url), "utf8").match(/Content-Security-Policy: (.*)/)[1];
const browser = await launchChromium();
after(() => browser.close());

async function openUnder(context, policy, prepare = () => {}) {
  const server = createServer((_, response) => response.writeHead(200, { "content-type": "text/html", "content-security-policy": policy }).end(readFileSync(PAGE)));
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const page = await browser.newPage();
  context.after(() => page.close().finally(() => server.close().closeAllConnections()));
  await page.addInitScript(prepare);
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  return page;
}

test("the documented policy is enough, with the script’s hash or without", async (context) => {
  assert.ok(DOCUMENTED.includes(HOST_POLICY));
  const hash = readFileSync(PAGE, "utf8").match(/'sha256-.*?'/)[0];
  for (const policy of [DOCUMENTED, DOCUMENTED.replace("'unsafe-inline'", hash)]) {
    const page = await openUnder(context, policy);
    await page.locator('#results[aria-busy="false"]', { hasText: "expected payout" }).waitFor();
    assert.doesNotMatch(await page.locator("body").innerText(), /cannot start/);
  }
});

for (const [what, policy, words] of [
  ["the worker", DOCUMENTED.replace("blob:", "'self'"), "background worker"],
  ["WebAssembly", DOCUMENTED.replace("'wasm-unsafe-eval'", ""), "needs WebAssembly"],
  ["the script", "default-src 'self'", "needs JavaScript"],
]) {
  test(`a host that blocks ${what} is told what to allow`, async (context) => {
    const page = await openUnder(context, policy);
    await page.getByText(words).waitFor({ timeout: 8000 });
    assert.ok((await page.locator("body").innerText()).includes(HOST_POLICY));
  });
}

test("a worker that never answers is reported", async (context) => {
  const page = await openUnder(context, DOCUMENTED, () => (window.Worker = class {}));
  await page.getByText("background worker").waitFor();
});
