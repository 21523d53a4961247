// The types that the families of verbs export. `npm run build` writes this file.
export type { AddGraphActionOptions } from "../attributes/actions.js";
export type { DisplayOptions, LayoutNodesWStringOptions } from "../attributes/appearance.js";
export type { SkipMissingOptions, SomeNodes } from "../attributes/attributes.js";
export type { SetCacheOptions } from "../attributes/cache.js";
export type { RecodeOptions } from "../attributes/columns.js";
export type {
  DeleteGlobalGraphAttrsOptions,
  TimeZoneOptions,
} from "../attributes/graph-attributes.js";
export type { JoinOptions } from "../attributes/join.js";
export type { ColorizeOptions, RescaleOptions } from "../attributes/scales.js";
export type { AddEdgesWStringOptions } from "../build/add-edges.js";
export type {
  AddNNodesWsOptions,
  AddNodeClonesWsOptions,
  AddNodeOptions,
  CloneOptions,
} from "../build/add-nodes.js";
export type {
  AddEdgesFromTableOptions,
  AddNodesFromDfColsOptions,
  AddNodesFromTableOptions,
} from "../build/add-tables.js";
export type { DeleteEdgeOptions } from "../build/delete.js";
export type { DegreeSequenceOptions, RewireOptions } from "../build/generate-null-models.js";
export type {
  AddGrowingGraphOptions,
  AddIslandsGraphOptions,
  AddPaGraphOptions,
  AddSmallworldGraphOptions,
  RandomGraphOptions,
  UniformGraphOptions,
} from "../build/generate-random.js";
export type { AddFullGraphOptions } from "../build/generate.js";
export type { MergeEdgeOptions, MergeNodeOptions } from "../build/merge.js";
export type { DotOptions, RenderOptions } from "../draw/drawing.js";
export type { FigureOptions, HullPlotOptions, PlotOptions } from "../draw/figures.js";
export type { LayoutOptions, LayoutTuningOptions } from "../draw/layouts.js";
export type { ExportCsvOptions, ExportOptions, SaveGraphOptions } from "../files/writing.js";
export type { NetworkRegressionOptions, NullHypothesis } from "../inference/network-regressions.js";
export type {
  CugOptions,
  EdgeValues,
  GcorOptions,
  QapOptions,
} from "../inference/permutation-tests.js";
export type { DyadicCovariate, DyadicCovariateOptions } from "../inference/dyadic-covariates.js";
export type { IsEdgePresentOptions, IsGraphConnectedOptions } from "../inspect/checks.js";
export type { GraphInfoRow, GraphLogRow } from "../inspect/info.js";
export type { FindMatchesOptions, IsomorphismOptions } from "../inspect/isomorphism.js";
export type { GetSimilarNbrsOptions } from "../inspect/neighbors.js";
export type { GetEdgesOptions } from "../inspect/tables.js";
export type { AssortativityOptions } from "../measures/assortativity.js";
export type { AutomorphismOptions } from "../measures/automorphisms.js";
export type { BetweennessOptions } from "../measures/betweenness.js";
export type { CentralizationOptions } from "../measures/centralization.js";
export type { ClosenessOptions, HarmonicOptions } from "../measures/closeness.js";
export type { DegreePlotOptions, DegreeTable } from "../measures/degree-distribution.js";
export type { DegreeOptions, StrengthOptions } from "../measures/degrees.js";
export type { DensityOptions, ReciprocityOptions } from "../measures/dyads.js";
export type { EigenCentralityOptions, HitsOptions } from "../measures/eigenvector.js";
export type { AlphaCentralityOptions, PowerCentralityOptions } from "../measures/katz.js";
export type { LinkScoreOptions } from "../measures/link-scores.js";
export type { EgoSizeOptions, NbrDegreeOptions } from "../measures/neighborhoods.js";
export type { PagerankOptions } from "../measures/pagerank.js";
export type { SimilarityOptions } from "../measures/similarity.js";
export type { TransitivityOptions } from "../measures/triads.js";
export type { ComponentGraphsOptions, ComponentOptions } from "../paths/components.js";
export type { FindCyclesOptions } from "../paths/cycles.js";
export type { AllPathsOptions, DistancesOptions, StepOptions } from "../paths/distances.js";
export type { EgoGraphOptions, ReachOptions } from "../paths/reach.js";
export type { FindPathOptions, PathOptions } from "../paths/routes.js";
export type { SearchOptions } from "../paths/search.js";
export type { GetPathsOptions } from "../paths/simple-paths.js";
export type {
  BlockMatrixOptions,
  FitBlockmodelOptions,
  PlotMatrixOptions,
  StructuralEquivalenceOptions,
} from "../positions/blocks.js";
export type { CombineGraphsOptions } from "../reshape/combine.js";
export type { ProjectionOptions } from "../reshape/matrices.js";
export type {
  SimplifyOptions,
  ToDirectedOptions,
  ToUndirectedOptions,
} from "../reshape/simplify.js";
export type { NamedFrames } from "../reshape/to-frame.js";
export type { ComplementOptions } from "../reshape/transform.js";
export type {
  Degrees,
  SelectEdgesOptions,
  SelectNeighborhoodOptions,
  SelectNodesOptions,
  SelectOptions,
} from "../select/select.js";
export type {
  AddToSelectionOptions,
  TraverseAllOptions,
  TraverseOptions,
  TraverseUntilOptions,
} from "../select/traverse.js";
export type { CliqueOptions } from "../subgroups/cliques.js";
export type { CohesiveBlock, CohesiveBlocksPlotOptions } from "../subgroups/cohesive-blocks.js";
export type { CommunityOptions, ModularityOptions } from "../subgroups/communities.js";
export type { MaxFlow, MinCutOptions } from "../subgroups/connectivity.js";
