import { createGraph } from "graphverbs";
import { expect, test } from "vitest";

test("each new text of some columns becomes a node", () => {
  const graph = createGraph().addNode({ label: "a" });
  const table = { one: ["a", "b", ""], two: ["b", 5, "c"] };
  const added = (options?: object) => graph.addNodesFromDfCols(table, ["one", "two"], options);
  expect(added().getNodeAttrs("label")).toEqual(["a", "b", "c"]);
  expect(added({ keepDuplicates: true, type: "new" }).getNodeDf().toColumns()).toMatchObject({
    label: ["a", "a", "b", "c"],
    type: [undefined, "new", "new", "new"],
  });
});

test("attachment goes by the total degree if asked, and always in an undirected graph", () => {
  const headsOf = (directed: boolean, useTotalDegree?: boolean) =>
    createGraph({ directed })
      .addPaGraph(30, { zeroAppeal: 0, useTotalDegree, seed: 1 })
      .getEdgeDf()
      .column("to");
  // With no appeal of its own, a node that nothing points to is never chosen.
  expect(new Set(headsOf(true)).size).toBe(1);
  expect(new Set(headsOf(true, true)).size).toBeGreaterThan(1);
  expect(headsOf(false)).toEqual(headsOf(true, true));
});

test("global attributes are deleted by name, by type, or by both", () => {
  const graph = createGraph({ attrTheme: null })
    .addGlobalGraphAttrs("color", "red", "node")
    .addGlobalGraphAttrs("color", "blue", "edge")
    .addGlobalGraphAttrs("style", "bold", "edge");
  const left = (options: object) =>
    graph.deleteGlobalGraphAttrs(options).getGlobalGraphAttrInfo().column("value");
  expect(left({ attr: "color" })).toEqual(["bold"]);
  expect(left({ attrType: "edge" })).toEqual(["red"]);
  expect(left({ attr: "color", attrType: "edge" })).toEqual(["red", "bold"]);
});
