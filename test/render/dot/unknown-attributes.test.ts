import { createGraph, type Graph } from "graphverbs";
import { expect, test } from "vitest";
import { takeWarnings } from "../../support.js";

const path = createGraph().addPath(3);

function messagesOf(graph: Graph) {
  graph.generateDot();
  return takeWarnings().map(({ code, message }) => `${code}: ${message}`);
}

test("a global attribute that Graphviz lacks is named, with the way out", () => {
  expect(messagesOf(path.addGlobalGraphAttrs("rankDir", "LR", "graph"))).toEqual([
    'noEffect: Graphviz has no graph attribute "rankDir". Did you mean "rankdir"?',
  ]);
  expect(messagesOf(path.addGlobalGraphAttrs("xlabel", "a", "graph"))).toEqual([
    'noEffect: Graphviz has no graph attribute "xlabel". Give it the attrType "node" or "edge".',
  ]);
  expect(messagesOf(path.addGlobalGraphAttrs(["weight", "id"], 2, "edge"))).toEqual([]);
});

test.each([
  ["fillColor", "fillcolor"],
  ["pen_width", "penwidth"],
  ["font.colour", "fontcolor"],
  ["Fontsize", "fontsize"],
  ["image_scale", "imagescale"],
])("the column %s is taken for a misspelt %s", (column, meant) => {
  expect(messagesOf(path.setNodeAttrs(column, "1"))).toEqual([
    `noEffect: the node attribute "${column}" is not drawn. Name it "${meant}" to draw it.`,
  ]);
  expect(messagesOf(path.setNodeAttrs(column, "1").setNodeAttrs(meant, "1"))).toEqual([]);
});

test("a plain word is data, and each table has its own names", () => {
  expect(messagesOf(path.setNodeAttrs("Width", 1).setNodeAttrs("arrowSize", 1))).toEqual([]);
  expect(messagesOf(path.setEdgeAttrs("layoutWeight", 1))[0]).toContain('"layout_weight"');
});

test("a seed that the layout or the engine does not use is named", () => {
  path.getLayout("circle", { seed: 2 });
  path.generateDot({ layout: "tree", seed: 2 });
  path.generateDot({ engine: "dot", seed: 2 });
  expect(path.generateDot({ engine: "fdp", seed: 2 })).toContain("start = 2");
  expect(takeWarnings().map(({ message }) => message)).toEqual([
    'the layout "circle" does not use "seed". Leave it out.',
    'the layout "tree" does not use "seed". Leave it out.',
    'the layout "dot" does not use "seed". Leave it out.',
  ]);
});
