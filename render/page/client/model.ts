import type { Point } from "../../geometry.js";
import { type PageData, type PageEdge, type PageNode, toRows } from "../page-data.js";

/** The figure's nodes and edges, and which of them the legends let through. */
export class Model {
  readonly data: PageData;
  readonly nodes: readonly PageNode[];
  readonly edges: readonly PageEdge[];
  /** The nodes that are shown, those with the first labels first. */
  shownNodes: readonly PageNode[] = [];
  shownEdges: readonly PageEdge[] = [];
  readonly #hiddenEntries: readonly Set<number>[];

  constructor(data: PageData) {
    this.data = data;
    this.nodes = toRows<PageNode>(data.nodes);
    this.edges = toRows<PageEdge>(data.edges);
    this.#hiddenEntries = data.filters.map(() => new Set());
    this.#applyFilters();
  }

  /** Hides or shows the rows of a legend's entry, and says whether they are now shown. */
  toggle(filter: number, entry: number): boolean {
    const wasHidden = this.#hiddenEntries[filter].delete(entry);
    if (!wasHidden) this.#hiddenEntries[filter].add(entry);
    this.#applyFilters();
    return wasHidden;
  }

  edgesAt(node: PageNode): PageEdge[] {
    const index = this.nodes.indexOf(node);
    return this.shownEdges.filter(({ tail, head }) => tail === index || head === index);
  }

  neighborsOf(node: PageNode): PageNode[] {
    const ends = this.edgesAt(node).flatMap(({ tail, head }) => [
      this.nodes[tail],
      this.nodes[head],
    ]);
    return [...new Set(ends)].filter((other) => other !== node).sort((a, b) => a.rank - b.rank);
  }

  /** The nodes whose names hold a text; those that are nothing else come first. */
  search(text: string): PageNode[] {
    const wanted = text.toLowerCase();
    const isExact = ({ name }: PageNode): number => Number(name.toLowerCase() === wanted);
    return this.shownNodes
      .filter(({ name }) => name.toLowerCase().includes(wanted))
      .sort((a, b) => isExact(b) - isExact(a));
  }

  /** The node whose rim is nearest to a point, if that is within reach. */
  nodeNear({ x, y }: Point, radiusScale: number, reach: number): PageNode | undefined {
    let nearest: PageNode | undefined;
    for (const node of this.shownNodes) {
      const gap = Math.sqrt((node.x - x) ** 2 + (node.y - y) ** 2) - radiusScale * node.radius;
      if (gap >= reach) continue;
      nearest = node;
      reach = gap;
    }
    return nearest;
  }

  #applyFilters(): void {
    const passes = (row: number, isEdge: boolean): boolean =>
      this.data.filters.every(
        ({ isOfEdges, entries }, at) =>
          isOfEdges !== isEdge || !this.#hiddenEntries[at].has(entries[row]),
      );
    const isShown = this.nodes.map(({ row }) => passes(row, false));
    this.shownNodes = this.nodes.filter((_, at) => isShown[at]).sort((a, b) => a.rank - b.rank);
    this.shownEdges = this.edges.filter(
      ({ row, tail, head }) => isShown[tail] && isShown[head] && passes(row, true),
    );
  }
}
