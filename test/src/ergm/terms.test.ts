import type { ErgmFormula, ErgmTerms, Graph } from "graphverbs";
import { expect, test } from "vitest";
import { friends, graph as advice } from "../../docs/samples.js";
import { errorOf, takeWarnings } from "../../support.js";
import { statsOf, tiny } from "../../verbs/inference/fixtures.js";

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

test("options show in the names, as in statnet", () => {
  const namesOf = (graph: Graph, terms: ErgmFormula) =>
    graph.getErgmStats(terms).column("term").join(" ");
  expect(
    namesOf(advice, (t) => [
      t.gwesp(0.5, { type: "OTP" }),
      t.gwdsp(1, { type: "OSP" }),
      t.nsp(1, { type: "ISP" }),
      t.diff("age"),
      t.absdiff("age", { pow: 2 }),
      t.mutual({ same: "team" }),
      t.idegrange([0, 2], [2, Infinity]),
      t.odegree(1, { by: "team" }),
    ]),
  ).toBe(
    "gwesp.fixed.0.5 gwdsp.OSP.fixed.1 nsp.ISP1 diff.t-h.age absdiff2.age mutual.team ideg0to2 ideg2+ odeg1.teamblue odeg1.teamred",
  );
  expect(
    namesOf(tiny(3, "12"), (t) => [
      t.nodematch(["type", "id"], { diff: true }),
      t.sociality(),
      t.esp(0, { type: "ITP" }),
    ]),
  ).toBe(
    "nodematch.type.id.even.2 nodematch.type.id.odd.1 nodematch.type.id.odd.3 sociality2 sociality3 esp0",
  );
  expect(takeWarnings()).toMatchObject([{ code: "noEffect" }]);
});

test("a term of one mode needs its attribute in that mode alone", () => {
  const graph = tiny(4, "12 34 14").setNodeAttrs("size", [3, undefined, 5, undefined]);
  expect(statsOf(graph, (t) => [t.b1cov("size"), t.b1factor("size")], "odd")).toEqual([11, 1]);
  expect(errorOf(() => statsOf(graph, (t) => t.b2factor("size"), "odd")).message).toMatch(
    /node 2 has no "size"/,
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
  [
    (t) => t.nodefactor("team", { levels: "rad" }),
    /no node has "rad" for "team". Did you mean "red"/,
  ],
  [(t) => t.nodematch("team", { levels: [] }), /levels must be one value or more/],
  [(t) => t.nodematch([]), /one name or more/],
  [(t) => t.nodemix("team", { base: ["red"] }), /base must be \[from, to\]/],
  [(t) => t.degrange(3, 3), /above its start, 3/],
  [(t) => t.degrange([1, 2, 3], [4, 5]), /has 2 numbers/],
  [(t) => t.absdiff("age", { pow: 0 }), /pow must be a number above 0/],
  [(t) => t.gwesp(1, { typ: "OSP" } as never), /Did you mean "type"/],
  [(t) => Reflect.apply(t.kstar, t, [2, { by: "team" }]), /kstar takes no options/],
  [(t) => Reflect.apply(t.triangle, t, ["team"]), /triangle takes no arguments/],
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
  ...refusing([], "nsp", "gwnsp", "diff", "transitiveties", "cyclicalties"),
  ...refusing(["undirected", "twoMode"], "idegrange", "odegrange"),
  ...refusing(
    ["undirected", "directed"],
    "b1factor",
    "b1cov",
    "b1nodematch",
    "gwb1degree",
    "gwb1dsp",
    "b2factor",
    "b2cov",
    "b2nodematch",
    "gwb2degree",
    "gwb2dsp",
  ),
  ...refusing(["directed"], "sociality", "degrange", "concurrent", "kstar", "degree", "gwdegree"),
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

test("a statistic of an exact degree is named by its term and its count", () => {
  const stats = advice.getErgmStats((t) => [t.idegree([0, 2]), t.odegree(1)]);
  expect(stats.column("term")).toEqual(["idegree0", "idegree2", "odegree1"]);
});
