// The peer is a stated baseline: the CPU time of statnet's ergm 4.4.0, on one core of an AMD EPYC
// server, for faux.mesa.high and faux.magnolia.high. The graphs here are drawn from those models,
// on as many nodes.
import { createGraph, type ErgmFormula } from "graphverbs";
import { report } from "./harness.js";

const peerName = "statnet (stated)";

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

async function benchFit(
  name: string,
  empty: ReturnType<typeof school>,
  terms: ErgmFormula,
  coef: number[],
  baseline: { peer: number; target: number },
) {
  const [graph] = (await empty.simulateErgm(terms, coef, { seed: 1 })).graphs;
  const ours = await cpuTime(async () => {
    const { converged, verdict } = await graph.fitErgm(terms, { seed: 1 });
    if (!converged) throw new Error(verdict);
  });
  const size = `${graph.countNodes()} nodes, ${graph.countEdges()} edges`;
  report({
    name: `${name} fit with log-likelihood (${size})`,
    peerName,
    ours,
    ...baseline,
    unit: "s",
  });
  return graph;
}

const mesaTerms: ErgmFormula = (t) => [
  t.edges(),
  t.nodefactor("grade"),
  t.nodematch("grade"),
  t.nodematch("race"),
  t.gwesp(0.25),
];
const mesaCoef = [-6.82, 0.11, 0.07, 0.24, 0.3, 0.56, 2.17, 0.34, 1.54];
const mesaPupils = school(205, [0.3, 0.2, 0.2, 0.12, 0.12, 0.06], [0.53, 0.33, 0.09, 0.03, 0.02]);
const mesa = await benchFit("mesa-like", mesaPupils, mesaTerms, mesaCoef, {
  peer: 105,
  target: 0.2,
});

for (const proposal of ["TNT", "triadic"] as const) {
  const options = { nsim: 4, threads: 1, seed: 1, control: { proposal, burnin: 0, interval: 3e6 } };
  const ours =
    ((await cpuTime(() => mesa.simulateErgm(mesaTerms, mesaCoef, options))) / 12e6) * 1e9;
  report({
    name: `one ${proposal} proposal`,
    peerName,
    ours,
    peer: 1e9 / 3e6,
    target: 1,
    unit: "ns",
  });
}

const gof = await cpuTime(() => mesa.gofErgm(mesaTerms, mesaCoef, { seed: 1 }));
report({
  name: "goodness of fit, 100 draws",
  peerName,
  ours: gof,
  peer: 5.8,
  target: 1,
  unit: "s",
});

await benchFit(
  "magnolia-like",
  school(1461, [0.12, 0.14, 0.25, 0.21, 0.16, 0.12], [0.72, 0.18, 0.04, 0.03, 0.02, 0.01]),
  (t) => [t.edges(), t.nodematch("grade"), t.nodematch("race"), t.nodematch("sex"), t.gwesp(0.25)],
  [-9.78, 2.74, 0.91, 0.77, 1.8],
  { peer: 268, target: 0.33 },
);
