// The main journeys in Firefox, from file://. Playwright drives only its own Firefox build, so this uses Puppeteer.

import assert from "node:assert/strict";
import { mkdtempSync, readdirSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { setTimeout as pause } from "node:timers/promises";
import { fileURLToPath, pathToFileURL } from "node:url";
import puppeteer from "puppeteer-core";
import { PAGE, findBrowser } from "../../scripts/browsers.mjs";

test("Firefox checks a quote, prices a record, and keeps the work", async (context) => {
  const downloads = mkdtempSync(join(tmpdir(), "highwater-"));
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: findBrowser("FIREFOX", ["firefox-esr", "firefox"]),
    extraPrefsFirefox: { "browser.download.folderList": 2, "browser.download.dir": downloads, "browser.download.useDownloadDir": true },
  });
  context.after(() => browser.close());
  const page = await browser.newPage();
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  await page.setViewport({ width: 1360, height: 900 });
  const shows = (text) => page.waitForFunction((text) => document.querySelector('#results[aria-busy="false"]')?.textContent.includes(text), {}, text);
  const control = (label) => page.waitForFunction((label) => [...document.querySelectorAll("label")].find((found) => found.textContent.startsWith(label))?.control, {}, label);
  const press = (name) => page.evaluate((name) => [...document.querySelectorAll("button")].find((button) => button.textContent === name).click(), name);
  const type = async (label, text) => {
    const input = await control(label);
    await input.evaluate((element) => (element.focus(), element.select()));
    await page.keyboard.type(text);
  };

  await page.goto(pathToFileURL(PAGE).href);
  for (const [label, text] of [["Largest payout", "150"], ["Starts to pay", "25"], ["Pays in full", "100"], ["Premium quoted", "16.5"], ["Donor’s share", "80%"]]) {
    await type(label, text);
  }
  await shows("The quote of $16.5m is 5.1 times the expected payout of $3.25m.");
  assert.match(Buffer.from(await page.pdf({ format: "A4" })).toString("latin1"), /^%PDF/);

  await (await control("A file, or a risk model")).click();
  await control("What kind?");
  for (const model of await page.$$eval("#model option", (options) => options.map((option) => option.value).reverse())) {
    await page.select("#model", model);
    await shows("expected payout");
  }
  await page.select("#model", "loss-history");
  await shows("The quote of $35m");
  await (await control("Choose a file")).uploadFile(fileURLToPath(new URL("../fixtures/tables/noaa-shape.csv", import.meta.url)));
  await (await control("Disaster")).select("Flooding");
  await type("Pays above, a year", "5000");
  await type("Limit, a year", "15 billion");
  await type("Premium quoted", "2900");
  const answer = "The quote of $2.9bn is 1.5 times the expected payout of $1.95bn.";
  await shows(answer);
  const colours = (canvas) => new Set(new Uint32Array(canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.buffer)).size;
  assert.ok((await page.$eval("#results canvas", colours)) > 20);

  await page.reload();
  await shows(answer);
  await press("Share link");
  const link = await (await page.waitForSelector(".notice input")).evaluate((input) => input.value);
  await press("Save this page with my figures");
  const saved = () => readdirSync(downloads).map((name) => join(downloads, name)).find((path) => path.endsWith(".html") && statSync(path).size > 1e6);
  for (let waited = 0; !saved() && waited < 100; waited += 1) await pause(100);
  await press("Clear the autosave");
  for (const url of [pathToFileURL(saved()).href, link]) {
    await page.goto(url);
    await shows(answer);
  }
  assert.deepEqual(faults, []);
});
