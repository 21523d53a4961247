// A call of every verb that needs arguments. Any other verb is called without.
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createGraph, type Graph } from "graphverbs";
import type { Sample } from "./shapes.js";

export const TIME_LIMIT_MS = Number(process.env.LIMIT_MS ?? 5000);

type Row = Record<string, number>;
type Arguments = (sample: Sample) => unknown[];

const seed = 1;
const file = (name: string) => join(tmpdir(), `graphverbs-growth-${name}`);
const terms = (t: Record<string, (name?: string) => unknown>) => [t.edges(), t.nodematch("side")];
const inTime = () => ({ signal: AbortSignal.timeout(TIME_LIMIT_MS) });
const always = () => true;
const fixed =
  (...values: unknown[]): Arguments =>
  () =>
    values;
const sized: Arguments = ({ nodeCount }) => [nodeCount];

/** The names in a key share its arguments. */
const SHARED: Record<string, Arguments> = {
  "addCycle addPath addPrism addStar addNNodes": sized,
  addBalancedTree: ({ nodeCount }) => [nodeCount, 1],
  addBlockModelGraph: ({ nodeCount: n }) => [[n], [[4 / n]], { seed }],
  addDegreeSequenceGraph: ({ nodeIds }) => [nodeIds.map(() => 4), { seed }],
  addFullGraph: ({ nodeCount }) => [Math.round(Math.sqrt(nodeCount))],
  addGnmGraph: ({ nodeCount: n }) => [n, 2 * n, { seed }],
  addGnpGraph: ({ nodeCount: n }) => [n, 4 / n, { seed }],
  addGrid2d: ({ nodeCount }) => [nodeCount, 2],
  addGrid3d: ({ nodeCount }) => [nodeCount, 2, 2],
  "addGrowingGraph addPaGraph": ({ nodeCount }) => [nodeCount, { m: 2, seed }],
  addIslandsGraph: ({ nodeCount }) => [
    { nIslands: 4, islandSize: nodeCount, p: 4 / nodeCount, edgesBetween: 2, seed },
  ],
  addSmallworldGraph: ({ nodeCount }) => [
    { dimension: 1, size: nodeCount, neighborhood: 2, p: 0.1, seed },
  ],
  addNNodeClones: fixed(2, 1),
  addNNodesWs: fixed(1),
  addEdgeClone: fixed(1, 1, 2),
  "addEdge mergeEdge": fixed(1, 2),
  addEdgeDf: ({ graph }) => [graph.getEdgeDf().select("from", "to")],
  addEdgesAlong: ({ nodeIds }) => [nodeIds],
  addEdgesFromTable: ({ nodeIds }) => [
    nodeIds.map((id) => ({ a: "n1", b: `n${id}` })),
    { fromCol: "a", toCol: "b", fromToMap: "label" },
  ],
  addEdgesWString: ({ nodeIds }) => [nodeIds.map((id) => `1->${id}`).join(" ")],
  "addNodeDf addNodesFromTable": ({ nodeIds }) => [{ score: nodeIds }],
  addNodesFromDfCols: ({ nodeIds }) => [{ name: nodeIds.map((id) => `m${id}`) }, ["name"]],
  addGlobalGraphAttrs: fixed("color", "red", "node"),
  addGraphAction: fixed((graph: Graph) => graph),
  deleteGraphActions: fixed([]),
  reorderGraphActions: fixed([]),
  annealErgm: ({ edgeIds }) => [
    terms,
    [edgeIds.length, edgeIds.length >> 1],
    { seed, ...inTime() },
  ],
  getErgmStats: fixed(terms),
  fitErgm: () => [terms, inTime()],
  "plot renderGraph": () => [inTime()],
  "simulateErgm gofErgm": ({ nodeCount }) => [
    terms,
    [-Math.log(nodeCount), 0],
    { nsim: 2, seed, ...inTime() },
  ],
  "colorizeNodeAttrs copyNodeAttrs renameNodeAttrs": fixed("score", "other"),
  "colorizeEdgeAttrs copyEdgeAttrs renameEdgeAttrs": fixed("load", "other"),
  "dropNodeAttrs getNodeAttrs getNodeAttrsWs rescaleNodeAttrs rescaleNodeAttrsWs": fixed("score"),
  "dropEdgeAttrs getEdgeAttrs getEdgeAttrsWs rescaleEdgeAttrs rescaleEdgeAttrsWs": fixed("load"),
  "setNodeAttrs setNodeAttrsWs setEdgeAttrs setEdgeAttrsWs": fixed("color", "red"),
  "mutateNodeAttrs mutateNodeAttrsWs mutateEdgeAttrs mutateEdgeAttrsWs": fixed({
    other: (row: Row) => row.id,
  }),
  recodeNodeAttrs: fixed("side", { 0: 2 }),
  recodeEdgeAttrs: fixed("load", { 1: 2 }),
  joinNodeAttrs: ({ nodeIds }) => [{ id: nodeIds, other: nodeIds }],
  joinEdgeAttrs: ({ edgeIds }) => [{ id: edgeIds, other: edgeIds }],
  setNodeAttrWFcn: fixed((graph: Graph) => graph.getDegreeTotal()),
  setClusterAttrs: fixed("one", { color: "red" }),
  setGraphName: fixed("name"),
  setNodePosition: fixed(1, 0, 0),
  nudgeNodePositionsWs: fixed(1, 1),
  layoutNodesWString: fixed("1--\n---", { 1: "label:n1" }),
  "combineGraphs unionGraphs intersectGraphs subtractGraphs isIsomorphicTo equals gcor": ({
    graph,
  }) => [graph.setGraphName("other")],
  qapTest: ({ graph }) => [graph, { reps: 5, seed }],
  "netlm netlogit": ({ graph }) => [
    { same: graph.getDyadicCovariate("side", "match") },
    { reps: 2, seed },
  ],
  cugTest: fixed((graph: Graph) => graph.getDensity(), { reps: 5, seed }),
  fitBlockmodel: fixed(2, { seed }),
  "getBlockMatrix getBrokerage getModularity transformToContracted getMixingMatrix": fixed("side"),
  getDyadicCovariate: fixed("side", "match"),
  "getBiadjacencyMatrix transformToBipartiteProjection": fixed("even"),
  "deleteNode getNode getDegree getNbrs getNonNbrs getPredecessors getSuccessors": fixed(1),
  "getAllConnectedNodes getAncestors getDescendants getEgoGraph getIncidentEdges": fixed(1),
  "isNodePresent getEdge isEdgeLoop isEdgeMultiple isEdgeMutual": fixed(1),
  getSimilarNbrs: fixed(1, "side"),
  mergeNode: fixed("n1"),
  "deleteEdge isEdgePresent": fixed({ from: 1, to: 2 }),
  "getShortestPath findPath findAllShortestPaths isReachable getMaxFlow getMinCutBetween": ({
    nodeCount,
  }) => [1, nodeCount],
  findKShortestPaths: ({ nodeCount }) => [1, nodeCount, 3],
  findMatches: ({ graph }) => [createGraph({ directed: graph.isGraphDirected() }).addCycle(3)],
  getCommonNbrs: fixed([2, 3]),
  "selectNodesById deselectNodes selectEdgesByNodeId": ({ nodeIds }) => [nodeIds],
  "selectEdgesByEdgeId deselectEdges": ({ edgeIds }) => [edgeIds],
  selectNodesInNeighborhood: ({ nodeCount }) => [1, nodeCount],
  "selectNodesByDegree filterSelection": fixed(always),
  "travInUntil travOutUntil": fixed(() => false),
  "getAggDegreeIn getAggDegreeOut getAggDegreeTotal": fixed("sum"),
  pipe: fixed((graph: Graph) => graph),
  saveGraph: fixed(file("saved.json")),
  exportGraph: fixed(file("exported.dot")),
  exportCsv: fixed({ outputPath: tmpdir() }),
  toObject: fixed("d3"),
  getLinkScores: fixed("adamicAdar"),
};

/** The first argument chooses among methods that have little in common. */
const METHODS: Record<string, string[]> = {
  findCommunities: [
    ..."louvain leiden infomap labelPropagation spinglass".split(" "),
    ..."fastGreedy walktrap leadingEigenvector edgeBetweenness".split(" "),
  ],
  getCentralization: ["degree", "betweenness", "closeness", "eigen"],
  getLayout: ["nicely", "stress", "fr", "kk", "forceAtlas2", "tree", "circle"],
  formatGraph: ["graphml", "gml", "gexf", "net", "dl"],
};

const ARGUMENTS = new Map(
  Object.entries(SHARED).flatMap(([names, given]) => names.split(" ").map((name) => [name, given])),
);

export interface Call {
  readonly verb: string;
  /** The verb, and its method if it has several. */
  readonly name: string;
  readonly argumentsOf: Arguments;
}

export function callsOf(verb: string): Call[] {
  if (!Object.hasOwn(METHODS, verb)) {
    return [{ verb, name: verb, argumentsOf: ARGUMENTS.get(verb) ?? fixed() }];
  }
  return METHODS[verb].map((method) => ({
    verb,
    name: `${verb}:${method}`,
    argumentsOf: fixed(method),
  }));
}
