// What a fit says when it fails.
import type { LogisticFit } from "../../numeric/logistic.js";
import { largest } from "../../numeric/vectors.js";
import { GraphError } from "../../support/errors.js";
import { range } from "../../support/lists.js";
import { counted, listed } from "../../support/messages.js";
import type { Parameters } from "../parameterization.js";
import type { Comparison } from "./importance-sample.js";

const STABLER: readonly (readonly [RegExp, string])[] = [
  [/^(triangle|ttriple|ctriple|cycle3|triadcensus)/, "gwesp"],
  [/^kstar/, "gwdegree"],
  [/^istar/, "gwidegree"],
  [/^ostar/, "gwodegree"],
  [/^(twopath|cycle4)/, "gwdsp"],
];

function remedyFor(names: readonly string[]): string {
  const swaps = STABLER.flatMap(([pattern, better]) => {
    const name = names.find((other) => pattern.test(other));
    return name === undefined ? [] : [`${better} in place of ${name}`];
  });
  const first =
    swaps.length > 0 ? `Try ${swaps.join(" and ")}` : "Try a smaller decay or fewer terms";
  return `${first}, terms for the nodes' attributes, or constraints such as maxDegree.`;
}

export function degenerate({ all, held }: Parameters): GraphError {
  const dependent = all.filter(({ term }, at) => !term.independent && held[at] !== -Infinity);
  const names = (dependent.length > 0 ? dependent : all).map(({ name }) => name);
  const where = `on the way to the observed ${listed(names)}`;
  const found = `${where}, the graphs that it draws turn nearly full or empty`;
  return new GraphError("notConverged", `the model is degenerate: ${found}. ${remedyFor(names)}`);
}

export function unvarying(names: readonly string[]): GraphError {
  const what = names.length > 1 ? `a mix of ${listed(names)}` : listed(names);
  const found = `${what} is the same in every graph drawn, so it has no finite estimate`;
  const cause =
    "It repeats other terms, is fixed by the constraints, or is at an extreme in this graph";
  return new GraphError(
    "noSolution",
    `${found}. ${cause}: leave a term out, or make it an offset.`,
  );
}

export function noRegression(parameters: Parameters, { fault }: LogisticFit): GraphError {
  const names = listed(parameters.namesAt(fault!.members));
  const isMix = fault!.members.length > 1;
  if (fault!.kind === "collinear") {
    const found = isMix ? `${names} are collinear` : `no dyad changes ${names}`;
    return new GraphError("noSolution", `${found}, so there is no one estimate. Leave a term out.`);
  }
  const found = `${isMix ? "a mix of " : ""}${names} tells some ties from non-ties without error`;
  const wayOut = 'Leave a term out, or pass { estimate: "MPLE", penalized: true }.';
  return new GraphError("noSolution", `there is no finite estimate: ${found}. ${wayOut}`);
}

/** Why a search that has run out of iterations, or of work, has not converged. */
export function unfinished(last: Comparison, iterations: number, isSpent: boolean): string {
  const { parameters, ratios, sample } = last;
  const worst = largest(ratios.map(Math.abs));
  const far = range(ratios.length).filter((at) => Math.abs(ratios[at]) >= 0.7 * worst);
  const gap = `${worst.toFixed(2)} standard deviations`;
  const found = `the draws miss the observed ${listed(parameters.namesAt(far))} by up to ${gap}`;
  const size = `at an effective sample size of ${Math.round(sample.effectiveSize)}`;
  const remedy = remedyFor(parameters.free.map(({ name }) => name));
  const slow = "The chains mix too slowly, which is a sign of degeneracy.";
  const wayOut = isSpent
    ? `${slow} ${remedy} To run for longer, set control.interval.`
    : "Raise control.maxIterations or control.sampleSize, or pass these estimates as init.";
  return `After ${counted(iterations, "iteration")}, ${found}, ${size}. ${wayOut}`;
}
