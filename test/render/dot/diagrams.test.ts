import { chmodSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { createGraph, type Graph, graphFromDataFrame, grViz } from "graphverbs";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { gap } from "../../src/algorithms/layouts/support.js";
import { scratchFolder, takeWarnings } from "../../support.js";
import { ellipsesIn, hasGraphviz } from "../../verbs/draw/support.js";
import { all, pointsOf, trueWidth, valuesOf } from "../support.js";

const node = (label: string, nodeAes = {}) => createGraph().addNode({ label, nodeAes });

/** Points along each edge of a diagram. */
const curvesOf = (picture: { svg: string }) =>
  all(picture, ".edge path")
    .map(pointsOf)
    .map(([a, b, c, d]) =>
      Array.from({ length: 41 }, (_, step) => {
        const t = step / 40;
        const along = (axis: "x" | "y") =>
          (1 - t) ** 3 * a[axis] +
          3 * t * (1 - t) * ((1 - t) * b[axis] + t * c[axis]) +
          t ** 3 * d[axis];
        return { x: along("x"), y: along("y") };
      }),
    );

test("a DAG and a tree come out in layers, and anything else by forces", async () => {
  const rowsOf = async (graph: Graph) =>
    new Set(ellipsesIn((await graph.renderGraph()).svg).map(({ y }) => y)).size;
  expect(await rowsOf(createGraph().addBalancedTree(3, 2).addEdge(2, 13))).toBe(3);
  expect(await rowsOf(createGraph({ directed: false }).addBalancedTree(3, 2))).toBe(3);
  expect(createGraph().addCycle(4).generateDot()).toMatch(/layout = "neato"[^]*pos = /);
  expect(createGraph().addPath(4).setEdgeAttrs("len", 3).generateDot()).not.toMatch(/"dot"|pos = /);
});

test.each([
  ["box", "Helvetica", 1],
  ["box", "Helvetica-Bold", 1],
  ["diamond", "Helvetica", 1.3],
])("a %s in %s holds a Cyrillic label", async (shape, fontname, room) => {
  const label = "МИНИСТЕРСТВО ФИНАНСОВ";
  const [outline] = valuesOf(
    await node(label, { shape, fontname }).renderGraph(),
    ".node polygon",
    "points",
  );
  const xs = outline.split(" ").map(Number.parseFloat);
  const ratio =
    (Math.max(...xs) - Math.min(...xs)) / (10 * trueWidth(label, fontname.endsWith("Bold")));
  expect([ratio > room, ratio < 1.5 * room]).toEqual([true, true]);
});

test("a point is small and solid, an oval is oval, and text has contrast", async () => {
  const point = await node("a", { shape: "point" }).renderGraph();
  expect([ellipsesIn(point.svg)[0].rx, valuesOf(point, "ellipse", "fill")]).toEqual([
    3.6,
    ["#333333"],
  ]);
  expect(ellipsesIn((await node("a", { shape: "oval" }).renderGraph()).svg)).toMatchObject([
    { rx: 27, ry: 18 },
  ]);
  const dark = node("a")
    .addNode({ label: "b", nodeAes: { style: "solid" } })
    .addEdge(1, 2, { edgeAes: { label: "c" } });
  const picture = await dark.addGlobalGraphAttrs("bgcolor", "black", "graph").renderGraph();
  expect(
    ["a", "b", "c"].map((text) => new RegExp(`fill="([#\\w]+)">${text}<`).exec(picture.svg)![1]),
  ).toEqual(["#262626", "white", "white"]);
});

test("edges bend around a node that would hide them, each its own way, unless splines is set", async () => {
  const row = createGraph()
    .addNNodes(4)
    .setNodeAttrs("x", [0, 1, 2, 1])
    .setNodeAttrs("y", [1, 1, 1, 3])
    .addEdgesWString("1->3 3->1");
  const padded = row.addGlobalGraphAttrs("pad", 1, "graph");
  const picture = await padded.renderGraph();
  const [start, middle, end] = ellipsesIn(picture.svg);
  const [there, back] = curvesOf(picture);
  expect(Math.min(...[...there, ...back].map((point) => gap(point, middle)))).toBeGreaterThan(20);
  expect(gap(there[20], back[20])).toBeGreaterThan(5);
  expect(gap(there[0], start)).toBeCloseTo(18.5, 0);
  const [, dx, dy, turn, x, y] = /translate\((\S+) (\S+)\) rotate\((\S+) (\S+) (\S+)\)/
    .exec(valuesOf(picture, ".edge polygon", "transform")[0])!
    .map(Number);
  expect(gap({ x: x + dx, y: y + dy }, there[40])).toBeLessThan(0.05);
  expect([Math.abs(turn) > 5, gap(there[40], end) > 22]).toEqual([true, true]);
  expect(
    (await padded.addGlobalGraphAttrs("splines", "line", "graph").renderGraph()).svg,
  ).not.toMatch(/<polygon transform/);
});

test("each label is nearest to its own edge", async () => {
  const label = ["sends order", "pays", "ships", "returns", "audits"];
  const picture = await graphFromDataFrame({
    from: "ABBCA".split(""),
    to: "BACBC".split(""),
    label,
  }).renderGraph();
  const curves = curvesOf(picture);
  const nearest = all(picture, ".edge text").map((text) => {
    const centre = { x: Number(text.getAttribute("x")), y: Number(text.getAttribute("y")) - 2.4 };
    const gaps = curves.map((curve) => Math.min(...curve.map((point) => gap(point, centre))));
    return Math.min(...gaps) < 25 && gaps.indexOf(Math.min(...gaps));
  });
  expect(nearest).toEqual([0, 1, 2, 3, 4]);
});

test("a diagram that is too large points to plot", async () => {
  await expect(createGraph().addNNodes(50_001).renderGraph()).rejects.toThrow(
    /limit is 50,000. Use plot/,
  );
  await expect(createGraph().addNNodes(10_001).renderGraph({ engine: "neato" })).rejects.toThrow(
    "Use plot",
  );
});

test("Mermaid shows what the diagram does, and warns of lost looks alone", () => {
  const graph = createGraph()
    .addNode({ nodeData: { age: 3 }, nodeAes: { fillcolor: "navy", penwidth: 2 } })
    .addNode({ nodeData: { age: 4 }, nodeAes: { color: "steelblue2" } })
    .addEdge(1, 2, { edgeAes: { dir: "both", color: "green", label: "x" } })
    .addEdge(1, 2, { edgeAes: { dir: "back", style: "dashed" } })
    .addGlobalGraphAttrs("shape", "diamond", "node")
    .setNodeAttrToDisplay("age");
  expect(graph.formatGraph("mermaid").trim().split(/\n */)).toEqual([
    "flowchart TB",
    'n1{"3"}',
    'n2{"4"}',
    'n1 <-->|"x"| n2',
    "n2 -.-> n1",
    "style n1 fill:#000080,stroke-width:2px,color:white",
    "style n2 stroke:#5cacee",
    "linkStyle 0 stroke:#00ff00",
  ]);
  graph.setNodeAttrs("shape", "star").setEdgeAttrs("arrowhead", "dot").formatGraph("mermaid");
  expect(takeWarnings()).toMatchObject([
    { message: expect.stringContaining(`nodes' "shape"; or the edges' "arrowhead"`) },
  ]);
});

describe.skipIf(process.platform === "win32")("the system backend", () => {
  function installDot(script: string) {
    const folder = scratchFolder();
    writeFileSync(join(folder, "dot"), `#!/bin/sh\ncd "${folder}"\n${script}\n`);
    chmodSync(join(folder, "dot"), 0o755);
    vi.stubEnv("PATH", folder + delimiter + process.env.PATH);
    onTestFinished(() => void vi.unstubAllEnvs());
    return folder;
  }
  const long = `graph { ${"a -- b; ".repeat(100_000)} }`;

  test.runIf(hasGraphviz)("passes on warnings", async () => {
    await grViz("graph { a [color=redish] }", { backend: "system" });
    expect(takeWarnings()).toMatchObject([
      { code: "graphviz", message: expect.stringContaining("redish") },
    ]);
  });

  test.each([
    ["echo 'Error: bad' >&2; exit 1", "bad; dot quit with the code 1"],
    ["kill -TERM $$", "dot was ended by SIGTERM"],
    ["echo '<svg>'", "with no drawing"],
  ])("reports a dot that runs %s", async (script, message) => {
    installDot(script);
    await expect(grViz(long, { backend: "system" })).rejects.toThrow(message);
  });

  test("ends the program on abort", async () => {
    const file = join(installDot("echo $$ > new; mv new pid; exec sleep 60"), "pid");
    const controller = new AbortController();
    const drawing = grViz(long, { backend: "system", signal: controller.signal });
    await expect.poll(() => existsSync(file), { timeout: 20_000 }).toBe(true);
    controller.abort();
    await expect(drawing).rejects.toMatchObject({ code: "aborted" });
    await vi.waitFor(
      () => expect(() => process.kill(Number(readFileSync(file, "utf8")), 0)).toThrow(),
      20_000,
    );
  });
});
