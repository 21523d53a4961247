import { neighborRows, type Neighbors, type Network } from "../../record/network.js";
import { checkLimit } from "../../support/limits.js";
import { distinctNeighbors } from "../structure/neighbors.js";
import { PathSearch } from "./shortest-paths.js";

/** The search steps and the listed nodes, together, past which listing paths is refused. */
const MAX_STEPS = 20_000_000;

export interface PathQuery {
  readonly from?: number;
  readonly to?: number;
  /** Only paths of this many edges. */
  readonly length?: number;
  /** Only the shortest of the paths that would be listed. */
  readonly shortest?: boolean;
}

/**
 * Paths that repeat no node. With `from` and `to`, all between them; with `to` alone, all that end
 * there; otherwise those that cannot be extended, from `from` or from every node.
 */
export function simplePaths(network: Network, query: PathQuery): number[][] {
  const { from, to, length } = query;
  const isBackward = from === undefined && to !== undefined;
  const search = new Backtracking(distinctNeighbors(network, isBackward ? "in" : "out"));
  const stepsLeft = from === undefined || to === undefined ? undefined : stepsTo(network, to);
  const limit = length ?? (query.shortest && stepsLeft ? stepsLeft[from!] : Infinity);
  const start = from ?? to;
  for (const first of start === undefined ? new Int32Array(network.nodeCount).keys() : [start]) {
    search.run(first, {
      enters: (node, steps) =>
        steps + (stepsLeft?.[node] ?? 0) <= Math.min(limit, network.nodeCount),
      stopsAt: (node) => stepsLeft !== undefined && node === to,
      lists(node, steps, isMaximal) {
        if (steps === 0 || (length !== undefined && steps !== length)) return false;
        return stepsLeft ? node === to : isBackward || isMaximal;
      },
    });
  }
  return isBackward ? search.paths.map((path) => path.reverse()) : search.paths;
}

/** The fewest edges from each node to `target`, which lets the search drop hopeless branches. */
function stepsTo(network: Network, target: number): Float64Array {
  const search = new PathSearch(neighborRows(network, "in"));
  search.from(target);
  return search.distances;
}

interface Rules {
  enters(node: number, steps: number): boolean;
  stopsAt(node: number): boolean;
  lists(node: number, steps: number, isMaximal: boolean): boolean;
}

/** Backtracking, with its own stack so that a path may be as long as the graph. */
class Backtracking {
  readonly paths: number[][] = [];
  readonly #rows: Neighbors;
  readonly #isOnPath: Uint8Array;
  #work = 0;

  constructor(rows: Neighbors) {
    this.#rows = rows;
    this.#isOnPath = new Uint8Array(rows.nodeCount);
  }

  run(first: number, rules: Rules): void {
    const path: number[] = [];
    const choices: number[][] = [[first]];
    while (choices.length > 0) {
      const node = choices.at(-1)!.pop();
      if (node === undefined) {
        choices.pop();
        if (path.length > 0) this.#isOnPath[path.pop()!] = 0;
        continue;
      }
      this.#isOnPath[node] = 1;
      path.push(node);
      const onward = rules.stopsAt(node) ? [] : this.#onward(node, path.length, rules);
      if (rules.lists(node, path.length - 1, onward.length === 0)) {
        this.#spend(path.length);
        this.paths.push(path.slice());
      }
      choices.push(onward);
    }
  }

  #onward(node: number, steps: number, rules: Rules): number[] {
    const { offsets, neighbors } = this.#rows;
    const onward: number[] = [];
    this.#spend(1 + offsets[node + 1] - offsets[node]);
    for (let at = offsets[node + 1] - 1; at >= offsets[node]; at--) {
      const next = neighbors[at];
      if (!this.#isOnPath[next] && rules.enters(next, steps)) onward.push(next);
    }
    return onward;
  }

  #spend(steps: number): void {
    const wayOut = "Give a distance, or both ends with shortestPath.";
    checkLimit((this.#work += steps), MAX_STEPS, "search step", wayOut);
  }
}
