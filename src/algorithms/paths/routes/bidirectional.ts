import type { Arcs } from "../../../record/arcs.js";
import { joinRoutes, type Route, type SearchTree, type SearchTrees } from "./search-tree.js";

/** The two nodes that a route joins, and the arcs that lead on from each. */
export interface RouteQuery {
  readonly source: number;
  readonly target: number;
  readonly forward: Arcs;
  readonly backward: Arcs;
  /** No arc is shorter. */
  readonly leastLength: number;
}

/** The nodes and edges that a route may not use. */
export interface Barriers {
  readonly nodes: ReadonlySet<number>;
  readonly edges: ReadonlySet<number>;
}

interface Side {
  readonly tree: SearchTree;
  readonly arcs: Arcs;
  arcsRead: number;
}

/** The shortest route so far runs through `node`. */
interface Meeting {
  node: number;
  length: number;
}

/**
 * Dijkstra's search from both ends at once (Pohl 1971), which in a small world reaches about the
 * root of what one search would. The side that has read fewer arcs goes next.
 */
export function shortestRoute(
  query: RouteQuery,
  [fromSource, fromTarget]: SearchTrees,
  barriers?: Barriers,
): (Route & { length: number }) | undefined {
  const { source, target, leastLength } = query;
  fromSource.plant(source);
  fromTarget.plant(target);
  const first = { tree: fromSource, arcs: query.forward, arcsRead: 0 };
  const second = { tree: fromTarget, arcs: query.backward, arcsRead: 0 };
  const meeting = { node: source, length: source === target ? 0 : Infinity };
  while (fromSource.radius + leastLength + fromTarget.radius < meeting.length) {
    if (first.arcsRead <= second.arcsRead) scanNearest(first, fromTarget, meeting, barriers);
    else scanNearest(second, fromSource, meeting, barriers);
  }
  if (meeting.length === Infinity) return undefined;
  const route = joinRoutes(fromSource.routeTo(meeting.node), fromTarget.routeFrom(meeting.node));
  return { ...route, length: meeting.length };
}

function scanNearest(
  side: Side,
  opposite: SearchTree,
  meeting: Meeting,
  barriers?: Barriers,
): void {
  const { tree, arcs } = side;
  const node = tree.queue.pop();
  const count = arcs.read(node);
  const { lengths } = arcs;
  const { distances } = tree;
  const own = distances[node];
  const oppositeRadius = opposite.radius;
  side.arcsRead += count + 1;
  for (let at = 0; at < count; at++) {
    const distance = own + lengths[at];
    // If the head is nearer to the other end than this radius, that side has tried the arc already.
    if (distance + oppositeRadius >= meeting.length) continue;
    const head = arcs.head(at);
    if (distance >= distances[head]) continue;
    if (barriers && (barriers.nodes.has(head) || barriers.edges.has(arcs.edge(at)))) continue;
    tree.reach(head, distance, node, arcs.edge(at));
    tree.queue.set(head, distance);
    const length = distance + opposite.distances[head];
    if (length >= meeting.length) continue;
    meeting.node = head;
    meeting.length = length;
  }
}
