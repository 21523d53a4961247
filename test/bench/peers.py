"""Times one job from standard input in each of igraph, graph-tool and NetworKit that is installed.

Prints a list of [peer, median in ms, modularity or null]. Every run gets a new graph, so that no
answer is cached, but the clock starts after it is built: a peer's own index is not counted.
"""

import importlib
import json
import statistics
import sys
import time

job = json.load(sys.stdin)
size, edges, weights, directed = job["nodeCount"], job["edges"], job["weights"], job["directed"]
pairs = job["pairs"]


def igraph_calls(ig):
    def build():
        return ig.Graph(size, edges, directed=directed, edge_attrs={"w": weights})

    half = ig.Graph(size, edges[::2], directed=directed)
    return build, {
        "betweenness": lambda g: g.betweenness(),
        "weighted betweenness": lambda g: g.betweenness(weights="w"),
        "sampled betweenness": lambda g: g.betweenness(sources=range(100)),
        "closeness": lambda g: g.closeness(),
        "weighted closeness": lambda g: g.closeness(weights="w"),
        "diameter": lambda g: g.diameter(),
        "routes": lambda g: [g.get_shortest_path(a, b, weights="w") for a, b in pairs],
        "distances to one": lambda g: g.distances(0, weights="w", mode="in"),
        "pagerank": lambda g: g.pagerank(),
        "personalised pagerank": lambda g: g.personalized_pagerank(reset_vertices=[0]),
        "components": lambda g: g.connected_components(mode="weak"),
        "coreness": lambda g: g.coreness(),
        "transitivity": lambda g: g.transitivity_local_undirected(),
        "constraint": lambda g: g.constraint(),
        "max flow": lambda g: g.maxflow(0, size - 1, capacity="w"),
        "matching": lambda g: g.maximum_bipartite_matching([node % 2 for node in range(size)]),
        "rewiring": lambda g: g.rewire(n=10 * len(edges)),
        "subtract": lambda g: g.difference(half),
        "cliques": lambda g: g.maximal_cliques(),
        "triads": lambda g: g.triad_census(),
        "louvain": lambda g: g.community_multilevel(),
        "leiden": lambda g: g.community_leiden("modularity", n_iterations=-1),
        "infomap": lambda g: g.community_infomap(),
        "labelPropagation": lambda g: g.community_label_propagation(),
        "walktrap": lambda g: g.community_walktrap().as_clustering(),
        "fastGreedy": lambda g: g.community_fastgreedy().as_clustering(),
    }


def graph_tool_calls(gt):
    from graph_tool import centrality, clustering, topology

    def build():
        graph = gt.Graph(directed=directed)
        graph.add_vertex(size)
        graph.add_edge_list(edges)
        graph.ep.w = graph.new_ep("double", weights)
        return graph

    return build, {
        "betweenness": centrality.betweenness,
        "weighted betweenness": lambda g: centrality.betweenness(g, weight=g.ep.w),
        "closeness": centrality.closeness,
        "weighted closeness": lambda g: centrality.closeness(g, weight=g.ep.w),
        "routes": lambda g: [topology.shortest_path(g, a, b, weights=g.ep.w) for a, b in pairs],
        "pagerank": lambda g: centrality.pagerank(g, epsilon=1e-10),
        "components": topology.label_components,
        "coreness": topology.kcore_decomposition,
        "transitivity": clustering.local_clustering,
    }


def networkit_calls(nk):
    is_weighted = job["name"].startswith("weighted") or job["name"] == "routes"
    centrality, distance = nk.centrality, nk.distance

    def build():
        graph = nk.Graph(size, weighted=is_weighted, directed=directed)
        for (a, b), weight in zip(edges, weights):
            graph.addEdge(a, b, weight)
        return graph

    def closeness(graph):
        return centrality.Closeness(graph, True, centrality.ClosenessVariant.GENERALIZED).run()

    sinks = centrality.SinkHandling.DistributeSinks
    return build, {
        "betweenness": lambda g: centrality.Betweenness(g).run(),
        "weighted betweenness": lambda g: centrality.Betweenness(g).run(),
        "closeness": closeness,
        "weighted closeness": closeness,
        "diameter": lambda g: distance.Diameter(g, algo=distance.DiameterAlgo.EXACT).run(),
        "routes": lambda g: [distance.BidirectionalDijkstra(g, a, b).run() for a, b in pairs],
        "pagerank": lambda g: centrality.PageRank(g, tol=1e-10, distributeSinks=sinks).run(),
        "components": lambda g: nk.components.ConnectedComponents(g).run(),
        "coreness": lambda g: centrality.CoreDecomposition(g).run(),
        "transitivity": lambda g: centrality.LocalClusteringCoefficient(g, True).run(),
        "louvain": lambda g: nk.community.PLM(g).run(),
    }


def modularity_of(answer, graph):
    if hasattr(answer, "getPartition"):
        return sys.modules["networkit"].community.Modularity().getQuality(answer.getPartition(), graph)
    return answer.modularity if hasattr(answer, "membership") else None


def race(build, call):
    times = []
    # One run of several seconds says enough.
    while len(times) < job["runs"] and sum(times) < 4000:
        graph = build()
        start = time.perf_counter()
        answer = call(graph)
        times.append(1000 * (time.perf_counter() - start))
    return statistics.median(times), modularity_of(answer, graph)


PEERS = {"igraph": igraph_calls, "graph_tool": graph_tool_calls, "networkit": networkit_calls}
results = []
for name, calls_of in PEERS.items():
    try:
        module = importlib.import_module(name)
    except ImportError:
        continue
    build, calls = calls_of(module)
    if job["name"] in calls:
        version = module.__version__.split()[0]
        results.append([f"{name} {version}", *race(build, calls[job["name"]])])
print(json.dumps(results))
