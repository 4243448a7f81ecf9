// Times the page as its user waits: from an action to the frame that shows its results.

import { stringify } from "smol-toml";

/** @typedef {import("playwright-core").Page} Page */

let opened = 0;

/**
 * From choosing a scenario's file. Each has its own title and seed, so that nothing is reused.
 * @param {Page} page
 * @param {object} scenario
 * @returns {Promise<number>}
 */
export async function waitFor(page, scenario) {
  opened += 1;
  const title = `Timed run ${opened}.`;
  const timing = await page.evaluateHandle((title) => {
    const frame = () => new Promise(requestAnimationFrame);
    const results = () => document.getElementById("results");
    const shown = async () => {
      /** @type {Event} */
      const chosen = await new Promise((resolve) => addEventListener("change", resolve, { capture: true, once: true }));
      do await frame();
      while (results()?.ariaBusy === "true" || !results()?.textContent?.includes(title));
      await new Promise((resolve) => setTimeout(resolve));
      return performance.now() - chosen.timeStamp;
    };
    return { ms: shown() };
  }, title);
  const buffer = Buffer.from(stringify({ format: 1, title, seed: opened, ...scenario }));
  await page.getByLabel("Open scenario").setInputFiles({ name: `${opened}.toml`, mimeType: "text/plain", buffer });
  return timing.evaluate((timing) => timing.ms);
}

/**
 * From an edit of a field.
 * @param {import("playwright-core").Locator} input
 * @returns {Promise<number>}
 */
export const waitAfterEdit = (input) =>
  input.evaluate(async (/** @type {HTMLInputElement} */ input) => {
    const frame = () => new Promise(requestAnimationFrame);
    await frame();
    const start = performance.now();
    input.value = input.value.replace(/\d+(\.\d+)?(?=%?$)/, (number) => String(Number(number) * 0.99));
    input.dispatchEvent(new Event("input", { bubbles: true }));
    do await frame();
    while (document.getElementById("results")?.ariaBusy === "true");
    if (!document.querySelector(".headline")) throw new Error(`The edit was refused: ${input.value}`);
    return performance.now() - start;
  });
