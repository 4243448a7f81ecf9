// The papers' variants, each reached through its own fields and checked against a sum done by hand.

import { test } from "node:test";
import * as use from "./harness.js";

test("a random cost factor and a distortion of one's own", async () => {
  const page = await use.open();
  await use.chooseModel(page, "Flood or drought relief");
  await use.openScenario(
    page,
    `format = 2
     prices = [{ principle = "distortion", points = [[0.1, 0.2]] }]
     risk = { model = "relief", locations = [{ probability = 0.1, loss = { depth = 2, cost_factor = 50 } }] }`,
  );
  // 2² × 50 × g(0.1).
  await use.shows(page, /40.{0,40}Own distortion/);
  await use.unfold(page, "Other ways to price it");
  await use.type(page, /^Priced as.*row 1$/, "30");
  await use.shows(page, /60.{0,40}Own distortion, g\(0\.1\) = 0\.3/);

  // 0.1 × 2² × the middle of 40 and 80.
  await use.choose(page, "Give the cost at a depth of 1 as", "A distribution");
  await use.shows(page, /expected payout (is|of) \D?24\b/);
});

test("an event's insured part", async () => {
  const page = await use.open();
  await use.chooseModel(page, "Worst loss of the year");
  await use.unfold(page, "Insured and uninsured part of each event");
  await use.type(page, /^Insured part.*row 1$/, "37.1");
  await use.unfoldResults(page);
  await use.shows(page, "50% of the loss was insured and $57.6bn was not");
});
