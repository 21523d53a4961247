import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { createGraph, dataFrame, html, matrix, openGraph } from "graphverbs";
import { expect, test } from "vitest";
import { graph } from "../../docs/samples.js";
import { scratchFolder, takeWarnings } from "../../support.js";

const fixture = (name: string) => new URL(`fixtures/${name}`, import.meta.url);

test("a saved graph opens whole", async () => {
  const loop: unknown[] = [];
  loop.push(loop);
  const values = [
    NaN,
    -0,
    -Infinity,
    1n,
    new Date(5),
    html`<b>a</b>`,
    [null, undefined],
    { $: 1 },
    new Map([[1, new Set("a")]]),
    Int8Array.of(1),
    loop,
  ];
  const saved = createGraph({ graphName: "all" })
    .addPath(values.length + 1)
    .deleteNode(values.length + 1)
    .setNodeAttrs("value", values)
    .addEdge(1, 3)
    .setCache([dataFrame({ a: [1] }), matrix([[2]])], { name: "kept" })
    .selectNodesById([3, 1]);
  const path = join(scratchFolder(), "a.json");
  await saved.saveGraph(path);
  const opened = await openGraph(path);
  expect(opened.getNodeAttrs("value")).toEqual(values);
  expect(opened.formatGraph("json")).toBe(saved.formatGraph("json"));
  expect(opened.getGraphLog().toRows()).toEqual(saved.getGraphLog().toRows());
  expect(opened.selectLastEdgesCreated().getSelection()).toEqual([12]);
  expect(opened.addNode().getNodeIds().at(-1)).toBe(13);
  expect(opened.generateDot()).toBe(saved.generateDot());
});

test("a file of version 1 opens", async () => {
  const opened = await openGraph(fixture("version-1.json"));
  expect(opened.getNodeDf().toColumns()).toMatchObject({
    id: [1, 2],
    label: ["Ada", html`<b>Bo</b>`],
    born: [new Date(0), undefined],
    scores: [[1, NaN], [Infinity]],
  });
  expect([opened.getGraphName(), opened.getSelection(), opened.getCache("answer")]).toEqual([
    "first",
    [2],
    42,
  ]);
  expect(opened.addNode().getNodeIds()).toEqual([1, 2, 4]);
});

test("a later version, and another program's file, are refused", async () => {
  const path = join(scratchFolder(), "a.json");
  writeFileSync(path, graph.formatGraph("json").replace('"version": 1', '"version": 2'));
  await expect(openGraph(path)).rejects.toThrow("Upgrade graphverbs");
  writeFileSync(path, "graph { a }");
  await expect(openGraph(path)).rejects.toThrow("importGraph");
});

test("actions and functions are left out, with warnings", () => {
  graph
    .setNodeAttrs("run", () => Math.abs)
    .addGraphAction((g) => g)
    .formatGraph("json");
  expect(takeWarnings().map(({ code }) => code)).toEqual(["dataLost", "dataLost"]);
});

test("a write that fails leaves the old file, and nothing else", async () => {
  const folder = scratchFolder();
  const path = join(folder, "a.json");
  writeFileSync(path, "old");
  await expect(graph.saveGraph(path, { signal: AbortSignal.abort() })).rejects.toMatchObject({
    code: "aborted",
  });
  await expect(graph.saveGraph(join(path, "b.json"))).rejects.toMatchObject({ code: "fileAccess" });
  expect([readFileSync(path, "utf8"), readdirSync(folder)]).toEqual(["old", ["a.json"]]);
});

test("backups save every step, and an opened one writes no more", async () => {
  const folder = scratchFolder();
  createGraph({ writeBackups: folder }).addPath(2).addNode();
  const names = readdirSync(folder).sort();
  expect(names.map((name) => name.split("_")[1])).toEqual(["createGraph", "addPath", "addNode"]);
  expect((await openGraph(join(folder, names[1]))).addNode().countNodes()).toBe(3);
  expect(readdirSync(folder)).toHaveLength(3);
});

test("DiagrammeR's file opens, in xz or gzip, and a cut one is refused", async () => {
  const bytes = readFileSync(fixture("pair.rds"));
  const path = join(scratchFolder(), "a.dgr");
  writeFileSync(path, gzipSync(bytes));
  for (const opened of [await openGraph(fixture("pair.dgr")), await openGraph(path)]) {
    expect(opened.getNodeDf().toColumns()).toMatchObject({
      id: [1, 2],
      type: ["b", "a"],
      label: ["Åsa", undefined],
      age: [1.5, undefined],
    });
    expect(opened.addNode().getNodeIds()).toEqual([1, 2, 6]);
  }
  for (const whole of [bytes, gzipSync(bytes), readFileSync(fixture("pair.dgr"))]) {
    for (let length = 7; length < whole.length - 12; length += 23) {
      writeFileSync(path, whole.subarray(0, length));
      await expect(openGraph(path)).rejects.toMatchObject({ code: "malformedFile" });
    }
  }
});
