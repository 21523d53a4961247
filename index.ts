import "./verbs/graph/attach-all.js";

export type { PaletteName } from "./render/colour/palettes.js";
export type { ClusterAttributes } from "./render/dot/attributes.js";
export type { Backend, Engine } from "./render/dot/graphviz/engine-names.js";
export type { AttrTheme } from "./render/dot/themes.js";
export {
  type FontSource,
  Picture,
  type PictureOptions,
  type SavePictureOptions,
} from "./render/picture.js";
export type { PictureFileType } from "./render/picture-types.js";
export type { PicturePromise } from "./render/picture-promise.js";
export type { ScaleType } from "./render/scales/channel.js";
export type { ShapeName } from "./render/symbols.js";
export type { SetOp } from "./selections/selection.js";
export type { CentralizationMeasure } from "./src/algorithms/centrality/centralization.js";
export type { ComparisonMethod } from "./src/algorithms/communities/compare-partitions.js";
export type { Linkage } from "./src/algorithms/communities/linkage.js";
export type { LayoutName } from "./src/algorithms/layouts/layout.js";
export type { ComponentMode } from "./src/algorithms/structure/components.js";
export type { DyadCensus } from "./src/algorithms/structure/dyads.js";
export type { LinkScore } from "./src/algorithms/ties/link-scores.js";
export type { ErgmMethod, ErgmTermination } from "./src/ergm/fitting/method-names.js";
export type { GofStatistic } from "./src/ergm/goodness-of-fit.js";
export type { LevelOptions, MatchTermOptions } from "./src/ergm/terms/arguments.js";
export type { DecayOptions } from "./src/ergm/terms/count-scores.js";
export type { CovariateOptions } from "./src/ergm/terms/covariates.js";
export type { ErgmGraphView } from "./src/ergm/terms/custom.js";
export type { DegreeTermOptions } from "./src/ergm/terms/degrees.js";
export type { MutualOptions } from "./src/ergm/terms/dyads.js";
export type { AbsdiffOptions, NodemixOptions } from "./src/ergm/terms/node-attributes.js";
export type { PartnerOptions, PartnerType } from "./src/ergm/terms/shared-partners.js";
export type { GraphFileType, ReadableFileType } from "./src/formats/graphs/file-types.js";
export type { GraphObjects, ObjectForm } from "./src/formats/json/objects.js";
export type { SavedGraph } from "./src/formats/saved/saved-graph.js";
export { type TableInput } from "./src/formats/tables/table-input.js";
export type { Progress, ProgressOptions } from "./src/platform/progress.js";
export { setMaxThreads } from "./src/platform/threads/max-threads.js";
export type { Direction } from "./src/record/network.js";
export type { AttrType } from "./src/record/record.js";
export type { WeightOptions } from "./src/record/weights.js";
export type { MatchBy } from "./src/stats/alignment.js";
export type { CugCondition } from "./src/stats/permutation/null-graphs.js";
export type { BlockType } from "./src/stats/positions/block-errors.js";
export type { FTest } from "./src/stats/regression/linear.js";
export type { PseudoRSquared } from "./src/stats/regression/logistic.js";
export { GraphError, type GraphErrorCode } from "./src/support/errors.js";
export { html, type Html } from "./src/support/html.js";
export { type GraphWarning, type GraphWarningCode, onWarning } from "./src/support/warnings.js";
export type { Aggregate } from "./src/table/aggregate.js";
export type { CombineMethod } from "./src/table/combine-rows.js";
export { DataFrame, type Present } from "./src/table/data-frame.js";
export type { Summary, SummaryMethod } from "./src/table/frames/groups.js";
export type { FrameJoinOptions } from "./src/table/frames/join-frames.js";
export {
  Matrix,
  matrix,
  type MatrixInput,
  type MatrixNames,
  type MatrixSliceOptions,
} from "./src/table/matrix.js";
export type { Row } from "./src/table/values.js";
export {
  createGraph,
  type CreateGraphOptions,
  createRandomGraph,
  type CreateRandomGraphOptions,
  type GraphOptions,
} from "./verbs/build/constructors.js";
export { dataFrame } from "./verbs/build/data-frame.js";
export * from "./verbs/build/frames.js";
export * from "./verbs/build/from-frame.js";
export * from "./verbs/build/from-matrix.js";
export * from "./verbs/build/series.js";
export type * from "./verbs/draw/channels.js";
export * from "./verbs/draw/combine-pictures.js";
export type { AxisChannel, FramePlotOptions } from "./verbs/draw/frame-plot.js";
export { grViz, type GrVizOptions } from "./verbs/draw/gr-viz.js";
export {
  importGraph,
  type ImportGraphOptions,
  type LoadedGraph,
  openGraph,
  type OpenGraphOptions,
  parseGraph,
  type ParseGraphOptions,
} from "./verbs/files/reading.js";
export type { CsvOptions, EdgeFileOptions, SheetOptions } from "./src/formats/tables/options.js";
export { parseCsv, readCsv, readXlsx, writeCsv, type XlsxOptions } from "./verbs/files/tables.js";
export type { EdgeEnds, Measure } from "./verbs/graph/arguments.js";
export type * from "./verbs/graph/family-types.js";
export { Graph, type SelectionState, type TypesOf } from "./verbs/graph/graph.js";
export type {
  AllDirectionOptions,
  DirectedDegreeOptions,
  LoopOptions,
  OutDirectionOptions,
  TitleOptions,
} from "./verbs/graph/measure-options.js";
export type {
  EdgeAes,
  NewEdgeOptions,
  NewNodeOptions,
  NewRowOptions,
  NodeAes,
} from "./verbs/graph/new-rows.js";
export type { Grouping, PartitionInput } from "./verbs/graph/partition.js";
export type {
  EdgeAttr,
  EdgeBase,
  EdgeCondition,
  EdgeRow,
  Edges,
  EdgesOf,
  Merged,
  NodeAttr,
  NodeBase,
  NodeCondition,
  NodeName,
  NodeRow,
  Nodes,
  NodesOf,
  PerRow,
  Replaced,
  Selected,
  Stored,
  StoredEdge,
  StoredNode,
  Without,
} from "./verbs/graph/types.js";
export type { ErgmGof, GofPlotOptions, GofReport, GofRow } from "./verbs/results/gof-report.js";
export type {
  AnnealErgmOptions,
  ErgmConstraints,
  ErgmControl,
  ErgmFitGofOptions,
  ErgmModelOptions,
  ErgmProgress,
  ErgmRunOptions,
  ErgmSamplerControl,
  ErgmSchedule,
  ErgmStatsOptions,
  FitErgmOptions,
  GofErgmOptions,
  SimulateErgmOptions,
} from "./verbs/inference/ergm/options.js";
export { ErgmSimulation } from "./verbs/results/ergm-simulation.js";
export type {
  CustomTerm,
  ErgmFormula,
  ErgmTerm,
  ErgmTerms,
} from "./verbs/inference/ergm/term-builder.js";
export type { MatchOptions, Relation } from "./verbs/inference/relations.js";
export type { PermutationOptions } from "./verbs/inference/permutation-options.js";
export type { ErgmPrediction, ErgmPredictOptions } from "./verbs/inference/ergm/prediction.js";
export { compareFits } from "./verbs/inference/compare-fits.js";
export { correlateGraphs } from "./verbs/inference/correlate-graphs.js";
export { lmperm } from "./verbs/inference/lmperm.js";
export type { Path } from "./verbs/paths/path.js";
export * from "./verbs/positions/correspondence-analysis.js";
export type { DimensionOptions } from "./verbs/positions/dimensions.js";
export { hclust, type HclustOptions } from "./verbs/positions/hclust.js";
export * from "./verbs/positions/interaction-graph.js";
export * from "./verbs/positions/mds.js";
export type { Combine, CombineOptions } from "./verbs/reshape/merge-edges.js";
export * from "./verbs/results/blockmodel.js";
export {
  Communities,
  type CommunityMethod,
  type HierarchicalMethod,
} from "./verbs/results/communities.js";
export * from "./verbs/results/correspondence-map.js";
export { Dendrogram, type DendrogramPlotOptions } from "./verbs/results/dendrogram.js";
export { ErgmDiagnostics, type ErgmMixing } from "./verbs/results/ergm-diagnostics.js";
export { type ErgmCoefficient, ErgmFit, type ErgmInterval } from "./verbs/results/ergm-fit.js";
export type {
  EstimatePlotOptions,
  Interval,
  IntervalOptions,
} from "./verbs/results/estimate-plot.js";
export { type ComparedFit, FitComparison } from "./verbs/results/fit-comparison.js";
export { LinearFit } from "./verbs/results/linear-fit.js";
export { LogisticFit } from "./verbs/results/logistic-fit.js";
export { PermutationTest } from "./verbs/results/permutation-test.js";
export type {
  LmpermCoefficient,
  LogisticCoefficient,
  NetworkCoefficient,
  RegressionFit,
} from "./verbs/results/regression-fit.js";
export * from "./verbs/results/scaling.js";
export type { AxisVariance } from "./verbs/results/variance.js";
export { compareCommunities } from "./verbs/subgroups/compare-communities.js";
