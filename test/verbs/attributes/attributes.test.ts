import { createGraph, createGraphSeries } from "graphverbs";
import { expect, test } from "vitest";
import { errorOf } from "../../support.js";

const graph = createGraph().addPath(4, {
  label: ["a", "b", "c", "d"],
  nodeData: { size: [10, 20, null, 50] },
  edgeData: { load: [1, 2, 3] },
});

test("values follow the order in which nodes were named", () => {
  expect(graph.selectNodesById([4, 1]).setNodeAttrsWs("size", [0, 1]).getNodeAttrs("size")).toEqual(
    [1, 20, undefined, 0],
  );
  expect(graph.getNodeAttrs("size", { nodes: ["d", "c", "a"], skipMissing: true })).toEqual([
    50, 10,
  ]);
  expect(
    graph.setEdgeAttrs("load", (edge) => -edge.load, { from: ["b", "c"] }).getEdgeAttrs("load"),
  ).toEqual([1, -2, -3]);
});

test("labels are text, and lookups follow them", () => {
  const relabelled = graph.setNodeAttrs("label", 7, { nodes: "a" });
  expect([
    relabelled.getNode("7").id,
    relabelled.isNodePresent("a"),
    graph.isNodePresent("7"),
  ]).toEqual([1, false, false]);
});

test("nothing that goes in or comes out can change a graph", () => {
  const value = { tags: ["x"], when: new Date(0), seen: new Set([1]) };
  const tagged = graph.setNodeAttrs("value", () => value).setCache(value);
  const expected = structuredClone(value);
  for (const held of [
    value,
    tagged.getNode(1).value!,
    tagged.getNodeDf().column("value")[0]!,
    tagged.getCache() as typeof value,
  ]) {
    held.tags.push("y");
    held.when.setTime(1);
    held.seen.add(2);
  }
  tagged.selectNodes((node) => node.value.tags.push("z"));
  expect([tagged.getNode(1).value, tagged.getCache()]).toEqual([expected, expected]);
});

test("any name can be a column", () => {
  const odd = graph
    .setNodeAttrs("__proto__", () => ({ a: 1 }), { nodes: 1 })
    .setNodeAttrs("constructor", 2, { nodes: 2 });
  expect(Object.entries(odd.getNode(1)).slice(-2)).toEqual([
    ["__proto__", { a: 1 }],
    ["constructor", undefined],
  ]);
});

test("columns are computed in turn, copied, renamed, recoded and dropped", () => {
  const next = graph
    .mutateEdgeAttrs({ load: (edge) => edge.load * 2, half: (edge) => edge.load / 2 })
    .copyEdgeAttrs("load", "penwidth")
    .renameEdgeAttrs("half", "old")
    .recodeEdgeAttrs("old", { 1: "one" }, { otherwise: "more", edgeAttrTo: "word" })
    .dropEdgeAttrs("load");
  expect(next.getEdge(1)).toEqual({ id: 1, from: 1, to: 2, old: 1, penwidth: 2, word: "one" });
  expect(errorOf(() => graph.dropNodeAttrs("label")).code).toBe("invalidArgument");
  expect(errorOf(() => graph.setEdgeAttrs("to", 9)).message).toContain("structure");
  expect(errorOf(() => graph.getNodeAttrs("sise" as "size")).message).toBe(
    'getNodeAttrs: the node table has no column "sise". Did you mean "size"?',
  );
});

test("joins match by ID, by ends or by named keys", () => {
  expect(
    graph
      .joinNodeAttrs([
        { id: 2, size: 0 },
        { id: 9, size: 9 },
      ])
      .getNodeAttrs("size"),
  ).toEqual([10, 0, undefined, 50]);
  expect(
    graph.joinNodeAttrs([{ name: "c", age: 3 }], { byGraph: "label", byDf: "name" }).getNode(3).age,
  ).toBe(3);
  expect(
    graph
      .setGraphUndirected()
      .joinEdgeAttrs([{ from: 2, to: 1, km: 4 }])
      .getEdge(1).km,
  ).toBe(4);
  expect(errorOf(() => graph.joinNodeAttrs({ id: [1, 1], age: [1, 2] })).message).toContain(
    "rows 1, 2",
  );
  expect(errorOf(() => graph.joinNodeAttrs({ age: [1] })).message).toContain("byGraph");
});

test("rescaling to numbers and to colours", () => {
  expect(graph.rescaleNodeAttrs("size").getNodeAttrs("size")).toEqual([0, 0.25, undefined, 1]);
  expect(
    graph
      .rescaleEdgeAttrs("load", { fromLowerBound: 0, fromUpperBound: 4, toUpperBound: 8 })
      .getEdgeAttrs("load"),
  ).toEqual([2, 4, 6]);
  const shaded = graph.rescaleEdgeAttrs("load", {
    toLowerBound: "black",
    toUpperBound: "#fff",
    edgeAttrTo: "color",
  });
  expect(shaded.getEdgeAttrs("color")).toEqual(["#000000", "#777777", "#FFFFFF"]);
  expect(graph.selectEdgesByEdgeId(3).rescaleEdgeAttrsWs("load").getEdgeAttrs("load")).toEqual([
    1, 2, 0.5,
  ]);
});

