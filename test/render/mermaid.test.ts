import { createGraph } from "graphverbs";
import { expect, test } from "vitest";
import { takeWarnings } from "../support.js";

test("shapes, colours, lines and clusters are written", () => {
  const graph = createGraph({
    directed: false,
    nodesDf: {
      label: ["a\nb", "", undefined, "d"],
      shape: ["box", "circle", "star", undefined],
      cluster: ["y", "x", "y", "x/z"],
      fillcolor: ["#ff0000", undefined, undefined, undefined],
      fontcolor: ["blue", undefined, undefined, undefined],
    },
    edgesDf: {
      from: [1, 2],
      to: [2, 3],
      label: ["50%", undefined],
      style: [undefined, "dashed"],
      rel: ["r", "r"],
    },
  });
  expect(graph.formatGraph("mermaid").split("\n")).toEqual([
    "flowchart TB",
    '  subgraph c0 ["x"]',
    '    n2((" "))',
    '    subgraph c2 ["z"]',
    '      n4("d")',
    "    end",
    "  end",
    '  subgraph c6 ["y"]',
    '    n1["a<br>b"]',
    '    n3("3")',
    "  end",
    '  n1 ---|"50#37;"| n2',
    "  n2 -.- n3",
    "  style n1 fill:#ff0000,color:#0000ff",
    "",
  ]);
  expect(takeWarnings()).toEqual([
    {
      code: "dataLost",
      message: expect.stringContaining(`Mermaid cannot draw the nodes' "shape"`),
    },
  ]);
});

test.each([
  ["invis", "forward", "~~~"],
  ["bold", "forward", "==>"],
  ["bold", "none", "==="],
  ["dotted", "both", "<-.->"],
])("a %s edge with dir %s is %s", (style, dir, arrow) => {
  const graph = createGraph({ edgesDf: [{ from: 1, to: 2, style, dir }] });
  expect(graph.formatGraph("mermaid")).toContain(`n1 ${arrow} n2`);
});
