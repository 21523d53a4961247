import type { RouteQuery } from "./bidirectional.js";
import type { Route, SearchTree } from "./search-tree.js";

/** Among equal estimates this favours the node nearer the target, which spares most of a grid. */
const TIE_BREAK = 1 + 1e-13;

/**
 * A* (Hart, Nilsson and Raphael 1968). The route is a shortest one if no estimate of the distance
 * to the target is too high. A node is searched again if a shorter way to it turns up.
 */
export function guidedRoute(
  { source, target, forward }: RouteQuery,
  tree: SearchTree,
  estimate: (node: number) => number,
): Route | undefined {
  tree.plant(source);
  const estimates = new Map<number, number>();
  while (tree.queue.size > 0) {
    const node = tree.queue.pop();
    if (node === target) return tree.routeTo(target);
    for (let at = 0, count = forward.read(node); at < count; at++) {
      const head = forward.head(at);
      const distance = tree.distances[node] + forward.lengths[at];
      if (distance >= tree.distances[head]) continue;
      if (!estimates.has(head)) estimates.set(head, TIE_BREAK * estimate(head));
      tree.reach(head, distance, node, forward.edge(at));
      tree.queue.set(head, distance + estimates.get(head)!);
    }
  }
  return undefined;
}
