// Fits the models of faux.mesa.high and faux.magnolia.high to graphs that are drawn from them, on
// as many nodes. Where R has the package ergm, it fits the same graphs; RSCRIPT says where R is.
import { spawnSync } from "node:child_process";
import { createGraph, type ErgmFormula } from "graphverbs";
import { report } from "./harness.js";

const RSCRIPT = process.env.RSCRIPT ?? "Rscript";

/** CPU seconds, over all threads. */
async function cpuTime(work: () => Promise<unknown>): Promise<number> {
  const before = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1e6;
}

/** Pupils whose attributes have these shares, and are unrelated. */
function school(size: number, grades: number[], races: number[]) {
  const deal = (shares: number[], stride: number) =>
    Array.from({ length: size }, (_, at) => {
      let rest = (at * stride) % 1;
      return shares.findIndex((share) => (rest -= share) < 1e-9);
    });
  const nodesDf = {
    grade: deal(grades, 1 / size),
    race: deal(races, Math.SQRT2),
    sex: deal([0.5, 0.5], Math.E),
  };
  return createGraph({ directed: false, nodesDf });
}

type School = ReturnType<typeof school>;

/**
 * statnet's version, its CPU seconds, and the Monte Carlo errors of its last estimate and logLik.
 */
function statnet(graph: School, formula: string): [string, ...number[]] | undefined {
  const { grade, race, sex } = graph.getNodeDf().toColumns();
  const { from, to } = graph.getEdgeDf().toColumns();
  const vectors = Object.entries({ grade, race, sex, from, to }).map(
    ([name, values]) => `${name} <- c(${values.join(",\n")})`,
  );
  const input = `suppressMessages(library(ergm))
    ${vectors.join("\n")}
    net <- add.edges(network.initialize(length(grade), directed = FALSE), from, to)
    for (name in c("grade", "race", "sex")) net %v% name <- get(name)
    set.seed(1)
    time <- system.time(fit <- suppressMessages(ergm(net ~ ${formula})))
    error <- sqrt(tail(diag(vcov(fit, sources = "estimation")), 1))
    cat(format(packageVersion("ergm")), sum(time[1:2]), error, sqrt(attr(logLik(fit), "vcov")))`;
  const { status, stdout } = spawnSync(RSCRIPT, ["-"], { input, encoding: "utf8" });
  if (status !== 0) return undefined;
  const [version, ...figures] = stdout.trim().split(" ");
  return [version, ...figures.map(Number)];
}

async function benchFit(
  name: string,
  empty: School,
  terms: ErgmFormula,
  formula: string,
  coef: number[],
  target: number,
) {
  const [graph] = (await empty.simulateErgm(terms, coef, { seed: 1 })).graphs;
  let errors: number[] = [];
  const ours = await cpuTime(async () => {
    const fit = await graph.fitErgm(terms, { seed: 1 });
    if (!fit.converged) throw new Error(fit.verdict);
    errors = [fit.coefficients.column("monte_carlo_error").at(-1)!, fit.logLikError];
  });
  const title = `${name} fit with log-likelihood (${graph.countNodes()} nodes, ${graph.countEdges()} edges)`;
  const theirs = statnet(graph as School, formula);
  if (!theirs) return console.log(`${title}: ${ours.toFixed(1)} s. R's ergm did not run.`);
  const [version, peer, ...peerErrors] = theirs;
  const peerName = `ergm ${version}`;
  report({ name: title, peerName, ours, peer, target, unit: "s" });
  for (const [at, what] of ["gwesp", "the log-likelihood"].entries()) {
    report({
      name: `  Monte Carlo error of ${what}`,
      peerName,
      ours: errors[at],
      peer: peerErrors[at],
      target: 1,
      unit: "",
    });
  }
}

await benchFit(
  "mesa-like",
  school(205, [0.3, 0.2, 0.2, 0.12, 0.12, 0.06], [0.53, 0.33, 0.09, 0.03, 0.02]),
  (t) => [
    t.edges(),
    t.nodefactor("grade"),
    t.nodematch("grade"),
    t.nodematch("race"),
    t.gwesp(0.25),
  ],
  'edges + nodefactor("grade") + nodematch("grade") + nodematch("race") + gwesp(0.25, fixed = TRUE)',
  [-6.82, 0.11, 0.07, 0.24, 0.3, 0.56, 2.17, 0.34, 1.54],
  0.2,
);

await benchFit(
  "magnolia-like",
  school(1461, [0.12, 0.14, 0.25, 0.21, 0.16, 0.12], [0.72, 0.18, 0.04, 0.03, 0.02, 0.01]),
  (t) => [t.edges(), t.nodematch("grade"), t.nodematch("race"), t.nodematch("sex"), t.gwesp(0.25)],
  'edges + nodematch("grade") + nodematch("race") + nodematch("sex") + gwesp(0.25, fixed = TRUE)',
  [-9.78, 2.74, 0.91, 0.77, 1.8],
  0.3,
);
