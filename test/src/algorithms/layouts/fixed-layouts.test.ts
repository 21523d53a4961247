import { createGraph } from "graphverbs";
import { expect, test } from "vitest";
import { errorOf } from "../../../support.js";
import { undirected } from "./support.js";

const treeOf = (graph: ReturnType<typeof undirected>) => {
  const { x, y } = graph.getLayout("tree").toColumns();
  return { x, y };
};

test("a circle has its nodes one apart, anticlockwise from the right", () => {
  const { x, y } = createGraph().addNNodes(6).getLayout("circle").toColumns();
  const rise = Math.sqrt(3) / 2;
  expect(x).toEqual([1, 0.5, -0.5, -1, -0.5, 0.5].map((value) => expect.closeTo(value, 9)));
  expect(y).toEqual([0, rise, rise, 0, -rise, -rise].map((value) => expect.closeTo(value, 9)));
  expect(createGraph().addNode().getLayout("circle").toRows()).toEqual([{ id: 1, x: 0, y: 0 }]);
  expect(createGraph().addNNodes(2).getLayout("circle").column("x")).toEqual([0.5, -0.5]);
});

test("a tree has each parent above the middle of its children", () => {
  expect(treeOf(createGraph().addBalancedTree(2, 2))).toEqual({
    x: [1.5, 0.5, 2.5, 0, 1, 2, 3],
    y: [2, 1, 1, 0, 0, 0, 0],
  });
});

test("an undirected tree hangs from its centre, and a directed one from its sources", () => {
  expect(treeOf(undirected().addPath(5).addNode()).y).toEqual([0, 1, 2, 1, 0, 2]);
  const cycleWithTail = createGraph().addNNodes(4).addEdgesWString("2->3 3->4 4->2 3->1");
  expect(treeOf(cycleWithTail)).toEqual({ x: [1, 0.5, 0.5, 0], y: [0, 2, 1, 0] });
});

test("the rows of a wide tree stand farther apart", () => {
  expect(treeOf(createGraph().addStar(25)).y.slice(0, 2)).toEqual([3, 0]);
});

test("bipartite gives each type a row, in an order without crossings", () => {
  const graph = undirected()
    .addNNodes(9)
    .setNodeAttrs("type", "aaaaabbbb".split(""))
    .addEdgesWString("2--9 3--8 4--7 5--6");
  const { x, y } = graph.getLayout("bipartite").toColumns();
  expect(y).toEqual([1, 1, 1, 1, 1, 0, 0, 0, 0]);
  expect(x).toEqual([4.5, 3.5, 2.5, 1.5, 0.5, 0.625, 1.875, 3.125, 4.375]);
  const wide = createGraph().addNNodes(12, { type: "a" }).addNode({ type: "b" });
  expect(wide.getLayout("bipartite").column("y")[0]).toBe(3);
});

test("bipartite needs two types", () => {
  for (const type of [undefined, "a"]) {
    const error = errorOf(() => createGraph().addPath(4, { type }).getLayout("bipartite"));
    expect(error).toMatchObject({
      code: "unsuitableGraph",
      message: expect.stringMatching(/two types.*setNodeAttrs/),
    });
  }
  expect(createGraph().getLayout("bipartite").length).toBe(0);
});
