// Every proposal draws the same distribution. They differ in how often the chain moves.
import type { ErgmFormula, ErgmSamplerControl, Graph } from "graphverbs";
import { expect, test } from "vitest";
import { pairsOf, tiny } from "../../verbs/inference/fixtures.js";

type Proposal = ErgmSamplerControl["proposal"];

/** Sixty nodes in teams of three, each of which is a path. */
const teams = tiny(
  60,
  pairsOf(60).filter(([from, to]) => to === from + 1 && from % 3 !== 0),
).mutateNodeAttrs({ team: ({ id }) => Math.ceil(id / 3) });

async function traceOf(graph: Graph, terms: ErgmFormula, coef: number[], proposal?: Proposal) {
  const control = { burnin: 0, interval: 1, proposal };
  const { stats } = await graph.simulateErgm(terms, coef, { nsim: 800, seed: 1, control });
  return stats.column("edges");
}

const movesIn = (trace: number[]) => trace.filter((edges, at) => edges !== trace[at - 1]).length;

test("in a sparse graph, tie-no-tie moves far more often than random toggles", async () => {
  const moves = async (proposal: Proposal) =>
    movesIn(await traceOf(teams, (t) => t.edges(), [-3.8], proposal));
  expect(await moves("TNT")).toBeGreaterThan(8 * (await moves("random")));
});

test("where ties lie within teams, proposals that follow the model move more often", async () => {
  const moves = async (proposal: Proposal) =>
    movesIn(await traceOf(teams, (t) => [t.edges(), t.nodematch("team")], [-12, 12], proposal));
  const plain = await moves("TNT");
  expect(await moves("stratified")).toBeGreaterThan(4 * plain);
  expect(await moves("triadic")).toBeGreaterThan(4 * plain);
});

test("triadic proposals close triangles sooner, and are the default for them", async () => {
  const trace = (proposal?: Proposal) =>
    traceOf(teams, (t) => [t.edges(), t.triangle()], [-30, 30], proposal);
  const triadic = await trace("triadic");
  expect(Math.max(...triadic)).toBeGreaterThan(Math.max(...(await trace("stratified"))));
  expect(await trace()).toEqual(triadic);
});

test("a graph with no triangles to close gets stratified proposals", async () => {
  const trace = (proposal?: Proposal) => traceOf(teams, (t) => t.edges(), [-3], proposal);
  expect(await trace()).toEqual(await trace("stratified"));
  const inTwoModes = async (proposal: Proposal) => {
    const options = { bipartite: "odd", nsim: 20, seed: 1, control: { proposal } };
    return (await tiny(6, "12 34").simulateErgm((t) => t.edges(), 0, options)).stats.toRows();
  };
  expect(await inTwoModes("triadic")).toEqual(await inTwoModes("stratified"));
});

test.each([false, true])("two edges are enough to swap (directed: %s)", async (directed) => {
  const meanOf = async (edges: string) => {
    const graph = tiny(4, edges, directed);
    const options = { constraints: { degrees: true }, nsim: 400, seed: 1 };
    return (await graph.simulateErgm((t) => t.edgecov(graph), 0, options)).means[0];
  };
  expect([await meanOf(""), await meanOf("12")]).toEqual([0, 1]);
  expect(Math.abs((await meanOf("12 34")) - (directed ? 1 : 2 / 3))).toBeLessThan(0.2);
});
