export type { CentralizationMeasure } from "../../src/algorithms/centralization.js";
export type { ComparisonMethod } from "../../src/algorithms/communities/compare.js";
export type { ComponentMode } from "../../src/algorithms/components.js";
export type { DyadCensus } from "../../src/algorithms/dyads.js";
export type { Linkage } from "../../src/algorithms/linkage.js";
export {
  Communities,
  type CommunityMethod,
  type HierarchicalMethod,
} from "./communities-result.js";
export { compareCommunities } from "./compare-communities.js";
export { Dendrogram, type DendrogramPlotOptions } from "./dendrogram.js";
export { hclust, type HclustOptions } from "./hclust.js";
export type { Grouping, PartitionInput } from "./partition.js";
export type { BetweennessOptions } from "./betweenness.js";
export type { TransitivityOptions } from "./censuses.js";
export type { CliqueOptions } from "./cliques.js";
export type { ClosenessOptions, HarmonicOptions } from "./closeness.js";
export type { CommunityOptions, ModularityOptions } from "./communities.js";
export type { ComponentGraphsOptions, ComponentOptions } from "./components.js";
export type { MinCutOptions } from "./connectivity.js";
export type { CohesiveBlock, CohesiveBlocksPlotOptions } from "./cores-and-blocks.js";
export type { DegreePlotOptions, DegreeTable } from "./degree-distribution.js";
export type { DegreeOptions, StrengthOptions } from "./degrees.js";
export type { AllPathsOptions, DistancesOptions, PathOptions, StepOptions } from "./distances.js";
export type {
  AlphaCentralityOptions,
  EigenCentralityOptions,
  HitsOptions,
  PagerankOptions,
  PowerCentralityOptions,
} from "./influence.js";
export type { EgoSizeOptions, SimilarityOptions } from "./neighborhoods.js";
export type {
  AssortativityOptions,
  AutomorphismOptions,
  CentralizationOptions,
  DensityOptions,
} from "./whole-graph.js";
export type {
  AllDirectionOptions,
  DirectedDegreeOptions,
  LoopOptions,
  OutDirectionOptions,
  TitleOptions,
} from "./inputs.js";
export type { HullPlotOptions } from "./hull-plots.js";
