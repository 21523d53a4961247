import { createGraph, dataFrame, graphFromDataFrame, readCsv } from "graphverbs";
import { expectTypeOf } from "vitest";

const graph = graphFromDataFrame([["a", "b", 2]]);
expectTypeOf(graph.getEdgeAttrs("weight", { skipMissing: true })).toEqualTypeOf<number[]>();

const renamed = graph.joinNodeAttrs((g) => g.getDegreeIn(), { rename: { indegree: "k" } });
expectTypeOf(renamed.getNodeAttrs("k", { skipMissing: true })).toEqualTypeOf<number[]>();
// @ts-expect-error: the old name is gone
renamed.getNodeAttrs("indegree");

// @ts-expect-error: a promise would always count as true
graph.selectNodes(async (node) => node.id > 1);
// @ts-expect-error: so too in a count
graph.countEdges((edge) => Promise.resolve(edge.id > 1));
// @ts-expect-error: and in a frame
dataFrame({ a: [1] }).filter(async (row) => row.a > 1);

// A loosely typed value is still a condition.
createGraph({ nodesDf: readCsv("a.csv") }).selectNodes((node) => node.active);
