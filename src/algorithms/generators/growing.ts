import { checkGraphSize } from "../../support/limits.js";
import type { Random } from "../../support/random.js";
import { EdgeList } from "./edge-list.js";

/** Each new node brings `perStep` uniform edges: from itself to older nodes, if `citation`. */
export function growing(
  nodeCount: number,
  perStep: number,
  citation: boolean,
  random: Random,
): EdgeList {
  checkGraphSize(nodeCount, nodeCount * perStep);
  const edges = new EdgeList();
  for (let node = 1; node < nodeCount; node++) {
    for (let edge = 0; edge < perStep; edge++) {
      if (citation) edges.add(node, random.integer(node));
      else edges.add(random.integer(node + 1), random.integer(node + 1));
    }
  }
  return edges;
}
