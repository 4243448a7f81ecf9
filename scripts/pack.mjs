// Folds Trunk's output into one index.html that needs no other file and may make no request.

import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

import { loaderWords, unstarted } from "./loader.mjs";

const STYLES = ["base", "layout", "form", "results", "briefing"];
const staging = process.env.TRUNK_STAGING_DIR;
if (!staging) throw new Error("Trunk runs this script. Use scripts/build.");

/** @type {(path: string) => string} */
const text = (path) => readFileSync(path, "utf8");

/**
 * A module without its custom sections, which hold the names of its functions and are a tenth of its size.
 * @param {Buffer} module
 * @returns {Buffer}
 */
function stripped(module) {
  const kept = [module.subarray(0, 8)];
  for (let start = 8, end = 8; start < module.length; start = end) {
    // A section is its kind in one byte, its size in LEB128, and its contents.
    let [size, shift] = [0, 0];
    do size |= (module[++end] & 127) << (7 * shift++);
    while (module[end] > 127);
    end += 1 + size;
    if (module[start] !== 0) kept.push(module.subarray(start, end));
  }
  return Buffer.concat(kept);
}

/**
 * Each four bytes as five characters, which is 6% shorter than base64. The digits run from "(" to "|", with "~" in place
 * of "<", so that they can never end their element. 
 * @param {Buffer} bytes
 * @returns {string}
 */
function base85(bytes) {
  const padded = Buffer.concat([bytes], Math.ceil(bytes.length / 4) * 4);
  const digits = Buffer.alloc((padded.length / 4) * 5).map((_, at) => 40 + (Math.floor(padded.readUInt32BE(4 * Math.floor(at / 5)) / 85 ** (4 - (at % 5))) % 85));
  return Buffer.from(digits).toString("latin1").replaceAll("<", "~");
}

/** @returns {string} The lengths of the page's module and the engine's, and then both in one stream. */
function modules() {
  const both = ["app", "worker"].map((name) => stripped(readFileSync(join(String(staging), `${name}_bg.wasm`))));
  const options = ["--format=lzma", "--lzma1=preset=9e,dict=16MiB,lc=4,lp=0,pb=0"];
  const packed = execFileSync("xz", options, { input: Buffer.concat(both), maxBuffer: Infinity });
  return [...both.map((module) => module.length), base85(packed)].join(" ");
}

/**
 * A binary's generated bindings, followed by the script that starts it.
  * @param {string} name
 * @param {...string} needed Scripts in its folder that come first.
 * @returns {string}
 */
function script(name, ...needed) {
  const source = [join(String(staging), `${name}.js`), ...[...needed, "boot.js"].map((file) => `src/${name}/${file}`)].map(text).join("\n");
  if (/<\/script|<!--/i.test(source)) throw new Error(`The ${name} script holds text that would end its element.`);
  return source;
}

const main = script("app", "lzma.js");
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
  unstarted: unstarted(),
  scripts: [
    `<script type="application/json" id="loader-words">${JSON.stringify(loaderWords()).replaceAll("<", "\\u003c")}</script>`,
    `<script type="text/plain" id="modules">${modules()}</script>`,
    `<script type="text/plain" id="engine-script">${script("worker")}</script>`,
    `<script>${main}</script>`,
  ],
};

const page = text("index.html")
  .replace(/^ *<link data-trunk[^>]*>\n/gm, "")
  .replace(/<!-- (\w+) -->/g, (_, name) => parts[name].join("\n"));
for (const name of readdirSync(staging)) rmSync(join(staging, name), { recursive: true });
writeFileSync(join(staging, "index.html"), page);
