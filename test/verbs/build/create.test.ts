import { inspect } from "node:util";
import {
  combineEdfs,
  combineNdfs,
  createEdgeDf,
  createGraph,
  createNodeDf,
  createRandomGraph,
  Graph,
  x11Hex,
} from "graphverbs";
import { expect, test, vi } from "vitest";
import { errorOf } from "../../support.js";

test("every form of table gives the same graph", () => {
  const rows = [
    { id: 4, size: 1 },
    { id: 9, size: null },
  ];
  const expected = [{ id: 4, size: 1 }, { id: 9 }];
  for (const nodesDf of [rows, new Set(rows), { id: Int32Array.of(4, 9), size: [1, undefined] }]) {
    expect(createGraph({ nodesDf }).getNodeDf().toRows()).toEqual(expected);
  }
});

test("IDs are kept, counted on from the largest, and never reused", () => {
  const graph = createGraph({
    nodesDf: { id: [5_000_000_000, 7] },
    edgesDf: [{ from: 7, to: 5_000_000_000 }],
  });
  expect(graph.addNode().deleteNode(5_000_000_001).addNode().getNodeIds()).toEqual([
    5_000_000_000, 7, 5_000_000_002,
  ]);
  expect(graph.getSuccessors(7)).toEqual([5_000_000_000]);
});

test("edges alone make their nodes, of IDs or of labels", () => {
  expect(createGraph({ edgesDf: { from: [5, 1], to: [2, 5] } }).getNodeIds()).toEqual([1, 2, 5]);
  const named = createGraph({ edgesDf: [{ from: "Ada", to: "Bo" }] });
  expect(named.getEdges({ returnValues: "label" })).toEqual(["Ada->Bo"]);
});

test.each([
  [{ nodesDf: { id: [1, 4, 4] } }, "duplicateId", "rows 2 and 3 share the node ID 4"],
  [{ nodesDf: { id: ["a"] } }, "invalidValue", 'has the ID "a"'],
  [
    { nodesDf: { id: [1] }, edgesDf: [{ from: 1, to: 2 }] },
    "unknownNode",
    '"to" in edge row 1: there is no node 2',
  ],
  [{ nodesDf: { id: [1, 2], size: [1, 2, 3] } }, "wrongLength", 'column "size"'],
  [{ directd: false }, "unknownOption", 'Did you mean "directed"?'],
  [{ attrTheme: "left" }, "invalidArgument", 'attrTheme cannot be "left"'],
])("bad input %j is named", (options, code, words) => {
  const error = errorOf(() => createGraph(options as never));
  expect(error).toMatchObject({
    code,
    verb: "createGraph",
    message: expect.stringContaining(words),
  });
  expect(error.stack).toContain("createGraph: ");
});

test("the class points to the function that makes graphs", () => {
  expect(errorOf(() => Reflect.construct(Graph, [])).message).toContain("createGraph()");
});

test("node and edge tables recycle, cut and pad", () => {
  const nodes = createNodeDf({ n: 3, label: true, type: 1, long: [1, 2, 3, 4], short: [1, 2] });
  expect(nodes.toColumns()).toEqual({
    id: [1, 2, 3],
    type: ["1", "1", "1"],
    label: ["1", "2", "3"],
    long: [1, 2, 3],
    short: [1, 2, undefined],
  });
  expect(combineNdfs(nodes, createNodeDf({ n: 1 })).column("id")).toEqual([1, 2, 3, 4]);
  const edges = combineEdfs(
    createEdgeDf({ from: 1, to: [2, 3] }),
    createEdgeDf({ from: 2, to: 3, km: 5 }),
  );
  expect(edges.select("from", "km").toColumns()).toEqual({
    from: [1, 1, 2],
    km: [undefined, undefined, 5],
  });
  expect(errorOf(() => createEdgeDf({ from: [1, 2], to: [1, 2, 3] })).code).toBe("wrongLength");
});

test("themes set the global attributes", () => {
  const attrs = (attrTheme?: "lr" | null) => createGraph({ attrTheme }).getGlobalGraphAttrInfo();
  expect(attrs().length).toBe(17);
  expect(attrs(null).length).toBe(0);
  expect(attrs("lr").head(2).column("value")).toEqual(["dot", "LR"]);
});

test("displayMsgs reports each step", () => {
  const info = vi.spyOn(console, "info").mockImplementation(() => {});
  createGraph({ displayMsgs: true }).addPath(2).selectNodesById(1);
  expect(info.mock.calls.flat()).toEqual([
    "createGraph: 0 nodes, 0 edges",
    "addPath: 2 nodes, 1 edge",
    "selectNodesById: 2 nodes, 1 edge; 1 node selected",
  ]);
  info.mockRestore();
});

test("a random graph can be a tree or complete", () => {
  expect(createRandomGraph(30, 29, { connected: true, seed: 1 }).isGraphConnected()).toBe(true);
  expect(createRandomGraph(6, 30, { connected: true, directed: true }).isGraphSimple()).toBe(true);
  expect(errorOf(() => createRandomGraph(6, 16)).message).toContain("Ask for at most 15");
  expect(errorOf(() => createRandomGraph(6, 4, { connected: true })).message).toContain(
    "at least 5",
  );
});

test("a graph prints as a summary", () => {
  const graph = createGraph()
    .addPath(3, { type: "a", rel: "r", nodeData: { size: 1 } })
    .selectNodesById(1)
    .setCache(1, { name: "one" });
  expect(inspect(graph)).toMatchInlineSnapshot(`
    "Graph // 3 nodes / 2 edges
      -- directed / connected / DAG / property graph / simple

      NODES / type: 1 val - complete / label: 3 vals - complete & unique
        -- 1 additional node attribute (size)
      EDGES / rel: 1 val - complete
        -- no additional edge attributes
      SELECTION / 1 node selected
      CACHE / one
      GLOBAL ATTRS / 17 set
      GRAPH ACTIONS / <none>
      GRAPH LOG / <1 step> -> addPath() -> selectNodesById() -> setCache()"
  `);
});

test("colour names are X11's", () => {
  const colors = new Map(
    x11Hex()
      .toRows()
      .map((row) => [row.x11_name, row.hex]),
  );
  expect([colors.size, colors.get("green"), colors.get("gray50")]).toEqual([
    657,
    "#00ff00",
    "#7f7f7f",
  ]);
});
