// The schema that the command prints, checked by Ajv.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, readdirSync } from "node:fs";
import { test } from "node:test";
import Ajv from "ajv";
import { parse } from "smol-toml";

const root = new URL("../../", import.meta.url);
const read = (path) => parse(readFileSync(new URL(path, root), "utf8"));
const schema = execFileSync("target/release/highwater", ["schema"], { cwd: root, encoding: "utf8" });
const accepts = new Ajv().compile(JSON.parse(schema));

test("the schema accepts every example, and a scenario in format 1", () => {
  const examples = readdirSync(new URL("public/examples", root)).map((name) => `public/examples/${name}`);
  for (const path of [...examples, "tests/fixtures/format-1/scenario.toml"]) {
    assert.ok(accepts(read(path)), `${path}: ${JSON.stringify(accepts.errors?.at(-1))}`);
  }
});

test("the schema rejects a misspelt key and a value out of range", () => {
  const good = read("public/examples/quote.toml");
  assert.ok(!accepts({ ...good, risk: { ...good.risk, max_payuot: 60 } }));
  assert.ok(!accepts({ ...good, qoute: {} }));
  assert.ok(!accepts({ ...good, quote: { donor_share: 60 } }));
});
