export type { CentralizationMeasure } from "../../src/algorithms/centrality/centralization.js";
export type { ComparisonMethod } from "../../src/algorithms/communities/compare.js";
export type { ComponentMode } from "../../src/algorithms/structure/components.js";
export type { DyadCensus } from "../../src/algorithms/structure/dyads.js";
export type { Linkage } from "../../src/algorithms/communities/linkage.js";
export {
  Communities,
  type CommunityMethod,
  type HierarchicalMethod,
} from "../results/communities.js";
export { compareCommunities } from "../subgroups/compare-communities.js";
export { Dendrogram, type DendrogramPlotOptions } from "../results/dendrogram.js";
export { hclust, type HclustOptions } from "../positions/hclust.js";
export type { Grouping, PartitionInput } from "../graph/partition.js";
export type { BetweennessOptions } from "../measures/betweenness.js";
export type { TransitivityOptions } from "../measures/censuses.js";
export type { CliqueOptions } from "../subgroups/cliques.js";
export type { ClosenessOptions, HarmonicOptions } from "../measures/closeness.js";
export type { CommunityOptions, ModularityOptions } from "../subgroups/communities.js";
export type { ComponentGraphsOptions, ComponentOptions } from "../paths/components.js";
export type { MinCutOptions } from "../subgroups/connectivity.js";
export type { CohesiveBlock, CohesiveBlocksPlotOptions } from "../subgroups/cores-and-blocks.js";
export type { DegreePlotOptions, DegreeTable } from "../measures/degree-distribution.js";
export type { DegreeOptions, StrengthOptions } from "../measures/degrees.js";
export type {
  AllPathsOptions,
  DistancesOptions,
  PathOptions,
  StepOptions,
} from "../paths/distances.js";
export type {
  AlphaCentralityOptions,
  EigenCentralityOptions,
  HitsOptions,
  PagerankOptions,
  PowerCentralityOptions,
} from "../measures/eigenvector.js";
export type { EgoSizeOptions, SimilarityOptions } from "../measures/neighborhoods.js";
export type {
  AssortativityOptions,
  AutomorphismOptions,
  CentralizationOptions,
  DensityOptions,
} from "../measures/whole-graph.js";
export type {
  AllDirectionOptions,
  DirectedDegreeOptions,
  LoopOptions,
  OutDirectionOptions,
  TitleOptions,
} from "../graph/measure-options.js";
export type { HullPlotOptions } from "../subgroups/hull-plots.js";
