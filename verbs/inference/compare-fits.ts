import { likelihoodRatioTest } from "../../src/ergm/summary.js";
import { within } from "../../src/support/errors.js";
import { invalid } from "../../src/support/options.js";
import { warn } from "../../src/support/warnings.js";
import { plainTable } from "../../src/table/plain-table.js";
import { ErgmFit, summaryOf } from "../results/ergm-fit.js";
import { FitComparison } from "../results/fit-comparison.js";

/**
 * Sets fits of one graph side by side, and tests each against the one before it by their likelihood
 * ratio. Give a list, or an object whose keys name the models.
 * @example
 * compareFits({
 *   baseline: await friends.fitErgm((t) => [t.edges()]),
 *   teams: await friends.fitErgm((t) => [t.edges(), t.nodematch("team")]),
 * })
 */
export function compareFits(
  fits: readonly ErgmFit<unknown>[] | Readonly<Record<string, ErgmFit<unknown>>>,
): FitComparison {
  return within("compareFits", () => {
    const named = readFits(fits);
    const summaries = named.map(([, fit]) => summaryOf(fit));
    if (summaries.some(({ likelihoodKey }) => likelihoodKey !== summaries[0].likelihoodKey)) {
      const found = "the fits differ in their graphs, constraints or kinds of likelihood";
      warn(
        "estimation",
        `compareFits: ${found}, so their AIC, BIC and deviances cannot be compared.`,
      );
    }
    const tests = summaries
      .slice(1)
      .map((summary, at) => likelihoodRatioTest(summaries[at], summary));
    const rows = plainTable({
      model: named.map(([name]) => name),
      logLik: summaries.map(({ logLikelihood }) => logLikelihood),
      df: summaries.map(({ parameterCount }) => parameterCount),
      aic: summaries.map(({ aic }) => aic),
      bic: summaries.map(({ bic }) => bic),
      deviance_change: [NaN, ...tests.map(({ devianceChange }) => devianceChange)],
      p: [NaN, ...tests.map(({ p }) => p)],
    });
    return new FitComparison(
      rows,
      named.map(([, fit]) => fit),
    );
  });
}

function readFits(given: unknown): [string, ErgmFit<unknown>][] {
  const isMany = typeof given === "object" && given !== null && !(given instanceof ErgmFit);
  const entries = isMany ? Object.entries(given) : [];
  if (entries.length === 0) throw invalid("the fits", "a list of one fit or more", given);
  return entries.map(([key, fit], at) => {
    if (!(fit instanceof ErgmFit)) throw invalid("each fit", "the awaited result of fitErgm", fit);
    return [Array.isArray(given) ? `model ${at + 1}` : key, fit];
  });
}
