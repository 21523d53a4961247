import { counted } from "../../src/wording.js";
import { recordOf } from "../commit.js";
import type { Graph } from "../graph.js";

/** The summary that `console.log(graph)` shows.
 * @example graph.toString() */
export function toString(this: Graph): string {
  const { nodes, edges } = recordOf(this);
  return `Graph // ${counted(nodes.size, "node")} / ${counted(edges.size, "edge")}`;
}
