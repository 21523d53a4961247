import { Heap } from "../../../numeric/heap.js";

/** A path, by the slots of its nodes and edges. */
export interface Route {
  readonly nodes: number[];
  readonly edges: number[];
}

/** What one search from one node has found so far. */
export class SearchTree {
  /** Infinity for a node that was not reached. */
  readonly distances: Float64Array;
  /** The nodes whose arcs are still to be read. */
  readonly queue: Heap;
  private readonly parents: Int32Array;
  private readonly edges: Int32Array;
  private readonly reached: number[] = [];

  constructor(capacity: number) {
    this.distances = new Float64Array(capacity).fill(Infinity);
    this.queue = new Heap(capacity);
    this.parents = new Int32Array(capacity);
    this.edges = new Int32Array(capacity);
  }

  /** Forgets the last search, at the cost of what it reached, and starts at a node. */
  plant(root: number): void {
    for (const node of this.reached) this.distances[node] = Infinity;
    this.reached.length = 0;
    this.queue.clear();
    this.reach(root, 0, -1, -1);
    this.queue.set(root, 0);
  }

  reach(node: number, distance: number, parent: number, edge: number): void {
    if (this.distances[node] === Infinity) this.reached.push(node);
    this.distances[node] = distance;
    this.parents[node] = parent;
    this.edges[node] = edge;
  }

  /** The least key in the queue. */
  get radius(): number {
    return this.queue.size > 0 ? this.queue.keys[this.queue.peek()] : Infinity;
  }

  /** The way from a node that was reached back to the root. */
  routeFrom(node: number): Route {
    const route: Route = { nodes: [node], edges: [] };
    for (; this.parents[node] >= 0; node = this.parents[node]) {
      route.nodes.push(this.parents[node]);
      route.edges.push(this.edges[node]);
    }
    return route;
  }

  routeTo(node: number): Route {
    const { nodes, edges } = this.routeFrom(node);
    return { nodes: nodes.reverse(), edges: edges.reverse() };
  }
}

/** One route after another that starts where it ends. */
export function joinRoutes(first: Route, second: Route): Route {
  return {
    nodes: first.nodes.concat(second.nodes.slice(1)),
    edges: first.edges.concat(second.edges),
  };
}

export type SearchTrees = readonly [SearchTree, SearchTree];

/** Room to spare, so that a growing graph does not need new trees at every step. */
const GROWTH = 1.25;

let spare: WeakRef<SearchTrees> | undefined;

/** Lends two trees. Making them costs the size of the graph, so the next query gets them again. */
export function withSearchTrees<Result>(
  slotCount: number,
  search: (trees: SearchTrees) => Result,
): Result {
  const kept = spare?.deref();
  const newTree = (): SearchTree => new SearchTree(Math.ceil(GROWTH * slotCount));
  const trees: SearchTrees =
    kept && kept[0].distances.length >= slotCount ? kept : [newTree(), newTree()];
  // A user's callback may ask for a path of its own.
  spare = undefined;
  const result = search(trees);
  spare = new WeakRef(trees);
  return result;
}
