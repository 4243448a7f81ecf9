// Folds Trunk's output into one index.html that needs no other file and may make no request.

import { createHash } from "node:crypto";
import { readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";

const STYLES = ["base", "layout", "form", "results", "briefing"];
const staging = process.env.TRUNK_STAGING_DIR;
if (!staging) throw new Error("Trunk runs this script. Use scripts/build.");

/** @type {(path: string) => string} */
const text = (path) => readFileSync(path, "utf8");

/** @type {(name: string) => string} */
const wasm = (name) => gzipSync(readFileSync(join(staging, `${name}_bg.wasm`)), { level: 9 }).toString("base64");

/**
 * A binary's generated bindings, followed by the script that starts it.
 * @param {string} name
 * @returns {string}
 */
function script(name) {
  const source = `${text(join(String(staging), `${name}.js`))}\n${text(`src/${name}/boot.js`)}`;
  if (/<\/script|<!--/i.test(source)) throw new Error(`The ${name} script holds text that would end its element.`);
  return source;
}

const main = script("app");
const policy = [
  "default-src 'none'",
  `script-src 'sha256-${createHash("sha256").update(main).digest("base64")}' 'wasm-unsafe-eval'`,
  "worker-src blob:",
  "style-src 'unsafe-inline'",
  "img-src data:",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

/** @type {Record<string, string[]>} */
const parts = {
  policy: [`<meta http-equiv="Content-Security-Policy" content="${policy}" />`],
  styles: [
    `<link rel="icon" href="data:image/svg+xml;base64,${readFileSync("public/icon.svg").toString("base64")}" />`,
    `<style>${STYLES.map((name) => text(`style/${name}.css`)).join("\n")}</style>`,
  ],
  scripts: [
    `<script type="text/plain" id="page-wasm">${wasm("app")}</script>`,
    `<script type="text/plain" id="engine-wasm">${wasm("worker")}</script>`,
    `<script type="text/plain" id="engine-script">${script("worker")}</script>`,
    `<script>${main}</script>`,
  ],
};

const page = text("index.html")
  .replace(/^ *<link data-trunk[^>]*>\n/gm, "")
  .replace(/<!-- (\w+) -->/g, (_, name) => parts[name].join("\n"));
for (const name of readdirSync(staging)) rmSync(join(staging, name), { recursive: true });
writeFileSync(join(staging, "index.html"), page);
