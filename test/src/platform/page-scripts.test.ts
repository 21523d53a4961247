import { createGraph } from "graphverbs";
import { expect, test } from "vitest";
import { figurePageSource } from "../../../src/platform/page-scripts.js";

test("each kind of page holds its script, which the source takes from the last build", async () => {
  const graph = createGraph().addPath(2);
  expect((await graph.plot()).html).toContain("d3-zoom: ISC licence");
  expect((await graph.renderGraph({ output: "visNetwork" })).html).toContain("vis-network");
  expect(await figurePageSource()).toContain("d3-zoom: ISC licence");
});
