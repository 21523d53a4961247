import type { Walk } from "../../src/algorithms/order/one-cycle.js";
import type { GraphRecord } from "../../src/record/record.js";
import { type Path, pathOf } from "./path.js";

/** A walk as users get it, with its length added up. */
export function pathOfWalk(record: GraphRecord, walk: Walk, weights?: Float64Array): Path {
  const length = walk.edges.reduce((total, edge) => total + (weights?.[edge] ?? 1), 0);
  return pathOf(record, walk.nodes, walk.edges, length);
}
