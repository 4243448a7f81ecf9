// Runs scenarios in one of the page's own workers, and times them from the request to the finished report.

/**
 * @typedef {import("playwright-core").Page} Page
 * @typedef {{ name: string, value: number | undefined }} Figure
 * @typedef {{ name: string, columns: { name: string }[], rows: { Number?: number }[][] }} Table
 * @typedef {{ ms: number, readMs: number, megabytes: number, figures: Figure[], tables: Table[] }} Run
 */

/** @type {(values: number[]) => number} */
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** @type {(run: Run, name: string) => number} */
export const figure = (run, name) => run.figures.find((figure) => figure.name === name)?.value ?? NaN;

/**
 * @param {Run} run
 * @param {string} name
 * @param {string} heading
 * @returns {number[]}
 */
export function column(run, name, heading) {
  const table = run.tables.find((table) => table.name === name);
  return table?.rows.map((row) => row[table.columns.findIndex((column) => column.name === heading)].Number ?? NaN) ?? [];
}

/**
 * The median of several runs in a new worker, after one that warms it up. Each has its own seed and its own copy of
 * the file, so that nothing is reused. `readMs` runs from handing over the bytes to the engine's first word of progress,
 * which for an event table is when its columns have been typed.
 * @param {Page} page
 * @param {object} scenario Its table, if it has one, is the file called "table".
 * @param {{ file?: string, runs?: number }} options
 * @returns {Promise<Run>}
 */
export async function time(page, scenario, { file, runs = 5 } = {}) {
  await page.evaluate(() => document.body.insertAdjacentHTML("beforeend", '<input type="file" id="timed" hidden>'));
  if (file) await page.locator("#timed").setInputFiles(file);
  const spawned = page.waitForEvent("worker");
  const engine = await page.evaluateHandle(() => window.spawnEngine());
  const worker = await spawned;
  /** @type {Run[]} */
  const timed = [];
  let megabytes = 0;
  for (let seed = 0; seed <= runs; seed += 1) {
    const run = await engine.evaluate(async (engine, scenario) => {
      const files = [...(/** @type {HTMLInputElement} */ (document.getElementById("timed")).files ?? [])];
      const contents = await Promise.all(files.map((file) => file.arrayBuffer()));
      const start = performance.now();
      let readMs = NaN;
      engine.postMessage([1, { Run: scenario }, contents.map((bytes) => ["table", bytes]), "en"], contents);
      return new Promise((resolve, reject) => {
        engine.onmessage = ({ data: [, reply] }) => {
          const ms = performance.now() - start;
          if (reply?.Progress) readMs ||= ms;
          else if (reply?.Ran.findings.Ok) resolve({ ...reply.Ran.findings.Ok, ms, readMs });
          else reject(new Error(JSON.stringify(reply)));
        };
      });
    }, { format: 1, seed, ...scenario });
    // A wasm memory never shrinks, so its size is its peak.
    megabytes ||= Number(await worker.evaluate("started.then((engine) => engine.memory.buffer.byteLength / 1e6)"));
    timed.push(run);
  }
  await engine.evaluate((engine) => (engine.terminate(), document.getElementById("timed")?.remove()));
  const warm = timed.slice(1);
  return { ...warm[0], megabytes, ms: median(warm.map((run) => run.ms)), readMs: median(warm.map((run) => run.readMs)) };
}
