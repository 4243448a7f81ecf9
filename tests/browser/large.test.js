// Long tables and long runs.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { PAGE } from "../../scripts/browsers.mjs";
import * as use from "./harness.js";

test("stopping a long run leaves its table on show, and read", async () => {
  // 4,000 losses of 1 or more in each of 40 years, so a cover of the first 1 of each pays 4,000 a year.
  const rows = Array.from({ length: 160_000 }, (_, row) => `${1981 + (row % 40)},${row % 400 < 40 ? 2 + ((row * 7919) % 9973) / 100 : 1}\n`);
  const context = await use.profile();
  await context.addInitScript(() => {
    const post = Worker.prototype.postMessage;
    window.filesSent = 0;
    Worker.prototype.postMessage = function (message, transfer) {
      window.filesSent += (Array.isArray(message) ? message[2] : []).filter(([, contents]) => contents).length;
      post.call(this, message, transfer);
    };
  });
  const page = await use.open({ context });
  await use.openScenario(
    page,
    `format = 2
     currency = "USD"
     uncertainty.resamples = 1000
     cover.event.limit = 1
     [risk]
     model = "loss-history"
     fit = { family = "weibull", threshold = 1.5 }
     table.text = """year,loss\n${rows.join("")}"""`,
  );
  await page.locator(".working", { hasText: "Resampling" }).getByRole("button", { name: "Stop" }).click();
  await use.shows(page, /was stopped.*What was read.*160000 rows.*1981 to 2020/s);

  const sent = await page.evaluate(() => window.filesSent);
  await use.type(page, "Resamples, for a 90% range", "");
  await use.shows(page, "expected payout is $4,000");
  assert.equal(await page.evaluate(() => window.filesSent), sent);
});

test("an editable table draws its later rows as they are approached", async () => {
  const page = await use.open();
  await use.chooseModel(page, "Flood premiums by area");
  const [sheet, last] = [page.locator(".sheet").first(), page.getByRole("button", { name: "Remove row 53" })];
  assert.equal(await last.count(), 0);

  await sheet.getByRole("textbox").first().focus();
  for (let presses = 0; presses < 120 && !(await last.count()); presses += 1) await page.keyboard.press("Tab");
  await last.waitFor();
  assert.equal(await sheet.locator("tbody tr").count(), 53);
});

test("a file that was cut short says that it could not start", async () => {
  const whole = readFileSync(PAGE, "utf8");
  const page = await (await use.profile()).newPage();
  await page.goto(pathToFileURL(use.scratchFile("short.html", whole.slice(0, whole.length - 50_000))).href);
  await page.getByText("could not start").waitFor();
});
