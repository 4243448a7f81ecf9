// Times the packed page on the data that peers.py left in a folder, and prints it beside the peers.

import { readFileSync, statSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { PAGE, launchChromium } from "../browsers.mjs";
import { column, figure, median, time } from "./engine.mjs";

/** @typedef {import("./engine.mjs").Run} Run */

const folder = process.argv[2];
/** @type {Record<string, { peer: string, ms: number, answer: number }[]>} */
const peers = JSON.parse(readFileSync(join(folder, "peers.json"), "utf8"));
const browser = await launchChromium();
const table = { file: "table" };
/** @type {(value: number) => number} */
const short = (value) => Number(value.toPrecision(3));

/** @returns {Promise<{ page: import("playwright-core").Page, firstAnswerMs: number }>} */
async function open() {
  const page = await browser.newPage({ viewport: { width: 1360, height: 900 } });
  page.setDefaultTimeout(120_000);
  await page.goto(pathToFileURL(PAGE).href);
  const shown = await page.waitForFunction(() => document.querySelector(".headline") && performance.now());
  return { page, firstAnswerMs: Number(await shown.jsonValue()) };
}

const { page } = await open();
/** @type {(rows: number, runs: number) => Promise<Run>} */
const events = (rows, runs) => time(page, { return_periods: [200], risk: { model: "event-table", table } }, { file: join(folder, `events-${rows}.csv`), runs });
/** @type {(resamples: number) => Promise<Run>} */
const record = (resamples) => {
  const risk = { model: "loss-history", table, fit: { family: "gpd", threshold: 10 } };
  return time(page, { risk, cover: { event: { attachment: 50, limit: 150 } }, uncertainty: { resamples } }, { file: join(folder, "record.csv"), runs: 3 });
};
/** @type {(count: number) => Promise<Run>} */
const windstorm = (count) => {
  const locations = Array.from({ length: count }, (_, at) => ({ value: 50 + (at % 97), deductible: 2, limit: 40, speed_factor: 0.8 + (0.4 * at) / count }));
  const storms = Array.from({ length: 10 }, (_, at) => ({ speed: 16 + 4 * at, rate: 2 / 3 ** at }));
  return time(page, { risk: { model: "windstorm", storms, locations, vulnerability: { spread: 0.3, curve: [[10, 0], [60, 0.9]] } } }, { runs: 1 });
};

const weibull = { model: "frequency-severity", frequency: { family: "poisson", mean: 2.93275 }, severity: { family: "weibull", shape: 0.4841, scale: 1 } };
const text = /"""\n(.*)"""/s.exec(readFileSync("public/examples/paudel-as-printed.toml", "utf8"))?.[1] ?? "";
const rings = { model: "bayesian-pareto", minimum_factor: 0.222639, maximum_factor: 1.989432, tail: 1.2, prior: { shape: 0.521 }, simulate: 250_000, table: { text } };
const compound = await time(page, { return_periods: [10, 200], risk: weibull }, { runs: 9 });
const simulate = await time(page, { risk: rings }, { runs: 9 });
const [bootstrap, small, large] = [await record(1000), await events(100_000, 5), await events(1_000_000, 3)];

const minima = column(simulate, "areas", "minimum");
/** @type {[string, number, number, number, number][]} Workload, time, answer, how closely it must agree, target ratio. */
const workloads = [
  ["compound", compound.ms, column(compound, "exceedance", "aep")[1], 1e-3, 0.5],
  ["simulate", simulate.ms, column(simulate, "areas", "simulated_mean").reduce((sum, mean, at) => sum + (0.222639 * mean) / minima[at], 0) / 53, 1e-3, 0.5],
  // An SD from 100 resamples has a standard error of 7%.
  ["bootstrap", bootstrap.ms, figure(bootstrap, "fit_shape_sd"), 0.2, 0.02],
  ["event-table", small.ms, column(small, "exceedance", "aep")[0], 1e-3, 0.5],
  ["read", large.readMs, figure(large, "events_per_year"), 1e-9, 3],
];
console.log(`Chromium ${browser.version()} on ${cpus().length} × ${cpus()[0].model}`);
console.table(
  workloads.map(([workload, ms, answer, tolerance, target]) => {
    const fastest = peers[workload].reduce((a, b) => (a.ms < b.ms ? a : b));
    const agrees = peers[workload].every((peer) => Math.abs(answer / peer.answer - 1) <= tolerance);
    process.exitCode ||= agrees ? 0 : 1;
    return { workload, ms: short(ms), peer: fastest.peer, "peer ms": short(fastest.ms), ratio: short(ms / fastest.ms), target, answer: short(answer), agrees };
  }),
);

/** @type {[string, Run, Run][]} */
const growth = [
  ["rows, from 100,000", small, large],
  ["locations, from 100", await windstorm(100), await windstorm(1000)],
  ["resamples, from 1,000", bootstrap, await record(10_000)],
];
console.table(growth.map(([tenfold, one, ten]) => ({ tenfold, ms: short(ten.ms), time: short(ten.ms / one.ms), MB: short(ten.megabytes), memory: short(ten.megabytes / one.megabytes) })));

/**
 * The time from an edit of a field to the frame that shows its results.
 * @param {import("playwright-core").Locator} input
 * @returns {Promise<number>}
 */
const edit = (input) =>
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

/** @type {Record<string, string | RegExp>} For each model, a field whose change rebuilds the risk. */
const fields = {
  "policy-summary": "Largest payout",
  "loss-history": /^Loss, row 1$/,
  "return-periods": /^loss, row 1$/,
  "event-table": /^rate, row 1$/,
  "year-table": /^loss, row 1$/,
  "frequency-severity": "Average events",
  index: "Full payout",
  pool: "Correlation between members",
  relief: "Cost if it happens",
  "bayesian-pareto": /^return period, row 7$/,
  windstorm: /^Storms a year, row 1$/,
  "annual-maximum": "Weibull scale",
  "claims-history": /^average payment, row 1$/,
};
const settled = page.locator('#results[aria-busy="false"]');
/** @param {string} model */
async function startFrom(model) {
  await page.getByRole("radio", { name: "A policy summary" }).check();
  if (model === "policy-summary") return;
  await page.getByRole("radio", { name: "A file, or a risk model" }).check();
  await page.selectOption("#model", model);
}
const edits = [];
for (const [model, label] of Object.entries(fields)) {
  await startFrom(model);
  const examples = page.getByLabel("Example", { exact: true });
  for (const example of await examples.locator("option").allInnerTexts()) {
    await examples.selectOption({ label: example });
    await settled.waitFor();
    const input = page.getByLabel(label).first();
    if (!(await input.count())) await page.getByText("Edit the rows").click();
    for (const resamples of await page.getByLabel("Resamples").all()) await resamples.fill("");
    await settled.waitFor();
    edits.push({ example, "edit ms": short(median([await edit(input), await edit(input), await edit(input)])) });
  }
}
console.table(edits);

const openings = [];
for (let count = 0; count < 5; count += 1) {
  const opened = await open();
  openings.push(opened.firstAnswerMs);
  await opened.page.close();
}
await startFrom("event-table");
await settled.waitFor();
const tasks = await page.evaluateHandle(() => {
  const tasks = [0];
  new PerformanceObserver((list) => tasks.push(...list.getEntries().map((task) => task.duration))).observe({ type: "longtask" });
  return tasks;
});
await page.getByLabel("Choose a file").setInputFiles(join(folder, "events-1000000.csv"));
await page.getByRole("button", { name: "In millions" }).last().click();
await page.locator(".headline").waitFor();
await settled.waitFor();
console.table({
  "packed file, MB": short(statSync(PAGE).size / 1e6),
  "first answer, ms": short(median(openings)),
  "longest main-thread task over 50 ms while a million rows load, ms": Math.max(...(await tasks.jsonValue())),
});
await browser.close();
