export {
  createGraph,
  type CreateGraphOptions,
  createRandomGraph,
  type CreateRandomGraphOptions,
  type GraphOptions,
} from "./constructors.js";
export * from "./frames.js";
export * from "./series.js";
export type { AddGraphActionOptions } from "./actions.js";
export type { AddEdgesWStringOptions } from "./add-edges.js";
export type {
  AddNNodesWsOptions,
  AddNodeClonesWsOptions,
  AddNodeOptions,
  CloneOptions,
} from "./add-nodes.js";
export type {
  AddEdgesFromTableOptions,
  AddNodesFromDfColsOptions,
  AddNodesFromTableOptions,
} from "./add-tables.js";
export type { DisplayOptions, LayoutNodesWStringOptions } from "./appearance.js";
export type { SkipMissingOptions, SomeNodes } from "./attributes.js";
export type { SetCacheOptions } from "./cache.js";
export type { IsEdgePresentOptions, IsGraphConnectedOptions } from "./checks.js";
export type { RecodeOptions } from "./columns.js";
export type { DeleteEdgeOptions } from "./delete.js";
export type {
  AddGrowingGraphOptions,
  AddIslandsGraphOptions,
  AddPaGraphOptions,
  AddSmallworldGraphOptions,
  RandomGraphOptions,
  UniformGraphOptions,
} from "./generate-random.js";
export type { AddFullGraphOptions } from "./generate.js";
export type { DeleteGlobalGraphAttrsOptions, TimeZoneOptions } from "./graph-attributes.js";
export type { GraphInfoRow, GraphLogRow } from "./info.js";
export type { JoinOptions } from "./join.js";
export type { GetSimilarNbrsOptions } from "./neighbors.js";
export type { ColorizeOptions, RescaleOptions } from "./scales.js";
export type { Degrees, SelectEdgesOptions, SelectNodesOptions, SelectOptions } from "./select.js";
export type { GetEdgesOptions } from "./tables-out.js";
export type { ComplementOptions } from "./transform.js";
export type { AddToSelectionOptions, TraverseOptions, TraverseUntilOptions } from "./traverse.js";
export type { GetPathsOptions, SearchOptions } from "./walks.js";
