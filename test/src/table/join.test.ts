import { createGraph } from "graphverbs";
import { expect, test } from "vitest";
import { faultOf, takeWarnings } from "../../support.js";

const graph = () =>
  createGraph({
    nodesDf: { label: ["7", undefined, "", "b"] },
    edgesDf: { from: [1, 1, 3], to: [3, 4, 4] },
  });
const byLabel = { byGraph: "label", byDf: "name" } as const;

test("keys match by their text, and missing keys match nothing", () => {
  const table = { name: ["b", undefined, 7, undefined], size: [1, 2, 3, 4] };
  expect(graph().joinNodeAttrs(table, byLabel).getNodeAttrs("size")).toEqual([
    3,
    undefined,
    undefined,
    1,
  ]);
  takeWarnings();
});

test("an edge is matched by both its ends", () => {
  const table = { from: [3, 1], to: [4, 4], km: [5, 6] };
  expect(graph().joinEdgeAttrs(table).getEdgeAttrs("km")).toEqual([undefined, 6, 5]);
});

test("rows that share a key are named", () => {
  const table = { name: ["b", 7, "b"], size: [1, 2, 3] };
  expect(faultOf(() => graph().joinNodeAttrs(table, byLabel))).toBe(
    'duplicateId joinNodeAttrs: rows 1, 3 of the table all have name "b". Keep one row for each key.',
  );
});
