// The power of a graph's size with which a call's time may grow, where that is not 1.
const ORDERS: [order: number, reason: string, names: string][] = [
  [
    2,
    "a search from every node",
    `getBetweenness getEdgeBetweenness getDnslBetweenness getCloseness getHarmonicCentrality
    getEccentricity getMinEccentricity getPeriphery getRadiality getMeanDistance getCompactness
    getConnectedness getCentralization:betweenness getCentralization:closeness gofErgm`,
  ],
  [
    2,
    "an answer, or an input, with a value for every pair of nodes",
    `getAdjMatrix getBiadjacencyMatrix getDistances getDiceSimilarity getJaccardSimilarity
    getDyadicCovariate getCliqueComembership getPaths getLinkScores plotMatrix netlm netlogit
    fitErgm transformToComplementGraph transformToLineGraph transformToTransitiveClosure
    transformToBipartiteProjection fullyConnectNodesWs`,
  ],
  [2, "a walk after every merge", "getCmtyWalktrap findCommunities:walktrap"],
  [2, "a flow between many pairs", "getCohesion getAdhesion getMaxCohesion getCohesiveBlocks"],
  [2, "more cliques than edges, in a dense graph", "getMaxCliques getCliqueCensus getCliqueCounts"],
  [2, "a dense solution, where a small system does not settle", "getPowerCentrality"],
  [2, "Graphviz's own layouts", "renderGraph plotCohesiveBlocks"],
  [
    3,
    "all shortest paths, once for every node or edge",
    "getClosenessVitality getCmtyEdgeBtwns findCommunities:edgeBetweenness",
  ],
  [3, "a comparison of every two rows of a matrix", "getStructuralEquivalence fitBlockmodel"],
];

export function orderOf(name: string): number {
  return ORDERS.find(([, , names]) => names.split(/\s+/).includes(name))?.[0] ?? 1;
}
