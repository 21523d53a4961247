// Quick fits of models whose estimates have a closed form.
import type { ErgmFormula } from "graphverbs";
import { expect, test } from "vitest";
import { pairsOf, tiny } from "../../verbs/inference/fixtures.js";
import { expectClose } from "../numeric/support.js";

test("reciprocity has the estimates, errors and likelihood of its dyad census", async () => {
  // Two pairs each are mutual, one-way and empty.
  const graph = tiny(4, "12 21 34 43 13 24", true);
  const control = { effectiveSize: 300 };
  const fit = await graph.fitErgm((t) => [t.edges(), t.mutual()], { seed: 1, control });
  const { estimate, std_error } = fit.coefficients.toColumns();
  expectClose(estimate, [Math.log(1 / 2), Math.log(4)], 0.3);
  expectClose(std_error, [1, Math.sqrt(3)], 0.3);
  expect(fit.logLik).toBeCloseTo(4 * Math.log(1 / 3) + 2 * Math.log(1 / 6), 0.5);
});

test("contrastive divergence leaves the missing dyads out", async () => {
  const terms: ErgmFormula = (t) => t.edges();
  const missingDyads = pairsOf(8).filter(([, to]) => to > 4);
  const fit = await tiny(8, "12 13 14 23").fitErgm(terms, {
    estimate: "CD",
    missingDyads,
    seed: 1,
  });
  expect(fit.coefficients.column("estimate")[0]).toBeCloseTo(Math.log(4 / 2), 0.3);
});

test.each([false, true])("a prediction lists each dyad once (directed: %s)", async (directed) => {
  const fit = await tiny(4, "12 23 34", directed).fitErgm((t) => t.edges());
  const rows = (await fit.predict()).toRows();
  expect(rows.map(({ from, to }) => [from, to])).toEqual(pairsOf(4, directed));
});
