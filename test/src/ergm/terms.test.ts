import type { ErgmFormula, ErgmTerms } from "graphverbs";
import { expect, test } from "vitest";
import { friends, graph as advice } from "../../docs/samples.js";
import { errorOf } from "../../support.js";
import { tiny } from "../../verbs/inference/fixtures.js";

test("statistics have statnet's names, in the order given", () => {
  const stats = advice.getErgmStats((t) => [
    t.istar([3, 2]),
    t.nodefactor("team"),
    t.nodemix("team"),
    t.gwidegree(0.5),
    t.offset(t.edges(), -1),
    t.dyadcov(advice, { name: "self" }),
  ]);
  expect(stats.column("term").join(" ")).toBe(
    "istar3 istar2 nodefactor.team.red mix.team.red.blue mix.team.blue.red mix.team.red.red " +
      "gwideg.fixed.0.5 offset(edges) dyadcov.self.mutual dyadcov.self.utri dyadcov.self.ltri",
  );
});

test("a two-mode covariate may be first mode by second", () => {
  const stats = tiny(5, "12 45").getErgmStats(
    (t) =>
      t.edgecov([
        [1, 2],
        [4, 8],
        [16, 32],
      ]),
    { bipartite: "odd" },
  );
  expect(stats.toRows()).toEqual([{ term: "edgecov.x", value: 33 }]);
});

test("a term of one's own sees the nodes' attributes, and may have several statistics", () => {
  const stats = friends.getErgmStats((t) =>
    t.custom({
      name: ["elders", "alone"],
      empty: [0, 12],
      change: (graph, from, to) => [
        Number(graph.nodes[from].age > 40 && graph.nodes[to].age > 40),
        -[from, to].filter((node) => graph.neighbors(node).length === 0).length,
      ],
    }),
  );
  expect(stats.column("value")).toEqual([1, 0]);
});

test.each<[ErgmFormula, RegExp]>([
  [(t) => t.mutual(), /mutual needs a directed graph/],
  [(t) => t.b1star(2), /b1star needs two modes/],
  [(t) => t.nodematch("teem"), /Did you mean "team"/],
  [(t) => t.nodecov("team"), /node 1 has "red" for "team"/],
  [(t) => t.nodefactor("type"), /node 1 has no "type"/],
  [(t) => t.edgecov(advice), /6 by 6, and the graph has 12 nodes/],
  [(t) => t.cycle(2), /from 3 to 12/],
  [(t) => t.gwesp(-1), /decay of gwesp/],
  [(t) => [t.edges(), t.edges()], /two statistics are called "edges"/],
  [(t) => t["triangles" as keyof ErgmTerms as "triangle"](), /Did you mean "triangle"/],
  [(t) => t.custom({ name: "bad", change: () => NaN }), /"bad" gave NaN/],
  [() => [], /no statistics/],
])("%s is refused", (terms, message) => {
  expect(errorOf(() => friends.getErgmStats(terms)).message).toMatch(message);
});

test("loops and repeated edges are refused", () => {
  expect(errorOf(() => tiny(3, "12 22").getErgmStats((t) => t.edges())).message).toMatch(
    /edge 2 is a loop/,
  );
  expect(errorOf(() => tiny(3, "12 21").getErgmStats((t) => t.edges())).message).toMatch(
    /edge 2 repeats/,
  );
});

const twoMode = tiny(4, "12 34");
const GRAPHS = {
  undirected: (terms: ErgmFormula) => friends.getErgmStats(terms),
  directed: (terms: ErgmFormula) => advice.getErgmStats(terms),
  twoMode: (terms: ErgmFormula) => twoMode.getErgmStats(terms, { bipartite: "odd" }),
};

// A new term does not compile until it is listed here.
const UNSUITABLE: Record<keyof ErgmTerms, (keyof typeof GRAPHS)[]> = {
  ...refusing([], "edges", "density", "meandeg", "isolates", "triangle", "twopath", "cycle"),
  ...refusing([], "triadcensus", "esp", "dsp", "gwesp", "gwdsp", "nodecov", "absdiff", "offset"),
  ...refusing([], "nodefactor", "nodematch", "nodemix", "edgecov", "dyadcov", "custom"),
  ...refusing(["directed"], "concurrent", "kstar", "degree", "gwdegree"),
  ...refusing(
    ["undirected", "twoMode"],
    "mutual",
    "asymmetric",
    "ttriple",
    "ctriple",
    "istar",
    "ostar",
    "idegree",
    "odegree",
    "gwidegree",
    "gwodegree",
    "sender",
    "receiver",
    "nodeicov",
    "nodeocov",
    "nodeifactor",
    "nodeofactor",
  ),
  ...refusing(["undirected", "directed"], "b1star", "b2star", "b1degree", "b2degree"),
};

function refusing<Name extends string>(kinds: (keyof typeof GRAPHS)[], ...names: Name[]) {
  return Object.fromEntries(names.map((name) => [name, kinds])) as Record<Name, typeof kinds>;
}

test.each(Object.entries(UNSUITABLE))("%s refuses the graphs %j alone", (name, kinds) => {
  const isRefused = (kind: keyof typeof GRAPHS) => {
    // The second term is never sound, so each call fails, and the message tells why.
    const error = errorOf(() => GRAPHS[kind]((t) => [t[name as "edges"](), t.cycle(0)]));
    return error.code === "unsuitableGraph" && error.message.includes(`the term ${name} needs`);
  };
  expect((["undirected", "directed", "twoMode"] as const).filter(isRefused)).toEqual(kinds);
});
