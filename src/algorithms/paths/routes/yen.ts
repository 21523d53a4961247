import { checkPathsSize } from "../../../support/limits.js";
import { type RouteQuery, shortestRoute } from "./bidirectional.js";
import { joinRoutes, type Route, type SearchTrees } from "./search-tree.js";

/** The best route that follows `parent` up to its node number `spur`, and then leaves it. */
interface Candidate {
  readonly parent: Route;
  readonly spur: number;
  readonly rest: Route;
  /** The edges by which earlier routes leave the spur node. */
  readonly takenEdges: readonly number[];
  readonly length: number;
}

/**
 * The `count` shortest routes that repeat no node, shortest first (Yen 1971). A route is varied only
 * from where it left its parent (Lawler 1972), so that none is found twice.
 */
export function shortestRoutes(query: RouteQuery, trees: SearchTrees, count: number): Route[] {
  const rest = shortestRoute(query, trees);
  if (!rest) return [];
  const routes: Route[] = [];
  // Longest first, and no more than can still be wanted.
  const waiting: Candidate[] = [
    { parent: rest, spur: 0, rest, takenEdges: [], length: rest.length },
  ];
  let nodeCount = 0;
  while (waiting.length > 0) {
    const best = waiting.pop()!;
    const { parent, spur } = best;
    const root = { nodes: parent.nodes.slice(0, spur + 1), edges: parent.edges.slice(0, spur) };
    const route = joinRoutes(root, best.rest);
    checkPathsSize((nodeCount += route.nodes.length), "Ask for fewer.");
    if (routes.push(route) === count) break;
    for (const candidate of deviations(query, trees, route, best)) {
      waiting.splice(placeFor(candidate, waiting), 0, candidate);
      if (waiting.length > count - routes.length) waiting.shift();
    }
  }
  return routes;
}

function* deviations(
  query: RouteQuery,
  trees: SearchTrees,
  parent: Route,
  origin: Candidate,
): Generator<Candidate> {
  const rootNodes = new Set<number>();
  let rootLength = 0;
  for (const [spur, edge] of parent.edges.entries()) {
    const source = parent.nodes[spur];
    if (spur >= origin.spur) {
      const takenEdges = spur === origin.spur ? [...origin.takenEdges, edge] : [edge];
      const barriers = { nodes: rootNodes, edges: new Set(takenEdges) };
      const rest = shortestRoute({ ...query, source }, trees, barriers);
      if (rest) yield { parent, spur, rest, takenEdges, length: rootLength + rest.length };
    }
    rootNodes.add(source);
    rootLength += query.forward.lengthOf(edge);
  }
}

/** Before all that are no longer, so that of equal routes the one found first leaves first. */
function placeFor({ length }: Candidate, waiting: readonly Candidate[]): number {
  let low = 0;
  let high = waiting.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (waiting[middle].length > length) low = middle + 1;
    else high = middle;
  }
  return low;
}
