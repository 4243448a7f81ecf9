// The note: written in its dialog, printed, and downloaded for Word.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { dirname, join } from "node:path";
import { test } from "node:test";
import axe from "axe-core";
import * as use from "./harness.js";

const run = (tool, ...words) => execFileSync(tool, words, { encoding: "utf8", stdio: "pipe" });
const pagesOf = (pdf) => run("pdftotext", pdf, "-").split("\f").slice(0, -1).map((page) => page.replace(/\s+/g, " "));

async function printed(page, format) {
  const path = join(use.scratch, "printed.pdf");
  await page.pdf({ path, format });
  return pagesOf(path);
}

async function write(page, fields) {
  await page.getByRole("button", { name: "Note", exact: true }).click();
  const dialog = page.getByRole("dialog");
  await dialog.waitFor();
  for (const [label, text] of Object.entries(fields)) await dialog.getByLabel(label, { exact: true }).fill(text);
  await dialog.locator('[aria-busy="false"]').waitFor();
  return dialog;
}

const withExample = async (page, name) => {
  await use.openScenario(page, use.commandLine("example", name).replace(/^title = .*/m, `title = "On ${name}"`));
  await use.shows(page, `On ${name}`);
};

test("the printed note and the Word file say the same, and the scenario keeps what was typed", async () => {
  const page = await use.open();
  await withExample(page, "quote");
  const remark = "Accept <b>now</b> & renew.";
  await write(page, { For: "The Minister", Country: "Malawi", Date: "2026-03-05", "Your own paragraph": remark });

  const docx = await use.download(page, "Download for Word");
  run("soffice", `-env:UserInstallation=file://${use.scratch}/office`, "--headless", "--convert-to", "pdf", "--outdir", dirname(docx), docx);
  for (const pages of [await printed(page, "A4"), pagesOf(docx.replace(/docx$/, "pdf"))]) {
    for (const words of ["The Minister", "Malawi", "5 March 2026", "1.8 times the expected payout of $2.98m", "The cover pays", "evidence, not a ruling"]) {
      assert.ok(pages[0].includes(words), `${words} in ${pages[0]}`);
    }
    assert.ok(pages.length <= 3 && [remark, "Signature"].every((words) => pages.join().includes(words)));
    assert.doesNotMatch(pages.join(), /max_payout|Write the note/);
  }

  await page.reload();
  await use.settled(page);
  assert.equal(await (await write(page, {})).getByLabel("Your own paragraph").inputValue(), remark);
});

test("the note starts from today’s date, and Escape gives the focus back", async () => {
  const context = await use.profile({ timezoneId: "Pacific/Fiji" });
  await context.clock.setFixedTime("2026-03-04T20:00:00Z");
  const page = await use.open({ context });
  const dialog = await write(page, {});
  assert.equal(await dialog.getByLabel("Date", { exact: true }).inputValue(), "2026-03-05");
  await dialog.getByText("5 March 2026").waitFor();
  await page.keyboard.press("Escape");
  assert.equal(await page.locator(":focus").innerText(), "Note");
});

test("the caveats are on the first page for every kind of scenario", async () => {
  const page = await use.open();
  for (const name of ["offers", "budget", "package", "pool", "index", "loss-record", "paudel-corrected"]) {
    await withExample(page, name);
    assert.match((await printed(page, "Letter"))[0], /Caveats.*The figures are estimates/, name);
  }
});

test("there is no note without an answer", async () => {
  const page = await use.open();
  await use.type(page, "Premium quoted", "?");
  const dialog = await write(page, {});
  await dialog.getByText("no answer to put in a note").waitFor();
  assert.ok(await dialog.getByRole("button", { name: "Download for Word" }).isDisabled());
});

test("the dialog has no WCAG 2.2 AA violation, in the dark or on a phone", async () => {
  for (const [colorScheme, width] of [["dark", 1360], ["light", 360]]) {
    const page = await use.open({ colorScheme, viewport: { width, height: 768 } });
    await withExample(page, "offers");
    const dialog = await write(page, {});
    await page.evaluate(axe.source);
    const { violations } = await page.evaluate(() => window.axe.run("dialog", { runOnly: ["wcag2a", "wcag2aa", "wcag21aa", "wcag22aa"] }));
    assert.deepEqual(violations.map((rule) => `${rule.id}: ${rule.nodes[0].html}`), []);
    assert.ok(await dialog.evaluate((element) => element.scrollWidth <= element.clientWidth));
  }
});
