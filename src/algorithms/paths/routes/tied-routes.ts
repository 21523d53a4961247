import { sum } from "../../../numeric/vectors.js";
import { checkPathsSize } from "../../../support/limits.js";
import { roundingShare } from "../shortest-paths.js";
import type { RouteQuery } from "./bidirectional.js";
import type { Route, SearchTree } from "./search-tree.js";

/** For each node, the arcs by which a shortest path may enter it. */
type Entries = Map<number, { tail: number; edge: number }[]>;

const WAY_OUT = "Use findKShortestPaths, or count them with getBetweenness.";

/** Every shortest route that repeats no node. Parallel edges make different routes. */
export function tiedRoutes(query: RouteQuery, tree: SearchTree): Route[] {
  const entries = shortestEntries(query, tree);
  if (tree.distances[query.target] === Infinity) return [];
  checkPathsSize(leastNodeCount(query, entries), WAY_OUT);
  return listRoutes(query, entries);
}

/** Dijkstra's search, out to the distance of the target. */
function shortestEntries({ source, target, forward }: RouteQuery, tree: SearchTree): Entries {
  const { distances, queue } = tree;
  const slack = 1 + roundingShare(forward.slotCount);
  const isTie = (distance: number, least: number): boolean =>
    distance <= (Number.isInteger(distance) && Number.isInteger(least) ? least : least * slack);
  const near: { tail: number; head: number; edge: number; distance: number }[] = [];
  tree.plant(source);
  while (queue.size > 0 && isTie(tree.radius, distances[target])) {
    const tail = queue.pop();
    for (let at = 0, count = tail === target ? 0 : forward.read(tail); at < count; at++) {
      const head = forward.head(at);
      const distance = distances[tail] + forward.lengths[at];
      if (head === source || !isTie(distance, distances[head])) continue;
      near.push({ tail, head, edge: forward.edge(at), distance });
      if (distance >= distances[head]) continue;
      tree.reach(head, distance, tail, forward.edge(at));
      queue.set(head, distance);
    }
  }
  const entries: Entries = new Map([[source, []]]);
  for (const arc of near.filter(({ head, distance }) => isTie(distance, distances[head]))) {
    if (!entries.get(arc.head)?.push(arc)) entries.set(arc.head, [arc]);
  }
  return entries;
}

/** The nodes of all routes together, without listing them. Cycles of length 0 may add more. */
function leastNodeCount({ source, target }: RouteQuery, entries: Entries): number {
  const totals = new Map([[source, { routes: 1, nodes: 1 }]]);
  const entered = new Set<number>();
  for (const stack = [target]; stack.length > 0;) {
    const node = stack.at(-1)!;
    const tails = totals.has(node) ? [] : entries.get(node)!.map(({ tail }) => tail);
    if (!entered.has(node)) {
      entered.add(node);
      for (const tail of tails) if (!entered.has(tail)) stack.push(tail);
      continue;
    }
    const known = tails.flatMap((tail) => totals.get(tail) ?? []);
    const routes = sum(known.map((total) => total.routes));
    const nodes = routes + sum(known.map((total) => total.nodes));
    if (!totals.has(node)) totals.set(node, { routes, nodes });
    stack.pop();
  }
  return totals.get(target)!.nodes;
}

/** Walks back from the target, depth first. */
function listRoutes({ source, target }: RouteQuery, entries: Entries): Route[] {
  const routes: Route[] = [];
  const nodes = [target];
  const edges: number[] = [];
  const choices = [0];
  const isOnRoute = new Set(nodes);
  for (let nodeCount = 0, blockedCount = 0; nodes.length > 0;) {
    const node = nodes[nodes.length - 1];
    const entry = entries.get(node)![choices[choices.length - 1]++];
    if (node === source) {
      routes.push({ nodes: nodes.toReversed(), edges: edges.toReversed() });
      checkPathsSize((nodeCount += nodes.length), WAY_OUT);
    }
    if (entry === undefined) {
      isOnRoute.delete(nodes.pop()!);
      edges.pop();
      choices.pop();
    } else if (isOnRoute.has(entry.tail)) {
      checkPathsSize(++blockedCount, WAY_OUT);
    } else {
      isOnRoute.add(entry.tail);
      nodes.push(entry.tail);
      edges.push(entry.edge);
      choices.push(0);
    }
  }
  return routes;
}
