// What a figure is of: one graph, or those of a series with their rows one after another.
import { groupByKey, membersOf } from "../../src/numeric/counting-sort.js";
import { identity, type Partition } from "../../src/numeric/partition.js";
import { sum } from "../../src/numeric/vectors.js";
import { nodeNames } from "../../src/record/lookup.js";
import { networkOf } from "../../src/record/network-cache.js";
import type { Network } from "../../src/record/network.js";
import type { GraphRecord } from "../../src/record/record.js";
import { checkLimit } from "../../src/support/limits.js";
import { range, repeated } from "../../src/support/lists.js";
import { categoriesOf, withMissingLast } from "../scales/categories.js";
import { readValues } from "../scales/channel.js";
import { type Rows, rowsOfTables } from "../scales/rows.js";

const MAX_NODES = 500_000;
const MAX_EDGES = 2_000_000;
const MAX_PANELS = 64;

export interface Panel {
  readonly title?: string;
  /** The rows that it shows. */
  readonly nodes: ArrayLike<number>;
  readonly edges: ArrayLike<number>;
}

export interface Subject {
  readonly records: readonly GraphRecord[];
  readonly nodes: Rows;
  readonly edges: Rows;
  /** Its nodes and edges are the rows. */
  readonly network: Network;
  /** The rows that stand for one node, in several graphs, share a position. */
  readonly sites: Partition;
  readonly panels: readonly Panel[];
}

export function subjectOfGraph(record: GraphRecord, facet: unknown): Subject {
  checkSize(record.nodes.size, record.edges.size);
  const network = networkOf(record);
  const whole = {
    records: [record],
    nodes: rowsOfTables([record.nodes]),
    edges: rowsOfTables([record.edges]),
    network,
    sites: { count: network.nodeCount, groups: identity(network.nodeCount) },
    panels: [{ nodes: identity(network.nodeCount), edges: identity(network.from.length) }],
  };
  if (facet === undefined) return whole;
  const isOfEdges =
    typeof facet === "string" && record.edges.has(facet) && !record.nodes.has(facet);
  const panels = isOfEdges ? edgeFacets(whole, facet) : nodeFacets(whole, facet);
  checkSize(sum(panels.map(({ nodes }) => nodes.length)), record.edges.size);
  return panels.length > 0 ? { ...whole, panels } : whole;
}

/** Nodes are matched by label where those tell them apart, and otherwise by ID. */
export function subjectOfSeries(
  records: readonly GraphRecord[],
  titles: readonly string[],
): Subject {
  checkLimit(records.length, MAX_PANELS, "panel", "Use filterGraphSeries first.");
  const nodes = rowsOfTables(records.map((record) => record.nodes));
  const edges = rowsOfTables(records.map((record) => record.edges));
  checkSize(nodes.ids.length, edges.ids.length);
  const from = new Int32Array(edges.ids.length);
  const to = new Int32Array(edges.ids.length);
  let nodeCount = 0;
  let edgeCount = 0;
  const panels = records.map((record, at) => {
    const own = networkOf(record);
    from.set(
      own.from.map((node) => node + nodeCount),
      edgeCount,
    );
    to.set(
      own.to.map((node) => node + nodeCount),
      edgeCount,
    );
    const rows = {
      nodes: range(own.nodeCount, nodeCount),
      edges: range(own.from.length, edgeCount),
    };
    nodeCount += own.nodeCount;
    edgeCount += own.from.length;
    return { title: titles[at], ...rows };
  });
  const names = records.map((record) => nodeNames(record.nodes));
  const areNamed = names.every((own) => new Set(own).size === own.length);
  const keys: readonly unknown[] = areNamed ? names.flat() : nodes.ids;
  const { labels, groups } = categoriesOf(keys, [...new Set(keys)]);
  const network = { directed: records.some(({ directed }) => directed), nodeCount, from, to };
  return { records, nodes, edges, network, sites: { count: labels.length, groups }, panels };
}

/** The network that is laid out, with a node for each site. */
export function networkOfSites({ network, sites }: Subject): Network {
  if (sites.count === network.nodeCount) return network;
  const siteOf = (row: number): number => sites.groups[row];
  return {
    ...network,
    nodeCount: sites.count,
    from: network.from.map(siteOf),
    to: network.to.map(siteOf),
  };
}

/** For each site, the value of the first of its rows that has one. */
export function valuesOfSites({ sites }: Subject, values: readonly unknown[]): unknown[] {
  const first = repeated<unknown>(undefined, sites.count);
  sites.groups.forEach((site, row) => (first[site] ??= values[row]));
  return first;
}

function checkSize(nodeCount: number, edgeCount: number): void {
  checkLimit(nodeCount, MAX_NODES, "drawn node", "Draw a part of the graph.");
  checkLimit(edgeCount, MAX_EDGES, "drawn edge", "Draw a part of the graph.");
}

/** The facet of each row. Missing values make the last. */
function facetsOf(rows: Rows, facet: unknown): { titles: string[]; groups: Int32Array } {
  const { values, title } = readValues(rows, facet, "facet");
  const { labels, groups } = withMissingLast(categoriesOf(values));
  checkLimit(labels.length, MAX_PANELS, "panel", "Choose a facet with fewer values.");
  const isNamed = title === undefined || values.some((value) => typeof value === "string");
  return { titles: labels.map((label) => (isNamed ? label : `${title} ${label}`)), groups };
}

/** Each panel has its nodes, and the edges among them. */
function nodeFacets({ nodes, network }: Subject, facet: unknown): Panel[] {
  const { titles, groups } = facetsOf(nodes, facet);
  const facetOfEdge = (tail: number, edge: number): number =>
    groups[tail] === groups[network.to[edge]] ? groups[tail] : titles.length;
  const nodesBy = groupByKey(groups, titles.length);
  const edgesBy = groupByKey(network.from.map(facetOfEdge), titles.length + 1);
  return titles.map((title, at) => ({
    title,
    nodes: membersOf(nodesBy, at),
    edges: membersOf(edgesBy, at),
  }));
}

/** Each panel has its edges, and every node. */
function edgeFacets({ edges, panels }: Subject, facet: string): Panel[] {
  const { titles, groups } = facetsOf(edges, facet);
  const edgesBy = groupByKey(groups, titles.length);
  return titles.map((title, at) => ({
    title,
    nodes: panels[0].nodes,
    edges: membersOf(edgesBy, at),
  }));
}
