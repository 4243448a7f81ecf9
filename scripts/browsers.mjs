// Finds and starts the browsers that the tests and the benchmark drive.

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

export const IS_QUICK = Boolean(process.env.HIGHWATER_QUICK);
export const PAGE = fileURLToPath(new URL(IS_QUICK ? "../target/quick-page/index.html" : "../dist/index.html", import.meta.url));

/**
 * @param {string} setting An environment variable that overrides the search.
 * @param {string[]} names Commands to look for on the PATH.
 * @returns {string}
 */
export function findBrowser(setting, names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const found = process.env[setting] ?? names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (!found) throw new Error(`${names[0]} is not on the PATH. Install it, or set ${setting} to its path.`);
  return found;
}

/** @returns {Promise<import("playwright-core").Browser>} */
export function launchChromium() {
  const executablePath = findBrowser("CHROMIUM", ["chromium", "chromium-browser", "google-chrome"]);
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}
