// The core runs in a process of its own, since the full entry adds its verbs to every graph.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { link, run } from "./support.js";

async function printedBy(script: string): Promise<string[]> {
  const folder = link();
  writeFileSync(join(folder, "main.mjs"), script);
  return (await run(folder, "node", "main.mjs")).trim().split("\n");
}

test("a verb that the core lacks says where it is, and comes with the full entry", async () => {
  const printed = await printedBy(`
    import { createGraph, Graph } from "graphverbs/core";
    const graph = createGraph().mergeEdge("a", "b").mergeEdge("b", "c");
    console.log(graph.findPath("a", "c").labels.join());
    for (const call of [() => graph.getMaxEccentricity(), () => graph.getNodeDf().plot()]) {
      try { call(); } catch ({ code, message }) { console.log(code, message); }
    }
    const full = await import("graphverbs");
    console.log(graph.getMaxEccentricity(), full.Graph === Graph);`);
  const refusal =
    'this verb is not in "graphverbs/core". Import "graphverbs", which adds it to every graph.';
  expect(printed).toEqual([
    "a,b,c",
    `unavailable getMaxEccentricity: ${refusal}`,
    `unavailable plot: ${refusal}`,
    "2 true",
  ]);
});

test("an import of the core takes nothing from the full entry", async () => {
  const printed = await printedBy(`
    import "graphverbs";
    import { createGraph } from "graphverbs/core";
    const path = createGraph().addPath(3);
    const { svg } = await path.getDegreeIn().plot({ x: "id", y: "indegree" });
    console.log(path.getMaxEccentricity(), svg.includes("indegree"));`);
  expect(printed).toEqual(["2 true"]);
});
