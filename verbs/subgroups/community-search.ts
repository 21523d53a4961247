// Runs a community method, for findCommunities and for the verbs that give only the groups.
import { fastGreedy } from "../../src/algorithms/communities/fast-greedy.js";
import { girvanNewman } from "../../src/algorithms/communities/girvan-newman.js";
import {
  completeMerges,
  cutMerges,
  hierarchyOf,
  type Merges,
} from "../../src/algorithms/communities/hierarchy.js";
import { infomap } from "../../src/algorithms/communities/infomap/infomap.js";
import { labelPropagation } from "../../src/algorithms/communities/label-propagation.js";
import { leadingEigenvector } from "../../src/algorithms/communities/leading-eigenvector.js";
import { leiden } from "../../src/algorithms/communities/leiden.js";
import { louvain } from "../../src/algorithms/communities/louvain.js";
import {
  type ModularityGraph,
  modularityGraphOf,
} from "../../src/algorithms/communities/modularity-graph.js";
import { bestStepCount, modularity } from "../../src/algorithms/communities/modularity.js";
import { spinglass } from "../../src/algorithms/communities/spinglass.js";
import { walktrap } from "../../src/algorithms/communities/walktrap/walktrap.js";
import { groupSizes, type Partition } from "../../src/numeric/partition.js";
import { type Report, withProgress } from "../../src/platform/progress.js";
import { nodeNames } from "../../src/record/lookup.js";
import { networkOf } from "../../src/record/network-cache.js";
import type { Network } from "../../src/record/network.js";
import type { GraphRecord } from "../../src/record/record.js";
import { weightsOf } from "../../src/record/weights.js";
import { range } from "../../src/support/lists.js";
import {
  nonNegative,
  oneOf,
  optional,
  readOptions,
  warnOfUnusedOptions,
  wholeNumber,
} from "../../src/support/options.js";
import { Random, seed } from "../../src/support/random.js";
import { WEIGHTS_AND_PROGRESS } from "../graph/measure-options.js";
import { Communities, type CommunityMethod, type CommunitySource } from "../results/communities.js";
import { Dendrogram } from "../results/dendrogram.js";

interface Search {
  readonly network: Network;
  readonly weights: Float64Array | undefined;
  readonly graph: ModularityGraph;
  readonly random: Random;
  readonly steps: number;
  readonly spins: number;
  readonly trials: number;
}

type Found = Merges | (Partition & { readonly codeLength?: number });

const METHODS: Record<CommunityMethod, (search: Search, report: Report) => Found> = {
  edgeBetweenness: ({ network, weights }, report) => girvanNewman(network, weights, report),
  fastGreedy: ({ graph }, report) => fastGreedy(graph, report),
  walktrap: (search, report) => walktrap(search.network, search.weights, search, report),
  leadingEigenvector: ({ graph }, report) => leadingEigenvector(graph, report),
  louvain: ({ graph, random }, report) => louvain(graph, random, report),
  leiden: ({ graph, random }, report) => leiden(graph, random, report),
  spinglass: ({ graph, spins, random }, report) => spinglass(graph, spins, random, report),
  infomap: (search, report) => infomap(search.network, search.weights, search, report),
  labelPropagation: ({ graph, random }) => labelPropagation(graph, random),
};

/** The options that only one method has a use for. */
const OWN_OPTIONS = { steps: "walktrap", spins: "spinglass", trials: "infomap" };
const WITHOUT_RESOLUTION = ["infomap", "labelPropagation"];

export const communityMethod = oneOf(Object.keys(METHODS) as CommunityMethod[]);
export const resolution = optional(nonNegative, 1);

export function searchCommunities(
  record: GraphRecord,
  method: CommunityMethod,
  options: unknown,
): Communities {
  const given = readOptions(options, {
    seed,
    steps: optional(wholeNumber(1), 4),
    spins: optional(wholeNumber(1), 25),
    trials: optional(wholeNumber(1), 10),
    resolution,
    ...WEIGHTS_AND_PROGRESS,
  });
  const unused = Object.entries(OWN_OPTIONS).flatMap(([name, user]) =>
    user === method ? [] : name,
  );
  if (WITHOUT_RESOLUTION.includes(method)) unused.push("resolution");
  warnOfUnusedOptions(options, unused, `the community method "${method}"`);
  const network = networkOf(record);
  const weights = weightsOf(record, given.weightsAttr);
  const graph = modularityGraphOf(network, weights, given.resolution);
  const search = { ...given, network, weights, graph, random: new Random(given.seed) };
  const found = withProgress("communities", given.onProgress, (report) =>
    METHODS[method](search, report),
  );
  const { dendrogram, partition } =
    "groups" in found ? { dendrogram: undefined, partition: found } : bestCut(record, graph, found);
  const measure: CommunitySource["measure"] = (cut) => ({
    sizes: groupSizes(cut),
    modularity: modularity(network, weights, cut),
  });
  const codeLength = "groups" in found ? found.codeLength : undefined;
  return new Communities({ record, method, dendrogram, codeLength, measure }, partition);
}

function bestCut(
  record: GraphRecord,
  graph: ModularityGraph,
  found: Merges,
): { dendrogram: Dendrogram; partition: Partition } {
  const partition = cutMerges(found, graph.nodeCount, bestStepCount(graph, found));
  const merges = completeMerges(found, graph.nodeCount);
  const dendrogram = new Dendrogram({
    hierarchy: hierarchyOf(merges, graph.nodeCount),
    heights: range(merges.length, 1),
    labels: nodeNames(record.nodes),
    unit: "Merge",
    bestCount: partition.count,
  });
  return { dendrogram, partition };
}
