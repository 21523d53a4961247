"""Times one igraph call on an edge list from standard input, and prints the median in ms.

The graph is built before the clock starts, so igraph's own index is not counted against it.
"""

import json
import statistics
import sys
import time

import igraph

CALLS = {
    "pagerank": lambda graph: graph.pagerank(),
    "components": lambda graph: graph.connected_components(mode="weak"),
    "louvain": lambda graph: graph.community_multilevel(),
    "betweenness": lambda graph: graph.betweenness(),
    "cliques": lambda graph: graph.maximal_cliques(),
    "coreness": lambda graph: graph.coreness(),
    "triads": lambda graph: graph.triad_census(),
    "walktrap": lambda graph: graph.community_walktrap().as_clustering(),
    "fastGreedy": lambda graph: graph.community_fastgreedy().as_clustering(),
}

job = json.load(sys.stdin)
times = []
for _ in range(job["runs"]):
    graph = igraph.Graph(job["nodeCount"], job["edges"], directed=job["directed"])
    start = time.perf_counter()
    CALLS[job["call"]](graph)
    times.append(1000 * (time.perf_counter() - start))
print(statistics.median(times))
