// Columns are stored in chunks of 64 values, and in a second level of the tree above 4,096.
import { createGraph } from "graphverbs";
import { expect, test } from "vitest";

const upTo = (count: number) => Array.from({ length: count }, (_, at) => at + 1);
const numbered = (count: number) =>
  createGraph({ nodesDf: { label: upTo(count).map((id) => `n${id}`), size: upTo(count) } });

test.each([1, 64, 65, 200, 4160, 4161, 4300])(
  "a cell of %i changes in one version only",
  (count) => {
    const graph = numbered(count);
    for (const id of new Set([1, Math.ceil(count / 2), count])) {
      const changed = graph.setNodeAttrs("size", 0, { nodes: id });
      expect(changed.getNodeAttrs("size").join()).toBe(
        upTo(count)
          .with(id - 1, 0)
          .join(),
      );
      expect([changed.getNode(id).size, graph.getNode(id).size]).toEqual([0, id]);
    }
    expect(graph.getNodeAttrs("size").join()).toBe(upTo(count).join());
  },
);

test.each([0, 60, 4090, 4155])("a column of %i grows a value at a time", (count) => {
  let graph = numbered(count);
  for (let size = count + 1; size <= count + 75; size++) {
    graph = graph.addNode({ nodeData: { size } });
  }
  expect(graph.getNodeAttrs("size").join()).toBe(upTo(count + 75).join());
});

test.each([3, 63, 64, 66, 127])("branches from %i rows do not see each other's values", (count) => {
  const graph = numbered(count);
  const first = graph.addNode({ nodeData: { size: -1 } });
  const second = graph.addNode({ nodeData: { size: -2 } });
  const blank = graph.addNode();
  const gapped = blank.addNode({ nodeData: { size: -3 } });
  const farther = blank.addNNodes(70).addNode({ nodeData: { size: -4 } });
  const added = [first, second, blank, gapped].map((branch) =>
    branch.getNodeAttrs("size").slice(count - 1),
  );
  expect(added).toEqual([
    [count, -1],
    [count, -2],
    [count, undefined],
    [count, undefined, -3],
  ]);
  expect([blank.getNode(count + 1).size, farther.getNode(count + 1).size]).toEqual([
    undefined,
    undefined,
  ]);
  expect(farther.getNodeAttrs("size", { skipMissing: true })).toEqual([...upTo(count), -4]);
});

test("a new column may start far down", () => {
  const graph = numbered(4300)
    .setNodeAttrs("mark", "x", { nodes: 4290 })
    .setNodeAttrs("mark", "y", { nodes: 100 });
  expect(graph.getNodeAttrs("mark", { nodes: [1, 100, 2000, 4290, 4300] })).toEqual([
    undefined,
    "y",
    undefined,
    "x",
    undefined,
  ]);
});

test("many cells change at once", () => {
  const nodes = upTo(100).map((id) => 2 * id);
  const graph = numbered(210).setNodeAttrs("size", 0, { nodes }).setNodeAttrs("mark", 1, { nodes });
  const isChanged = (id: number) => id % 2 === 0 && id <= 200;
  expect(graph.getNodeAttrs("size")).toEqual(upTo(210).map((id) => (isChanged(id) ? 0 : id)));
  expect(graph.getNodeAttrs("mark")).toEqual(
    upTo(210).map((id) => (isChanged(id) ? 1 : undefined)),
  );
});

test("each branch finds its own labels", () => {
  const graph = numbered(5);
  const renamed = graph.setNodeAttrs("label", ["x", "y"], { nodes: [2, 3] });
  const other = graph.setNodeAttrs("label", "x", { nodes: 4 });
  expect([renamed, other].map((branch) => branch.getNode("x").id)).toEqual([2, 4]);
  expect([renamed.getNode("y").id, renamed.getNode("n4").id, other.getNode("n2").id]).toEqual([
    3, 4, 2,
  ]);
  expect([graph.isNodePresent("x"), renamed.isNodePresent("n2")]).toEqual([false, false]);
});

test("labels are found after more writes than the index has slack for", () => {
  let graph = numbered(60);
  for (let round = 0; round < 20; round++) {
    graph = graph.setNodeAttrs(
      "label",
      upTo(60).map((id) => `${round}.${id}`),
    );
    expect(graph.getNode(`${round}.7`).id).toBe(7);
  }
  expect(graph.isNodePresent("18.7")).toBe(false);
});

test.each([1, 1e6, 2 ** 40])(
  "the edges of a node are found in order, with IDs times %i",
  (scale) => {
    const [a, b, c] = [1, 2, 3].map((id) => id * scale);
    const graph = createGraph({
      nodesDf: { id: [a, b, c, c + 1] },
      edgesDf: { from: [b, a, c, a], to: [a, b, a, c] },
    });
    const turned = graph.selectEdgesByEdgeId(1).revEdgeDirWs().addEdge(a, a);
    expect(graph.selectNodesById(a).travOutEdge().getSelection()).toEqual([2, 4]);
    expect(turned.selectNodesById(a).travOutEdge().getSelection()).toEqual([1, 2, 4, 5]);
    expect([graph.getSuccessors(c), graph.getSuccessors(c + 1)]).toEqual([[a], []]);
  },
);

test("many cells may lie past the end of a column", () => {
  const graph = numbered(3).addNNodes(70, { nodeData: { size: 0 } });
  expect(graph.getNodeAttrs("size")).toEqual([1, 2, 3, ...Array(70).fill(0)]);
});

test.each([65, 4300])("the ends of %i edges change in one version only", (count) => {
  const path = createGraph().addPath(count + 1);
  const built = createGraph({ nodesDf: path.getNodeDf(), edgesDf: path.getEdgeDf() });
  const turned = built.selectEdgesByEdgeId([2, count]).revEdgeDirWs();
  const longer = built.addEdge(count + 1, 1);
  const tails = (graph: typeof built) => graph.getEdgeDf().column("from");
  expect(tails(turned)).toEqual(
    upTo(count)
      .with(1, 3)
      .with(count - 1, count + 1),
  );
  expect(turned.getDegreeOut().column("outdegree").slice(0, 3)).toEqual([1, 0, 2]);
  expect([tails(longer), longer.isGraphDag()]).toEqual([upTo(count + 1), false]);
  expect([tails(built), built.isGraphDag()]).toEqual([upTo(count), true]);
});
