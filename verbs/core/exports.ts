export {
  createGraph,
  type CreateGraphOptions,
  createRandomGraph,
  type CreateRandomGraphOptions,
  type GraphOptions,
} from "../build/constructors.js";
export * from "../build/frames.js";
export * from "../build/series.js";
export type { AddGraphActionOptions } from "../attributes/actions.js";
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
export type { DisplayOptions, LayoutNodesWStringOptions } from "../attributes/appearance.js";
export type { SkipMissingOptions, SomeNodes } from "../attributes/attributes.js";
export type { SetCacheOptions } from "../attributes/cache.js";
export type { IsEdgePresentOptions, IsGraphConnectedOptions } from "../inspect/checks.js";
export type { RecodeOptions } from "../attributes/columns.js";
export type { DeleteEdgeOptions } from "../build/delete.js";
export type {
  AddGrowingGraphOptions,
  AddIslandsGraphOptions,
  AddPaGraphOptions,
  AddSmallworldGraphOptions,
  RandomGraphOptions,
  UniformGraphOptions,
} from "../build/generate-random.js";
export type { AddFullGraphOptions } from "../build/generate.js";
export type {
  DeleteGlobalGraphAttrsOptions,
  TimeZoneOptions,
} from "../attributes/graph-attributes.js";
export type { GraphInfoRow, GraphLogRow } from "../inspect/info.js";
export type { JoinOptions } from "../attributes/join.js";
export type { GetSimilarNbrsOptions } from "../inspect/neighbors.js";
export type { ColorizeOptions, RescaleOptions } from "../attributes/scales.js";
export type {
  Degrees,
  SelectEdgesOptions,
  SelectNodesOptions,
  SelectOptions,
} from "../select/select.js";
export type { GetEdgesOptions } from "../inspect/tables.js";
export type { ComplementOptions } from "../reshape/transform.js";
export type {
  AddToSelectionOptions,
  TraverseOptions,
  TraverseUntilOptions,
} from "../select/traverse.js";
export type { GetPathsOptions, SearchOptions } from "../paths/search.js";