test("palettes", () => {
  const colors = (options: Parameters<typeof graph.colorizeNodeAttrs>[2]) =>
    graph.colorizeNodeAttrs("size", "color", options).getNodeAttrs("color");
  expect(colors({ palette: "Greens", alpha: 50 })).toEqual([
    "#E5F5E080",
    "#A1D99B80",
    "#D9D9D980",
    "#31A35480",
  ]);
  expect(colors({ palette: "PuOr", defaultColor: "gray50" })).toEqual([
    "#F1A340",
    "#F7F7F7",
    "#7F7F7F",
    "#998EC3",
  ]);
  expect(colors({ palette: "viridis", reversePalette: true })).toEqual([
    "#FDE725",
    "#21918C",
    "#D9D9D9",
    "#440154",
  ]);
  expect(colors({ palette: ["red", "blue"], cutPoints: [10, 20, 50] })).toEqual([
    "#FF0000",
    "#0000FF",
    "#D9D9D9",
    "#D9D9D9",
  ]);
  const many = createGraph().addPath(30).colorizeNodeAttrs("id", "color", { palette: "Blues" });
  expect(new Set(many.getNodeAttrs("color")).size).toBe(30);
  expect(errorOf(() => colors({ palette: "Green" as "Greens" })).message).toContain('"Greens"');
});

test("display and positions", () => {
  expect(graph.setNodeAttrToDisplay("size", { nodes: 1 }).getNodeAttrs("display")).toEqual([
    "size",
    "label",
    "label",
    "label",
  ]);
  const placed = graph
    .setNodeAttrs("type", ["p", "p", "q", "q"])
    .layoutNodesWString(
      "1-\n12",
      { 1: "type:p", 2: "type:q" },
      { sort: { 1: "label:desc" }, width: 2, ll: [1, 0] },
    );
  const nudged = placed.selectNodesById([1, 4]).nudgeNodePositionsWs(0.5, 0);
  expect(nudged.getNodeDf().select("x", "y").toColumns()).toEqual({
    x: [1.5, 1, 3, undefined],
    y: [0, 8, 0, undefined],
  });
});

test("global attributes are replaced and deleted", () => {
  const styled = graph
    .deleteGlobalGraphAttrs()
    .addGlobalGraphAttrs(["color", "penwidth"], ["red", 2], "edge")
    .addGlobalGraphAttrs("color", "blue", "edge");
  expect(styled.getGlobalGraphAttrInfo().column("value")).toEqual(["blue", "2"]);
  expect(
    styled.deleteGlobalGraphAttrs({ attr: "color" }).getGlobalGraphAttrInfo().column("attr"),
  ).toEqual(["penwidth"]);
});

test("the cache", () => {
  const cached = graph
    .setCache((given) => given.getEdgeDf(), { col: "load", name: "loads" })
    .setCache("last");
  expect([cached.getCache("loads"), cached.getCache(), cached.deleteCache().getCache()]).toEqual([
    [1, 2, 3],
    "last",
    undefined,
  ]);
  expect(errorOf(() => cached.deleteCache("loads").getCache("loads")).code).toBe("invalidArgument");
});

test("actions run after changes, in order, and leave selection and log alone", () => {
  const active = graph
    .addGraphAction((given) => given.setNodeAttrWFcn((inner) => inner.getDegreeTotal()), {
      actionName: "degree",
    })
    .addGraphAction((given) =>
      given.selectNodes().mutateNodeAttrsWs({ size: (node) => node.total_degree }),
    );
  const next = active.selectNodesById(1).addEdge(1, 3);
  expect([next.getNodeAttrs("size"), next.getSelection()]).toEqual([[2, 2, 3, 1], [1]]);
  expect(next.getGraphLog().column("function_used").at(-1)).toBe("addEdge");
  expect(next.reorderGraphActions(2).deleteEdge({ id: 4 }).getNodeAttrs("size")).toEqual([
    2, 2, 3, 1,
  ]);
  expect(active.triggerGraphActions().getNodeAttrs("size")).toEqual([1, 2, 2, 1]);
  expect(active.deleteGraphActions("degree").getGraphActions().column("action_name")).toEqual([
    undefined,
  ]);
});

test("times are read in their zone, and series filter by them", () => {
  const at = (time: string) => graph.setGraphTime(time, { tz: "Europe/Oslo" }).setGraphName(time);
  expect(at("2026-07-01 12:00").getGraphTime()).toEqual(new Date("2026-07-01T10:00Z"));
  expect(errorOf(() => at("2026-02-30")).code).toBe("invalidArgument");
  const series = ["2026-01-10", "2026-02-10", "2026-03-10"].reduce(
    (all, time) => all.addGraphToGraphSeries(at(time)),
    createGraphSeries({ seriesType: "temporal" }),
  );
  const names = (some: typeof series) => some.getGraphSeriesInfo().column("name");
  expect(names(series.filterGraphSeries(["2026-02-01", "2026-04-01"], { by: "time" }))).toEqual([
    "2026-02-10",
    "2026-03-10",
  ]);
  expect(names(series.filterGraphSeries([1, 3]).removeGraphFromGraphSeries())).toEqual([
    "2026-01-10",
  ]);
  expect(errorOf(() => series.addGraphToGraphSeries(graph)).message).toContain("setGraphTime");
  expect(errorOf(() => series.getGraphFromGraphSeries(4)).message).toContain("from 1 to 3");
});
