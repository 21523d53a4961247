import { combineEdfs, createGraph, graphFromDataFrame, html, parseCsv } from "graphverbs";
import { expect, test } from "vitest";
import { faultOf } from "../../support.js";

const listed = () =>
  createGraph({
    nodesDf: { id: [9, 2, 5, 10, 11], label: ["a", "b", "c", "d", "e"], size: [1, 2, 3, 4, 5] },
  });

test("a table starts with its own columns", () => {
  const graph = createGraph({
    nodesDf: { size: [1], id: [4] },
    edgesDf: { km: [2], to: [4], from: [4] },
  });
  expect(graph.getNodeDf().columnNames).toEqual(["id", "type", "label", "size"]);
  expect(graph.getEdgeDf().columnNames).toEqual(["id", "from", "to", "rel", "km"]);
  expect(graph.getEdge(1)).toEqual({ id: 1, from: 4, to: 4, km: 2 });
  expect(graph.getNodeAttrs("id")).toEqual([4]);
});

test("given IDs keep their order, and new ones follow the largest", () => {
  const graph = listed().addNNodes(2);
  expect(graph.getNodeIds()).toEqual([9, 2, 5, 10, 11, 12, 13]);
  const present = [1, 2, 3, 5, 9, 10, 10.5, 13, 14].filter((id) => graph.isNodePresent(id));
  expect(present).toEqual([2, 5, 9, 10, 13]);
  expect([9, 5, 11].map((id) => graph.getNode(id).label)).toEqual(["a", "c", "e"]);
});

test.each([[[2]], [[2, 11]], [[2, 5, 11]], [[9, 2, 5, 10, 11]]])(
  "the IDs %j are not given out again",
  (ids) => {
    const graph = listed().selectNodesById(ids).deleteNodesWs().addNode({ label: "f" });
    const left = listed()
      .getNodeDf()
      .filter((node) => !ids.includes(node.id))
      .toRows();
    expect(graph.getNodeDf().toRows()).toEqual([...left, { id: 12, label: "f" }]);
    expect([graph.countNodes(), graph.getNode("f").id]).toEqual([left.length + 1, 12]);
    expect([graph.isNodePresent(2), graph.isNodePresent("b")]).toEqual([false, false]);
  },
);

test("the rows added last are known after deletions", () => {
  const graph = listed().addNNodes(3).deleteNode(13);
  expect(graph.getLastNodesCreated()).toEqual([12, 14]);
  expect(graph.selectNodesById([9, 2, 5, 10]).deleteNodesWs().getLastNodesCreated()).toEqual([
    12, 14,
  ]);
  expect(graph.addNodeDf([]).getLastNodesCreated()).toEqual([12, 14]);
});

test("a whole column is written to the rows that are left", () => {
  const graph = listed()
    .deleteNode(2)
    .mutateNodeAttrs({ twice: (node) => 2 * node.size });
  expect(graph.getNodeAttrs("twice")).toEqual([2, 6, 8, 10]);
});

test("types, labels and relations are text, however they arrive", () => {
  const markup = html`<b>${"x"}</b>`;
  const graph = createGraph({
    nodesDf: { type: [1, null], label: [markup, 2] },
    edgesDf: { from: [1], to: [2], rel: [3], km: [4] },
  }).renameEdgeAttrs("km", "label");
  expect(graph.getNodeDf().toColumns()).toEqual({
    id: [1, 2],
    type: ["1", undefined],
    label: [markup, "2"],
  });
  expect(graph.getEdge(1)).toMatchObject({ rel: "3", label: "4" });
});

test("labels and external IDs from a file keep their spelling", () => {
  const nodesDf = parseCsv("label,size\n1.10,2.50\n1.1,1\n");
  expect(createGraph({ nodesDf }).getNodeDf().toColumns()).toMatchObject({
    label: ["1.10", "1.1"],
    size: [2.5, 1],
  });
  const graph = graphFromDataFrame(parseCsv("from,to,id,km\na,b,1.10,2\n"));
  expect(graph.getEdge(1)).toEqual({ id: 1, from: 1, to: 2, id_external: "1.10", km: 2 });
});

test("a column is renamed in its place, or dropped", () => {
  const graph = listed().setNodeAttrs("mark", true);
  expect(graph.renameNodeAttrs("size", "mass").getNode(2)).toStrictEqual({
    id: 2,
    type: undefined,
    label: "b",
    mass: 2,
    mark: true,
  });
  expect(graph.dropNodeAttrs("size").getNode(2)).toStrictEqual({
    id: 2,
    type: undefined,
    label: "b",
    mark: true,
  });
  expect(faultOf(() => graph.getNodeAttrs("ids" as never))).toContain(
    'the node table has no column "ids". Did you mean "id"?',
  );
});

test("values are copied on the way in and out", () => {
  const make = () => ({
    list: [[1], null],
    map: new Map([["a", [1]]]),
    set: new Set([[1]]),
    date: new Date(0),
    bytes: new Uint8Array([1]),
    bare: Object.assign(Object.create(null) as object, { n: 1 }),
  });
  const spoil = (value: ReturnType<typeof make>) => {
    for (const list of [value.list[0]!, value.map.get("a")!, ...value.set]) list.push(2);
    value.date.setTime(1);
    value.bytes[0] = value.bare.n = 2;
  };
  const value = make();
  const graph = createGraph({ nodesDf: [{ value }] });
  const taken = [
    graph.getNode(1).value,
    graph.getNodeAttrs("value")[0],
    graph.getNodeAttrs("value", { nodes: 1 })[0],
  ];
  for (const own of [value, ...taken]) spoil(own!);
  expect(graph.getNode(1).value).toEqual(make());
});

test("null is stored as a missing value", () => {
  expect(createGraph({ nodesDf: [{ size: null }] }).getNodeAttrs("size")).toStrictEqual([
    undefined,
  ]);
});

test("a cycle is copied as a cycle, and an instance is kept as it is", () => {
  const cycle: { self?: unknown } = {};
  cycle.self = cycle;
  const url = new URL("https://example.org");
  const node = createGraph({ nodesDf: [{ cycle, url }] }).getNode(1);
  expect([node.cycle === cycle, node.cycle!.self === node.cycle, node.url === url]).toEqual([
    false,
    true,
    true,
  ]);
});

test("a column may be called __proto__", () => {
  const node = createGraph().addNode().setNodeAttrs("__proto__", 1).getNode(1);
  expect(Object.getOwnPropertyDescriptor(node, "__proto__")).toMatchObject({
    value: 1,
    enumerable: true,
    writable: true,
  });
});

test("stacked tables have missing values where one lacks a column", () => {
  const stacked = combineEdfs(
    { from: [1, 2], to: [2, 3], km: [5, 6] },
    { from: [3], to: [1], toll: [7] },
  );
  expect(stacked.toColumns()).toMatchObject({
    from: [1, 2, 3],
    km: [5, 6, undefined],
    toll: [undefined, undefined, 7],
  });
});

test("equal dates are one level, and levels are sorted", () => {
  const day = [2, 1, 2].map((date) => new Date(`2026-01-0${date}`));
  const graph = createGraph({ nodesDf: { day }, edgesDf: { from: [1], to: [3] } });
  expect(graph.getMixingMatrix("day").rowNames).toEqual(["2026-01-01", "2026-01-02"]);
});
