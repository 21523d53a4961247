import { createGraph, createRandomGraph } from "graphverbs";
import { expect, test } from "vitest";

const edgesOf = (nodeCount: number, edgeCount: number, seed?: number) =>
  createGraph().addGnmGraph(nodeCount, edgeCount, { seed }).getEdges().join(" ");

test("a seed gives the stream that the first release gave", () => {
  expect(edgesOf(9, 4, 23)).toBe("2->5 5->4 7->8 8->5");
  expect(edgesOf(9, 4, 2 ** 40 + 23)).toBe("4->3 5->3 6->1 6->9");
  expect(edgesOf(3, 4, -1)).toBe("1->2 2->3 3->1 3->2");
  expect(createRandomGraph(6, 5, { connected: true, seed: 1 }).getEdges().join(" ")).toBe(
    "1->2 2->3 2->4 1->6 5->6",
  );
});

test("without a seed, each call has its own stream", () => {
  expect(edgesOf(1000, 5)).not.toBe(edgesOf(1000, 5));
});

test.each([0, 1, 9, 10, 11, 19, 20])("a sample of %i of 20 pairs has no repeats", (count) => {
  for (let seed = 0; seed < 10; seed++) {
    const graph = createGraph().addGnmGraph(5, count, { seed });
    expect([graph.countEdges(), graph.isGraphSimple()]).toEqual([count, true]);
  }
});
